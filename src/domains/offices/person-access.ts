import { type Caller, callerAt, strangerRecord, toCaller } from '../../access/callers/caller.ts';
import { notEnded } from '../../access/callers/terms.ts';
import type { Access } from '../../access/decisions/access.ts';
import type { Profile } from '../../access/decisions/facts.ts';
import { evenIfBanned } from '../../access/rules/rule.ts';
import { signedIn } from '../../access/rules/standings.ts';
import { mayInspect } from '../../engine-api/inspection/inspector.ts';
import { isKnownTo } from '../../engine-api/inspection/known-people.ts';
import type { MemberStatus } from '../../generated/prisma/enums.ts';
import { connectionField } from '../../graphql/fields/row-fields.ts';
import { recordDenial } from '../../graphql/guards/scopes.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import { profileType } from '../../graphql/schema/person-types.ts';
import type { PrismaWhere, Row } from '../../store/rows.ts';
import { parseKey } from '../../support/ids.ts';
import { staffMapOf, visibleOverrides } from '../organizations/staff.ts';

const MOST_PAST_TERMS = 100;

/** A narrowed token does not pass this, nor does the bearer of a world token. */
const ASKS_FOR_THEMSELVES = evenIfBanned(signedIn);

/** One person in one organization. */
interface PersonAccess {
  readonly organizationId: string;
  readonly user: Profile;
  readonly person: Caller;
}

function theirs({ organizationId, user }: PersonAccess): { organizationId: string; userId: string } {
  return { organizationId, userId: user.id };
}

function statusOf({ organizationId, person }: PersonAccess): MemberStatus | null {
  if (person.activeIn.has(organizationId)) return 'ACTIVE';
  const status = person.record.memberships.find((one) => one.organizationId === organizationId)?.status;
  return status === undefined || status === 'CANCELLED' ? null : status;
}

function hasFlag({ organizationId, person }: PersonAccess, flag: 'superuser' | 'developer'): boolean {
  return person.record.memberships.some((one) => one.organizationId === organizationId && one[flag]);
}

function staffTerms({ facts }: Access, subject: PersonAccess, when: PrismaWhere<'Staff'>): Promise<Row<'Staff'>[]> {
  const where = { ...theirs(subject), ...when };
  return facts.db.staff.findMany({ where, orderBy: [{ endsAt: 'desc' }, { id: 'desc' }], take: MOST_PAST_TERMS });
}

/**
 * Null if the caller may not ask. Asking about oneself in an unknown organization gives an empty result, as in any
 * other.
 */
async function findPersonAccess(access: Access, organizationId: string, userId: string): Promise<PersonAccess | null> {
  const { facts, circumstances, caller } = access;
  const organization = (await facts.row('Organization', organizationId)) ?? { id: organizationId };
  const own = userId === caller.id && (await access.passes(ASKS_FOR_THEMSELVES, 'Organization', organization));
  if (!own && !(await mayInspect(access, organizationId))) return null;
  const known = own || (await isKnownTo(access, userId, organizationId));
  const record = (known && (await facts.callerRecord(userId))) || strangerRecord(userId);
  return { organizationId, user: record, person: callerAt(toCaller(record), circumstances.now) };
}

export function personAccessSchema(builder: Builder): void {
  const StaffTermType = builder.objectRef<Row<'Staff'>>('StaffTerm').implement({
    description: 'A staff map, and when it holds.',
    guard: 'inherited',
    fields: (t) => ({
      permissions: t.field({
        description: 'As `setStaff` takes it. Overrides for events that the caller does not see are left out.',
        type: 'JSON',
        guard: 'inherited',
        resolve: async (staff, _args, { access }) => staffMapOf(staff, await visibleOverrides(access, staff.id)),
      }),
      startsAt: t.expose('startsAt', { type: 'DateTime', guard: 'inherited', nullable: true }),
      endsAt: t.expose('endsAt', { type: 'DateTime', guard: 'inherited', nullable: true }),
    }),
  });

  const PersonAccessType = builder.objectRef<PersonAccess>('PersonAccess').implement({
    description:
      'All that one person has in one organization. What is on a scope that the caller does not see is left out.',
    guard: 'inherited',
    fields: (t) => ({
      user: t.expose('user', {
        description: 'Somebody with no tie to the organization has their key for a name.',
        type: profileType(builder),
        guard: 'inherited',
      }),
      owner: t.boolean({
        guard: 'inherited',
        resolve: ({ person, organizationId }) => person.owns.has(organizationId),
      }),
      status: t.field({
        description: 'Of their membership. Null for none, and for a CANCELLED one.',
        type: enumOf(builder, 'MemberStatus'),
        nullable: true,
        guard: 'inherited',
        resolve: statusOf,
      }),
      inGoodStanding: t.boolean({
        description: 'They are staff or an ACTIVE member, so their seats and their grants outside worlds count.',
        guard: 'inherited',
        resolve: ({ person, organizationId }) => person.inGoodStanding.has(organizationId),
      }),
      banned: t.boolean({
        description: 'By their membership, or on the blacklist by user. Nothing says whom an address matches.',
        guard: 'inherited',
        resolve: (subject) =>
          statusOf(subject) === 'BANNED' || subject.person.record.listedByUser.includes(subject.organizationId),
      }),
      superuser: t.boolean({ guard: 'inherited', resolve: (subject) => hasFlag(subject, 'superuser') }),
      developer: t.boolean({ guard: 'inherited', resolve: (subject) => hasFlag(subject, 'developer') }),
      staff: t.field({
        description: 'Their running or future staff record.',
        type: StaffTermType,
        nullable: true,
        guard: 'inherited',
        resolve: async (subject, _args, { access }) =>
          (await staffTerms(access, subject, notEnded(access.circumstances.now)))[0] ?? null,
      }),
      pastStaff: t.field({
        description: `The last ${MOST_PAST_TERMS} that have ended, the latest first.`,
        type: [StaffTermType],
        guard: 'inherited',
        resolve: (subject, _args, { access }) =>
          staffTerms(access, subject, { endsAt: { lte: access.circumstances.now } }),
      }),
      grants: connectionField(t, 'Grant', {
        description: 'Those on the organization and on its gangs, sections and events.',
        guard: 'inherited',
        where: (subject) => ({ ...theirs(subject), worldId: null }),
      }),
      worldRoles: connectionField(t, 'Grant', {
        description: 'Their grants on worlds and rooms.',
        guard: 'inherited',
        where: (subject) => ({ ...theirs(subject), worldId: { not: null } }),
      }),
      seats: connectionField(t, 'Seat', { guard: 'inherited', where: theirs }),
    }),
  });

  builder.queryField('personAccess', (t) =>
    t.field({
      description:
        'All that a person has in an organization: for the caller, or with `access:inspect` for anybody. Null where ' +
        'the caller may not ask.',
      guard: 'authenticated',
      type: PersonAccessType,
      nullable: true,
      args: {
        organization: t.arg.id({ required: true }),
        user: t.arg.id({ description: 'Left out, it is the caller.' }),
      },
      async resolve(_root, { organization, user }, context, info) {
        const { access } = context;
        const userId = user == null ? access.caller.record.id : parseKey(user, 'User', 'user');
        const subject = await findPersonAccess(access, parseKey(organization, 'Organization', 'organization'), userId);
        return subject ?? recordDenial(context, info, 'access:inspect');
      },
    }),
  );
}
