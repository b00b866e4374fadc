// What each action of the audit log is called. A mutation or an entry whose action is not here does not compile.

const PAST = {
  accept: 'accepted',
  activate: 'activated',
  add: 'added',
  answer: 'answered',
  apply: 'applied',
  approve: 'approved',
  ask: 'asked',
  assign: 'assigned',
  call: 'called',
  cancel: 'cancelled',
  carry: 'carried',
  change: 'changed',
  check: 'checked',
  claim: 'claimed',
  close: 'closed',
  confirm: 'confirmed',
  copy: 'copied',
  create: 'created',
  deactivate: 'deactivated',
  decide: 'decided',
  decline: 'declined',
  delete: 'deleted',
  edit: 'edited',
  end: 'ended',
  enter: 'entered',
  evaluate: 'evaluated',
  found: 'founded',
  get: 'got',
  give: 'gave',
  hand: 'handed',
  import: 'imported',
  invite: 'invited',
  join: 'joined',
  leave: 'left',
  lift: 'lifted',
  link: 'linked',
  make: 'made',
  move: 'moved',
  narrow: 'narrowed',
  pause: 'paused',
  publish: 'published',
  release: 'released',
  remove: 'removed',
  replace: 'replaced',
  report: 'reported',
  require: 'required',
  resume: 'resumed',
  retry: 'retried',
  review: 'reviewed',
  revoke: 'revoked',
  run: 'ran',
  schedule: 'scheduled',
  send: 'sent',
  set: 'set',
  sign: 'signed',
  stop: 'stopped',
  submit: 'submitted',
  take: 'took',
  undo: 'undid',
  unlink: 'unlinked',
  upload: 'uploaded',
  use: 'used',
  verify: 'verified',
  view: 'viewed',
  withdraw: 'withdrew',
} as const;

type Verb = keyof typeof PAST;

/** It follows "tried to". `{subject}` and `{target}` stand for names, and `{the target}` for a name after its type. */
type Deed = `${Verb} ${string}`;

type Details = Readonly<Record<string, unknown>>;

