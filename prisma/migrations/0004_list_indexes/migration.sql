-- CreateIndex
CREATE INDEX "AuditEntry_createdAt_id_idx" ON "AuditEntry"("createdAt", "id");

-- CreateIndex
CREATE INDEX "Event_status_id_idx" ON "Event"("status", "id");

-- CreateIndex
CREATE INDEX "Member_organizationId_createdAt_id_idx" ON "Member"("organizationId", "createdAt", "id");

-- CreateIndex
CREATE INDEX "Organization_createdAt_id_idx" ON "Organization"("createdAt", "id");

-- CreateIndex
CREATE INDEX "User_createdAt_id_idx" ON "User"("createdAt", "id");

-- CreateIndex
CREATE INDEX "Rsvp_organizationId_id_idx" ON "Rsvp"("organizationId", "id");

-- CreateIndex
CREATE INDEX "Ticket_organizationId_id_idx" ON "Ticket"("organizationId", "id");

-- CreateIndex
CREATE INDEX "PotluckItem_organizationId_id_idx" ON "PotluckItem"("organizationId", "id");

-- CreateIndex
CREATE INDEX "Entrant_organizationId_userId_idx" ON "Entrant"("organizationId", "userId");

-- CreateIndex
CREATE INDEX "Seat_organizationId_userId_idx" ON "Seat"("organizationId", "userId");

-- CreateIndex
CREATE INDEX "Invitation_organizationId_userId_idx" ON "Invitation"("organizationId", "userId");

-- CreateIndex
CREATE INDEX "WorldUser_organizationId_userId_idx" ON "WorldUser"("organizationId", "userId");

-- CreateIndex
CREATE INDEX "RoomMember_organizationId_userId_idx" ON "RoomMember"("organizationId", "userId");

-- CreateIndex
CREATE INDEX "Message_organizationId_authorId_idx" ON "Message"("organizationId", "authorId");

-- CreateIndex
CREATE INDEX "WorldAnnouncement_organizationId_authorId_idx" ON "WorldAnnouncement"("organizationId", "authorId");

-- CreateIndex
CREATE INDEX "ModuleRecord_organizationId_id_idx" ON "ModuleRecord"("organizationId", "id");
