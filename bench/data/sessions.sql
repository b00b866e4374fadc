-- Everybody has signed in by a link. A token is the prefix of sessions and its user's key.
INSERT INTO "SignInSession" (id, "userId", hash, "expiresAt")
SELECT id, id, encode(sha256(('doorlist-session_' || id)::bytea), 'hex'), '2100-01-01Z' FROM "User";
