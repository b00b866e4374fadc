CREATE TYPE "WebhookAction" AS ENUM ('CREATED', 'UPDATED', 'DELETED');
CREATE TYPE "WebhookPause" AS ENUM (
  'BY_MANAGER', 'GONE', 'RESTORED', 'TOKEN_ENDED', 'AUTHOR_LACKS_PERMISSION', 'INVALID_SELECTION', 'UNREADABLE_SECRET');
CREATE TYPE "WebhookDeliveryStatus" AS ENUM ('QUEUED', 'DELIVERED', 'FAILED');
CREATE TYPE "WebhookProblem" AS ENUM (
  'REFUSED', 'UNREACHABLE', 'TIMED_OUT', 'ADDRESS_NOT_ALLOWED', 'SELECTION_FAILED', 'TOO_LARGE', 'PAUSED', 'WITHDRAWN');

CREATE TABLE "Webhook" (
    "id" TEXT COLLATE "C" NOT NULL,
    "organizationId" TEXT COLLATE "C" NOT NULL,
    "authorId" TEXT COLLATE "C" NOT NULL,
    "apiTokenId" TEXT COLLATE "C",
    "url" TEXT COLLATE "C" NOT NULL,
    "type" TEXT COLLATE "C" NOT NULL,
    "on" "WebhookAction"[],
    "selection" TEXT COLLATE "C" NOT NULL DEFAULT '{ id }',
    "sealed" TEXT COLLATE "C" NOT NULL DEFAULT '',
    "paused" "WebhookPause",
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Webhook_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "WebhookDelivery" (
    "id" TEXT COLLATE "C" NOT NULL,
    "organizationId" TEXT COLLATE "C" NOT NULL,
    "webhookId" TEXT COLLATE "C" NOT NULL,
    "type" TEXT COLLATE "C" NOT NULL,
    "action" "WebhookAction" NOT NULL,
    "rowKey" TEXT COLLATE "C" NOT NULL,
    "changed" TEXT[],
    "status" "WebhookDeliveryStatus" NOT NULL DEFAULT 'QUEUED',
    "sendAt" TIMESTAMPTZ(3) NOT NULL,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "tries" INTEGER NOT NULL DEFAULT 0,
    "triedAt" TIMESTAMPTZ(3),
    "problem" "WebhookProblem",
    "responseStatus" INTEGER,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "WebhookDelivery_pkey" PRIMARY KEY ("id")
);

CREATE UNIQUE INDEX "Webhook_organizationId_id_key" ON "Webhook"("organizationId", "id");
CREATE INDEX "Webhook_authorId_idx" ON "Webhook"("authorId");
CREATE INDEX "Webhook_apiTokenId_idx" ON "Webhook"("apiTokenId");
CREATE INDEX "WebhookDelivery_status_sendAt_idx" ON "WebhookDelivery"("status", "sendAt");
CREATE INDEX "WebhookDelivery_webhookId_createdAt_id_idx" ON "WebhookDelivery"("webhookId", "createdAt", "id");
CREATE INDEX "WebhookDelivery_organizationId_idx" ON "WebhookDelivery"("organizationId");

ALTER TABLE "Webhook" ADD CONSTRAINT "Webhook_organizationId_fkey"
  FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Webhook" ADD CONSTRAINT "Webhook_authorId_fkey"
  FOREIGN KEY ("authorId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "Webhook" ADD CONSTRAINT "Webhook_apiTokenId_fkey"
  FOREIGN KEY ("apiTokenId") REFERENCES "ApiToken"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "WebhookDelivery" ADD CONSTRAINT "WebhookDelivery_organizationId_fkey"
  FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "WebhookDelivery" ADD CONSTRAINT "WebhookDelivery_organizationId_webhookId_fkey"
  FOREIGN KEY ("organizationId", "webhookId") REFERENCES "Webhook"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- The types that an organization's webhooks follow, or any organization's for ''. The statement that takes a turn calls
-- it. It must stay VOLATILE: that makes it see what was committed while that statement waited for its locks.
CREATE FUNCTION webhook_types(organization text) RETURNS text LANGUAGE plpgsql VOLATILE SET search_path FROM CURRENT AS $$
BEGIN
  IF organization = '' THEN
    RETURN (SELECT string_agg(DISTINCT type, ' ') FROM "Webhook" WHERE paused IS NULL);
  END IF;
  RETURN (SELECT string_agg(DISTINCT type, ' ') FROM "Webhook" WHERE "organizationId" = organization AND paused IS NULL);
END $$;
