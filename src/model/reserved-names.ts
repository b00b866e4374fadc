// The names that release 0.2.0 had, and so refused in a model. Never add to them: a stored model may have any other
// name, and Doorlist's own then yields.

const words = (text: string): readonly string[] => text.trim().split(/\s+/);

/** The names of types in the schema and of tables in the database. */
export const RESERVED_TYPES = words(`
  AccessMatrix AccessMatrixRow AccessMatrixRowConnection AccessMatrixRowEdge Activity ActivityDay Announcement
  AnnouncementConnection AnnouncementEdge AnnouncementFilter AnnouncementInput AnnouncementOrder Answer AnswerInput
  ApiToken ApiTokenConnection ApiTokenEdge ApiTokenOrder Application ApplicationConnection ApplicationEdge
  ApplicationFilter ApplicationOrder ApplicationStatus Audience AuditEntry AuditEntryConnection AuditEntryEdge
  AuditEntryFilter AuditEntryOrder AuditOutcome Base64File BlacklistEntry BlacklistEntryConnection BlacklistEntryEdge
  BlacklistEntryFilter BlacklistEntryOrder Boolean Bot BotAssignment BotAssignmentConnection BotAssignmentEdge
  BotAssignmentFilter BotConnection BotEdge BotFilter BotOrder BotRestartRequest BotRestartRequestConnection
  BotRestartRequestEdge BotRestartRequestFilter BotRestartRequestOrder BuiltInRole CarriedSanction
  CarriedSanctionConnection CarriedSanctionEdge CarriedSanctionFilter CarriedSanctionKind CarriedSanctionOrder
  CaseDocument CaseDocumentConnection CaseDocumentEdge CaseDocumentFilter CaseDocumentOrder ChangePreview ChatCommand
  ChatCommandConnection ChatCommandEdge ChatCommandFilter ChatCommandOrder CheckInput CreateApiTokenInput
  CreateBbbRoomInput CreateBotInput CreateCaseDocumentInput CreateChatCommandInput CreateChatRoomInput
  CreateDepartmentInput CreateDiscordEventInput CreateEventInput CreateGangInput CreateInterviewRoomInput
  CreateLiveRaceInput CreateMembershipTierInput CreateModuleRecordInput CreateOrganizationInput CreatePositionInput
  CreatePotluckItemInput CreateQualifierInput CreateQuestionnaireInput CreateRaceRoomProfileInput
  CreateRecruitmentInput CreateRoleInput CreateSectionInput CreateSeriesInput CreateStageRoomInput CreateTaskInput
  CreateTicketTierInput CreateTournamentInput CreateUserInput CreateVenueInput CreateWorldInput CrewAssignment
  CrewAssignmentConnection CrewAssignmentEdge CrewRole CrewSignup CrewSignupConnection CrewSignupEdge CrewSignupFilter
  CrewSignupOrder DateTime Decision Department DepartmentConnection DepartmentEdge DepartmentFilter DepartmentOrder
  DirectMessage DirectMessageConnection DirectMessageEdge DirectMessageFilter DirectMessageOrder DirectoryEntry
  DirectoryEntryConnection DirectoryEntryEdge DiscordEvent DiscordEventConnection DiscordEventEdge DiscordEventFilter
  DiscordEventOrder DiscordSyncRequest DiscordSyncRequestConnection DiscordSyncRequestEdge DiscordSyncRequestFilter
  DiscordSyncRequestOrder DuplicateEventInput Eligibility EligibilityReason EmailInvitation EmailInvitationConnection
  EmailInvitationEdge EmailInvitationFilter EmailInvitationOrder Entrant EntrantConnection EntrantEdge EntrantFilter
  EntrantOrder ErasureKey EvaluationInput Event EventConnection EventDiagnosis EventEdge EventFilter EventOrder
  EventQuestionnaire EventQuestionnaireConnection EventQuestionnaireEdge EventStatus Explanation ExplanationStep
  Feature Float Gang GangConnection GangEdge GangFilter GangOrder GeneratedSecret Grant GrantConnection GrantEdge
  GrantFilter GrantOrder Holder HolderConnection HolderEdge ID Int Interview InterviewConnection InterviewEdge
  InterviewFilter InterviewInput InterviewOrder InterviewRoom InterviewRoomConnection InterviewRoomEdge
  InterviewRoomFilter InterviewRoomOrder Invitation InvitationConnection InvitationEdge InvitationFilter InvitationLink
  InvitationLinkConnection InvitationLinkEdge InvitationLinkInput InvitationLinkOrder InvitationOrder InvitationSummary
  InvitationUse InviteMemberInput JSON Level LevelDiagnosis ListChangeInput Literal LiveRace LiveRaceConnection
  LiveRaceEdge LiveRaceFilter LiveRaceOrder LiveRaceStatus MailAllowance MailKind MailOptOut MailOptOutConnection
  MailOptOutEdge MailOptOutOrder MailProblem MailSettings MailStatus MailText Match MatchConnection MatchEdge
  MatchFilter MatchOrder MatchPlayer MatchStatus Member MemberConnection MemberEdge MemberFilter MemberOrder
  MemberStatus MembershipInvitation MembershipInvitationConnection MembershipInvitationEdge MembershipInvitationFilter
  MembershipInvitationOrder MembershipRequest MembershipRequestConnection MembershipRequestEdge MembershipRequestFilter
  MembershipRequestOrder MembershipTier MembershipTierConnection MembershipTierEdge MembershipTierFilter
  MembershipTierOrder MenuPage Message MessageConnection MessageEdge MessageFilter MessageOrder Module ModuleLevel
  ModuleRecord ModuleRecordConnection ModuleRecordEdge ModuleRecordFilter ModuleRecordOrder Mutation NamedId
  NewApiToken NewEmailInvitation NewInvitationLink NewSession Node NodeConnection NodeEdge OpenIdLink Organization
  OrganizationConnection OrganizationEdge OrganizationFilter OrganizationOrder OrganizationRequest
  OrganizationRequestConnection OrganizationRequestEdge OrganizationRequestFilter OrganizationRequestOrder OutgoingMail
  OutgoingMailConnection OutgoingMailEdge OutgoingMailFilter OutgoingMailOrder OwnFieldInfo OwnFieldKind OwnFieldRole
  OwnPermissionInfo OwnTypeInfo PageDiagnosis PageInfo Permission PermissionChange PermissionDiagnosis PermissionInfo
  PersonAccess Position PositionConnection PositionEdge PositionFilter PositionOrder PotluckItem PotluckItemConnection
  PotluckItemEdge PotluckItemFilter PotluckItemOrder PreviewTarget Profile ProfileConnection ProfileEdge Qualifier
  QualifierConnection QualifierEdge QualifierFilter QualifierOrder Query Question QuestionInput QuestionKind
  QuestionOption QuestionOptionInput Questionnaire QuestionnaireConnection QuestionnaireEdge QuestionnaireFilter
  QuestionnaireOrder Race RaceConnection RaceEdge RaceFilter RaceInput RaceOrder RaceRoomProfile
  RaceRoomProfileConnection RaceRoomProfileEdge RaceRoomProfileFilter RaceRoomProfileOrder RaceTimeAccount
  RaceTimeAccountConnection RaceTimeAccountEdge RaceTimeAccountFilter RaceTimeAccountOrder RaceTimeStatistics
  RacerVerification RacerVerificationConnection RacerVerificationEdge RacerVerificationFilter RacerVerificationOrder
  Reason ReasonKind Recruitment RecruitmentConnection RecruitmentEdge RecruitmentFilter RecruitmentOrder Remedy
  RequestOrganizationInput ReviewStatus Role RoleConnection RoleEdge RoleFilter RoleGroup RoleOrder Room
  RoomConfigurationInput RoomConnection RoomEdge RoomFilter RoomKind RoomMember RoomMemberConnection RoomMemberEdge
  RoomMemberFilter RoomMemberOrder RoomOrder RosterOutcome RosterReport RosterReportRow Rsvp RsvpConnection RsvpEdge
  RsvpFilter RsvpOrder RsvpStatus ScheduleMatchInput ScopeType Seat SeatConnection SeatEdge SeatFilter SeatOrder
  SeatType Section SectionConnection SectionEdge SectionFilter SectionOrder Series SeriesConnection SeriesEdge
  SeriesFilter SeriesOrder SignInCode SignInSession SignInSessionConnection SignInSessionEdge SignInSessionOrder Staff
  StaffConnection StaffEdge StaffFilter StaffFlag StaffNode StaffOrder StaffOverride StaffTerm Standing
  StandingConnection StandingEdge String Submission SubmissionConnection SubmissionEdge SubmissionFilter
  SubmissionOrder SubmissionStatus Subscription SuggestedChange SuggestedChangeKind Task TaskConnection TaskEdge
  TaskFilter TaskOrder Ticket TicketAudience TicketConnection TicketEdge TicketFilter TicketOrder TicketStatus
  TicketTier TicketTierAudience TicketTierConnection TicketTierEdge TicketTierFilter TicketTierOrder Tournament
  TournamentConnection TournamentEdge TournamentFilter TournamentOrder TraitClause TraitCombination TraitGrant
  TraitGrantInput UpdateBotInput UpdateCaseDocumentInput UpdateChatCommandInput UpdateDepartmentInput
  UpdateDiscordEventInput UpdateEntrantInput UpdateEventInput UpdateGangInput UpdateInterviewRoomInput
  UpdateLiveRaceInput UpdateMatchInput UpdateMembershipTierInput UpdateModuleRecordInput UpdateOrganizationInput
  UpdatePositionInput UpdatePotluckItemInput UpdateQualifierInput UpdateQuestionnaireInput UpdateRaceRoomProfileInput
  UpdateRecruitmentInput UpdateRoleInput UpdateRoomInput UpdateSectionInput UpdateSeriesInput UpdateTaskInput
  UpdateTicketTierInput UpdateTournamentInput UpdateUserInput UpdateVenueInput UpdateViewerInput UpdateWorldInput User
  UserConnection UserEdge UserFilter UserOrder Venue VenueConnection VenueEdge VenueFilter VenueOrder Verdict Viewer
  Visibility WorkOutcome WorkStatus World WorldAnnouncement WorldAnnouncementConnection WorldAnnouncementEdge
  WorldAnnouncementFilter WorldAnnouncementOrder WorldConfigurationInput WorldConnection WorldEdge WorldFilter
  WorldOrder WorldPerson WorldPersonConnection WorldPersonEdge WorldPersonFilter WorldRole WorldRoleConnection
  WorldRoleEdge WorldRoleFilter WorldRoleInput WorldRoleOrder WorldUser WorldUserStatus __Directive __DirectiveLocation
  __EnumValue __Field __InputValue __Schema __Type __TypeKind
`);

