import { basename } from 'node:path';
import { v7 } from 'uuid';
import { Problems } from '../../data-file/problems.ts';
import { closeInvitations, isRemovedOrBanned, UNNAMED } from '../../identity/by-address.ts';
import { reapplySanctions } from '../../identity/sanctions.ts';
import type { Roster } from '../../rosters/read.ts';
import { type TieredEntry, withTiers } from '../../rosters/tiers.ts';
import { addAuditEntry } from '../../store/audit.ts';
import { NO_TIMEOUT } from '../../store/direct-transaction.ts';
import { keyIn } from '../../store/key-list.ts';
import { rightsChanged } from '../../store/notices.ts';
import type { Db, Row } from '../../store/rows.ts';
import type { Store } from '../../store/store.ts';
import { takeTurn } from '../../store/turns.ts';
import { type Writer, withWriter } from '../../store/writer.ts';
import { groupBy } from '../../support/cached.ts';
import { foldEmail } from '../../support/email.ts';
import { formatId } from '../../support/ids.ts';
import { quote } from '../../support/suggest.ts';
import { Invalid, unknown } from '../../values/invalid.ts';

interface RosterImport {
  /** The file's name, for messages and the audit log. */
  readonly file: string;
  readonly roster: Roster;
  readonly organizationId: string;
  readonly dryRun: boolean;
  /** If this is given, a bad row is reported to it and skipped. Otherwise a bad row fails the whole import. */
  readonly onBadRow?: ((line: number, problem: string) => void) | undefined;
}

interface RosterTally {
  readonly users: { readonly created: number; readonly matched: number; readonly named?: number };
  readonly members: { readonly created: number; readonly updated: number; readonly unchanged: number };
}

type Membership = Pick<Row<'Member'>, 'userId' | 'status' | 'tierId'>;

interface Plan {
  readonly users: Pick<Row<'User'>, 'id' | 'name' | 'email' | 'emailKey'>[];
  /** The users who never had a name, and get one. */
  readonly named: Pick<Row<'User'>, 'id' | 'name'>[];
  readonly created: Membership[];
  readonly updated: Membership[];
  readonly people: number;
}

interface Matched extends TieredEntry {
  readonly userId: string | undefined;
  readonly unnamed: boolean;
}

/** The people of the list, each with the user who has their address. Throws `DataFileError` for a bad file. */
async function match(db: Db, { file, roster, organizationId, onBadRow }: RosterImport): Promise<Matched[]> {
  const problems = new Problems();
  const skipped = new Set<number>();
  const refuse = (line: number | undefined, problem: Invalid): void => {
    if (onBadRow && line !== undefined) {
      skipped.add(line);
      onBadRow(line, problem.message);
    } else problems.add({ source: { name: file, content: null, lineOf: () => line }, path: [] }, problem);
  };
  const organization = await db.organization.findUnique({ where: { id: organizationId } });
  if (!organization) {
    const known = await db.organization.findMany({ select: { id: true }, take: 1000 });
    refuse(
      undefined,
      unknown(
        'organization',
        organizationId,
        known.map(({ id }) => id),
      ),
    );
    problems.throwIfAny();
  }

  const entries = withTiers(roster.entries, await db.membershipTier.findMany({ where: { organizationId } }));
  const keyOf = ({ email }: TieredEntry): string => foldEmail(email ?? '');
  const users = await db.$queryRaw<Pick<Row<'User'>, 'id' | 'name' | 'emailKey'>[]>`
    SELECT id, name, "emailKey" FROM "User" WHERE "emailKey" = ANY(${entries.map(keyOf)}::text[]) AND "worldId" IS NULL`;
  const holders = groupBy(users, ({ emailKey }) => emailKey);

  const people = entries.flatMap((entry) => {
    if (entry.kind === 'INVALID') refuse(entry.line, new Invalid(entry.problem?.en ?? ''));
    if (entry.kind !== 'PERSON') return [];
    const found = holders.get(keyOf(entry)) ?? [];
    const ids = found.map(({ id }) => id);
    if (ids.length > 1) {
      refuse(entry.line, new Invalid(`Several users have the address ${quote(entry.email ?? '')}: ${ids.join(', ')}.`));
    }
    if (ids[0] === organization?.ownerId && entry.status && entry.status !== 'ACTIVE') {
      const owner = `${quote(entry.email ?? '')} is the owner's address, and the owner cannot be ${entry.status}.`;
      refuse(entry.line, new Invalid(owner));
    }
    return [{ ...entry, userId: ids[0], unnamed: found[0]?.name === UNNAMED }];
  });
  problems.throwIfAny();
  return people.filter(({ line }) => !skipped.has(line));
}

