-- 50,001 more PRIVATE organizations with a MEMBERS_ONLY event each, and a member of all but the last.
SET session_replication_role = replica;
INSERT INTO "User" (id, name) VALUES ('in-50000', 'In fifty thousand');
INSERT INTO "Organization" (id, "ownerId", name)
SELECT 'crowd-' || n, 'user-0000000', 'Crowd' FROM generate_series(0, 50000) n;
INSERT INTO "Event" (id, "organizationId", name, visibility, status)
SELECT 'crowd-' || n, 'crowd-' || n, 'Crowd', 'MEMBERS_ONLY', 'OPEN' FROM generate_series(0, 50000) n;
INSERT INTO "Member" (id, "organizationId", "userId")
SELECT 'crowd-' || n, 'crowd-' || n, 'in-50000' FROM generate_series(0, 49999) n;
RESET session_replication_role;