/** The fields of Query, Mutation and Subscription. */
export const RESERVED_ROOT_FIELDS = words(`
  acceptEmailInvitation acceptMembershipInvitation accessMatrix accessible addEntrant addToBlacklist announceToRoom
  announceToWorld applications applyForPosition approveMembershipRequest assignBot assignCrew assignModule auditLog
  botRestartRequests bots cancelEvent cancelTicket caseDocuments chatCommands check checkInByCode checkInTicket
  claimPotluckItem closeEvent completeBotRestartRequest completeDiscordSyncRequest confirmTicketPayment createApiToken
  createBbbRoom createBot createCaseDocument createChatCommand createChatRoom createDepartment createDiscordEvent
  createEvent createGang createInterview createInterviewRoom createInvitationLink createLiveRace createMembershipTier
  createModuleRecord createOrganization createPosition createPotluckItem createQualifier createQuestionnaire
  createRaceRoomProfile createRecruitment createRole createSection createSeries createStageRoom createTask
  createTicketTier createTournament createUser createVenue createWorld crewSignups declineEmailInvitation
  declineMembershipInvitation deleteAccount deleteAnnouncement deleteApplication deleteBot deleteCaseDocument
  deleteChatCommand deleteCrewAssignment deleteCrewSignup deleteDepartment deleteDiscordEvent deleteEvent deleteGang
  deleteInterview deleteInterviewRoom deleteLiveRace deleteMatch deleteMembershipTier deleteMessage deleteModuleRecord
  deleteOrganization deleteOrganizationRequest deletePosition deletePotluckItem deleteQualifier deleteQuestionnaire
  deleteRaceRoomProfile deleteRecruitment deleteRole deleteRoom deleteRsvp deleteSection deleteSeries deleteTask
  deleteTicketTier deleteTournament deleteUser deleteVenue deleteWorld deleteWorldAnnouncement deleteWorldRole diagnose
  directMessageSent discordEvents discordSyncRequests dropQuestionnaire duplicateEvent endSession enterTournament
  enterWorld evaluateSubmission events expireApiToken explain gangs grantRole grants handOver interviewRooms interviews
  invitationByCode inviteByEmail inviteMember inviteRoster inviteToEvent joinRoom leaveOrganization leaveRoom
  liftCarriedSanction linkRaceTimeAccount liveRaces mailFailures mailSettings messageAttendees messageDeleted
  messageSent moveCaseDocument moveInterviewRoom movePosition moveSection names narrowApiToken node nodes openEvent
  organizationRequests organizations ownPermissions ownTypes permissionInfo personAccess positions previewDeleteRole
  previewDeleteWorldRole previewGrantRole previewHandOver previewRemoveMember previewRemoveMembers previewRemoveStaff
  previewRevokeRole previewRoster previewSetMemberFlags previewSetMemberStatus previewSetMemberStatuses previewSetRoles
  previewSetStaff previewSetWorldRole previewUpdateRole purchaseTicket qualifiers raceRoomProfiles raceTimeAccounts
  raceTimeStatistics races recruitments redeemInvitation rejectMembershipRequest releasePotluckItem removeFromBlacklist
  removeMember removeMembers removeSeat removeStaff removeTraitGrant replaceWorldConfiguration reportTaskRun
  requestBotRestart requestDiscordSync requestMembership requestOrganization requestSignIn requireQuestionnaire
  reviewCrewSignup reviewMembershipRequests reviewOrganizationRequest reviewRace revokeApiToken revokeEmailInvitation
  revokeInvitation revokeInvitationLink revokeMembershipInvitation revokeRacerVerification revokeRole rooms
  rotateWorldSecret rsvps scheduleMatch sections sendAnnouncement sendDirectMessage sendMessage setApplicationStatus
  setBotSecret setDirectPermissions setFeature setLiveRaceMonitoring setMailWanted setMatchResult setMemberFlags
  setMemberStatus setMemberStatuses setMemberTier setMemberTiers setPaymentAccount setRoles setRsvp setSeat setStaff
  setTraitGrant setUserActive setUserEmail setUserLevel setWorldRole setWorldUserStatus signIn signOut signUpForCrew
  staffFlags submissions submitQuestionnaire submitRace tasks ticketByCode tickets tournaments transferOrganization
  unassignBot unassignModule undoCheckIn unlinkRaceTimeAccount updateBot updateCaseDocument updateChatCommand
  updateDepartment updateDiscordEvent updateEntrant updateEvent updateGang updateInterview updateInterviewRoom
  updateLiveRace updateMatch updateMembershipTier updateModuleRecord updateOrganization updatePosition
  updatePotluckItem updateQualifier updateQuestionnaire updateRace updateRaceRoomProfile updateRecruitment updateRole
  updateRoom updateSection updateSeries updateTask updateTicketTier updateTournament updateUser updateVenue
  updateViewer updateWorld userDirectory users venues verifyRacer viewer whoCan withdrawApplication withdrawEntrant
  withdrawMembershipRequest withdrawRace worldAnnouncementSent worlds
`);

