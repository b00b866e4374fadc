// Written by `npm run generate`. Do not edit.
import type { Permission } from '../../sdk/index.ts';
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
export type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
export type MakeOptional<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]?: Maybe<T[SubKey]> };
export type MakeMaybe<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]: Maybe<T[SubKey]> };
export type MakeEmpty<T extends { [key: string]: unknown }, K extends keyof T> = { [_ in K]?: never };
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  Base64File: { input: string; output: string; }
  DateTime: { input: string; output: string; }
  JSON: { input: unknown; output: unknown; }
  Permission: { input: Permission; output: Permission; }
};

export type AnnouncementFilter = {
  from?: InputMaybe<Scalars['DateTime']['input']>;
  title?: InputMaybe<Scalars['String']['input']>;
};

export type AnnouncementInput = {
  mail?: InputMaybe<Scalars['Boolean']['input']>;
  text: Scalars['String']['input'];
  title: Scalars['String']['input'];
};

export type AnnouncementOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC';

export type AnswerInput = {
  options?: InputMaybe<Array<Scalars['ID']['input']>>;
  question: Scalars['ID']['input'];
  text?: InputMaybe<Scalars['String']['input']>;
};

export type ApiTokenOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC'
  | 'NAME_ASC'
  | 'NAME_DESC';

export type ApplicationFilter = {
  applicant?: InputMaybe<Scalars['ID']['input']>;
  gang?: InputMaybe<Scalars['ID']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  position?: InputMaybe<Scalars['ID']['input']>;
  recruitment?: InputMaybe<Scalars['ID']['input']>;
  section?: InputMaybe<Scalars['ID']['input']>;
  status?: InputMaybe<Array<ApplicationStatus>>;
};

export type ApplicationOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC'
  | 'STATUS_ASC'
  | 'STATUS_DESC';

export type ApplicationStatus =
  | 'ACCEPTED'
  | 'REJECTED'
  | 'SHORTLISTED'
  | 'SUBMITTED'
  | 'WITHDRAWN';

export type AuditEntryFilter = {
  action?: InputMaybe<Scalars['String']['input']>;
  actor?: InputMaybe<Scalars['ID']['input']>;
  createdBefore?: InputMaybe<Scalars['DateTime']['input']>;
  createdFrom?: InputMaybe<Scalars['DateTime']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  outcome?: InputMaybe<Array<AuditOutcome>>;
  permission?: InputMaybe<Scalars['Permission']['input']>;
  person?: InputMaybe<Scalars['ID']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
  subject?: InputMaybe<Scalars['ID']['input']>;
  target?: InputMaybe<Scalars['ID']['input']>;
};

export type AuditEntryOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC';

export type AuditOutcome =
  | 'CHANGED'
  | 'DENIED'
  | 'VIEWED_AS';

export type BlacklistEntryFilter = {
  email?: InputMaybe<Scalars['String']['input']>;
  user?: InputMaybe<Scalars['ID']['input']>;
};

export type BlacklistEntryOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC';

export type BooleanWhere = {
  equals?: InputMaybe<Scalars['Boolean']['input']>;
  in?: InputMaybe<Array<Scalars['Boolean']['input']>>;
  isNull?: InputMaybe<Scalars['Boolean']['input']>;
};

export type BotAssignmentFilter = {
  bot?: InputMaybe<Scalars['ID']['input']>;
  organization?: InputMaybe<Scalars['ID']['input']>;
};

export type BotFilter = {
  category?: InputMaybe<Scalars['String']['input']>;
  enabled?: InputMaybe<Scalars['Boolean']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
};

export type BotOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC'
  | 'NAME_ASC'
  | 'NAME_DESC';

export type BotRestartRequestFilter = {
  bot?: InputMaybe<Scalars['ID']['input']>;
  status?: InputMaybe<Array<WorkStatus>>;
};

export type BotRestartRequestOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC';

export type CarriedSanctionFilter = {
  kind?: InputMaybe<Array<CarriedSanctionKind>>;
};

export type CarriedSanctionKind =
  | 'BANNED'
  | 'BANNED_IN_WORLD'
  | 'BLACKLISTED'
  | 'PAUSED'
  | 'SILENCED_IN_WORLD';

export type CarriedSanctionOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC';

export type CaseDocumentFilter = {
  category?: InputMaybe<Scalars['String']['input']>;
  gang?: InputMaybe<Scalars['ID']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  organization?: InputMaybe<Scalars['ID']['input']>;
  section?: InputMaybe<Scalars['ID']['input']>;
  text?: InputMaybe<Scalars['String']['input']>;
};

export type CaseDocumentOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC'
  | 'NAME_ASC'
  | 'NAME_DESC';

export type ChatCommandFilter = {
  bot?: InputMaybe<Scalars['ID']['input']>;
  enabled?: InputMaybe<Scalars['Boolean']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
};

export type ChatCommandOrder =
  | 'NAME_ASC'
  | 'NAME_DESC';

export type CheckInput = {
  on?: InputMaybe<Scalars['ID']['input']>;
  permission: Scalars['Permission']['input'];
};

export type CreateApiTokenInput = {
  expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
  name: Scalars['String']['input'];
  narrowedTo?: InputMaybe<Array<Scalars['Permission']['input']>>;
};

export type CreateBbbRoomInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  joinUrl?: InputMaybe<Scalars['String']['input']>;
  moderatorUrl?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['String']['input'];
  recordings?: InputMaybe<Array<Scalars['String']['input']>>;
  traitGrants?: InputMaybe<Array<TraitGrantInput>>;
};

export type CreateBotInput = {
  category?: InputMaybe<Scalars['String']['input']>;
  clientId?: InputMaybe<Scalars['String']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  enabled?: InputMaybe<Scalars['Boolean']['input']>;
  name: Scalars['String']['input'];
};

export type CreateCaseDocumentInput = {
  category?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['String']['input'];
  text?: InputMaybe<Scalars['String']['input']>;
  url?: InputMaybe<Scalars['String']['input']>;
};

export type CreateChatCommandInput = {
  bot?: InputMaybe<Scalars['ID']['input']>;
  cooldownSeconds?: InputMaybe<Scalars['Int']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  enabled?: InputMaybe<Scalars['Boolean']['input']>;
  name: Scalars['String']['input'];
  response: Scalars['String']['input'];
};

export type CreateChatRoomInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['String']['input'];
  traitGrants?: InputMaybe<Array<TraitGrantInput>>;
};

export type CreateDepartmentInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  modules?: InputMaybe<Array<Module>>;
  name: Scalars['String']['input'];
};

export type CreateDiscordEventInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  discordId?: InputMaybe<Scalars['String']['input']>;
  endsAt?: InputMaybe<Scalars['DateTime']['input']>;
  name: Scalars['String']['input'];
  place?: InputMaybe<Scalars['String']['input']>;
  startsAt?: InputMaybe<Scalars['DateTime']['input']>;
};

export type CreateEventInput = {
  capacity?: InputMaybe<Scalars['Int']['input']>;
  confirmByMail?: InputMaybe<Scalars['Boolean']['input']>;
  deadline?: InputMaybe<Scalars['DateTime']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  endsAt?: InputMaybe<Scalars['DateTime']['input']>;
  name: Scalars['String']['input'];
  notes?: InputMaybe<Scalars['String']['input']>;
  place?: InputMaybe<Scalars['String']['input']>;
  potluckOpen?: InputMaybe<Scalars['Boolean']['input']>;
  requiresTicket?: InputMaybe<Scalars['Boolean']['input']>;
  series?: InputMaybe<Scalars['ID']['input']>;
  startsAt?: InputMaybe<Scalars['DateTime']['input']>;
  timeZone?: InputMaybe<Scalars['String']['input']>;
  visibility?: InputMaybe<Visibility>;
};

export type CreateGangInput = {
  abbreviation?: InputMaybe<Scalars['String']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['String']['input'];
  url?: InputMaybe<Scalars['String']['input']>;
};

export type CreateInterviewRoomInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['String']['input'];
  place?: InputMaybe<Scalars['String']['input']>;
};

export type CreateLiveRaceInput = {
  match?: InputMaybe<Scalars['ID']['input']>;
  name: Scalars['String']['input'];
  profile?: InputMaybe<Scalars['ID']['input']>;
  qualifier?: InputMaybe<Scalars['ID']['input']>;
  roomUrl?: InputMaybe<Scalars['String']['input']>;
  scheduledAt?: InputMaybe<Scalars['DateTime']['input']>;
};

export type CreateMembershipTierInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['String']['input'];
};

export type CreateModuleRecordInput = {
  department?: InputMaybe<Scalars['ID']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  module: Module;
  name: Scalars['String']['input'];
};

export type CreateOrganizationInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['String']['input'];
  notes?: InputMaybe<Scalars['String']['input']>;
  owner?: InputMaybe<Scalars['ID']['input']>;
  timeZone?: InputMaybe<Scalars['String']['input']>;
  visibility?: InputMaybe<Visibility>;
};

export type CreatePositionInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['String']['input'];
  openings?: InputMaybe<Scalars['Int']['input']>;
  recruitment: Scalars['ID']['input'];
};

export type CreatePotluckItemInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['String']['input'];
};

export type CreateQualifierInput = {
  closesAt?: InputMaybe<Scalars['DateTime']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  maxAttempts?: InputMaybe<Scalars['Int']['input']>;
  name: Scalars['String']['input'];
  opensAt?: InputMaybe<Scalars['DateTime']['input']>;
  verifiedOnly?: InputMaybe<Scalars['Boolean']['input']>;
};

export type CreateQuestionnaireInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  maxAttempts?: InputMaybe<Scalars['Int']['input']>;
  name: Scalars['String']['input'];
  passScore?: InputMaybe<Scalars['Int']['input']>;
  questions?: InputMaybe<Array<QuestionInput>>;
};

export type CreateRaceRoomProfileInput = {
  autoStart?: InputMaybe<Scalars['Boolean']['input']>;
  chatDelaySeconds?: InputMaybe<Scalars['Int']['input']>;
  chatDuringRace?: InputMaybe<Scalars['Boolean']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  goal?: InputMaybe<Scalars['String']['input']>;
  invitational?: InputMaybe<Scalars['Boolean']['input']>;
  name: Scalars['String']['input'];
  startDelaySeconds?: InputMaybe<Scalars['Int']['input']>;
  streamingRequired?: InputMaybe<Scalars['Boolean']['input']>;
  timeLimitHours?: InputMaybe<Scalars['Int']['input']>;
};

export type CreateRecruitmentInput = {
  deadline?: InputMaybe<Scalars['DateTime']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  maxApplications?: InputMaybe<Scalars['Int']['input']>;
  name: Scalars['String']['input'];
};

export type CreateRoleInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['String']['input'];
  permissions: Array<Scalars['Permission']['input']>;
};

export type CreateSectionInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['String']['input'];
};

export type CreateSeriesInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['String']['input'];
};

export type CreateStageRoomInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['String']['input'];
  streamUrl?: InputMaybe<Scalars['String']['input']>;
  traitGrants?: InputMaybe<Array<TraitGrantInput>>;
};

export type CreateTaskInput = {
  action?: InputMaybe<Scalars['String']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  enabled?: InputMaybe<Scalars['Boolean']['input']>;
  name: Scalars['String']['input'];
  parameters?: InputMaybe<Scalars['JSON']['input']>;
  schedule?: InputMaybe<Scalars['String']['input']>;
  timeZone?: InputMaybe<Scalars['String']['input']>;
};

export type CreateTicketTierInput = {
  currency?: InputMaybe<Scalars['String']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  membershipTiers?: InputMaybe<Array<Scalars['ID']['input']>>;
  name: Scalars['String']['input'];
  price?: InputMaybe<Scalars['Int']['input']>;
  purchasableBy?: InputMaybe<TicketAudience>;
  quantity?: InputMaybe<Scalars['Int']['input']>;
  salesEnd?: InputMaybe<Scalars['DateTime']['input']>;
  salesStart?: InputMaybe<Scalars['DateTime']['input']>;
};

export type CreateTournamentInput = {
  capacity?: InputMaybe<Scalars['Int']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  endsAt?: InputMaybe<Scalars['DateTime']['input']>;
  name: Scalars['String']['input'];
  registrationOpen?: InputMaybe<Scalars['Boolean']['input']>;
  rulesUrl?: InputMaybe<Scalars['String']['input']>;
  startsAt?: InputMaybe<Scalars['DateTime']['input']>;
  verifiedOnly?: InputMaybe<Scalars['Boolean']['input']>;
};

export type CreateUserInput = {
  email?: InputMaybe<Scalars['String']['input']>;
  language?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['String']['input'];
};

export type CreateVenueInput = {
  address?: InputMaybe<Scalars['String']['input']>;
  capacity?: InputMaybe<Scalars['Int']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['String']['input'];
  url?: InputMaybe<Scalars['String']['input']>;
};

export type CreateWebhookInput = {
  on?: InputMaybe<Array<WebhookAction>>;
  selection?: InputMaybe<Scalars['String']['input']>;
  type: Scalars['String']['input'];
  url: Scalars['String']['input'];
};

export type CreateWorldInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['String']['input'];
};

export type CrewRole =
  | 'COMMENTATOR'
  | 'RESTREAMER'
  | 'TRACKER';

export type CrewSignupFilter = {
  qualifier?: InputMaybe<Scalars['ID']['input']>;
  role?: InputMaybe<Array<CrewRole>>;
  status?: InputMaybe<Array<ReviewStatus>>;
  user?: InputMaybe<Scalars['ID']['input']>;
};

export type CrewSignupOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC';

export type DateTimeWhere = {
  equals?: InputMaybe<Scalars['DateTime']['input']>;
  gt?: InputMaybe<Scalars['DateTime']['input']>;
  gte?: InputMaybe<Scalars['DateTime']['input']>;
  in?: InputMaybe<Array<Scalars['DateTime']['input']>>;
  isNull?: InputMaybe<Scalars['Boolean']['input']>;
  lt?: InputMaybe<Scalars['DateTime']['input']>;
  lte?: InputMaybe<Scalars['DateTime']['input']>;
};

export type DepartmentFilter = {
  module?: InputMaybe<Module>;
  name?: InputMaybe<Scalars['String']['input']>;
};

export type DepartmentOrder =
  | 'NAME_ASC'
  | 'NAME_DESC';

export type DirectMessageFilter = {
  before?: InputMaybe<Scalars['DateTime']['input']>;
  from?: InputMaybe<Scalars['DateTime']['input']>;
  recipient?: InputMaybe<Scalars['ID']['input']>;
  sender?: InputMaybe<Scalars['ID']['input']>;
  with?: InputMaybe<Scalars['ID']['input']>;
};

export type DirectMessageOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC';

export type DiscordEventFilter = {
  name?: InputMaybe<Scalars['String']['input']>;
  organization?: InputMaybe<Scalars['ID']['input']>;
  startsBefore?: InputMaybe<Scalars['DateTime']['input']>;
  startsFrom?: InputMaybe<Scalars['DateTime']['input']>;
};

export type DiscordEventOrder =
  | 'NAME_ASC'
  | 'NAME_DESC'
  | 'STARTS_AT_ASC'
  | 'STARTS_AT_DESC';

export type DiscordSyncRequestFilter = {
  organization?: InputMaybe<Scalars['ID']['input']>;
  status?: InputMaybe<Array<WorkStatus>>;
};

export type DiscordSyncRequestOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC';

export type DuplicateEventInput = {
  deadline?: InputMaybe<Scalars['DateTime']['input']>;
  endsAt?: InputMaybe<Scalars['DateTime']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  shiftDates?: InputMaybe<Scalars['Boolean']['input']>;
  startsAt?: InputMaybe<Scalars['DateTime']['input']>;
};

export type EligibilityReason =
  | 'ALREADY_HAS_TICKET'
  | 'DEADLINE_PASSED'
  | 'EVENT_ENDED'
  | 'EVENT_FULL'
  | 'EVENT_NOT_OPEN'
  | 'FEATURE_OFF'
  | 'MEMBERSHIP_INACTIVE'
  | 'NOT_PERMITTED'
  | 'NOT_SIGNED_IN'
  | 'QUESTIONNAIRE_PENDING'
  | 'QUESTIONNAIRE_REJECTED'
  | 'QUESTIONNAIRE_REQUIRED'
  | 'SALE_ENDED'
  | 'SALE_NOT_STARTED'
  | 'SOLD_OUT'
  | 'TICKET_REQUIRED';

export type EmailInvitationFilter = {
  email?: InputMaybe<Scalars['String']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
};

export type EmailInvitationOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC'
  | 'EXPIRES_AT_ASC'
  | 'EXPIRES_AT_DESC';

export type EntrantFilter = {
  name?: InputMaybe<Scalars['String']['input']>;
  tournament?: InputMaybe<Scalars['ID']['input']>;
  user?: InputMaybe<Scalars['ID']['input']>;
};

export type EntrantOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC'
  | 'SEED_ASC'
  | 'SEED_DESC';

export type EvaluationInput = {
  approved: Scalars['Boolean']['input'];
  notes?: InputMaybe<Scalars['String']['input']>;
  score?: InputMaybe<Scalars['Int']['input']>;
};

export type EventFilter = {
  endsFrom?: InputMaybe<Scalars['DateTime']['input']>;
  holding?: InputMaybe<Scalars['Permission']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  organization?: InputMaybe<Scalars['ID']['input']>;
  series?: InputMaybe<Scalars['ID']['input']>;
  startsBefore?: InputMaybe<Scalars['DateTime']['input']>;
  startsFrom?: InputMaybe<Scalars['DateTime']['input']>;
  status?: InputMaybe<Array<EventStatus>>;
  visibility?: InputMaybe<Array<Visibility>>;
};

export type EventGroupBy =
  | 'CAPACITY'
  | 'CONFIRM_BY_MAIL'
  | 'DESCRIPTION'
  | 'NAME'
  | 'NOTES'
  | 'ORGANIZATION'
  | 'PLACE'
  | 'POTLUCK_OPEN'
  | 'REQUIRES_TICKET'
  | 'SERIES'
  | 'STATUS'
  | 'TIME_ZONE'
  | 'VISIBILITY';

export type EventGuestFilter = {
  checkedIn?: InputMaybe<Scalars['Boolean']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  unpaid?: InputMaybe<Scalars['Boolean']['input']>;
};

export type EventOrder =
  | 'CAPACITY_ASC'
  | 'CAPACITY_DESC'
  | 'CONFIRM_BY_MAIL_ASC'
  | 'CONFIRM_BY_MAIL_DESC'
  | 'DEADLINE_ASC'
  | 'DEADLINE_DESC'
  | 'DESCRIPTION_ASC'
  | 'DESCRIPTION_DESC'
  | 'ENDS_AT_ASC'
  | 'ENDS_AT_DESC'
  | 'NAME_ASC'
  | 'NAME_DESC'
  | 'NOTES_ASC'
  | 'NOTES_DESC'
  | 'PLACE_ASC'
  | 'PLACE_DESC'
  | 'POTLUCK_OPEN_ASC'
  | 'POTLUCK_OPEN_DESC'
  | 'REQUIRES_TICKET_ASC'
  | 'REQUIRES_TICKET_DESC'
  | 'STARTS_AT_ASC'
  | 'STARTS_AT_DESC'
  | 'STATUS_ASC'
  | 'STATUS_DESC'
  | 'TIME_ZONE_ASC'
  | 'TIME_ZONE_DESC'
  | 'VISIBILITY_ASC'
  | 'VISIBILITY_DESC';

export type EventStatus =
  | 'CANCELLED'
  | 'CLOSED'
  | 'DRAFT'
  | 'OPEN';

export type EventStatusWhere = {
  equals?: InputMaybe<EventStatus>;
  in?: InputMaybe<Array<EventStatus>>;
  isNull?: InputMaybe<Scalars['Boolean']['input']>;
};

export type EventWhere = {
  AND?: InputMaybe<Array<EventWhere>>;
  NOT?: InputMaybe<EventWhere>;
  OR?: InputMaybe<Array<EventWhere>>;
  capacity?: InputMaybe<IntWhere>;
  confirmByMail?: InputMaybe<BooleanWhere>;
  deadline?: InputMaybe<DateTimeWhere>;
  description?: InputMaybe<StringWhere>;
  endsAt?: InputMaybe<DateTimeWhere>;
  id?: InputMaybe<IdWhere>;
  name?: InputMaybe<StringWhere>;
  notes?: InputMaybe<StringWhere>;
  organization?: InputMaybe<IdWhere>;
  place?: InputMaybe<StringWhere>;
  potluckOpen?: InputMaybe<BooleanWhere>;
  requiresTicket?: InputMaybe<BooleanWhere>;
  series?: InputMaybe<IdWhere>;
  startsAt?: InputMaybe<DateTimeWhere>;
  status?: InputMaybe<EventStatusWhere>;
  timeZone?: InputMaybe<StringWhere>;
  visibility?: InputMaybe<VisibilityWhere>;
};

export type Feature =
  | 'COMPETITIONS'
  | 'CONVENTIONS'
  | 'EVENTS'
  | 'RECRUITMENT'
  | 'WORLDS';

export type GangFilter = {
  holding?: InputMaybe<Scalars['Permission']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  organization?: InputMaybe<Scalars['ID']['input']>;
};

export type GangOrder =
  | 'NAME_ASC'
  | 'NAME_DESC';

export type GrantFilter = {
  ended?: InputMaybe<Scalars['Boolean']['input']>;
  endsBefore?: InputMaybe<Scalars['DateTime']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  organization?: InputMaybe<Scalars['ID']['input']>;
  role?: InputMaybe<Scalars['String']['input']>;
  roleOrGroup?: InputMaybe<Scalars['String']['input']>;
  scope?: InputMaybe<Scalars['ID']['input']>;
  scopeType?: InputMaybe<Array<ScopeType>>;
  user?: InputMaybe<Scalars['ID']['input']>;
};

export type GrantOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC'
  | 'ENDS_AT_ASC'
  | 'ENDS_AT_DESC'
  | 'NAME_ASC'
  | 'NAME_DESC'
  | 'ROLE_ASC'
  | 'ROLE_DESC';

export type IdWhere = {
  equals?: InputMaybe<Scalars['ID']['input']>;
  in?: InputMaybe<Array<Scalars['ID']['input']>>;
  isNull?: InputMaybe<Scalars['Boolean']['input']>;
};

export type IntWhere = {
  equals?: InputMaybe<Scalars['Int']['input']>;
  gt?: InputMaybe<Scalars['Int']['input']>;
  gte?: InputMaybe<Scalars['Int']['input']>;
  in?: InputMaybe<Array<Scalars['Int']['input']>>;
  isNull?: InputMaybe<Scalars['Boolean']['input']>;
  lt?: InputMaybe<Scalars['Int']['input']>;
  lte?: InputMaybe<Scalars['Int']['input']>;
};

export type InterviewFilter = {
  application?: InputMaybe<Scalars['ID']['input']>;
  position?: InputMaybe<Scalars['ID']['input']>;
  room?: InputMaybe<Scalars['ID']['input']>;
  startsBefore?: InputMaybe<Scalars['DateTime']['input']>;
  startsFrom?: InputMaybe<Scalars['DateTime']['input']>;
};

export type InterviewInput = {
  endsAt?: InputMaybe<Scalars['DateTime']['input']>;
  notes?: InputMaybe<Scalars['String']['input']>;
  room?: InputMaybe<Scalars['ID']['input']>;
  startsAt?: InputMaybe<Scalars['DateTime']['input']>;
};

export type InterviewOrder =
  | 'STARTS_AT_ASC'
  | 'STARTS_AT_DESC';

export type InterviewRoomFilter = {
  gang?: InputMaybe<Scalars['ID']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  organization?: InputMaybe<Scalars['ID']['input']>;
  section?: InputMaybe<Scalars['ID']['input']>;
};

export type InterviewRoomOrder =
  | 'NAME_ASC'
  | 'NAME_DESC';

export type InvitationFilter = {
  event?: InputMaybe<Scalars['ID']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  user?: InputMaybe<Scalars['ID']['input']>;
};

export type InvitationLinkInput = {
  expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
  maxUses?: InputMaybe<Scalars['Int']['input']>;
  tier?: InputMaybe<Scalars['ID']['input']>;
};

export type InvitationLinkOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC'
  | 'EXPIRES_AT_ASC'
  | 'EXPIRES_AT_DESC';

export type InvitationOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC'
  | 'NAME_ASC'
  | 'NAME_DESC';

