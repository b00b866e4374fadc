ALTER TABLE "Organization" ADD COLUMN "timeZone" TEXT COLLATE "C";
ALTER TABLE "Event" ADD COLUMN "timeZone" TEXT COLLATE "C", ADD COLUMN "confirmByMail" BOOLEAN NOT NULL DEFAULT false;
ALTER TABLE "Rsvp" ADD COLUMN "checkedInAt" TIMESTAMPTZ(3);
ALTER TABLE "MailText" ADD COLUMN "callsOff" BOOLEAN NOT NULL DEFAULT false;

CREATE TABLE "MembershipRequestAnswer" (
    "id" TEXT COLLATE "C" NOT NULL,
    "organizationId" TEXT COLLATE "C" NOT NULL,
    "userId" TEXT COLLATE "C" NOT NULL,
    "approved" BOOLEAN NOT NULL,
    "note" TEXT COLLATE "C",
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "MembershipRequestAnswer_pkey" PRIMARY KEY ("id")
);

CREATE INDEX "MembershipRequestAnswer_userId_idx" ON "MembershipRequestAnswer"("userId");
CREATE UNIQUE INDEX "MembershipRequestAnswer_organizationId_userId_key" ON "MembershipRequestAnswer"("organizationId", "userId");

ALTER TABLE "MembershipRequestAnswer" ADD CONSTRAINT "MembershipRequestAnswer_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "MembershipRequestAnswer" ADD CONSTRAINT "MembershipRequestAnswer_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;
