-- Doorlist's rules for organizations and events, as row-level security. PostGraphile's way to guard a column is a
-- table of its own, so the rows are copied into such tables. Who the caller is comes from Doorlist's tables and indexes.
-- Every helper is PL/pgSQL, so its plans are kept, and is called in a sub-select, so it runs at most once a policy.
DROP SCHEMA IF EXISTS peer, peer_private CASCADE;
CREATE SCHEMA peer;
CREATE SCHEMA peer_private;
DO $$ BEGIN CREATE ROLE visitor LOGIN; EXCEPTION WHEN duplicate_object THEN NULL; END $$;
ALTER ROLE visitor SET jit = off;

CREATE TABLE peer.organization AS
  SELECT id, name, description, visibility, "createdAt" AS created_at FROM "Organization";
CREATE TABLE peer.organization_detail AS SELECT id, notes FROM "Organization";
CREATE TABLE peer.organization_payment AS SELECT id, "paymentAccount" AS payment_account FROM "Organization";
CREATE TABLE peer.event AS
  SELECT id, "organizationId" AS organization_id, name, description, visibility, status, "startsAt" AS starts_at,
    "endsAt" AS ends_at, place, capacity
  FROM "Event";
CREATE TABLE peer.event_detail AS SELECT id, "organizationId" AS organization_id, notes FROM "Event";

ALTER TABLE peer.organization ADD PRIMARY KEY (id), ENABLE ROW LEVEL SECURITY;
ALTER TABLE peer.organization_detail
  ADD PRIMARY KEY (id), ADD FOREIGN KEY (id) REFERENCES peer.organization, ENABLE ROW LEVEL SECURITY;
ALTER TABLE peer.organization_payment
  ADD PRIMARY KEY (id), ADD FOREIGN KEY (id) REFERENCES peer.organization, ENABLE ROW LEVEL SECURITY;
ALTER TABLE peer.event
  ADD PRIMARY KEY (id), ADD FOREIGN KEY (organization_id) REFERENCES peer.organization, ENABLE ROW LEVEL SECURITY;
ALTER TABLE peer.event_detail
  ADD PRIMARY KEY (id), ADD FOREIGN KEY (id) REFERENCES peer.event, ENABLE ROW LEVEL SECURITY;
CREATE UNIQUE INDEX ON peer.event (organization_id, id);

CREATE FUNCTION peer_private.me() RETURNS text LANGUAGE sql STABLE
  AS $$ SELECT current_setting('jwt.claims.sub', true) $$;

CREATE VIEW peer_private.standing AS
  SELECT "organizationId" AS id FROM "Member" WHERE "userId" = peer_private.me() AND status = 'ACTIVE'
  UNION ALL SELECT "organizationId" FROM "Staff" WHERE "userId" = peer_private.me();
CREATE VIEW peer_private.counted_grant AS
  SELECT * FROM "Grant" g WHERE "userId" = peer_private.me() AND "worldId" IS NULL
    AND "organizationId" IN (SELECT id FROM peer_private.standing);
CREATE VIEW peer_private.counted_seat AS
  SELECT s."organizationId", d."eventId" FROM "Seat" s JOIN "Department" d ON d.id = s."departmentId"
  WHERE s."userId" = peer_private.me() AND s."organizationId" IN (SELECT id FROM peer_private.standing);
CREATE VIEW peer_private.officer AS
  SELECT "organizationId" AS id FROM "Staff" WHERE "userId" = peer_private.me()
  UNION ALL SELECT "organizationId" FROM "Member"
    WHERE "userId" = peer_private.me() AND status = 'ACTIVE' AND (superuser OR developer)
  UNION ALL SELECT "organizationId" FROM peer_private.counted_grant
  UNION ALL SELECT "organizationId" FROM peer_private.counted_seat;
CREATE VIEW peer_private.owned AS SELECT id FROM "Organization" WHERE "ownerId" = peer_private.me();
CREATE VIEW peer_private.staff_override AS
  SELECT v."eventId", v.flags FROM "Staff" s JOIN "StaffOverride" v ON v."staffId" = s.id
  WHERE s."userId" = peer_private.me() AND v.flags <> '{}';