async function planOf(db: Db, organizationId: string, people: readonly Matched[]): Promise<Plan> {
  const members = await db.member.findMany({
    where: { organizationId },
    select: { userId: true, status: true, tierId: true },
  });
  const stored = new Map(members.map((member) => [member.userId, member]));
  const plan: Plan = { users: [], named: [], created: [], updated: [], people: people.length };
  for (const { userId: matched, email, name, status, tierId, unnamed } of people) {
    const userId = matched ?? v7();
    if (!matched) plan.users.push({ id: userId, name: name ?? UNNAMED, email, emailKey: foldEmail(email ?? '') });
    if (unnamed && name && name !== UNNAMED) plan.named.push({ id: userId, name });
    const before = stored.get(userId);
    const after = { userId, status: status ?? before?.status ?? 'ACTIVE', tierId: tierId ?? before?.tierId ?? null };
    if (!before) plan.created.push(after);
    else if (before.status !== after.status || before.tierId !== after.tierId) plan.updated.push(after);
  }
  return plan;
}

async function write(writer: Writer, organizationId: string, { users, named, created, updated }: Plan): Promise<void> {
  await writer.createMany('User', users);
  await writer.updateEach('User', named);
  await writer.createMany(
    'Member',
    created.map((membership) => ({ organizationId, ...membership })),
  );
  for (const alike of groupBy(updated, ({ status, tierId }) => `${status} ${tierId}`).values()) {
    const { status, tierId } = alike[0] as Membership;
    const userId = keyIn(alike.map((membership) => membership.userId));
    await writer.updateMany('Member', { organizationId, userId }, { status, tierId });
  }
  // An invitation or request from before must not undo what the list says.
  const decided = { organizationId, userId: keyIn([...created, ...updated].map(({ userId }) => userId)) };
  await writer.deleteMany('MembershipInvitation', decided);
  await writer.deleteMany('MembershipRequest', decided);
  const removedOrBanned = [...created, ...updated].flatMap(({ userId, status }) =>
    isRemovedOrBanned(status) ? userId : [],
  );
  await closeInvitations(writer, { organizationId }, removedOrBanned);
}

/** An old list must not bring back, as ACTIVE, somebody who was banned and then erased. A status that it states holds. */
function reapplyToReturning(
  writer: Writer,
  organizationId: string,
  { users }: Plan,
  people: readonly Matched[],
): Promise<void> {
  const stated = new Set(people.flatMap(({ email, status }) => (status ? [email] : [])));
  const decided = new Set(users.filter(({ email }) => stated.has(email)).map(({ id }) => id));
  return reapplySanctions(
    writer,
    users.map(({ id }) => id),
    {
      overruled: (sanction, userId) =>
        decided.has(userId) &&
        sanction.organizationId === organizationId &&
        ['BANNED', 'PAUSED'].includes(sanction.kind),
    },
  );
}

/** Imports a member list for the operator. It creates users and memberships in one transaction, and sends no mail. */
export function importRoster(store: Pick<Store, 'db'>, given: RosterImport): Promise<RosterTally> {
  const { file, organizationId, dryRun } = given;
  return store.db.$transaction(async (db) => {
    await db.$executeRawUnsafe('SET LOCAL statement_timeout = 0');
    if (!dryRun) await takeTurn(db, 'platform', null);
    const people = await match(db, given);
    const plan = await planOf(db, organizationId, people);
    const [created, updated, named] = [plan.created.length, plan.updated.length, plan.named.length];

    if (!dryRun && created + updated + named > 0) {
      await withWriter(db, async (writer) => {
        await write(writer, organizationId, plan);
        await reapplyToReturning(writer, organizationId, plan, people);
        // The organization reads this entry, so it does not say how many of the addresses had an account.
        const after = { files: [basename(file)], created, updated };
        const target = formatId('Organization', organizationId);
        addAuditEntry(writer, { action: 'import', organizationId, target, after });
        writer.publish(rightsChanged(null));
      });
    }
    return {
      users: { created: plan.users.length, matched: plan.people - plan.users.length, ...(named > 0 && { named }) },
      members: { created, updated, unchanged: plan.people - created - updated },
    };
  }, NO_TIMEOUT);
}
