-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "public";

-- CreateEnum
CREATE TYPE "RsvpStatus" AS ENUM ('YES', 'NO', 'MAYBE');

-- CreateEnum
CREATE TYPE "TicketAudience" AS ENUM ('PUBLIC', 'MEMBERS', 'INVITED', 'INVITED_AND_MEMBERS');

-- CreateEnum
CREATE TYPE "TicketStatus" AS ENUM ('ACTIVE', 'PENDING', 'CHECKED_IN', 'CANCELLED');

-- CreateEnum
CREATE TYPE "QuestionKind" AS ENUM ('SINGLE_CHOICE', 'MULTIPLE_CHOICE', 'FREE_TEXT');

-- CreateEnum
CREATE TYPE "SubmissionStatus" AS ENUM ('PENDING', 'APPROVED', 'REJECTED');

-- CreateEnum
CREATE TYPE "AuditOutcome" AS ENUM ('CHANGED', 'DENIED', 'VIEWED_AS');

-- CreateEnum
CREATE TYPE "MatchStatus" AS ENUM ('SCHEDULED', 'FINISHED', 'CANCELLED');

-- CreateEnum
CREATE TYPE "LiveRaceStatus" AS ENUM ('SCHEDULED', 'IN_PROGRESS', 'FINISHED', 'CANCELLED');

-- CreateEnum
CREATE TYPE "CrewRole" AS ENUM ('COMMENTATOR', 'TRACKER', 'RESTREAMER');

-- CreateEnum
CREATE TYPE "Module" AS ENUM ('EVENT', 'SCHEDULE', 'STAFF', 'REGISTER', 'VENDORS', 'SHOP', 'MY');

-- CreateEnum
CREATE TYPE "SeatType" AS ENUM ('VOLUNTEER', 'STAFF', 'DEPUTY', 'LEADERSHIP');

-- CreateEnum
CREATE TYPE "EventStatus" AS ENUM ('DRAFT', 'OPEN', 'CLOSED', 'CANCELLED');

-- CreateEnum
CREATE TYPE "Visibility" AS ENUM ('PUBLIC', 'MEMBERS_ONLY', 'PRIVATE', 'STAFF_ONLY');

-- CreateEnum
CREATE TYPE "MemberStatus" AS ENUM ('ACTIVE', 'PAUSED', 'CANCELLED', 'BANNED');

-- CreateEnum
CREATE TYPE "Feature" AS ENUM ('EVENTS', 'RECRUITMENT', 'CONVENTIONS', 'WORLDS', 'COMPETITIONS');

-- CreateEnum
CREATE TYPE "ReviewStatus" AS ENUM ('PENDING', 'APPROVED', 'REJECTED');

-- CreateEnum
CREATE TYPE "WorkStatus" AS ENUM ('PENDING', 'DONE', 'FAILED');

-- CreateEnum
CREATE TYPE "ApplicationStatus" AS ENUM ('SUBMITTED', 'SHORTLISTED', 'ACCEPTED', 'REJECTED', 'WITHDRAWN');

-- CreateEnum
CREATE TYPE "Level" AS ENUM ('USER', 'MODERATOR', 'ADMIN', 'SUPERADMIN');

-- CreateEnum
CREATE TYPE "RoomKind" AS ENUM ('CHAT', 'STAGE', 'BBB');

-- CreateEnum
CREATE TYPE "WorldUserStatus" AS ENUM ('NORMAL', 'SILENCED', 'BANNED');

