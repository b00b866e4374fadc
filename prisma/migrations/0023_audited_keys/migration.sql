-- A key that a client chooses stays taken while the audit log names it: as a target, or in an entry's details.
CREATE INDEX "AuditEntry_target_idx" ON "AuditEntry"("target");

CREATE FUNCTION doorlist_ids_in(before jsonb, after jsonb) RETURNS jsonb LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN jsonb_path_query_array(
  '[]'::jsonb || coalesce(before, '[]') || coalesce(after, '[]'),
  'strict $.** ? (@.type() == "string" && @ like_regex "^[A-Za-z0-9_]+:[0-9a-f-]{36}$")'
);

CREATE INDEX "AuditEntry_ids_idx" ON "AuditEntry" USING gin (doorlist_ids_in("before", "after") jsonb_path_ops)
WITH (fastupdate = off);
