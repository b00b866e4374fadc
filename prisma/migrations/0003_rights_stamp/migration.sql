CREATE TABLE "RightsStamp" (
    "id" TEXT NOT NULL,
    "stamp" TEXT NOT NULL,

    CONSTRAINT "RightsStamp_pkey" PRIMARY KEY ("id")
);

-- A transaction takes a row that no other holds, so writers never wait for each other here. The stamps are random,
-- so they do not repeat after a restore or a failover either.
CREATE FUNCTION stamp_rights() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF current_setting('doorlist.stamped', true) = pg_current_xact_id()::text THEN RETURN NULL; END IF;
  UPDATE "RightsStamp" SET stamp = gen_random_uuid()
    WHERE id = (SELECT id FROM "RightsStamp" LIMIT 1 FOR UPDATE SKIP LOCKED);
  IF NOT FOUND THEN INSERT INTO "RightsStamp" VALUES (gen_random_uuid(), gen_random_uuid()); END IF;
  PERFORM set_config('doorlist.stamped', pg_current_xact_id()::text, true);
  RETURN NULL;
END $$;

-- On the tables that a caller is read from. ALWAYS makes them fire under session_replication_role = replica too.
DO $$
DECLARE name text;
BEGIN
  FOREACH name IN ARRAY ARRAY[
    'User', 'Organization', 'Member', 'BlacklistEntry', 'Staff', 'StaffOverride', 'Grant', 'Role', 'WorldRole',
    'Seat', 'Department', 'WorldUser'
  ] LOOP
    EXECUTE format(
      'CREATE TRIGGER stamp_changes AFTER UPDATE OR DELETE OR TRUNCATE ON %I EXECUTE FUNCTION stamp_rights()', name);
    EXECUTE format('ALTER TABLE %I ENABLE ALWAYS TRIGGER stamp_changes', name);
    -- A new user was in nobody's memory.
    CONTINUE WHEN name = 'User';
    -- Entering a world adds a NORMAL WorldUser, which is no part of a caller.
    EXECUTE format(
      'CREATE TRIGGER stamp_additions AFTER INSERT ON %I FOR EACH %s EXECUTE FUNCTION stamp_rights()',
      name, CASE name WHEN 'WorldUser' THEN 'ROW WHEN (NEW.status <> ''NORMAL'')' ELSE 'STATEMENT' END);
    EXECUTE format('ALTER TABLE %I ENABLE ALWAYS TRIGGER stamp_additions', name);
  END LOOP;
END $$;

INSERT INTO "RightsStamp" VALUES (gen_random_uuid(), gen_random_uuid());