/** The plain create, update and delete of a table need no line. */
const ACTIONS = {
  // The platform and its users
  applyModel: 'apply a new model of record types',
  moveFiles: 'move the uploaded files to another store',
  upload: 'upload a file',
  bootstrap: 'make {target} a superadmin',
  carrySanction: 'carry a sanction over from an earlier account to {subject}',
  createUser: 'create an account for {subject}',
  deleteAccount: 'delete their own account',
  deleteUser: 'delete the account of {subject}',
  ensureUser: 'create an account for {subject}',
  import: 'import data from a file',
  liftCarriedSanction: 'lift a sanction from an earlier account',
  link: 'link a sign-in at a provider to {target}',
  linkByAddress: 'link a sign-in at a provider to {target}, by their address',
  linkRaceTimeAccount: 'link a RaceTime account to {target}',
  requestOrganization: 'ask for an organization',
  reviewOrganizationRequest: 'decide on the request for {target}',
  setDirectPermissions: 'change the direct permissions of {target}',
  setFeature: 'change the features of {target}',
  setUserActive: ({ active }) =>
    active === undefined ? 'change whether {target} can sign in' : active ? 'activate {target}' : 'deactivate {target}',
  setUserEmail: 'change the e-mail address of {target}',
  setUserLevel: 'change the level of {target}',
  unlink: 'unlink a sign-in at a provider from {target}',
  unlinkRaceTimeAccount: 'unlink {the target}',
  updateViewer: 'edit their own account',
  viewAs: 'view Doorlist as {target}',

  // Signing in, and tokens
  createApiToken: 'create an API token',
  endSession: 'end a session',
  expireApiToken: 'set the end of an API token',
  narrowApiToken: 'narrow an API token',
  requestSignIn: 'ask for a sign-in link',
  revokeApiToken: 'revoke an API token',
  signIn: 'sign in by mail',
  signOut: 'sign out',

  // Webhooks
  createWebhook: 'create a webhook',
  deleteWebhook: 'delete a webhook',
  pauseWebhook: 'pause a webhook',
  resendWebhookDelivery: "send a webhook's delivery again",
  resumeWebhook: 'resume a webhook',
  rotateWebhookSecret: 'replace the secret of a webhook',
  updateWebhook: 'edit a webhook',

  // Bots
  assignBot: 'assign {the target} to an organization',
  completeBotRestartRequest: 'report on the restart of a bot',
  requestBotRestart: 'ask for a restart of {the target}',
  setBotSecret: 'change the secret of {the target}',
  unassignBot: 'take {the target} from an organization',

  // Organizations and their people
  addToBlacklist: 'add {subject} to the blacklist',
  approveMembershipRequest: 'approve a request to join',
  createOrganization: 'found an organization',
  handOver: 'hand offices in {target} over to {subject}',
  leaveOrganization: 'leave {target}',
  rejectMembershipRequest: 'decline a request to join',
  removeFromBlacklist: 'take {subject} off the blacklist',
  removeMember: 'remove {subject} from {target}',
  removeMembers: 'remove members from {target}',
  removeStaff: 'take {subject} off the staff of {target}',
  requestMembership: 'ask to join {target}',
  reviewMembershipRequests: 'decide on requests to join {target}',
  sendAnnouncement: 'send an announcement to {target}',
  setMailWanted: 'change whether they get mail from {target}',
  setMemberFlags: 'change whether {subject} is a superuser or developer of {target}',
  setMemberStatus: 'change the status of {subject} in {target}',
  setMemberStatuses: 'change the status of members of {target}',
  setMemberTier: 'change the tier of {subject} in {target}',
  setMemberTiers: 'change the tier of members of {target}',
  setPaymentAccount: 'change the payment account of {target}',
  setStaff: 'set the staff rights of {subject} in {target}',
  transferOrganization: 'make {subject} the owner of {target}',
  withdrawMembershipRequest: 'withdraw a request to join',

  // Invitations
  acceptEmailInvitation: 'accept an invitation to {target}',
  acceptMembershipInvitation: 'accept an invitation to {target}',
  createInvitationLink: 'make an invitation link to {target}',
  declineEmailInvitation: 'decline an invitation to {target}',
  declineMembershipInvitation: 'decline an invitation to {target}',
  inviteByEmail: 'invite somebody by mail to {target}',
  inviteMember: 'invite {subject} to {target}',
  inviteRoster: 'invite a member list to {target}',
  inviteToEvent: 'invite {subject} to {target}',
  redeemInvitation: 'accept an invitation to {target}',
  revokeEmailInvitation: 'revoke a mailed invitation to {target}',
  revokeInvitation: 'revoke the invitation of {subject} to {target}',
  revokeInvitationLink: ({ link }) => (link ? 'revoke an invitation link to {target}' : 'revoke an invitation link'),
  revokeMembershipInvitation: 'revoke the invitation of {subject} to {target}',

  // Roles
  grantDoorDuty: 'give {subject} door duty on {target}',
  grantRole: 'give {subject} a role on {target}',
  moveSection: 'move {the target} to another gang',
  revokeRole: 'take a role on {target} from {subject}',
  setRoles: 'set the roles of {subject} on {target}',

  // Events and attendance
  cancelEvent: 'call off {target}',
  cancelTicket: 'cancel a ticket of {subject}',
  checkInByCode: 'check {subject} in',
  checkInGuest: 'check a guest in at {target}',
  checkInTicket: 'check {subject} in',
  claimPotluckItem: 'claim {the target}',
  closeEvent: 'close sign-up for {target}',
  confirmTicketPayment: 'confirm the payment of {subject} for a ticket',
  deleteRsvp: 'delete an answer of {subject} to an event',
  dropQuestionnaire: 'stop requiring a questionnaire for {target}',
  duplicateEvent: 'copy {the target}',
  evaluateSubmission: 'evaluate the answers of {subject} to a questionnaire',
  messageAttendees: 'send a message to the guests of {target}',
  openEvent: 'publish {target}',
  purchaseTicket: 'get a ticket',
  releasePotluckItem: 'release {the target}',
  requireQuestionnaire: 'require a questionnaire for {target}',
  setRsvp: 'answer whether they come to {target}',
  submitQuestionnaire: 'submit answers to {the target}',
  undoCheckIn: 'undo the check-in of {subject}',
  undoGuestCheckIn: 'undo the check-in of {subject} at {target}',

  // Recruitment
  applyForPosition: 'apply for {the target}',
  moveCaseDocument: 'move {the target}',
  moveInterviewRoom: 'move {the target}',
  movePosition: 'move {the target}',
  setApplicationStatus: 'change the status of an application',
  withdrawApplication: 'withdraw an application',

  // Conventions
  assignModule: 'assign a module to {the target}',
  removeSeat: 'take a seat in {the target} from {subject}',
  setSeat: 'give {subject} a seat in {the target}',
  unassignModule: 'take a module from {the target}',

  // Worlds
  announceToRoom: 'send an announcement to {target}',
  announceToWorld: 'send an announcement to {target}',
  createBbbRoom: 'create a room for video calls',
  createChatRoom: 'create a chat room',
  createStageRoom: 'create a stage',
  deleteMessage: 'delete a chat message',
  enterWorld: 'enter {target}',
  joinRoom: 'join {the target}',
  leaveRoom: 'leave {the target}',
  removeTraitGrant: 'remove a trait grant from {target}',
  replaceWorldConfiguration: 'replace the configuration of {target}',
  rotateWorldSecret: 'replace the secret of {target}',
  sendDirectMessage: 'send a direct message in {target}',
  sendMessage: 'send a message in {target}',
  setTraitGrant: 'set a trait grant on {target}',
  setWorldRole: 'set a role of {target}',
  setWorldUserStatus: 'change the status of {subject} in {target}',

  // Competitions
  addEntrant: 'add an entrant to {target}',
  assignCrew: 'assign somebody to a crew',
  completeDiscordSyncRequest: 'report on a sync with Discord',
  enterTournament: 'enter {target}',
  reportTaskRun: 'report on a run of {the target}',
  requestDiscordSync: 'ask for a sync of {target} with Discord',
  reviewCrewSignup: 'review a sign-up for a crew',
  reviewRace: 'review a race',
  revokeRacerVerification: 'revoke the verification of {subject} as a racer',
  scheduleMatch: 'schedule a match in {target}',
  setLiveRaceMonitoring: 'change whether {the target} is monitored',
  setMatchResult: 'set the result of a match',
  signUpForCrew: 'sign up for a crew',
  submitRace: 'submit a race to {target}',
  verifyRacer: 'verify {subject} as a racer',
  withdrawEntrant: 'withdraw an entrant',
  withdrawRace: 'withdraw a race',
} as const satisfies Record<string, Deed | ((after: Details) => Deed)>;