-- CreateTable
CREATE TABLE "Rsvp" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "eventId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "status" "RsvpStatus" NOT NULL DEFAULT 'YES',

    CONSTRAINT "Rsvp_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "TicketTier" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "eventId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "purchasableBy" "TicketAudience" NOT NULL DEFAULT 'PUBLIC',
    "salesStart" TIMESTAMPTZ(3),
    "salesEnd" TIMESTAMPTZ(3),
    "quantity" INTEGER,
    "price" INTEGER NOT NULL DEFAULT 0,
    "currency" TEXT,

    CONSTRAINT "TicketTier_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "TicketTierAudience" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "ticketTierId" TEXT NOT NULL,
    "membershipTierId" TEXT NOT NULL,

    CONSTRAINT "TicketTierAudience_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Ticket" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "eventId" TEXT NOT NULL,
    "tierId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "status" "TicketStatus" NOT NULL DEFAULT 'ACTIVE',
    "code" TEXT NOT NULL,
    "price" INTEGER,
    "currency" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "paidAt" TIMESTAMPTZ(3),
    "checkedInAt" TIMESTAMPTZ(3),

    CONSTRAINT "Ticket_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PotluckItem" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "eventId" TEXT NOT NULL,
    "creatorId" TEXT NOT NULL,
    "claimedById" TEXT,
    "name" TEXT NOT NULL,
    "description" TEXT,

    CONSTRAINT "PotluckItem_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Questionnaire" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "maxAttempts" INTEGER,
    "passScore" INTEGER,

    CONSTRAINT "Questionnaire_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "EventQuestionnaire" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "eventId" TEXT NOT NULL,
    "questionnaireId" TEXT NOT NULL,

    CONSTRAINT "EventQuestionnaire_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Question" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "questionnaireId" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "kind" "QuestionKind" NOT NULL DEFAULT 'FREE_TEXT',
    "text" TEXT NOT NULL,
    "required" BOOLEAN NOT NULL DEFAULT true,

    CONSTRAINT "Question_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "QuestionOption" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "questionId" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "text" TEXT NOT NULL,
    "correct" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "QuestionOption_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Submission" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "questionnaireId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "attempt" INTEGER NOT NULL DEFAULT 1,
    "status" "SubmissionStatus" NOT NULL DEFAULT 'PENDING',
    "automaticScore" INTEGER,
    "score" INTEGER,
    "notes" TEXT,
    "evaluatorId" TEXT,
    "evaluatedAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Submission_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Answer" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "submissionId" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "question" TEXT NOT NULL,
    "chosen" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "text" TEXT,
    "correct" BOOLEAN,

    CONSTRAINT "Answer_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AuditEntry" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT,
    "actorId" TEXT,
    "action" TEXT NOT NULL,
    "outcome" "AuditOutcome" NOT NULL,
    "permission" TEXT,
    "target" TEXT,
    "subjectId" TEXT,
    "before" JSONB,
    "after" JSONB,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "AuditEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Tournament" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "rulesUrl" TEXT,
    "startsAt" TIMESTAMPTZ(3),
    "endsAt" TIMESTAMPTZ(3),
    "registrationOpen" BOOLEAN NOT NULL DEFAULT true,
    "capacity" INTEGER,
    "verifiedOnly" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Tournament_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Entrant" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "tournamentId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "seed" INTEGER,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Entrant_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Match" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "tournamentId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "scheduledAt" TIMESTAMPTZ(3),
    "streamUrl" TEXT,
    "status" "MatchStatus" NOT NULL DEFAULT 'SCHEDULED',
    "winnerId" TEXT,

    CONSTRAINT "Match_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "MatchPlayer" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "matchId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,

    CONSTRAINT "MatchPlayer_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Qualifier" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "opensAt" TIMESTAMPTZ(3),
    "closesAt" TIMESTAMPTZ(3),
    "maxAttempts" INTEGER,
    "verifiedOnly" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Qualifier_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Race" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "qualifierId" TEXT NOT NULL,
    "runnerId" TEXT NOT NULL,
    "timeMs" INTEGER,
    "vodUrl" TEXT,
    "comment" TEXT,
    "revision" INTEGER NOT NULL DEFAULT 1,
    "status" "ReviewStatus" NOT NULL DEFAULT 'PENDING',
    "reviewerId" TEXT,
    "reviewNote" TEXT,
    "reviewedAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Race_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "CrewSignup" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "qualifierId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "role" "CrewRole" NOT NULL,
    "message" TEXT,
    "status" "ReviewStatus" NOT NULL DEFAULT 'PENDING',
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "CrewSignup_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "CrewAssignment" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "signupId" TEXT NOT NULL,
    "liveRaceId" TEXT NOT NULL,

    CONSTRAINT "CrewAssignment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RacerVerification" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "verifierId" TEXT,
    "note" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "RacerVerification_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Task" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "action" TEXT,
    "parameters" JSONB NOT NULL DEFAULT '{}',
    "schedule" TEXT,
    "timeZone" TEXT NOT NULL DEFAULT 'UTC',
    "enabled" BOOLEAN NOT NULL DEFAULT true,
    "lastOutcome" "WorkStatus",
    "report" TEXT,
    "reportedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Task_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RaceRoomProfile" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "goal" TEXT,
    "startDelaySeconds" INTEGER NOT NULL DEFAULT 15,
    "timeLimitHours" INTEGER NOT NULL DEFAULT 24,
    "chatDelaySeconds" INTEGER NOT NULL DEFAULT 0,
    "invitational" BOOLEAN NOT NULL DEFAULT false,
    "streamingRequired" BOOLEAN NOT NULL DEFAULT false,
    "autoStart" BOOLEAN NOT NULL DEFAULT true,
    "chatDuringRace" BOOLEAN NOT NULL DEFAULT true,

    CONSTRAINT "RaceRoomProfile_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "LiveRace" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "scheduledAt" TIMESTAMPTZ(3),
    "roomUrl" TEXT,
    "status" "LiveRaceStatus" NOT NULL DEFAULT 'SCHEDULED',
    "monitoring" BOOLEAN NOT NULL DEFAULT false,
    "profileId" TEXT,
    "qualifierId" TEXT,
    "matchId" TEXT,

    CONSTRAINT "LiveRace_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DiscordEvent" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "startsAt" TIMESTAMPTZ(3),
    "endsAt" TIMESTAMPTZ(3),
    "place" TEXT,
    "discordId" TEXT,

    CONSTRAINT "DiscordEvent_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DiscordSyncRequest" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "discordEventId" TEXT,
    "requesterId" TEXT,
    "status" "WorkStatus" NOT NULL DEFAULT 'PENDING',
    "report" TEXT,
    "reportedAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "DiscordSyncRequest_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Department" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "eventId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "modules" "Module"[] DEFAULT ARRAY[]::"Module"[],

    CONSTRAINT "Department_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Seat" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "departmentId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "type" "SeatType" NOT NULL DEFAULT 'VOLUNTEER',

    CONSTRAINT "Seat_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ModuleRecord" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "eventId" TEXT NOT NULL,
    "module" "Module" NOT NULL,
    "departmentId" TEXT,
    "name" TEXT NOT NULL,
    "description" TEXT,

    CONSTRAINT "ModuleRecord_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Series" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,

    CONSTRAINT "Series_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Event" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "seriesId" TEXT,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "visibility" "Visibility" NOT NULL DEFAULT 'PRIVATE',
    "status" "EventStatus" NOT NULL DEFAULT 'DRAFT',
    "startsAt" TIMESTAMPTZ(3),
    "endsAt" TIMESTAMPTZ(3),
    "place" TEXT,
    "notes" TEXT,
    "capacity" INTEGER,
    "deadline" TIMESTAMPTZ(3),
    "potluckOpen" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Event_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Invitation" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "eventId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Invitation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ApiToken" (
    "id" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "narrowed" BOOLEAN NOT NULL DEFAULT false,
    "permissions" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "expiresAt" TIMESTAMPTZ(3),
    "revokedAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "ApiToken_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "OpenIdLink" (
    "id" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "issuer" TEXT NOT NULL,
    "subject" TEXT NOT NULL,

    CONSTRAINT "OpenIdLink_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "GeneratedSecret" (
    "id" TEXT NOT NULL,
    "value" TEXT NOT NULL,

    CONSTRAINT "GeneratedSecret_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Organization" (
    "id" TEXT NOT NULL,
    "ownerId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "visibility" "Visibility" NOT NULL DEFAULT 'PRIVATE',
    "notes" TEXT,
    "paymentAccount" TEXT,
    "disabledFeatures" "Feature"[] DEFAULT ARRAY[]::"Feature"[],
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Organization_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "MembershipTier" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,

    CONSTRAINT "MembershipTier_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Member" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "status" "MemberStatus" NOT NULL DEFAULT 'ACTIVE',
    "tierId" TEXT,
    "superuser" BOOLEAN NOT NULL DEFAULT false,
    "developer" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Member_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "MembershipInvitation" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "tierId" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "MembershipInvitation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "MembershipRequest" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "message" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "MembershipRequest_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Staff" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "flags" JSONB NOT NULL DEFAULT '{}',

    CONSTRAINT "Staff_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "StaffOverride" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "staffId" TEXT NOT NULL,
    "eventId" TEXT NOT NULL,
    "flags" JSONB NOT NULL,

    CONSTRAINT "StaffOverride_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "BlacklistEntry" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "userId" TEXT,
    "email" TEXT,
    "emailKey" TEXT,
    "reason" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "BlacklistEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Announcement" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "authorId" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Announcement_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "OrganizationRequest" (
    "id" TEXT NOT NULL,
    "requesterId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "visibility" "Visibility" NOT NULL DEFAULT 'PRIVATE',
    "message" TEXT,
    "status" "ReviewStatus" NOT NULL DEFAULT 'PENDING',
    "reviewNote" TEXT,
    "reviewedAt" TIMESTAMPTZ(3),
    "createdOrganizationId" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "OrganizationRequest_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RaceTimeAccount" (
    "id" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "raceTimeId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "RaceTimeAccount_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Bot" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "category" TEXT,
    "clientId" TEXT,
    "secret" TEXT,
    "enabled" BOOLEAN NOT NULL DEFAULT true,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Bot_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "BotAssignment" (
    "id" TEXT NOT NULL,
    "botId" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "BotAssignment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "BotRestartRequest" (
    "id" TEXT NOT NULL,
    "botId" TEXT NOT NULL,
    "requesterId" TEXT,
    "reason" TEXT,
    "status" "WorkStatus" NOT NULL DEFAULT 'PENDING',
    "report" TEXT,
    "reportedAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "BotRestartRequest_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ChatCommand" (
    "id" TEXT NOT NULL,
    "botId" TEXT,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "response" TEXT NOT NULL,
    "cooldownSeconds" INTEGER NOT NULL DEFAULT 0,
    "enabled" BOOLEAN NOT NULL DEFAULT true,

    CONSTRAINT "ChatCommand_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Recruitment" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "published" BOOLEAN NOT NULL DEFAULT false,
    "deadline" TIMESTAMPTZ(3),
    "maxApplications" INTEGER,

    CONSTRAINT "Recruitment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Position" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "recruitmentId" TEXT NOT NULL,
    "gangId" TEXT NOT NULL,
    "sectionId" TEXT,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "openings" INTEGER,

    CONSTRAINT "Position_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Application" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "gangId" TEXT NOT NULL,
    "sectionId" TEXT,
    "positionId" TEXT NOT NULL,
    "applicantId" TEXT NOT NULL,
    "status" "ApplicationStatus" NOT NULL DEFAULT 'SUBMITTED',
    "text" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Application_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Interview" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "gangId" TEXT NOT NULL,
    "sectionId" TEXT,
    "applicationId" TEXT NOT NULL,
    "roomId" TEXT,
    "startsAt" TIMESTAMPTZ(3),
    "endsAt" TIMESTAMPTZ(3),
    "notes" TEXT,

    CONSTRAINT "Interview_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "InterviewRoom" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "gangId" TEXT,
    "sectionId" TEXT,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "place" TEXT,

    CONSTRAINT "InterviewRoom_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "CaseDocument" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "gangId" TEXT,
    "sectionId" TEXT,
    "name" TEXT NOT NULL,
    "category" TEXT,
    "text" TEXT,
    "url" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "CaseDocument_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Venue" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "address" TEXT,
    "capacity" INTEGER,
    "url" TEXT,

    CONSTRAINT "Venue_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Gang" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "abbreviation" TEXT,
    "description" TEXT,
    "url" TEXT,

    CONSTRAINT "Gang_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Section" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "gangId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,

    CONSTRAINT "Section_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Role" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "permissions" TEXT[],

    CONSTRAINT "Role_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Grant" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "role" TEXT NOT NULL,
    "scope" TEXT NOT NULL,
    "gangId" TEXT,
    "sectionId" TEXT,
    "eventId" TEXT,
    "worldId" TEXT,
    "roomId" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Grant_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "User" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "email" TEXT,
    "emailKey" TEXT,
    "level" "Level" NOT NULL DEFAULT 'USER',
    "active" BOOLEAN NOT NULL DEFAULT true,
    "language" TEXT,
    "rateLimit" INTEGER,
    "permissions" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "worldId" TEXT,
    "uid" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "User_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "World" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "tokenSecret" TEXT NOT NULL,

    CONSTRAINT "World_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Room" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "worldId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "kind" "RoomKind" NOT NULL DEFAULT 'CHAT',
    "streamUrl" TEXT,
    "joinUrl" TEXT,
    "moderatorUrl" TEXT,
    "recordings" TEXT[] DEFAULT ARRAY[]::TEXT[],

    CONSTRAINT "Room_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "WorldRole" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "worldId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "permissions" TEXT[],

    CONSTRAINT "WorldRole_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "TraitGrant" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "worldId" TEXT NOT NULL,
    "roomId" TEXT,
    "roleId" TEXT NOT NULL,

    CONSTRAINT "TraitGrant_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "TraitClause" (
    "id" TEXT NOT NULL,
    "traitGrantId" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "anyOf" TEXT[],

    CONSTRAINT "TraitClause_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "WorldUser" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "worldId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "status" "WorldUserStatus" NOT NULL DEFAULT 'NORMAL',

    CONSTRAINT "WorldUser_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RoomMember" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "worldId" TEXT NOT NULL,
    "roomId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "RoomMember_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Message" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "worldId" TEXT NOT NULL,
    "roomId" TEXT NOT NULL,
    "authorId" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Message_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DirectMessage" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "worldId" TEXT NOT NULL,
    "senderId" TEXT NOT NULL,
    "recipientId" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "DirectMessage_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "WorldAnnouncement" (
    "id" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "worldId" TEXT NOT NULL,
    "roomId" TEXT,
    "authorId" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "WorldAnnouncement_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Rsvp_eventId_id_idx" ON "Rsvp"("eventId", "id");

-- CreateIndex
CREATE INDEX "Rsvp_userId_idx" ON "Rsvp"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "Rsvp_eventId_userId_key" ON "Rsvp"("eventId", "userId");

-- CreateIndex
CREATE INDEX "TicketTier_eventId_id_idx" ON "TicketTier"("eventId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "TicketTier_organizationId_id_key" ON "TicketTier"("organizationId", "id");

-- CreateIndex
CREATE INDEX "TicketTierAudience_membershipTierId_idx" ON "TicketTierAudience"("membershipTierId");

-- CreateIndex
CREATE UNIQUE INDEX "TicketTierAudience_ticketTierId_membershipTierId_key" ON "TicketTierAudience"("ticketTierId", "membershipTierId");

-- CreateIndex
CREATE UNIQUE INDEX "Ticket_code_key" ON "Ticket"("code");

-- CreateIndex
CREATE INDEX "Ticket_eventId_id_idx" ON "Ticket"("eventId", "id");

-- CreateIndex
CREATE INDEX "Ticket_tierId_id_idx" ON "Ticket"("tierId", "id");

-- CreateIndex
CREATE INDEX "Ticket_userId_eventId_idx" ON "Ticket"("userId", "eventId");

-- CreateIndex
CREATE INDEX "PotluckItem_eventId_id_idx" ON "PotluckItem"("eventId", "id");

-- CreateIndex
CREATE INDEX "PotluckItem_creatorId_idx" ON "PotluckItem"("creatorId");

-- CreateIndex
CREATE INDEX "PotluckItem_claimedById_idx" ON "PotluckItem"("claimedById");

-- CreateIndex
CREATE UNIQUE INDEX "Questionnaire_organizationId_id_key" ON "Questionnaire"("organizationId", "id");

-- CreateIndex
CREATE INDEX "EventQuestionnaire_questionnaireId_idx" ON "EventQuestionnaire"("questionnaireId");

-- CreateIndex
CREATE UNIQUE INDEX "EventQuestionnaire_eventId_questionnaireId_key" ON "EventQuestionnaire"("eventId", "questionnaireId");

-- CreateIndex
CREATE INDEX "Question_questionnaireId_idx" ON "Question"("questionnaireId");

-- CreateIndex
CREATE UNIQUE INDEX "Question_organizationId_id_key" ON "Question"("organizationId", "id");

-- CreateIndex
CREATE INDEX "QuestionOption_questionId_idx" ON "QuestionOption"("questionId");

-- CreateIndex
CREATE INDEX "Submission_questionnaireId_id_idx" ON "Submission"("questionnaireId", "id");

-- CreateIndex
CREATE INDEX "Submission_userId_idx" ON "Submission"("userId");

-- CreateIndex
CREATE INDEX "Submission_evaluatorId_idx" ON "Submission"("evaluatorId");

-- CreateIndex
CREATE UNIQUE INDEX "Submission_organizationId_id_key" ON "Submission"("organizationId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Submission_questionnaireId_userId_attempt_key" ON "Submission"("questionnaireId", "userId", "attempt");

-- CreateIndex
CREATE INDEX "Answer_submissionId_idx" ON "Answer"("submissionId");

-- CreateIndex
CREATE INDEX "AuditEntry_organizationId_createdAt_id_idx" ON "AuditEntry"("organizationId", "createdAt", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Tournament_organizationId_id_key" ON "Tournament"("organizationId", "id");

-- CreateIndex
CREATE INDEX "Entrant_userId_idx" ON "Entrant"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "Entrant_tournamentId_userId_key" ON "Entrant"("tournamentId", "userId");

-- CreateIndex
CREATE INDEX "Match_tournamentId_scheduledAt_id_idx" ON "Match"("tournamentId", "scheduledAt", "id");

-- CreateIndex
CREATE INDEX "Match_winnerId_idx" ON "Match"("winnerId");

-- CreateIndex
CREATE UNIQUE INDEX "Match_organizationId_id_key" ON "Match"("organizationId", "id");

-- CreateIndex
CREATE INDEX "MatchPlayer_userId_idx" ON "MatchPlayer"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "MatchPlayer_matchId_userId_key" ON "MatchPlayer"("matchId", "userId");

-- CreateIndex
CREATE UNIQUE INDEX "Qualifier_organizationId_id_key" ON "Qualifier"("organizationId", "id");

-- CreateIndex
CREATE INDEX "Race_qualifierId_id_idx" ON "Race"("qualifierId", "id");

-- CreateIndex
CREATE INDEX "Race_organizationId_status_id_idx" ON "Race"("organizationId", "status", "id");

-- CreateIndex
CREATE INDEX "Race_runnerId_idx" ON "Race"("runnerId");

-- CreateIndex
CREATE INDEX "Race_reviewerId_idx" ON "Race"("reviewerId");

-- CreateIndex
CREATE INDEX "CrewSignup_userId_idx" ON "CrewSignup"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "CrewSignup_organizationId_id_key" ON "CrewSignup"("organizationId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "CrewSignup_qualifierId_userId_role_key" ON "CrewSignup"("qualifierId", "userId", "role");

-- CreateIndex
CREATE INDEX "CrewAssignment_liveRaceId_id_idx" ON "CrewAssignment"("liveRaceId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "CrewAssignment_signupId_liveRaceId_key" ON "CrewAssignment"("signupId", "liveRaceId");

-- CreateIndex
CREATE INDEX "RacerVerification_userId_idx" ON "RacerVerification"("userId");

-- CreateIndex
CREATE INDEX "RacerVerification_verifierId_idx" ON "RacerVerification"("verifierId");

-- CreateIndex
CREATE UNIQUE INDEX "RacerVerification_organizationId_userId_key" ON "RacerVerification"("organizationId", "userId");

-- CreateIndex
CREATE UNIQUE INDEX "Task_organizationId_id_key" ON "Task"("organizationId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "RaceRoomProfile_organizationId_id_key" ON "RaceRoomProfile"("organizationId", "id");

-- CreateIndex
CREATE INDEX "LiveRace_profileId_idx" ON "LiveRace"("profileId");

-- CreateIndex
CREATE INDEX "LiveRace_qualifierId_idx" ON "LiveRace"("qualifierId");

-- CreateIndex
CREATE INDEX "LiveRace_matchId_idx" ON "LiveRace"("matchId");

-- CreateIndex
CREATE UNIQUE INDEX "LiveRace_organizationId_id_key" ON "LiveRace"("organizationId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "DiscordEvent_organizationId_id_key" ON "DiscordEvent"("organizationId", "id");

-- CreateIndex
CREATE INDEX "DiscordSyncRequest_organizationId_id_idx" ON "DiscordSyncRequest"("organizationId", "id");

-- CreateIndex
CREATE INDEX "DiscordSyncRequest_status_id_idx" ON "DiscordSyncRequest"("status", "id");

-- CreateIndex
CREATE INDEX "DiscordSyncRequest_discordEventId_idx" ON "DiscordSyncRequest"("discordEventId");

-- CreateIndex
CREATE INDEX "DiscordSyncRequest_requesterId_idx" ON "DiscordSyncRequest"("requesterId");

-- CreateIndex
CREATE INDEX "Department_eventId_id_idx" ON "Department"("eventId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Department_organizationId_id_key" ON "Department"("organizationId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Department_organizationId_eventId_id_key" ON "Department"("organizationId", "eventId", "id");

-- CreateIndex
CREATE INDEX "Seat_userId_idx" ON "Seat"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "Seat_departmentId_userId_key" ON "Seat"("departmentId", "userId");

-- CreateIndex
CREATE INDEX "ModuleRecord_eventId_id_idx" ON "ModuleRecord"("eventId", "id");

-- CreateIndex
CREATE INDEX "ModuleRecord_departmentId_id_idx" ON "ModuleRecord"("departmentId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Series_organizationId_id_key" ON "Series"("organizationId", "id");

-- CreateIndex
CREATE INDEX "Event_seriesId_idx" ON "Event"("seriesId");

-- CreateIndex
CREATE INDEX "Event_name_id_idx" ON "Event"("name", "id");

-- CreateIndex
CREATE INDEX "Event_startsAt_id_idx" ON "Event"("startsAt", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Event_organizationId_id_key" ON "Event"("organizationId", "id");

-- CreateIndex
CREATE INDEX "Invitation_userId_idx" ON "Invitation"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "Invitation_eventId_userId_key" ON "Invitation"("eventId", "userId");

-- CreateIndex
CREATE UNIQUE INDEX "ApiToken_hash_key" ON "ApiToken"("hash");

-- CreateIndex
CREATE INDEX "ApiToken_userId_createdAt_id_idx" ON "ApiToken"("userId", "createdAt", "id");

-- CreateIndex
CREATE INDEX "OpenIdLink_userId_idx" ON "OpenIdLink"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "OpenIdLink_issuer_subject_key" ON "OpenIdLink"("issuer", "subject");

-- CreateIndex
CREATE INDEX "Organization_ownerId_idx" ON "Organization"("ownerId");

-- CreateIndex
CREATE INDEX "Organization_visibility_id_idx" ON "Organization"("visibility", "id");

-- CreateIndex
CREATE INDEX "Organization_name_id_idx" ON "Organization"("name", "id");

-- CreateIndex
CREATE UNIQUE INDEX "MembershipTier_organizationId_id_key" ON "MembershipTier"("organizationId", "id");

-- CreateIndex
CREATE INDEX "Member_organizationId_id_idx" ON "Member"("organizationId", "id");

-- CreateIndex
CREATE INDEX "Member_userId_status_organizationId_idx" ON "Member"("userId", "status", "organizationId");

-- CreateIndex
CREATE UNIQUE INDEX "Member_organizationId_userId_key" ON "Member"("organizationId", "userId");

-- CreateIndex
CREATE INDEX "MembershipInvitation_userId_idx" ON "MembershipInvitation"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "MembershipInvitation_organizationId_userId_key" ON "MembershipInvitation"("organizationId", "userId");

-- CreateIndex
CREATE INDEX "MembershipRequest_userId_idx" ON "MembershipRequest"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "MembershipRequest_organizationId_userId_key" ON "MembershipRequest"("organizationId", "userId");

-- CreateIndex
CREATE INDEX "Staff_userId_idx" ON "Staff"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "Staff_organizationId_userId_key" ON "Staff"("organizationId", "userId");

-- CreateIndex
CREATE UNIQUE INDEX "Staff_organizationId_id_key" ON "Staff"("organizationId", "id");

-- CreateIndex
CREATE INDEX "StaffOverride_eventId_idx" ON "StaffOverride"("eventId");

-- CreateIndex
CREATE UNIQUE INDEX "StaffOverride_staffId_eventId_key" ON "StaffOverride"("staffId", "eventId");

-- CreateIndex
CREATE INDEX "BlacklistEntry_userId_idx" ON "BlacklistEntry"("userId");

-- CreateIndex
CREATE INDEX "BlacklistEntry_emailKey_idx" ON "BlacklistEntry"("emailKey");

-- CreateIndex
CREATE UNIQUE INDEX "BlacklistEntry_organizationId_userId_key" ON "BlacklistEntry"("organizationId", "userId");

-- CreateIndex
CREATE UNIQUE INDEX "BlacklistEntry_organizationId_emailKey_key" ON "BlacklistEntry"("organizationId", "emailKey");

-- CreateIndex
CREATE INDEX "Announcement_organizationId_createdAt_id_idx" ON "Announcement"("organizationId", "createdAt", "id");

-- CreateIndex
CREATE INDEX "OrganizationRequest_requesterId_id_idx" ON "OrganizationRequest"("requesterId", "id");

-- CreateIndex
CREATE INDEX "OrganizationRequest_status_id_idx" ON "OrganizationRequest"("status", "id");

-- CreateIndex
CREATE INDEX "OrganizationRequest_createdOrganizationId_idx" ON "OrganizationRequest"("createdOrganizationId");

-- CreateIndex
CREATE UNIQUE INDEX "RaceTimeAccount_raceTimeId_key" ON "RaceTimeAccount"("raceTimeId");

-- CreateIndex
CREATE UNIQUE INDEX "RaceTimeAccount_userId_key" ON "RaceTimeAccount"("userId");

-- CreateIndex
CREATE INDEX "BotAssignment_organizationId_idx" ON "BotAssignment"("organizationId");

-- CreateIndex
CREATE UNIQUE INDEX "BotAssignment_botId_organizationId_key" ON "BotAssignment"("botId", "organizationId");

-- CreateIndex
CREATE INDEX "BotRestartRequest_botId_id_idx" ON "BotRestartRequest"("botId", "id");

-- CreateIndex
CREATE INDEX "BotRestartRequest_status_id_idx" ON "BotRestartRequest"("status", "id");

-- CreateIndex
CREATE INDEX "BotRestartRequest_requesterId_idx" ON "BotRestartRequest"("requesterId");

-- CreateIndex
CREATE UNIQUE INDEX "ChatCommand_botId_name_key" ON "ChatCommand"("botId", "name");

-- CreateIndex
CREATE UNIQUE INDEX "Recruitment_organizationId_id_key" ON "Recruitment"("organizationId", "id");

-- CreateIndex
CREATE INDEX "Position_recruitmentId_id_idx" ON "Position"("recruitmentId", "id");

-- CreateIndex
CREATE INDEX "Position_gangId_idx" ON "Position"("gangId");

-- CreateIndex
CREATE INDEX "Position_sectionId_idx" ON "Position"("sectionId");

-- CreateIndex
CREATE UNIQUE INDEX "Position_organizationId_id_key" ON "Position"("organizationId", "id");

-- CreateIndex
CREATE INDEX "Application_positionId_id_idx" ON "Application"("positionId", "id");

-- CreateIndex
CREATE INDEX "Application_applicantId_idx" ON "Application"("applicantId");

-- CreateIndex
CREATE INDEX "Application_gangId_idx" ON "Application"("gangId");

-- CreateIndex
CREATE INDEX "Application_sectionId_idx" ON "Application"("sectionId");

-- CreateIndex
CREATE UNIQUE INDEX "Application_organizationId_id_key" ON "Application"("organizationId", "id");

-- CreateIndex
CREATE INDEX "Interview_applicationId_id_idx" ON "Interview"("applicationId", "id");

-- CreateIndex
CREATE INDEX "Interview_roomId_idx" ON "Interview"("roomId");

-- CreateIndex
CREATE INDEX "Interview_organizationId_id_idx" ON "Interview"("organizationId", "id");

-- CreateIndex
CREATE INDEX "Interview_gangId_idx" ON "Interview"("gangId");

-- CreateIndex
CREATE INDEX "Interview_sectionId_idx" ON "Interview"("sectionId");

-- CreateIndex
CREATE INDEX "InterviewRoom_gangId_idx" ON "InterviewRoom"("gangId");

-- CreateIndex
CREATE INDEX "InterviewRoom_sectionId_idx" ON "InterviewRoom"("sectionId");

-- CreateIndex
CREATE UNIQUE INDEX "InterviewRoom_organizationId_id_key" ON "InterviewRoom"("organizationId", "id");

-- CreateIndex
CREATE INDEX "CaseDocument_gangId_idx" ON "CaseDocument"("gangId");

-- CreateIndex
CREATE INDEX "CaseDocument_sectionId_idx" ON "CaseDocument"("sectionId");

-- CreateIndex
CREATE UNIQUE INDEX "CaseDocument_organizationId_id_key" ON "CaseDocument"("organizationId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Gang_organizationId_id_key" ON "Gang"("organizationId", "id");

-- CreateIndex
CREATE INDEX "Section_gangId_idx" ON "Section"("gangId");

-- CreateIndex
CREATE UNIQUE INDEX "Section_organizationId_id_key" ON "Section"("organizationId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Role_organizationId_name_key" ON "Role"("organizationId", "name");

-- CreateIndex
CREATE INDEX "Grant_organizationId_id_idx" ON "Grant"("organizationId", "id");

-- CreateIndex
CREATE INDEX "Grant_scope_id_idx" ON "Grant"("scope", "id");

-- CreateIndex
CREATE INDEX "Grant_gangId_idx" ON "Grant"("gangId");

-- CreateIndex
CREATE INDEX "Grant_sectionId_idx" ON "Grant"("sectionId");

-- CreateIndex
CREATE INDEX "Grant_eventId_idx" ON "Grant"("eventId");

-- CreateIndex
CREATE INDEX "Grant_worldId_role_idx" ON "Grant"("worldId", "role");

-- CreateIndex
CREATE INDEX "Grant_roomId_idx" ON "Grant"("roomId");

-- CreateIndex
CREATE UNIQUE INDEX "Grant_userId_scope_role_key" ON "Grant"("userId", "scope", "role");

-- CreateIndex
CREATE INDEX "User_emailKey_idx" ON "User"("emailKey");

-- CreateIndex
CREATE INDEX "User_name_id_idx" ON "User"("name", "id");

-- CreateIndex
CREATE UNIQUE INDEX "User_worldId_uid_key" ON "User"("worldId", "uid");

-- CreateIndex
CREATE UNIQUE INDEX "World_organizationId_id_key" ON "World"("organizationId", "id");

-- CreateIndex
CREATE INDEX "Room_worldId_id_idx" ON "Room"("worldId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Room_organizationId_id_key" ON "Room"("organizationId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "WorldRole_organizationId_id_key" ON "WorldRole"("organizationId", "id");

-- CreateIndex
CREATE UNIQUE INDEX "WorldRole_worldId_name_key" ON "WorldRole"("worldId", "name");

-- CreateIndex
CREATE INDEX "TraitGrant_worldId_roomId_idx" ON "TraitGrant"("worldId", "roomId");

-- CreateIndex
CREATE INDEX "TraitGrant_roomId_idx" ON "TraitGrant"("roomId");

-- CreateIndex
CREATE INDEX "TraitGrant_roleId_idx" ON "TraitGrant"("roleId");

-- CreateIndex
CREATE UNIQUE INDEX "TraitClause_traitGrantId_position_key" ON "TraitClause"("traitGrantId", "position");

-- CreateIndex
CREATE INDEX "WorldUser_userId_idx" ON "WorldUser"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "WorldUser_worldId_userId_key" ON "WorldUser"("worldId", "userId");

-- CreateIndex
CREATE INDEX "RoomMember_userId_idx" ON "RoomMember"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "RoomMember_roomId_userId_key" ON "RoomMember"("roomId", "userId");

-- CreateIndex
CREATE INDEX "Message_roomId_createdAt_id_idx" ON "Message"("roomId", "createdAt", "id");

-- CreateIndex
CREATE INDEX "Message_authorId_idx" ON "Message"("authorId");

-- CreateIndex
CREATE INDEX "DirectMessage_worldId_idx" ON "DirectMessage"("worldId");

-- CreateIndex
CREATE INDEX "DirectMessage_senderId_createdAt_id_idx" ON "DirectMessage"("senderId", "createdAt", "id");

-- CreateIndex
CREATE INDEX "DirectMessage_recipientId_createdAt_id_idx" ON "DirectMessage"("recipientId", "createdAt", "id");

-- CreateIndex
CREATE INDEX "WorldAnnouncement_worldId_createdAt_id_idx" ON "WorldAnnouncement"("worldId", "createdAt", "id");

-- CreateIndex
CREATE INDEX "WorldAnnouncement_roomId_createdAt_id_idx" ON "WorldAnnouncement"("roomId", "createdAt", "id");

-- CreateIndex
CREATE INDEX "WorldAnnouncement_authorId_idx" ON "WorldAnnouncement"("authorId");

-- AddForeignKey
ALTER TABLE "Rsvp" ADD CONSTRAINT "Rsvp_organizationId_eventId_fkey" FOREIGN KEY ("organizationId", "eventId") REFERENCES "Event"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Rsvp" ADD CONSTRAINT "Rsvp_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TicketTier" ADD CONSTRAINT "TicketTier_organizationId_eventId_fkey" FOREIGN KEY ("organizationId", "eventId") REFERENCES "Event"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TicketTierAudience" ADD CONSTRAINT "TicketTierAudience_organizationId_ticketTierId_fkey" FOREIGN KEY ("organizationId", "ticketTierId") REFERENCES "TicketTier"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TicketTierAudience" ADD CONSTRAINT "TicketTierAudience_organizationId_membershipTierId_fkey" FOREIGN KEY ("organizationId", "membershipTierId") REFERENCES "MembershipTier"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Ticket" ADD CONSTRAINT "Ticket_organizationId_eventId_fkey" FOREIGN KEY ("organizationId", "eventId") REFERENCES "Event"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Ticket" ADD CONSTRAINT "Ticket_organizationId_tierId_fkey" FOREIGN KEY ("organizationId", "tierId") REFERENCES "TicketTier"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Ticket" ADD CONSTRAINT "Ticket_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PotluckItem" ADD CONSTRAINT "PotluckItem_organizationId_eventId_fkey" FOREIGN KEY ("organizationId", "eventId") REFERENCES "Event"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PotluckItem" ADD CONSTRAINT "PotluckItem_creatorId_fkey" FOREIGN KEY ("creatorId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PotluckItem" ADD CONSTRAINT "PotluckItem_claimedById_fkey" FOREIGN KEY ("claimedById") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Questionnaire" ADD CONSTRAINT "Questionnaire_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "EventQuestionnaire" ADD CONSTRAINT "EventQuestionnaire_organizationId_eventId_fkey" FOREIGN KEY ("organizationId", "eventId") REFERENCES "Event"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "EventQuestionnaire" ADD CONSTRAINT "EventQuestionnaire_organizationId_questionnaireId_fkey" FOREIGN KEY ("organizationId", "questionnaireId") REFERENCES "Questionnaire"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Question" ADD CONSTRAINT "Question_organizationId_questionnaireId_fkey" FOREIGN KEY ("organizationId", "questionnaireId") REFERENCES "Questionnaire"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "QuestionOption" ADD CONSTRAINT "QuestionOption_organizationId_questionId_fkey" FOREIGN KEY ("organizationId", "questionId") REFERENCES "Question"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Submission" ADD CONSTRAINT "Submission_organizationId_questionnaireId_fkey" FOREIGN KEY ("organizationId", "questionnaireId") REFERENCES "Questionnaire"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Submission" ADD CONSTRAINT "Submission_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Submission" ADD CONSTRAINT "Submission_evaluatorId_fkey" FOREIGN KEY ("evaluatorId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Answer" ADD CONSTRAINT "Answer_organizationId_submissionId_fkey" FOREIGN KEY ("organizationId", "submissionId") REFERENCES "Submission"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AuditEntry" ADD CONSTRAINT "AuditEntry_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Tournament" ADD CONSTRAINT "Tournament_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Entrant" ADD CONSTRAINT "Entrant_organizationId_tournamentId_fkey" FOREIGN KEY ("organizationId", "tournamentId") REFERENCES "Tournament"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Entrant" ADD CONSTRAINT "Entrant_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Match" ADD CONSTRAINT "Match_organizationId_tournamentId_fkey" FOREIGN KEY ("organizationId", "tournamentId") REFERENCES "Tournament"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Match" ADD CONSTRAINT "Match_winnerId_fkey" FOREIGN KEY ("winnerId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MatchPlayer" ADD CONSTRAINT "MatchPlayer_organizationId_matchId_fkey" FOREIGN KEY ("organizationId", "matchId") REFERENCES "Match"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MatchPlayer" ADD CONSTRAINT "MatchPlayer_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Qualifier" ADD CONSTRAINT "Qualifier_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Race" ADD CONSTRAINT "Race_organizationId_qualifierId_fkey" FOREIGN KEY ("organizationId", "qualifierId") REFERENCES "Qualifier"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Race" ADD CONSTRAINT "Race_runnerId_fkey" FOREIGN KEY ("runnerId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Race" ADD CONSTRAINT "Race_reviewerId_fkey" FOREIGN KEY ("reviewerId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CrewSignup" ADD CONSTRAINT "CrewSignup_organizationId_qualifierId_fkey" FOREIGN KEY ("organizationId", "qualifierId") REFERENCES "Qualifier"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CrewSignup" ADD CONSTRAINT "CrewSignup_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CrewAssignment" ADD CONSTRAINT "CrewAssignment_organizationId_signupId_fkey" FOREIGN KEY ("organizationId", "signupId") REFERENCES "CrewSignup"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CrewAssignment" ADD CONSTRAINT "CrewAssignment_organizationId_liveRaceId_fkey" FOREIGN KEY ("organizationId", "liveRaceId") REFERENCES "LiveRace"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RacerVerification" ADD CONSTRAINT "RacerVerification_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RacerVerification" ADD CONSTRAINT "RacerVerification_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RacerVerification" ADD CONSTRAINT "RacerVerification_verifierId_fkey" FOREIGN KEY ("verifierId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Task" ADD CONSTRAINT "Task_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RaceRoomProfile" ADD CONSTRAINT "RaceRoomProfile_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LiveRace" ADD CONSTRAINT "LiveRace_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LiveRace" ADD CONSTRAINT "LiveRace_organizationId_profileId_fkey" FOREIGN KEY ("organizationId", "profileId") REFERENCES "RaceRoomProfile"("organizationId", "id") ON DELETE SET NULL ("profileId") ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LiveRace" ADD CONSTRAINT "LiveRace_organizationId_qualifierId_fkey" FOREIGN KEY ("organizationId", "qualifierId") REFERENCES "Qualifier"("organizationId", "id") ON DELETE SET NULL ("qualifierId") ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LiveRace" ADD CONSTRAINT "LiveRace_organizationId_matchId_fkey" FOREIGN KEY ("organizationId", "matchId") REFERENCES "Match"("organizationId", "id") ON DELETE SET NULL ("matchId") ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DiscordEvent" ADD CONSTRAINT "DiscordEvent_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DiscordSyncRequest" ADD CONSTRAINT "DiscordSyncRequest_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DiscordSyncRequest" ADD CONSTRAINT "DiscordSyncRequest_organizationId_discordEventId_fkey" FOREIGN KEY ("organizationId", "discordEventId") REFERENCES "DiscordEvent"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DiscordSyncRequest" ADD CONSTRAINT "DiscordSyncRequest_requesterId_fkey" FOREIGN KEY ("requesterId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Department" ADD CONSTRAINT "Department_organizationId_eventId_fkey" FOREIGN KEY ("organizationId", "eventId") REFERENCES "Event"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Seat" ADD CONSTRAINT "Seat_organizationId_departmentId_fkey" FOREIGN KEY ("organizationId", "departmentId") REFERENCES "Department"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Seat" ADD CONSTRAINT "Seat_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ModuleRecord" ADD CONSTRAINT "ModuleRecord_organizationId_eventId_fkey" FOREIGN KEY ("organizationId", "eventId") REFERENCES "Event"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ModuleRecord" ADD CONSTRAINT "ModuleRecord_organizationId_eventId_departmentId_fkey" FOREIGN KEY ("organizationId", "eventId", "departmentId") REFERENCES "Department"("organizationId", "eventId", "id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Series" ADD CONSTRAINT "Series_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Event" ADD CONSTRAINT "Event_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Event" ADD CONSTRAINT "Event_organizationId_seriesId_fkey" FOREIGN KEY ("organizationId", "seriesId") REFERENCES "Series"("organizationId", "id") ON DELETE SET NULL ("seriesId") ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Invitation" ADD CONSTRAINT "Invitation_organizationId_eventId_fkey" FOREIGN KEY ("organizationId", "eventId") REFERENCES "Event"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Invitation" ADD CONSTRAINT "Invitation_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ApiToken" ADD CONSTRAINT "ApiToken_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "OpenIdLink" ADD CONSTRAINT "OpenIdLink_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Organization" ADD CONSTRAINT "Organization_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MembershipTier" ADD CONSTRAINT "MembershipTier_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Member" ADD CONSTRAINT "Member_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Member" ADD CONSTRAINT "Member_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Member" ADD CONSTRAINT "Member_organizationId_tierId_fkey" FOREIGN KEY ("organizationId", "tierId") REFERENCES "MembershipTier"("organizationId", "id") ON DELETE SET NULL ("tierId") ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MembershipInvitation" ADD CONSTRAINT "MembershipInvitation_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MembershipInvitation" ADD CONSTRAINT "MembershipInvitation_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MembershipInvitation" ADD CONSTRAINT "MembershipInvitation_organizationId_tierId_fkey" FOREIGN KEY ("organizationId", "tierId") REFERENCES "MembershipTier"("organizationId", "id") ON DELETE SET NULL ("tierId") ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MembershipRequest" ADD CONSTRAINT "MembershipRequest_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MembershipRequest" ADD CONSTRAINT "MembershipRequest_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Staff" ADD CONSTRAINT "Staff_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Staff" ADD CONSTRAINT "Staff_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StaffOverride" ADD CONSTRAINT "StaffOverride_organizationId_staffId_fkey" FOREIGN KEY ("organizationId", "staffId") REFERENCES "Staff"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StaffOverride" ADD CONSTRAINT "StaffOverride_organizationId_eventId_fkey" FOREIGN KEY ("organizationId", "eventId") REFERENCES "Event"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BlacklistEntry" ADD CONSTRAINT "BlacklistEntry_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BlacklistEntry" ADD CONSTRAINT "BlacklistEntry_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Announcement" ADD CONSTRAINT "Announcement_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Announcement" ADD CONSTRAINT "Announcement_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "OrganizationRequest" ADD CONSTRAINT "OrganizationRequest_requesterId_fkey" FOREIGN KEY ("requesterId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "OrganizationRequest" ADD CONSTRAINT "OrganizationRequest_createdOrganizationId_fkey" FOREIGN KEY ("createdOrganizationId") REFERENCES "Organization"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RaceTimeAccount" ADD CONSTRAINT "RaceTimeAccount_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BotAssignment" ADD CONSTRAINT "BotAssignment_botId_fkey" FOREIGN KEY ("botId") REFERENCES "Bot"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BotAssignment" ADD CONSTRAINT "BotAssignment_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BotRestartRequest" ADD CONSTRAINT "BotRestartRequest_botId_fkey" FOREIGN KEY ("botId") REFERENCES "Bot"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BotRestartRequest" ADD CONSTRAINT "BotRestartRequest_requesterId_fkey" FOREIGN KEY ("requesterId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ChatCommand" ADD CONSTRAINT "ChatCommand_botId_fkey" FOREIGN KEY ("botId") REFERENCES "Bot"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Recruitment" ADD CONSTRAINT "Recruitment_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Position" ADD CONSTRAINT "Position_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Position" ADD CONSTRAINT "Position_organizationId_recruitmentId_fkey" FOREIGN KEY ("organizationId", "recruitmentId") REFERENCES "Recruitment"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Position" ADD CONSTRAINT "Position_organizationId_gangId_fkey" FOREIGN KEY ("organizationId", "gangId") REFERENCES "Gang"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Position" ADD CONSTRAINT "Position_organizationId_sectionId_fkey" FOREIGN KEY ("organizationId", "sectionId") REFERENCES "Section"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Application" ADD CONSTRAINT "Application_organizationId_positionId_fkey" FOREIGN KEY ("organizationId", "positionId") REFERENCES "Position"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Application" ADD CONSTRAINT "Application_applicantId_fkey" FOREIGN KEY ("applicantId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Interview" ADD CONSTRAINT "Interview_organizationId_applicationId_fkey" FOREIGN KEY ("organizationId", "applicationId") REFERENCES "Application"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Interview" ADD CONSTRAINT "Interview_organizationId_roomId_fkey" FOREIGN KEY ("organizationId", "roomId") REFERENCES "InterviewRoom"("organizationId", "id") ON DELETE SET NULL ("roomId") ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "InterviewRoom" ADD CONSTRAINT "InterviewRoom_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "InterviewRoom" ADD CONSTRAINT "InterviewRoom_organizationId_gangId_fkey" FOREIGN KEY ("organizationId", "gangId") REFERENCES "Gang"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "InterviewRoom" ADD CONSTRAINT "InterviewRoom_organizationId_sectionId_fkey" FOREIGN KEY ("organizationId", "sectionId") REFERENCES "Section"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CaseDocument" ADD CONSTRAINT "CaseDocument_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CaseDocument" ADD CONSTRAINT "CaseDocument_organizationId_gangId_fkey" FOREIGN KEY ("organizationId", "gangId") REFERENCES "Gang"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CaseDocument" ADD CONSTRAINT "CaseDocument_organizationId_sectionId_fkey" FOREIGN KEY ("organizationId", "sectionId") REFERENCES "Section"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Gang" ADD CONSTRAINT "Gang_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Section" ADD CONSTRAINT "Section_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Section" ADD CONSTRAINT "Section_organizationId_gangId_fkey" FOREIGN KEY ("organizationId", "gangId") REFERENCES "Gang"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Role" ADD CONSTRAINT "Role_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Grant" ADD CONSTRAINT "Grant_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Grant" ADD CONSTRAINT "Grant_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Grant" ADD CONSTRAINT "Grant_organizationId_gangId_fkey" FOREIGN KEY ("organizationId", "gangId") REFERENCES "Gang"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Grant" ADD CONSTRAINT "Grant_organizationId_sectionId_fkey" FOREIGN KEY ("organizationId", "sectionId") REFERENCES "Section"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Grant" ADD CONSTRAINT "Grant_organizationId_eventId_fkey" FOREIGN KEY ("organizationId", "eventId") REFERENCES "Event"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Grant" ADD CONSTRAINT "Grant_organizationId_worldId_fkey" FOREIGN KEY ("organizationId", "worldId") REFERENCES "World"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Grant" ADD CONSTRAINT "Grant_organizationId_roomId_fkey" FOREIGN KEY ("organizationId", "roomId") REFERENCES "Room"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Grant" ADD CONSTRAINT "Grant_worldId_role_fkey" FOREIGN KEY ("worldId", "role") REFERENCES "WorldRole"("worldId", "name") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "User" ADD CONSTRAINT "User_worldId_fkey" FOREIGN KEY ("worldId") REFERENCES "World"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "World" ADD CONSTRAINT "World_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Room" ADD CONSTRAINT "Room_organizationId_worldId_fkey" FOREIGN KEY ("organizationId", "worldId") REFERENCES "World"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "WorldRole" ADD CONSTRAINT "WorldRole_organizationId_worldId_fkey" FOREIGN KEY ("organizationId", "worldId") REFERENCES "World"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TraitGrant" ADD CONSTRAINT "TraitGrant_organizationId_worldId_fkey" FOREIGN KEY ("organizationId", "worldId") REFERENCES "World"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TraitGrant" ADD CONSTRAINT "TraitGrant_organizationId_roomId_fkey" FOREIGN KEY ("organizationId", "roomId") REFERENCES "Room"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TraitGrant" ADD CONSTRAINT "TraitGrant_organizationId_roleId_fkey" FOREIGN KEY ("organizationId", "roleId") REFERENCES "WorldRole"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TraitClause" ADD CONSTRAINT "TraitClause_traitGrantId_fkey" FOREIGN KEY ("traitGrantId") REFERENCES "TraitGrant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "WorldUser" ADD CONSTRAINT "WorldUser_organizationId_worldId_fkey" FOREIGN KEY ("organizationId", "worldId") REFERENCES "World"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "WorldUser" ADD CONSTRAINT "WorldUser_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RoomMember" ADD CONSTRAINT "RoomMember_organizationId_roomId_fkey" FOREIGN KEY ("organizationId", "roomId") REFERENCES "Room"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RoomMember" ADD CONSTRAINT "RoomMember_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Message" ADD CONSTRAINT "Message_organizationId_roomId_fkey" FOREIGN KEY ("organizationId", "roomId") REFERENCES "Room"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Message" ADD CONSTRAINT "Message_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DirectMessage" ADD CONSTRAINT "DirectMessage_organizationId_worldId_fkey" FOREIGN KEY ("organizationId", "worldId") REFERENCES "World"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DirectMessage" ADD CONSTRAINT "DirectMessage_senderId_fkey" FOREIGN KEY ("senderId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DirectMessage" ADD CONSTRAINT "DirectMessage_recipientId_fkey" FOREIGN KEY ("recipientId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "WorldAnnouncement" ADD CONSTRAINT "WorldAnnouncement_organizationId_worldId_fkey" FOREIGN KEY ("organizationId", "worldId") REFERENCES "World"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "WorldAnnouncement" ADD CONSTRAINT "WorldAnnouncement_organizationId_roomId_fkey" FOREIGN KEY ("organizationId", "roomId") REFERENCES "Room"("organizationId", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "WorldAnnouncement" ADD CONSTRAINT "WorldAnnouncement_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

