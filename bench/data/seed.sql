-- The benchmark's data. It needs the setting bench.organizations; everything else is in proportion to that.
-- The helpers mirror ./layout.ts.
CREATE FUNCTION pg_temp.key(kind text, n bigint) RETURNS text LANGUAGE sql IMMUTABLE
  AS $$ SELECT kind || '-' || lpad(n::text, 7, '0') $$;
CREATE TEMP TABLE size AS SELECT current_setting('bench.organizations')::bigint AS orgs;
CREATE TEMP TABLE org AS SELECT o, orgs, pg_temp.key('org', o) AS id FROM size, generate_series(0, orgs - 1) o;
-- The person in place p of organization o. Everybody has a place in four organizations.
CREATE FUNCTION pg_temp.person(orgs bigint, o bigint, p bigint) RETURNS text LANGUAGE sql IMMUTABLE
  AS $$ SELECT 'user-' || lpad(((o * 50 + p) * 7919 % (orgs * 50))::text, 7, '0') $$;
CREATE TEMP TABLE event AS
  SELECT o, orgs, k, org.id AS org, k * orgs + o AS n, pg_temp.key('event', k * orgs + o) AS id
  FROM generate_series(0, 19) k, org ORDER BY n;

-- The rows below are consistent by construction, and checking their references would triple the time.
SET session_replication_role = replica;

INSERT INTO "User" (id, name, email, "emailKey", level)
SELECT id, 'Person ' || n, id || '@example.org', id || '@example.org',
  (CASE WHEN n % 5000 = 1 THEN 'ADMIN' ELSE 'USER' END)::"Level"
FROM size, generate_series(0, orgs * 50 - 1) n, pg_temp.key('user', n) id;

INSERT INTO "Organization" (id, "ownerId", name, description, visibility, notes, "paymentAccount")
SELECT id, pg_temp.person(orgs, o, 0), 'Organization ' || o, repeat('About this organization. ', 6),
  (CASE WHEN o % 10 < 6 THEN 'PUBLIC' WHEN o % 10 < 8 THEN 'MEMBERS_ONLY' WHEN o % 10 = 8 THEN 'PRIVATE'
    ELSE 'STAFF_ONLY' END)::"Visibility",
  'Notes on ' || id, 'ACCOUNT-' || o
FROM org;

INSERT INTO "Member" (id, "organizationId", "userId", status, superuser)
SELECT pg_temp.key('member', p * orgs + o), id, pg_temp.person(orgs, o, p),
  (CASE WHEN p = 199 THEN 'BANNED' WHEN p BETWEEN 190 AND 193 THEN 'CANCELLED' WHEN p BETWEEN 180 AND 189 THEN 'PAUSED'
    ELSE 'ACTIVE' END)::"MemberStatus",
  p = 6
FROM generate_series(0, 199) p, org ORDER BY p, o;

INSERT INTO "BlacklistEntry" (id, "organizationId", "userId")
SELECT pg_temp.key('listed', o), id, pg_temp.person(orgs, o, 198) FROM org;
INSERT INTO "BlacklistEntry" (id, "organizationId", email, "emailKey")
SELECT pg_temp.key('address', o), id, address, address
FROM org, concat(pg_temp.person(orgs, o, 197), '@example.org') address;

-- Of an organization's 20 events, 12 are PUBLIC, 4 MEMBERS_ONLY and 4 PRIVATE. The last two are drafts.
INSERT INTO "Event" (id, "organizationId", name, description, visibility, status, "startsAt", "endsAt", place, notes, capacity)
SELECT id, org, 'Event ' || n, repeat('About this event. ', 8),
  (CASE k % 5 WHEN 3 THEN 'MEMBERS_ONLY' WHEN 4 THEN 'PRIVATE' ELSE 'PUBLIC' END)::"Visibility",
  (CASE WHEN k >= 18 THEN 'DRAFT' ELSE 'OPEN' END)::"EventStatus",
  starts, starts + interval '3 hours', 'Hall ' || k, 'Notes on ' || id, 5000
FROM event, LATERAL (SELECT timestamptz '2035-01-01 00:00Z' + n * 7919 % 500000 * interval '1 minute' AS starts) t;

