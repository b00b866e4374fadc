-- The bookings of ../measures/writes.ts, with the helpers of postgraphile.sql. PostGraphile makes the mutation itself.
CREATE EXTENSION btree_gist;

CREATE TABLE peer.booking (
  id text COLLATE "C" PRIMARY KEY DEFAULT gen_random_uuid(),
  organization_id text COLLATE "C" NOT NULL REFERENCES peer.organization,
  booker_id text COLLATE "C" NOT NULL DEFAULT peer_private.me() REFERENCES "User",
  room text NOT NULL,
  starts_at timestamptz NOT NULL,
  ends_at timestamptz NOT NULL CHECK (ends_at > starts_at),
  created_at timestamptz NOT NULL DEFAULT now(),
  updated_at timestamptz NOT NULL DEFAULT now(),
  EXCLUDE USING gist (organization_id WITH =, room WITH =, tstzrange(starts_at, ends_at) WITH &&)
);
CREATE INDEX ON peer.booking (organization_id, id);
CREATE INDEX ON peer.booking (booker_id);
INSERT INTO peer.booking (id, organization_id, booker_id, room, starts_at, ends_at)
SELECT id, "organizationId", "bookerId", room, "startsAt", "endsAt" FROM "own_Booking";

CREATE FUNCTION peer_private.active_in(organization text) RETURNS boolean
LANGUAGE plpgsql STABLE SECURITY DEFINER AS $$ BEGIN
  RETURN EXISTS (
    SELECT FROM public."Member" WHERE "organizationId" = organization AND "userId" = peer_private.me() AND status = 'ACTIVE');
END $$;

ALTER TABLE peer.booking ENABLE ROW LEVEL SECURITY;
CREATE POLICY view ON peer.booking FOR SELECT USING (
  organization_id <> ALL((SELECT peer_private.banned())::text[]) AND (
    peer_private.active_in(organization_id)
    OR organization_id = ANY((SELECT peer_private.organizations_with('booking:view'))::text[])
    OR (SELECT peer_private.everywhere('booking:view'))));
CREATE POLICY book ON peer.booking FOR INSERT WITH CHECK (
  booker_id = peer_private.me() AND organization_id <> ALL((SELECT peer_private.banned())::text[]) AND (
    peer_private.active_in(organization_id)
    OR organization_id = ANY((SELECT peer_private.organizations_with('booking:create'))::text[])
    OR (SELECT peer_private.everywhere('booking:create'))));
GRANT SELECT, INSERT ON peer.booking TO visitor;
