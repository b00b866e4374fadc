import type { CommandWords, Row, Values } from '../own-types/model.ts';

// What the server's description of a built-in type cannot say: where it is found, and its words for people.

export type Area = 'recruitment' | 'conventions' | 'competitions' | 'questionnaires' | 'blacklist' | 'worlds';

export type Mutation = readonly [name: string, words?: Partial<CommandWords>];

export interface Entry {
  readonly area: Area;
  readonly title: string;
  readonly singular?: string;
  /** By default its `name`. */
  readonly namedBy?: readonly string[];
  readonly columns: readonly string[];
  /** Its only fields, where it has others that belong on another page. */
  readonly only?: readonly string[];
  readonly parent?: string;
  readonly inline?: boolean;
  /** The field, and the fields of that, of a part that is written by hand. */
  readonly byHand?: readonly [field: string, selection: string];
  /** What the form of a new row starts with. */
  readonly initial?: Values;
  /** By default `create<Type>`, `update<Type>` and `delete<Type>`, where there are such. */
  readonly creates?: readonly Mutation[];
  readonly update?: Mutation | null;
  readonly delete?: Mutation | null;
  readonly commands?: readonly Mutation[];
}

const itsUser = (row: Row): Values => ({ user: (row.user as Row).id });

function step(label: string, done: string, given: (row: Row) => Values, status?: string): Partial<CommandWords> {
  return {
    label,
    saveLabel: label,
    given,
    done: (name) => `${name}: ${done}.`,
    when: ([row]) => status === undefined || row?.status !== status,
  };
}

function verdicts(
  mutation: string,
  given: (approved: boolean, row: Row) => Values,
  more: Partial<CommandWords> = {},
): Mutation[] {
  return [
    [mutation, { ...step('Approve', 'approved', (row) => given(true, row), 'APPROVED'), ...more }],
    [mutation, { ...step('Reject', 'rejected', (row) => given(false, row), 'REJECTED'), ...more }],
  ];
}

const verdict = (approved: boolean): Values => ({ verdict: approved ? 'APPROVED' : 'REJECTED' });

function removal(label: string, more: Partial<CommandWords> = {}): Partial<CommandWords> {
  return { label, done: (name) => `${name} is removed.`, ...more };
}

function moduleChange(label: string, owned: boolean): Partial<CommandWords> {
  return {
    label,
    title: () => label,
    offers: (row, _field, value) => value === undefined || (row.modules as string[]).includes(value) === owned,
    when: ([row]) => !owned || ((row as Row).modules as string[]).length > 0,
  };
}

const LINKS_OF: Readonly<Record<string, string>> = {
  streamUrl: 'STAGE',
  joinUrl: 'BBB',
  moderatorUrl: 'BBB',
  recordings: 'BBB',
};

const newRoom = (label: string): Partial<CommandWords> => ({
  label,
  lead: 'You become its owner. Others get in by a grant or a trait grant.',
});