CREATE FUNCTION peer_private.gives(role text, organization text, permission text) RETURNS boolean
LANGUAGE plpgsql STABLE AS $$ BEGIN
  RETURN role = 'ADMIN' OR (role = 'admin_event' AND permission IN ('event:view', 'event:manage')) OR EXISTS (
    SELECT FROM public."Role" r WHERE r."organizationId" = organization AND r.name = role AND permission = ANY(r.permissions));
END $$;

-- Where a ban binds the caller. An inactive user is refused outright.
CREATE FUNCTION peer_private.banned() RETURNS text[] LANGUAGE plpgsql STABLE SECURITY DEFINER AS $$
DECLARE u record; found text[];
BEGIN
  SELECT id, level, active, "emailKey" INTO u FROM public."User" WHERE id = peer_private.me();
  IF NOT u.active THEN RAISE 'inactive user'; END IF;
  IF u.level >= 'ADMIN' THEN RETURN '{}'; END IF;
  found := ARRAY(
    SELECT "organizationId" FROM public."Member" WHERE "userId" = u.id AND status = 'BANNED'
    UNION ALL SELECT "organizationId" FROM public."BlacklistEntry" WHERE "userId" = u.id
    UNION ALL SELECT "organizationId" FROM public."BlacklistEntry" WHERE "emailKey" = u."emailKey"
      AND "organizationId" NOT IN (SELECT id FROM peer_private.officer));
  IF found = '{}' THEN RETURN found; END IF;
  RETURN ARRAY(SELECT unnest(found) EXCEPT SELECT id FROM peer_private.owned);
END $$;

CREATE FUNCTION peer_private.everywhere(permission text) RETURNS boolean
LANGUAGE plpgsql STABLE SECURITY DEFINER AS $$ BEGIN
  RETURN EXISTS (SELECT FROM public."User" WHERE id = peer_private.me() AND (level = 'SUPERADMIN'
    OR (permission <> 'organization:payments' AND (level = 'ADMIN' OR permission = ANY(permissions)))));
END $$;

CREATE FUNCTION peer_private.owned() RETURNS text[] LANGUAGE plpgsql STABLE SECURITY DEFINER
AS $$ BEGIN RETURN ARRAY(SELECT id FROM peer_private.owned); END $$;

CREATE FUNCTION peer_private.member_of() RETURNS text[] LANGUAGE plpgsql STABLE SECURITY DEFINER AS $$ BEGIN
  RETURN ARRAY(
    SELECT "organizationId" FROM public."Member" WHERE "userId" = peer_private.me() AND status IN ('ACTIVE', 'PAUSED'));
END $$;

CREATE FUNCTION peer_private.officer_of() RETURNS text[] LANGUAGE plpgsql STABLE SECURITY DEFINER
AS $$ BEGIN RETURN ARRAY(SELECT id FROM peer_private.officer UNION ALL SELECT id FROM peer_private.owned); END $$;

-- With no flag, every staff record counts. Both flags that are asked about are true unless they are set.
CREATE FUNCTION peer_private.staff_of(flag text) RETURNS text[] LANGUAGE plpgsql STABLE SECURITY DEFINER AS $$ BEGIN
  RETURN ARRAY(SELECT "organizationId" FROM public."Staff"
    WHERE "userId" = peer_private.me() AND coalesce((flags -> flag)::boolean, true));
END $$;

CREATE FUNCTION peer_private.organizations_with(permission text) RETURNS text[]
LANGUAGE plpgsql STABLE SECURITY DEFINER AS $$ BEGIN
  RETURN ARRAY(
    SELECT id FROM peer_private.owned
    UNION ALL SELECT "organizationId" FROM public."Member"
      WHERE "userId" = peer_private.me() AND status = 'ACTIVE' AND superuser
    UNION ALL SELECT "organizationId" FROM peer_private.counted_grant
      WHERE scope LIKE 'Organization:%' AND peer_private.gives(role, "organizationId", permission));
END $$;

