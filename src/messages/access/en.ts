// The words of explanations. In a text, {person}, {it}, {value} and the scopes, such as {organization}, stand for names.

/** A rule's text as a clause: where it is true, and where it is not. */
export type Clauses = readonly [so: string, notSo: string];

/** By the text that each built-in rule has in the catalogue. */
const rules = {
  'is anyone, signed in or not': ['{person} is anyone, signed in or not', '{person} is left out'],
  'is signed in': ['{person} is signed in', '{person} is not signed in'],
  'is that user': ['{person} is that user', '{person} is somebody else'],
  'it is somebody else': ['{it} is somebody else', '{it} is the same user'],
  'has the level MODERATOR': ['{person} has the level MODERATOR', '{person} is no MODERATOR'],
  'is staff': ['{person} is staff', '{person} is not staff'],
  'is a member': ['{person} is a member', '{person} is not a member'],
  'is an ACTIVE member': ['{person} is an ACTIVE member', '{person} is not an ACTIVE member'],
  'is an insider': ['{person} is an insider', '{person} is not an insider'],
  'is in good standing': ['{person} is in good standing', '{person} is neither staff nor an ACTIVE member'],
  'it is PUBLIC': ['{it} is PUBLIC', '{it} is {value}'],
  'it is MEMBERS_ONLY': ['{it} is MEMBERS_ONLY', '{it} is {value}'],
  'it is not a DRAFT': ['{it} is not a DRAFT', '{it} is a DRAFT'],
  'its status is OPEN': ['its status is OPEN', 'the status of {it} is {value}'],
  'its event is OPEN': ['its event is OPEN', 'the status of {it} is {value}'],
  'is invited': ['{person} is invited', '{person} is not invited'],
  'holds a ticket': ['{person} holds a ticket', '{person} holds no ticket'],
  'has answered YES': ['{person} has answered YES', '{person} has not answered YES'],
  'is an attendee': ['{person} is an attendee', '{person} is not an attendee'],
  'has a role on that event': ['{person} has a role on {event}', '{person} has no role on {event}'],
  'has a seat at that event': ['{person} has a seat at {event}', '{person} has no seat at {event}'],
  'its sale window is open': ['its sale window is open', '{it} is not on sale now'],
  'it is sold to the PUBLIC': ['{it} is sold to the PUBLIC', '{it} is sold to {value} only'],
  'it is sold to members': ['{it} is sold to members', '{it} is sold to {value} only'],
  'it is sold to invitees': ['{it} is sold to invitees', '{it} is sold to {value} only'],
  'it lists no membership tiers': ['{it} lists no membership tiers', '{it} lists membership tiers'],
  'is on one of its membership tiers': [
    '{person} is on one of its membership tiers',
    '{person} is on none of its membership tiers',
  ],
  'is its holder': ['{person} is its holder', '{person} is not its holder'],
  'its potluck is open': ['its potluck is open', 'the potluck of {it} is closed'],
  'created it': ['{person} created it', '{person} did not create it'],
  'sees an event that requires it': [
    '{person} sees an event that requires it',
    '{person} sees no event that requires it',
  ],
  'it is published': ['{it} is published', '{it} is not published'],
  'its recruitment is published': ['its recruitment is published', 'the recruitment of {it} is not published'],
  'is the applicant': ['{person} is the applicant', '{person} is not the applicant'],
  'has an interview there': ['{person} has an interview there', '{person} has no interview there'],
  "holds its module's .admin on the event": [
    "{person} holds its module's .admin on {event}",
    "{person} does not hold its module's .admin on {event}",
  ],
  'has a seat in its department, which owns its module': [
    '{person} has a seat in its department, which owns its module',
    '{person} has no seat in a department that has it and owns its module',
  ],
  'leads its department, which owns its module': [
    '{person} leads its department, which owns its module',
    '{person} leads no department that has it and owns its module',
  ],
  'is its runner': ['{person} is its runner', '{person} is not its runner'],
  "it is somebody else's race": ["{it} is somebody else's race", '{person} ran it'],
  'has traits that match a trait grant on the world': [
    '{person} has traits that match a trait grant on {world}',
    '{person} has no traits that match a trait grant on {world}',
  ],
  'has traits that match a trait grant on the room': [
    '{person} has traits that match a trait grant on {room}',
    '{person} has no traits that match a trait grant on {room}',
  ],
} satisfies Record<string, Clauses>;

/** By the text that each step of a decision has. {it} is the permission. */
const steps = {
  'the API token is narrowed to other permissions': 'the API token is narrowed to other permissions',
  'the token is for another world': 'the token is for another world',
  'the ADMIN who is viewing as the user does not hold it': 'the ADMIN who is viewing as {person} does not hold it',
  'the user is inactive': '{person} is inactive',
  'the user is a SUPERADMIN': '{person} is a SUPERADMIN',
  'it is reserved to SUPERADMINs': '{it} is reserved to SUPERADMINs',
  'the user is a platform ADMIN': '{person} is a platform ADMIN',
  'the user owns the organization': '{person} owns {organization}',
  'it is reserved to the owner': '{it} is reserved to the owner',
  'it is reserved to the owner and platform ADMINs': '{it} is reserved to the owner and platform ADMINs',
  'the user is banned in the organization': '{person} is banned in {organization}',
  'the user is banned in the organization, or in another organization whose ban holds everywhere':
    '{person} is banned in {organization}, or in another organization whose ban holds everywhere',
  'the user is banned in the world': '{person} is banned in {world}',
  'the user lacks world:view on the world': '{person} lacks world:view on {world}',
  'the user is silenced in the world': '{person} is silenced in {world}',
  'a source or a tie gives it': 'a source or a tie gives it',
  'nothing gives it': 'nothing gives it',
};

