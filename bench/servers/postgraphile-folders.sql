-- The flat and the recursive folders of ../data/folders.graphql as policies, with the helpers of postgraphile.sql.
CREATE TABLE peer.flat_folder AS SELECT id, "organizationId" AS organization_id, name, "ownerId" AS owner_id FROM "own_FlatFolder";
CREATE TABLE peer.tied_folder AS
  SELECT id, "organizationId" AS organization_id, name, "ownerId" AS owner_id, "withinId" AS within_id FROM "own_TiedFolder";
ALTER TABLE peer.flat_folder ADD PRIMARY KEY (id), ENABLE ROW LEVEL SECURITY;
ALTER TABLE peer.tied_folder ADD PRIMARY KEY (id), ENABLE ROW LEVEL SECURITY;
CREATE INDEX ON peer.flat_folder (owner_id, id);
CREATE INDEX ON peer.flat_folder (organization_id, id);
CREATE INDEX ON peer.tied_folder (owner_id, id);
CREATE INDEX ON peer.tied_folder (within_id, id);
CREATE INDEX ON peer.tied_folder (organization_id, id);

-- No index serves a policy that is an OR of the ways to a row. So a function follows each way by its own index, and the
-- policy looks the keys up in the primary one.
CREATE FUNCTION peer_private.organizations_for(permission text) RETURNS text[]
LANGUAGE plpgsql STABLE SECURITY DEFINER AS $$ BEGIN
  IF peer_private.everywhere(permission) THEN RETURN ARRAY(SELECT id FROM public."Organization"); END IF;
  RETURN peer_private.organizations_with(permission);
END $$;

CREATE FUNCTION peer_private.flat_folders() RETURNS text[] LANGUAGE plpgsql STABLE SECURITY DEFINER AS $$
DECLARE
  whole text[] := peer_private.organizations_for('flat_folder:view');
  found text[] := ARRAY(SELECT id FROM peer.flat_folder WHERE owner_id = peer_private.me());
BEGIN
  IF whole = '{}' THEN RETURN found; END IF;
  RETURN found || ARRAY(SELECT id FROM peer.flat_folder WHERE organization_id = ANY(whole));
END $$;

CREATE FUNCTION peer_private.tied_folders() RETURNS text[] LANGUAGE plpgsql STABLE SECURITY DEFINER AS $$
DECLARE
  whole text[] := peer_private.organizations_for('tied_folder:view');
  found text[] := ARRAY(WITH RECURSIVE readable AS (
    SELECT id FROM peer.tied_folder WHERE owner_id = peer_private.me()
    UNION SELECT f.id FROM readable r, LATERAL (SELECT id FROM peer.tied_folder WHERE within_id = r.id OFFSET 0) f)
    SELECT id FROM readable);
BEGIN
  IF whole = '{}' THEN RETURN found; END IF;
  RETURN found || ARRAY(SELECT id FROM peer.tied_folder WHERE organization_id = ANY(whole));
END $$;

CREATE POLICY view ON peer.flat_folder FOR SELECT USING (
  organization_id <> ALL((SELECT peer_private.banned())::text[]) AND id = ANY((SELECT peer_private.flat_folders())::text[]));
CREATE POLICY view ON peer.tied_folder FOR SELECT USING (
  organization_id <> ALL((SELECT peer_private.banned())::text[]) AND id = ANY((SELECT peer_private.tied_folders())::text[]));

GRANT SELECT ON peer.flat_folder, peer.tied_folder TO visitor;
