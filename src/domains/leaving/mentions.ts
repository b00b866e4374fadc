import type { Catalogue } from '../../access/rules/catalogue.ts';
import type { ColumnName, ListName, ModelName, Relation } from '../../store/models.ts';

// Every column that names a person, and what leaving does with it. Both erasure and `personalData` find the columns in
// the tables' description, so none can be passed over. A test fails for a built-in one that has no entry here
// or in its domain's `outlivesPeople`.

export interface Treatment<M extends ModelName = ModelName> {
  /** The row goes, with all that hangs on it; or it stays, and names a "Deleted user". */
  readonly fate: 'erased' | 'kept';
  /**
   * When `personalData` has the row. By default, where the person sees it. What they wrote or did themselves is
   * `theirs`, whether or not they still see it.
   */
  readonly told?: 'theirs' | 'never';
  /** Columns that they are told of, though no field shows them to everybody who sees the row. */
  readonly withColumns?: readonly ColumnName<M>[];
  readonly withChildren?: readonly ListName<M>[];
}

type Treatments = { readonly [M in ModelName]?: { readonly [C in ColumnName<M>]?: Treatment<M> } };

const ERASED = { fate: 'erased' } as const;
const KEPT = { fate: 'kept' } as const;
const THEIRS_ERASED = { fate: 'erased', told: 'theirs' } as const;
const THEIRS_KEPT = { fate: 'kept', told: 'theirs' } as const;
const UNTOLD = { fate: 'erased', told: 'never' } as const;

export const TREATMENTS: Treatments = {
  // The account
  ApiToken: { userId: { ...THEIRS_ERASED, withColumns: ['narrowed', 'permissions'] } },
  OpenIdLink: { userId: { ...THEIRS_ERASED, withColumns: ['issuer', 'subject'] } },
  SignInSession: { userId: THEIRS_ERASED },
  SignInCode: { userId: { ...THEIRS_ERASED, withColumns: ['email', 'createdAt', 'usedAt'] } },
  RaceTimeAccount: { userId: THEIRS_ERASED },
  OrganizationRequest: { requesterId: THEIRS_ERASED },
  BotRestartRequest: { requesterId: ERASED },
  CarriedSanction: { followedId: UNTOLD },

  // Standing and rights. An owner is refused before any of this.
  Organization: { ownerId: KEPT },
  Member: { userId: ERASED },
  MembershipInvitation: { userId: ERASED },
  MembershipRequest: { userId: THEIRS_ERASED },
  Staff: { userId: { ...THEIRS_ERASED, withColumns: ['flags'], withChildren: ['overrides'] } },
  BlacklistEntry: { userId: ERASED },
  Grant: { userId: ERASED },
  Seat: { userId: ERASED },
  Announcement: { authorId: THEIRS_KEPT },

  // Invitations and mail
  Invitation: { userId: ERASED },
  InvitationLink: { authorId: THEIRS_ERASED, formerAuthorId: THEIRS_KEPT },
  EmailInvitation: { authorId: THEIRS_ERASED, formerAuthorId: THEIRS_KEPT },
  InvitationUse: { userId: { ...THEIRS_ERASED, withColumns: ['createdAt'] } },
  MailOptOut: { userId: THEIRS_ERASED },
  MailText: { authorId: UNTOLD },
  OutgoingMail: { userId: UNTOLD },

  // Events and recruitment. `withdraw` first takes back what is still to come.
  Rsvp: { userId: THEIRS_KEPT },
  Ticket: { userId: THEIRS_KEPT },
  PotluckItem: { creatorId: THEIRS_KEPT, claimedById: THEIRS_KEPT },
  Submission: { userId: { ...THEIRS_ERASED, withChildren: ['answers'] }, evaluatorId: KEPT },
  Application: { applicantId: { ...THEIRS_ERASED, withChildren: ['interviews'] } },

  // Worlds
  WorldUser: { userId: { ...THEIRS_ERASED, withColumns: ['status'] } },
  RoomMember: { userId: THEIRS_ERASED },
  Message: { authorId: THEIRS_ERASED },
  DirectMessage: { senderId: THEIRS_ERASED, recipientId: KEPT },
  WorldAnnouncement: { authorId: THEIRS_KEPT },

  // Competitions
  Entrant: { userId: THEIRS_KEPT },
  Match: { winnerId: KEPT },
  MatchPlayer: { userId: THEIRS_KEPT },
  Race: { runnerId: { ...THEIRS_KEPT, withColumns: ['comment', 'vodUrl'] }, reviewerId: KEPT },
  CrewSignup: { userId: { ...THEIRS_ERASED, withColumns: ['message'] } },
  RacerVerification: { userId: ERASED, verifierId: KEPT },
  DiscordSyncRequest: { requesterId: KEPT },
};

/** The rows that hold an address in `emailKey`, and whether they go with whoever has it. */
export const BY_ADDRESS = { EmailInvitation: 'erased', SignInCode: 'erased', BlacklistEntry: 'kept' } as const;

export interface Mention extends Treatment {
  /** From the row to the person. */
  readonly relation: Relation;
}

export function treatmentOf(catalogue: Catalogue, model: ModelName, column: string): Treatment | undefined {
  if (catalogue.outlivesPerson(model, column)) return KEPT;
  return (TREATMENTS[model] as Readonly<Record<string, Treatment>> | undefined)?.[column];
}

/** Rows of own types are the organization's, and stay. A built-in row that has no entry goes. */
export function mentionsIn(catalogue: Catalogue): Mention[] {
  const { tables } = catalogue;
  return tables.names
    .flatMap((model) => [...tables.of(model).relations.values()])
    .filter(({ to, many }) => to === 'User' && !many)
    .map((relation) => {
      const builtIn = tables.isPrisma(relation.from);
      return { relation, ...(builtIn ? (treatmentOf(catalogue, relation.from, relation.key) ?? ERASED) : KEPT) };
    });
}