export const en = {
  locale: 'en-GB',
  rules: rules as Readonly<Record<keyof typeof rules, Clauses>>,
  steps,

  // What stands for a name
  it: (_name: string): string => 'it',
  anonymous: 'an anonymous caller',
  thisUser: 'this user',
  thisOne: (type: string) => `this ${type}`,
  hidden: {
    Organization: 'the organization',
    Gang: 'the gang',
    Section: 'the section',
    Event: 'the event',
    World: 'the world',
    Room: 'the room',
  },

  // The summary
  allowed: 'Allowed',
  denied: 'Denied',
  omission: 'platform levels and direct permissions are left out',
  omissionOfPeople: 'fields that you may not read are taken to name nobody',
  and: 'and',
  or: 'or',
  but: (met: string, missing: string) => `${met}, but ${missing}`,
  permissionOn: (permission: string, target: string) => `${permission} on ${target}`,
  noSuch: (type: string, person: string) => `there is no such ${type}, or ${person} does not see it`,
  holdsUnseen: (type: string, person: string, permission: string) =>
    `${person} holds ${permission} on this ${type}, but does not see it`,
  nothingGives: (person: string, held: string) => `nothing gives ${person} ${held}`,
  heldOnlyWhere: (permission: string, condition: string) => `${permission} is held only where ${condition}`,
  nobodyUnless: (held: string, condition: string) => `nobody holds ${held} unless ${condition}`,
  wouldAllow: (changes: string) => `${changes} would allow it`,

  // Sources
  holds: (person: string, permission: string, so: boolean) => `${person} ${so ? 'holds' : 'lacks'} ${permission}`,
  direct: (person: string, permission: string) => `${person} has ${permission} as a direct permission`,
  staffWith: (person: string, where: string, flag: string) => `${person} is staff of ${where} with ${flag}`,
  overrideSets: (person: string, event: string, flag: string) => `${person}'s override for ${event} sets ${flag}`,
  overrideLeavesOut: (person: string, event: string, flag: string) =>
    `${person}'s override for ${event} replaces the default staff map and leaves out ${flag}`,
  hasRole: (person: string, role: string, where: string) => `${person} has the role ${role} on ${where}`,
  hasFlag: (person: string, flag: string, where: string) => `${person} has the ${flag} flag in ${where}`,

  // What nearly allowed it
  membershipIs: (person: string, status: string) => `${person}'s membership is ${status}`,
  suspended: (source: string, cause: string) => `${source}, which is suspended while ${cause}`,
  staffWithout: (person: string, where: string, flag: string) => `${person} is staff of ${where}, but without ${flag}`,
  doesNotReach: (source: string, target: string) => `${source}, which does not reach ${target}`,
  roleTerm: (person: string, role: string, where: string) => `${person}'s term in the role ${role} on ${where}`,
  staffTerm: (person: string, where: string) => `${person}'s term as staff of ${where}`,
  termEnded: (term: string, time: string) => `${term} ended on ${time}`,
  termStarts: (term: string, time: string) => `${term} only starts on ${time}`,

  // Changes, each of which reads on into `wouldAllow`
  signIn: 'signing in',
  anotherToken: (permission: string) => `using a token whose list has ${permission}`,
  activate: (person: string) => `activating ${person}'s account`,
  waitUntil: (condition: string) => `waiting until ${condition}`,
  makeSuperadmin: (person: string) => `making ${person} a SUPERADMIN`,
  makeOwner: (person: string, where: string) => `making ${person} the owner of ${where}`,
  liftBan: (person: string, where: string | null) =>
    `lifting ${person}'s ban ${where === null ? 'wherever it was made' : `in ${where}`}`,
  setNormal: (person: string, world: string) => `setting ${person}'s status in ${world} to NORMAL`,
  makeMember: (person: string, where: string) => `making ${person} an ACTIVE member of ${where}`,
  setFlag: (person: string, flag: string, event: string | null) =>
    `setting ${flag} in ${person}'s ${event === null ? 'staff map' : `override for ${event}`}`,
  makeStaff: (person: string, where: string, flag: string | null) =>
    `making ${person} staff of ${where}${flag === null ? '' : ` with ${flag}`}`,
  invite: (person: string, event: string) => `inviting ${person} to ${event}`,
  attend: (person: string, event: string) => `a ticket or a YES from ${person} for ${event}`,
  giveSeat: (person: string, type: string, department: string) => `giving ${person} a ${type} seat in ${department}`,
  grantRole: (person: string, role: string, where: string) => `granting ${person} the role ${role} on ${where}`,
  grantNewRole: (person: string, permission: string, where: string) =>
    `granting ${person} a role with ${permission} on ${where}`,
  giveDirect: (person: string, permission: string) => `giving ${person} the direct permission ${permission}`,
  renew: (term: string) => `renewing ${term}`,
  startNow: (term: string) => `starting ${term} now`,
  publish: (name: string) => `publishing ${name}`,
  reopen: (event: string) => `opening ${event} again`,
  openPotluck: (event: string) => `opening the potluck of ${event}`,
  setVisibility: (name: string, visibility: string) => `making ${name} ${visibility}`,

  // The notes of a preview
  others: (count: number) => `${count} more`,
  willGain: (people: string, where: string, what: string) =>
    `For ${people}, this also gives on ${where}, as soon as there is something to use it on: ${what}.`,
  willLose: (people: string, where: string, what: string) =>
    `For ${people}, this also takes away on ${where}, though there is nothing to use it on yet: ${what}.`,
  givesNothing: (role: string, where: string) => `No permission of the role ${role} applies to ${where}.`,
  staysStaff: (person: string) =>
    `${person} stays staff, and so keeps what their staff map, roles and seats give. Remove them from the staff to end that.`,
};

export type AccessWords = Readonly<typeof en>;
