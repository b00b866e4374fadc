-- What Prisma's schema language cannot say.

ALTER TABLE "BlacklistEntry" ADD CONSTRAINT "BlacklistEntry_user_or_address"
  CHECK (("userId" IS NULL) <> ("emailKey" IS NULL));

-- A grant's scope is the innermost of its keys, and it lies on one branch of the scope tree.
ALTER TABLE "Grant" ADD CONSTRAINT "Grant_one_scope" CHECK (
  "scope" = COALESCE(
    'Room:' || "roomId", 'World:' || "worldId", 'Event:' || "eventId",
    'Section:' || "sectionId", 'Gang:' || "gangId", 'Organization:' || "organizationId")
  AND num_nonnulls("gangId", "eventId", "worldId") <= 1
  AND ("sectionId" IS NULL OR "gangId" IS NOT NULL)
  AND ("roomId" IS NULL OR "worldId" IS NOT NULL)
);

-- A command for every bot has a NULL "botId", which the unique index on ("botId", "name") does not compare.
CREATE UNIQUE INDEX "ChatCommand_shared_name" ON "ChatCommand" ("name") WHERE "botId" IS NULL;