/** The keys of a data file. */
export const RESERVED_COLLECTIONS = words(`
  announcements apiTokens applications auditEntries blacklist botAssignments botRestartRequests bots carriedSanctions
  caseDocuments chatCommands crewAssignments crewSignups departments directMessages discordEvents discordSyncRequests
  emailInvitations entrants erasureKeys events gangs grants interviewRooms interviews invitationLinks invitationUses
  invitations liveRaces mailOptOuts matches members membershipInvitations membershipRequests membershipTiers messages
  model openIdLinks organizationRequests organizations positions potluckItems qualifiers questionnaires
  raceRoomProfiles raceTimeAccounts racerVerifications races records recruitments roles roomMembers rooms rsvps seats
  sections series signInSessions staff submissions tasks ticketTiers tickets tournaments users venues
  worldAnnouncements worldUsers worlds
`);

export const RESERVED_PERMISSIONS = words(`
  access:inspect announcement:send announcement:view application:create application:delete application:update
  application:view audit:view bot:manage case_document:create case_document:delete case_document:update
  case_document:view chat_command:manage crew:approve department:manage department:view discord_event:manage
  discord_event:sync discord_event:view event:close event:create event:delete event:invite event:manage event:open
  event:rsvp event:update event:view feature_flag:manage gang:create gang:delete gang:update gang:view interview:create
  interview:delete interview:update interview:view interview:view_notes interview_room:create interview_room:delete
  interview_room:update interview_room:view live_race:create live_race:delete live_race:update live_race:view
  member:invite member:manage member:view module:event.admin module:my.admin module:register.admin
  module:schedule.admin module:shop.admin module:staff.admin module:vendors.admin organization:create
  organization:delete organization:payments organization:transfer organization:update organization:view
  organization:view_details organization_request:create organization_request:list organization_request:review
  platform:admin position:create position:delete position:update position:view potluck:claim potluck:create
  potluck:manage potluck:view qualifier:create qualifier:delete qualifier:submit qualifier:update qualifier:view
  questionnaire:create questionnaire:delete questionnaire:evaluate questionnaire:update questionnaire:view race:review
  race:view race:view_evidence race_room_profile:create race_room_profile:delete race_room_profile:update
  race_room_profile:view record:delete record:update record:view recruitment:create recruitment:delete
  recruitment:update recruitment:view role:grant role:manage room:announce room:bbb.join room:bbb.moderate
  room:bbb.recordings room:chat.join room:chat.moderate room:chat.read room:chat.send room:delete room:invite
  room:update room:view section:create section:delete section:update section:view series:create series:delete
  series:update series:view staff:manage staff:view task:create task:delete task:update task:view ticket:check_in
  ticket:manage ticket:purchase ticket:view ticket_tier:view tournament:create tournament:delete tournament:participate
  tournament:schedule tournament:update tournament:view user:list user:manage user:set_level user:update_email
  user:view user:view_email venue:create venue:delete venue:update venue:view world:announce world:api
  world:chat.direct world:create world:graphs world:rooms.create.bbb world:rooms.create.chat world:rooms.create.stage
  world:secrets world:update world:users.list world:users.manage world:view
`);