CREATE FUNCTION peer_private.works_at() RETURNS text[] LANGUAGE plpgsql STABLE SECURITY DEFINER AS $$ BEGIN
  RETURN ARRAY(SELECT "eventId" FROM peer_private.counted_grant WHERE "eventId" IS NOT NULL
    UNION ALL SELECT "eventId" FROM peer_private.counted_seat);
END $$;

CREATE FUNCTION peer_private.guest_at() RETURNS text[] LANGUAGE plpgsql STABLE SECURITY DEFINER AS $$ BEGIN
  RETURN ARRAY(
    SELECT "eventId" FROM public."Invitation" WHERE "userId" = peer_private.me()
    UNION ALL SELECT "eventId" FROM public."Ticket" WHERE "userId" = peer_private.me() AND status <> 'CANCELLED'
    UNION ALL SELECT "eventId" FROM public."Rsvp" WHERE "userId" = peer_private.me() AND status = 'YES');
END $$;

CREATE FUNCTION peer_private.manages() RETURNS text[] LANGUAGE plpgsql STABLE SECURITY DEFINER AS $$ BEGIN
  RETURN ARRAY(
    SELECT "eventId" FROM peer_private.counted_grant
      WHERE "eventId" IS NOT NULL AND peer_private.gives(role, "organizationId", 'event:manage')
    UNION ALL SELECT "eventId" FROM peer_private.staff_override WHERE flags -> 'manage_event' = 'true');
END $$;

CREATE FUNCTION peer_private.overridden() RETURNS text[] LANGUAGE plpgsql STABLE SECURITY DEFINER
AS $$ BEGIN RETURN ARRAY(SELECT "eventId" FROM peer_private.staff_override); END $$;

CREATE POLICY view ON peer.organization FOR SELECT USING (
  id <> ALL((SELECT peer_private.banned())::text[]) AND (
    visibility = 'PUBLIC'
    OR (visibility <> 'STAFF_ONLY' AND id = ANY((SELECT peer_private.member_of())::text[]))
    OR id = ANY((SELECT peer_private.officer_of())::text[])
    OR (SELECT peer_private.everywhere('organization:view'))));

CREATE POLICY view ON peer.event FOR SELECT USING (
  organization_id <> ALL((SELECT peer_private.banned())::text[]) AND (
    (status <> 'DRAFT' AND (
      visibility = 'PUBLIC'
      OR (visibility = 'MEMBERS_ONLY' AND organization_id = ANY((SELECT peer_private.member_of())::text[]))
      OR id = ANY((SELECT peer_private.guest_at())::text[])))
    OR organization_id = ANY((SELECT peer_private.staff_of(NULL))::text[])
    OR organization_id = ANY((SELECT peer_private.organizations_with('event:view'))::text[])
    OR id = ANY((SELECT peer_private.works_at())::text[])
    OR (SELECT peer_private.everywhere('event:view'))));

-- These three are reached only through a row that has passed one of the two above, so they need not ask about bans.
CREATE POLICY view ON peer.organization_detail FOR SELECT USING (
  id = ANY((SELECT peer_private.staff_of('view_organization_details'))::text[])
  OR id = ANY((SELECT peer_private.organizations_with('organization:view_details'))::text[])
  OR (SELECT peer_private.everywhere('organization:view_details')));

CREATE POLICY view ON peer.organization_payment FOR SELECT USING (
  id = ANY((SELECT peer_private.owned())::text[]) OR (SELECT peer_private.everywhere('organization:payments')));

CREATE POLICY view ON peer.event_detail FOR SELECT USING (
  (organization_id = ANY((SELECT peer_private.staff_of('manage_event'))::text[])
    AND id <> ALL((SELECT peer_private.overridden())::text[]))
  OR organization_id = ANY((SELECT peer_private.organizations_with('event:manage'))::text[])
  OR id = ANY((SELECT peer_private.manages())::text[])
  OR (SELECT peer_private.everywhere('event:manage')));

GRANT USAGE ON SCHEMA peer, peer_private TO visitor;
GRANT SELECT ON ALL TABLES IN SCHEMA peer TO visitor;
ANALYZE peer.organization, peer.organization_detail, peer.organization_payment, peer.event, peer.event_detail;
