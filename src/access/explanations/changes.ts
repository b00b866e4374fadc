export const CHANGE_KINDS = [
  'SIGN_IN',
  'USE_ANOTHER_TOKEN',
  'ACTIVATE_USER',
  'MEET_CONDITION',
  'LIFT_BAN',
  'SET_WORLD_STATUS',
  'SET_MEMBER_STATUS',
  'SET_STAFF',
  'INVITE',
  'ATTEND',
  'GIVE_SEAT',
  'GRANT_ROLE',
  'RENEW_TERM',
  'TRANSFER_OWNERSHIP',
  'GIVE_DIRECT_PERMISSION',
  'SET_LEVEL',
  'OPEN_EVENT',
  'OPEN_POTLUCK',
  'PUBLISH_RECRUITMENT',
  'SET_EVENT_VISIBILITY',
  'SET_ORGANIZATION_VISIBILITY',
] as const;

export interface SuggestedChange {
  readonly kind: (typeof CHANGE_KINDS)[number];
  /** A phrase that can be followed by "would allow it". */
  readonly text: string;
  /** The id of what it is made on, if the reader sees that. */
  readonly on?: string | undefined;
  readonly role?: string | undefined;
  readonly flag?: string | undefined;
  readonly value?: string | undefined;
}

/** How much a change does beyond what is asked for. Remedies are ordered by the sum. */
export const SIZE = {
  /** What was to happen anyway, or was so before: publishing a draft, ending a pause. */
  expected: 1,
  /** It invites or admits one person, or sets one flag. */
  small: 2,
  /** A seat, or a role that is about this and little else. */
  fitting: 3,
  /** A role that has to be defined first. */
  newRole: 4,
  /** It shows the target to the members. */
  wider: 8,
  /** A role that gives unrelated rights too. Nothing that is smaller adds up to it. */
  broad: 9,
  /** A staff record, with its stock flags at every event. */
  staff: 10,
  /** It shows the target to everybody, or reaches beyond the organization. */
  sweeping: 12,
} as const;