export type InviteMemberInput = {
  tier?: InputMaybe<Scalars['ID']['input']>;
};

export type Level =
  | 'ADMIN'
  | 'MODERATOR'
  | 'SUPERADMIN'
  | 'USER';

export type LiveRaceFilter = {
  monitoring?: InputMaybe<Scalars['Boolean']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  organization?: InputMaybe<Scalars['ID']['input']>;
  scheduledBefore?: InputMaybe<Scalars['DateTime']['input']>;
  scheduledFrom?: InputMaybe<Scalars['DateTime']['input']>;
  status?: InputMaybe<Array<LiveRaceStatus>>;
};

export type LiveRaceOrder =
  | 'NAME_ASC'
  | 'NAME_DESC'
  | 'SCHEDULED_AT_ASC'
  | 'SCHEDULED_AT_DESC';

export type LiveRaceStatus =
  | 'CANCELLED'
  | 'FINISHED'
  | 'IN_PROGRESS'
  | 'SCHEDULED';

export type MailKind =
  | 'ANNOUNCEMENT'
  | 'ATTENDEES'
  | 'INVITATION'
  | 'SIGN_IN';

export type MailOptOutOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC';

export type MailProblem =
  | 'DEFERRED'
  | 'REFUSED'
  | 'UNREACHABLE'
  | 'UNREADABLE';

export type MailStatus =
  | 'FAILED'
  | 'QUEUED';

export type MatchFilter = {
  player?: InputMaybe<Scalars['ID']['input']>;
  scheduledBefore?: InputMaybe<Scalars['DateTime']['input']>;
  scheduledFrom?: InputMaybe<Scalars['DateTime']['input']>;
  status?: InputMaybe<Array<MatchStatus>>;
  tournament?: InputMaybe<Scalars['ID']['input']>;
};

export type MatchOrder =
  | 'NAME_ASC'
  | 'NAME_DESC'
  | 'SCHEDULED_AT_ASC'
  | 'SCHEDULED_AT_DESC';

export type MatchStatus =
  | 'CANCELLED'
  | 'FINISHED'
  | 'SCHEDULED';

export type MemberFilter = {
  name?: InputMaybe<Scalars['String']['input']>;
  status?: InputMaybe<Array<MemberStatus>>;
  tier?: InputMaybe<Scalars['ID']['input']>;
  user?: InputMaybe<Scalars['ID']['input']>;
};

export type MemberGroupBy =
  | 'DEVELOPER'
  | 'ORGANIZATION'
  | 'STATUS'
  | 'SUPERUSER'
  | 'TIER'
  | 'USER';

export type MemberOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC'
  | 'DEVELOPER_ASC'
  | 'DEVELOPER_DESC'
  | 'NAME_ASC'
  | 'NAME_DESC'
  | 'STATUS_ASC'
  | 'STATUS_DESC'
  | 'SUPERUSER_ASC'
  | 'SUPERUSER_DESC';

export type MemberStatus =
  | 'ACTIVE'
  | 'BANNED'
  | 'CANCELLED'
  | 'PAUSED';

export type MemberStatusWhere = {
  equals?: InputMaybe<MemberStatus>;
  in?: InputMaybe<Array<MemberStatus>>;
  isNull?: InputMaybe<Scalars['Boolean']['input']>;
};

export type MemberWhere = {
  AND?: InputMaybe<Array<MemberWhere>>;
  NOT?: InputMaybe<MemberWhere>;
  OR?: InputMaybe<Array<MemberWhere>>;
  createdAt?: InputMaybe<DateTimeWhere>;
  developer?: InputMaybe<BooleanWhere>;
  id?: InputMaybe<IdWhere>;
  organization?: InputMaybe<IdWhere>;
  status?: InputMaybe<MemberStatusWhere>;
  superuser?: InputMaybe<BooleanWhere>;
  tier?: InputMaybe<IdWhere>;
  user?: InputMaybe<IdWhere>;
};

export type MembershipInvitationFilter = {
  name?: InputMaybe<Scalars['String']['input']>;
  user?: InputMaybe<Scalars['ID']['input']>;
};

export type MembershipInvitationOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC'
  | 'NAME_ASC'
  | 'NAME_DESC';

export type MembershipRequestFilter = {
  name?: InputMaybe<Scalars['String']['input']>;
  user?: InputMaybe<Scalars['ID']['input']>;
};

export type MembershipRequestOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC'
  | 'NAME_ASC'
  | 'NAME_DESC';

export type MembershipTierFilter = {
  name?: InputMaybe<Scalars['String']['input']>;
};

export type MembershipTierOrder =
  | 'NAME_ASC'
  | 'NAME_DESC';

export type MessageFilter = {
  author?: InputMaybe<Scalars['ID']['input']>;
  before?: InputMaybe<Scalars['DateTime']['input']>;
  from?: InputMaybe<Scalars['DateTime']['input']>;
  text?: InputMaybe<Scalars['String']['input']>;
};

export type MessageOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC';

export type Module =
  | 'EVENT'
  | 'MY'
  | 'REGISTER'
  | 'SCHEDULE'
  | 'SHOP'
  | 'STAFF'
  | 'VENDORS';

export type ModuleLevel =
  | 'ADMIN'
  | 'NONE'
  | 'STAFF'
  | 'SUPERADMIN';

export type ModuleRecordFilter = {
  department?: InputMaybe<Scalars['ID']['input']>;
  module?: InputMaybe<Array<Module>>;
  name?: InputMaybe<Scalars['String']['input']>;
};

export type ModuleRecordOrder =
  | 'MODULE_ASC'
  | 'MODULE_DESC'
  | 'NAME_ASC'
  | 'NAME_DESC';

export type OrganizationFilter = {
  holding?: InputMaybe<Scalars['Permission']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  visibility?: InputMaybe<Array<Visibility>>;
};

export type OrganizationOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC'
  | 'NAME_ASC'
  | 'NAME_DESC';

export type OrganizationRequestFilter = {
  name?: InputMaybe<Scalars['String']['input']>;
  requester?: InputMaybe<Scalars['ID']['input']>;
  status?: InputMaybe<Array<ReviewStatus>>;
};

export type OrganizationRequestOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC'
  | 'NAME_ASC'
  | 'NAME_DESC';

export type OutgoingMailFilter = {
  kind?: InputMaybe<Array<MailKind>>;
  status?: InputMaybe<Array<MailStatus>>;
};

export type OutgoingMailOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC';

export type OwnCheckKind =
  | 'CHECK'
  | 'NO_OVERLAP'
  | 'ON_WRITE';

export type OwnFieldKind =
  | 'INVERSE'
  | 'LIST'
  | 'REFERENCE'
  | 'VALUE';

export type OwnFieldRole =
  | 'COMPUTED'
  | 'CREATOR'
  | 'PARENT';

export type PositionFilter = {
  gang?: InputMaybe<Scalars['ID']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  organization?: InputMaybe<Scalars['ID']['input']>;
  recruitment?: InputMaybe<Scalars['ID']['input']>;
  section?: InputMaybe<Scalars['ID']['input']>;
};

export type PositionOrder =
  | 'NAME_ASC'
  | 'NAME_DESC';

export type PotluckItemFilter = {
  claimed?: InputMaybe<Scalars['Boolean']['input']>;
  claimedBy?: InputMaybe<Scalars['ID']['input']>;
  event?: InputMaybe<Scalars['ID']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
};

export type PotluckItemOrder =
  | 'NAME_ASC'
  | 'NAME_DESC';

export type PreviewEffectKind =
  | 'GRANT'
  | 'INVITATION'
  | 'INVITER'
  | 'MEMBERSHIP'
  | 'REQUEST'
  | 'SEAT'
  | 'STAFF'
  | 'TRAIT_GRANT';

export type QualifierFilter = {
  closesFrom?: InputMaybe<Scalars['DateTime']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  organization?: InputMaybe<Scalars['ID']['input']>;
};

export type QualifierOrder =
  | 'CLOSES_AT_ASC'
  | 'CLOSES_AT_DESC'
  | 'NAME_ASC'
  | 'NAME_DESC'
  | 'OPENS_AT_ASC'
  | 'OPENS_AT_DESC';

export type QuestionInput = {
  id?: InputMaybe<Scalars['ID']['input']>;
  kind?: InputMaybe<QuestionKind>;
  options?: InputMaybe<Array<QuestionOptionInput>>;
  required?: InputMaybe<Scalars['Boolean']['input']>;
  text?: InputMaybe<Scalars['String']['input']>;
};

export type QuestionKind =
  | 'FREE_TEXT'
  | 'MULTIPLE_CHOICE'
  | 'SINGLE_CHOICE';

export type QuestionOptionInput = {
  correct?: InputMaybe<Scalars['Boolean']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  text?: InputMaybe<Scalars['String']['input']>;
};

export type QuestionnaireFilter = {
  name?: InputMaybe<Scalars['String']['input']>;
};

export type QuestionnaireOrder =
  | 'NAME_ASC'
  | 'NAME_DESC';

export type RaceFilter = {
  qualifier?: InputMaybe<Scalars['ID']['input']>;
  runner?: InputMaybe<Scalars['ID']['input']>;
  status?: InputMaybe<Array<ReviewStatus>>;
};

export type RaceInput = {
  comment?: InputMaybe<Scalars['String']['input']>;
  timeMs?: InputMaybe<Scalars['Int']['input']>;
  vodUrl?: InputMaybe<Scalars['String']['input']>;
};

export type RaceOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC'
  | 'TIME_MS_ASC'
  | 'TIME_MS_DESC';

export type RaceRoomProfileFilter = {
  name?: InputMaybe<Scalars['String']['input']>;
  organization?: InputMaybe<Scalars['ID']['input']>;
};

export type RaceRoomProfileOrder =
  | 'NAME_ASC'
  | 'NAME_DESC';

export type RaceTimeAccountFilter = {
  createdBefore?: InputMaybe<Scalars['DateTime']['input']>;
  createdFrom?: InputMaybe<Scalars['DateTime']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  raceTimeId?: InputMaybe<Scalars['String']['input']>;
};

export type RaceTimeAccountOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC'
  | 'NAME_ASC'
  | 'NAME_DESC';

export type RacerVerificationFilter = {
  name?: InputMaybe<Scalars['String']['input']>;
  organization?: InputMaybe<Scalars['ID']['input']>;
  user?: InputMaybe<Scalars['ID']['input']>;
};

export type RacerVerificationOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC';

export type ReasonKind =
  | 'DIRECT_PERMISSION'
  | 'GRANT'
  | 'MEMBER_FLAG'
  | 'OVERRIDE'
  | 'STAFF_MAP'
  | 'TIE'
  | 'TRAIT_GRANT';

export type RecruitmentFilter = {
  name?: InputMaybe<Scalars['String']['input']>;
  organization?: InputMaybe<Scalars['ID']['input']>;
  published?: InputMaybe<Scalars['Boolean']['input']>;
};

export type RecruitmentOrder =
  | 'DEADLINE_ASC'
  | 'DEADLINE_DESC'
  | 'NAME_ASC'
  | 'NAME_DESC';

export type RequestOrganizationInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  message?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['String']['input'];
  visibility?: InputMaybe<Visibility>;
};

export type ReviewStatus =
  | 'APPROVED'
  | 'PENDING'
  | 'REJECTED';

export type RoleFilter = {
  name?: InputMaybe<Scalars['String']['input']>;
};

export type RoleOrder =
  | 'NAME_ASC'
  | 'NAME_DESC';

export type RoomConfigurationInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  joinUrl?: InputMaybe<Scalars['String']['input']>;
  kind: RoomKind;
  moderatorUrl?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['String']['input'];
  recordings?: InputMaybe<Array<Scalars['String']['input']>>;
  streamUrl?: InputMaybe<Scalars['String']['input']>;
  traitGrants: Array<TraitGrantInput>;
};

export type RoomFilter = {
  kind?: InputMaybe<Array<RoomKind>>;
  name?: InputMaybe<Scalars['String']['input']>;
  organization?: InputMaybe<Scalars['ID']['input']>;
  world?: InputMaybe<Scalars['ID']['input']>;
};

export type RoomKind =
  | 'BBB'
  | 'CHAT'
  | 'STAGE';

export type RoomMemberFilter = {
  name?: InputMaybe<Scalars['String']['input']>;
  user?: InputMaybe<Scalars['ID']['input']>;
};

export type RoomMemberOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC';

export type RoomOrder =
  | 'KIND_ASC'
  | 'KIND_DESC'
  | 'NAME_ASC'
  | 'NAME_DESC';

export type RosterChoices = {
  columns?: InputMaybe<RosterColumnChoices>;
  sheet?: InputMaybe<Scalars['String']['input']>;
  skipBadRows?: InputMaybe<Scalars['Boolean']['input']>;
  statuses?: InputMaybe<Array<RosterStatusMeaning>>;
  tiers?: InputMaybe<Array<RosterTierMeaning>>;
};

export type RosterColumnChoices = {
  email?: InputMaybe<Scalars['String']['input']>;
  firstName?: InputMaybe<Scalars['String']['input']>;
  lastName?: InputMaybe<Scalars['String']['input']>;
  middleName?: InputMaybe<Scalars['String']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  status?: InputMaybe<Scalars['String']['input']>;
  tier?: InputMaybe<Scalars['String']['input']>;
};

export type RosterField =
  | 'EMAIL'
  | 'FIRST_NAME'
  | 'LAST_NAME'
  | 'MIDDLE_NAME'
  | 'NAME'
  | 'STATUS'
  | 'TIER';

export type RosterOutcome =
  | 'ALREADY_INVITED'
  | 'INVALID'
  | 'INVITE'
  | 'LEFT'
  | 'NO_ADDRESS'
  | 'REPEATED';

export type RosterStatusMeaning = {
  status?: InputMaybe<MemberStatus>;
  word: Scalars['String']['input'];
};

export type RosterTierMeaning = {
  tier?: InputMaybe<Scalars['ID']['input']>;
  word: Scalars['String']['input'];
};

export type RsvpFilter = {
  event?: InputMaybe<Scalars['ID']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  status?: InputMaybe<Array<RsvpStatus>>;
  user?: InputMaybe<Scalars['ID']['input']>;
};

export type RsvpGroupBy =
  | 'EVENT'
  | 'STATUS'
  | 'USER';

export type RsvpOrder =
  | 'CHECKED_IN_AT_ASC'
  | 'CHECKED_IN_AT_DESC'
  | 'NAME_ASC'
  | 'NAME_DESC'
  | 'STATUS_ASC'
  | 'STATUS_DESC';

export type RsvpStatus =
  | 'MAYBE'
  | 'NO'
  | 'YES';

export type RsvpStatusWhere = {
  equals?: InputMaybe<RsvpStatus>;
  in?: InputMaybe<Array<RsvpStatus>>;
  isNull?: InputMaybe<Scalars['Boolean']['input']>;
};

export type RsvpWhere = {
  AND?: InputMaybe<Array<RsvpWhere>>;
  NOT?: InputMaybe<RsvpWhere>;
  OR?: InputMaybe<Array<RsvpWhere>>;
  checkedInAt?: InputMaybe<DateTimeWhere>;
  event?: InputMaybe<IdWhere>;
  id?: InputMaybe<IdWhere>;
  status?: InputMaybe<RsvpStatusWhere>;
  user?: InputMaybe<IdWhere>;
};

export type ScheduleMatchInput = {
  name: Scalars['String']['input'];
  players?: InputMaybe<Array<Scalars['ID']['input']>>;
  scheduledAt?: InputMaybe<Scalars['DateTime']['input']>;
  streamUrl?: InputMaybe<Scalars['String']['input']>;
};

export type ScopeType =
  | 'EVENT'
  | 'GANG'
  | 'ORGANIZATION'
  | 'ROOM'
  | 'SECTION'
  | 'WORLD';

export type SeatFilter = {
  name?: InputMaybe<Scalars['String']['input']>;
  type?: InputMaybe<Array<SeatType>>;
  user?: InputMaybe<Scalars['ID']['input']>;
};

export type SeatOrder =
  | 'NAME_ASC'
  | 'NAME_DESC'
  | 'TYPE_ASC'
  | 'TYPE_DESC';

export type SeatType =
  | 'DEPUTY'
  | 'LEADERSHIP'
  | 'STAFF'
  | 'VOLUNTEER';

export type SectionFilter = {
  gang?: InputMaybe<Scalars['ID']['input']>;
  holding?: InputMaybe<Scalars['Permission']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  organization?: InputMaybe<Scalars['ID']['input']>;
};

export type SectionOrder =
  | 'NAME_ASC'
  | 'NAME_DESC';

export type SeriesFilter = {
  name?: InputMaybe<Scalars['String']['input']>;
};

export type SeriesOrder =
  | 'NAME_ASC'
  | 'NAME_DESC';

export type SignInSessionOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC';

export type StaffFilter = {
  ended?: InputMaybe<Scalars['Boolean']['input']>;
  endsBefore?: InputMaybe<Scalars['DateTime']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  user?: InputMaybe<Scalars['ID']['input']>;
};

export type StaffOrder =
  | 'ENDS_AT_ASC'
  | 'ENDS_AT_DESC'
  | 'NAME_ASC'
  | 'NAME_DESC';

export type StringWhere = {
  contains?: InputMaybe<Scalars['String']['input']>;
  equals?: InputMaybe<Scalars['String']['input']>;
  in?: InputMaybe<Array<Scalars['String']['input']>>;
  isNull?: InputMaybe<Scalars['Boolean']['input']>;
  startsWith?: InputMaybe<Scalars['String']['input']>;
};

export type SubmissionFilter = {
  name?: InputMaybe<Scalars['String']['input']>;
  questionnaire?: InputMaybe<Scalars['ID']['input']>;
  status?: InputMaybe<Array<SubmissionStatus>>;
  user?: InputMaybe<Scalars['ID']['input']>;
};

export type SubmissionOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC'
  | 'STATUS_ASC'
  | 'STATUS_DESC';

export type SubmissionStatus =
  | 'APPROVED'
  | 'PENDING'
  | 'REJECTED';

export type SuggestedChangeKind =
  | 'ACTIVATE_USER'
  | 'ATTEND'
  | 'GIVE_DIRECT_PERMISSION'
  | 'GIVE_SEAT'
  | 'GRANT_ROLE'
  | 'INVITE'
  | 'LIFT_BAN'
  | 'MEET_CONDITION'
  | 'OPEN_EVENT'
  | 'OPEN_POTLUCK'
  | 'PUBLISH_RECRUITMENT'
  | 'RENEW_TERM'
  | 'SET_EVENT_VISIBILITY'
  | 'SET_LEVEL'
  | 'SET_MEMBER_STATUS'
  | 'SET_ORGANIZATION_VISIBILITY'
  | 'SET_STAFF'
  | 'SET_WORLD_STATUS'
  | 'SIGN_IN'
  | 'TRANSFER_OWNERSHIP'
  | 'USE_ANOTHER_TOKEN';

export type TaskFilter = {
  action?: InputMaybe<Scalars['String']['input']>;
  enabled?: InputMaybe<Scalars['Boolean']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  organization?: InputMaybe<Scalars['ID']['input']>;
};

export type TaskOrder =
  | 'NAME_ASC'
  | 'NAME_DESC'
  | 'REPORTED_AT_ASC'
  | 'REPORTED_AT_DESC';

export type TicketAudience =
  | 'INVITED'
  | 'INVITED_AND_MEMBERS'
  | 'MEMBERS'
  | 'PUBLIC';

export type TicketFilter = {
  event?: InputMaybe<Scalars['ID']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  status?: InputMaybe<Array<TicketStatus>>;
  tier?: InputMaybe<Scalars['ID']['input']>;
  user?: InputMaybe<Scalars['ID']['input']>;
};

export type TicketGroupBy =
  | 'CODE'
  | 'CURRENCY'
  | 'EVENT'
  | 'PRICE'
  | 'STATUS'
  | 'TIER'
  | 'USER';

export type TicketOrder =
  | 'CHECKED_IN_AT_ASC'
  | 'CHECKED_IN_AT_DESC'
  | 'CODE_ASC'
  | 'CODE_DESC'
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC'
  | 'CURRENCY_ASC'
  | 'CURRENCY_DESC'
  | 'NAME_ASC'
  | 'NAME_DESC'
  | 'PAID_AT_ASC'
  | 'PAID_AT_DESC'
  | 'PRICE_ASC'
  | 'PRICE_DESC'
  | 'STATUS_ASC'
  | 'STATUS_DESC';

export type TicketStatus =
  | 'ACTIVE'
  | 'CANCELLED'
  | 'CHECKED_IN'
  | 'PENDING';

export type TicketStatusWhere = {
  equals?: InputMaybe<TicketStatus>;
  in?: InputMaybe<Array<TicketStatus>>;
  isNull?: InputMaybe<Scalars['Boolean']['input']>;
};

export type TicketTierFilter = {
  name?: InputMaybe<Scalars['String']['input']>;
  purchasableBy?: InputMaybe<Array<TicketAudience>>;
};

export type TicketTierOrder =
  | 'NAME_ASC'
  | 'NAME_DESC'
  | 'PRICE_ASC'
  | 'PRICE_DESC';

export type TicketWhere = {
  AND?: InputMaybe<Array<TicketWhere>>;
  NOT?: InputMaybe<TicketWhere>;
  OR?: InputMaybe<Array<TicketWhere>>;
  checkedInAt?: InputMaybe<DateTimeWhere>;
  code?: InputMaybe<StringWhere>;
  createdAt?: InputMaybe<DateTimeWhere>;
  currency?: InputMaybe<StringWhere>;
  event?: InputMaybe<IdWhere>;
  id?: InputMaybe<IdWhere>;
  paidAt?: InputMaybe<DateTimeWhere>;
  price?: InputMaybe<IntWhere>;
  status?: InputMaybe<TicketStatusWhere>;
  tier?: InputMaybe<IdWhere>;
  user?: InputMaybe<IdWhere>;
};

export type TournamentFilter = {
  name?: InputMaybe<Scalars['String']['input']>;
  organization?: InputMaybe<Scalars['ID']['input']>;
  registrationOpen?: InputMaybe<Scalars['Boolean']['input']>;
  startsBefore?: InputMaybe<Scalars['DateTime']['input']>;
  startsFrom?: InputMaybe<Scalars['DateTime']['input']>;
};

export type TournamentOrder =
  | 'NAME_ASC'
  | 'NAME_DESC'
  | 'STARTS_AT_ASC'
  | 'STARTS_AT_DESC';

export type TraitGrantInput = {
  role: Scalars['String']['input'];
  traits: Array<Array<Scalars['String']['input']>>;
};

export type UpdateBotInput = {
  category?: InputMaybe<Scalars['String']['input']>;
  clientId?: InputMaybe<Scalars['String']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  enabled?: InputMaybe<Scalars['Boolean']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
};

export type UpdateCaseDocumentInput = {
  category?: InputMaybe<Scalars['String']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  text?: InputMaybe<Scalars['String']['input']>;
  url?: InputMaybe<Scalars['String']['input']>;
};

export type UpdateChatCommandInput = {
  cooldownSeconds?: InputMaybe<Scalars['Int']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  enabled?: InputMaybe<Scalars['Boolean']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  response?: InputMaybe<Scalars['String']['input']>;
};

export type UpdateDepartmentInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
};

export type UpdateDiscordEventInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  discordId?: InputMaybe<Scalars['String']['input']>;
  endsAt?: InputMaybe<Scalars['DateTime']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  place?: InputMaybe<Scalars['String']['input']>;
  startsAt?: InputMaybe<Scalars['DateTime']['input']>;
};

export type UpdateEntrantInput = {
  seed?: InputMaybe<Scalars['Int']['input']>;
};

export type UpdateEventInput = {
  capacity?: InputMaybe<Scalars['Int']['input']>;
  confirmByMail?: InputMaybe<Scalars['Boolean']['input']>;
  deadline?: InputMaybe<Scalars['DateTime']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  endsAt?: InputMaybe<Scalars['DateTime']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  notes?: InputMaybe<Scalars['String']['input']>;
  place?: InputMaybe<Scalars['String']['input']>;
  potluckOpen?: InputMaybe<Scalars['Boolean']['input']>;
  requiresTicket?: InputMaybe<Scalars['Boolean']['input']>;
  series?: InputMaybe<Scalars['ID']['input']>;
  startsAt?: InputMaybe<Scalars['DateTime']['input']>;
  timeZone?: InputMaybe<Scalars['String']['input']>;
  visibility?: InputMaybe<Visibility>;
};