INSERT INTO "Staff" (id, "organizationId", "userId", flags)
SELECT pg_temp.key('staff', o * 5 + p), id, pg_temp.person(orgs, o, p),
  (CASE p WHEN 2 THEN '{"manage_event": false, "view_organization_details": false}' ELSE '{}' END)::jsonb
FROM org, generate_series(1, 5) p;
INSERT INTO "StaffOverride" (id, "organizationId", "staffId", "eventId", flags)
SELECT pg_temp.key('override', n), org, pg_temp.key('staff', o * 5 + 2 + k), id,
  (CASE k WHEN 0 THEN '{"manage_event": true}' ELSE '{"check_in_attendees": true}' END)::jsonb
FROM event WHERE k < 2;

INSERT INTO "Role" (id, "organizationId", name, permissions)
SELECT pg_temp.key('role', o), id, 'host', '{event:view,event:manage,organization:view_details}' FROM org;
INSERT INTO "Grant" (id, "organizationId", "userId", role, scope)
SELECT pg_temp.key('grant', o * 3 + p - 7), id, pg_temp.person(orgs, o, p),
  (ARRAY['ADMIN', 'host', 'MEMBER_MANAGER'])[p - 6], 'Organization:' || id
FROM org, generate_series(7, 9) p;
INSERT INTO "Grant" (id, "organizationId", "userId", role, scope, "eventId")
SELECT pg_temp.key('event-grant', n), org, pg_temp.person(orgs, o, 10 + k / 5), 'admin_event', 'Event:' || id, id
FROM event WHERE k % 5 = 4;

INSERT INTO "Department" (id, "organizationId", "eventId", name, modules)
SELECT pg_temp.key('department', o), org, id, 'Door', '{}' FROM event WHERE k = 4;
INSERT INTO "Seat" (id, "organizationId", "departmentId", "userId")
SELECT pg_temp.key('seat', o * 3 + p), id, pg_temp.key('department', o), pg_temp.person(orgs, o, p)
FROM org, generate_series(14, 16) p;

INSERT INTO "TicketTier" (id, "organizationId", "eventId", name, quantity)
SELECT pg_temp.key('tier', n), org, id, 'Standard', 5000 FROM event;
INSERT INTO "Ticket" (id, "organizationId", "eventId", "tierId", "userId", status, code)
SELECT pg_temp.key('ticket', n * 5 + t), org, id, pg_temp.key('tier', n), pg_temp.person(orgs, o, 20 + k * 5 + t),
  (CASE t WHEN 4 THEN 'CANCELLED' ELSE 'ACTIVE' END)::"TicketStatus", pg_temp.key('code', n * 5 + t)
FROM event, generate_series(0, 4) t;
INSERT INTO "Invitation" (id, "organizationId", "eventId", "userId")
SELECT pg_temp.key('invitation', n), org, id, pg_temp.person(orgs, o, 120 + k) FROM event;
INSERT INTO "Rsvp" (id, "organizationId", "eventId", "userId")
SELECT pg_temp.key('rsvp', n), org, id, pg_temp.person(orgs, o, 140 + k) FROM event;

INSERT INTO "World" (id, "organizationId", name, "tokenSecret")
SELECT pg_temp.key('world', o), id, 'World ' || o, md5(id) || md5(id) FROM org;
INSERT INTO "WorldRole" (id, "organizationId", "worldId", name, permissions)
SELECT pg_temp.key('participant', o), id, pg_temp.key('world', o), 'participant',
  '{world:view,room:view,room:chat.read,room:chat.join,room:chat.send}'
FROM org;
INSERT INTO "TraitGrant" (id, "organizationId", "worldId", "roleId")
SELECT pg_temp.key('traits', o), id, pg_temp.key('world', o), pg_temp.key('participant', o) FROM org;
INSERT INTO "Room" (id, "organizationId", "worldId", name)
SELECT pg_temp.key('room', o * 5 + r), id, pg_temp.key('world', o), 'Room ' || r FROM org, generate_series(0, 4) r;

-- Two callers who differ only in how many organizations they belong to.
INSERT INTO "User" (id, name) VALUES ('in-10', 'In ten'), ('in-1000', 'In a thousand');
INSERT INTO "Member" (id, "organizationId", "userId")
SELECT 'member-in-' || most || '-' || o, id, 'in-' || most FROM org, unnest(ARRAY[10, 1000]) most WHERE o < most;

RESET session_replication_role;
DROP TABLE size, org, event;
