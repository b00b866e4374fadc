-- Every text column gets the collation "C", so that no order or comparison depends on the server's locale. It has to be
-- all of them: an index is not used for a join with a column of another collation. No table is rewritten, but indexes are.
DO $$
DECLARE
  tables regclass[] := ARRAY(
    SELECT oid FROM pg_class c
    WHERE relkind = 'r' AND relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema()) AND (relname IN (
      'Announcement', 'Answer', 'ApiToken', 'Application', 'AuditEntry', 'BlacklistEntry', 'Bot', 'BotAssignment',
      'BotRestartRequest', 'CarriedSanction', 'CaseDocument', 'ChatCommand', 'CrewAssignment', 'CrewSignup',
      'Department', 'DirectMessage', 'DiscordEvent', 'DiscordSyncRequest', 'EmailInvitation', 'Entrant',
      'ErasureKey', 'Event', 'EventQuestionnaire', 'Gang', 'GeneratedSecret', 'Grant', 'Interview', 'InterviewRoom',
      'Invitation', 'InvitationLink', 'InvitationUse', 'LiveRace', 'MailAllowance', 'MailOptOut', 'MailText',
      'Match', 'MatchPlayer', 'Member', 'MembershipInvitation', 'MembershipRequest', 'MembershipTier', 'Message',
      'ModuleRecord', 'OpenIdLink', 'Organization', 'OrganizationRequest', 'OutgoingMail', 'Position',
      'PotluckItem', 'Qualifier', 'Question', 'QuestionOption', 'Questionnaire', 'Race', 'RaceRoomProfile',
      'RaceTimeAccount', 'RacerVerification', 'Recruitment', 'RightsChange', 'RightsStamp', 'Role', 'Room',
      'RoomMember', 'Rsvp', 'Seat', 'Section', 'Series', 'SignInCode', 'SignInSession', 'Staff', 'StaffOverride',
      'StoredModel', 'Submission', 'Task', 'Ticket', 'TicketTier', 'TicketTierAudience', 'Tournament',
      'TraitClause', 'TraitGrant', 'User', 'Venue', 'World', 'WorldAnnouncement', 'WorldRole', 'WorldUser'
    ) OR starts_with(relname, 'own_') AND EXISTS (SELECT FROM pg_attribute WHERE attrelid = c.oid AND attname = 'organizationId')));
  one regclass;
  naming record;
  statement text;
  afterwards text[];
BEGIN
  FOREACH one IN ARRAY tables LOOP
    -- PostgreSQL does not alter a column that a trigger names.
    afterwards := '{}';
    FOR naming IN
      SELECT tgname, pg_get_triggerdef(oid) AS definition,
        CASE tgenabled WHEN 'A' THEN 'ENABLE ALWAYS' WHEN 'R' THEN 'ENABLE REPLICA' WHEN 'D' THEN 'DISABLE' ELSE 'ENABLE' END AS state
      FROM pg_trigger WHERE tgrelid = one AND NOT tgisinternal AND (tgqual IS NOT NULL OR tgattr::text <> '')
    LOOP
      EXECUTE format('DROP TRIGGER %I ON %s', naming.tgname, one);
      afterwards := afterwards || naming.definition || format('ALTER TABLE %s %s TRIGGER %I', one, naming.state, naming.tgname);
    END LOOP;

    EXECUTE (
      SELECT format('ALTER TABLE %s %s', one, string_agg(format('ALTER %I TYPE text COLLATE "C"', attname), ', '))
      FROM pg_attribute WHERE attrelid = one AND atttypid = 'text'::regtype AND NOT attisdropped);

    FOREACH statement IN ARRAY afterwards LOOP EXECUTE statement; END LOOP;
    -- Altering a column drops its statistics.
    IF pg_relation_size(one) > 0 THEN EXECUTE format('ANALYZE %s', one); END IF;
  END LOOP;
END $$;
