import type { Access } from '../../access/decisions/access.ts';
import { inEveryLanguage, type Localized, say } from '../../messages/say.ts';
import { type Roster, readRoster } from '../../rosters/read.ts';
import { type Choices, UndecidedRoster, UnreadableRoster, UPLOAD_LIMITS } from '../../rosters/table.ts';
import { type TieredEntry, withTiers } from '../../rosters/tiers.ts';
import { paced } from '../../store/budget.ts';
import type { Row } from '../../store/rows.ts';
import { foldEmail } from '../../support/email.ts';
import { badInput, type DoorlistError } from '../../support/errors.ts';
import { destinationOf, isLive } from './any-invitation.ts';
import { storedFor } from './issue.ts';

export const OUTCOMES = ['INVITE', 'ALREADY_INVITED', 'NO_ADDRESS', 'REPEATED', 'LEFT', 'INVALID'] as const;

export interface PlannedRow extends TieredEntry {
  readonly outcome: (typeof OUTCOMES)[number];
}

/** What uploading a member list would do. It is made without a look at any user. */
export interface RosterPlan extends Omit<Roster, 'entries'> {
  readonly rows: readonly PlannedRow[];
  /** What has to be chosen before any row can be read. */
  readonly question?: Localized;
  /** Why `inviteRoster` refuses the file. */
  readonly refusal: DoorlistError | undefined;
}

export interface UploadChoices extends Choices {
  readonly skipBadRows: boolean;
}

function atLine(line: number, problem: Localized): Localized {
  return inEveryLanguage((language, messages) => `${messages.rosterLine(line)}: ${problem[language]}`);
}

function badFile(problem: Localized, line?: number): DoorlistError {
  return badInput('file', line === undefined ? problem : atLine(line, problem));
}

function read(file: Buffer, choices: Choices): Promise<Roster | UndecidedRoster> {
  return readRoster(file, UPLOAD_LIMITS, choices).catch((error: unknown) => {
    if (error instanceof UndecidedRoster) return error;
    throw error instanceof UnreadableRoster ? badFile(error.messages, error.line) : error;
  });
}

async function invitedAlready(access: Access, organization: Row<'Organization'>, roster: Roster): Promise<Set<string>> {
  const addresses = roster.entries.flatMap(({ kind, email }) => (kind === 'PERSON' && email ? email : []));
  const stored = await storedFor(access.facts, destinationOf(organization), addresses);
  const live = await Promise.all(stored.map((invitation) => isLive(access, invitation)));
  return new Set(stored.filter((_, index) => live[index]).map(({ emailKey }) => emailKey));
}

export async function planRoster(
  access: Access,
  organization: Row<'Organization'>,
  file: Buffer,
  choices: UploadChoices,
): Promise<RosterPlan> {
  const roster = await paced(access.circumstances.budget, {
    kind: UPLOAD_LIMITS,
    bytes: () => UPLOAD_LIMITS.bytes,
    run: () => read(file, choices),
  });
  if (roster instanceof UndecidedRoster) {
    const { layout, messages: question } = roster;
    return { layout, question, refusal: badFile(question), rows: [], skippedColumns: [], notes: [] };
  }
  const invited = await invitedAlready(access, organization, roster);
  const setsTiers = await access.can('member:manage', 'Organization', organization);
  const tiers = await access.facts.db.membershipTier.findMany({ where: { organizationId: organization.id } });
  const entries = setsTiers ? roster.entries : roster.entries.map((entry) => ({ ...entry, tier: null }));

  const rows = withTiers(entries, tiers).map((entry): PlannedRow => {
    if (entry.kind !== 'PERSON') return { ...entry, outcome: entry.kind };
    if (entry.status === 'CANCELLED' || entry.status === 'BANNED') {
      return { ...entry, outcome: 'LEFT', problem: say('rosterLeft') };
    }
    return { ...entry, outcome: invited.has(foldEmail(entry.email ?? '')) ? 'ALREADY_INVITED' : 'INVITE' };
  });
  const tiersUnread = !setsTiers && roster.entries.some(({ tier }) => tier !== null);
  const notes = [...roster.notes, ...(tiersUnread ? [say('rosterTiersSkipped')] : [])];
  const bad = choices.skipBadRows ? undefined : rows.find(({ outcome }) => outcome === 'INVALID');
  const refusal = bad?.problem ? badFile(bad.problem, bad.line) : undefined;
  return { rows, layout: roster.layout, skippedColumns: roster.skippedColumns, notes, refusal };
}