/** Those of one area that have a list are its tabs, in this order. */
export const CATALOGUE: Readonly<Record<string, Entry>> = {
  Recruitment: {
    area: 'recruitment',
    title: 'Recruitments',
    columns: ['published', 'deadline'],
    creates: [['createRecruitment', { lead: 'Nobody can apply until you publish it.' }]],
    commands: [
      [
        'updateRecruitment',
        {
          ...step('Publish', 'published', () => ({ published: true })),
          lead: 'Whoever sees the organization will see its positions, and may apply.',
          offers: () => false,
          when: ([row]) => !row?.published,
        },
      ],
    ],
  },
  Position: { area: 'recruitment', title: 'Positions', columns: ['gang', 'recruitment', 'openings'] },
  Application: {
    area: 'recruitment',
    title: 'Applications',
    namedBy: ['applicant'],
    columns: ['status', 'createdAt'],
    creates: [
      ['applyForPosition', { label: 'Apply yourself', saveLabel: 'Apply', lead: 'You apply in your own name.' }],
    ],
    commands: [
      [
        'setApplicationStatus',
        {
          label: 'Change the status',
          title: (name) => `The status of ${name}’s application`,
          lead: 'The applicant sees it at once.',
          edits: true,
          offers: (_row, _field, value) => value !== 'WITHDRAWN',
          when: ([row]) => row?.status !== 'WITHDRAWN',
        },
      ],
    ],
    delete: [
      'deleteApplication',
      { title: (name) => `Delete ${name}’s application`, done: () => 'The application is deleted.' },
    ],
  },
  Interview: { area: 'recruitment', title: 'Interviews', namedBy: ['startsAt'], columns: ['application', 'room'] },
  InterviewRoom: { area: 'recruitment', title: 'Interview rooms', columns: ['place'] },
  CaseDocument: { area: 'recruitment', title: 'Case documents', columns: ['category', 'createdAt'] },
  Venue: { area: 'recruitment', title: 'Venues', columns: ['address', 'capacity'] },

  Event: {
    area: 'conventions',
    title: 'Conventions',
    singular: 'convention',
    only: ['name', 'startsAt', 'place', 'departments', 'records'],
    columns: ['startsAt', 'place'],
    creates: [],
    update: null,
    delete: null,
  },
  Department: {
    area: 'conventions',
    title: 'Departments',
    columns: ['modules'],
    commands: [
      ['assignModule', { ...moduleChange('Add a module', false), lead: 'Everybody with a seat here gets into it.' }],
      ['unassignModule', moduleChange('Remove a module', true)],
    ],
  },
  Seat: {
    area: 'conventions',
    title: 'Seats',
    namedBy: ['user'],
    columns: ['type'],
    inline: true,
    creates: [['setSeat', { label: 'Give a seat', lead: 'A seat that this person already has here is replaced.' }]],
    update: ['setSeat', { label: 'Change the seat', title: (name) => `Change ${name}’s seat`, given: itsUser }],
    delete: ['removeSeat', removal('Remove', { given: itsUser, lead: 'They lose what this seat opens.' })],
  },
  ModuleRecord: {
    area: 'conventions',
    title: 'Records',
    singular: 'record',
    columns: ['module', 'department'],
    creates: [
      [
        'createModuleRecord',
        {
          offers: (above, _field, value) =>
            !value || ((above.modules as string[] | undefined)?.includes(value) ?? true),
          // Who leads a department is known only to the server, which judges the record as it will be.
          when: (chain) =>
            chain.some(
              ({ id, permissions }) =>
                id.startsWith('Department:') || permissions.some((one) => one.startsWith('module:')),
            ),
        },
      ],
    ],
  },

  Tournament: {
    area: 'competitions',
    title: 'Tournaments',
    columns: ['startsAt', 'registrationOpen', 'capacity'],
    initial: { registrationOpen: true },
  },
  Entrant: {
    area: 'competitions',
    title: 'Entrants',
    namedBy: ['user'],
    columns: ['seed', 'createdAt'],
    inline: true,
    creates: [['addEntrant', { label: 'Add an entrant' }]],
    delete: [
      'withdrawEntrant',
      removal('Withdraw', { lead: 'They also leave the matches that are still to be played.' }),
    ],
  },
  Match: {
    area: 'competitions',
    title: 'Matches',
    columns: ['status', 'scheduledAt', 'players', 'winner'],
    creates: [['scheduleMatch']],
    commands: [
      [
        'setMatchResult',
        {
          label: 'Set the result',
          title: (name) => `The result of ${name}`,
          lead: 'A finished match with no winner is a draw.',
          edits: true,
        },
      ],
    ],
  },
  Qualifier: { area: 'competitions', title: 'Qualifiers', columns: ['opensAt', 'closesAt'] },
  Race: {
    area: 'competitions',
    title: 'Races',
    namedBy: ['runner'],
    columns: ['status', 'timeMs', 'createdAt'],
    creates: [['submitRace', { label: 'Submit your own race' }]],
    update: null,
    commands: verdicts('reviewRace', (approved, { revision }) => ({ ...verdict(approved), revision })),
  },
  CrewSignup: {
    area: 'competitions',
    title: 'Crew sign-ups',
    singular: 'crew sign-up',
    namedBy: ['user'],
    columns: ['status', 'role'],
    creates: [['signUpForCrew', { label: 'Offer your own help' }]],
    commands: verdicts('reviewCrewSignup', verdict),
    delete: ['deleteCrewSignup', removal('Withdraw')],
  },
  CrewAssignment: {
    area: 'competitions',
    title: 'Crew',
    namedBy: ['signup'],
    columns: ['liveRace'],
    inline: true,
    creates: [['assignCrew', { label: 'Assign crew', lead: 'The sign-up must have been approved.' }]],
    delete: ['deleteCrewAssignment', removal('Remove')],
  },
  LiveRace: { area: 'competitions', title: 'Live races', columns: ['status', 'scheduledAt'] },
  RaceRoomProfile: {
    area: 'competitions',
    title: 'Race room profiles',
    columns: ['goal'],
    initial: { autoStart: true, chatDuringRace: true },
  },
  RacerVerification: {
    area: 'competitions',
    title: 'Verified racers',
    singular: 'verification',
    namedBy: ['user'],
    columns: ['note', 'createdAt'],
    inline: true,
    creates: [['verifyRacer', { label: 'Verify a racer' }]],
    update: [
      'verifyRacer',
      { label: 'Edit the note', title: (name) => `The note on ${name}`, lead: '', given: itsUser },
    ],
    delete: ['revokeRacerVerification', removal('Remove', { given: itsUser, lead: 'Their entries and races stay.' })],
  },
  Task: { area: 'competitions', title: 'Tasks', columns: ['enabled', 'action'], initial: { enabled: true } },
  DiscordEvent: {
    area: 'competitions',
    title: 'Discord events',
    singular: 'Discord event',
    columns: ['startsAt', 'place'],
  },

  Questionnaire: {
    area: 'questionnaires',
    title: 'Questionnaires',
    columns: ['description'],
    byHand: ['questions', 'id text kind required options { id text correct }'],
    creates: [['createQuestionnaire', { lead: 'You add its questions next.' }]],
  },
  EventQuestionnaire: {
    area: 'questionnaires',
    title: 'Required by',
    singular: 'requirement',
    namedBy: ['event'],
    parent: 'event',
    columns: [],
    inline: true,
    creates: [
      [
        'requireQuestionnaire',
        {
          label: 'Require it for an event',
          lead: 'Guests then need an approved submission to get a place. Those who hold one keep it.',
        },
      ],
    ],
    delete: [
      'dropQuestionnaire',
      {
        label: 'Stop requiring it',
        title: (name) => `Stop requiring it for ${name}`,
        done: (name) => `${name} no longer requires it.`,
        given: (row) => ({ questionnaire: (row.questionnaire as Row).id }),
      },
    ],
  },
  Submission: {
    area: 'questionnaires',
    title: 'Submissions',
    namedBy: ['user'],
    columns: ['status', 'attempt', 'createdAt'],
    byHand: ['answers', 'id question chosen text correct'],
    commands: verdicts('evaluateSubmission', (approved) => ({ approved }), { edits: true }),
  },

  BlacklistEntry: {
    area: 'blacklist',
    title: 'Blacklist',
    singular: 'entry',
    namedBy: ['user', 'email'],
    columns: ['reason', 'createdAt'],
    inline: true,
    creates: [
      [
        'addToBlacklist',
        {
          label: 'Add to the blacklist',
          lead: 'Give a person or an address. They are banned from the organization at once, and lose their rights in it.',
          saveLabel: 'Ban',
          danger: true,
          done: () => 'The blacklist has the entry.',
        },
      ],
    ],
    delete: [
      'removeFromBlacklist',
      {
        label: 'Lift the ban',
        title: (name) => `Lift the ban on ${name}`,
        lead: 'They get back the rights that they had, unless they are also banned in another way.',
        done: (name) => `${name} is off the blacklist.`,
      },
    ],
  },

  World: {
    area: 'worlds',
    title: 'Worlds',
    only: ['name', 'description', 'rooms'],
    columns: [],
    creates: [['createWorld', { lead: 'It starts with the usual roles, and with you as its admin.' }]],
  },
  Room: {
    area: 'worlds',
    title: 'Rooms',
    columns: ['kind', 'description'],
    creates: [
      ['createChatRoom', newRoom('New chat')],
      ['createStageRoom', newRoom('New stage')],
      ['createBbbRoom', newRoom('New video meeting')],
    ],
    update: ['updateRoom', { offers: (row, field) => (LINKS_OF[field] ?? row.kind) === row.kind }],
  },
};

