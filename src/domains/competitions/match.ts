import type { Profile } from '../../access/decisions/facts.ts';
import { references } from '../../data-file/nesting.ts';
import { connectionField } from '../../graphql/fields/row-fields.ts';
import { batched } from '../../graphql/request/per-request.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import { profileType, viewerType } from '../../graphql/schema/person-types.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { cannotBeNull } from '../../graphql/writes/input-values.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import { keyIn } from '../../store/key-list.ts';
import type { Row } from '../../store/rows.ts';
import { groupBy } from '../../support/cached.ts';
import { badInput, conflict } from '../../support/errors.ts';
import { parseKey } from '../../support/ids.ts';
import { byName } from '../../support/texts.ts';
import { table } from '../../tables/table.ts';
import { checkRange, PLAYERS_IN_A_MATCH } from './limits.ts';

const playersOf = batched<Profile[]>(async ({ facts }, matchIds) => {
  const players = await facts.db.matchPlayer.findMany({
    where: { matchId: keyIn(matchIds) },
    select: { matchId: true, user: { select: { id: true, name: true } } },
    orderBy: { userId: 'asc' },
  });
  const byMatch = groupBy(players, (player) => player.matchId);
  return matchIds.map((id) => (byMatch.get(id) ?? []).map((player) => player.user).sort(byName));
});

/** A write that names players needs `tournament:view`, because its errors tell who has entered the tournament. */
function requireTournamentView(change: Change, match: Row<'Match'>): Promise<void> {
  return change.require('tournament:view', 'Match', match);
}

async function setPlayers(change: Change, match: Row<'Match'>, ids: readonly string[] | null): Promise<void> {
  const { db } = change;
  const field = 'input.players';
  if (ids === null) throw cannotBeNull(field);
  await requireTournamentView(change, match);
  if (match.status !== 'SCHEDULED') {
    throw conflict(say('playersAreFixed'));
  }
  const userIds = [...new Set(ids.map((id) => parseKey(id, 'User', field)))];
  checkRange(userIds.length, PLAYERS_IN_A_MATCH, field);
  const { id: matchId, organizationId, tournamentId } = match;
  if ((await db.entrant.count({ where: { tournamentId, userId: keyIn(userIds) } })) < userIds.length) {
    throw badInput(field, say('playersMustBeEntrants'));
  }
  await change.deleteMany('MatchPlayer', { matchId });
  await change.createMany(
    'MatchPlayer',
    userIds.map((userId) => ({ organizationId, matchId, userId })),
  );
}

export const matchTable = table('Match', {
  description: 'A meeting of entrants in a tournament.',
  collection: 'matches',
  fields: (f) => ({
    tournament: f.parent(),
    name: f.name({ description: 'Such as "Semi-final 1".' }),
    scheduledAt: f.time(),
    streamUrl: f.url(),
    status: f.choice({ write: false }),
    players: f.rows({
      type: () => ['ID'],
      input: `Up to ${PLAYERS_IN_A_MATCH.max} users, each an entrant. Replaces the list.`,
      replace: setPlayers,
      file: references('players', 'user'),
    }),
    winner: f.profile({ description: 'Null in a FINISHED match is a draw.', write: false, erasure: 'kept' }),
    liveRaces: f.children(),
  }),
  computed: (t) => ({
    players: t.field({
      description: 'By name.',
      type: [profileType(t.builder)],
      guard: 'inherited',
      resolve: (match, _args, { access }) => playersOf(access, match.id),
    }),
  }),
  filters: [
    'tournament',
    'status',
    'scheduledFrom',
    'scheduledBefore',
    {
      player: {
        field: 'players',
        description: 'This user is one of `players`.',
        type: () => 'ID',
        where: (id: string, { path }) => ({ players: { some: { userId: parseKey(id, 'User', path) } } }),
      },
    },
  ],
  orders: ['name', 'scheduledAt'],
  defaultOrder: ['scheduledAt', 'asc'],
  feature: 'COMPETITIONS',
  create: {
    name: 'scheduleMatch',
    description: 'Adds a match. Its time and players may be left for later.',
    guard: 'tournament:schedule',
    input: { name: 'ScheduleMatchInput' },
  },
  update: { description: 'Edits or reschedules a match.', guard: 'tournament:schedule' },
  delete: { description: 'Deletes a match.', guard: 'tournament:schedule' },
});

export const matchPlayerTable = table('MatchPlayer', {
  fields: (f) => ({ user: f.profile({ erasure: 'kept', told: 'theirs' }) }),
});

export function matchSchema(builder: Builder): void {
  builder.objectField(viewerType(builder), 'matches', (t) =>
    connectionField(t, 'Match', {
      guard: 'inherited',
      where: (viewer) => ({ players: { some: { userId: viewer.id } } }),
    }),
  );

  mutation(builder, 'setMatchResult', {
    description: 'Finishes, cancels or reopens a match, replacing its result. FINISHED with no winner is a draw.',
    guard: 'tournament:schedule',
    target: { type: 'Match', arg: 'id' },
    feature: 'COMPETITIONS',
    args: (arg) => ({ status: arg({ type: enumOf(builder, 'MatchStatus'), required: true }), winner: arg.id() }),
    returns: 'Match',
    async run(change, match, { status, winner }) {
      const { db } = change;
      const { id } = match;
      if (winner != null) await requireTournamentView(change, match);
      const winnerId = winner == null ? null : parseKey(winner, 'User', 'winner');
      const played = async (userId: string): Promise<boolean> =>
        (await db.matchPlayer.count({ where: { matchId: id, userId } })) > 0;
      if (winnerId !== null && !(status === 'FINISHED' && (await played(winnerId)))) {
        throw badInput('winner', say('winnerMustBePlayer'));
      }
      return change.update('Match', { id }, { status, winnerId });
    },
  });
}
