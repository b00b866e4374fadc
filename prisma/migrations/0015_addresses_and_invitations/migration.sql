-- Doorlist follows this file with a step in code, which spells stored domains in Unicode: see src/store/fold-addresses.ts.

ALTER TYPE "CarriedSanctionKind" ADD VALUE 'UNSUBSCRIBED';
ALTER TABLE "CarriedSanction" DROP CONSTRAINT "CarriedSanction_in_world",
  ADD CONSTRAINT "CarriedSanction_in_world" CHECK (("worldId" IS NOT NULL) = ("kind" IN ('BANNED_IN_WORLD', 'SILENCED_IN_WORLD')));

ALTER TABLE "InvitationLink" ADD COLUMN "formerAuthorId" TEXT;
ALTER TABLE "EmailInvitation" ADD COLUMN "formerAuthorId" TEXT, ADD COLUMN "closedAt" TIMESTAMPTZ(3);

CREATE INDEX "InvitationLink_formerAuthorId_idx" ON "InvitationLink"("formerAuthorId");
CREATE INDEX "EmailInvitation_formerAuthorId_idx" ON "EmailInvitation"("formerAuthorId");

ALTER TABLE "InvitationLink" ADD CONSTRAINT "InvitationLink_formerAuthorId_fkey" FOREIGN KEY ("formerAuthorId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "EmailInvitation" ADD CONSTRAINT "EmailInvitation_formerAuthorId_fkey" FOREIGN KEY ("formerAuthorId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- The audit log knows who has been put out since an open invitation was made.
UPDATE "EmailInvitation" i SET "closedAt" = a."createdAt"
FROM "AuditEntry" a JOIN "User" u ON u."id" = a."subjectId"
WHERE a."organizationId" = i."organizationId" AND u."emailKey" = i."emailKey" AND a."createdAt" >= i."createdAt"
  AND a."action" IN ('setMemberStatus', 'setMemberStatuses', 'removeMember', 'removeMembers')
  AND a."after" -> 'status' IN ('"CANCELLED"', '"BANNED"', 'null');
