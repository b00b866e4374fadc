-- A subscriber gets the stamps and notes from its publisher. Were its own triggers to write any, the two would collide.
-- An operator's session with session_replication_role = replica is no worker, and still changes the stamp.
CREATE FUNCTION is_replication_worker() RETURNS boolean LANGUAGE plpgsql STABLE AS $$
BEGIN
  IF current_setting('session_replication_role') <> 'replica' THEN RETURN false; END IF;
  RETURN EXISTS (SELECT FROM pg_catalog.pg_stat_subscription WHERE pid = pg_backend_pid());
END $$;

-- Both are as before, but for their first line.
CREATE OR REPLACE FUNCTION stamp_rights() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
  IF is_replication_worker() THEN RETURN NULL; END IF;
  IF current_setting('doorlist.stamped', true) = pg_current_xact_id()::text THEN RETURN NULL; END IF;
  UPDATE "RightsStamp" SET stamp = gen_random_uuid()
    WHERE id = (SELECT id FROM "RightsStamp" LIMIT 1 FOR UPDATE SKIP LOCKED);
  IF NOT FOUND THEN INSERT INTO "RightsStamp" VALUES (gen_random_uuid(), gen_random_uuid()); END IF;
  PERFORM set_config('doorlist.stamped', pg_current_xact_id()::text, true);
  RETURN NULL;
END $$;

CREATE OR REPLACE FUNCTION note_rights() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
DECLARE
  affected text[];
  slot "RightsStamp";
  fresh text := gen_random_uuid();
  noted int := coalesce(nullif(current_setting('doorlist.noted', true), ''), '0');
BEGIN
  IF is_replication_worker() THEN RETURN NULL; END IF;
  IF noted > 100 THEN RETURN NULL; END IF;
  EXECUTE format(
    'SELECT ARRAY(SELECT subject FROM (%s) r, unnest(ARRAY[%s]) subject WHERE subject IS NOT NULL LIMIT 1001)',
    CASE TG_OP WHEN 'INSERT' THEN 'TABLE new_rows' WHEN 'DELETE' THEN 'TABLE old_rows' ELSE 'TABLE old_rows UNION ALL TABLE new_rows' END,
    TG_ARGV[0]) INTO affected;
  IF affected = '{}' THEN RETURN NULL; END IF;
  SELECT * INTO slot FROM "RightsStamp" LIMIT 1 FOR UPDATE SKIP LOCKED;
  IF NOT FOUND THEN
    INSERT INTO "RightsStamp" (id, stamp) VALUES (gen_random_uuid(), fresh);
    PERFORM set_config('doorlist.noted', '101', true);
    RETURN NULL;
  END IF;
  UPDATE "RightsStamp" SET stamp = fresh, changes = changes + 1 WHERE id = slot.id;
  IF noted = 100 OR cardinality(affected) > 1000 THEN
    PERFORM set_config('doorlist.noted', '101', true);
    RETURN NULL;
  END IF;
  INSERT INTO "RightsChange" VALUES (slot.stamp, slot.id, slot.changes, fresh, affected) ON CONFLICT DO NOTHING;
  IF slot.changes % 50 = 0 THEN
    DELETE FROM "RightsChange" WHERE "stampId" = slot.id AND number < slot.changes - 500;
  END IF;
  PERFORM set_config('doorlist.noted', (noted + 1)::text, true);
  RETURN NULL;
END $$;
