CREATE TYPE "HookCallStatus" AS ENUM ('QUEUED', 'FAILED');

CREATE TABLE "HookCall" (
    "id" TEXT COLLATE "C" NOT NULL,
    "organizationId" TEXT COLLATE "C",
    "actorId" TEXT COLLATE "C",
    "type" TEXT COLLATE "C" NOT NULL,
    "rowKey" TEXT COLLATE "C" NOT NULL,
    "kind" TEXT COLLATE "C" NOT NULL,
    "changed" TEXT[],
    "status" "HookCallStatus" NOT NULL DEFAULT 'QUEUED',
    "sendAt" TIMESTAMPTZ(3) NOT NULL,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "HookCall_pkey" PRIMARY KEY ("id")
);

CREATE INDEX "HookCall_status_sendAt_idx" ON "HookCall"("status", "sendAt");
CREATE INDEX "HookCall_organizationId_idx" ON "HookCall"("organizationId");
CREATE INDEX "HookCall_actorId_idx" ON "HookCall"("actorId");

ALTER TABLE "HookCall" ADD CONSTRAINT "HookCall_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "HookCall" ADD CONSTRAINT "HookCall_actorId_fkey" FOREIGN KEY ("actorId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;
