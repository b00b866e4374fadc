-- A member sees only the ACTIVE and PAUSED ones, so their count would otherwise read every row.
CREATE INDEX "Member_organizationId_status_idx" ON "Member"("organizationId", "status");
