-- Rows for folders.graphql. Each kind of folder has 100 trees of 1,000 folders, and person n sees tree n.
-- The keys of a tree lie together, as they do when it was made in one go.
SET session_replication_role = replica;

INSERT INTO "User" (id, name) SELECT 'person-' || n, 'Person ' || n FROM generate_series(0, 100) n;
INSERT INTO "Organization" (id, "ownerId", name) SELECT 'org-' || n, 'person-100', 'Organization ' || n FROM generate_series(0, 99) n;
INSERT INTO "Member" (id, "organizationId", "userId") SELECT 'member-' || n, 'org-' || n, 'person-' || n FROM generate_series(0, 99) n;

INSERT INTO "Tournament" (id, "organizationId", name) SELECT 'contest-' || n, 'org-' || n % 100, 'Contest ' || n FROM generate_series(0, 9999) n;
INSERT INTO "own_Contest" (id, "organizationId", name) SELECT id, "organizationId", name FROM "Tournament";

-- Under each root are 53 branches of up to 19 folders. A wide tree has all directly under its root, and a chain has one branch.
CREATE TEMPORARY TABLE folder AS
SELECT 'folder-' || lpad((tree * 1000 + n)::text, 6, '0') AS id, 'org-0' AS "organizationId", 'Folder ' || n AS name, 'person-' || tree AS person, tree, n,
  CASE WHEN n > 0 THEN 'folder-' || lpad((tree * 1000 + greatest(n - 53, 0))::text, 6, '0') END AS within
FROM generate_series(0, 99) tree, generate_series(0, 999) n;

INSERT INTO "own_FlatFolder" (id, "organizationId", name, "withinId", "ownerId") SELECT id, "organizationId", name, within, person FROM folder;
INSERT INTO "own_TiedFolder" (id, "organizationId", name, "withinId", "ownerId")
SELECT id, "organizationId", name, within, CASE WHEN n = 0 THEN person END FROM folder;
INSERT INTO "own_WideFolder" (id, "organizationId", name, "withinId", "ownerId")
SELECT id, "organizationId", name, CASE WHEN n > 0 THEN 'folder-' || lpad((tree * 1000)::text, 6, '0') END, CASE WHEN n = 0 THEN person END FROM folder;
INSERT INTO "own_ChainFolder" (id, "organizationId", name, "withinId", "ownerId")
SELECT id, "organizationId", name, CASE WHEN n > 0 THEN 'folder-' || lpad((tree * 1000 + n - 1)::text, 6, '0') END, CASE WHEN n = 0 THEN person END FROM folder;
INSERT INTO "own_HeldFolder" (id, "organizationId", name, "withinId", "ownerId")
SELECT id, "organizationId", name, "withinId", "ownerId" FROM "own_TiedFolder";
INSERT INTO "own_SharedFolder" (id, "organizationId", name, "withinId") SELECT id, "organizationId", name, within FROM folder;

-- Person n is in a team, which is in the team that has the root of tree n.
INSERT INTO "own_Team" (id, "organizationId") SELECT kind || person, 'org-0' FROM folder, unnest(ARRAY['inner-', 'outer-']) kind WHERE n = 0;
INSERT INTO "own_Team$people" ("organizationId", "rowId", "itemId") SELECT 'org-0', 'inner-' || person, person FROM folder WHERE n = 0;
INSERT INTO "own_Team$subteams" ("organizationId", "rowId", "itemId") SELECT 'org-0', 'outer-' || person, 'inner-' || person FROM folder WHERE n = 0;
INSERT INTO "own_SharedFolder$teams" ("organizationId", "rowId", "itemId") SELECT 'org-0', id, 'outer-' || person FROM folder WHERE n = 0;
INSERT INTO "own_SharedFolder$blocked" ("organizationId", "rowId", "itemId") SELECT 'org-0', id, person FROM folder WHERE n = 999;

RESET session_replication_role;