export type UpdateGangInput = {
  abbreviation?: InputMaybe<Scalars['String']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  url?: InputMaybe<Scalars['String']['input']>;
};

export type UpdateInterviewRoomInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  place?: InputMaybe<Scalars['String']['input']>;
};

export type UpdateLiveRaceInput = {
  match?: InputMaybe<Scalars['ID']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  profile?: InputMaybe<Scalars['ID']['input']>;
  qualifier?: InputMaybe<Scalars['ID']['input']>;
  roomUrl?: InputMaybe<Scalars['String']['input']>;
  scheduledAt?: InputMaybe<Scalars['DateTime']['input']>;
  status?: InputMaybe<LiveRaceStatus>;
};

export type UpdateMatchInput = {
  name?: InputMaybe<Scalars['String']['input']>;
  players?: InputMaybe<Array<Scalars['ID']['input']>>;
  scheduledAt?: InputMaybe<Scalars['DateTime']['input']>;
  streamUrl?: InputMaybe<Scalars['String']['input']>;
};

export type UpdateMembershipTierInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
};

export type UpdateModuleRecordInput = {
  department?: InputMaybe<Scalars['ID']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
};

export type UpdateOrganizationInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  notes?: InputMaybe<Scalars['String']['input']>;
  timeZone?: InputMaybe<Scalars['String']['input']>;
  visibility?: InputMaybe<Visibility>;
};

export type UpdatePositionInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  openings?: InputMaybe<Scalars['Int']['input']>;
  recruitment?: InputMaybe<Scalars['ID']['input']>;
};

export type UpdatePotluckItemInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
};

export type UpdateQualifierInput = {
  closesAt?: InputMaybe<Scalars['DateTime']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  maxAttempts?: InputMaybe<Scalars['Int']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  opensAt?: InputMaybe<Scalars['DateTime']['input']>;
  verifiedOnly?: InputMaybe<Scalars['Boolean']['input']>;
};

export type UpdateQuestionnaireInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  maxAttempts?: InputMaybe<Scalars['Int']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  passScore?: InputMaybe<Scalars['Int']['input']>;
  questions?: InputMaybe<Array<QuestionInput>>;
};

export type UpdateRaceRoomProfileInput = {
  autoStart?: InputMaybe<Scalars['Boolean']['input']>;
  chatDelaySeconds?: InputMaybe<Scalars['Int']['input']>;
  chatDuringRace?: InputMaybe<Scalars['Boolean']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  goal?: InputMaybe<Scalars['String']['input']>;
  invitational?: InputMaybe<Scalars['Boolean']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  startDelaySeconds?: InputMaybe<Scalars['Int']['input']>;
  streamingRequired?: InputMaybe<Scalars['Boolean']['input']>;
  timeLimitHours?: InputMaybe<Scalars['Int']['input']>;
};

export type UpdateRecruitmentInput = {
  deadline?: InputMaybe<Scalars['DateTime']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  maxApplications?: InputMaybe<Scalars['Int']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  published?: InputMaybe<Scalars['Boolean']['input']>;
};

export type UpdateRoleInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  permissions?: InputMaybe<Array<Scalars['Permission']['input']>>;
};

export type UpdateRoomInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  joinUrl?: InputMaybe<Scalars['String']['input']>;
  moderatorUrl?: InputMaybe<Scalars['String']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  recordings?: InputMaybe<Array<Scalars['String']['input']>>;
  streamUrl?: InputMaybe<Scalars['String']['input']>;
};

export type UpdateSectionInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
};

export type UpdateSeriesInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
};

export type UpdateTaskInput = {
  action?: InputMaybe<Scalars['String']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  enabled?: InputMaybe<Scalars['Boolean']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  parameters?: InputMaybe<Scalars['JSON']['input']>;
  schedule?: InputMaybe<Scalars['String']['input']>;
  timeZone?: InputMaybe<Scalars['String']['input']>;
};

export type UpdateTicketTierInput = {
  currency?: InputMaybe<Scalars['String']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  membershipTiers?: InputMaybe<Array<Scalars['ID']['input']>>;
  name?: InputMaybe<Scalars['String']['input']>;
  price?: InputMaybe<Scalars['Int']['input']>;
  purchasableBy?: InputMaybe<TicketAudience>;
  quantity?: InputMaybe<Scalars['Int']['input']>;
  salesEnd?: InputMaybe<Scalars['DateTime']['input']>;
  salesStart?: InputMaybe<Scalars['DateTime']['input']>;
};

export type UpdateTournamentInput = {
  capacity?: InputMaybe<Scalars['Int']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  endsAt?: InputMaybe<Scalars['DateTime']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  registrationOpen?: InputMaybe<Scalars['Boolean']['input']>;
  rulesUrl?: InputMaybe<Scalars['String']['input']>;
  startsAt?: InputMaybe<Scalars['DateTime']['input']>;
  verifiedOnly?: InputMaybe<Scalars['Boolean']['input']>;
};

export type UpdateUserInput = {
  language?: InputMaybe<Scalars['String']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  rateLimit?: InputMaybe<Scalars['Int']['input']>;
};

export type UpdateVenueInput = {
  address?: InputMaybe<Scalars['String']['input']>;
  capacity?: InputMaybe<Scalars['Int']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  url?: InputMaybe<Scalars['String']['input']>;
};

export type UpdateViewerInput = {
  language?: InputMaybe<Scalars['String']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
};

export type UpdateWebhookInput = {
  on?: InputMaybe<Array<WebhookAction>>;
  selection?: InputMaybe<Scalars['String']['input']>;
  type?: InputMaybe<Scalars['String']['input']>;
  url?: InputMaybe<Scalars['String']['input']>;
};

export type UpdateWorldInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
};

export type UserFilter = {
  active?: InputMaybe<Scalars['Boolean']['input']>;
  createdBefore?: InputMaybe<Scalars['DateTime']['input']>;
  createdFrom?: InputMaybe<Scalars['DateTime']['input']>;
  level?: InputMaybe<Array<Level>>;
  name?: InputMaybe<Scalars['String']['input']>;
};

export type UserOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC'
  | 'NAME_ASC'
  | 'NAME_DESC';

export type VenueFilter = {
  address?: InputMaybe<Scalars['String']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
};

export type VenueOrder =
  | 'CAPACITY_ASC'
  | 'CAPACITY_DESC'
  | 'NAME_ASC'
  | 'NAME_DESC';

export type Verdict =
  | 'APPROVED'
  | 'REJECTED';

export type Visibility =
  | 'MEMBERS_ONLY'
  | 'PRIVATE'
  | 'PUBLIC'
  | 'STAFF_ONLY';

export type VisibilityWhere = {
  equals?: InputMaybe<Visibility>;
  in?: InputMaybe<Array<Visibility>>;
  isNull?: InputMaybe<Scalars['Boolean']['input']>;
};

export type WebhookAction =
  | 'CREATED'
  | 'DELETED'
  | 'UPDATED';

export type WebhookDeliveryFilter = {
  status?: InputMaybe<Array<WebhookDeliveryStatus>>;
};

export type WebhookDeliveryOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC';

export type WebhookDeliveryStatus =
  | 'DELIVERED'
  | 'FAILED'
  | 'QUEUED';

export type WebhookFilter = {
  author?: InputMaybe<Scalars['ID']['input']>;
};

export type WebhookOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC';

export type WebhookPause =
  | 'AUTHOR_LACKS_PERMISSION'
  | 'BY_MANAGER'
  | 'GONE'
  | 'INVALID_SELECTION'
  | 'RESTORED'
  | 'TOKEN_ENDED'
  | 'UNREADABLE_SECRET';

export type WebhookProblem =
  | 'ADDRESS_NOT_ALLOWED'
  | 'PAUSED'
  | 'REFUSED'
  | 'SELECTION_FAILED'
  | 'TIMED_OUT'
  | 'TOO_LARGE'
  | 'UNREACHABLE'
  | 'WITHDRAWN';

export type WorkOutcome =
  | 'DONE'
  | 'FAILED';

export type WorkStatus =
  | 'DONE'
  | 'FAILED'
  | 'PENDING';

export type WorldAnnouncementFilter = {
  before?: InputMaybe<Scalars['DateTime']['input']>;
  from?: InputMaybe<Scalars['DateTime']['input']>;
  room?: InputMaybe<Scalars['ID']['input']>;
};

export type WorldAnnouncementOrder =
  | 'CREATED_AT_ASC'
  | 'CREATED_AT_DESC';

export type WorldConfigurationInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['String']['input'];
  roles: Array<WorldRoleInput>;
  rooms: Array<RoomConfigurationInput>;
  traitGrants: Array<TraitGrantInput>;
};

export type WorldFilter = {
  name?: InputMaybe<Scalars['String']['input']>;
  organization?: InputMaybe<Scalars['ID']['input']>;
};

export type WorldOrder =
  | 'NAME_ASC'
  | 'NAME_DESC';

export type WorldPersonFilter = {
  name?: InputMaybe<Scalars['String']['input']>;
  status?: InputMaybe<Array<WorldUserStatus>>;
};

export type WorldRoleFilter = {
  name?: InputMaybe<Scalars['String']['input']>;
};

export type WorldRoleInput = {
  name: Scalars['String']['input'];
  permissions: Array<Scalars['String']['input']>;
};

export type WorldRoleOrder =
  | 'NAME_ASC'
  | 'NAME_DESC';

export type WorldUserStatus =
  | 'BANNED'
  | 'NORMAL'
  | 'SILENCED';

export type ExplainQueryVariables = Exact<{
  permission: Scalars['Permission']['input'];
  on: Scalars['ID']['input'];
  as?: InputMaybe<Scalars['ID']['input']>;
}>;


export type ExplainQuery = { explain: { allowed: boolean, summary: string, nearMisses: Array<string>, steps: Array<{ number: number, text: string, mattered: boolean }>, reasons: Array<{ text: string }>, remedies: Array<{ summary: string, changes: Array<{ kind: SuggestedChangeKind, role: string | null, on: string | null, value: string | null }> }> } | null };

export type MatrixQueryVariables = Exact<{
  on: Scalars['ID']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type MatrixQuery = { accessMatrix: { permissions: Array<Permission>, omitsPlatformRights: boolean, omitsGuardedPeople: boolean, people: { totalCount: number, nodes: Array<{ permissions: Array<Permission>, user: { id: string, name: string } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } | null };

export type WhoCanQueryVariables = Exact<{
  permission: Scalars['Permission']['input'];
  on: Scalars['ID']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type WhoCanQuery = { whoCan: { everyone: boolean, signedIn: boolean, omitsPlatformRights: boolean, omitsGuardedPeople: boolean, traits: Array<{ summary: string }>, users: { totalCount: number, nodes: Array<{ summary: string, user: { id: string, name: string } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } | null };

export type GrantLineFragment = { id: string, role: string, counted: boolean, scopeType: ScopeType, startsAt: string | null, endsAt: string | null, user: { id: string, name: string }, scope:
    | { id: string, permissions: Array<Permission> }
    | { id: string, permissions: Array<Permission> }
    | { id: string, permissions: Array<Permission> }
    | { id: string, permissions: Array<Permission> }
    | { name: string, startsAt: string | null, effectiveTimeZone: string | null, id: string, permissions: Array<Permission> }
    | { name: string, id: string, permissions: Array<Permission> }
   | null };

export type GrantsQueryVariables = Exact<{
  filter?: InputMaybe<GrantFilter>;
  order?: InputMaybe<GrantOrder>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type GrantsQuery = { grants: { totalCount: number, nodes: Array<{ id: string, role: string, counted: boolean, scopeType: ScopeType, startsAt: string | null, endsAt: string | null, user: { id: string, name: string }, scope:
        | { id: string, permissions: Array<Permission> }
        | { id: string, permissions: Array<Permission> }
        | { id: string, permissions: Array<Permission> }
        | { id: string, permissions: Array<Permission> }
        | { name: string, startsAt: string | null, effectiveTimeZone: string | null, id: string, permissions: Array<Permission> }
        | { name: string, id: string, permissions: Array<Permission> }
       | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null };

export type PreviewGrantRoleQueryVariables = Exact<{
  user: Scalars['ID']['input'];
  role: Scalars['String']['input'];
  on: Scalars['ID']['input'];
  startsAt?: InputMaybe<Scalars['DateTime']['input']>;
  endsAt?: InputMaybe<Scalars['DateTime']['input']>;
}>;


export type PreviewGrantRoleQuery = { preview: { complete: boolean, omitsGuardedPeople: boolean, notes: Array<string>, effects: Array<{ kind: PreviewEffectKind, role: string | null, before: unknown | null, after: unknown | null, user: { id: string, name: string } | null, on: { name: string } | null }>, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }>, later: { at: string, complete: boolean, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }> } | null } | null };

export type GrantRoleMutationVariables = Exact<{
  user: Scalars['ID']['input'];
  role: Scalars['String']['input'];
  on: Scalars['ID']['input'];
  startsAt?: InputMaybe<Scalars['DateTime']['input']>;
  endsAt?: InputMaybe<Scalars['DateTime']['input']>;
}>;


export type GrantRoleMutation = { grantRole: Array<{ id: string }> | null };

export type PreviewGrantDoorDutyQueryVariables = Exact<{
  user: Scalars['ID']['input'];
  on: Scalars['ID']['input'];
  startsAt?: InputMaybe<Scalars['DateTime']['input']>;
  endsAt?: InputMaybe<Scalars['DateTime']['input']>;
}>;


export type PreviewGrantDoorDutyQuery = { preview: { complete: boolean, omitsGuardedPeople: boolean, notes: Array<string>, effects: Array<{ kind: PreviewEffectKind, role: string | null, before: unknown | null, after: unknown | null, user: { id: string, name: string } | null, on: { name: string } | null }>, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }>, later: { at: string, complete: boolean, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }> } | null } | null };

export type GrantDoorDutyMutationVariables = Exact<{
  user: Scalars['ID']['input'];
  on: Scalars['ID']['input'];
  startsAt?: InputMaybe<Scalars['DateTime']['input']>;
  endsAt?: InputMaybe<Scalars['DateTime']['input']>;
}>;


export type GrantDoorDutyMutation = { grantDoorDuty: Array<{ id: string }> | null };

export type HeldTermsQueryVariables = Exact<{
  filter?: InputMaybe<GrantFilter>;
}>;


export type HeldTermsQuery = { grants: { nodes: Array<{ role: string, startsAt: string | null, endsAt: string | null }> } | null };

export type PreviewRevokeRoleQueryVariables = Exact<{
  user: Scalars['ID']['input'];
  role: Scalars['String']['input'];
  on: Scalars['ID']['input'];
}>;


export type PreviewRevokeRoleQuery = { preview: { complete: boolean, omitsGuardedPeople: boolean, notes: Array<string>, effects: Array<{ kind: PreviewEffectKind, role: string | null, before: unknown | null, after: unknown | null, user: { id: string, name: string } | null, on: { name: string } | null }>, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }>, later: { at: string, complete: boolean, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }> } | null } | null };

export type RevokeRoleMutationVariables = Exact<{
  user: Scalars['ID']['input'];
  role: Scalars['String']['input'];
  on: Scalars['ID']['input'];
}>;


export type RevokeRoleMutation = { revokeRole: boolean | null };

export type OwnRoleFragment = { id: string, name: string, description: string | null, permissions: Array<Permission> };

export type RolesQueryVariables = Exact<{
  id: Scalars['ID']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type RolesQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { roles: { totalCount: number, nodes: Array<{ id: string, name: string, description: string | null, permissions: Array<Permission> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } }
      & { __typename: 'Organization' }
    )
   | null };

export type CreateRoleMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
  input: CreateRoleInput;
}>;


export type CreateRoleMutation = { createRole: { id: string } | null };

export type PreviewUpdateRoleQueryVariables = Exact<{
  id: Scalars['ID']['input'];
  input: UpdateRoleInput;
}>;


export type PreviewUpdateRoleQuery = { preview: { complete: boolean, omitsGuardedPeople: boolean, notes: Array<string>, effects: Array<{ kind: PreviewEffectKind, role: string | null, before: unknown | null, after: unknown | null, user: { id: string, name: string } | null, on: { name: string } | null }>, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }>, later: { at: string, complete: boolean, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }> } | null } | null };

export type UpdateRoleMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  input: UpdateRoleInput;
}>;


export type UpdateRoleMutation = { updateRole: { id: string } | null };

export type PreviewDeleteRoleQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type PreviewDeleteRoleQuery = { preview: { complete: boolean, omitsGuardedPeople: boolean, notes: Array<string>, effects: Array<{ kind: PreviewEffectKind, role: string | null, before: unknown | null, after: unknown | null, user: { id: string, name: string } | null, on: { name: string } | null }>, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }>, later: { at: string, complete: boolean, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }> } | null } | null };

export type DeleteRoleMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type DeleteRoleMutation = { deleteRole: boolean | null };

export type GangsQueryVariables = Exact<{
  organization: Scalars['ID']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
  holding?: InputMaybe<Scalars['Permission']['input']>;
  order?: InputMaybe<GangOrder>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type GangsQuery = { gangs: { totalCount: number, nodes: Array<{ id: string, name: string, description: string | null, sections: { totalCount: number }, grants: { totalCount: number } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type GangQueryVariables = Exact<{
  id: Scalars['ID']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type GangQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'Event' | 'EventQuestionnaire' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'Organization' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { id: string, name: string, description: string | null, permissions: Array<Permission>, sections: { totalCount: number, nodes: Array<{ id: string, name: string, description: string | null, permissions: Array<Permission>, grants: { totalCount: number } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } }
      & { __typename: 'Gang' }
    )
   | null };

export type CreateGangMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
  input: CreateGangInput;
}>;


export type CreateGangMutation = { createGang: { id: string } | null };

export type UpdateGangMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  input: UpdateGangInput;
}>;


export type UpdateGangMutation = { updateGang: { id: string } | null };

export type CreateSectionMutationVariables = Exact<{
  gang: Scalars['ID']['input'];
  input: CreateSectionInput;
}>;


export type CreateSectionMutation = { createSection: { id: string } | null };

export type UpdateSectionMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  input: UpdateSectionInput;
}>;


export type UpdateSectionMutation = { updateSection: { id: string } | null };

export type PreviewDeleteGangQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type PreviewDeleteGangQuery = { preview: { complete: boolean, omitsGuardedPeople: boolean, notes: Array<string>, effects: Array<{ kind: PreviewEffectKind, role: string | null, before: unknown | null, after: unknown | null, user: { id: string, name: string } | null, on: { name: string } | null }>, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }>, later: { at: string, complete: boolean, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }> } | null } | null };

export type DeleteGangMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type DeleteGangMutation = { deleteGang: boolean | null };

export type PreviewDeleteSectionQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type PreviewDeleteSectionQuery = { preview: { complete: boolean, omitsGuardedPeople: boolean, notes: Array<string>, effects: Array<{ kind: PreviewEffectKind, role: string | null, before: unknown | null, after: unknown | null, user: { id: string, name: string } | null, on: { name: string } | null }>, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }>, later: { at: string, complete: boolean, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }> } | null } | null };

export type DeleteSectionMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type DeleteSectionMutation = { deleteSection: boolean | null };

export type AuditPageFragment = { totalCount: number, nodes: Array<{ id: string, createdAt: string, action: string, outcome: AuditOutcome, permission: Permission | null, wording: string, deletedName: string | null, targetName: string | null, hidden: boolean, actorHidden: boolean, target: string | null, before: unknown | null, after: unknown | null, actor: { id: string, name: string } | null, subject: { id: string, name: string } | null, names: Array<{ id: string, name: string }> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } };

export type AuditLogQueryVariables = Exact<{
  id: Scalars['ID']['input'];
  filter?: InputMaybe<AuditEntryFilter>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type AuditLogQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { auditLog: { totalCount: number, nodes: Array<{ id: string, createdAt: string, action: string, outcome: AuditOutcome, permission: Permission | null, wording: string, deletedName: string | null, targetName: string | null, hidden: boolean, actorHidden: boolean, target: string | null, before: unknown | null, after: unknown | null, actor: { id: string, name: string } | null, subject: { id: string, name: string } | null, names: Array<{ id: string, name: string }> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null }
      & { __typename: 'Organization' }
    )
   | null };

export type PlatformAuditLogQueryVariables = Exact<{
  filter?: InputMaybe<AuditEntryFilter>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type PlatformAuditLogQuery = { auditLog: { totalCount: number, nodes: Array<{ id: string, createdAt: string, action: string, outcome: AuditOutcome, permission: Permission | null, wording: string, deletedName: string | null, targetName: string | null, hidden: boolean, actorHidden: boolean, target: string | null, before: unknown | null, after: unknown | null, actor: { id: string, name: string } | null, subject: { id: string, name: string } | null, names: Array<{ id: string, name: string }> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null };

export type RemedyTargetQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type RemedyTargetQuery = { node:
    | { permissions: Array<Permission> }
    | { permissions: Array<Permission> }
    | { permissions: Array<Permission> }
    | { permissions: Array<Permission> }
   | null, names: Array<{ name: string }> };

export type EventLineFragment = { id: string, name: string, startsAt: string | null, place: string | null, status: EventStatus, effectiveTimeZone: string | null };

export type EventsQueryVariables = Exact<{
  filter?: InputMaybe<EventFilter>;
  where?: InputMaybe<EventWhere>;
  order?: InputMaybe<EventOrder>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type EventsQuery = { events: { totalCount: number, nodes: Array<{ visibility: Visibility, capacity: number | null, placesTaken: number | null, id: string, name: string, startsAt: string | null, place: string | null, status: EventStatus, effectiveTimeZone: string | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type EventDetailsFragment = { description: string | null, endsAt: string | null, visibility: Visibility, capacity: number | null, placesTaken: number | null, placesLeft: number | null, deadline: string | null, timeZone: string | null, requiresTicket: boolean | null, confirmByMail: boolean, potluckOpen: boolean, permissions: Array<Permission>, id: string, name: string, startsAt: string | null, place: string | null, status: EventStatus, effectiveTimeZone: string | null, ticketTiers: { totalCount: number }, rsvps: { totalCount: number } };

export type EventQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type EventQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'Organization' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { description: string | null, endsAt: string | null, visibility: Visibility, capacity: number | null, placesTaken: number | null, placesLeft: number | null, deadline: string | null, timeZone: string | null, requiresTicket: boolean | null, confirmByMail: boolean, potluckOpen: boolean, permissions: Array<Permission>, id: string, name: string, startsAt: string | null, place: string | null, status: EventStatus, effectiveTimeZone: string | null, ticketTiers: { totalCount: number }, rsvps: { totalCount: number } }
      & { __typename: 'Event' }
    )
   | null };

export type CreateEventMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
  input: CreateEventInput;
}>;


export type CreateEventMutation = { saved: { id: string } | null };

export type UpdateEventMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  input: UpdateEventInput;
}>;


export type UpdateEventMutation = { saved: { id: string } | null };

export type OpenEventMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type OpenEventMutation = { saved: { id: string } | null };

export type CloseEventMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type CloseEventMutation = { saved: { id: string } | null };

export type CancelEventMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  message?: InputMaybe<Scalars['String']['input']>;
}>;


export type CancelEventMutation = { saved: { id: string } | null };

export type DeleteEventMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type DeleteEventMutation = { deleteEvent: boolean | null };

export type SendsMailQueryVariables = Exact<{ [key: string]: never; }>;


export type SendsMailQuery = { mailSettings: { sends: boolean } };

export type MailGuestsMutationVariables = Exact<{
  event: Scalars['ID']['input'];
  subject: Scalars['String']['input'];
  text: Scalars['String']['input'];
}>;


export type MailGuestsMutation = { messageAttendees: boolean | null };

export type MailMembersMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
  subject: Scalars['String']['input'];
  text: Scalars['String']['input'];
}>;


export type MailMembersMutation = { sendAnnouncement: { id: string } | null };

export type GuestLineFragment = { checkedIn: boolean, checkedInAt: string | null, user: { id: string, name: string }, ticket: { id: string, status: TicketStatus, price: number | null, currency: string | null, tier: { name: string } | null } | null, rsvp: { id: string } | null };

export type GuestsQueryVariables = Exact<{
  event: Scalars['ID']['input'];
  filter?: InputMaybe<EventGuestFilter>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type GuestsQuery = { guests: { totalCount: number, nodes: Array<{ checkedIn: boolean, checkedInAt: string | null, user: { id: string, name: string }, ticket: { id: string, status: TicketStatus, price: number | null, currency: string | null, tier: { name: string } | null } | null, rsvp: { id: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null, expected: { totalCount: number } | null, arrived: { totalCount: number } | null };

export type RsvpsQueryVariables = Exact<{
  filter?: InputMaybe<RsvpFilter>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type RsvpsQuery = { rsvps: { totalCount: number, nodes: Array<{ id: string, status: RsvpStatus, user: { id: string, name: string } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null };

export type TierLineFragment = { id: string, name: string, description: string | null, price: number, currency: string | null, quantity: number | null, remaining: number | null, purchasableBy: TicketAudience, salesStart: string | null, salesEnd: string | null, issued: { totalCount: number }, sold: { totalCount: number } };

export type TicketTiersQueryVariables = Exact<{
  id: Scalars['ID']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type TicketTiersQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'Organization' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { ticketTiers: { totalCount: number, nodes: Array<{ id: string, name: string, description: string | null, price: number, currency: string | null, quantity: number | null, remaining: number | null, purchasableBy: TicketAudience, salesStart: string | null, salesEnd: string | null, issued: { totalCount: number }, sold: { totalCount: number } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } }
      & { __typename: 'Event' }
    )
   | null };

export type CreateTicketTierMutationVariables = Exact<{
  event: Scalars['ID']['input'];
  input: CreateTicketTierInput;
}>;


export type CreateTicketTierMutation = { createTicketTier: { id: string } | null };

export type UpdateTicketTierMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  input: UpdateTicketTierInput;
}>;


export type UpdateTicketTierMutation = { updateTicketTier: { id: string } | null };

export type DeleteTicketTierMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type DeleteTicketTierMutation = { deleteTicketTier: boolean | null };

export type ConfirmPaymentMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type ConfirmPaymentMutation = { confirmTicketPayment: { id: string } | null };

export type CancelTicketMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type CancelTicketMutation = { cancelTicket: { id: string } | null };

export type WithdrawYesMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type WithdrawYesMutation = { deleteRsvp: boolean | null };

export type CancelPlaceMutationVariables = Exact<{
  ticket: Scalars['ID']['input'];
  rsvp: Scalars['ID']['input'];
}>;


export type CancelPlaceMutation = { deleteRsvp: boolean | null, cancelTicket: { id: string } | null };

export type InviteToEventMutationVariables = Exact<{
  event: Scalars['ID']['input'];
  user: Scalars['ID']['input'];
}>;


export type InviteToEventMutation = { inviteToEvent: { id: string } | null };

export type DoorQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type DoorQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'Organization' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { permissions: Array<Permission>, id: string, name: string, startsAt: string | null, place: string | null, status: EventStatus, effectiveTimeZone: string | null }
      & { __typename: 'Event' }
    )
   | null };

export type CheckInMutationVariables = Exact<{
  event: Scalars['ID']['input'];
  user?: InputMaybe<Scalars['ID']['input']>;
  code?: InputMaybe<Scalars['String']['input']>;
}>;


export type CheckInMutation = { guest: { checkedIn: boolean, checkedInAt: string | null, user: { id: string, name: string }, ticket: { id: string, status: TicketStatus, price: number | null, currency: string | null, tier: { name: string } | null } | null, rsvp: { id: string } | null } | null };

export type UndoCheckInMutationVariables = Exact<{
  event: Scalars['ID']['input'];
  user: Scalars['ID']['input'];
}>;


export type UndoCheckInMutation = { guest: { checkedIn: boolean, checkedInAt: string | null, user: { id: string, name: string }, ticket: { id: string, status: TicketStatus, price: number | null, currency: string | null, tier: { name: string } | null } | null, rsvp: { id: string } | null } | null };

export type EmailInvitationsFragment = { totalCount: number, nodes: Array<{ id: string, email: string, name: string | null, expiresAt: string, waitsUntil: string | null, live: boolean, mailStatus: MailStatus | null, author: { name: string } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } };

export type EmailInvitationsQueryVariables = Exact<{
  id: Scalars['ID']['input'];
  email?: InputMaybe<Scalars['String']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type EmailInvitationsQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' | 'PotluckItem' }
    | { __typename: 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' | 'Task' }
    | { __typename: 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { emailInvitations: { totalCount: number, nodes: Array<{ id: string, email: string, name: string | null, expiresAt: string, waitsUntil: string | null, live: boolean, mailStatus: MailStatus | null, author: { name: string } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null }
      & { __typename: 'Event' | 'Organization' }
    )
   | null };

export type InvitationLinksFragment = { totalCount: number, nodes: Array<{ id: string, uses: number, maxUses: number | null, createdAt: string, expiresAt: string, live: boolean, author: { name: string } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } };

export type InvitationLinksQueryVariables = Exact<{
  id: Scalars['ID']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type InvitationLinksQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' | 'PotluckItem' }
    | { __typename: 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' | 'Task' }
    | { __typename: 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { invitationLinks: { totalCount: number, nodes: Array<{ id: string, uses: number, maxUses: number | null, createdAt: string, expiresAt: string, live: boolean, author: { name: string } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null }
      & { __typename: 'Event' | 'Organization' }
    )
   | null };

export type InvitedUsersQueryVariables = Exact<{
  id: Scalars['ID']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type InvitedUsersQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' | 'PotluckItem' }
    | { __typename: 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' | 'Task' }
    | { __typename: 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { invitations: { totalCount: number, nodes: Array<{ id: string, createdAt: string, user: { id: string, name: string } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } }
      & { __typename: 'Event' }
    )
    | (
      { membershipInvitations: { totalCount: number, nodes: Array<{ id: string, createdAt: string, user: { id: string, name: string } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null }
      & { __typename: 'Organization' }
    )
   | null };

export type RevokeMembershipInvitationMutationVariables = Exact<{
  on: Scalars['ID']['input'];
  user: Scalars['ID']['input'];
}>;


export type RevokeMembershipInvitationMutation = { revokeMembershipInvitation: boolean | null };

export type RevokeEventInvitationMutationVariables = Exact<{
  on: Scalars['ID']['input'];
  user: Scalars['ID']['input'];
}>;


export type RevokeEventInvitationMutation = { revokeInvitation: boolean | null };

export type InviteByEmailMutationVariables = Exact<{
  on: Scalars['ID']['input'];
  email: Scalars['String']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
}>;


export type InviteByEmailMutation = { inviteByEmail: { mailed: boolean, url: string | null, waitsUntil: string | null } | null };

export type RevokeEmailInvitationMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type RevokeEmailInvitationMutation = { revokeEmailInvitation: boolean | null };

export type CreateInvitationLinkMutationVariables = Exact<{
  on: Scalars['ID']['input'];
  input?: InputMaybe<InvitationLinkInput>;
}>;


export type CreateInvitationLinkMutation = { createInvitationLink: { url: string } | null };

export type RevokeInvitationLinkMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type RevokeInvitationLinkMutation = { revokeInvitationLink: boolean | null };

export type RosterFragment = { question: string | null, encoding: string | null, unknownStatuses: Array<string>, unknownTiers: Array<string>, skippedColumns: Array<string>, notes: Array<string>, valid: boolean, invited: number, mailed: boolean, waiting: number, waitsUntil: string | null, rows: Array<{ line: number, email: string | null, name: string | null, tier: string | null, outcome: RosterOutcome, problem: string | null, url: string | null }>, sheets: Array<{ name: string, hidden: boolean, fits: boolean, taken: boolean }>, columns: Array<{ number: number, title: string, example: string | null, fits: Array<RosterField>, takenAs: RosterField | null }> };

export type PreviewRosterQueryVariables = Exact<{
  organization: Scalars['ID']['input'];
  file: Scalars['Base64File']['input'];
  encoding?: InputMaybe<Scalars['String']['input']>;
  choices?: InputMaybe<RosterChoices>;
}>;


export type PreviewRosterQuery = { previewRoster: { question: string | null, encoding: string | null, unknownStatuses: Array<string>, unknownTiers: Array<string>, skippedColumns: Array<string>, notes: Array<string>, valid: boolean, invited: number, mailed: boolean, waiting: number, waitsUntil: string | null, rows: Array<{ line: number, email: string | null, name: string | null, tier: string | null, outcome: RosterOutcome, problem: string | null, url: string | null }>, sheets: Array<{ name: string, hidden: boolean, fits: boolean, taken: boolean }>, columns: Array<{ number: number, title: string, example: string | null, fits: Array<RosterField>, takenAs: RosterField | null }> } | null };

export type InviteRosterMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
  file: Scalars['Base64File']['input'];
  encoding?: InputMaybe<Scalars['String']['input']>;
  choices?: InputMaybe<RosterChoices>;
}>;


export type InviteRosterMutation = { inviteRoster: { question: string | null, encoding: string | null, unknownStatuses: Array<string>, unknownTiers: Array<string>, skippedColumns: Array<string>, notes: Array<string>, valid: boolean, invited: number, mailed: boolean, waiting: number, waitsUntil: string | null, rows: Array<{ line: number, email: string | null, name: string | null, tier: string | null, outcome: RosterOutcome, problem: string | null, url: string | null }>, sheets: Array<{ name: string, hidden: boolean, fits: boolean, taken: boolean }>, columns: Array<{ number: number, title: string, example: string | null, fits: Array<RosterField>, takenAs: RosterField | null }> } | null };

export type MailFailuresFragment = { totalCount: number, nodes: Array<{ id: string, kind: MailKind, status: MailStatus, problem: MailProblem | null, replyCode: number | null, attempts: number, email: string | null, createdAt: string, user: { name: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } };

export type MailFailuresQueryVariables = Exact<{
  id: Scalars['ID']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type MailFailuresQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { mailFailures: { totalCount: number, nodes: Array<{ id: string, kind: MailKind, status: MailStatus, problem: MailProblem | null, replyCode: number | null, attempts: number, email: string | null, createdAt: string, user: { name: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } }
      & { __typename: 'Organization' }
    )
   | null };

export type PlatformMailFailuresQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type PlatformMailFailuresQuery = { mailSettings: { sends: boolean }, mailFailures: { totalCount: number, nodes: Array<{ id: string, kind: MailKind, status: MailStatus, problem: MailProblem | null, replyCode: number | null, attempts: number, email: string | null, createdAt: string, user: { name: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null };

export type YourEmailInvitationsQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type YourEmailInvitationsQuery = { viewer: { emailInvitations: { totalCount: number, nodes: Array<{ id: string, onName: string }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null } | null };

export type YourMembershipInvitationsQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type YourMembershipInvitationsQuery = { viewer: { membershipInvitations: { totalCount: number, nodes: Array<{ id: string, organizationId: string, organizationName: string }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } | null };

export type AcceptEmailInvitationMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type AcceptEmailInvitationMutation = { acceptEmailInvitation: boolean | null };

export type DeclineEmailInvitationMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type DeclineEmailInvitationMutation = { declineEmailInvitation: boolean | null };

export type AcceptMembershipMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type AcceptMembershipMutation = { acceptMembershipInvitation: { id: string } | null };

export type DeclineMembershipMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type DeclineMembershipMutation = { declineMembershipInvitation: boolean | null };

export type OwnTypeFragment = { name: string, description: string | null, plural: string, resource: string, fields: Array<{ name: string, description: string | null, kind: OwnFieldKind, type: string, role: OwnFieldRole | null, required: boolean, valueList: boolean, default: unknown | null, enumValues: Array<string> | null, readRequires: Permission | null, writeRequires: Permission | null, of: string | null, filter: string | null, order: string | null, moves: string | null, accept: Array<string> | null }> };

export type OwnFieldFragment = { name: string, description: string | null, kind: OwnFieldKind, type: string, role: OwnFieldRole | null, required: boolean, valueList: boolean, default: unknown | null, enumValues: Array<string> | null, readRequires: Permission | null, writeRequires: Permission | null, of: string | null, filter: string | null, order: string | null, moves: string | null, accept: Array<string> | null };

export type BuiltInRecordsQueryVariables = Exact<{
  tables: Array<Scalars['String']['input']> | Scalars['String']['input'];
  mutations: Array<Scalars['String']['input']> | Scalars['String']['input'];
}>;


export type BuiltInRecordsQuery = { tableInfo: Array<{ name: string, list: string | null, listedIn: string | null, filters: Array<string>, fields: Array<{ name: string, description: string | null, kind: OwnFieldKind, type: string, role: OwnFieldRole | null, required: boolean, valueList: boolean, default: unknown | null, enumValues: Array<string> | null, readRequires: Permission | null, writeRequires: Permission | null, of: string | null, filter: string | null, order: string | null, moves: string | null, accept: Array<string> | null }> }> | null, mutationInfo: Array<{ name: string, description: string, requires: Permission | null, target: string | null, targetTypes: Array<string>, returnsRow: boolean, inputType: string | null, arguments: Array<{ name: string, description: string | null, kind: OwnFieldKind, type: string, role: OwnFieldRole | null, required: boolean, valueList: boolean, default: unknown | null, enumValues: Array<string> | null, readRequires: Permission | null, writeRequires: Permission | null, of: string | null, filter: string | null, order: string | null, moves: string | null, accept: Array<string> | null }>, input: Array<{ name: string, description: string | null, kind: OwnFieldKind, type: string, role: OwnFieldRole | null, required: boolean, valueList: boolean, default: unknown | null, enumValues: Array<string> | null, readRequires: Permission | null, writeRequires: Permission | null, of: string | null, filter: string | null, order: string | null, moves: string | null, accept: Array<string> | null }> }> | null };

export type QuestionOrderQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type QuestionOrderQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'Organization' | 'OrganizationRequest' | 'OutgoingMail' }
    | { __typename: 'Position' | 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { questions: Array<{ id: string }> }
      & { __typename: 'Questionnaire' }
    )
   | null };

export type SetQuestionsMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  questions: Array<QuestionInput> | QuestionInput;
}>;


export type SetQuestionsMutation = { updateQuestionnaire: { id: string } | null };

export type OwnRulesQueryVariables = Exact<{ [key: string]: never; }>;


export type OwnRulesQuery = { ownPermissions: Array<{ name: Permission, target: string, allow: Array<string>, only: Array<string> }> | null };

export type HeldAnywhereQueryVariables = Exact<{
  permission: Scalars['Permission']['input'];
}>;


export type HeldAnywhereQuery = { accessible: { nodes: Array<
      | { id: string }
      | { id: string }
      | { id: string }
      | { id: string }
    > } };

export type MemberLineFragment = { id: string, status: MemberStatus, createdAt: string, user: { id: string, name: string }, tier: { id: string, name: string } | null };

export type RequestLineFragment = { id: string, message: string | null, createdAt: string, user: { id: string, name: string } };

export type MembersQueryVariables = Exact<{
  id: Scalars['ID']['input'];
  filter?: InputMaybe<MemberFilter>;
  order?: InputMaybe<MemberOrder>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type MembersQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { members: { totalCount: number, nodes: Array<{ id: string, status: MemberStatus, createdAt: string, user: { id: string, name: string }, tier: { id: string, name: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null }
      & { __typename: 'Organization' }
    )
   | null };

export type PreviewSetMemberStatusesQueryVariables = Exact<{
  organization: Scalars['ID']['input'];
  users: Array<Scalars['ID']['input']> | Scalars['ID']['input'];
  status: MemberStatus;
}>;


export type PreviewSetMemberStatusesQuery = { preview: { complete: boolean, omitsGuardedPeople: boolean, notes: Array<string>, effects: Array<{ kind: PreviewEffectKind, role: string | null, before: unknown | null, after: unknown | null, user: { id: string, name: string } | null, on: { name: string } | null }>, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }>, later: { at: string, complete: boolean, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }> } | null } | null };

export type SetMemberStatusesMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
  users: Array<Scalars['ID']['input']> | Scalars['ID']['input'];
  status: MemberStatus;
}>;


export type SetMemberStatusesMutation = { setMemberStatuses: boolean | null };

export type SetMemberTiersMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
  users: Array<Scalars['ID']['input']> | Scalars['ID']['input'];
  tier?: InputMaybe<Scalars['ID']['input']>;
}>;


export type SetMemberTiersMutation = { setMemberTiers: boolean | null };

export type PreviewRemoveMembersQueryVariables = Exact<{
  organization: Scalars['ID']['input'];
  users: Array<Scalars['ID']['input']> | Scalars['ID']['input'];
}>;


export type PreviewRemoveMembersQuery = { preview: { complete: boolean, omitsGuardedPeople: boolean, notes: Array<string>, effects: Array<{ kind: PreviewEffectKind, role: string | null, before: unknown | null, after: unknown | null, user: { id: string, name: string } | null, on: { name: string } | null }>, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }>, later: { at: string, complete: boolean, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }> } | null } | null };

export type RemoveMembersMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
  users: Array<Scalars['ID']['input']> | Scalars['ID']['input'];
}>;


export type RemoveMembersMutation = { removeMembers: boolean | null };

export type CreateTierMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
  input: CreateMembershipTierInput;
}>;


export type CreateTierMutation = { createMembershipTier: { id: string } | null };

export type RequestsQueryVariables = Exact<{
  id: Scalars['ID']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type RequestsQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { membershipRequests: { totalCount: number, nodes: Array<{ id: string, message: string | null, createdAt: string, user: { id: string, name: string } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null }
      & { __typename: 'Organization' }
    )
   | null };

export type DecideRequestsMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
  requests: Array<Scalars['ID']['input']> | Scalars['ID']['input'];
  approve: Scalars['Boolean']['input'];
  note?: InputMaybe<Scalars['String']['input']>;
}>;


export type DecideRequestsMutation = { reviewMembershipRequests: boolean | null };

export type StaffLineFragment = { id: string, permissions: unknown, startsAt: string | null, endsAt: string | null, user: { id: string, name: string } };

export type StaffQueryVariables = Exact<{
  id: Scalars['ID']['input'];
  filter?: InputMaybe<StaffFilter>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type StaffQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { staff: { totalCount: number, nodes: Array<{ id: string, permissions: unknown, startsAt: string | null, endsAt: string | null, user: { id: string, name: string } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null }
      & { __typename: 'Organization' }
    )
   | null };

export type StaffRecordOfQueryVariables = Exact<{
  organization: Scalars['ID']['input'];
  user: Scalars['ID']['input'];
}>;


export type StaffRecordOfQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { staff: { nodes: Array<{ id: string, permissions: unknown, startsAt: string | null, endsAt: string | null, user: { id: string, name: string } }> } | null }
      & { __typename: 'Organization' }
    )
   | null };

export type PreviewSetStaffQueryVariables = Exact<{
  organization: Scalars['ID']['input'];
  user: Scalars['ID']['input'];
  permissions?: InputMaybe<Scalars['JSON']['input']>;
  startsAt?: InputMaybe<Scalars['DateTime']['input']>;
  endsAt?: InputMaybe<Scalars['DateTime']['input']>;
}>;


export type PreviewSetStaffQuery = { preview: { complete: boolean, omitsGuardedPeople: boolean, notes: Array<string>, effects: Array<{ kind: PreviewEffectKind, role: string | null, before: unknown | null, after: unknown | null, user: { id: string, name: string } | null, on: { name: string } | null }>, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }>, later: { at: string, complete: boolean, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }> } | null } | null };

export type SetStaffMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
  user: Scalars['ID']['input'];
  permissions?: InputMaybe<Scalars['JSON']['input']>;
  startsAt?: InputMaybe<Scalars['DateTime']['input']>;
  endsAt?: InputMaybe<Scalars['DateTime']['input']>;
}>;


export type SetStaffMutation = { setStaff: { id: string } | null };

export type PreviewRemoveStaffQueryVariables = Exact<{
  organization: Scalars['ID']['input'];
  user: Scalars['ID']['input'];
}>;


export type PreviewRemoveStaffQuery = { preview: { complete: boolean, omitsGuardedPeople: boolean, notes: Array<string>, effects: Array<{ kind: PreviewEffectKind, role: string | null, before: unknown | null, after: unknown | null, user: { id: string, name: string } | null, on: { name: string } | null }>, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }>, later: { at: string, complete: boolean, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }> } | null } | null };

export type RemoveStaffMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
  user: Scalars['ID']['input'];
}>;


export type RemoveStaffMutation = { removeStaff: boolean | null };

export type PersonInOrganizationQueryVariables = Exact<{
  organization: Scalars['ID']['input'];
  user: Scalars['ID']['input'];
}>;


export type PersonInOrganizationQuery = { personAccess: { banned: boolean, user: { id: string, name: string }, pastStaff: Array<{ endsAt: string | null }>, seats: { totalCount: number } } | null, node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { members: { nodes: Array<{ superuser: boolean | null, developer: boolean | null, id: string, status: MemberStatus, createdAt: string, user: { id: string, name: string }, tier: { id: string, name: string } | null }> } | null, staff: { nodes: Array<{ id: string, permissions: unknown, startsAt: string | null, endsAt: string | null, user: { id: string, name: string } }> } | null }
      & { __typename: 'Organization' }
    )
   | null };

export type OwnPermissionsQueryVariables = Exact<{
  on: Scalars['ID']['input'];
}>;


export type OwnPermissionsQuery = { node:
    | { permissions: Array<Permission> }
    | { permissions: Array<Permission> }
    | { permissions: Array<Permission> }
    | { permissions: Array<Permission> }
   | null };

export type PermissionsOfQueryVariables = Exact<{
  on: Scalars['ID']['input'];
  user: Scalars['ID']['input'];
}>;


export type PermissionsOfQuery = { accessMatrix: { omitsGuardedPeople: boolean, people: { nodes: Array<{ permissions: Array<Permission> }> } } | null };

export type PreviewHandOverQueryVariables = Exact<{
  organization: Scalars['ID']['input'];
  from: Scalars['ID']['input'];
  to: Scalars['ID']['input'];
  startsAt?: InputMaybe<Scalars['DateTime']['input']>;
  endsAt?: InputMaybe<Scalars['DateTime']['input']>;
}>;


export type PreviewHandOverQuery = { preview: { complete: boolean, omitsGuardedPeople: boolean, notes: Array<string>, effects: Array<{ kind: PreviewEffectKind, role: string | null, before: unknown | null, after: unknown | null, user: { id: string, name: string } | null, on: { name: string } | null }>, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }>, later: { at: string, complete: boolean, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }> } | null } | null };

export type HandOverMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
  from: Scalars['ID']['input'];
  to: Scalars['ID']['input'];
  startsAt?: InputMaybe<Scalars['DateTime']['input']>;
  endsAt?: InputMaybe<Scalars['DateTime']['input']>;
}>;


export type HandOverMutation = { handOver: boolean | null };

export type TransferOrganizationMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
  user: Scalars['ID']['input'];
}>;


export type TransferOrganizationMutation = { transferOrganization: { id: string } | null };

export type SeatsQueryVariables = Exact<{
  organization: Scalars['ID']['input'];
  user: Scalars['ID']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type SeatsQuery = { personAccess: { seats: { totalCount: number, nodes: Array<{ id: string, type: SeatType, department: { name: string, event: { name: string } | null } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } | null };

export type FindMembersQueryVariables = Exact<{
  id: Scalars['ID']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type FindMembersQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { members: { nodes: Array<{ status: MemberStatus, createdAt: string, user: { id: string, name: string }, tier: { name: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null, staff: { nodes: Array<{ user: { id: string, name: string } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null }
      & { __typename: 'Organization' }
    )
   | null };

export type FindStaffQueryVariables = Exact<{
  id: Scalars['ID']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type FindStaffQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { staff: { nodes: Array<{ user: { id: string, name: string } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null }
      & { __typename: 'Organization' }
    )
   | null };

export type FindUsersQueryVariables = Exact<{
  name?: InputMaybe<Scalars['String']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type FindUsersQuery = { users: { nodes: Array<{ id: string, name: string, email: string | null, createdAt: string }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null };

export type FindGangsQueryVariables = Exact<{
  organization: Scalars['ID']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
  holding?: InputMaybe<Scalars['Permission']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type FindGangsQuery = { found: { nodes: Array<{ id: string, name: string, abbreviation: string | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type FindSectionsQueryVariables = Exact<{
  organization: Scalars['ID']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
  holding?: InputMaybe<Scalars['Permission']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type FindSectionsQuery = { found: { nodes: Array<{ id: string, name: string, gang: { name: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type FindEventsQueryVariables = Exact<{
  filter?: InputMaybe<EventFilter>;
  order?: InputMaybe<EventOrder>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type FindEventsQuery = { found: { nodes: Array<{ id: string, name: string, startsAt: string | null, place: string | null, status: EventStatus, effectiveTimeZone: string | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type FindWorldsQueryVariables = Exact<{
  organization: Scalars['ID']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type FindWorldsQuery = { found: { nodes: Array<{ id: string, name: string, description: string | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null };

export type FindRoomsQueryVariables = Exact<{
  organization: Scalars['ID']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type FindRoomsQuery = { found: { nodes: Array<{ id: string, name: string, world: { name: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null };

export type FindSeriesQueryVariables = Exact<{
  organization: Scalars['ID']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type FindSeriesQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { series: { nodes: Array<{ id: string, name: string }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } }
      & { __typename: 'Organization' }
    )
   | null };

export type FindTiersQueryVariables = Exact<{
  organization: Scalars['ID']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type FindTiersQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { membershipTiers: { nodes: Array<{ id: string, name: string }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null }
      & { __typename: 'Organization' }
    )
   | null };

export type RolesOfWorldFragment = { roles: { nodes: Array<{ name: string, permissions: Array<Permission> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null };

export type FindWorldRolesQueryVariables = Exact<{
  on: Scalars['ID']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type FindWorldRolesQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'Organization' | 'OrganizationRequest' | 'OutgoingMail' }
    | { __typename: 'Position' | 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { world: { roles: { nodes: Array<{ name: string, permissions: Array<Permission> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null } | null }
      & { __typename: 'Room' }
    )
    | (
      { roles: { nodes: Array<{ name: string, permissions: Array<Permission> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null }
      & { __typename: 'World' }
    )
   | null };

export type UserLineFragment = { id: string, name: string, email: string | null, level: Level, active: boolean, createdAt: string, permissions: Array<Permission> };

export type UsersQueryVariables = Exact<{
  filter?: InputMaybe<UserFilter>;
  order?: InputMaybe<UserOrder>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type UsersQuery = { users: { totalCount: number, nodes: Array<{ id: string, name: string, email: string | null, level: Level, active: boolean, createdAt: string, permissions: Array<Permission> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null };

export type UsersWithAddressQueryVariables = Exact<{
  email: Scalars['String']['input'];
}>;


export type UsersWithAddressQuery = { users: { nodes: Array<{ name: string, email: string | null }> } | null };

export type CreateUserMutationVariables = Exact<{
  input: CreateUserInput;
}>;


export type CreateUserMutation = { createUser: { id: string } | null };

export type SetUserLevelMutationVariables = Exact<{
  user: Scalars['ID']['input'];
  level: Level;
}>;


export type SetUserLevelMutation = { setUserLevel: { id: string } | null };

export type SetUserActiveMutationVariables = Exact<{
  user: Scalars['ID']['input'];
  active: Scalars['Boolean']['input'];
}>;


export type SetUserActiveMutation = { setUserActive: { id: string } | null };

export type OrganizationRequestsQueryVariables = Exact<{
  filter?: InputMaybe<OrganizationRequestFilter>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type OrganizationRequestsQuery = { organizationRequests: { totalCount: number, nodes: Array<{ id: string, name: string, description: string | null, message: string | null, status: ReviewStatus, createdAt: string, requester: { id: string, name: string } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null };

export type ReviewOrganizationRequestMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  verdict: Verdict;
  note?: InputMaybe<Scalars['String']['input']>;
}>;


export type ReviewOrganizationRequestMutation = { reviewOrganizationRequest: { id: string } | null };

export type SetFeatureMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
  feature: Feature;
  enabled: Scalars['Boolean']['input'];
}>;


export type SetFeatureMutation = { setFeature: { id: string } | null };

export type DeleteUserMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type DeleteUserMutation = { deleteUser: boolean | null };

export type MoreFragment = { hasNextPage: boolean, endCursor: string | null };

export type PersonFragment = { id: string, name: string };

export type RightsChangeFragment = { permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> };

export type PreviewFragment = { complete: boolean, omitsGuardedPeople: boolean, notes: Array<string>, effects: Array<{ kind: PreviewEffectKind, role: string | null, before: unknown | null, after: unknown | null, user: { id: string, name: string } | null, on: { name: string } | null }>, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }>, later: { at: string, complete: boolean, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }> } | null };

export type MeQueryVariables = Exact<{ [key: string]: never; }>;


export type MeQuery = { viewer: { id: string, name: string, level: Level, permissions: Array<Permission>, renamed: unknown } | null };

export type VocabularyQueryVariables = Exact<{ [key: string]: never; }>;


export type VocabularyQuery = { permissionInfo: Array<{ name: Permission, description: string, targets: Array<string>, feature: Feature | null }>, staffFlags: Array<{ name: string, description: string, stock: boolean, gives: Array<Permission> }>, ownTypes: Array<{ name: string, description: string | null, plural: string, resource: string, fields: Array<{ name: string, description: string | null, kind: OwnFieldKind, type: string, role: OwnFieldRole | null, required: boolean, valueList: boolean, default: unknown | null, enumValues: Array<string> | null, readRequires: Permission | null, writeRequires: Permission | null, of: string | null, filter: string | null, order: string | null, moves: string | null, accept: Array<string> | null }> }> | null };

export type NamesQueryVariables = Exact<{
  ids: Array<Scalars['ID']['input']> | Scalars['ID']['input'];
  organization?: InputMaybe<Scalars['ID']['input']>;
}>;


export type NamesQuery = { names: Array<{ id: string, name: string }> };

export type OpenOrganizationFragment = { id: string, name: string, description: string | null, visibility: Visibility, timeZone: string | null, features: Array<Feature>, permissions: Array<Permission>, owner: { id: string, name: string } | null, builtInRoles: Array<{ name: string, title: string, description: string, permissions: Array<Permission> }>, roleGroups: Array<{ name: string, title: string, description: string, permissions: Array<Permission> }>, membershipRequests: { totalCount: number } | null, worlds: { totalCount: number }, ledGangs: { totalCount: number }, ledEvents: { totalCount: number } };

export type OrganizationQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type OrganizationQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { id: string, name: string, description: string | null, visibility: Visibility, timeZone: string | null, features: Array<Feature>, permissions: Array<Permission>, owner: { id: string, name: string } | null, builtInRoles: Array<{ name: string, title: string, description: string, permissions: Array<Permission> }>, roleGroups: Array<{ name: string, title: string, description: string, permissions: Array<Permission> }>, membershipRequests: { totalCount: number } | null, worlds: { totalCount: number }, ledGangs: { totalCount: number }, ledEvents: { totalCount: number } }
      & { __typename: 'Organization' }
    )
   | null, ledSections: { totalCount: number } };

export type OrganizationsQueryVariables = Exact<{
  filter?: InputMaybe<OrganizationFilter>;
  order?: InputMaybe<OrganizationOrder>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type OrganizationsQuery = { organizations: { totalCount: number, nodes: Array<{ id: string, name: string, description: string | null, visibility: Visibility, features: Array<Feature>, permissions: Array<Permission> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type OverviewQueryVariables = Exact<{
  id: Scalars['ID']['input'];
  coming: EventWhere;
  soon: Scalars['DateTime']['input'];
}>;


export type OverviewQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { members: { totalCount: number } | null, gangs: { totalCount: number }, membershipRequests: { totalCount: number, nodes: Array<{ id: string, message: string | null, createdAt: string, user: { id: string, name: string } }> } | null, staff: { totalCount: number, nodes: Array<{ id: string, permissions: unknown, startsAt: string | null, endsAt: string | null, user: { id: string, name: string } }> } | null, drafts: { totalCount: number, nodes: Array<{ id: string, name: string, startsAt: string | null, place: string | null, status: EventStatus, effectiveTimeZone: string | null }> }, coming: { totalCount: number, nodes: Array<{ id: string, name: string, startsAt: string | null, place: string | null, status: EventStatus, effectiveTimeZone: string | null }> } }
      & { __typename: 'Organization' }
    )
   | null, grants: { totalCount: number, nodes: Array<{ id: string, role: string, counted: boolean, scopeType: ScopeType, startsAt: string | null, endsAt: string | null, user: { id: string, name: string }, scope:
        | { id: string, permissions: Array<Permission> }
        | { id: string, permissions: Array<Permission> }
        | { id: string, permissions: Array<Permission> }
        | { id: string, permissions: Array<Permission> }
        | { name: string, startsAt: string | null, effectiveTimeZone: string | null, id: string, permissions: Array<Permission> }
        | { name: string, id: string, permissions: Array<Permission> }
       | null }> } | null };

export type CreateOrganizationMutationVariables = Exact<{
  input: CreateOrganizationInput;
}>;


export type CreateOrganizationMutation = { createOrganization: { id: string } | null };

export type RequestOrganizationMutationVariables = Exact<{
  input: RequestOrganizationInput;
}>;


export type RequestOrganizationMutation = { requestOrganization: { id: string } | null };

export type UpdateOrganizationMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  input: UpdateOrganizationInput;
}>;


export type UpdateOrganizationMutation = { updateOrganization: { id: string } | null };

export type RequestMembershipMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
  message?: InputMaybe<Scalars['String']['input']>;
}>;


export type RequestMembershipMutation = { requestMembership: { id: string } | null };

export type LeaveOrganizationMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
}>;


export type LeaveOrganizationMutation = { leaveOrganization: boolean | null };

export type AccountQueryVariables = Exact<{ [key: string]: never; }>;


export type AccountQuery = { viewer: { name: string, email: string | null, language: string | null } | null };

export type UpdateViewerMutationVariables = Exact<{
  input: UpdateViewerInput;
}>;


export type UpdateViewerMutation = { updateViewer: { id: string } | null };

export type MailSettingsQueryVariables = Exact<{ [key: string]: never; }>;


export type MailSettingsQuery = { mailSettings: { signIn: boolean } };

export type RequestSignInMutationVariables = Exact<{
  email: Scalars['String']['input'];
}>;


export type RequestSignInMutation = { requestSignIn: boolean };

export type SignOutMutationVariables = Exact<{ [key: string]: never; }>;


export type SignOutMutation = { signOut: boolean | null };

export type PersonalDataQueryVariables = Exact<{ [key: string]: never; }>;


export type PersonalDataQuery = { viewer: { personalData: unknown | null } | null };

export type DeleteAccountMutationVariables = Exact<{ [key: string]: never; }>;


export type DeleteAccountMutation = { deleteAccount: boolean | null };

export type SessionsQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type SessionsQuery = { viewer: { sessions: { totalCount: number, nodes: Array<{ id: string, createdAt: string, expiresAt: string, current: boolean }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } | null };

export type EndSessionMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type EndSessionMutation = { endSession: boolean | null };

export type WebhookFragment = { id: string, url: string, type: string, on: Array<WebhookAction>, selection: string, pausedBecause: WebhookPause | null, editable: boolean, createdAt: string, author: { name: string }, latest: { nodes: Array<{ status: WebhookDeliveryStatus }> } | null };

export type DeliveryFragment = { id: string, type: string, action: WebhookAction, nodeId: string, status: WebhookDeliveryStatus, problem: WebhookProblem | null, responseStatus: number | null, tries: number, nextTryAt: string | null, createdAt: string };

export type WebhooksQueryVariables = Exact<{
  id: Scalars['ID']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type WebhooksQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { webhooks: { totalCount: number, nodes: Array<{ id: string, url: string, type: string, on: Array<WebhookAction>, selection: string, pausedBecause: WebhookPause | null, editable: boolean, createdAt: string, author: { name: string }, latest: { nodes: Array<{ status: WebhookDeliveryStatus }> } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null }
      & { __typename: 'Organization' }
    )
   | null };

export type WebhookQueryVariables = Exact<{
  id: Scalars['ID']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type WebhookQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'Organization' | 'OrganizationRequest' | 'OutgoingMail' }
    | { __typename: 'Position' | 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' }
    | { __typename: 'Submission' | 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { id: string, url: string, type: string, on: Array<WebhookAction>, selection: string, pausedBecause: WebhookPause | null, editable: boolean, createdAt: string, deliveries: { totalCount: number, nodes: Array<{ id: string, type: string, action: WebhookAction, nodeId: string, status: WebhookDeliveryStatus, problem: WebhookProblem | null, responseStatus: number | null, tries: number, nextTryAt: string | null, createdAt: string }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null, author: { name: string }, latest: { nodes: Array<{ status: WebhookDeliveryStatus }> } | null }
      & { __typename: 'Webhook' }
    )
   | null };

export type WebhookTypesQueryVariables = Exact<{ [key: string]: never; }>;


export type WebhookTypesQuery = { webhookTypes: Array<string> | null };

export type CreateWebhookMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
  input: CreateWebhookInput;
}>;


export type CreateWebhookMutation = { createWebhook: { secret: string } | null };

export type UpdateWebhookMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  input: UpdateWebhookInput;
}>;


export type UpdateWebhookMutation = { updateWebhook: { id: string } | null };

export type RotateWebhookSecretMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type RotateWebhookSecretMutation = { rotateWebhookSecret: { secret: string } | null };

export type PauseWebhookMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type PauseWebhookMutation = { pauseWebhook: { id: string } | null };

export type ResumeWebhookMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type ResumeWebhookMutation = { resumeWebhook: { id: string } | null };

export type DeleteWebhookMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type DeleteWebhookMutation = { deleteWebhook: boolean | null };

export type ResendWebhookDeliveryMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type ResendWebhookDeliveryMutation = { resendWebhookDelivery: { id: string } | null };

export type WorldQueryVariables = Exact<{
  id: Scalars['ID']['input'];
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type WorldQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'Organization' | 'OrganizationRequest' | 'OutgoingMail' }
    | { __typename: 'Position' | 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' }
    | { __typename: 'Submission' | 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { id: string, name: string, description: string | null, permissions: Array<Permission>, traitGrants: Array<{ role: string, traits: Array<Array<string>> }> | null, roles: { totalCount: number, nodes: Array<{ id: string, name: string, permissions: Array<Permission> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null }
      & { __typename: 'World' }
    )
   | null };

export type WorldsQueryVariables = Exact<{
  organization: Scalars['ID']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type WorldsQuery = { worlds: { totalCount: number, nodes: Array<{ id: string, name: string, description: string | null, rooms: { totalCount: number } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null };

export type RoomsQueryVariables = Exact<{
  world: Scalars['ID']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type RoomsQuery = { rooms: { totalCount: number, nodes: Array<{ id: string, name: string, permissions: Array<Permission>, traitGrants: Array<{ role: string, traits: Array<Array<string>> }> | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null };

export type PreviewSetWorldRoleQueryVariables = Exact<{
  world: Scalars['ID']['input'];
  name: Scalars['String']['input'];
  permissions: Array<Scalars['String']['input']> | Scalars['String']['input'];
}>;


export type PreviewSetWorldRoleQuery = { preview: { complete: boolean, omitsGuardedPeople: boolean, notes: Array<string>, effects: Array<{ kind: PreviewEffectKind, role: string | null, before: unknown | null, after: unknown | null, user: { id: string, name: string } | null, on: { name: string } | null }>, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }>, later: { at: string, complete: boolean, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }> } | null } | null };

export type SetWorldRoleMutationVariables = Exact<{
  world: Scalars['ID']['input'];
  name: Scalars['String']['input'];
  permissions: Array<Scalars['String']['input']> | Scalars['String']['input'];
}>;


export type SetWorldRoleMutation = { setWorldRole: { id: string } | null };

export type PreviewDeleteWorldRoleQueryVariables = Exact<{
  world: Scalars['ID']['input'];
  name: Scalars['String']['input'];
}>;


export type PreviewDeleteWorldRoleQuery = { preview: { complete: boolean, omitsGuardedPeople: boolean, notes: Array<string>, effects: Array<{ kind: PreviewEffectKind, role: string | null, before: unknown | null, after: unknown | null, user: { id: string, name: string } | null, on: { name: string } | null }>, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }>, later: { at: string, complete: boolean, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }> } | null } | null };

export type DeleteWorldRoleMutationVariables = Exact<{
  world: Scalars['ID']['input'];
  name: Scalars['String']['input'];
}>;


export type DeleteWorldRoleMutation = { deleteWorldRole: boolean | null };

export type PreviewSetTraitGrantQueryVariables = Exact<{
  on: Scalars['ID']['input'];
  input: TraitGrantInput;
}>;


export type PreviewSetTraitGrantQuery = { preview: { complete: boolean, omitsGuardedPeople: boolean, notes: Array<string>, effects: Array<{ kind: PreviewEffectKind, role: string | null, before: unknown | null, after: unknown | null, user: { id: string, name: string } | null, on: { name: string } | null }>, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }>, later: { at: string, complete: boolean, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }> } | null } | null };

export type SetTraitGrantMutationVariables = Exact<{
  on: Scalars['ID']['input'];
  input: TraitGrantInput;
}>;


export type SetTraitGrantMutation = { setTraitGrant: boolean | null };

export type PreviewRemoveTraitGrantQueryVariables = Exact<{
  on: Scalars['ID']['input'];
  role: Scalars['String']['input'];
}>;


export type PreviewRemoveTraitGrantQuery = { preview: { complete: boolean, omitsGuardedPeople: boolean, notes: Array<string>, effects: Array<{ kind: PreviewEffectKind, role: string | null, before: unknown | null, after: unknown | null, user: { id: string, name: string } | null, on: { name: string } | null }>, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }>, later: { at: string, complete: boolean, changes: Array<{ permission: Permission, gained: boolean, targetCount: number, user: { id: string, name: string }, targets: Array<{ name: string }> }> } | null } | null };

export type RemoveTraitGrantMutationVariables = Exact<{
  on: Scalars['ID']['input'];
  role: Scalars['String']['input'];
}>;


export type RemoveTraitGrantMutation = { removeTraitGrant: boolean | null };

export class TypedDocumentString<TResult, TVariables>
  extends String
  implements DocumentTypeDecoration<TResult, TVariables>
{
  __apiType?: NonNullable<DocumentTypeDecoration<TResult, TVariables>['__apiType']>;
  private value: string;
  public __meta__?: Record<string, any> | undefined;

  constructor(value: string, __meta__?: Record<string, any> | undefined) {
    super(value);
    this.value = value;
    this.__meta__ = __meta__;
  }

  override toString(): string & DocumentTypeDecoration<TResult, TVariables> {
    return this.value;
  }
}
export const PersonFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment Person on Profile {
  id
  name
}
    `, {"fragmentName":"Person"}) as unknown as TypedDocumentString<PersonFragment, unknown>;
export const GrantLineFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment GrantLine on Grant {
  id
  role
  counted
  scopeType
  startsAt
  endsAt
  user {
    ...Person
  }
  scope {
    id
    permissions
    ... on Organization {
      name
    }
    ... on Gang {
      name
    }
    ... on Section {
      name
    }
    ... on Event {
      name
      startsAt
      effectiveTimeZone
    }
    ... on World {
      name
    }
    ... on Room {
      name
    }
  }
}
    fragment Person on Profile {
  id
  name
}`, {"fragmentName":"GrantLine"}) as unknown as TypedDocumentString<GrantLineFragment, unknown>;
export const OwnRoleFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment OwnRole on Role {
  id
  name
  description
  permissions
}
    `, {"fragmentName":"OwnRole"}) as unknown as TypedDocumentString<OwnRoleFragment, unknown>;
export const MoreFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment More on PageInfo {
  hasNextPage
  endCursor
}
    `, {"fragmentName":"More"}) as unknown as TypedDocumentString<MoreFragment, unknown>;
export const AuditPageFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment AuditPage on AuditEntryConnection {
  totalCount
  nodes {
    id
    createdAt
    action
    outcome
    permission
    wording
    deletedName
    targetName
    hidden
    actorHidden
    target
    before
    after
    actor {
      ...Person
    }
    subject {
      ...Person
    }
    names {
      id
      name
    }
  }
  pageInfo {
    ...More
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Profile {
  id
  name
}`, {"fragmentName":"AuditPage"}) as unknown as TypedDocumentString<AuditPageFragment, unknown>;
export const EventLineFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment EventLine on Event {
  id
  name
  startsAt
  place
  status
  effectiveTimeZone
}
    `, {"fragmentName":"EventLine"}) as unknown as TypedDocumentString<EventLineFragment, unknown>;
export const EventDetailsFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment EventDetails on Event {
  ...EventLine
  description
  endsAt
  visibility
  capacity
  placesTaken
  placesLeft
  deadline
  timeZone
  requiresTicket
  confirmByMail
  potluckOpen
  permissions
  ticketTiers {
    totalCount
  }
  rsvps {
    totalCount
  }
}
    fragment EventLine on Event {
  id
  name
  startsAt
  place
  status
  effectiveTimeZone
}`, {"fragmentName":"EventDetails"}) as unknown as TypedDocumentString<EventDetailsFragment, unknown>;
export const GuestLineFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment GuestLine on EventGuest {
  user {
    ...Person
  }
  checkedIn
  checkedInAt
  ticket {
    id
    status
    price
    currency
    tier {
      name
    }
  }
  rsvp {
    id
  }
}
    fragment Person on Profile {
  id
  name
}`, {"fragmentName":"GuestLine"}) as unknown as TypedDocumentString<GuestLineFragment, unknown>;
export const TierLineFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment TierLine on TicketTier {
  id
  name
  description
  price
  currency
  quantity
  remaining
  purchasableBy
  salesStart
  salesEnd
  issued: tickets {
    totalCount
  }
  sold: tickets(filter: {status: [ACTIVE, PENDING, CHECKED_IN]}) {
    totalCount
  }
}
    `, {"fragmentName":"TierLine"}) as unknown as TypedDocumentString<TierLineFragment, unknown>;
export const EmailInvitationsFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment EmailInvitations on EmailInvitationConnection {
  totalCount
  nodes {
    id
    email
    name
    author {
      name
    }
    expiresAt
    waitsUntil
    live
    mailStatus
  }
  pageInfo {
    ...More
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}`, {"fragmentName":"EmailInvitations"}) as unknown as TypedDocumentString<EmailInvitationsFragment, unknown>;
export const InvitationLinksFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment InvitationLinks on InvitationLinkConnection {
  totalCount
  nodes {
    id
    author {
      name
    }
    uses
    maxUses
    createdAt
    expiresAt
    live
  }
  pageInfo {
    ...More
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}`, {"fragmentName":"InvitationLinks"}) as unknown as TypedDocumentString<InvitationLinksFragment, unknown>;
export const RosterFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment Roster on RosterReport {
  rows {
    line
    email
    name
    tier
    outcome
    problem
    url
  }
  question
  encoding
  sheets {
    name
    hidden
    fits
    taken
  }
  columns {
    number
    title
    example
    fits
    takenAs
  }
  unknownStatuses
  unknownTiers
  skippedColumns
  notes
  valid
  invited
  mailed
  waiting
  waitsUntil
}
    `, {"fragmentName":"Roster"}) as unknown as TypedDocumentString<RosterFragment, unknown>;
export const MailFailuresFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment MailFailures on OutgoingMailConnection {
  totalCount
  nodes {
    id
    kind
    status
    problem
    replyCode
    attempts
    email
    user {
      name
    }
    createdAt
  }
  pageInfo {
    ...More
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}`, {"fragmentName":"MailFailures"}) as unknown as TypedDocumentString<MailFailuresFragment, unknown>;
export const OwnFieldFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment OwnField on OwnFieldInfo {
  name
  description
  kind
  type
  role
  required
  valueList
  default
  enumValues
  readRequires
  writeRequires
  of
  filter
  order
  moves
  accept
}
    `, {"fragmentName":"OwnField"}) as unknown as TypedDocumentString<OwnFieldFragment, unknown>;
export const OwnTypeFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment OwnType on OwnTypeInfo {
  name
  description
  plural
  resource
  fields {
    ...OwnField
  }
}
    fragment OwnField on OwnFieldInfo {
  name
  description
  kind
  type
  role
  required
  valueList
  default
  enumValues
  readRequires
  writeRequires
  of
  filter
  order
  moves
  accept
}`, {"fragmentName":"OwnType"}) as unknown as TypedDocumentString<OwnTypeFragment, unknown>;
export const MemberLineFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment MemberLine on Member {
  id
  user {
    ...Person
  }
  status
  createdAt
  tier {
    id
    name
  }
}
    fragment Person on Profile {
  id
  name
}`, {"fragmentName":"MemberLine"}) as unknown as TypedDocumentString<MemberLineFragment, unknown>;
export const RequestLineFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment RequestLine on MembershipRequest {
  id
  user {
    ...Person
  }
  message
  createdAt
}
    fragment Person on Profile {
  id
  name
}`, {"fragmentName":"RequestLine"}) as unknown as TypedDocumentString<RequestLineFragment, unknown>;
export const StaffLineFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment StaffLine on Staff {
  id
  user {
    ...Person
  }
  permissions
  startsAt
  endsAt
}
    fragment Person on Profile {
  id
  name
}`, {"fragmentName":"StaffLine"}) as unknown as TypedDocumentString<StaffLineFragment, unknown>;
export const RolesOfWorldFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment RolesOfWorld on World {
  roles(filter: {name: $name}, orderBy: NAME_ASC, first: 50, after: $after) {
    nodes {
      name
      permissions
    }
    pageInfo {
      ...More
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}`, {"fragmentName":"RolesOfWorld"}) as unknown as TypedDocumentString<RolesOfWorldFragment, unknown>;
export const UserLineFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment UserLine on User {
  id
  name
  email
  level
  active
  createdAt
  permissions
}
    `, {"fragmentName":"UserLine"}) as unknown as TypedDocumentString<UserLineFragment, unknown>;
export const RightsChangeFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment RightsChange on PermissionChange {
  user {
    ...Person
  }
  permission
  gained
  targetCount
  targets(first: 3) {
    name
  }
}
    fragment Person on Profile {
  id
  name
}`, {"fragmentName":"RightsChange"}) as unknown as TypedDocumentString<RightsChangeFragment, unknown>;
export const PreviewFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment Preview on ChangePreview {
  complete
  omitsGuardedPeople
  notes
  effects {
    kind
    user {
      ...Person
    }
    role
    on {
      name
    }
    before
    after
  }
  changes {
    ...RightsChange
  }
  later {
    at
    complete
    changes {
      ...RightsChange
    }
  }
}
    fragment Person on Profile {
  id
  name
}
fragment RightsChange on PermissionChange {
  user {
    ...Person
  }
  permission
  gained
  targetCount
  targets(first: 3) {
    name
  }
}`, {"fragmentName":"Preview"}) as unknown as TypedDocumentString<PreviewFragment, unknown>;
export const OpenOrganizationFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment OpenOrganization on Organization {
  id
  name
  description
  visibility
  timeZone
  features
  permissions
  owner {
    ...Person
  }
  builtInRoles {
    name
    title
    description
    permissions
  }
  roleGroups {
    name
    title
    description
    permissions
  }
  membershipRequests {
    totalCount
  }
  worlds {
    totalCount
  }
  ledGangs: gangs(filter: {holding: "role:grant"}) {
    totalCount
  }
  ledEvents: events(filter: {holding: "role:grant"}) {
    totalCount
  }
}
    fragment Person on Profile {
  id
  name
}`, {"fragmentName":"OpenOrganization"}) as unknown as TypedDocumentString<OpenOrganizationFragment, unknown>;
export const WebhookFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment Webhook on Webhook {
  id
  url
  type
  on
  selection
  pausedBecause
  editable
  createdAt
  author {
    name
  }
  latest: deliveries(first: 1) {
    nodes {
      status
    }
  }
}
    `, {"fragmentName":"Webhook"}) as unknown as TypedDocumentString<WebhookFragment, unknown>;
export const DeliveryFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment Delivery on WebhookDelivery {
  id
  type
  action
  nodeId
  status
  problem
  responseStatus
  tries
  nextTryAt
  createdAt
}
    `, {"fragmentName":"Delivery"}) as unknown as TypedDocumentString<DeliveryFragment, unknown>;
export const ExplainDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Explain($permission: Permission!, $on: ID!, $as: ID) {
  explain(permission: $permission, on: $on, as: $as) {
    allowed
    summary
    steps {
      number
      text
      mattered
    }
    nearMisses
    reasons {
      text
    }
    remedies {
      summary
      changes {
        kind
        role
        on
        value
      }
    }
  }
}
    `) as unknown as TypedDocumentString<ExplainQuery, ExplainQueryVariables>;
export const MatrixDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Matrix($on: ID!, $name: String, $after: String) {
  accessMatrix(on: $on) {
    permissions
    omitsPlatformRights
    omitsGuardedPeople
    people(name: $name, first: 25, after: $after) {
      totalCount
      nodes {
        user {
          ...Person
        }
        permissions
      }
      pageInfo {
        ...More
      }
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<MatrixQuery, MatrixQueryVariables>;
export const WhoCanDocument = /*#__PURE__*/ new TypedDocumentString(`
    query WhoCan($permission: Permission!, $on: ID!, $after: String) {
  whoCan(permission: $permission, on: $on) {
    everyone
    signedIn
    omitsPlatformRights
    omitsGuardedPeople
    traits {
      summary
    }
    users(first: 25, after: $after) {
      totalCount
      nodes {
        user {
          ...Person
        }
        summary
      }
      pageInfo {
        ...More
      }
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<WhoCanQuery, WhoCanQueryVariables>;
export const GrantsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Grants($filter: GrantFilter, $order: GrantOrder, $after: String) {
  grants(filter: $filter, orderBy: $order, first: 25, after: $after) {
    totalCount
    nodes {
      ...GrantLine
    }
    pageInfo {
      ...More
    }
  }
}
    fragment GrantLine on Grant {
  id
  role
  counted
  scopeType
  startsAt
  endsAt
  user {
    ...Person
  }
  scope {
    id
    permissions
    ... on Organization {
      name
    }
    ... on Gang {
      name
    }
    ... on Section {
      name
    }
    ... on Event {
      name
      startsAt
      effectiveTimeZone
    }
    ... on World {
      name
    }
    ... on Room {
      name
    }
  }
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<GrantsQuery, GrantsQueryVariables>;
export const PreviewGrantRoleDocument = /*#__PURE__*/ new TypedDocumentString(`
    query PreviewGrantRole($user: ID!, $role: String!, $on: ID!, $startsAt: DateTime, $endsAt: DateTime) {
  preview: previewGrantRole(
    user: $user
    role: $role
    on: $on
    startsAt: $startsAt
    endsAt: $endsAt
  ) {
    ...Preview
  }
}
    fragment Person on Profile {
  id
  name
}
fragment RightsChange on PermissionChange {
  user {
    ...Person
  }
  permission
  gained
  targetCount
  targets(first: 3) {
    name
  }
}
fragment Preview on ChangePreview {
  complete
  omitsGuardedPeople
  notes
  effects {
    kind
    user {
      ...Person
    }
    role
    on {
      name
    }
    before
    after
  }
  changes {
    ...RightsChange
  }
  later {
    at
    complete
    changes {
      ...RightsChange
    }
  }
}`) as unknown as TypedDocumentString<PreviewGrantRoleQuery, PreviewGrantRoleQueryVariables>;
export const GrantRoleDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation GrantRole($user: ID!, $role: String!, $on: ID!, $startsAt: DateTime, $endsAt: DateTime) {
  grantRole(
    user: $user
    role: $role
    on: $on
    startsAt: $startsAt
    endsAt: $endsAt
  ) {
    id
  }
}
    `) as unknown as TypedDocumentString<GrantRoleMutation, GrantRoleMutationVariables>;
export const PreviewGrantDoorDutyDocument = /*#__PURE__*/ new TypedDocumentString(`
    query PreviewGrantDoorDuty($user: ID!, $on: ID!, $startsAt: DateTime, $endsAt: DateTime) {
  preview: previewGrantDoorDuty(
    user: $user
    on: $on
    startsAt: $startsAt
    endsAt: $endsAt
  ) {
    ...Preview
  }
}
    fragment Person on Profile {
  id
  name
}
fragment RightsChange on PermissionChange {
  user {
    ...Person
  }
  permission
  gained
  targetCount
  targets(first: 3) {
    name
  }
}
fragment Preview on ChangePreview {
  complete
  omitsGuardedPeople
  notes
  effects {
    kind
    user {
      ...Person
    }
    role
    on {
      name
    }
    before
    after
  }
  changes {
    ...RightsChange
  }
  later {
    at
    complete
    changes {
      ...RightsChange
    }
  }
}`) as unknown as TypedDocumentString<PreviewGrantDoorDutyQuery, PreviewGrantDoorDutyQueryVariables>;
export const GrantDoorDutyDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation GrantDoorDuty($user: ID!, $on: ID!, $startsAt: DateTime, $endsAt: DateTime) {
  grantDoorDuty(user: $user, on: $on, startsAt: $startsAt, endsAt: $endsAt) {
    id
  }
}
    `) as unknown as TypedDocumentString<GrantDoorDutyMutation, GrantDoorDutyMutationVariables>;
export const HeldTermsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query HeldTerms($filter: GrantFilter) {
  grants(filter: $filter, first: 100) {
    nodes {
      role
      startsAt
      endsAt
    }
  }
}
    `) as unknown as TypedDocumentString<HeldTermsQuery, HeldTermsQueryVariables>;
export const PreviewRevokeRoleDocument = /*#__PURE__*/ new TypedDocumentString(`
    query PreviewRevokeRole($user: ID!, $role: String!, $on: ID!) {
  preview: previewRevokeRole(user: $user, role: $role, on: $on) {
    ...Preview
  }
}
    fragment Person on Profile {
  id
  name
}
fragment RightsChange on PermissionChange {
  user {
    ...Person
  }
  permission
  gained
  targetCount
  targets(first: 3) {
    name
  }
}
fragment Preview on ChangePreview {
  complete
  omitsGuardedPeople
  notes
  effects {
    kind
    user {
      ...Person
    }
    role
    on {
      name
    }
    before
    after
  }
  changes {
    ...RightsChange
  }
  later {
    at
    complete
    changes {
      ...RightsChange
    }
  }
}`) as unknown as TypedDocumentString<PreviewRevokeRoleQuery, PreviewRevokeRoleQueryVariables>;
export const RevokeRoleDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation RevokeRole($user: ID!, $role: String!, $on: ID!) {
  revokeRole(user: $user, role: $role, on: $on)
}
    `) as unknown as TypedDocumentString<RevokeRoleMutation, RevokeRoleMutationVariables>;
export const RolesDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Roles($id: ID!, $name: String, $after: String) {
  node(id: $id) {
    __typename
    ... on Organization {
      roles(filter: {name: $name}, orderBy: NAME_ASC, first: 25, after: $after) {
        totalCount
        nodes {
          ...OwnRole
        }
        pageInfo {
          ...More
        }
      }
    }
  }
}
    fragment OwnRole on Role {
  id
  name
  description
  permissions
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<RolesQuery, RolesQueryVariables>;
export const CreateRoleDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation CreateRole($organization: ID!, $input: CreateRoleInput!) {
  createRole(organization: $organization, input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<CreateRoleMutation, CreateRoleMutationVariables>;
export const PreviewUpdateRoleDocument = /*#__PURE__*/ new TypedDocumentString(`
    query PreviewUpdateRole($id: ID!, $input: UpdateRoleInput!) {
  preview: previewUpdateRole(id: $id, input: $input) {
    ...Preview
  }
}
    fragment Person on Profile {
  id
  name
}
fragment RightsChange on PermissionChange {
  user {
    ...Person
  }
  permission
  gained
  targetCount
  targets(first: 3) {
    name
  }
}
fragment Preview on ChangePreview {
  complete
  omitsGuardedPeople
  notes
  effects {
    kind
    user {
      ...Person
    }
    role
    on {
      name
    }
    before
    after
  }
  changes {
    ...RightsChange
  }
  later {
    at
    complete
    changes {
      ...RightsChange
    }
  }
}`) as unknown as TypedDocumentString<PreviewUpdateRoleQuery, PreviewUpdateRoleQueryVariables>;
export const UpdateRoleDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation UpdateRole($id: ID!, $input: UpdateRoleInput!) {
  updateRole(id: $id, input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<UpdateRoleMutation, UpdateRoleMutationVariables>;
export const PreviewDeleteRoleDocument = /*#__PURE__*/ new TypedDocumentString(`
    query PreviewDeleteRole($id: ID!) {
  preview: previewDeleteRole(id: $id) {
    ...Preview
  }
}
    fragment Person on Profile {
  id
  name
}
fragment RightsChange on PermissionChange {
  user {
    ...Person
  }
  permission
  gained
  targetCount
  targets(first: 3) {
    name
  }
}
fragment Preview on ChangePreview {
  complete
  omitsGuardedPeople
  notes
  effects {
    kind
    user {
      ...Person
    }
    role
    on {
      name
    }
    before
    after
  }
  changes {
    ...RightsChange
  }
  later {
    at
    complete
    changes {
      ...RightsChange
    }
  }
}`) as unknown as TypedDocumentString<PreviewDeleteRoleQuery, PreviewDeleteRoleQueryVariables>;
export const DeleteRoleDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation DeleteRole($id: ID!) {
  deleteRole(id: $id)
}
    `) as unknown as TypedDocumentString<DeleteRoleMutation, DeleteRoleMutationVariables>;
export const GangsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Gangs($organization: ID!, $name: String, $holding: Permission, $order: GangOrder, $after: String) {
  gangs(
    filter: {organization: $organization, name: $name, holding: $holding}
    orderBy: $order
    first: 25
    after: $after
  ) {
    totalCount
    nodes {
      id
      name
      description
      sections {
        totalCount
      }
      grants {
        totalCount
      }
    }
    pageInfo {
      ...More
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<GangsQuery, GangsQueryVariables>;
export const GangDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Gang($id: ID!, $after: String) {
  node(id: $id) {
    __typename
    ... on Gang {
      id
      name
      description
      permissions
      sections(orderBy: NAME_ASC, first: 25, after: $after) {
        totalCount
        nodes {
          id
          name
          description
          permissions
          grants {
            totalCount
          }
        }
        pageInfo {
          ...More
        }
      }
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<GangQuery, GangQueryVariables>;
export const CreateGangDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation CreateGang($organization: ID!, $input: CreateGangInput!) {
  createGang(organization: $organization, input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<CreateGangMutation, CreateGangMutationVariables>;
export const UpdateGangDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation UpdateGang($id: ID!, $input: UpdateGangInput!) {
  updateGang(id: $id, input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<UpdateGangMutation, UpdateGangMutationVariables>;
export const CreateSectionDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation CreateSection($gang: ID!, $input: CreateSectionInput!) {
  createSection(gang: $gang, input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<CreateSectionMutation, CreateSectionMutationVariables>;
export const UpdateSectionDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation UpdateSection($id: ID!, $input: UpdateSectionInput!) {
  updateSection(id: $id, input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<UpdateSectionMutation, UpdateSectionMutationVariables>;
export const PreviewDeleteGangDocument = /*#__PURE__*/ new TypedDocumentString(`
    query PreviewDeleteGang($id: ID!) {
  preview: previewDeleteGang(id: $id) {
    ...Preview
  }
}
    fragment Person on Profile {
  id
  name
}
fragment RightsChange on PermissionChange {
  user {
    ...Person
  }
  permission
  gained
  targetCount
  targets(first: 3) {
    name
  }
}
fragment Preview on ChangePreview {
  complete
  omitsGuardedPeople
  notes
  effects {
    kind
    user {
      ...Person
    }
    role
    on {
      name
    }
    before
    after
  }
  changes {
    ...RightsChange
  }
  later {
    at
    complete
    changes {
      ...RightsChange
    }
  }
}`) as unknown as TypedDocumentString<PreviewDeleteGangQuery, PreviewDeleteGangQueryVariables>;
export const DeleteGangDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation DeleteGang($id: ID!) {
  deleteGang(id: $id)
}
    `) as unknown as TypedDocumentString<DeleteGangMutation, DeleteGangMutationVariables>;
export const PreviewDeleteSectionDocument = /*#__PURE__*/ new TypedDocumentString(`
    query PreviewDeleteSection($id: ID!) {
  preview: previewDeleteSection(id: $id) {
    ...Preview
  }
}
    fragment Person on Profile {
  id
  name
}
fragment RightsChange on PermissionChange {
  user {
    ...Person
  }
  permission
  gained
  targetCount
  targets(first: 3) {
    name
  }
}
fragment Preview on ChangePreview {
  complete
  omitsGuardedPeople
  notes
  effects {
    kind
    user {
      ...Person
    }
    role
    on {
      name
    }
    before
    after
  }
  changes {
    ...RightsChange
  }
  later {
    at
    complete
    changes {
      ...RightsChange
    }
  }
}`) as unknown as TypedDocumentString<PreviewDeleteSectionQuery, PreviewDeleteSectionQueryVariables>;
export const DeleteSectionDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation DeleteSection($id: ID!) {
  deleteSection(id: $id)
}
    `) as unknown as TypedDocumentString<DeleteSectionMutation, DeleteSectionMutationVariables>;
export const AuditLogDocument = /*#__PURE__*/ new TypedDocumentString(`
    query AuditLog($id: ID!, $filter: AuditEntryFilter, $after: String) {
  node(id: $id) {
    __typename
    ... on Organization {
      auditLog(filter: $filter, first: 25, after: $after) {
        ...AuditPage
      }
    }
  }
}
    fragment AuditPage on AuditEntryConnection {
  totalCount
  nodes {
    id
    createdAt
    action
    outcome
    permission
    wording
    deletedName
    targetName
    hidden
    actorHidden
    target
    before
    after
    actor {
      ...Person
    }
    subject {
      ...Person
    }
    names {
      id
      name
    }
  }
  pageInfo {
    ...More
  }
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<AuditLogQuery, AuditLogQueryVariables>;
export const PlatformAuditLogDocument = /*#__PURE__*/ new TypedDocumentString(`
    query PlatformAuditLog($filter: AuditEntryFilter, $after: String) {
  auditLog(filter: $filter, first: 25, after: $after) {
    ...AuditPage
  }
}
    fragment AuditPage on AuditEntryConnection {
  totalCount
  nodes {
    id
    createdAt
    action
    outcome
    permission
    wording
    deletedName
    targetName
    hidden
    actorHidden
    target
    before
    after
    actor {
      ...Person
    }
    subject {
      ...Person
    }
    names {
      id
      name
    }
  }
  pageInfo {
    ...More
  }
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<PlatformAuditLogQuery, PlatformAuditLogQueryVariables>;
export const RemedyTargetDocument = /*#__PURE__*/ new TypedDocumentString(`
    query RemedyTarget($id: ID!) {
  node(id: $id) {
    permissions
  }
  names(ids: [$id]) {
    name
  }
}
    `) as unknown as TypedDocumentString<RemedyTargetQuery, RemedyTargetQueryVariables>;
export const EventsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Events($filter: EventFilter, $where: EventWhere, $order: EventOrder, $after: String) {
  events(
    filter: $filter
    where: $where
    orderBy: $order
    first: 25
    after: $after
  ) {
    totalCount
    nodes {
      ...EventLine
      visibility
      capacity
      placesTaken
    }
    pageInfo {
      ...More
    }
  }
}
    fragment EventLine on Event {
  id
  name
  startsAt
  place
  status
  effectiveTimeZone
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<EventsQuery, EventsQueryVariables>;
export const EventDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Event($id: ID!) {
  node(id: $id) {
    __typename
    ...EventDetails
  }
}
    fragment EventLine on Event {
  id
  name
  startsAt
  place
  status
  effectiveTimeZone
}
fragment EventDetails on Event {
  ...EventLine
  description
  endsAt
  visibility
  capacity
  placesTaken
  placesLeft
  deadline
  timeZone
  requiresTicket
  confirmByMail
  potluckOpen
  permissions
  ticketTiers {
    totalCount
  }
  rsvps {
    totalCount
  }
}`) as unknown as TypedDocumentString<EventQuery, EventQueryVariables>;
export const CreateEventDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation CreateEvent($organization: ID!, $input: CreateEventInput!) {
  saved: createEvent(organization: $organization, input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<CreateEventMutation, CreateEventMutationVariables>;
export const UpdateEventDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation UpdateEvent($id: ID!, $input: UpdateEventInput!) {
  saved: updateEvent(id: $id, input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<UpdateEventMutation, UpdateEventMutationVariables>;
export const OpenEventDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation OpenEvent($id: ID!) {
  saved: openEvent(id: $id) {
    id
  }
}
    `) as unknown as TypedDocumentString<OpenEventMutation, OpenEventMutationVariables>;
export const CloseEventDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation CloseEvent($id: ID!) {
  saved: closeEvent(id: $id) {
    id
  }
}
    `) as unknown as TypedDocumentString<CloseEventMutation, CloseEventMutationVariables>;
export const CancelEventDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation CancelEvent($id: ID!, $message: String) {
  saved: cancelEvent(id: $id, message: $message) {
    id
  }
}
    `) as unknown as TypedDocumentString<CancelEventMutation, CancelEventMutationVariables>;
export const DeleteEventDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation DeleteEvent($id: ID!) {
  deleteEvent(id: $id)
}
    `) as unknown as TypedDocumentString<DeleteEventMutation, DeleteEventMutationVariables>;
export const SendsMailDocument = /*#__PURE__*/ new TypedDocumentString(`
    query SendsMail {
  mailSettings {
    sends
  }
}
    `) as unknown as TypedDocumentString<SendsMailQuery, SendsMailQueryVariables>;
export const MailGuestsDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation MailGuests($event: ID!, $subject: String!, $text: String!) {
  messageAttendees(event: $event, subject: $subject, text: $text)
}
    `) as unknown as TypedDocumentString<MailGuestsMutation, MailGuestsMutationVariables>;
export const MailMembersDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation MailMembers($organization: ID!, $subject: String!, $text: String!) {
  sendAnnouncement(
    organization: $organization
    input: {title: $subject, text: $text, mail: true}
  ) {
    id
  }
}
    `) as unknown as TypedDocumentString<MailMembersMutation, MailMembersMutationVariables>;
export const GuestsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Guests($event: ID!, $filter: EventGuestFilter, $after: String) {
  guests: eventGuests(event: $event, filter: $filter, first: 25, after: $after) {
    totalCount
    nodes {
      ...GuestLine
    }
    pageInfo {
      ...More
    }
  }
  expected: eventGuests(event: $event) {
    totalCount
  }
  arrived: eventGuests(event: $event, filter: {checkedIn: true}) {
    totalCount
  }
}
    fragment GuestLine on EventGuest {
  user {
    ...Person
  }
  checkedIn
  checkedInAt
  ticket {
    id
    status
    price
    currency
    tier {
      name
    }
  }
  rsvp {
    id
  }
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<GuestsQuery, GuestsQueryVariables>;
export const RsvpsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Rsvps($filter: RsvpFilter, $after: String) {
  rsvps(filter: $filter, orderBy: NAME_ASC, first: 25, after: $after) {
    totalCount
    nodes {
      id
      user {
        ...Person
      }
      status
    }
    pageInfo {
      ...More
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<RsvpsQuery, RsvpsQueryVariables>;
export const TicketTiersDocument = /*#__PURE__*/ new TypedDocumentString(`
    query TicketTiers($id: ID!, $after: String) {
  node(id: $id) {
    __typename
    ... on Event {
      ticketTiers(first: 25, after: $after) {
        totalCount
        nodes {
          ...TierLine
        }
        pageInfo {
          ...More
        }
      }
    }
  }
}
    fragment TierLine on TicketTier {
  id
  name
  description
  price
  currency
  quantity
  remaining
  purchasableBy
  salesStart
  salesEnd
  issued: tickets {
    totalCount
  }
  sold: tickets(filter: {status: [ACTIVE, PENDING, CHECKED_IN]}) {
    totalCount
  }
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<TicketTiersQuery, TicketTiersQueryVariables>;
export const CreateTicketTierDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation CreateTicketTier($event: ID!, $input: CreateTicketTierInput!) {
  createTicketTier(event: $event, input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<CreateTicketTierMutation, CreateTicketTierMutationVariables>;
export const UpdateTicketTierDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation UpdateTicketTier($id: ID!, $input: UpdateTicketTierInput!) {
  updateTicketTier(id: $id, input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<UpdateTicketTierMutation, UpdateTicketTierMutationVariables>;
export const DeleteTicketTierDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation DeleteTicketTier($id: ID!) {
  deleteTicketTier(id: $id)
}
    `) as unknown as TypedDocumentString<DeleteTicketTierMutation, DeleteTicketTierMutationVariables>;
export const ConfirmPaymentDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation ConfirmPayment($id: ID!) {
  confirmTicketPayment(id: $id) {
    id
  }
}
    `) as unknown as TypedDocumentString<ConfirmPaymentMutation, ConfirmPaymentMutationVariables>;
export const CancelTicketDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation CancelTicket($id: ID!) {
  cancelTicket(id: $id) {
    id
  }
}
    `) as unknown as TypedDocumentString<CancelTicketMutation, CancelTicketMutationVariables>;
export const WithdrawYesDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation WithdrawYes($id: ID!) {
  deleteRsvp(id: $id)
}
    `) as unknown as TypedDocumentString<WithdrawYesMutation, WithdrawYesMutationVariables>;
export const CancelPlaceDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation CancelPlace($ticket: ID!, $rsvp: ID!) @atomic {
  deleteRsvp(id: $rsvp)
  cancelTicket(id: $ticket) {
    id
  }
}
    `) as unknown as TypedDocumentString<CancelPlaceMutation, CancelPlaceMutationVariables>;
export const InviteToEventDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation InviteToEvent($event: ID!, $user: ID!) {
  inviteToEvent(event: $event, user: $user) {
    id
  }
}
    `) as unknown as TypedDocumentString<InviteToEventMutation, InviteToEventMutationVariables>;
export const DoorDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Door($id: ID!) {
  node(id: $id) {
    __typename
    ... on Event {
      ...EventLine
      permissions
    }
  }
}
    fragment EventLine on Event {
  id
  name
  startsAt
  place
  status
  effectiveTimeZone
}`) as unknown as TypedDocumentString<DoorQuery, DoorQueryVariables>;
export const CheckInDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation CheckIn($event: ID!, $user: ID, $code: String) {
  guest: checkInGuest(event: $event, user: $user, code: $code) {
    ...GuestLine
  }
}
    fragment GuestLine on EventGuest {
  user {
    ...Person
  }
  checkedIn
  checkedInAt
  ticket {
    id
    status
    price
    currency
    tier {
      name
    }
  }
  rsvp {
    id
  }
}
fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<CheckInMutation, CheckInMutationVariables>;
export const UndoCheckInDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation UndoCheckIn($event: ID!, $user: ID!) {
  guest: undoGuestCheckIn(event: $event, user: $user) {
    ...GuestLine
  }
}
    fragment GuestLine on EventGuest {
  user {
    ...Person
  }
  checkedIn
  checkedInAt
  ticket {
    id
    status
    price
    currency
    tier {
      name
    }
  }
  rsvp {
    id
  }
}
fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<UndoCheckInMutation, UndoCheckInMutationVariables>;
export const EmailInvitationsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query EmailInvitations($id: ID!, $email: String, $after: String) {
  node(id: $id) {
    __typename
    ... on Organization {
      emailInvitations(filter: {email: $email}, first: 25, after: $after) {
        ...EmailInvitations
      }
    }
    ... on Event {
      emailInvitations(filter: {email: $email}, first: 25, after: $after) {
        ...EmailInvitations
      }
    }
  }
}
    fragment EmailInvitations on EmailInvitationConnection {
  totalCount
  nodes {
    id
    email
    name
    author {
      name
    }
    expiresAt
    waitsUntil
    live
    mailStatus
  }
  pageInfo {
    ...More
  }
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<EmailInvitationsQuery, EmailInvitationsQueryVariables>;
export const InvitationLinksDocument = /*#__PURE__*/ new TypedDocumentString(`
    query InvitationLinks($id: ID!, $after: String) {
  node(id: $id) {
    __typename
    ... on Organization {
      invitationLinks(first: 25, after: $after) {
        ...InvitationLinks
      }
    }
    ... on Event {
      invitationLinks(first: 25, after: $after) {
        ...InvitationLinks
      }
    }
  }
}
    fragment InvitationLinks on InvitationLinkConnection {
  totalCount
  nodes {
    id
    author {
      name
    }
    uses
    maxUses
    createdAt
    expiresAt
    live
  }
  pageInfo {
    ...More
  }
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<InvitationLinksQuery, InvitationLinksQueryVariables>;
export const InvitedUsersDocument = /*#__PURE__*/ new TypedDocumentString(`
    query InvitedUsers($id: ID!, $after: String) {
  node(id: $id) {
    __typename
    ... on Organization {
      membershipInvitations(first: 25, after: $after) {
        totalCount
        nodes {
          id
          createdAt
          user {
            ...Person
          }
        }
        pageInfo {
          ...More
        }
      }
    }
    ... on Event {
      invitations(first: 25, after: $after) {
        totalCount
        nodes {
          id
          createdAt
          user {
            ...Person
          }
        }
        pageInfo {
          ...More
        }
      }
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<InvitedUsersQuery, InvitedUsersQueryVariables>;
export const RevokeMembershipInvitationDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation RevokeMembershipInvitation($on: ID!, $user: ID!) {
  revokeMembershipInvitation(organization: $on, user: $user)
}
    `) as unknown as TypedDocumentString<RevokeMembershipInvitationMutation, RevokeMembershipInvitationMutationVariables>;
export const RevokeEventInvitationDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation RevokeEventInvitation($on: ID!, $user: ID!) {
  revokeInvitation(event: $on, user: $user)
}
    `) as unknown as TypedDocumentString<RevokeEventInvitationMutation, RevokeEventInvitationMutationVariables>;
export const InviteByEmailDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation InviteByEmail($on: ID!, $email: String!, $name: String) {
  inviteByEmail(on: $on, email: $email, name: $name) {
    mailed
    url
    waitsUntil
  }
}
    `) as unknown as TypedDocumentString<InviteByEmailMutation, InviteByEmailMutationVariables>;
export const RevokeEmailInvitationDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation RevokeEmailInvitation($id: ID!) {
  revokeEmailInvitation(id: $id)
}
    `) as unknown as TypedDocumentString<RevokeEmailInvitationMutation, RevokeEmailInvitationMutationVariables>;
export const CreateInvitationLinkDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation CreateInvitationLink($on: ID!, $input: InvitationLinkInput) {
  createInvitationLink(on: $on, input: $input) {
    url
  }
}
    `) as unknown as TypedDocumentString<CreateInvitationLinkMutation, CreateInvitationLinkMutationVariables>;
export const RevokeInvitationLinkDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation RevokeInvitationLink($id: ID!) {
  revokeInvitationLink(id: $id)
}
    `) as unknown as TypedDocumentString<RevokeInvitationLinkMutation, RevokeInvitationLinkMutationVariables>;
export const PreviewRosterDocument = /*#__PURE__*/ new TypedDocumentString(`
    query PreviewRoster($organization: ID!, $file: Base64File!, $encoding: String, $choices: RosterChoices) {
  previewRoster(
    organization: $organization
    file: $file
    encoding: $encoding
    choices: $choices
  ) {
    ...Roster
  }
}
    fragment Roster on RosterReport {
  rows {
    line
    email
    name
    tier
    outcome
    problem
    url
  }
  question
  encoding
  sheets {
    name
    hidden
    fits
    taken
  }
  columns {
    number
    title
    example
    fits
    takenAs
  }
  unknownStatuses
  unknownTiers
  skippedColumns
  notes
  valid
  invited
  mailed
  waiting
  waitsUntil
}`) as unknown as TypedDocumentString<PreviewRosterQuery, PreviewRosterQueryVariables>;
export const InviteRosterDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation InviteRoster($organization: ID!, $file: Base64File!, $encoding: String, $choices: RosterChoices) {
  inviteRoster(
    organization: $organization
    file: $file
    encoding: $encoding
    choices: $choices
  ) {
    ...Roster
  }
}
    fragment Roster on RosterReport {
  rows {
    line
    email
    name
    tier
    outcome
    problem
    url
  }
  question
  encoding
  sheets {
    name
    hidden
    fits
    taken
  }
  columns {
    number
    title
    example
    fits
    takenAs
  }
  unknownStatuses
  unknownTiers
  skippedColumns
  notes
  valid
  invited
  mailed
  waiting
  waitsUntil
}`) as unknown as TypedDocumentString<InviteRosterMutation, InviteRosterMutationVariables>;
export const MailFailuresDocument = /*#__PURE__*/ new TypedDocumentString(`
    query MailFailures($id: ID!, $after: String) {
  node(id: $id) {
    __typename
    ... on Organization {
      mailFailures(first: 25, after: $after) {
        ...MailFailures
      }
    }
  }
}
    fragment MailFailures on OutgoingMailConnection {
  totalCount
  nodes {
    id
    kind
    status
    problem
    replyCode
    attempts
    email
    user {
      name
    }
    createdAt
  }
  pageInfo {
    ...More
  }
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<MailFailuresQuery, MailFailuresQueryVariables>;
export const PlatformMailFailuresDocument = /*#__PURE__*/ new TypedDocumentString(`
    query PlatformMailFailures($after: String) {
  mailSettings {
    sends
  }
  mailFailures(first: 25, after: $after) {
    ...MailFailures
  }
}
    fragment MailFailures on OutgoingMailConnection {
  totalCount
  nodes {
    id
    kind
    status
    problem
    replyCode
    attempts
    email
    user {
      name
    }
    createdAt
  }
  pageInfo {
    ...More
  }
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<PlatformMailFailuresQuery, PlatformMailFailuresQueryVariables>;
export const YourEmailInvitationsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query YourEmailInvitations($after: String) {
  viewer {
    emailInvitations(first: 25, after: $after) {
      totalCount
      nodes {
        id
        onName
      }
      pageInfo {
        ...More
      }
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<YourEmailInvitationsQuery, YourEmailInvitationsQueryVariables>;
export const YourMembershipInvitationsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query YourMembershipInvitations($after: String) {
  viewer {
    membershipInvitations(first: 25, after: $after) {
      totalCount
      nodes {
        id
        organizationId
        organizationName
      }
      pageInfo {
        ...More
      }
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<YourMembershipInvitationsQuery, YourMembershipInvitationsQueryVariables>;
export const AcceptEmailInvitationDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation AcceptEmailInvitation($id: ID!) {
  acceptEmailInvitation(id: $id)
}
    `) as unknown as TypedDocumentString<AcceptEmailInvitationMutation, AcceptEmailInvitationMutationVariables>;
export const DeclineEmailInvitationDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation DeclineEmailInvitation($id: ID!) {
  declineEmailInvitation(id: $id)
}
    `) as unknown as TypedDocumentString<DeclineEmailInvitationMutation, DeclineEmailInvitationMutationVariables>;
export const AcceptMembershipDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation AcceptMembership($id: ID!) {
  acceptMembershipInvitation(organization: $id) {
    id
  }
}
    `) as unknown as TypedDocumentString<AcceptMembershipMutation, AcceptMembershipMutationVariables>;
export const DeclineMembershipDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation DeclineMembership($id: ID!) {
  declineMembershipInvitation(organization: $id)
}
    `) as unknown as TypedDocumentString<DeclineMembershipMutation, DeclineMembershipMutationVariables>;
export const BuiltInRecordsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query BuiltInRecords($tables: [String!]!, $mutations: [String!]!) {
  tableInfo(names: $tables) {
    name
    list
    listedIn
    filters
    fields {
      ...OwnField
    }
  }
  mutationInfo(names: $mutations) {
    name
    description
    requires
    target
    targetTypes
    returnsRow
    inputType
    arguments {
      ...OwnField
    }
    input {
      ...OwnField
    }
  }
}
    fragment OwnField on OwnFieldInfo {
  name
  description
  kind
  type
  role
  required
  valueList
  default
  enumValues
  readRequires
  writeRequires
  of
  filter
  order
  moves
  accept
}`) as unknown as TypedDocumentString<BuiltInRecordsQuery, BuiltInRecordsQueryVariables>;
export const QuestionOrderDocument = /*#__PURE__*/ new TypedDocumentString(`
    query QuestionOrder($id: ID!) {
  node(id: $id) {
    __typename
    ... on Questionnaire {
      questions {
        id
      }
    }
  }
}
    `) as unknown as TypedDocumentString<QuestionOrderQuery, QuestionOrderQueryVariables>;
export const SetQuestionsDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation SetQuestions($id: ID!, $questions: [QuestionInput!]!) {
  updateQuestionnaire(id: $id, input: {questions: $questions}) {
    id
  }
}
    `) as unknown as TypedDocumentString<SetQuestionsMutation, SetQuestionsMutationVariables>;
export const OwnRulesDocument = /*#__PURE__*/ new TypedDocumentString(`
    query OwnRules {
  ownPermissions {
    name
    target
    allow
    only
  }
}
    `) as unknown as TypedDocumentString<OwnRulesQuery, OwnRulesQueryVariables>;
export const HeldAnywhereDocument = /*#__PURE__*/ new TypedDocumentString(`
    query HeldAnywhere($permission: Permission!) {
  accessible(permission: $permission, first: 1) {
    nodes {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<HeldAnywhereQuery, HeldAnywhereQueryVariables>;
export const MembersDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Members($id: ID!, $filter: MemberFilter, $order: MemberOrder, $after: String) {
  node(id: $id) {
    __typename
    ... on Organization {
      members(filter: $filter, orderBy: $order, first: 25, after: $after) {
        totalCount
        nodes {
          ...MemberLine
        }
        pageInfo {
          ...More
        }
      }
    }
  }
}
    fragment MemberLine on Member {
  id
  user {
    ...Person
  }
  status
  createdAt
  tier {
    id
    name
  }
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<MembersQuery, MembersQueryVariables>;
export const PreviewSetMemberStatusesDocument = /*#__PURE__*/ new TypedDocumentString(`
    query PreviewSetMemberStatuses($organization: ID!, $users: [ID!]!, $status: MemberStatus!) {
  preview: previewSetMemberStatuses(
    organization: $organization
    users: $users
    status: $status
  ) {
    ...Preview
  }
}
    fragment Person on Profile {
  id
  name
}
fragment RightsChange on PermissionChange {
  user {
    ...Person
  }
  permission
  gained
  targetCount
  targets(first: 3) {
    name
  }
}
fragment Preview on ChangePreview {
  complete
  omitsGuardedPeople
  notes
  effects {
    kind
    user {
      ...Person
    }
    role
    on {
      name
    }
    before
    after
  }
  changes {
    ...RightsChange
  }
  later {
    at
    complete
    changes {
      ...RightsChange
    }
  }
}`) as unknown as TypedDocumentString<PreviewSetMemberStatusesQuery, PreviewSetMemberStatusesQueryVariables>;
export const SetMemberStatusesDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation SetMemberStatuses($organization: ID!, $users: [ID!]!, $status: MemberStatus!) {
  setMemberStatuses(organization: $organization, users: $users, status: $status)
}
    `) as unknown as TypedDocumentString<SetMemberStatusesMutation, SetMemberStatusesMutationVariables>;
export const SetMemberTiersDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation SetMemberTiers($organization: ID!, $users: [ID!]!, $tier: ID) {
  setMemberTiers(organization: $organization, users: $users, tier: $tier)
}
    `) as unknown as TypedDocumentString<SetMemberTiersMutation, SetMemberTiersMutationVariables>;
export const PreviewRemoveMembersDocument = /*#__PURE__*/ new TypedDocumentString(`
    query PreviewRemoveMembers($organization: ID!, $users: [ID!]!) {
  preview: previewRemoveMembers(organization: $organization, users: $users) {
    ...Preview
  }
}
    fragment Person on Profile {
  id
  name
}
fragment RightsChange on PermissionChange {
  user {
    ...Person
  }
  permission
  gained
  targetCount
  targets(first: 3) {
    name
  }
}
fragment Preview on ChangePreview {
  complete
  omitsGuardedPeople
  notes
  effects {
    kind
    user {
      ...Person
    }
    role
    on {
      name
    }
    before
    after
  }
  changes {
    ...RightsChange
  }
  later {
    at
    complete
    changes {
      ...RightsChange
    }
  }
}`) as unknown as TypedDocumentString<PreviewRemoveMembersQuery, PreviewRemoveMembersQueryVariables>;
export const RemoveMembersDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation RemoveMembers($organization: ID!, $users: [ID!]!) {
  removeMembers(organization: $organization, users: $users)
}
    `) as unknown as TypedDocumentString<RemoveMembersMutation, RemoveMembersMutationVariables>;
export const CreateTierDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation CreateTier($organization: ID!, $input: CreateMembershipTierInput!) {
  createMembershipTier(organization: $organization, input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<CreateTierMutation, CreateTierMutationVariables>;
export const RequestsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Requests($id: ID!, $name: String, $after: String) {
  node(id: $id) {
    __typename
    ... on Organization {
      membershipRequests(
        filter: {name: $name}
        orderBy: CREATED_AT_ASC
        first: 25
        after: $after
      ) {
        totalCount
        nodes {
          ...RequestLine
        }
        pageInfo {
          ...More
        }
      }
    }
  }
}
    fragment RequestLine on MembershipRequest {
  id
  user {
    ...Person
  }
  message
  createdAt
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<RequestsQuery, RequestsQueryVariables>;
export const DecideRequestsDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation DecideRequests($organization: ID!, $requests: [ID!]!, $approve: Boolean!, $note: String) {
  reviewMembershipRequests(
    organization: $organization
    requests: $requests
    approve: $approve
    note: $note
  )
}
    `) as unknown as TypedDocumentString<DecideRequestsMutation, DecideRequestsMutationVariables>;
export const StaffDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Staff($id: ID!, $filter: StaffFilter, $after: String) {
  node(id: $id) {
    __typename
    ... on Organization {
      staff(filter: $filter, orderBy: NAME_ASC, first: 25, after: $after) {
        totalCount
        nodes {
          ...StaffLine
        }
        pageInfo {
          ...More
        }
      }
    }
  }
}
    fragment StaffLine on Staff {
  id
  user {
    ...Person
  }
  permissions
  startsAt
  endsAt
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<StaffQuery, StaffQueryVariables>;
export const StaffRecordOfDocument = /*#__PURE__*/ new TypedDocumentString(`
    query StaffRecordOf($organization: ID!, $user: ID!) {
  node(id: $organization) {
    __typename
    ... on Organization {
      staff(filter: {user: $user}, first: 1) {
        nodes {
          ...StaffLine
        }
      }
    }
  }
}
    fragment StaffLine on Staff {
  id
  user {
    ...Person
  }
  permissions
  startsAt
  endsAt
}
fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<StaffRecordOfQuery, StaffRecordOfQueryVariables>;
export const PreviewSetStaffDocument = /*#__PURE__*/ new TypedDocumentString(`
    query PreviewSetStaff($organization: ID!, $user: ID!, $permissions: JSON, $startsAt: DateTime, $endsAt: DateTime) {
  preview: previewSetStaff(
    organization: $organization
    user: $user
    permissions: $permissions
    startsAt: $startsAt
    endsAt: $endsAt
  ) {
    ...Preview
  }
}
    fragment Person on Profile {
  id
  name
}
fragment RightsChange on PermissionChange {
  user {
    ...Person
  }
  permission
  gained
  targetCount
  targets(first: 3) {
    name
  }
}
fragment Preview on ChangePreview {
  complete
  omitsGuardedPeople
  notes
  effects {
    kind
    user {
      ...Person
    }
    role
    on {
      name
    }
    before
    after
  }
  changes {
    ...RightsChange
  }
  later {
    at
    complete
    changes {
      ...RightsChange
    }
  }
}`) as unknown as TypedDocumentString<PreviewSetStaffQuery, PreviewSetStaffQueryVariables>;
export const SetStaffDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation SetStaff($organization: ID!, $user: ID!, $permissions: JSON, $startsAt: DateTime, $endsAt: DateTime) {
  setStaff(
    organization: $organization
    user: $user
    permissions: $permissions
    startsAt: $startsAt
    endsAt: $endsAt
  ) {
    id
  }
}
    `) as unknown as TypedDocumentString<SetStaffMutation, SetStaffMutationVariables>;
export const PreviewRemoveStaffDocument = /*#__PURE__*/ new TypedDocumentString(`
    query PreviewRemoveStaff($organization: ID!, $user: ID!) {
  preview: previewRemoveStaff(organization: $organization, user: $user) {
    ...Preview
  }
}
    fragment Person on Profile {
  id
  name
}
fragment RightsChange on PermissionChange {
  user {
    ...Person
  }
  permission
  gained
  targetCount
  targets(first: 3) {
    name
  }
}
fragment Preview on ChangePreview {
  complete
  omitsGuardedPeople
  notes
  effects {
    kind
    user {
      ...Person
    }
    role
    on {
      name
    }
    before
    after
  }
  changes {
    ...RightsChange
  }
  later {
    at
    complete
    changes {
      ...RightsChange
    }
  }
}`) as unknown as TypedDocumentString<PreviewRemoveStaffQuery, PreviewRemoveStaffQueryVariables>;
export const RemoveStaffDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation RemoveStaff($organization: ID!, $user: ID!) {
  removeStaff(organization: $organization, user: $user)
}
    `) as unknown as TypedDocumentString<RemoveStaffMutation, RemoveStaffMutationVariables>;
export const PersonInOrganizationDocument = /*#__PURE__*/ new TypedDocumentString(`
    query PersonInOrganization($organization: ID!, $user: ID!) {
  personAccess(organization: $organization, user: $user) {
    user {
      ...Person
    }
    banned
    pastStaff {
      endsAt
    }
    seats {
      totalCount
    }
  }
  node(id: $organization) {
    __typename
    ... on Organization {
      members(filter: {user: $user}, first: 1) {
        nodes {
          ...MemberLine
          superuser
          developer
        }
      }
      staff(filter: {user: $user}, first: 1) {
        nodes {
          ...StaffLine
        }
      }
    }
  }
}
    fragment MemberLine on Member {
  id
  user {
    ...Person
  }
  status
  createdAt
  tier {
    id
    name
  }
}
fragment StaffLine on Staff {
  id
  user {
    ...Person
  }
  permissions
  startsAt
  endsAt
}
fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<PersonInOrganizationQuery, PersonInOrganizationQueryVariables>;
export const OwnPermissionsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query OwnPermissions($on: ID!) {
  node(id: $on) {
    permissions
  }
}
    `) as unknown as TypedDocumentString<OwnPermissionsQuery, OwnPermissionsQueryVariables>;
export const PermissionsOfDocument = /*#__PURE__*/ new TypedDocumentString(`
    query PermissionsOf($on: ID!, $user: ID!) {
  accessMatrix(on: $on) {
    omitsGuardedPeople
    people(user: $user, first: 1) {
      nodes {
        permissions
      }
    }
  }
}
    `) as unknown as TypedDocumentString<PermissionsOfQuery, PermissionsOfQueryVariables>;
export const PreviewHandOverDocument = /*#__PURE__*/ new TypedDocumentString(`
    query PreviewHandOver($organization: ID!, $from: ID!, $to: ID!, $startsAt: DateTime, $endsAt: DateTime) {
  preview: previewHandOver(
    organization: $organization
    from: $from
    to: $to
    startsAt: $startsAt
    endsAt: $endsAt
  ) {
    ...Preview
  }
}
    fragment Person on Profile {
  id
  name
}
fragment RightsChange on PermissionChange {
  user {
    ...Person
  }
  permission
  gained
  targetCount
  targets(first: 3) {
    name
  }
}
fragment Preview on ChangePreview {
  complete
  omitsGuardedPeople
  notes
  effects {
    kind
    user {
      ...Person
    }
    role
    on {
      name
    }
    before
    after
  }
  changes {
    ...RightsChange
  }
  later {
    at
    complete
    changes {
      ...RightsChange
    }
  }
}`) as unknown as TypedDocumentString<PreviewHandOverQuery, PreviewHandOverQueryVariables>;
export const HandOverDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation HandOver($organization: ID!, $from: ID!, $to: ID!, $startsAt: DateTime, $endsAt: DateTime) {
  handOver(
    organization: $organization
    from: $from
    to: $to
    startsAt: $startsAt
    endsAt: $endsAt
  )
}
    `) as unknown as TypedDocumentString<HandOverMutation, HandOverMutationVariables>;
export const TransferOrganizationDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation TransferOrganization($organization: ID!, $user: ID!) {
  transferOrganization(organization: $organization, user: $user) {
    id
  }
}
    `) as unknown as TypedDocumentString<TransferOrganizationMutation, TransferOrganizationMutationVariables>;
export const SeatsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Seats($organization: ID!, $user: ID!, $after: String) {
  personAccess(organization: $organization, user: $user) {
    seats(first: 25, after: $after) {
      totalCount
      nodes {
        id
        type
        department {
          name
          event {
            name
          }
        }
      }
      pageInfo {
        ...More
      }
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<SeatsQuery, SeatsQueryVariables>;
export const FindMembersDocument = /*#__PURE__*/ new TypedDocumentString(`
    query FindMembers($id: ID!, $name: String, $after: String) {
  node(id: $id) {
    __typename
    ... on Organization {
      members(filter: {name: $name}, orderBy: NAME_ASC, first: 50, after: $after) {
        nodes {
          user {
            ...Person
          }
          status
          createdAt
          tier {
            name
          }
        }
        pageInfo {
          ...More
        }
      }
      staff(filter: {name: $name}, first: 50) {
        nodes {
          user {
            ...Person
          }
        }
        pageInfo {
          ...More
        }
      }
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<FindMembersQuery, FindMembersQueryVariables>;
export const FindStaffDocument = /*#__PURE__*/ new TypedDocumentString(`
    query FindStaff($id: ID!, $name: String, $after: String) {
  node(id: $id) {
    __typename
    ... on Organization {
      staff(filter: {name: $name}, first: 50, after: $after) {
        nodes {
          user {
            ...Person
          }
        }
        pageInfo {
          ...More
        }
      }
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<FindStaffQuery, FindStaffQueryVariables>;
export const FindUsersDocument = /*#__PURE__*/ new TypedDocumentString(`
    query FindUsers($name: String, $after: String) {
  users(
    filter: {name: $name, active: true}
    orderBy: NAME_ASC
    first: 50
    after: $after
  ) {
    nodes {
      id
      name
      email
      createdAt
    }
    pageInfo {
      ...More
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<FindUsersQuery, FindUsersQueryVariables>;
export const FindGangsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query FindGangs($organization: ID!, $name: String, $holding: Permission, $after: String) {
  found: gangs(
    filter: {organization: $organization, name: $name, holding: $holding}
    orderBy: NAME_ASC
    first: 50
    after: $after
  ) {
    nodes {
      id
      name
      abbreviation
    }
    pageInfo {
      ...More
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<FindGangsQuery, FindGangsQueryVariables>;
export const FindSectionsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query FindSections($organization: ID!, $name: String, $holding: Permission, $after: String) {
  found: sections(
    filter: {organization: $organization, name: $name, holding: $holding}
    orderBy: NAME_ASC
    first: 50
    after: $after
  ) {
    nodes {
      id
      name
      gang {
        name
      }
    }
    pageInfo {
      ...More
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<FindSectionsQuery, FindSectionsQueryVariables>;
export const FindEventsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query FindEvents($filter: EventFilter, $order: EventOrder, $after: String) {
  found: events(filter: $filter, orderBy: $order, first: 50, after: $after) {
    nodes {
      ...EventLine
    }
    pageInfo {
      ...More
    }
  }
}
    fragment EventLine on Event {
  id
  name
  startsAt
  place
  status
  effectiveTimeZone
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<FindEventsQuery, FindEventsQueryVariables>;
export const FindWorldsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query FindWorlds($organization: ID!, $name: String, $after: String) {
  found: worlds(
    filter: {organization: $organization, name: $name}
    orderBy: NAME_ASC
    first: 50
    after: $after
  ) {
    nodes {
      id
      name
      description
    }
    pageInfo {
      ...More
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<FindWorldsQuery, FindWorldsQueryVariables>;
export const FindRoomsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query FindRooms($organization: ID!, $name: String, $after: String) {
  found: rooms(
    filter: {organization: $organization, name: $name}
    orderBy: NAME_ASC
    first: 50
    after: $after
  ) {
    nodes {
      id
      name
      world {
        name
      }
    }
    pageInfo {
      ...More
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<FindRoomsQuery, FindRoomsQueryVariables>;
export const FindSeriesDocument = /*#__PURE__*/ new TypedDocumentString(`
    query FindSeries($organization: ID!, $name: String, $after: String) {
  node(id: $organization) {
    __typename
    ... on Organization {
      series(filter: {name: $name}, orderBy: NAME_ASC, first: 50, after: $after) {
        nodes {
          id
          name
        }
        pageInfo {
          ...More
        }
      }
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<FindSeriesQuery, FindSeriesQueryVariables>;
export const FindTiersDocument = /*#__PURE__*/ new TypedDocumentString(`
    query FindTiers($organization: ID!, $name: String, $after: String) {
  node(id: $organization) {
    __typename
    ... on Organization {
      membershipTiers(
        filter: {name: $name}
        orderBy: NAME_ASC
        first: 50
        after: $after
      ) {
        nodes {
          id
          name
        }
        pageInfo {
          ...More
        }
      }
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<FindTiersQuery, FindTiersQueryVariables>;
export const FindWorldRolesDocument = /*#__PURE__*/ new TypedDocumentString(`
    query FindWorldRoles($on: ID!, $name: String, $after: String) {
  node(id: $on) {
    __typename
    ...RolesOfWorld
    ... on Room {
      world {
        ...RolesOfWorld
      }
    }
  }
}
    fragment RolesOfWorld on World {
  roles(filter: {name: $name}, orderBy: NAME_ASC, first: 50, after: $after) {
    nodes {
      name
      permissions
    }
    pageInfo {
      ...More
    }
  }
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<FindWorldRolesQuery, FindWorldRolesQueryVariables>;
export const UsersDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Users($filter: UserFilter, $order: UserOrder, $after: String) {
  users(filter: $filter, orderBy: $order, first: 25, after: $after) {
    totalCount
    nodes {
      ...UserLine
    }
    pageInfo {
      ...More
    }
  }
}
    fragment UserLine on User {
  id
  name
  email
  level
  active
  createdAt
  permissions
}
fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<UsersQuery, UsersQueryVariables>;
export const UsersWithAddressDocument = /*#__PURE__*/ new TypedDocumentString(`
    query UsersWithAddress($email: String!) {
  users(email: $email, first: 100) {
    nodes {
      name
      email
    }
  }
}
    `) as unknown as TypedDocumentString<UsersWithAddressQuery, UsersWithAddressQueryVariables>;
export const CreateUserDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation CreateUser($input: CreateUserInput!) {
  createUser(input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<CreateUserMutation, CreateUserMutationVariables>;
export const SetUserLevelDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation SetUserLevel($user: ID!, $level: Level!) {
  setUserLevel(user: $user, level: $level) {
    id
  }
}
    `) as unknown as TypedDocumentString<SetUserLevelMutation, SetUserLevelMutationVariables>;
export const SetUserActiveDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation SetUserActive($user: ID!, $active: Boolean!) {
  setUserActive(user: $user, active: $active) {
    id
  }
}
    `) as unknown as TypedDocumentString<SetUserActiveMutation, SetUserActiveMutationVariables>;
export const OrganizationRequestsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query OrganizationRequests($filter: OrganizationRequestFilter, $after: String) {
  organizationRequests(
    filter: $filter
    orderBy: CREATED_AT_DESC
    first: 25
    after: $after
  ) {
    totalCount
    nodes {
      id
      name
      description
      message
      status
      createdAt
      requester {
        ...Person
      }
    }
    pageInfo {
      ...More
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<OrganizationRequestsQuery, OrganizationRequestsQueryVariables>;
export const ReviewOrganizationRequestDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation ReviewOrganizationRequest($id: ID!, $verdict: Verdict!, $note: String) {
  reviewOrganizationRequest(id: $id, verdict: $verdict, note: $note) {
    id
  }
}
    `) as unknown as TypedDocumentString<ReviewOrganizationRequestMutation, ReviewOrganizationRequestMutationVariables>;
export const SetFeatureDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation SetFeature($organization: ID!, $feature: Feature!, $enabled: Boolean!) {
  setFeature(organization: $organization, feature: $feature, enabled: $enabled) {
    id
  }
}
    `) as unknown as TypedDocumentString<SetFeatureMutation, SetFeatureMutationVariables>;
export const DeleteUserDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation DeleteUser($id: ID!) {
  deleteUser(id: $id)
}
    `) as unknown as TypedDocumentString<DeleteUserMutation, DeleteUserMutationVariables>;
export const MeDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Me {
  viewer {
    id
    name
    level
    permissions
    renamed
  }
}
    `) as unknown as TypedDocumentString<MeQuery, MeQueryVariables>;
export const VocabularyDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Vocabulary {
  permissionInfo {
    name
    description
    targets
    feature
  }
  staffFlags {
    name
    description
    stock
    gives
  }
  ownTypes {
    ...OwnType
  }
}
    fragment OwnType on OwnTypeInfo {
  name
  description
  plural
  resource
  fields {
    ...OwnField
  }
}
fragment OwnField on OwnFieldInfo {
  name
  description
  kind
  type
  role
  required
  valueList
  default
  enumValues
  readRequires
  writeRequires
  of
  filter
  order
  moves
  accept
}`) as unknown as TypedDocumentString<VocabularyQuery, VocabularyQueryVariables>;
export const NamesDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Names($ids: [ID!]!, $organization: ID) {
  names(ids: $ids, organization: $organization) {
    id
    name
  }
}
    `) as unknown as TypedDocumentString<NamesQuery, NamesQueryVariables>;
export const OrganizationDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Organization($id: ID!) {
  node(id: $id) {
    __typename
    ...OpenOrganization
  }
  ledSections: sections(filter: {organization: $id, holding: "role:grant"}) {
    totalCount
  }
}
    fragment Person on Profile {
  id
  name
}
fragment OpenOrganization on Organization {
  id
  name
  description
  visibility
  timeZone
  features
  permissions
  owner {
    ...Person
  }
  builtInRoles {
    name
    title
    description
    permissions
  }
  roleGroups {
    name
    title
    description
    permissions
  }
  membershipRequests {
    totalCount
  }
  worlds {
    totalCount
  }
  ledGangs: gangs(filter: {holding: "role:grant"}) {
    totalCount
  }
  ledEvents: events(filter: {holding: "role:grant"}) {
    totalCount
  }
}`) as unknown as TypedDocumentString<OrganizationQuery, OrganizationQueryVariables>;
export const OrganizationsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Organizations($filter: OrganizationFilter, $order: OrganizationOrder, $after: String) {
  organizations(filter: $filter, orderBy: $order, first: 25, after: $after) {
    totalCount
    nodes {
      id
      name
      description
      visibility
      features
      permissions
    }
    pageInfo {
      ...More
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<OrganizationsQuery, OrganizationsQueryVariables>;
export const OverviewDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Overview($id: ID!, $coming: EventWhere!, $soon: DateTime!) {
  node(id: $id) {
    __typename
    ... on Organization {
      members(filter: {status: [ACTIVE]}) {
        totalCount
      }
      gangs {
        totalCount
      }
      membershipRequests(orderBy: CREATED_AT_ASC, first: 5) {
        totalCount
        nodes {
          ...RequestLine
        }
      }
      staff(filter: {endsBefore: $soon}, first: 5) {
        totalCount
        nodes {
          ...StaffLine
        }
      }
      drafts: events(filter: {status: [DRAFT]}, orderBy: STARTS_AT_ASC, first: 3) {
        totalCount
        nodes {
          ...EventLine
        }
      }
      coming: events(
        filter: {status: [OPEN, CLOSED]}
        where: $coming
        orderBy: STARTS_AT_ASC
        first: 5
      ) {
        totalCount
        nodes {
          ...EventLine
        }
      }
    }
  }
  grants(
    filter: {organization: $id, endsBefore: $soon}
    orderBy: ENDS_AT_ASC
    first: 5
  ) {
    totalCount
    nodes {
      ...GrantLine
    }
  }
}
    fragment GrantLine on Grant {
  id
  role
  counted
  scopeType
  startsAt
  endsAt
  user {
    ...Person
  }
  scope {
    id
    permissions
    ... on Organization {
      name
    }
    ... on Gang {
      name
    }
    ... on Section {
      name
    }
    ... on Event {
      name
      startsAt
      effectiveTimeZone
    }
    ... on World {
      name
    }
    ... on Room {
      name
    }
  }
}
fragment EventLine on Event {
  id
  name
  startsAt
  place
  status
  effectiveTimeZone
}
fragment RequestLine on MembershipRequest {
  id
  user {
    ...Person
  }
  message
  createdAt
}
fragment StaffLine on Staff {
  id
  user {
    ...Person
  }
  permissions
  startsAt
  endsAt
}
fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<OverviewQuery, OverviewQueryVariables>;
export const CreateOrganizationDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation CreateOrganization($input: CreateOrganizationInput!) {
  createOrganization(input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<CreateOrganizationMutation, CreateOrganizationMutationVariables>;
export const RequestOrganizationDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation RequestOrganization($input: RequestOrganizationInput!) {
  requestOrganization(input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<RequestOrganizationMutation, RequestOrganizationMutationVariables>;
export const UpdateOrganizationDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation UpdateOrganization($id: ID!, $input: UpdateOrganizationInput!) {
  updateOrganization(id: $id, input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<UpdateOrganizationMutation, UpdateOrganizationMutationVariables>;
export const RequestMembershipDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation RequestMembership($organization: ID!, $message: String) {
  requestMembership(organization: $organization, message: $message) {
    id
  }
}
    `) as unknown as TypedDocumentString<RequestMembershipMutation, RequestMembershipMutationVariables>;
export const LeaveOrganizationDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation LeaveOrganization($organization: ID!) {
  leaveOrganization(organization: $organization)
}
    `) as unknown as TypedDocumentString<LeaveOrganizationMutation, LeaveOrganizationMutationVariables>;
export const AccountDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Account {
  viewer {
    name
    email
    language
  }
}
    `) as unknown as TypedDocumentString<AccountQuery, AccountQueryVariables>;
export const UpdateViewerDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation UpdateViewer($input: UpdateViewerInput!) {
  updateViewer(input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<UpdateViewerMutation, UpdateViewerMutationVariables>;
export const MailSettingsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query MailSettings {
  mailSettings {
    signIn
  }
}
    `) as unknown as TypedDocumentString<MailSettingsQuery, MailSettingsQueryVariables>;
export const RequestSignInDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation RequestSignIn($email: String!) {
  requestSignIn(email: $email, reportLimit: true)
}
    `) as unknown as TypedDocumentString<RequestSignInMutation, RequestSignInMutationVariables>;
export const SignOutDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation SignOut {
  signOut
}
    `) as unknown as TypedDocumentString<SignOutMutation, SignOutMutationVariables>;
export const PersonalDataDocument = /*#__PURE__*/ new TypedDocumentString(`
    query PersonalData {
  viewer {
    personalData
  }
}
    `) as unknown as TypedDocumentString<PersonalDataQuery, PersonalDataQueryVariables>;
export const DeleteAccountDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation DeleteAccount {
  deleteAccount
}
    `) as unknown as TypedDocumentString<DeleteAccountMutation, DeleteAccountMutationVariables>;
export const SessionsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Sessions($after: String) {
  viewer {
    sessions(first: 25, after: $after) {
      totalCount
      nodes {
        id
        createdAt
        expiresAt
        current
      }
      pageInfo {
        ...More
      }
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<SessionsQuery, SessionsQueryVariables>;
export const EndSessionDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation EndSession($id: ID!) {
  endSession(id: $id)
}
    `) as unknown as TypedDocumentString<EndSessionMutation, EndSessionMutationVariables>;
export const WebhooksDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Webhooks($id: ID!, $after: String) {
  node(id: $id) {
    __typename
    ... on Organization {
      webhooks(first: 25, after: $after) {
        totalCount
        nodes {
          ...Webhook
        }
        pageInfo {
          ...More
        }
      }
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}
fragment Webhook on Webhook {
  id
  url
  type
  on
  selection
  pausedBecause
  editable
  createdAt
  author {
    name
  }
  latest: deliveries(first: 1) {
    nodes {
      status
    }
  }
}`) as unknown as TypedDocumentString<WebhooksQuery, WebhooksQueryVariables>;
export const WebhookDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Webhook($id: ID!, $after: String) {
  node(id: $id) {
    __typename
    ... on Webhook {
      ...Webhook
      deliveries(first: 25, after: $after) {
        totalCount
        nodes {
          ...Delivery
        }
        pageInfo {
          ...More
        }
      }
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}
fragment Webhook on Webhook {
  id
  url
  type
  on
  selection
  pausedBecause
  editable
  createdAt
  author {
    name
  }
  latest: deliveries(first: 1) {
    nodes {
      status
    }
  }
}
fragment Delivery on WebhookDelivery {
  id
  type
  action
  nodeId
  status
  problem
  responseStatus
  tries
  nextTryAt
  createdAt
}`) as unknown as TypedDocumentString<WebhookQuery, WebhookQueryVariables>;
export const WebhookTypesDocument = /*#__PURE__*/ new TypedDocumentString(`
    query WebhookTypes {
  webhookTypes
}
    `) as unknown as TypedDocumentString<WebhookTypesQuery, WebhookTypesQueryVariables>;
export const CreateWebhookDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation CreateWebhook($organization: ID!, $input: CreateWebhookInput!) {
  createWebhook(organization: $organization, input: $input) {
    secret
  }
}
    `) as unknown as TypedDocumentString<CreateWebhookMutation, CreateWebhookMutationVariables>;
export const UpdateWebhookDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation UpdateWebhook($id: ID!, $input: UpdateWebhookInput!) {
  updateWebhook(id: $id, input: $input) {
    id
  }
}
    `) as unknown as TypedDocumentString<UpdateWebhookMutation, UpdateWebhookMutationVariables>;
export const RotateWebhookSecretDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation RotateWebhookSecret($id: ID!) {
  rotateWebhookSecret(id: $id) {
    secret
  }
}
    `) as unknown as TypedDocumentString<RotateWebhookSecretMutation, RotateWebhookSecretMutationVariables>;
export const PauseWebhookDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation PauseWebhook($id: ID!) {
  pauseWebhook(id: $id) {
    id
  }
}
    `) as unknown as TypedDocumentString<PauseWebhookMutation, PauseWebhookMutationVariables>;
export const ResumeWebhookDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation ResumeWebhook($id: ID!) {
  resumeWebhook(id: $id) {
    id
  }
}
    `) as unknown as TypedDocumentString<ResumeWebhookMutation, ResumeWebhookMutationVariables>;
export const DeleteWebhookDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation DeleteWebhook($id: ID!) {
  deleteWebhook(id: $id)
}
    `) as unknown as TypedDocumentString<DeleteWebhookMutation, DeleteWebhookMutationVariables>;
export const ResendWebhookDeliveryDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation ResendWebhookDelivery($id: ID!) {
  resendWebhookDelivery(id: $id) {
    id
  }
}
    `) as unknown as TypedDocumentString<ResendWebhookDeliveryMutation, ResendWebhookDeliveryMutationVariables>;
export const WorldDocument = /*#__PURE__*/ new TypedDocumentString(`
    query World($id: ID!, $after: String) {
  node(id: $id) {
    __typename
    ... on World {
      id
      name
      description
      permissions
      traitGrants {
        role
        traits
      }
      roles(orderBy: NAME_ASC, first: 25, after: $after) {
        totalCount
        nodes {
          id
          name
          permissions
        }
        pageInfo {
          ...More
        }
      }
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<WorldQuery, WorldQueryVariables>;
export const WorldsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Worlds($organization: ID!, $name: String, $after: String) {
  worlds(
    filter: {organization: $organization, name: $name}
    orderBy: NAME_ASC
    first: 25
    after: $after
  ) {
    totalCount
    nodes {
      id
      name
      description
      rooms {
        totalCount
      }
    }
    pageInfo {
      ...More
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<WorldsQuery, WorldsQueryVariables>;
export const RoomsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Rooms($world: ID!, $name: String, $after: String) {
  rooms(
    filter: {world: $world, name: $name}
    orderBy: NAME_ASC
    first: 25
    after: $after
  ) {
    totalCount
    nodes {
      id
      name
      permissions
      traitGrants {
        role
        traits
      }
    }
    pageInfo {
      ...More
    }
  }
}
    fragment More on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<RoomsQuery, RoomsQueryVariables>;
export const PreviewSetWorldRoleDocument = /*#__PURE__*/ new TypedDocumentString(`
    query PreviewSetWorldRole($world: ID!, $name: String!, $permissions: [String!]!) {
  preview: previewSetWorldRole(
    world: $world
    name: $name
    permissions: $permissions
  ) {
    ...Preview
  }
}
    fragment Person on Profile {
  id
  name
}
fragment RightsChange on PermissionChange {
  user {
    ...Person
  }
  permission
  gained
  targetCount
  targets(first: 3) {
    name
  }
}
fragment Preview on ChangePreview {
  complete
  omitsGuardedPeople
  notes
  effects {
    kind
    user {
      ...Person
    }
    role
    on {
      name
    }
    before
    after
  }
  changes {
    ...RightsChange
  }
  later {
    at
    complete
    changes {
      ...RightsChange
    }
  }
}`) as unknown as TypedDocumentString<PreviewSetWorldRoleQuery, PreviewSetWorldRoleQueryVariables>;
export const SetWorldRoleDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation SetWorldRole($world: ID!, $name: String!, $permissions: [String!]!) {
  setWorldRole(world: $world, name: $name, permissions: $permissions) {
    id
  }
}
    `) as unknown as TypedDocumentString<SetWorldRoleMutation, SetWorldRoleMutationVariables>;
export const PreviewDeleteWorldRoleDocument = /*#__PURE__*/ new TypedDocumentString(`
    query PreviewDeleteWorldRole($world: ID!, $name: String!) {
  preview: previewDeleteWorldRole(world: $world, name: $name) {
    ...Preview
  }
}
    fragment Person on Profile {
  id
  name
}
fragment RightsChange on PermissionChange {
  user {
    ...Person
  }
  permission
  gained
  targetCount
  targets(first: 3) {
    name
  }
}
fragment Preview on ChangePreview {
  complete
  omitsGuardedPeople
  notes
  effects {
    kind
    user {
      ...Person
    }
    role
    on {
      name
    }
    before
    after
  }
  changes {
    ...RightsChange
  }
  later {
    at
    complete
    changes {
      ...RightsChange
    }
  }
}`) as unknown as TypedDocumentString<PreviewDeleteWorldRoleQuery, PreviewDeleteWorldRoleQueryVariables>;
export const DeleteWorldRoleDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation DeleteWorldRole($world: ID!, $name: String!) {
  deleteWorldRole(world: $world, name: $name)
}
    `) as unknown as TypedDocumentString<DeleteWorldRoleMutation, DeleteWorldRoleMutationVariables>;
export const PreviewSetTraitGrantDocument = /*#__PURE__*/ new TypedDocumentString(`
    query PreviewSetTraitGrant($on: ID!, $input: TraitGrantInput!) {
  preview: previewSetTraitGrant(on: $on, input: $input) {
    ...Preview
  }
}
    fragment Person on Profile {
  id
  name
}
fragment RightsChange on PermissionChange {
  user {
    ...Person
  }
  permission
  gained
  targetCount
  targets(first: 3) {
    name
  }
}
fragment Preview on ChangePreview {
  complete
  omitsGuardedPeople
  notes
  effects {
    kind
    user {
      ...Person
    }
    role
    on {
      name
    }
    before
    after
  }
  changes {
    ...RightsChange
  }
  later {
    at
    complete
    changes {
      ...RightsChange
    }
  }
}`) as unknown as TypedDocumentString<PreviewSetTraitGrantQuery, PreviewSetTraitGrantQueryVariables>;
export const SetTraitGrantDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation SetTraitGrant($on: ID!, $input: TraitGrantInput!) {
  setTraitGrant(on: $on, input: $input)
}
    `) as unknown as TypedDocumentString<SetTraitGrantMutation, SetTraitGrantMutationVariables>;
export const PreviewRemoveTraitGrantDocument = /*#__PURE__*/ new TypedDocumentString(`
    query PreviewRemoveTraitGrant($on: ID!, $role: String!) {
  preview: previewRemoveTraitGrant(on: $on, role: $role) {
    ...Preview
  }
}
    fragment Person on Profile {
  id
  name
}
fragment RightsChange on PermissionChange {
  user {
    ...Person
  }
  permission
  gained
  targetCount
  targets(first: 3) {
    name
  }
}
fragment Preview on ChangePreview {
  complete
  omitsGuardedPeople
  notes
  effects {
    kind
    user {
      ...Person
    }
    role
    on {
      name
    }
    before
    after
  }
  changes {
    ...RightsChange
  }
  later {
    at
    complete
    changes {
      ...RightsChange
    }
  }
}`) as unknown as TypedDocumentString<PreviewRemoveTraitGrantQuery, PreviewRemoveTraitGrantQueryVariables>;
export const RemoveTraitGrantDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation RemoveTraitGrant($on: ID!, $role: String!) {
  removeTraitGrant(on: $on, role: $role)
}
    `) as unknown as TypedDocumentString<RemoveTraitGrantMutation, RemoveTraitGrantMutationVariables>;