/** Of the types that a model can extend, with their columns and relations. */
export const RESERVED_FIELDS = {
  Organization: words(`
    announcements auditEntries auditLog blacklist botAssignments builtInRoles carriedSanctions caseDocuments createdAt
    description disabledFeatures discordEvents discordSyncRequests emailInvitations events features foundingRequests
    gangs grants id interviewRooms invitationLinks invitationUses liveRaces mailAllowances mailFailures mailOptOuts
    mailTexts members membershipInvitations membershipRequests membershipTiers name notes outgoingMails owner ownerId
    paymentAccount permissions positions qualifiers questionnaires raceRoomProfiles racerVerifications recruitments
    roleGroups roles sections series staff tasks tournaments visibility worlds
  `),
  Gang: words(`
    abbreviation caseDocuments description grants id interviewRooms name organization organizationId permissions
    positions sections url
  `),
  Section: words(`
    caseDocuments description gang gangId grants id interviewRooms name organization organizationId permissions
    positions
  `),
  Event: words(`
    capacity deadline departments description eligibility emailInvitations endsAt grants id invitationLinks
    invitationUses invitations level menu name notes organization organizationId outgoingMails permissions place
    placesLeft placesTaken potluckItems potluckOpen questionnaires records requiresTicket rsvps series seriesId
    staffOverrides startsAt status ticketTiers tickets viewerRsvp viewerTicket visibility
  `),
};