export type ListedAction = keyof typeof ACTIONS;

export function isListed(action: string): action is ListedAction {
  return Object.hasOwn(ACTIONS, action);
}

/** An audit entry, as far as its reader may know it. */
export interface Act {
  readonly action: string;
  readonly refused: boolean;
  readonly target: string | null;
  readonly after: unknown;
}

function wordsOf(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])|_/g, '$1 $2')
    .trim()
    .toLowerCase();
}

function deedOf({ action, target, after }: Act): Deed {
  if (isListed(action)) {
    const deed = ACTIONS[action];
    return typeof deed === 'string' ? deed : deed((after ?? {}) as Details);
  }
  const [, plain, type = ''] = /^(create|update|delete)([A-Z]\w*)$/.exec(action) ?? [];
  // A model names its own actions, and an imported log can hold any.
  if (!plain) return target === null ? `use “${wordsOf(action)}”` : `use “${wordsOf(action)}” on {the target}`;
  const verb = plain === 'update' ? 'edit' : (plain as Verb);
  if (target?.startsWith(`${type}:`)) return `${verb} {the target}`;
  const one = `${/^[AEIO]/.test(type) ? 'an' : 'a'} ${wordsOf(type)}`;
  return target === null ? `${verb} ${one}` : `${verb} ${one} in {target}`;
}

/** What follows the actor's name. */
export function wordingOf(act: Act): string {
  const deed = deedOf(act);
  return act.refused ? `tried to ${deed} and was refused` : deed.replace(/^\w+/, (verb) => PAST[verb as Verb]);
}
