// Written by `npm run generate`. Do not edit.
import type { Permission } from './vocabulary.ts';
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

export type PageEndFragment = { hasNextPage: boolean, endCursor: string | null };

export type PersonFragment = { id: string, name: string };

export type GetViewerQueryVariables = Exact<{ [key: string]: never; }>;


export type GetViewerQuery = { viewer: { id: string, name: string, email: string | null, level: Level, permissions: Array<Permission> } | null };

export type CheckQueryVariables = Exact<{
  checks: Array<CheckInput> | CheckInput;
}>;


export type CheckQuery = { check: Array<{ allowed: boolean }> };

export type GetPermissionsQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type GetPermissionsQuery = { node:
    | { id: string, permissions: Array<Permission> }
    | { id: string, permissions: Array<Permission> }
    | { id: string, permissions: Array<Permission> }
    | { id: string, permissions: Array<Permission> }
   | null };

export type ListAccessibleQueryVariables = Exact<{
  permission: Scalars['Permission']['input'];
  type?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListAccessibleQuery = { accessible: { totalCount: number, nodes: Array<
      | (
        { id: string }
        & { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
      )
      | (
        { id: string }
        & { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'Organization' | 'OrganizationRequest' | 'OutgoingMail' }
      )
      | (
        { id: string }
        & { __typename: 'Position' | 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' }
      )
      | (
        { id: string }
        & { __typename: 'Submission' | 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
      )
    >, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type ExplainQueryVariables = Exact<{
  permission: Scalars['Permission']['input'];
  on?: InputMaybe<Scalars['ID']['input']>;
  as?: InputMaybe<Scalars['ID']['input']>;
  traits?: InputMaybe<Array<Scalars['String']['input']> | Scalars['String']['input']>;
}>;


export type ExplainQuery = { explain: { allowed: boolean, summary: string, omitsPlatformRights: boolean, omitsGuardedPeople: boolean, remedies: Array<{ summary: string }> } | null };

export type WhoCanQueryVariables = Exact<{
  permission: Scalars['Permission']['input'];
  on?: InputMaybe<Scalars['ID']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type WhoCanQuery = { whoCan: { everyone: boolean, signedIn: boolean, omitsPlatformRights: boolean, omitsGuardedPeople: boolean, users: { nodes: Array<{ summary: string, user: { id: string, name: string } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } } | null };

export type ListAuditEntriesQueryVariables = Exact<{
  organization: Scalars['ID']['input'];
  filter?: InputMaybe<AuditEntryFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListAuditEntriesQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { auditLog: { totalCount: number, nodes: Array<{ id: string, action: string, outcome: AuditOutcome, target: string | null, permission: Permission | null, before: unknown | null, after: unknown | null, createdAt: string, actorHidden: boolean, actor: { id: string, name: string } | null, subject: { id: string, name: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null }
      & { __typename: 'Organization' }
    )
   | null };

export type TicketSummaryFragment = { id: string, status: TicketStatus, code: string | null, user: { id: string, name: string }, tier: { id: string, name: string } | null, event: { id: string, name: string } | null };

export type TierSummaryFragment = { id: string, name: string, price: number, currency: string | null, purchasableBy: TicketAudience, eligibility: { eligible: boolean, reason: EligibilityReason | null } };

export type PotluckSummaryFragment = { id: string, name: string, description: string | null, permissions: Array<Permission>, claimedBy: { id: string, name: string } | null };

export type CreateTicketTierMutationVariables = Exact<{
  event: Scalars['ID']['input'];
  input: CreateTicketTierInput;
}>;


export type CreateTicketTierMutation = { createTicketTier: { id: string, name: string, price: number, currency: string | null, purchasableBy: TicketAudience, eligibility: { eligible: boolean, reason: EligibilityReason | null } } | null };

export type ListTicketTiersQueryVariables = Exact<{
  event: Scalars['ID']['input'];
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListTicketTiersQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'Organization' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { ticketTiers: { totalCount: number, nodes: Array<{ id: string, name: string, price: number, currency: string | null, purchasableBy: TicketAudience, eligibility: { eligible: boolean, reason: EligibilityReason | null } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } }
      & { __typename: 'Event' }
    )
   | null };

export type PurchaseTicketMutationVariables = Exact<{
  tier: Scalars['ID']['input'];
}>;


export type PurchaseTicketMutation = { purchaseTicket: { id: string, status: TicketStatus, code: string | null, user: { id: string, name: string }, tier: { id: string, name: string } | null, event: { id: string, name: string } | null } | null };

export type ListTicketsQueryVariables = Exact<{
  filter?: InputMaybe<TicketFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListTicketsQuery = { tickets: { totalCount: number, nodes: Array<{ id: string, status: TicketStatus, code: string | null, user: { id: string, name: string }, tier: { id: string, name: string } | null, event: { id: string, name: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null };

export type CheckInByCodeMutationVariables = Exact<{
  code: Scalars['String']['input'];
  event?: InputMaybe<Scalars['ID']['input']>;
}>;


export type CheckInByCodeMutation = { checkInByCode: { id: string, status: TicketStatus, code: string | null, user: { id: string, name: string }, tier: { id: string, name: string } | null, event: { id: string, name: string } | null } | null };

export type CancelTicketMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type CancelTicketMutation = { cancelTicket: { id: string, status: TicketStatus, code: string | null, user: { id: string, name: string }, tier: { id: string, name: string } | null, event: { id: string, name: string } | null } | null };

export type SetRsvpMutationVariables = Exact<{
  event: Scalars['ID']['input'];
  status: RsvpStatus;
}>;


export type SetRsvpMutation = { setRsvp: { id: string, status: RsvpStatus } | null };

export type CreatePotluckItemMutationVariables = Exact<{
  event: Scalars['ID']['input'];
  input: CreatePotluckItemInput;
}>;


export type CreatePotluckItemMutation = { createPotluckItem: { id: string, name: string, description: string | null, permissions: Array<Permission>, claimedBy: { id: string, name: string } | null } | null };

export type ClaimPotluckItemMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type ClaimPotluckItemMutation = { claimPotluckItem: { id: string, name: string, description: string | null, permissions: Array<Permission>, claimedBy: { id: string, name: string } | null } | null };

export type ListPotluckItemsQueryVariables = Exact<{
  event: Scalars['ID']['input'];
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListPotluckItemsQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'Organization' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { potluckItems: { totalCount: number, nodes: Array<{ id: string, name: string, description: string | null, permissions: Array<Permission>, claimedBy: { id: string, name: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } }
      & { __typename: 'Event' }
    )
   | null };

export type GetQuestionnaireQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type GetQuestionnaireQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'Organization' | 'OrganizationRequest' | 'OutgoingMail' }
    | { __typename: 'Position' | 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { id: string, name: string, description: string | null, questions: Array<{ id: string, kind: QuestionKind, text: string, required: boolean, options: Array<{ id: string, text: string }> }>, viewerSubmission: { id: string, status: SubmissionStatus } | null }
      & { __typename: 'Questionnaire' }
    )
   | null };

export type SubmitQuestionnaireMutationVariables = Exact<{
  questionnaire: Scalars['ID']['input'];
  answers: Array<AnswerInput> | AnswerInput;
}>;


export type SubmitQuestionnaireMutation = { submitQuestionnaire: { id: string, status: SubmissionStatus, attempt: number } | null };

export type EvaluateSubmissionMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  input: EvaluationInput;
}>;


export type EvaluateSubmissionMutation = { evaluateSubmission: { id: string, status: SubmissionStatus, score: number | null } | null };

export type RaceSummaryFragment = { id: string, status: ReviewStatus, timeMs: number | null, vodUrl: string | null, revision: number, permissions: Array<Permission>, runner: { id: string, name: string } };

export type ListTournamentsQueryVariables = Exact<{
  filter?: InputMaybe<TournamentFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListTournamentsQuery = { tournaments: { totalCount: number, nodes: Array<{ id: string, name: string, startsAt: string | null, registrationOpen: boolean, permissions: Array<Permission> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null };

export type EnterTournamentMutationVariables = Exact<{
  tournament: Scalars['ID']['input'];
}>;


export type EnterTournamentMutation = { enterTournament: { id: string, user: { id: string, name: string } } | null };

export type ScheduleMatchMutationVariables = Exact<{
  tournament: Scalars['ID']['input'];
  input: ScheduleMatchInput;
}>;


export type ScheduleMatchMutation = { scheduleMatch: { id: string, name: string, status: MatchStatus, scheduledAt: string | null } | null };

export type ListMatchesQueryVariables = Exact<{
  tournament: Scalars['ID']['input'];
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListMatchesQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'Organization' | 'OrganizationRequest' | 'OutgoingMail' }
    | { __typename: 'Position' | 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' }
    | { __typename: 'Submission' | 'Task' | 'Ticket' | 'TicketTier' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { matches: { totalCount: number, nodes: Array<{ id: string, name: string, status: MatchStatus, scheduledAt: string | null, players: Array<{ id: string, name: string }>, winner: { id: string, name: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } }
      & { __typename: 'Tournament' }
    )
   | null };

export type ListQualifiersQueryVariables = Exact<{
  filter?: InputMaybe<QualifierFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListQualifiersQuery = { qualifiers: { totalCount: number, nodes: Array<{ id: string, name: string, open: boolean, opensAt: string | null, closesAt: string | null, permissions: Array<Permission> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null };

export type SubmitRaceMutationVariables = Exact<{
  qualifier: Scalars['ID']['input'];
  input: RaceInput;
}>;


export type SubmitRaceMutation = { submitRace: { id: string, status: ReviewStatus, timeMs: number | null, vodUrl: string | null, revision: number, permissions: Array<Permission>, runner: { id: string, name: string } } | null };

export type ListRacesQueryVariables = Exact<{
  filter?: InputMaybe<RaceFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListRacesQuery = { races: { totalCount: number, nodes: Array<{ id: string, status: ReviewStatus, timeMs: number | null, vodUrl: string | null, revision: number, permissions: Array<Permission>, runner: { id: string, name: string } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null };

export type ReviewRaceMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  revision: Scalars['Int']['input'];
  verdict: Verdict;
  note?: InputMaybe<Scalars['String']['input']>;
}>;


export type ReviewRaceMutation = { reviewRace: { id: string, status: ReviewStatus, timeMs: number | null, vodUrl: string | null, revision: number, permissions: Array<Permission>, runner: { id: string, name: string } } | null };

export type ListStandingsQueryVariables = Exact<{
  qualifier: Scalars['ID']['input'];
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListStandingsQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'Organization' | 'OrganizationRequest' | 'OutgoingMail' }
    | { __typename: 'Position' | 'PotluckItem' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { standings: { totalCount: number, nodes: Array<{ rank: number, bestTimeMs: number, finishes: number, runner: { id: string, name: string } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } }
      & { __typename: 'Qualifier' }
    )
   | null };

export type DepartmentSummaryFragment = { id: string, name: string, description: string | null, modules: Array<Module> };

export type RecordSummaryFragment = { id: string, name: string, description: string | null, module: Module, permissions: Array<Permission>, department: { id: string, name: string } | null };

export type GetMenuQueryVariables = Exact<{
  event: Scalars['ID']['input'];
}>;


export type GetMenuQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'Organization' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { menu: Array<{ key: string, title: string, module: Module }> }
      & { __typename: 'Event' }
    )
   | null };

export type GetModuleLevelQueryVariables = Exact<{
  event: Scalars['ID']['input'];
  module: Module;
}>;


export type GetModuleLevelQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'Organization' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { level: ModuleLevel }
      & { __typename: 'Event' }
    )
   | null };

export type ListDepartmentsQueryVariables = Exact<{
  event: Scalars['ID']['input'];
  filter?: InputMaybe<DepartmentFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListDepartmentsQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'Organization' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { departments: { totalCount: number, nodes: Array<{ id: string, name: string, description: string | null, modules: Array<Module> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } }
      & { __typename: 'Event' }
    )
   | null };

export type CreateDepartmentMutationVariables = Exact<{
  event: Scalars['ID']['input'];
  input: CreateDepartmentInput;
}>;


export type CreateDepartmentMutation = { createDepartment: { id: string, name: string, description: string | null, modules: Array<Module> } | null };

export type SetSeatMutationVariables = Exact<{
  department: Scalars['ID']['input'];
  user: Scalars['ID']['input'];
  type: SeatType;
}>;


export type SetSeatMutation = { setSeat: { id: string, type: SeatType, user: { id: string, name: string } } | null };

export type RemoveSeatMutationVariables = Exact<{
  department: Scalars['ID']['input'];
  user: Scalars['ID']['input'];
}>;


export type RemoveSeatMutation = { removeSeat: boolean | null };

export type ListModuleRecordsQueryVariables = Exact<{
  event: Scalars['ID']['input'];
  filter?: InputMaybe<ModuleRecordFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListModuleRecordsQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'Organization' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { records: { totalCount: number, nodes: Array<{ id: string, name: string, description: string | null, module: Module, permissions: Array<Permission>, department: { id: string, name: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } }
      & { __typename: 'Event' }
    )
   | null };

export type CreateModuleRecordMutationVariables = Exact<{
  event: Scalars['ID']['input'];
  input: CreateModuleRecordInput;
}>;


export type CreateModuleRecordMutation = { createModuleRecord: { id: string, name: string, description: string | null, module: Module, permissions: Array<Permission>, department: { id: string, name: string } | null } | null };

export type UpdateModuleRecordMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  input: UpdateModuleRecordInput;
}>;


export type UpdateModuleRecordMutation = { updateModuleRecord: { id: string, name: string, description: string | null, module: Module, permissions: Array<Permission>, department: { id: string, name: string } | null } | null };

export type EventSummaryFragment = { id: string, name: string, status: EventStatus, visibility: Visibility, startsAt: string | null, endsAt: string | null, place: string | null, permissions: Array<Permission>, organization: { id: string, name: string } | null };

export type ListEventsQueryVariables = Exact<{
  filter?: InputMaybe<EventFilter>;
  orderBy?: InputMaybe<EventOrder>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListEventsQuery = { events: { totalCount: number, nodes: Array<{ id: string, name: string, status: EventStatus, visibility: Visibility, startsAt: string | null, endsAt: string | null, place: string | null, permissions: Array<Permission>, organization: { id: string, name: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type GetEventQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type GetEventQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'Organization' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { description: string | null, capacity: number | null, deadline: string | null, notes: string | null, id: string, name: string, status: EventStatus, visibility: Visibility, startsAt: string | null, endsAt: string | null, place: string | null, permissions: Array<Permission>, series: { id: string, name: string } | null, organization: { id: string, name: string } | null }
      & { __typename: 'Event' }
    )
   | null };

export type CreateEventMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
  input: CreateEventInput;
}>;


export type CreateEventMutation = { createEvent: { id: string, name: string, status: EventStatus, visibility: Visibility, startsAt: string | null, endsAt: string | null, place: string | null, permissions: Array<Permission>, organization: { id: string, name: string } | null } | null };

export type UpdateEventMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  input: UpdateEventInput;
}>;


export type UpdateEventMutation = { updateEvent: { id: string, name: string, status: EventStatus, visibility: Visibility, startsAt: string | null, endsAt: string | null, place: string | null, permissions: Array<Permission>, organization: { id: string, name: string } | null } | null };

export type OpenEventMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type OpenEventMutation = { openEvent: { id: string, name: string, status: EventStatus, visibility: Visibility, startsAt: string | null, endsAt: string | null, place: string | null, permissions: Array<Permission>, organization: { id: string, name: string } | null } | null };

export type CloseEventMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type CloseEventMutation = { closeEvent: { id: string, name: string, status: EventStatus, visibility: Visibility, startsAt: string | null, endsAt: string | null, place: string | null, permissions: Array<Permission>, organization: { id: string, name: string } | null } | null };

export type InviteToEventMutationVariables = Exact<{
  event: Scalars['ID']['input'];
  user: Scalars['ID']['input'];
}>;


export type InviteToEventMutation = { inviteToEvent: { id: string, user: { id: string, name: string } } | null };

export type PersonAccessQueryVariables = Exact<{
  organization: Scalars['ID']['input'];
  user?: InputMaybe<Scalars['ID']['input']>;
}>;


export type PersonAccessQuery = { personAccess: { owner: boolean, status: MemberStatus | null, inGoodStanding: boolean, banned: boolean, superuser: boolean, developer: boolean, user: { id: string, name: string }, staff: { permissions: unknown, startsAt: string | null, endsAt: string | null } | null, grants: { totalCount: number, nodes: Array<{ id: string, role: string, counted: boolean, startsAt: string | null, endsAt: string | null, user: { id: string, name: string }, scope:
          | (
            { id: string }
            & { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
          )
          | (
            { id: string }
            & { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'Organization' | 'OrganizationRequest' | 'OutgoingMail' }
          )
          | (
            { id: string }
            & { __typename: 'Position' | 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' }
          )
          | (
            { id: string }
            & { __typename: 'Submission' | 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
          )
         | null }> }, worldRoles: { totalCount: number, nodes: Array<{ id: string, role: string, counted: boolean, startsAt: string | null, endsAt: string | null, user: { id: string, name: string }, scope:
          | (
            { id: string }
            & { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
          )
          | (
            { id: string }
            & { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'Organization' | 'OrganizationRequest' | 'OutgoingMail' }
          )
          | (
            { id: string }
            & { __typename: 'Position' | 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' }
          )
          | (
            { id: string }
            & { __typename: 'Submission' | 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
          )
         | null }> }, seats: { totalCount: number, nodes: Array<{ id: string, type: SeatType, department: { id: string, name: string } | null }> } } | null };

export type PreviewHandOverQueryVariables = Exact<{
  organization: Scalars['ID']['input'];
  from: Scalars['ID']['input'];
  to: Scalars['ID']['input'];
  startsAt?: InputMaybe<Scalars['DateTime']['input']>;
  endsAt?: InputMaybe<Scalars['DateTime']['input']>;
}>;


export type PreviewHandOverQuery = { previewHandOver: { complete: boolean, changes: Array<{ gained: boolean, permission: Permission, targetCount: number, user: { id: string, name: string } }>, later: { at: string, complete: boolean, changes: Array<{ gained: boolean, permission: Permission, targetCount: number, user: { id: string, name: string } }> } | null } | null };

export type HandOverMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
  from: Scalars['ID']['input'];
  to: Scalars['ID']['input'];
  startsAt?: InputMaybe<Scalars['DateTime']['input']>;
  endsAt?: InputMaybe<Scalars['DateTime']['input']>;
}>;


export type HandOverMutation = { handOver: boolean | null };

export type PersonalDataQueryVariables = Exact<{ [key: string]: never; }>;


export type PersonalDataQuery = { viewer: { personalData: unknown | null } | null };

export type DeleteAccountMutationVariables = Exact<{ [key: string]: never; }>;


export type DeleteAccountMutation = { deleteAccount: boolean | null };

export type DeleteUserMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type DeleteUserMutation = { deleteUser: boolean | null };

export type OrganizationSummaryFragment = { id: string, name: string, description: string | null, visibility: Visibility, permissions: Array<Permission> };

export type MemberSummaryFragment = { id: string, status: MemberStatus, user: { id: string, name: string }, tier: { id: string, name: string } | null };

export type ListOrganizationsQueryVariables = Exact<{
  filter?: InputMaybe<OrganizationFilter>;
  orderBy?: InputMaybe<OrganizationOrder>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListOrganizationsQuery = { organizations: { totalCount: number, nodes: Array<{ id: string, name: string, description: string | null, visibility: Visibility, permissions: Array<Permission> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type GetOrganizationQueryVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type GetOrganizationQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { notes: string | null, id: string, name: string, description: string | null, visibility: Visibility, permissions: Array<Permission>, owner: { id: string, name: string } | null }
      & { __typename: 'Organization' }
    )
   | null };

export type CreateOrganizationMutationVariables = Exact<{
  input: CreateOrganizationInput;
}>;


export type CreateOrganizationMutation = { createOrganization: { id: string, name: string, description: string | null, visibility: Visibility, permissions: Array<Permission> } | null };

export type UpdateOrganizationMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  input: UpdateOrganizationInput;
}>;


export type UpdateOrganizationMutation = { updateOrganization: { id: string, name: string, description: string | null, visibility: Visibility, permissions: Array<Permission> } | null };

export type ListMembersQueryVariables = Exact<{
  organization: Scalars['ID']['input'];
  filter?: InputMaybe<MemberFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListMembersQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { members: { totalCount: number, nodes: Array<{ id: string, status: MemberStatus, user: { id: string, name: string }, tier: { id: string, name: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null }
      & { __typename: 'Organization' }
    )
   | null };

export type InviteMemberMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
  user: Scalars['ID']['input'];
  input?: InputMaybe<InviteMemberInput>;
}>;


export type InviteMemberMutation = { inviteMember: { id: string, user: { id: string, name: string } } | null };

export type AcceptMembershipInvitationMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
}>;


export type AcceptMembershipInvitationMutation = { acceptMembershipInvitation: { id: string, status: MemberStatus, user: { id: string, name: string }, tier: { id: string, name: string } | null } | null };

export type RequestMembershipMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
  message?: InputMaybe<Scalars['String']['input']>;
}>;


export type RequestMembershipMutation = { requestMembership: { id: string, message: string | null } | null };

export type ListMembershipRequestsQueryVariables = Exact<{
  organization: Scalars['ID']['input'];
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListMembershipRequestsQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { membershipRequests: { totalCount: number, nodes: Array<{ id: string, message: string | null, createdAt: string, user: { id: string, name: string } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null }
      & { __typename: 'Organization' }
    )
   | null };

export type ApproveMembershipRequestMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  tier?: InputMaybe<Scalars['ID']['input']>;
}>;


export type ApproveMembershipRequestMutation = { approveMembershipRequest: { id: string, status: MemberStatus, user: { id: string, name: string }, tier: { id: string, name: string } | null } | null };

export type SetMemberStatusMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
  user: Scalars['ID']['input'];
  status: MemberStatus;
}>;


export type SetMemberStatusMutation = { setMemberStatus: { id: string, status: MemberStatus, user: { id: string, name: string }, tier: { id: string, name: string } | null } | null };

export type LeaveOrganizationMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
}>;


export type LeaveOrganizationMutation = { leaveOrganization: boolean | null };

export type SetStaffMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
  user: Scalars['ID']['input'];
  permissions?: InputMaybe<Scalars['JSON']['input']>;
  startsAt?: InputMaybe<Scalars['DateTime']['input']>;
  endsAt?: InputMaybe<Scalars['DateTime']['input']>;
}>;


export type SetStaffMutation = { setStaff: { id: string, permissions: unknown, startsAt: string | null, endsAt: string | null, user: { id: string, name: string } } | null };

export type SendAnnouncementMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
  input: AnnouncementInput;
}>;


export type SendAnnouncementMutation = { sendAnnouncement: { id: string, title: string } | null };

export type ListAnnouncementsQueryVariables = Exact<{
  organization: Scalars['ID']['input'];
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListAnnouncementsQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' }
    | { __typename: 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { announcements: { totalCount: number, nodes: Array<{ id: string, title: string, text: string, createdAt: string, author: { id: string, name: string } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null }
      & { __typename: 'Organization' }
    )
   | null };

export type InvitationLinkFieldsFragment = { id: string, maxUses: number | null, uses: number, live: boolean, expiresAt: string, revokedAt: string | null, author: { id: string, name: string }, tier: { id: string, name: string } | null };

export type EmailInvitationFieldsFragment = { id: string, email: string, name: string | null, on: string, onName: string, live: boolean, waitsUntil: string | null, expiresAt: string, author: { id: string, name: string } };

export type RosterReportFieldsFragment = { valid: boolean, invited: number, mailed: boolean, waiting: number, waitsUntil: string | null, question: string | null, encoding: string | null, unknownStatuses: Array<string>, unknownTiers: Array<string>, skippedColumns: Array<string>, notes: Array<string>, sheets: Array<{ name: string, hidden: boolean, fits: boolean, taken: boolean }>, columns: Array<{ number: number, title: string, example: string | null, fits: Array<RosterField>, takenAs: RosterField | null }>, rows: Array<{ line: number, email: string | null, name: string | null, tier: string | null, outcome: RosterOutcome, problem: string | null, url: string | null }> };

export type ListInvitationLinksQueryVariables = Exact<{
  on: Scalars['ID']['input'];
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListInvitationLinksQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' | 'PotluckItem' }
    | { __typename: 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' | 'Task' }
    | { __typename: 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { invitationLinks: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, maxUses: number | null, uses: number, live: boolean, expiresAt: string, revokedAt: string | null, author: { id: string, name: string }, tier: { id: string, name: string } | null }> } | null }
      & { __typename: 'Event' | 'Organization' }
    )
   | null };

export type ListEmailInvitationsQueryVariables = Exact<{
  on: Scalars['ID']['input'];
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListEmailInvitationsQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'OrganizationRequest' | 'OutgoingMail' | 'Position' | 'PotluckItem' }
    | { __typename: 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' | 'Task' }
    | { __typename: 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { emailInvitations: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, email: string, name: string | null, on: string, onName: string, live: boolean, waitsUntil: string | null, expiresAt: string, author: { id: string, name: string } }> } | null }
      & { __typename: 'Event' | 'Organization' }
    )
   | null };

export type ListMyEmailInvitationsQueryVariables = Exact<{
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListMyEmailInvitationsQuery = { viewer: { emailInvitations: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, email: string, name: string | null, on: string, onName: string, live: boolean, waitsUntil: string | null, expiresAt: string, author: { id: string, name: string } }> } | null } | null };

export type GetInvitationByCodeQueryVariables = Exact<{
  code: Scalars['String']['input'];
}>;


export type GetInvitationByCodeQuery = { invitationByCode: { name: string } | null };

export type PreviewRosterQueryVariables = Exact<{
  organization: Scalars['ID']['input'];
  file: Scalars['Base64File']['input'];
  encoding?: InputMaybe<Scalars['String']['input']>;
  choices?: InputMaybe<RosterChoices>;
}>;


export type PreviewRosterQuery = { previewRoster: { valid: boolean, invited: number, mailed: boolean, waiting: number, waitsUntil: string | null, question: string | null, encoding: string | null, unknownStatuses: Array<string>, unknownTiers: Array<string>, skippedColumns: Array<string>, notes: Array<string>, sheets: Array<{ name: string, hidden: boolean, fits: boolean, taken: boolean }>, columns: Array<{ number: number, title: string, example: string | null, fits: Array<RosterField>, takenAs: RosterField | null }>, rows: Array<{ line: number, email: string | null, name: string | null, tier: string | null, outcome: RosterOutcome, problem: string | null, url: string | null }> } | null };

export type GetMailSettingsQueryVariables = Exact<{ [key: string]: never; }>;


export type GetMailSettingsQuery = { mailSettings: { sends: boolean, signIn: boolean } };

export type ListMailFailuresQueryVariables = Exact<{
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListMailFailuresQuery = { mailFailures: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, kind: MailKind, status: MailStatus, problem: MailProblem | null, replyCode: number | null, attempts: number, email: string | null, createdAt: string, user: { id: string, name: string } | null }> } | null };

export type ListMySessionsQueryVariables = Exact<{
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListMySessionsQuery = { viewer: { sessions: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, current: boolean, createdAt: string, expiresAt: string }> } } | null };

export type CreateInvitationLinkMutationVariables = Exact<{
  on: Scalars['ID']['input'];
  input?: InputMaybe<InvitationLinkInput>;
}>;


export type CreateInvitationLinkMutation = { createInvitationLink: { code: string, url: string, link: { id: string, maxUses: number | null, uses: number, live: boolean, expiresAt: string, revokedAt: string | null, author: { id: string, name: string }, tier: { id: string, name: string } | null } | null } | null };

export type RevokeInvitationLinkMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type RevokeInvitationLinkMutation = { revokeInvitationLink: boolean | null };

export type RedeemInvitationMutationVariables = Exact<{
  code: Scalars['String']['input'];
}>;


export type RedeemInvitationMutation = { redeemInvitation: boolean | null };

export type InviteByEmailMutationVariables = Exact<{
  on: Scalars['ID']['input'];
  email: Scalars['String']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
}>;


export type InviteByEmailMutation = { inviteByEmail: { id: string, email: string, mailed: boolean, url: string | null, waitsUntil: string | null } | null };

export type RevokeEmailInvitationMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type RevokeEmailInvitationMutation = { revokeEmailInvitation: boolean | null };

export type AcceptEmailInvitationMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type AcceptEmailInvitationMutation = { acceptEmailInvitation: boolean | null };

export type DeclineEmailInvitationMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type DeclineEmailInvitationMutation = { declineEmailInvitation: boolean | null };

export type InviteRosterMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
  file: Scalars['Base64File']['input'];
  encoding?: InputMaybe<Scalars['String']['input']>;
  choices?: InputMaybe<RosterChoices>;
}>;


export type InviteRosterMutation = { inviteRoster: { valid: boolean, invited: number, mailed: boolean, waiting: number, waitsUntil: string | null, question: string | null, encoding: string | null, unknownStatuses: Array<string>, unknownTiers: Array<string>, skippedColumns: Array<string>, notes: Array<string>, sheets: Array<{ name: string, hidden: boolean, fits: boolean, taken: boolean }>, columns: Array<{ number: number, title: string, example: string | null, fits: Array<RosterField>, takenAs: RosterField | null }>, rows: Array<{ line: number, email: string | null, name: string | null, tier: string | null, outcome: RosterOutcome, problem: string | null, url: string | null }> } | null };

export type MessageAttendeesMutationVariables = Exact<{
  event: Scalars['ID']['input'];
  subject: Scalars['String']['input'];
  text: Scalars['String']['input'];
}>;


export type MessageAttendeesMutation = { messageAttendees: boolean | null };

export type SetMailWantedMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
  wanted: Scalars['Boolean']['input'];
}>;


export type SetMailWantedMutation = { setMailWanted: boolean | null };

export type RequestSignInMutationVariables = Exact<{
  email: Scalars['String']['input'];
  invitation?: InputMaybe<Scalars['String']['input']>;
}>;


export type RequestSignInMutation = { requestSignIn: boolean };

export type SignInMutationVariables = Exact<{
  code: Scalars['String']['input'];
}>;


export type SignInMutation = { signIn: { token: string, expiresAt: string } };

export type SignOutMutationVariables = Exact<{ [key: string]: never; }>;


export type SignOutMutation = { signOut: boolean | null };

export type EndSessionMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type EndSessionMutation = { endSession: boolean | null };

export type UpdateViewerMutationVariables = Exact<{
  input: UpdateViewerInput;
}>;


export type UpdateViewerMutation = { updateViewer: { id: string, name: string, language: string | null } | null };

export type ListUsersQueryVariables = Exact<{
  filter?: InputMaybe<UserFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListUsersQuery = { users: { totalCount: number, nodes: Array<{ id: string, name: string, level: Level, active: boolean }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null };

export type SetUserLevelMutationVariables = Exact<{
  user: Scalars['ID']['input'];
  level: Level;
}>;


export type SetUserLevelMutation = { setUserLevel: { id: string, level: Level } | null };

export type RequestOrganizationMutationVariables = Exact<{
  input: RequestOrganizationInput;
}>;


export type RequestOrganizationMutation = { requestOrganization: { id: string, name: string, status: ReviewStatus } | null };

export type ListVenuesQueryVariables = Exact<{
  filter?: InputMaybe<VenueFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListVenuesQuery = { venues: { totalCount: number, nodes: Array<{ id: string, name: string, address: string | null, capacity: number | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type CreateApiTokenMutationVariables = Exact<{
  input: CreateApiTokenInput;
}>;


export type CreateApiTokenMutation = { createApiToken: { token: string, apiToken: { id: string, name: string, narrowedTo: Array<Permission> | null, expiresAt: string | null } | null } | null };

export type RevokeApiTokenMutationVariables = Exact<{
  apiToken: Scalars['ID']['input'];
}>;


export type RevokeApiTokenMutation = { revokeApiToken: { id: string, revokedAt: string | null } | null };

export type ApplicationSummaryFragment = { id: string, status: ApplicationStatus, text: string | null, permissions: Array<Permission>, applicant: { id: string, name: string }, position: { id: string, name: string } | null };

export type InterviewSummaryFragment = { id: string, startsAt: string | null, endsAt: string | null, notes: string | null, room: { id: string, name: string, place: string | null } | null, application: { id: string } | null };

export type ListPositionsQueryVariables = Exact<{
  filter?: InputMaybe<PositionFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListPositionsQuery = { positions: { totalCount: number, nodes: Array<{ id: string, name: string, description: string | null, openings: number | null, permissions: Array<Permission>, recruitment: { id: string, name: string, deadline: string | null } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type ApplyForPositionMutationVariables = Exact<{
  position: Scalars['ID']['input'];
  text?: InputMaybe<Scalars['String']['input']>;
}>;


export type ApplyForPositionMutation = { applyForPosition: { id: string, status: ApplicationStatus, text: string | null, permissions: Array<Permission>, applicant: { id: string, name: string }, position: { id: string, name: string } | null } | null };

export type ListApplicationsQueryVariables = Exact<{
  filter?: InputMaybe<ApplicationFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListApplicationsQuery = { applications: { totalCount: number, nodes: Array<{ id: string, status: ApplicationStatus, text: string | null, permissions: Array<Permission>, applicant: { id: string, name: string }, position: { id: string, name: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null };

export type SetApplicationStatusMutationVariables = Exact<{
  id: Scalars['ID']['input'];
  status: ApplicationStatus;
}>;


export type SetApplicationStatusMutation = { setApplicationStatus: { id: string, status: ApplicationStatus, text: string | null, permissions: Array<Permission>, applicant: { id: string, name: string }, position: { id: string, name: string } | null } | null };

export type WithdrawApplicationMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type WithdrawApplicationMutation = { withdrawApplication: { id: string, status: ApplicationStatus, text: string | null, permissions: Array<Permission>, applicant: { id: string, name: string }, position: { id: string, name: string } | null } | null };

export type CreateInterviewMutationVariables = Exact<{
  application: Scalars['ID']['input'];
  input: InterviewInput;
}>;


export type CreateInterviewMutation = { createInterview: { id: string, startsAt: string | null, endsAt: string | null, notes: string | null, room: { id: string, name: string, place: string | null } | null, application: { id: string } | null } | null };

export type ListInterviewsQueryVariables = Exact<{
  filter?: InputMaybe<InterviewFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListInterviewsQuery = { interviews: { totalCount: number, nodes: Array<{ id: string, startsAt: string | null, endsAt: string | null, notes: string | null, room: { id: string, name: string, place: string | null } | null, application: { id: string } | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null };

export type ListCaseDocumentsQueryVariables = Exact<{
  filter?: InputMaybe<CaseDocumentFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListCaseDocumentsQuery = { caseDocuments: { totalCount: number, nodes: Array<{ id: string, name: string, category: string | null, url: string | null, permissions: Array<Permission> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null };

export type GrantSummaryFragment = { id: string, role: string, counted: boolean, startsAt: string | null, endsAt: string | null, user: { id: string, name: string }, scope:
    | (
      { id: string }
      & { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    )
    | (
      { id: string }
      & { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'Organization' | 'OrganizationRequest' | 'OutgoingMail' }
    )
    | (
      { id: string }
      & { __typename: 'Position' | 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' }
    )
    | (
      { id: string }
      & { __typename: 'Submission' | 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    )
   | null };

export type ListGrantsQueryVariables = Exact<{
  filter?: InputMaybe<GrantFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListGrantsQuery = { grants: { totalCount: number, nodes: Array<{ id: string, role: string, counted: boolean, startsAt: string | null, endsAt: string | null, user: { id: string, name: string }, scope:
        | (
          { id: string }
          & { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
        )
        | (
          { id: string }
          & { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'Organization' | 'OrganizationRequest' | 'OutgoingMail' }
        )
        | (
          { id: string }
          & { __typename: 'Position' | 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' }
        )
        | (
          { id: string }
          & { __typename: 'Submission' | 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
        )
       | null }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null };

export type CreateRoleMutationVariables = Exact<{
  organization: Scalars['ID']['input'];
  input: CreateRoleInput;
}>;


export type CreateRoleMutation = { createRole: { id: string, name: string, permissions: Array<Permission> } | null };

export type GrantRoleMutationVariables = Exact<{
  user: Scalars['ID']['input'];
  role: Scalars['String']['input'];
  on: Scalars['ID']['input'];
  startsAt?: InputMaybe<Scalars['DateTime']['input']>;
  endsAt?: InputMaybe<Scalars['DateTime']['input']>;
}>;


export type GrantRoleMutation = { grantRole: Array<{ id: string, role: string, counted: boolean, startsAt: string | null, endsAt: string | null, user: { id: string, name: string }, scope:
      | (
        { id: string }
        & { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
      )
      | (
        { id: string }
        & { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'Organization' | 'OrganizationRequest' | 'OutgoingMail' }
      )
      | (
        { id: string }
        & { __typename: 'Position' | 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'Room' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' }
      )
      | (
        { id: string }
        & { __typename: 'Submission' | 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
      )
     | null }> | null };

export type RevokeRoleMutationVariables = Exact<{
  user: Scalars['ID']['input'];
  role: Scalars['String']['input'];
  on: Scalars['ID']['input'];
}>;


export type RevokeRoleMutation = { revokeRole: boolean | null };

export type ListGangsQueryVariables = Exact<{
  filter?: InputMaybe<GangFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListGangsQuery = { gangs: { totalCount: number, nodes: Array<{ id: string, name: string, description: string | null, permissions: Array<Permission> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type PreviewGrantRoleQueryVariables = Exact<{
  user: Scalars['ID']['input'];
  role: Scalars['String']['input'];
  on: Scalars['ID']['input'];
  startsAt?: InputMaybe<Scalars['DateTime']['input']>;
  endsAt?: InputMaybe<Scalars['DateTime']['input']>;
}>;


export type PreviewGrantRoleQuery = { previewGrantRole: { complete: boolean, changes: Array<{ gained: boolean, permission: Permission, targetCount: number, user: { id: string, name: string } }> } | null };

export type ChatMessageFragment = { id: string, text: string, createdAt: string, author: { id: string, name: string } };

export type ListWorldsQueryVariables = Exact<{
  filter?: InputMaybe<WorldFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListWorldsQuery = { worlds: { totalCount: number, nodes: Array<{ id: string, name: string, description: string | null, permissions: Array<Permission> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null };

export type ListRoomsQueryVariables = Exact<{
  filter?: InputMaybe<RoomFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListRoomsQuery = { rooms: { totalCount: number, nodes: Array<{ id: string, name: string, description: string | null, kind: RoomKind, permissions: Array<Permission> }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null };

export type ListMessagesQueryVariables = Exact<{
  room: Scalars['ID']['input'];
  orderBy?: InputMaybe<MessageOrder>;
  first?: InputMaybe<Scalars['Int']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type ListMessagesQuery = { node:
    | { __typename: 'Announcement' | 'Answer' | 'ApiToken' | 'Application' | 'AuditEntry' | 'BlacklistEntry' | 'Bot' | 'BotAssignment' | 'BotRestartRequest' | 'CarriedSanction' | 'CaseDocument' | 'ChatCommand' | 'CrewAssignment' | 'CrewSignup' | 'Department' | 'DirectMessage' | 'DiscordEvent' | 'DiscordSyncRequest' | 'EmailInvitation' | 'Entrant' }
    | { __typename: 'Event' | 'EventQuestionnaire' | 'Gang' | 'Grant' | 'Interview' | 'InterviewRoom' | 'Invitation' | 'InvitationLink' | 'LiveRace' | 'MailOptOut' | 'Match' | 'Member' | 'MembershipInvitation' | 'MembershipRequest' | 'MembershipTier' | 'Message' | 'ModuleRecord' | 'Organization' | 'OrganizationRequest' | 'OutgoingMail' }
    | { __typename: 'Position' | 'PotluckItem' | 'Qualifier' | 'Question' | 'QuestionOption' | 'Questionnaire' | 'Race' | 'RaceRoomProfile' | 'RaceTimeAccount' | 'RacerVerification' | 'Recruitment' | 'Role' | 'RoomMember' | 'Rsvp' | 'Seat' | 'Section' | 'Series' | 'SignInSession' | 'StaffNode' | 'Submission' }
    | { __typename: 'Task' | 'Ticket' | 'TicketTier' | 'Tournament' | 'User' | 'Venue' | 'Webhook' | 'WebhookDelivery' | 'World' | 'WorldAnnouncement' | 'WorldRole' }
    | (
      { messages: { nodes: Array<{ id: string, text: string, createdAt: string, author: { id: string, name: string } }>, pageInfo: { hasNextPage: boolean, endCursor: string | null } } | null }
      & { __typename: 'Room' }
    )
   | null };

export type SendMessageMutationVariables = Exact<{
  room: Scalars['ID']['input'];
  text: Scalars['String']['input'];
}>;


export type SendMessageMutation = { sendMessage: { id: string, text: string, createdAt: string, author: { id: string, name: string } } | null };

export type OnMessageSentSubscriptionVariables = Exact<{
  room: Scalars['ID']['input'];
}>;


export type OnMessageSentSubscription = { messageSent: { id: string, text: string, createdAt: string, author: { id: string, name: string } } | null };

export type OnMessageDeletedSubscriptionVariables = Exact<{
  room: Scalars['ID']['input'];
}>;


export type OnMessageDeletedSubscription = { messageDeleted: string | null };

export type EnterWorldMutationVariables = Exact<{
  world: Scalars['ID']['input'];
}>;


export type EnterWorldMutation = { enterWorld: { id: string, name: string, permissions: Array<Permission>, silenced: boolean } | null };

export type JoinRoomMutationVariables = Exact<{
  room: Scalars['ID']['input'];
}>;


export type JoinRoomMutation = { joinRoom: { id: string } | null };

export type LeaveRoomMutationVariables = Exact<{
  room: Scalars['ID']['input'];
}>;


export type LeaveRoomMutation = { leaveRoom: boolean | null };

export type DeleteMessageMutationVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type DeleteMessageMutation = { deleteMessage: boolean | null };

export type SendDirectMessageMutationVariables = Exact<{
  world: Scalars['ID']['input'];
  to: Scalars['ID']['input'];
  text: Scalars['String']['input'];
}>;


export type SendDirectMessageMutation = { sendDirectMessage: { id: string, text: string, createdAt: string } | null };

export type OnDirectMessageSentSubscriptionVariables = Exact<{
  world: Scalars['ID']['input'];
}>;


export type OnDirectMessageSentSubscription = { directMessageSent: { id: string, text: string, createdAt: string, sender: { id: string, name: string }, recipient: { id: string, name: string } } | null };

export type AnnounceToWorldMutationVariables = Exact<{
  world: Scalars['ID']['input'];
  text: Scalars['String']['input'];
}>;


export type AnnounceToWorldMutation = { announceToWorld: { id: string, text: string } | null };

export type OnWorldAnnouncementSentSubscriptionVariables = Exact<{
  world: Scalars['ID']['input'];
}>;


export type OnWorldAnnouncementSentSubscription = { worldAnnouncementSent: { id: string, text: string, createdAt: string, room: { id: string } | null } | null };

export type SetWorldUserStatusMutationVariables = Exact<{
  world: Scalars['ID']['input'];
  user: Scalars['ID']['input'];
  status: WorldUserStatus;
}>;


export type SetWorldUserStatusMutation = { setWorldUserStatus: boolean | null };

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
export const PageEndFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}
    `, {"fragmentName":"PageEnd"}) as unknown as TypedDocumentString<PageEndFragment, unknown>;
export const PersonFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment Person on Profile {
  id
  name
}
    `, {"fragmentName":"Person"}) as unknown as TypedDocumentString<PersonFragment, unknown>;
export const TicketSummaryFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment TicketSummary on Ticket {
  id
  status
  code
  user {
    ...Person
  }
  tier {
    id
    name
  }
  event {
    id
    name
  }
}
    fragment Person on Profile {
  id
  name
}`, {"fragmentName":"TicketSummary"}) as unknown as TypedDocumentString<TicketSummaryFragment, unknown>;
export const TierSummaryFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment TierSummary on TicketTier {
  id
  name
  price
  currency
  purchasableBy
  eligibility {
    eligible
    reason
  }
}
    `, {"fragmentName":"TierSummary"}) as unknown as TypedDocumentString<TierSummaryFragment, unknown>;
export const PotluckSummaryFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment PotluckSummary on PotluckItem {
  id
  name
  description
  permissions
  claimedBy {
    ...Person
  }
}
    fragment Person on Profile {
  id
  name
}`, {"fragmentName":"PotluckSummary"}) as unknown as TypedDocumentString<PotluckSummaryFragment, unknown>;
export const RaceSummaryFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment RaceSummary on Race {
  id
  status
  timeMs
  vodUrl
  revision
  permissions
  runner {
    ...Person
  }
}
    fragment Person on Profile {
  id
  name
}`, {"fragmentName":"RaceSummary"}) as unknown as TypedDocumentString<RaceSummaryFragment, unknown>;
export const DepartmentSummaryFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment DepartmentSummary on Department {
  id
  name
  description
  modules
}
    `, {"fragmentName":"DepartmentSummary"}) as unknown as TypedDocumentString<DepartmentSummaryFragment, unknown>;
export const RecordSummaryFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment RecordSummary on ModuleRecord {
  id
  name
  description
  module
  permissions
  department {
    id
    name
  }
}
    `, {"fragmentName":"RecordSummary"}) as unknown as TypedDocumentString<RecordSummaryFragment, unknown>;
export const EventSummaryFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment EventSummary on Event {
  id
  name
  status
  visibility
  startsAt
  endsAt
  place
  permissions
  organization {
    id
    name
  }
}
    `, {"fragmentName":"EventSummary"}) as unknown as TypedDocumentString<EventSummaryFragment, unknown>;
export const OrganizationSummaryFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment OrganizationSummary on Organization {
  id
  name
  description
  visibility
  permissions
}
    `, {"fragmentName":"OrganizationSummary"}) as unknown as TypedDocumentString<OrganizationSummaryFragment, unknown>;
export const MemberSummaryFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment MemberSummary on Member {
  id
  status
  user {
    ...Person
  }
  tier {
    id
    name
  }
}
    fragment Person on Profile {
  id
  name
}`, {"fragmentName":"MemberSummary"}) as unknown as TypedDocumentString<MemberSummaryFragment, unknown>;
export const InvitationLinkFieldsFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment InvitationLinkFields on InvitationLink {
  id
  author {
    id
    name
  }
  tier {
    id
    name
  }
  maxUses
  uses
  live
  expiresAt
  revokedAt
}
    `, {"fragmentName":"InvitationLinkFields"}) as unknown as TypedDocumentString<InvitationLinkFieldsFragment, unknown>;
export const EmailInvitationFieldsFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment EmailInvitationFields on EmailInvitation {
  id
  email
  name
  author {
    id
    name
  }
  on
  onName
  live
  waitsUntil
  expiresAt
}
    `, {"fragmentName":"EmailInvitationFields"}) as unknown as TypedDocumentString<EmailInvitationFieldsFragment, unknown>;
export const RosterReportFieldsFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment RosterReportFields on RosterReport {
  valid
  invited
  mailed
  waiting
  waitsUntil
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
  rows {
    line
    email
    name
    tier
    outcome
    problem
    url
  }
}
    `, {"fragmentName":"RosterReportFields"}) as unknown as TypedDocumentString<RosterReportFieldsFragment, unknown>;
export const ApplicationSummaryFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment ApplicationSummary on Application {
  id
  status
  text
  permissions
  applicant {
    ...Person
  }
  position {
    id
    name
  }
}
    fragment Person on Profile {
  id
  name
}`, {"fragmentName":"ApplicationSummary"}) as unknown as TypedDocumentString<ApplicationSummaryFragment, unknown>;
export const InterviewSummaryFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment InterviewSummary on Interview {
  id
  startsAt
  endsAt
  notes
  room {
    id
    name
    place
  }
  application {
    id
  }
}
    `, {"fragmentName":"InterviewSummary"}) as unknown as TypedDocumentString<InterviewSummaryFragment, unknown>;
export const GrantSummaryFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment GrantSummary on Grant {
  id
  role
  counted
  startsAt
  endsAt
  user {
    ...Person
  }
  scope {
    __typename
    id
  }
}
    fragment Person on Profile {
  id
  name
}`, {"fragmentName":"GrantSummary"}) as unknown as TypedDocumentString<GrantSummaryFragment, unknown>;
export const ChatMessageFragmentDoc = /*#__PURE__*/ new TypedDocumentString(`
    fragment ChatMessage on Message {
  id
  text
  createdAt
  author {
    ...Person
  }
}
    fragment Person on Profile {
  id
  name
}`, {"fragmentName":"ChatMessage"}) as unknown as TypedDocumentString<ChatMessageFragment, unknown>;
export const GetViewerDocument = /*#__PURE__*/ new TypedDocumentString(`
    query GetViewer {
  viewer {
    id
    name
    email
    level
    permissions
  }
}
    `) as unknown as TypedDocumentString<GetViewerQuery, GetViewerQueryVariables>;
export const CheckDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Check($checks: [CheckInput!]!) {
  check(checks: $checks) {
    allowed
  }
}
    `) as unknown as TypedDocumentString<CheckQuery, CheckQueryVariables>;
export const GetPermissionsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query GetPermissions($id: ID!) {
  node(id: $id) {
    id
    permissions
  }
}
    `) as unknown as TypedDocumentString<GetPermissionsQuery, GetPermissionsQueryVariables>;
export const ListAccessibleDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListAccessible($permission: Permission!, $type: String, $first: Int, $after: String) {
  accessible(permission: $permission, type: $type, first: $first, after: $after) {
    nodes {
      __typename
      id
    }
    totalCount
    pageInfo {
      ...PageEnd
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<ListAccessibleQuery, ListAccessibleQueryVariables>;
export const ExplainDocument = /*#__PURE__*/ new TypedDocumentString(`
    query Explain($permission: Permission!, $on: ID, $as: ID, $traits: [String!]) {
  explain(permission: $permission, on: $on, as: $as, traits: $traits) {
    allowed
    summary
    omitsPlatformRights
    omitsGuardedPeople
    remedies {
      summary
    }
  }
}
    `) as unknown as TypedDocumentString<ExplainQuery, ExplainQueryVariables>;
export const WhoCanDocument = /*#__PURE__*/ new TypedDocumentString(`
    query WhoCan($permission: Permission!, $on: ID, $first: Int, $after: String) {
  whoCan(permission: $permission, on: $on) {
    everyone
    signedIn
    omitsPlatformRights
    omitsGuardedPeople
    users(first: $first, after: $after) {
      nodes {
        summary
        user {
          ...Person
        }
      }
      pageInfo {
        ...PageEnd
      }
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<WhoCanQuery, WhoCanQueryVariables>;
export const ListAuditEntriesDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListAuditEntries($organization: ID!, $filter: AuditEntryFilter, $first: Int, $after: String) {
  node(id: $organization) {
    __typename
    ... on Organization {
      auditLog(filter: $filter, first: $first, after: $after) {
        nodes {
          id
          action
          outcome
          target
          permission
          before
          after
          createdAt
          actorHidden
          actor {
            ...Person
          }
          subject {
            ...Person
          }
        }
        totalCount
        pageInfo {
          ...PageEnd
        }
      }
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<ListAuditEntriesQuery, ListAuditEntriesQueryVariables>;
export const CreateTicketTierDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation CreateTicketTier($event: ID!, $input: CreateTicketTierInput!) {
  createTicketTier(event: $event, input: $input) {
    ...TierSummary
  }
}
    fragment TierSummary on TicketTier {
  id
  name
  price
  currency
  purchasableBy
  eligibility {
    eligible
    reason
  }
}`) as unknown as TypedDocumentString<CreateTicketTierMutation, CreateTicketTierMutationVariables>;
export const ListTicketTiersDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListTicketTiers($event: ID!, $first: Int, $after: String) {
  node(id: $event) {
    __typename
    ... on Event {
      ticketTiers(first: $first, after: $after) {
        nodes {
          ...TierSummary
        }
        totalCount
        pageInfo {
          ...PageEnd
        }
      }
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}
fragment TierSummary on TicketTier {
  id
  name
  price
  currency
  purchasableBy
  eligibility {
    eligible
    reason
  }
}`) as unknown as TypedDocumentString<ListTicketTiersQuery, ListTicketTiersQueryVariables>;
export const PurchaseTicketDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation PurchaseTicket($tier: ID!) {
  purchaseTicket(tier: $tier) {
    ...TicketSummary
  }
}
    fragment Person on Profile {
  id
  name
}
fragment TicketSummary on Ticket {
  id
  status
  code
  user {
    ...Person
  }
  tier {
    id
    name
  }
  event {
    id
    name
  }
}`) as unknown as TypedDocumentString<PurchaseTicketMutation, PurchaseTicketMutationVariables>;
export const ListTicketsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListTickets($filter: TicketFilter, $first: Int, $after: String) {
  tickets(filter: $filter, first: $first, after: $after) {
    nodes {
      ...TicketSummary
    }
    totalCount
    pageInfo {
      ...PageEnd
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Profile {
  id
  name
}
fragment TicketSummary on Ticket {
  id
  status
  code
  user {
    ...Person
  }
  tier {
    id
    name
  }
  event {
    id
    name
  }
}`) as unknown as TypedDocumentString<ListTicketsQuery, ListTicketsQueryVariables>;
export const CheckInByCodeDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation CheckInByCode($code: String!, $event: ID) {
  checkInByCode(code: $code, event: $event) {
    ...TicketSummary
  }
}
    fragment Person on Profile {
  id
  name
}
fragment TicketSummary on Ticket {
  id
  status
  code
  user {
    ...Person
  }
  tier {
    id
    name
  }
  event {
    id
    name
  }
}`) as unknown as TypedDocumentString<CheckInByCodeMutation, CheckInByCodeMutationVariables>;
export const CancelTicketDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation CancelTicket($id: ID!) {
  cancelTicket(id: $id) {
    ...TicketSummary
  }
}
    fragment Person on Profile {
  id
  name
}
fragment TicketSummary on Ticket {
  id
  status
  code
  user {
    ...Person
  }
  tier {
    id
    name
  }
  event {
    id
    name
  }
}`) as unknown as TypedDocumentString<CancelTicketMutation, CancelTicketMutationVariables>;
export const SetRsvpDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation SetRsvp($event: ID!, $status: RsvpStatus!) {
  setRsvp(event: $event, status: $status) {
    id
    status
  }
}
    `) as unknown as TypedDocumentString<SetRsvpMutation, SetRsvpMutationVariables>;
export const CreatePotluckItemDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation CreatePotluckItem($event: ID!, $input: CreatePotluckItemInput!) {
  createPotluckItem(event: $event, input: $input) {
    ...PotluckSummary
  }
}
    fragment Person on Profile {
  id
  name
}
fragment PotluckSummary on PotluckItem {
  id
  name
  description
  permissions
  claimedBy {
    ...Person
  }
}`) as unknown as TypedDocumentString<CreatePotluckItemMutation, CreatePotluckItemMutationVariables>;
export const ClaimPotluckItemDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation ClaimPotluckItem($id: ID!) {
  claimPotluckItem(id: $id) {
    ...PotluckSummary
  }
}
    fragment Person on Profile {
  id
  name
}
fragment PotluckSummary on PotluckItem {
  id
  name
  description
  permissions
  claimedBy {
    ...Person
  }
}`) as unknown as TypedDocumentString<ClaimPotluckItemMutation, ClaimPotluckItemMutationVariables>;
export const ListPotluckItemsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListPotluckItems($event: ID!, $first: Int, $after: String) {
  node(id: $event) {
    __typename
    ... on Event {
      potluckItems(first: $first, after: $after) {
        nodes {
          ...PotluckSummary
        }
        totalCount
        pageInfo {
          ...PageEnd
        }
      }
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Profile {
  id
  name
}
fragment PotluckSummary on PotluckItem {
  id
  name
  description
  permissions
  claimedBy {
    ...Person
  }
}`) as unknown as TypedDocumentString<ListPotluckItemsQuery, ListPotluckItemsQueryVariables>;
export const GetQuestionnaireDocument = /*#__PURE__*/ new TypedDocumentString(`
    query GetQuestionnaire($id: ID!) {
  node(id: $id) {
    __typename
    ... on Questionnaire {
      id
      name
      description
      questions {
        id
        kind
        text
        required
        options {
          id
          text
        }
      }
      viewerSubmission {
        id
        status
      }
    }
  }
}
    `) as unknown as TypedDocumentString<GetQuestionnaireQuery, GetQuestionnaireQueryVariables>;
export const SubmitQuestionnaireDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation SubmitQuestionnaire($questionnaire: ID!, $answers: [AnswerInput!]!) {
  submitQuestionnaire(questionnaire: $questionnaire, answers: $answers) {
    id
    status
    attempt
  }
}
    `) as unknown as TypedDocumentString<SubmitQuestionnaireMutation, SubmitQuestionnaireMutationVariables>;
export const EvaluateSubmissionDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation EvaluateSubmission($id: ID!, $input: EvaluationInput!) {
  evaluateSubmission(id: $id, input: $input) {
    id
    status
    score
  }
}
    `) as unknown as TypedDocumentString<EvaluateSubmissionMutation, EvaluateSubmissionMutationVariables>;
export const ListTournamentsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListTournaments($filter: TournamentFilter, $first: Int, $after: String) {
  tournaments(filter: $filter, first: $first, after: $after) {
    nodes {
      id
      name
      startsAt
      registrationOpen
      permissions
    }
    totalCount
    pageInfo {
      ...PageEnd
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<ListTournamentsQuery, ListTournamentsQueryVariables>;
export const EnterTournamentDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation EnterTournament($tournament: ID!) {
  enterTournament(tournament: $tournament) {
    id
    user {
      ...Person
    }
  }
}
    fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<EnterTournamentMutation, EnterTournamentMutationVariables>;
export const ScheduleMatchDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation ScheduleMatch($tournament: ID!, $input: ScheduleMatchInput!) {
  scheduleMatch(tournament: $tournament, input: $input) {
    id
    name
    status
    scheduledAt
  }
}
    `) as unknown as TypedDocumentString<ScheduleMatchMutation, ScheduleMatchMutationVariables>;
export const ListMatchesDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListMatches($tournament: ID!, $first: Int, $after: String) {
  node(id: $tournament) {
    __typename
    ... on Tournament {
      matches(first: $first, after: $after) {
        nodes {
          id
          name
          status
          scheduledAt
          players {
            ...Person
          }
          winner {
            ...Person
          }
        }
        totalCount
        pageInfo {
          ...PageEnd
        }
      }
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<ListMatchesQuery, ListMatchesQueryVariables>;
export const ListQualifiersDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListQualifiers($filter: QualifierFilter, $first: Int, $after: String) {
  qualifiers(filter: $filter, first: $first, after: $after) {
    nodes {
      id
      name
      open
      opensAt
      closesAt
      permissions
    }
    totalCount
    pageInfo {
      ...PageEnd
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<ListQualifiersQuery, ListQualifiersQueryVariables>;
export const SubmitRaceDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation SubmitRace($qualifier: ID!, $input: RaceInput!) {
  submitRace(qualifier: $qualifier, input: $input) {
    ...RaceSummary
  }
}
    fragment Person on Profile {
  id
  name
}
fragment RaceSummary on Race {
  id
  status
  timeMs
  vodUrl
  revision
  permissions
  runner {
    ...Person
  }
}`) as unknown as TypedDocumentString<SubmitRaceMutation, SubmitRaceMutationVariables>;
export const ListRacesDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListRaces($filter: RaceFilter, $first: Int, $after: String) {
  races(filter: $filter, first: $first, after: $after) {
    nodes {
      ...RaceSummary
    }
    totalCount
    pageInfo {
      ...PageEnd
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Profile {
  id
  name
}
fragment RaceSummary on Race {
  id
  status
  timeMs
  vodUrl
  revision
  permissions
  runner {
    ...Person
  }
}`) as unknown as TypedDocumentString<ListRacesQuery, ListRacesQueryVariables>;
export const ReviewRaceDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation ReviewRace($id: ID!, $revision: Int!, $verdict: Verdict!, $note: String) {
  reviewRace(id: $id, revision: $revision, verdict: $verdict, note: $note) {
    ...RaceSummary
  }
}
    fragment Person on Profile {
  id
  name
}
fragment RaceSummary on Race {
  id
  status
  timeMs
  vodUrl
  revision
  permissions
  runner {
    ...Person
  }
}`) as unknown as TypedDocumentString<ReviewRaceMutation, ReviewRaceMutationVariables>;
export const ListStandingsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListStandings($qualifier: ID!, $first: Int, $after: String) {
  node(id: $qualifier) {
    __typename
    ... on Qualifier {
      standings(first: $first, after: $after) {
        nodes {
          rank
          bestTimeMs
          finishes
          runner {
            ...Person
          }
        }
        totalCount
        pageInfo {
          ...PageEnd
        }
      }
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<ListStandingsQuery, ListStandingsQueryVariables>;
export const GetMenuDocument = /*#__PURE__*/ new TypedDocumentString(`
    query GetMenu($event: ID!) {
  node(id: $event) {
    __typename
    ... on Event {
      menu {
        key
        title
        module
      }
    }
  }
}
    `) as unknown as TypedDocumentString<GetMenuQuery, GetMenuQueryVariables>;
export const GetModuleLevelDocument = /*#__PURE__*/ new TypedDocumentString(`
    query GetModuleLevel($event: ID!, $module: Module!) {
  node(id: $event) {
    __typename
    ... on Event {
      level(module: $module)
    }
  }
}
    `) as unknown as TypedDocumentString<GetModuleLevelQuery, GetModuleLevelQueryVariables>;
export const ListDepartmentsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListDepartments($event: ID!, $filter: DepartmentFilter, $first: Int, $after: String) {
  node(id: $event) {
    __typename
    ... on Event {
      departments(filter: $filter, first: $first, after: $after) {
        nodes {
          ...DepartmentSummary
        }
        totalCount
        pageInfo {
          ...PageEnd
        }
      }
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}
fragment DepartmentSummary on Department {
  id
  name
  description
  modules
}`) as unknown as TypedDocumentString<ListDepartmentsQuery, ListDepartmentsQueryVariables>;
export const CreateDepartmentDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation CreateDepartment($event: ID!, $input: CreateDepartmentInput!) {
  createDepartment(event: $event, input: $input) {
    ...DepartmentSummary
  }
}
    fragment DepartmentSummary on Department {
  id
  name
  description
  modules
}`) as unknown as TypedDocumentString<CreateDepartmentMutation, CreateDepartmentMutationVariables>;
export const SetSeatDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation SetSeat($department: ID!, $user: ID!, $type: SeatType!) {
  setSeat(department: $department, user: $user, type: $type) {
    id
    type
    user {
      ...Person
    }
  }
}
    fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<SetSeatMutation, SetSeatMutationVariables>;
export const RemoveSeatDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation RemoveSeat($department: ID!, $user: ID!) {
  removeSeat(department: $department, user: $user)
}
    `) as unknown as TypedDocumentString<RemoveSeatMutation, RemoveSeatMutationVariables>;
export const ListModuleRecordsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListModuleRecords($event: ID!, $filter: ModuleRecordFilter, $first: Int, $after: String) {
  node(id: $event) {
    __typename
    ... on Event {
      records(filter: $filter, first: $first, after: $after) {
        nodes {
          ...RecordSummary
        }
        totalCount
        pageInfo {
          ...PageEnd
        }
      }
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}
fragment RecordSummary on ModuleRecord {
  id
  name
  description
  module
  permissions
  department {
    id
    name
  }
}`) as unknown as TypedDocumentString<ListModuleRecordsQuery, ListModuleRecordsQueryVariables>;
export const CreateModuleRecordDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation CreateModuleRecord($event: ID!, $input: CreateModuleRecordInput!) {
  createModuleRecord(event: $event, input: $input) {
    ...RecordSummary
  }
}
    fragment RecordSummary on ModuleRecord {
  id
  name
  description
  module
  permissions
  department {
    id
    name
  }
}`) as unknown as TypedDocumentString<CreateModuleRecordMutation, CreateModuleRecordMutationVariables>;
export const UpdateModuleRecordDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation UpdateModuleRecord($id: ID!, $input: UpdateModuleRecordInput!) {
  updateModuleRecord(id: $id, input: $input) {
    ...RecordSummary
  }
}
    fragment RecordSummary on ModuleRecord {
  id
  name
  description
  module
  permissions
  department {
    id
    name
  }
}`) as unknown as TypedDocumentString<UpdateModuleRecordMutation, UpdateModuleRecordMutationVariables>;
export const ListEventsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListEvents($filter: EventFilter, $orderBy: EventOrder, $first: Int, $after: String) {
  events(filter: $filter, orderBy: $orderBy, first: $first, after: $after) {
    nodes {
      ...EventSummary
    }
    totalCount
    pageInfo {
      ...PageEnd
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}
fragment EventSummary on Event {
  id
  name
  status
  visibility
  startsAt
  endsAt
  place
  permissions
  organization {
    id
    name
  }
}`) as unknown as TypedDocumentString<ListEventsQuery, ListEventsQueryVariables>;
export const GetEventDocument = /*#__PURE__*/ new TypedDocumentString(`
    query GetEvent($id: ID!) {
  node(id: $id) {
    __typename
    ... on Event {
      ...EventSummary
      description
      capacity
      deadline
      notes
      series {
        id
        name
      }
    }
  }
}
    fragment EventSummary on Event {
  id
  name
  status
  visibility
  startsAt
  endsAt
  place
  permissions
  organization {
    id
    name
  }
}`) as unknown as TypedDocumentString<GetEventQuery, GetEventQueryVariables>;
export const CreateEventDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation CreateEvent($organization: ID!, $input: CreateEventInput!) {
  createEvent(organization: $organization, input: $input) {
    ...EventSummary
  }
}
    fragment EventSummary on Event {
  id
  name
  status
  visibility
  startsAt
  endsAt
  place
  permissions
  organization {
    id
    name
  }
}`) as unknown as TypedDocumentString<CreateEventMutation, CreateEventMutationVariables>;
export const UpdateEventDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation UpdateEvent($id: ID!, $input: UpdateEventInput!) {
  updateEvent(id: $id, input: $input) {
    ...EventSummary
  }
}
    fragment EventSummary on Event {
  id
  name
  status
  visibility
  startsAt
  endsAt
  place
  permissions
  organization {
    id
    name
  }
}`) as unknown as TypedDocumentString<UpdateEventMutation, UpdateEventMutationVariables>;
export const OpenEventDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation OpenEvent($id: ID!) {
  openEvent(id: $id) {
    ...EventSummary
  }
}
    fragment EventSummary on Event {
  id
  name
  status
  visibility
  startsAt
  endsAt
  place
  permissions
  organization {
    id
    name
  }
}`) as unknown as TypedDocumentString<OpenEventMutation, OpenEventMutationVariables>;
export const CloseEventDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation CloseEvent($id: ID!) {
  closeEvent(id: $id) {
    ...EventSummary
  }
}
    fragment EventSummary on Event {
  id
  name
  status
  visibility
  startsAt
  endsAt
  place
  permissions
  organization {
    id
    name
  }
}`) as unknown as TypedDocumentString<CloseEventMutation, CloseEventMutationVariables>;
export const InviteToEventDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation InviteToEvent($event: ID!, $user: ID!) {
  inviteToEvent(event: $event, user: $user) {
    id
    user {
      ...Person
    }
  }
}
    fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<InviteToEventMutation, InviteToEventMutationVariables>;
export const PersonAccessDocument = /*#__PURE__*/ new TypedDocumentString(`
    query PersonAccess($organization: ID!, $user: ID) {
  personAccess(organization: $organization, user: $user) {
    user {
      ...Person
    }
    owner
    status
    inGoodStanding
    banned
    superuser
    developer
    staff {
      permissions
      startsAt
      endsAt
    }
    grants(first: 100) {
      nodes {
        ...GrantSummary
      }
      totalCount
    }
    worldRoles(first: 100) {
      nodes {
        ...GrantSummary
      }
      totalCount
    }
    seats(first: 100) {
      nodes {
        id
        type
        department {
          id
          name
        }
      }
      totalCount
    }
  }
}
    fragment Person on Profile {
  id
  name
}
fragment GrantSummary on Grant {
  id
  role
  counted
  startsAt
  endsAt
  user {
    ...Person
  }
  scope {
    __typename
    id
  }
}`) as unknown as TypedDocumentString<PersonAccessQuery, PersonAccessQueryVariables>;
export const PreviewHandOverDocument = /*#__PURE__*/ new TypedDocumentString(`
    query PreviewHandOver($organization: ID!, $from: ID!, $to: ID!, $startsAt: DateTime, $endsAt: DateTime) {
  previewHandOver(
    organization: $organization
    from: $from
    to: $to
    startsAt: $startsAt
    endsAt: $endsAt
  ) {
    complete
    changes {
      gained
      permission
      targetCount
      user {
        ...Person
      }
    }
    later {
      at
      complete
      changes {
        gained
        permission
        targetCount
        user {
          ...Person
        }
      }
    }
  }
}
    fragment Person on Profile {
  id
  name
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
export const DeleteUserDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation DeleteUser($id: ID!) {
  deleteUser(id: $id)
}
    `) as unknown as TypedDocumentString<DeleteUserMutation, DeleteUserMutationVariables>;
export const ListOrganizationsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListOrganizations($filter: OrganizationFilter, $orderBy: OrganizationOrder, $first: Int, $after: String) {
  organizations(filter: $filter, orderBy: $orderBy, first: $first, after: $after) {
    nodes {
      ...OrganizationSummary
    }
    totalCount
    pageInfo {
      ...PageEnd
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}
fragment OrganizationSummary on Organization {
  id
  name
  description
  visibility
  permissions
}`) as unknown as TypedDocumentString<ListOrganizationsQuery, ListOrganizationsQueryVariables>;
export const GetOrganizationDocument = /*#__PURE__*/ new TypedDocumentString(`
    query GetOrganization($id: ID!) {
  node(id: $id) {
    __typename
    ... on Organization {
      ...OrganizationSummary
      notes
      owner {
        ...Person
      }
    }
  }
}
    fragment Person on Profile {
  id
  name
}
fragment OrganizationSummary on Organization {
  id
  name
  description
  visibility
  permissions
}`) as unknown as TypedDocumentString<GetOrganizationQuery, GetOrganizationQueryVariables>;
export const CreateOrganizationDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation CreateOrganization($input: CreateOrganizationInput!) {
  createOrganization(input: $input) {
    ...OrganizationSummary
  }
}
    fragment OrganizationSummary on Organization {
  id
  name
  description
  visibility
  permissions
}`) as unknown as TypedDocumentString<CreateOrganizationMutation, CreateOrganizationMutationVariables>;
export const UpdateOrganizationDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation UpdateOrganization($id: ID!, $input: UpdateOrganizationInput!) {
  updateOrganization(id: $id, input: $input) {
    ...OrganizationSummary
  }
}
    fragment OrganizationSummary on Organization {
  id
  name
  description
  visibility
  permissions
}`) as unknown as TypedDocumentString<UpdateOrganizationMutation, UpdateOrganizationMutationVariables>;
export const ListMembersDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListMembers($organization: ID!, $filter: MemberFilter, $first: Int, $after: String) {
  node(id: $organization) {
    __typename
    ... on Organization {
      members(filter: $filter, first: $first, after: $after) {
        nodes {
          ...MemberSummary
        }
        totalCount
        pageInfo {
          ...PageEnd
        }
      }
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Profile {
  id
  name
}
fragment MemberSummary on Member {
  id
  status
  user {
    ...Person
  }
  tier {
    id
    name
  }
}`) as unknown as TypedDocumentString<ListMembersQuery, ListMembersQueryVariables>;
export const InviteMemberDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation InviteMember($organization: ID!, $user: ID!, $input: InviteMemberInput) {
  inviteMember(organization: $organization, user: $user, input: $input) {
    id
    user {
      ...Person
    }
  }
}
    fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<InviteMemberMutation, InviteMemberMutationVariables>;
export const AcceptMembershipInvitationDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation AcceptMembershipInvitation($organization: ID!) {
  acceptMembershipInvitation(organization: $organization) {
    ...MemberSummary
  }
}
    fragment Person on Profile {
  id
  name
}
fragment MemberSummary on Member {
  id
  status
  user {
    ...Person
  }
  tier {
    id
    name
  }
}`) as unknown as TypedDocumentString<AcceptMembershipInvitationMutation, AcceptMembershipInvitationMutationVariables>;
export const RequestMembershipDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation RequestMembership($organization: ID!, $message: String) {
  requestMembership(organization: $organization, message: $message) {
    id
    message
  }
}
    `) as unknown as TypedDocumentString<RequestMembershipMutation, RequestMembershipMutationVariables>;
export const ListMembershipRequestsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListMembershipRequests($organization: ID!, $first: Int, $after: String) {
  node(id: $organization) {
    __typename
    ... on Organization {
      membershipRequests(first: $first, after: $after) {
        nodes {
          id
          message
          createdAt
          user {
            ...Person
          }
        }
        totalCount
        pageInfo {
          ...PageEnd
        }
      }
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<ListMembershipRequestsQuery, ListMembershipRequestsQueryVariables>;
export const ApproveMembershipRequestDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation ApproveMembershipRequest($id: ID!, $tier: ID) {
  approveMembershipRequest(id: $id, tier: $tier) {
    ...MemberSummary
  }
}
    fragment Person on Profile {
  id
  name
}
fragment MemberSummary on Member {
  id
  status
  user {
    ...Person
  }
  tier {
    id
    name
  }
}`) as unknown as TypedDocumentString<ApproveMembershipRequestMutation, ApproveMembershipRequestMutationVariables>;
export const SetMemberStatusDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation SetMemberStatus($organization: ID!, $user: ID!, $status: MemberStatus!) {
  setMemberStatus(organization: $organization, user: $user, status: $status) {
    ...MemberSummary
  }
}
    fragment Person on Profile {
  id
  name
}
fragment MemberSummary on Member {
  id
  status
  user {
    ...Person
  }
  tier {
    id
    name
  }
}`) as unknown as TypedDocumentString<SetMemberStatusMutation, SetMemberStatusMutationVariables>;
export const LeaveOrganizationDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation LeaveOrganization($organization: ID!) {
  leaveOrganization(organization: $organization)
}
    `) as unknown as TypedDocumentString<LeaveOrganizationMutation, LeaveOrganizationMutationVariables>;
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
    permissions
    startsAt
    endsAt
    user {
      ...Person
    }
  }
}
    fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<SetStaffMutation, SetStaffMutationVariables>;
export const SendAnnouncementDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation SendAnnouncement($organization: ID!, $input: AnnouncementInput!) {
  sendAnnouncement(organization: $organization, input: $input) {
    id
    title
  }
}
    `) as unknown as TypedDocumentString<SendAnnouncementMutation, SendAnnouncementMutationVariables>;
export const ListAnnouncementsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListAnnouncements($organization: ID!, $first: Int, $after: String) {
  node(id: $organization) {
    __typename
    ... on Organization {
      announcements(first: $first, after: $after) {
        nodes {
          id
          title
          text
          createdAt
          author {
            ...Person
          }
        }
        totalCount
        pageInfo {
          ...PageEnd
        }
      }
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<ListAnnouncementsQuery, ListAnnouncementsQueryVariables>;
export const ListInvitationLinksDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListInvitationLinks($on: ID!, $first: Int, $after: String) {
  node(id: $on) {
    __typename
    ... on Organization {
      invitationLinks(first: $first, after: $after) {
        totalCount
        pageInfo {
          ...PageEnd
        }
        nodes {
          ...InvitationLinkFields
        }
      }
    }
    ... on Event {
      invitationLinks(first: $first, after: $after) {
        totalCount
        pageInfo {
          ...PageEnd
        }
        nodes {
          ...InvitationLinkFields
        }
      }
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}
fragment InvitationLinkFields on InvitationLink {
  id
  author {
    id
    name
  }
  tier {
    id
    name
  }
  maxUses
  uses
  live
  expiresAt
  revokedAt
}`) as unknown as TypedDocumentString<ListInvitationLinksQuery, ListInvitationLinksQueryVariables>;
export const ListEmailInvitationsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListEmailInvitations($on: ID!, $first: Int, $after: String) {
  node(id: $on) {
    __typename
    ... on Organization {
      emailInvitations(first: $first, after: $after) {
        totalCount
        pageInfo {
          ...PageEnd
        }
        nodes {
          ...EmailInvitationFields
        }
      }
    }
    ... on Event {
      emailInvitations(first: $first, after: $after) {
        totalCount
        pageInfo {
          ...PageEnd
        }
        nodes {
          ...EmailInvitationFields
        }
      }
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}
fragment EmailInvitationFields on EmailInvitation {
  id
  email
  name
  author {
    id
    name
  }
  on
  onName
  live
  waitsUntil
  expiresAt
}`) as unknown as TypedDocumentString<ListEmailInvitationsQuery, ListEmailInvitationsQueryVariables>;
export const ListMyEmailInvitationsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListMyEmailInvitations($first: Int, $after: String) {
  viewer {
    emailInvitations(first: $first, after: $after) {
      totalCount
      pageInfo {
        ...PageEnd
      }
      nodes {
        ...EmailInvitationFields
      }
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}
fragment EmailInvitationFields on EmailInvitation {
  id
  email
  name
  author {
    id
    name
  }
  on
  onName
  live
  waitsUntil
  expiresAt
}`) as unknown as TypedDocumentString<ListMyEmailInvitationsQuery, ListMyEmailInvitationsQueryVariables>;
export const GetInvitationByCodeDocument = /*#__PURE__*/ new TypedDocumentString(`
    query GetInvitationByCode($code: String!) {
  invitationByCode(code: $code) {
    name
  }
}
    `) as unknown as TypedDocumentString<GetInvitationByCodeQuery, GetInvitationByCodeQueryVariables>;
export const PreviewRosterDocument = /*#__PURE__*/ new TypedDocumentString(`
    query PreviewRoster($organization: ID!, $file: Base64File!, $encoding: String, $choices: RosterChoices) {
  previewRoster(
    organization: $organization
    file: $file
    encoding: $encoding
    choices: $choices
  ) {
    ...RosterReportFields
  }
}
    fragment RosterReportFields on RosterReport {
  valid
  invited
  mailed
  waiting
  waitsUntil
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
  rows {
    line
    email
    name
    tier
    outcome
    problem
    url
  }
}`) as unknown as TypedDocumentString<PreviewRosterQuery, PreviewRosterQueryVariables>;
export const GetMailSettingsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query GetMailSettings {
  mailSettings {
    sends
    signIn
  }
}
    `) as unknown as TypedDocumentString<GetMailSettingsQuery, GetMailSettingsQueryVariables>;
export const ListMailFailuresDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListMailFailures($first: Int, $after: String) {
  mailFailures(first: $first, after: $after) {
    totalCount
    pageInfo {
      ...PageEnd
    }
    nodes {
      id
      kind
      status
      problem
      replyCode
      attempts
      email
      user {
        id
        name
      }
      createdAt
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<ListMailFailuresQuery, ListMailFailuresQueryVariables>;
export const ListMySessionsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListMySessions($first: Int, $after: String) {
  viewer {
    sessions(first: $first, after: $after) {
      totalCount
      pageInfo {
        ...PageEnd
      }
      nodes {
        id
        current
        createdAt
        expiresAt
      }
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<ListMySessionsQuery, ListMySessionsQueryVariables>;
export const CreateInvitationLinkDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation CreateInvitationLink($on: ID!, $input: InvitationLinkInput) {
  createInvitationLink(on: $on, input: $input) {
    code
    url
    link {
      ...InvitationLinkFields
    }
  }
}
    fragment InvitationLinkFields on InvitationLink {
  id
  author {
    id
    name
  }
  tier {
    id
    name
  }
  maxUses
  uses
  live
  expiresAt
  revokedAt
}`) as unknown as TypedDocumentString<CreateInvitationLinkMutation, CreateInvitationLinkMutationVariables>;
export const RevokeInvitationLinkDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation RevokeInvitationLink($id: ID!) {
  revokeInvitationLink(id: $id)
}
    `) as unknown as TypedDocumentString<RevokeInvitationLinkMutation, RevokeInvitationLinkMutationVariables>;
export const RedeemInvitationDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation RedeemInvitation($code: String!) {
  redeemInvitation(code: $code)
}
    `) as unknown as TypedDocumentString<RedeemInvitationMutation, RedeemInvitationMutationVariables>;
export const InviteByEmailDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation InviteByEmail($on: ID!, $email: String!, $name: String) {
  inviteByEmail(on: $on, email: $email, name: $name) {
    id
    email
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
export const InviteRosterDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation InviteRoster($organization: ID!, $file: Base64File!, $encoding: String, $choices: RosterChoices) {
  inviteRoster(
    organization: $organization
    file: $file
    encoding: $encoding
    choices: $choices
  ) {
    ...RosterReportFields
  }
}
    fragment RosterReportFields on RosterReport {
  valid
  invited
  mailed
  waiting
  waitsUntil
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
  rows {
    line
    email
    name
    tier
    outcome
    problem
    url
  }
}`) as unknown as TypedDocumentString<InviteRosterMutation, InviteRosterMutationVariables>;
export const MessageAttendeesDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation MessageAttendees($event: ID!, $subject: String!, $text: String!) {
  messageAttendees(event: $event, subject: $subject, text: $text)
}
    `) as unknown as TypedDocumentString<MessageAttendeesMutation, MessageAttendeesMutationVariables>;
export const SetMailWantedDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation SetMailWanted($organization: ID!, $wanted: Boolean!) {
  setMailWanted(organization: $organization, wanted: $wanted)
}
    `) as unknown as TypedDocumentString<SetMailWantedMutation, SetMailWantedMutationVariables>;
export const RequestSignInDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation RequestSignIn($email: String!, $invitation: String) {
  requestSignIn(email: $email, invitation: $invitation)
}
    `) as unknown as TypedDocumentString<RequestSignInMutation, RequestSignInMutationVariables>;
export const SignInDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation SignIn($code: String!) {
  signIn(code: $code) {
    token
    expiresAt
  }
}
    `) as unknown as TypedDocumentString<SignInMutation, SignInMutationVariables>;
export const SignOutDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation SignOut {
  signOut
}
    `) as unknown as TypedDocumentString<SignOutMutation, SignOutMutationVariables>;
export const EndSessionDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation EndSession($id: ID!) {
  endSession(id: $id)
}
    `) as unknown as TypedDocumentString<EndSessionMutation, EndSessionMutationVariables>;
export const UpdateViewerDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation UpdateViewer($input: UpdateViewerInput!) {
  updateViewer(input: $input) {
    id
    name
    language
  }
}
    `) as unknown as TypedDocumentString<UpdateViewerMutation, UpdateViewerMutationVariables>;
export const ListUsersDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListUsers($filter: UserFilter, $first: Int, $after: String) {
  users(filter: $filter, first: $first, after: $after) {
    nodes {
      id
      name
      level
      active
    }
    totalCount
    pageInfo {
      ...PageEnd
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<ListUsersQuery, ListUsersQueryVariables>;
export const SetUserLevelDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation SetUserLevel($user: ID!, $level: Level!) {
  setUserLevel(user: $user, level: $level) {
    id
    level
  }
}
    `) as unknown as TypedDocumentString<SetUserLevelMutation, SetUserLevelMutationVariables>;
export const RequestOrganizationDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation RequestOrganization($input: RequestOrganizationInput!) {
  requestOrganization(input: $input) {
    id
    name
    status
  }
}
    `) as unknown as TypedDocumentString<RequestOrganizationMutation, RequestOrganizationMutationVariables>;
export const ListVenuesDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListVenues($filter: VenueFilter, $first: Int, $after: String) {
  venues(filter: $filter, first: $first, after: $after) {
    nodes {
      id
      name
      address
      capacity
    }
    totalCount
    pageInfo {
      ...PageEnd
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<ListVenuesQuery, ListVenuesQueryVariables>;
export const CreateApiTokenDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation CreateApiToken($input: CreateApiTokenInput!) {
  createApiToken(input: $input) {
    token
    apiToken {
      id
      name
      narrowedTo
      expiresAt
    }
  }
}
    `) as unknown as TypedDocumentString<CreateApiTokenMutation, CreateApiTokenMutationVariables>;
export const RevokeApiTokenDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation RevokeApiToken($apiToken: ID!) {
  revokeApiToken(apiToken: $apiToken) {
    id
    revokedAt
  }
}
    `) as unknown as TypedDocumentString<RevokeApiTokenMutation, RevokeApiTokenMutationVariables>;
export const ListPositionsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListPositions($filter: PositionFilter, $first: Int, $after: String) {
  positions(filter: $filter, first: $first, after: $after) {
    nodes {
      id
      name
      description
      openings
      permissions
      recruitment {
        id
        name
        deadline
      }
    }
    totalCount
    pageInfo {
      ...PageEnd
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<ListPositionsQuery, ListPositionsQueryVariables>;
export const ApplyForPositionDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation ApplyForPosition($position: ID!, $text: String) {
  applyForPosition(position: $position, text: $text) {
    ...ApplicationSummary
  }
}
    fragment Person on Profile {
  id
  name
}
fragment ApplicationSummary on Application {
  id
  status
  text
  permissions
  applicant {
    ...Person
  }
  position {
    id
    name
  }
}`) as unknown as TypedDocumentString<ApplyForPositionMutation, ApplyForPositionMutationVariables>;
export const ListApplicationsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListApplications($filter: ApplicationFilter, $first: Int, $after: String) {
  applications(filter: $filter, first: $first, after: $after) {
    nodes {
      ...ApplicationSummary
    }
    totalCount
    pageInfo {
      ...PageEnd
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Profile {
  id
  name
}
fragment ApplicationSummary on Application {
  id
  status
  text
  permissions
  applicant {
    ...Person
  }
  position {
    id
    name
  }
}`) as unknown as TypedDocumentString<ListApplicationsQuery, ListApplicationsQueryVariables>;
export const SetApplicationStatusDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation SetApplicationStatus($id: ID!, $status: ApplicationStatus!) {
  setApplicationStatus(id: $id, status: $status) {
    ...ApplicationSummary
  }
}
    fragment Person on Profile {
  id
  name
}
fragment ApplicationSummary on Application {
  id
  status
  text
  permissions
  applicant {
    ...Person
  }
  position {
    id
    name
  }
}`) as unknown as TypedDocumentString<SetApplicationStatusMutation, SetApplicationStatusMutationVariables>;
export const WithdrawApplicationDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation WithdrawApplication($id: ID!) {
  withdrawApplication(id: $id) {
    ...ApplicationSummary
  }
}
    fragment Person on Profile {
  id
  name
}
fragment ApplicationSummary on Application {
  id
  status
  text
  permissions
  applicant {
    ...Person
  }
  position {
    id
    name
  }
}`) as unknown as TypedDocumentString<WithdrawApplicationMutation, WithdrawApplicationMutationVariables>;
export const CreateInterviewDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation CreateInterview($application: ID!, $input: InterviewInput!) {
  createInterview(application: $application, input: $input) {
    ...InterviewSummary
  }
}
    fragment InterviewSummary on Interview {
  id
  startsAt
  endsAt
  notes
  room {
    id
    name
    place
  }
  application {
    id
  }
}`) as unknown as TypedDocumentString<CreateInterviewMutation, CreateInterviewMutationVariables>;
export const ListInterviewsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListInterviews($filter: InterviewFilter, $first: Int, $after: String) {
  interviews(filter: $filter, first: $first, after: $after) {
    nodes {
      ...InterviewSummary
    }
    totalCount
    pageInfo {
      ...PageEnd
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}
fragment InterviewSummary on Interview {
  id
  startsAt
  endsAt
  notes
  room {
    id
    name
    place
  }
  application {
    id
  }
}`) as unknown as TypedDocumentString<ListInterviewsQuery, ListInterviewsQueryVariables>;
export const ListCaseDocumentsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListCaseDocuments($filter: CaseDocumentFilter, $first: Int, $after: String) {
  caseDocuments(filter: $filter, first: $first, after: $after) {
    nodes {
      id
      name
      category
      url
      permissions
    }
    totalCount
    pageInfo {
      ...PageEnd
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<ListCaseDocumentsQuery, ListCaseDocumentsQueryVariables>;
export const ListGrantsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListGrants($filter: GrantFilter, $first: Int, $after: String) {
  grants(filter: $filter, first: $first, after: $after) {
    nodes {
      ...GrantSummary
    }
    totalCount
    pageInfo {
      ...PageEnd
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Profile {
  id
  name
}
fragment GrantSummary on Grant {
  id
  role
  counted
  startsAt
  endsAt
  user {
    ...Person
  }
  scope {
    __typename
    id
  }
}`) as unknown as TypedDocumentString<ListGrantsQuery, ListGrantsQueryVariables>;
export const CreateRoleDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation CreateRole($organization: ID!, $input: CreateRoleInput!) {
  createRole(organization: $organization, input: $input) {
    id
    name
    permissions
  }
}
    `) as unknown as TypedDocumentString<CreateRoleMutation, CreateRoleMutationVariables>;
export const GrantRoleDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation GrantRole($user: ID!, $role: String!, $on: ID!, $startsAt: DateTime, $endsAt: DateTime) {
  grantRole(
    user: $user
    role: $role
    on: $on
    startsAt: $startsAt
    endsAt: $endsAt
  ) {
    ...GrantSummary
  }
}
    fragment Person on Profile {
  id
  name
}
fragment GrantSummary on Grant {
  id
  role
  counted
  startsAt
  endsAt
  user {
    ...Person
  }
  scope {
    __typename
    id
  }
}`) as unknown as TypedDocumentString<GrantRoleMutation, GrantRoleMutationVariables>;
export const RevokeRoleDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation RevokeRole($user: ID!, $role: String!, $on: ID!) {
  revokeRole(user: $user, role: $role, on: $on)
}
    `) as unknown as TypedDocumentString<RevokeRoleMutation, RevokeRoleMutationVariables>;
export const ListGangsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListGangs($filter: GangFilter, $first: Int, $after: String) {
  gangs(filter: $filter, first: $first, after: $after) {
    nodes {
      id
      name
      description
      permissions
    }
    totalCount
    pageInfo {
      ...PageEnd
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<ListGangsQuery, ListGangsQueryVariables>;
export const PreviewGrantRoleDocument = /*#__PURE__*/ new TypedDocumentString(`
    query PreviewGrantRole($user: ID!, $role: String!, $on: ID!, $startsAt: DateTime, $endsAt: DateTime) {
  previewGrantRole(
    user: $user
    role: $role
    on: $on
    startsAt: $startsAt
    endsAt: $endsAt
  ) {
    complete
    changes {
      gained
      permission
      targetCount
      user {
        ...Person
      }
    }
  }
}
    fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<PreviewGrantRoleQuery, PreviewGrantRoleQueryVariables>;
export const ListWorldsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListWorlds($filter: WorldFilter, $first: Int, $after: String) {
  worlds(filter: $filter, first: $first, after: $after) {
    nodes {
      id
      name
      description
      permissions
    }
    totalCount
    pageInfo {
      ...PageEnd
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<ListWorldsQuery, ListWorldsQueryVariables>;
export const ListRoomsDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListRooms($filter: RoomFilter, $first: Int, $after: String) {
  rooms(filter: $filter, first: $first, after: $after) {
    nodes {
      id
      name
      description
      kind
      permissions
    }
    totalCount
    pageInfo {
      ...PageEnd
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}`) as unknown as TypedDocumentString<ListRoomsQuery, ListRoomsQueryVariables>;
export const ListMessagesDocument = /*#__PURE__*/ new TypedDocumentString(`
    query ListMessages($room: ID!, $orderBy: MessageOrder, $first: Int, $after: String) {
  node(id: $room) {
    __typename
    ... on Room {
      messages(orderBy: $orderBy, first: $first, after: $after) {
        nodes {
          ...ChatMessage
        }
        pageInfo {
          ...PageEnd
        }
      }
    }
  }
}
    fragment PageEnd on PageInfo {
  hasNextPage
  endCursor
}
fragment Person on Profile {
  id
  name
}
fragment ChatMessage on Message {
  id
  text
  createdAt
  author {
    ...Person
  }
}`) as unknown as TypedDocumentString<ListMessagesQuery, ListMessagesQueryVariables>;
export const SendMessageDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation SendMessage($room: ID!, $text: String!) {
  sendMessage(room: $room, text: $text) {
    ...ChatMessage
  }
}
    fragment Person on Profile {
  id
  name
}
fragment ChatMessage on Message {
  id
  text
  createdAt
  author {
    ...Person
  }
}`) as unknown as TypedDocumentString<SendMessageMutation, SendMessageMutationVariables>;
export const OnMessageSentDocument = /*#__PURE__*/ new TypedDocumentString(`
    subscription OnMessageSent($room: ID!) {
  messageSent(room: $room) {
    ...ChatMessage
  }
}
    fragment Person on Profile {
  id
  name
}
fragment ChatMessage on Message {
  id
  text
  createdAt
  author {
    ...Person
  }
}`) as unknown as TypedDocumentString<OnMessageSentSubscription, OnMessageSentSubscriptionVariables>;
export const OnMessageDeletedDocument = /*#__PURE__*/ new TypedDocumentString(`
    subscription OnMessageDeleted($room: ID!) {
  messageDeleted(room: $room)
}
    `) as unknown as TypedDocumentString<OnMessageDeletedSubscription, OnMessageDeletedSubscriptionVariables>;
export const EnterWorldDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation EnterWorld($world: ID!) {
  enterWorld(world: $world) {
    id
    name
    permissions
    silenced
  }
}
    `) as unknown as TypedDocumentString<EnterWorldMutation, EnterWorldMutationVariables>;
export const JoinRoomDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation JoinRoom($room: ID!) {
  joinRoom(room: $room) {
    id
  }
}
    `) as unknown as TypedDocumentString<JoinRoomMutation, JoinRoomMutationVariables>;
export const LeaveRoomDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation LeaveRoom($room: ID!) {
  leaveRoom(room: $room)
}
    `) as unknown as TypedDocumentString<LeaveRoomMutation, LeaveRoomMutationVariables>;
export const DeleteMessageDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation DeleteMessage($id: ID!) {
  deleteMessage(id: $id)
}
    `) as unknown as TypedDocumentString<DeleteMessageMutation, DeleteMessageMutationVariables>;
export const SendDirectMessageDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation SendDirectMessage($world: ID!, $to: ID!, $text: String!) {
  sendDirectMessage(world: $world, to: $to, text: $text) {
    id
    text
    createdAt
  }
}
    `) as unknown as TypedDocumentString<SendDirectMessageMutation, SendDirectMessageMutationVariables>;
export const OnDirectMessageSentDocument = /*#__PURE__*/ new TypedDocumentString(`
    subscription OnDirectMessageSent($world: ID!) {
  directMessageSent(world: $world) {
    id
    text
    createdAt
    sender {
      ...Person
    }
    recipient {
      ...Person
    }
  }
}
    fragment Person on Profile {
  id
  name
}`) as unknown as TypedDocumentString<OnDirectMessageSentSubscription, OnDirectMessageSentSubscriptionVariables>;
export const AnnounceToWorldDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation AnnounceToWorld($world: ID!, $text: String!) {
  announceToWorld(world: $world, text: $text) {
    id
    text
  }
}
    `) as unknown as TypedDocumentString<AnnounceToWorldMutation, AnnounceToWorldMutationVariables>;
export const OnWorldAnnouncementSentDocument = /*#__PURE__*/ new TypedDocumentString(`
    subscription OnWorldAnnouncementSent($world: ID!) {
  worldAnnouncementSent(world: $world) {
    id
    text
    createdAt
    room {
      id
    }
  }
}
    `) as unknown as TypedDocumentString<OnWorldAnnouncementSentSubscription, OnWorldAnnouncementSentSubscriptionVariables>;
export const SetWorldUserStatusDocument = /*#__PURE__*/ new TypedDocumentString(`
    mutation SetWorldUserStatus($world: ID!, $user: ID!, $status: WorldUserStatus!) {
  setWorldUserStatus(world: $world, user: $user, status: $status)
}
    `) as unknown as TypedDocumentString<SetWorldUserStatusMutation, SetWorldUserStatusMutationVariables>;