-- As many claims as the setting bench.rows says, all in the first organization, by 100 of its members.
SET session_replication_role = replica;
INSERT INTO "own_Claim" (id, "organizationId", "claimantId", category, amount)
SELECT pg_temp.key('claim', n), pg_temp.key('org', 0), pg_temp.person(100, 0, 20 + n % 100), 'Category ' || n % 7, n * 37 % 1000
FROM generate_series(1, current_setting('bench.rows')::int) n;
RESET session_replication_role;
