import type { Access } from '../../access/decisions/access.ts';
import { rowField } from '../../graphql/fields/row-fields.ts';
import { equals } from '../../graphql/lists/filters.ts';
import { perRequest } from '../../graphql/request/per-request.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { viewerType } from '../../graphql/schema/person-types.ts';
import { requireRankOver } from '../../graphql/writes/delegation.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { PrismaWhere } from '../../store/rows.ts';
import { badInput, conflict } from '../../support/errors.ts';
import { isKey, LONGEST_KEY } from '../../support/ids.ts';
import { NO_STAND_IN } from '../../support/stand-ins.ts';
import { DAY, later } from '../../support/time.ts';
import { table } from '../../tables/table.ts';
import { checkName } from '../../values/kinds.ts';

type Statistics = Readonly<Record<'users' | 'linked' | 'linkedInLast30Days', number>>;

const statisticsOf = perRequest(async (access: Access): Promise<Statistics> => {
  const count = (where: PrismaWhere<'User'>): Promise<number> =>
    access.facts.db.user.count({ where: { AND: [{ worldId: null }, NO_STAND_IN, where] } });
  const linkedWith = (where: PrismaWhere<'RaceTimeAccount'>): Promise<number> =>
    count({ raceTimeAccounts: { some: where } });
  const since = later(access.circumstances.now, -30 * DAY);
  const [users, linked, linkedInLast30Days] = await Promise.all([
    count({}),
    linkedWith({}),
    linkedWith({ createdAt: { gte: since } }),
  ]);
  return { users, linked, linkedInLast30Days };
});

function checkRaceTimeId(text: string): string {
  const id = text.trim();
  if (isKey(id)) return id;
  throw badInput('raceTimeId', say('expectedOneLine', LONGEST_KEY));
}

export const raceTimeAccountTable = table('RaceTimeAccount', {
  description: "A user's account at RaceTime, as an administrator entered it. Doorlist does not check it there.",
  collection: 'raceTimeAccounts',
  fields: (f) => ({
    user: f.reference({ erasure: 'erased', told: 'theirs' }),
    raceTimeId: f.key(),
    name: f.title({ description: 'The name at RaceTime.', initial: (account) => account.raceTimeId }),
    createdAt: f.stamp({ description: 'When it was linked.' }),
  }),
  computed: (_t, related) => ({
    linkedTo: related.profile('userId', { description: 'Its user, even without `user:view`.', guard: 'user:list' }),
  }),
  filters: ['name', 'createdFrom', 'createdBefore', { raceTimeId: equals('raceTimeId') }],
  orders: ['name', 'createdAt'],
  lists: {
    'User.raceTimeAccount': { relation: 'raceTimeAccounts', first: true },
    'Query.raceTimeAccounts': { read: 'user:list' },
  },
  file: { identity: ['user'] },
});

export function racetimeAccountSchema(builder: Builder): void {
  builder.objectField(viewerType(builder), 'raceTimeAccount', (t) =>
    rowField(t, 'RaceTimeAccount', {
      guard: 'inherited',
      find: (viewer, _args, { access }) => access.facts.db.raceTimeAccount.findUnique({ where: { userId: viewer.id } }),
    }),
  );

  const StatisticsType = builder.objectRef<Statistics>('RaceTimeStatistics').implement({
    description: 'Counts of all users. The bearers of world tokens are left out.',
    guard: 'inherited',
    fields: (t) => ({
      users: t.exposeInt('users', { guard: 'inherited' }),
      linked: t.exposeInt('linked', { guard: 'inherited' }),
      unlinked: t.int({ guard: 'inherited', resolve: ({ users, linked }) => users - linked }),
      linkedInLast30Days: t.exposeInt('linkedInLast30Days', { guard: 'inherited' }),
    }),
  });

  builder.queryField('raceTimeStatistics', (t) =>
    t.field({ type: StatisticsType, guard: 'user:list', resolve: (_root, _args, { access }) => statisticsOf(access) }),
  );

  mutation(builder, 'linkRaceTimeAccount', {
    description: 'Links a RaceTime account to a user, in place of the one that they had.',
    guard: 'user:manage',
    target: { type: 'User', arg: 'user' },
    turn: 'organization',
    args: (arg) => ({ raceTimeId: arg.string({ required: true }), name: arg.string({ required: true }) }),
    returns: 'RaceTimeAccount',
    async run(change, user, args) {
      requireRankOver(change, user);
      const data = { raceTimeId: checkRaceTimeId(args.raceTimeId), name: checkName(args.name, 'name') };
      const linked = await change.db.raceTimeAccount.findUnique({ where: { raceTimeId: data.raceTimeId } });
      if (linked?.userId === user.id) return change.update('RaceTimeAccount', linked, data);
      if (linked) {
        throw conflict(say('raceTimeAccountTaken'));
      }
      await change.deleteMany('RaceTimeAccount', { userId: user.id });
      return change.create('RaceTimeAccount', { ...data, userId: user.id });
    },
  });

  mutation(builder, 'unlinkRaceTimeAccount', {
    description: "Removes a user's RaceTime link. False if there was none.",
    guard: 'user:manage',
    target: { type: 'User', arg: 'user' },
    turn: 'organization',
    returns: 'Boolean',
    async run(change, user) {
      requireRankOver(change, user);
      return (await change.deleteMany('RaceTimeAccount', { userId: user.id })) > 0;
    },
  });
}