/** For fields and enum values whose names are not their words. */
export const WORDS: Readonly<Record<string, string>> = {
  createdAt: 'Created',
  discordId: 'Number at Discord',
  email: 'E-mail address',
  joinUrl: 'Link to join',
  maxApplications: 'Most applications per person',
  maxAttempts: 'Most attempts',
  moderatorUrl: 'Link for moderators',
  releaseRecords: 'Delete it even if it has records',
  roomUrl: 'Link to the room',
  rulesUrl: 'Link to the rules',
  signup: 'Crew member',
  crewSignups: 'Crew sign-ups',
  streamUrl: 'Link to the stream',
  timeMs: 'Time in milliseconds',
  startDelaySeconds: 'Start delay in seconds',
  chatDelaySeconds: 'Chat delay in seconds',
  timeLimitHours: 'Time limit in hours',
  url: 'Link',
  user: 'Who',
  vodUrl: 'Link to the recording',
  withSubmissions: 'Delete its submissions too',
  BBB: 'Video meeting',
  MY: 'Attendee portal',
  REGISTER: 'Registration',
};

/** In place of descriptions that only a programmer would follow. */
export const HINTS: Readonly<Record<string, string>> = {
  parameters: 'Settings for the worker, such as {"channel": "news"}',
  schedule: 'As in cron: “0 18 * * 5” is every Friday at six in the evening.',
  timeZone: 'Such as Europe/Oslo.',
};

/** The texts that may run over several lines. */
export const PROSE = ['description', 'text', 'notes', 'note', 'message', 'comment', 'reason', 'parameters'];
