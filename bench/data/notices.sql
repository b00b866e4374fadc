-- Each organization has ten notices. Half are published, the first among them.
INSERT INTO "own_Notice" (id, "organizationId", text, published)
SELECT 'seeded-' || o || '-' || n, pg_temp.key('org', o), 'Notice ' || n, n % 2 = 0
FROM generate_series(0, 99) o, generate_series(0, 9) n;
