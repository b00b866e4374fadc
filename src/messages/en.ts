const is = (so: boolean): string => (so ? 'is' : 'is not');

function fieldOf(field: string, row: string): string {
  if (row === 'it') return `its ${field}`;
  return row.startsWith('its ') ? `${row}'s ${field}` : `the ${field} of ${row}`;
}

// A message that starts with a small letter follows the name of a field: "input.name: a text is needed."
export const en = {
  // Any request
  expectedAddress: 'expected an e-mail address, such as ada@example.org.',
  signInFirst: 'Sign in to do this.',
  permissionNeeded: (permission: string) => `You need the permission ${permission} to do this.`,
  notAllowed: 'You may not do this.',
  notFound: (type: string) => `${type} not found.`,
  idDoesNotFit: (id: string, forms: string) => `${id} is not an id that fits here. Expected ${forms}.`,
  yearOutOfRange: 'the year must be from 1000 to 9999.',
  inexactNumber: 'expected a number that can be stored exactly (use quotes to keep it as text).',
  numberTooLarge: 'the number is too large.',
  nestedTooDeep: (deepest: number) => `values may nest at most ${deepest} deep.`,
  textTooLong: (limit: number) => `the text is longer than the limit of ${limit} characters.`,
  unstorableText: 'the text contains a NUL character or half of a surrogate pair.',
  badCursor: 'this is not a cursor of this list in this order.',
  nullInWhere: 'null has no meaning here. Use `isNull`, or leave the test out.',
  tooManyTests: (most: number) => `A where may have at most ${most} tests.`,
  tooManyRelations: (most: number) => `A where may have at most ${most} of is, some, none and every.`,
  relationsTooDeep: (most: number) => `In a where, is, some, none and every may nest at most ${most} deep.`,
  tooManyValues: (most: number) => `In a where, in takes at most ${most} values.`,
  tooManyGroups: (most: number) => `There are more than ${most} groups. Narrow the list, or group by fewer fields.`,
  firstOrLast: 'give `first` or `last`, not both.',
  tooManyIds: (most: number) => `expected at most ${most} ids.`,
  expectedPageSize: (largest: number) => `expected a number from 0 to ${largest}.`,
  subscriptionUndecidable: 'The right to this subscription could not be checked in time. Subscribe again.',
  subscriptionFellBehind: (longest: number) =>
    `The subscription fell more than ${longest} events behind. Subscribe again and read the history.`,
  featureOff: (feature: string) => `The feature ${feature} is turned off for this organization.`,
  notCovered: (permission: string, type: string) =>
    `This gives or takes away ${permission}, which you do not hold on the whole ${type}.`,
  ofAnotherOrganization: 'this belongs to another organization.',
  cannotBeNull: 'this cannot be null. Leave it out instead.',
  expectedName: (longest: number) => `expected from 1 to ${longest} characters.`,
  expectedUrl: 'expected an http or https address.',
  expectedDate: 'Expected a day of the calendar, written as "2030-05-17".',
  expectedDecimal: (digits: number) =>
    `Expected a number of up to ${digits} digits, as a string such as "12.5" or as a whole number.`,
  endBeforeStart: 'the end is before the start.',
  negativeNumber: 'the number cannot be negative.',
  higherLevel: 'You cannot change a user whose level is higher than yours.',
  viewAsIsReadOnly: 'Viewing as another user is read-only.',
  modelReplaced:
    'The model changed while this request ran. A mutation may have been carried out: look before you send it again.',
  subscriptionOutdated: 'The model has changed, and no longer has all that this subscription asks for.',
  addedAndRemoved: 'the same id cannot be both added and removed.',
  existsAlready: 'This exists already.',
  valueTaken: (field: string, type: string, parent: string) =>
    `Another ${type} of this ${parent} has the same ${field}.`,
  keyTaken: 'This key is taken: a row has it, or had it.',
  expectedUuid: 'Expected a UUID, such as 0b9c1f0e-6f5a-4c1d-9a57-3e2b8d4f7a10.',
  noTransition: (field: string, from: string, to: string) => `There is no move of ${field} from ${from} to ${to}.`,
  moves: (type: string, field: string, from: string, to: string) => `moves ${type}.${field} from ${from} to ${to}`,
  stillInUse: 'This is still in use, or refers to something that is gone.',
  cannotJoinTransaction: 'The writes of one transaction must all be within one organization, and this one is not.',
  tooManyAtomicFields: (most: number) => `A mutation with @atomic has at most ${most} fields.`,
  noResolver: (field: string) => `This server has no code for ${field}.`,
  codeCannotWrite: 'Only the resolver of a mutation and an onWrite hook can write.',
  didYouMean: (name: string) => `Did you mean ${name}?`,

  // Signing in
  invalidToken: 'The token is not valid.',
  expiredToken: 'The token has expired.',
  notBearer: 'The Authorization header must read "Bearer" and a token.',
  providerUnavailable: 'The identity provider is unavailable. Try again shortly.',

  // HTTP
  unavailable: 'The service is unavailable. Try again shortly.',
  unexpectedError: 'Unexpected error.',
  wrongMethod: (allowed: string) => `This path takes ${allowed} only.`,
  viewAsIsForAdmins: 'Only a platform ADMIN may view as another user, and not with a narrowed token.',
  expectedUserKey: "expected a user's key or id, percent-encoded.",
  unknownParameter: 'Unknown parameter',
  unknownPage: 'Unknown page',
  unknownModule: 'Unknown module',
  levelNotForGate: 'The gate cannot ask for the level',
  givenTwice: 'this is given twice.',
  oneGateQuestion: 'give exactly one of page, module and permission. level goes with module.',
  expectedJsonBody: 'The body must be a JSON object in UTF-8, sent as application/json.',
  introspectionRestricted: (setting: string) => `Introspection is restricted on this server (${setting}).`,
  expectedOperationName: "expected the name of one of the document's operations.",
  noBatching: 'Batching is not supported. Send each operation in a request of its own.',
  bodyTaken:
    "The surrounding server read the body and did not pass it on. In Fastify, give the handler Fastify's own request and reply.",
  wrongQueryHash: 'expected version 1, and in sha256Hash the SHA-256 hash of the query.',
  mutationNeedsPost: 'A mutation must be sent with POST.',

  // Limits, by the name of their setting
  maxBodyBytes: (most: number) => `The request body is larger than ${most} bytes`,
  maxTokens: (most: number) => `The document, with its fragments written out, is longer than ${most} tokens`,
  maxDepth: (most: number) => `The operation is more than ${most} levels deep`,
  maxAliases: (most: number) => `The operation has more than ${most} aliases`,
  maxRepeats: (most: number) => `The operation selects one field more than ${most} times in one place`,
  maxCost: (most: number) => `With its page sizes multiplied through, the operation costs more than ${most}`,
  maxAnswerBytes: (most: number) => `The answer would be larger than ${most} bytes`,
  requestTimeoutMs: (most: number) => `The query took longer than ${most} ms`,
  anonymousLimit: (most: number) => `More than ${most} requests in a minute without signing in`,
  checkInLimit: (most: number) => `More than ${most} check-ins in a minute`,
  statementTimeoutMs: (most: number) => `The database took longer than ${most} ms`,
  rateLimit: (most: number) => `More than ${most} requests in a minute`,
  writeLimit: (most: number) => `More than ${most} mutation fields in a minute`,
  downloadLimit: (most: number) => `More than ${most} downloads in a minute`,
  maxUploadBytes: (most: number) => `The file is larger than ${most} bytes`,
  maxPendingUploadBytes: (most: number) => `Your uploads that no row has taken would be more than ${most} bytes`,
  expectedFileName: (most: number) => `Expected the file's name, of 1 to ${most} characters.`,
  fileTypeRefused: (type: string, accepted: string) =>
    `By its content the file is ${type}. This field takes ${accepted}.`,
  fileTooLarge: (size: number, most: number) => `The file has ${size} bytes. This field takes at most ${most}.`,
  fileStoreUnavailable: 'The store of files is unavailable. Try again later.',
  uploadCutOff: 'The upload was cut off.',
  uploadIsForm: "Post the file's bytes themselves, and not a form.",
  uploadWasParsed: 'The surrounding server has read the file. Send it as application/octet-stream.',
  gateLimit: (most: number) => `More than ${most} page checks in a minute`,
  maxSubscriptionsPerUser: (most: number) => `You already have ${most} open subscriptions`,
  maxSubscriptions: (most: number) => `The server already has ${most} open subscriptions`,

  // Permissions and staff maps
  unknownPermission: 'Unknown permission',
  expectedMap: 'expected a map.',
  unknownStaffFlag: 'Unknown staff flag',
  expectedBoolean: 'expected true or false.',
  unknownKey: 'Unknown key',
  overrideMustNameEvent: (name: string) => `${name} must name an event, and each event only once.`,

  // The rules of own types, as clauses. `row` is a row's name or words for it, and `so` is false for the opposite.
  ruleTheUser: 'the user',
  ruleIt: 'it',
  ruleThatOne: 'that one',
  ruleThis: (type: string) => `this ${type}`,
  ruleAnd: ' and ',
  ruleOr: ', or ',
  ruleQuoted: (text: string) => `"${text}"`,
  ruleFieldOf: (field: string, row: string) => fieldOf(field, row),
  ruleIsIn: (who: string, field: string, many: boolean, row: string, so: boolean) =>
    `${who} ${is(so)} ${many ? 'among ' : ''}${fieldOf(field, row)}`,
  ruleWhichIsIn: (_name: string, field: string, many: boolean, row: string) =>
    !many && /^(with)?in$|^inside$|^under$| of$/.test(field)
      ? `, which ${row} is ${field}`
      : `, which is ${many ? 'among ' : ''}${fieldOf(field, row)}`,
  ruleOnwards: (count: number, row: string) => `, and so on through ${count} more to ${row}`,
  ruleConstant: (person: string, so: boolean) => (so ? `${person} is anyone, signed in or not` : 'it is never so'),
  ruleSignedIn: (person: string, so: boolean) => `${person} ${is(so)} signed in`,
  ruleSignedInOrNot: (clause: string) => `${clause} (signed in or not)`,
  ruleStanding: (person: string, word: 'staff' | 'member' | 'activeMember' | 'officer' | 'insider', so: boolean) =>
    `${person} ${is(so)} ${{ staff: 'staff', member: 'a member', activeMember: 'an ACTIVE member', officer: 'an officer', insider: 'an insider' }[word]}`,
  ruleTrait: (person: string, trait: string, so: boolean) => `${person} ${so ? 'has' : 'lacks'} the trait "${trait}"`,
  ruleHolds: (person: string, permission: string, row: string, so: boolean) =>
    `${person} ${so ? 'holds' : 'does not hold'} ${permission} on ${row}`,
  ruleTie: (person: string | null, tie: string, row: string, so: boolean) =>
    `${person ?? row} ${so ? 'counts' : 'does not count'} as "${tie}"${person === null ? '' : ` for ${row}`}`,
  ruleDescribed: (clause: string, row: string | null, so: boolean) =>
    `${so ? '' : 'it is not so that '}${clause}${row === null ? '' : ` (${row})`}`,
  ruleIncludes: (list: string, which: string | null, so: boolean) =>
    `${list} include ${so ? 'one' : 'none'}${which === null ? '' : ` for which ${which}`}`,
  ruleListEmpty: (field: string, row: string, so: boolean) => `the list "${field}" of ${row} ${is(so)} empty`,
  ruleEvery: (list: string, which: string) => `${list} include only ones for which ${which}`,
  ruleMeets: (field: string, so: boolean) => `${field} ${so ? 'meets' : 'does not meet'} the rule`,
  ruleEmpty: (field: string, so: boolean) => `${field} ${is(so)} empty`,
  ruleMarked: (row: string, flag: string, so: boolean) => `${row} ${is(so)} marked "${flag}"`,
  ruleEquals: (field: string, values: readonly string[], so: boolean) => `${field} ${is(so)} ${values.join(' or ')}`,
  ruleNumber: (field: string, comparison: '<' | '<=' | '>' | '>=', n: number, so: boolean) =>
    `${field} ${is(so)} ${{ '<': `less than ${n}`, '<=': `${n} or less`, '>': `more than ${n}`, '>=': `${n} or more` }[comparison]}`,
  ruleTime: (
    field: string,
    before: boolean,
    amount: number,
    unit: 'day' | 'hour' | 'minute' | 'second',
    so: boolean,
  ) =>
    amount === 0
      ? `${field} ${is(so)} in the ${before ? 'past' : 'future'}`
      : `${field} ${is(so)} ${before ? 'earlier' : 'later'} than ${new Intl.RelativeTimeFormat('en').format(amount, unit)}`,

  // Attendance
  alreadyCheckedIn: (when: string) => `This ticket has already been checked in${when}.`,
  guestAlreadyIn: (name: string, when: string) => `${name} was already checked in on ${when}.`,
  notAGuest: 'This person holds no place at this event.',
  guestNotAdmitted: 'This guest cannot be admitted. Ask an organizer.',
  userOrCode: 'give either user or code.',
  paymentUnconfirmed: 'The payment for this ticket has not been confirmed.',
  ticketDoesNotAdmit: 'This ticket does not admit its holder. Ask an organizer.',
  ticketForAnotherEvent: 'This ticket is for another event.',
  itemClaimed: 'Somebody else has claimed this item.',
  questionnaireInUse:
    'An event requires this questionnaire, and would let everybody in without it. Drop the requirement first.',
  questionnaireHasSubmissions: 'This questionnaire has submissions. Pass withSubmissions: true to delete them too.',
  textNeeded: 'a text is needed.',
  freeTextHasNoOptions: 'a FREE_TEXT question has no options. Give an empty list, or another kind.',
  expectedCurrency: 'expected three capital letters, such as EUR.',
  membershipTiersHaveNoEffect: 'this has an effect only where purchasableBy is MEMBERS or INVITED_AND_MEMBERS.',
  quantityBelowSold: (sold: number) =>
    `The quantity cannot be lower than the number of live tickets, which is ${sold}. Cancel some first.`,
  tierHasTickets: 'This tier has tickets, which would be lost. End its sale instead.',
  laterAttemptExists: 'This person has made a later attempt. Evaluate that one.',
  alreadyHoldsTicket: 'You already hold a ticket for this event.',
  eventEnded: 'This event has ended.',
  membershipInactive: 'This event is for active members, and for those who are invited to it.',
  ticketRequired: 'This event needs a ticket. A YES alone holds no place.',
  eventCancelled: 'This event is cancelled.',
  shiftNeedsStarts: 'it needs `input.startsAt`, and an original that has a start.',
  shiftOutOfRange: 'it would move a time of the copy out of the years 1000 to 9999.',
  deadlinePassed: 'The deadline for this event has passed.',
  questionnaireRequired: 'This event requires a questionnaire that you have not submitted.',
  questionnairePending: 'Your questionnaire has not been evaluated yet.',
  questionnaireRejected: 'Your questionnaire was rejected.',
  eventFull: 'This event is full.',
  soldOut: 'This ticket tier is sold out.',
  expectedItemCount: (least: number, most: number) => `expected from ${least} to ${most} items.`,
  expectedNumberInRange: (least: number, most: number) => `expected a number from ${least} to ${most}.`,
  itemTwice: 'the list has the same item twice.',
  wrongKindOfAnswer: (kind: string, right: string) => `a ${kind} question is answered with ${right}.`,
  onlyOneOption: 'choose only one option.',
  answerNeeded: (question: string) => `${question} needs an answer.`,
  notInQuestionnaire: (type: string) =>
    `there is no such ${type} here. The questionnaire may have been edited: load it again.`,
  tooManyQuestionnaires: (most: number) => `An event can require at most ${most} questionnaires.`,
  alreadySubmitted: (status: string) => `Your submission is ${status}. You can submit again only after a rejection.`,
  noQuestionnaireAttemptsLeft: 'You have no attempts left at this questionnaire.',
  ticketCancelled: 'This ticket is cancelled.',

  // Competitions
  signUpNotApproved: 'Only an APPROVED sign-up can be assigned.',
  tournamentFull: 'The tournament is full.',
  registrationClosed: 'Registration is closed.',
  outOfRange: (min: number, max: number, value: number) => `expected from ${min} to ${max}, but got ${value}.`,
  cannotVerifyOneself: 'You cannot verify yourself.',
  notInGoodStanding: 'This person is neither staff nor an ACTIVE member.',
  verifiedRacersOnly: 'This is for verified racers only.',
  staleRevision: (revision: number) => `The race is not at revision ${revision}. Read it again before reviewing it.`,
  playersAreFixed: 'The players can change only while the match is SCHEDULED.',
  playersMustBeEntrants: 'every player must be an entrant of the tournament.',
  winnerMustBePlayer: 'only a player of a FINISHED match can be its winner.',
  qualifierNotOpen: 'The qualifier is not open.',
  noRaceAttemptsLeft: 'You have no attempts left.',
  expectedCronSchedule: (schedule: string) =>
    `${schedule} is not a cron schedule of five fields that is ever due, such as "0 3 * * MON".`,
  expectedTimeZone: (timeZone: string) => `${timeZone} is not a time zone, such as "Europe/Oslo".`,
  expectedJsonObject: 'expected a JSON object.',

  // Conventions
  departmentMayHaveRecords:
    'This department may have records. Pass releaseRecords: true to leave them to their modules.',
  departmentOfAnotherEvent: 'this department belongs to another event.',
  departmentLacksModule: (module: string) => `this department does not own the module ${module}.`,
  wouldOpenModule: (module: string, permission: string) =>
    `This would open the module ${module} to yourself, which needs ${permission}.`,

  // Events
  wrongEventStatus: (from: readonly string[], to: string) =>
    `Only an event that is ${from.join(' or ')} can become ${to}.`,

  // Organizations
  userOrEmail: 'give either user or email.',
  alreadyMember: 'There is a membership already, and joining does not change it.',
  ownerCannotLeave: 'The owner cannot leave. Transfer the organization first.',
  membershipTierInUse: 'A ticket tier is restricted to this membership tier. Change that first.',
  ownersStandingIsFixed: "The owner's standing cannot be changed.",
  ownerMustBeActive: 'an inactive user cannot own an organization.',
  ownStandingIsFixed: 'You cannot change your own standing.',

  // Invitations
  noSuchInvitation: 'This invitation does not exist, or no longer works.',
  otherAddress: 'This invitation is for another e-mail address. Sign in with the one that it was sent to.',
  ownInvitation: 'You cannot accept your own invitation.',
  tierOnEventInvitation: 'an invitation to an event has no tier.',
  atLeastOneUse: 'expected 1 or more.',
  signInByMailIsOff: 'Signing in by mail is not turned on.',
  tooManySignInLinks:
    'No link was sent: too many were asked for from this network. Try again in an hour, or on another network.',
  noSuchSignInLink: 'This link has been used or has expired. Ask for a new one.',

  // Member lists
  expectedBase64: 'Expected the bytes of a file in base64.',
  rosterLine: (line: number) => `line ${line}`,
  rosterTooLarge: (megabytes: number) => `The file is larger than ${megabytes} MB, or unpacks to more.`,
  rosterTooLong: (rows: number) => `The file has more than ${rows} rows. Split it.`,
  rosterTooSpread:
    'The file has too many cells, or values too far down or to the right. Copy the columns that matter into a new one.',
  rosterDamaged: 'The file is damaged or cut off. Save it again as CSV or xlsx.',
  rosterOtherFormat: 'This is another format, such as xls or ods, or has a password. Save it as CSV or xlsx.',
  rosterEmpty: 'The file is empty.',
  rosterNoHeader: 'No column of addresses was found. Give it the heading "Email".',
  rosterMixedEncodings: 'The file is UTF-8, but this line is not. Correct its letters and save it as UTF-8.',
  rosterUnknownEncoding:
    'The file is neither Unicode nor in a Western code page. Save it as UTF-8, or name its encoding.',
  rosterNoSuchEncoding: (encoding: string) => `${encoding} is not a known encoding. One is windows-1250.`,
  rosterGuessedEncoding: (encoding: string) =>
    `The file is not UTF-8, and was read as ${encoding}. Check the accents in the names.`,
  rosterSkippedSheet: (sheet: string) => `The sheet ${sheet} has addresses too, and was not read.`,
  rosterTiersSkipped: 'The tiers were not read, because setting them needs member:manage.',
  rosterOpenQuote: 'A quotation mark is not closed in this row.',
  rosterTooManyCells:
    'The row has more cells than the header. Put quotation marks round a cell that holds the separator.',
  rosterNoAddress: 'The row has no address.',
  rosterRepeated: (line: number) => `The address is on line ${line} already.`,
  rosterSuperseded: (line: number) => `This person has left, and line ${line} has the same address.`,
  rosterWhichSheet: (sheets: string) => `Choose the sheet that has the members: ${sheets}.`,
  rosterNoSuchSheet: (sheet: string, known: string) => `There is no sheet ${sheet}. The file has ${known || 'none'}.`,
  rosterWhichColumn: (field: string, columns: string) => `Choose the column that has the ${field}: ${columns}.`,
  rosterNoSuchColumn: (column: string, known: string) => `There is no column ${column}. The file has ${known}.`,
  rosterColumnTwice: (column: string) => `The column ${column} was chosen for two things.`,
  rosterNoNames: 'No column was read as names. If the file has one, choose it.',
  rosterHiddenRows: (lines: string) => `Rows that the sheet hides were read too: ${lines}.`,
  rosterAboveHeader: (lines: string) => `Rows above the headings have addresses, and were not read: ${lines}.`,
  rosterAddresses: 'addresses',
  rosterNames: 'names',
  rosterFirstNames: 'first names',
  rosterMiddleNames: 'middle names',
  rosterLastNames: 'last names',
  rosterTiers: 'tiers',
  rosterStatuses: 'statuses',
  rosterLeft: 'The list says that this person has left or is banned.',
  rosterMalformedAddress: (address: string) => `${address} is not an e-mail address.`,
  rosterLongName: (most: number) => `The name is longer than ${most} characters.`,
  rosterUnknownStatus: (status: string) => `Unknown status ${status}. Expected ACTIVE, PAUSED, CANCELLED or BANNED.`,
  rosterUnknownTier: (tier: string, known: string) => `Unknown tier ${tier}. The organization has ${known || 'none'}.`,
  rosterAmbiguousTier: (tier: string) => `Several tiers are called ${tier}. Rename one, or give its key.`,
  headingName: 'Name',
  headingStatus: 'Status',
  headingTier: 'Tier',
  headingUser: 'User',
  headingSince: 'Since',
  headingKind: 'Kind',
  headingCheckedIn: 'Checked in',
  headingRole: 'Role',
  headingScope: 'On',
  headingFrom: 'From',
  headingUntil: 'Until',
  headingTime: 'Time',
  headingAction: 'Action',
  headingOutcome: 'Outcome',
  headingActor: 'By',
  headingTarget: 'Target',
  headingTargetName: 'Name of the target',
  headingNames: 'Other names',
  headingPermission: 'Permission',
  headingBefore: 'Before',
  headingAfter: 'After',

  // Mail
  mailGreeting: 'Hello,',
  mailGreetingByName: (name: string) => `Hello ${name},`,
  mailInvitationSubject: (name: string) => `Invitation: ${name}`,
  mailInvitesToJoin: (author: string, name: string) =>
    `${author} invites you to become a member of ${name}. To accept, open this link:`,
  mailInvitesToEvent: (author: string, name: string) => `${author} invites you to ${name}. To accept, open this link:`,
  mailInvitationEnds: (date: string) =>
    `The link is for your address only, and works until ${date}. If you do not want to accept, you need do nothing.`,
  mailSignInSubject: (host: string) => `Sign in to ${host}`,
  mailSignInHow: 'To sign in, open this link:',
  mailSignInEnds: 'It works once, for 15 minutes. Do not pass it on. If you did not ask for it, you need do nothing.',
  mailToMember: (organization: string) => `You get this as a member of ${organization}. To stop its mail:`,
  mailCalledOff: (event: string) => `Called off: ${event}`,
  mailPlaceSubject: (event: string) => `Your place at ${event}`,
  mailHasPlace: (event: string) => `You have a place at ${event}.`,
  mailUnpaid: 'Your ticket admits you once the organizers have confirmed your payment.',
  mailTicketCode: (code: string) => `At the door, show the attached QR code or give the code of your ticket: ${code}`,
  mailShowCode: 'At the door, show the attached QR code or give your name.',
  mailEventPage: 'To see the event, or to give up your place:',
  mailToAttendee: (organization: string, event: string) =>
    `You get this because you have a place at ${event}. To stop mail from ${organization}:`,

  // The pages that a link opens
  linkPageNeedsScript: 'This page needs JavaScript.',
  linkPageOffline: 'The server could not be reached.',
  linkPageRetry: 'Try again',
  linkPageInvited: (name: string) => `You are invited to ${name}`,
  linkPageSignInFirst: 'Sign in to accept.',
  linkPageDead: 'This invitation no longer works',
  linkPageDeadHow:
    'It may have been used, withdrawn or replaced, or it has expired. Ask whoever sent it for a new one.',
  linkPageAccept: 'Accept the invitation',
  linkPageDecline: 'Decline',
  linkPageYourName: 'Your name',
  linkPageAccepted: (name: string) => `Welcome to ${name}`,
  linkPageAcceptedHow: 'You have accepted the invitation.',
  linkPageUsedBefore: 'You have used this invitation before. Ask for a new one.',
  linkPageOpenConsole: 'Continue to Doorlist',
  linkPageSignIn: 'Sign in',
  linkPageSignInHow: 'Press the button to sign in on this device.',
  linkPageSignInWith: (name: string) => `Sign in with ${name}`,
  linkPageSignedInAs: (name: string) => `You are signed in as ${name}`,
  linkPageSignOut: 'Sign out',
  linkPageAddress: 'E-mail address',
  linkPageMailMe: 'Send me a link',
  linkPageNewLink: 'Ask for a new link',
  linkPageCheckMail: 'Check your mail',
  linkPageCheckMailHow: (name: string) => `If ${name} can sign in here, a link is on its way. It works for 15 minutes.`,
  linkPageHaveToken: 'I have a token',
  linkPageToken: 'Token',
  linkPageUseToken: 'Use the token',
  linkPageBadToken: 'The token is not valid.',
  linkPageUnsubscribe: 'Unsubscribe',
  linkPageUnsubscribeFrom: (name: string) => `Stop mail from ${name}?`,
  linkPageUnsubscribeHow:
    'Its announcements and its messages about events will no longer be mailed to you. Nothing else changes.',
  linkPageUnsubscribed: (name: string) => `You get no more mail from ${name}`,
  linkPageResubscribe: 'Get its mail again',
  linkPageResubscribed: (name: string) => `You get mail from ${name} again`,
  linkPageDeadLink: 'This link no longer works',
  linkPageDeadLinkHow: 'Check that it was copied whole, or use the one in a newer mail.',
  linkPageMailbox: 'The demo’s mail',
  linkPageMailboxHow:
    'The demo sends no mail. What it would have sent is here, the newest first. Invite an address or mail an announcement, then reload.',
  linkPageMailTo: (name: string) => `To ${name}`,

  // Platform
  expectedCommandName: 'expected 1 to 32 small letters, digits, hyphens or underscores, with no prefix such as "!".',
  expectedOneOf: (choices: string) => `expected one of ${choices}.`,
  ownRateLimitIsFixed: 'You cannot change your own rate limit.',
  requesterInactive: 'The requester has no active account, so the organization would have no owner.',
  tooManyPendingRequests: (most: number) => `You have ${most} requests waiting. Withdraw one, or wait for a review.`,
  alreadyReported: (status: string) => `This request has been reported as ${status} already.`,
  expectedOneLine: (longest: number) => `expected from 1 to ${longest} characters on one line.`,
  raceTimeAccountTaken: 'This RaceTime account is linked to another user. Unlink it there first.',
  alreadyReviewed: (status: string) => `This has been reviewed, and is ${status}.`,
  bearerCannotHaveRights: "The bearer of a world's token cannot be given a level or direct permissions.",
  reservedPermission: (permission: string) => `${permission} is reserved, and cannot be given directly.`,
  ownerCannotBeErased: (names: string) =>
    `This account owns ${names}. Transfer or delete each of its organizations first.`,
  lastSuperadminCannotBeErased: 'The last active SUPERADMIN cannot be deleted. Give somebody else that level first.',
  tokenCannotErase: 'An API token or a world token cannot delete an account. Sign in first.',
  lastSuperadmin: 'The last active SUPERADMIN cannot be deactivated. Give somebody else that level first.',

  // Recruitment
  alreadyApplied: 'You have applied for this position already.',
  applicationsClosed: 'The deadline for applications has passed.',
  tooManyApplications: (maxApplications: number) =>
    `You have reached this recruitment's limit of applications (${maxApplications}).`,
  onlyApplicantWithdraws: 'Only the applicant can withdraw an application.',
  rejectedApplicationStays: 'A rejected application cannot be withdrawn.',
  useWithdrawApplication: 'only the applicant withdraws, with withdrawApplication.',
  applicationWithdrawn: 'This application has been withdrawn.',
  moveWouldGive: (permission: string) =>
    `This move would give you ${permission}, which you do not hold where it is now.`,

  // Roles
  stillOwnsRows: 'This still owns positions, interview rooms or case documents. Move or delete them first.',
  controlCharactersInName: 'a name cannot contain control characters.',
  shadowsBuiltInRole: (name: string, builtIn: string) =>
    `${name} would shadow the built-in ${builtIn}. Choose another name.`,
  roleNameTaken: (name: string) => `There is a role named ${name} already.`,
  notGrantable: (permission: string) =>
    `no role can give ${permission}: it is reserved, or its target belongs to no organization.`,
  outlastsCaller: (until: string) =>
    `This would last longer than your own right to give it. You can give it until ${until} at the latest.`,
  termEndsBeforeStart: (end: string, start: string) =>
    `the term would end at ${end}, which is not after its start at ${start}.`,
  handOverHasEnded: (end: string) => `${end} has passed, so the successor would get nothing.`,
  invitationsWillEnd: (count: number) =>
    count === 1
      ? '1 open invitation will stop working, because its author loses the right to make it.'
      : `${count} open invitations will stop working, because whoever made them loses the right to.`,
  messageHasNoText: 'a message needs a text.',
  handOverToOneself: 'this is the person who hands over. Name their successor.',
  successorHasRole: (role: string) =>
    `The successor has the role ${role} for another time already, with a gap between. Change or revoke that first.`,
  successorIsStaff:
    'The successor has a staff record already, with another map or for another time. Change or remove that first.',
  granteeNotInGoodStanding: 'this person is not in good standing. Roles go to staff and ACTIVE members.',
  unknownRole: 'Unknown role',

  // Worlds
  worldLacksOwnerRole: (role: string) =>
    `This world has no role ${role}, so you could not see the room that you create.`,
  notAWorldPermission: (permission: string) => `${permission} is not a permission on a world or a room.`,
  messageToOneself: 'a direct message goes to somebody else.',
  expectedRoleName: (longest: number) =>
    `a role's name has 1 to ${longest} characters, no control characters and no space at either end.`,
  listedTwice: (key: string) => `${key} is listed twice.`,
  atMost: (most: number) => `there may be at most ${most}.`,
  emptyText: 'the text is empty.',
  roomKindIsFixed: "a room's kind cannot change.",
  wrongKindOfRoom: (kind: string) => `only a room of the kind ${kind} has this.`,
  ownWorldStatusIsFixed: 'You cannot change your own status.',
  expectedTraitList: (longest: number) =>
    `expected a list of traits, or of lists of traits. A trait is text of 1 to ${longest} characters.`,

  // Inspection
  notHeldOn: (permission: string, type: string) => `${permission} is not held on the type ${type}.`,
  notHeldOnType: (permission: string) => `${permission} is not held on the type`,
  tooManyChecks: (most: number) => `the limit is ${most} checks.`,
  permissionHasNoTarget: (permission: string) => `${permission} has no target. Leave this out.`,
  permissionNeedsTarget: (permission: string, targets: string) => `${permission} needs a target: ${targets}.`,

  // Tokens
  expectedFutureTime: 'the time must lie in the future.',
  tokenCannotCreateTokens: 'API tokens and world tokens cannot create tokens.',
  tooManyApiTokens: (most: number) => `You already have ${most} API tokens. Revoke one first.`,
  tokenCannotBeWidened: (permission: string) =>
    `the token does not have ${permission}, and cannot be widened. Create another.`,
  tokenCannotBeExtended: 'the token expires before then, and cannot be extended. Create another.',
};

/** What every language must have, so that a missing message does not compile. */
export type Messages = Readonly<typeof en>;
