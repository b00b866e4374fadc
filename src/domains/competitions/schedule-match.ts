import type { InputFieldBuilder } from '@pothos/core';
import type { Builder, Types } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { deleteMutation } from '../../graphql/writes/edit-mutations.ts';
import { cannotBeNull } from '../../graphql/writes/input-values.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import { keyIn } from '../../store/key-list.ts';
import type { Row } from '../../store/models.ts';
import { badInput, conflict } from '../../support/errors.ts';
import { parseKey } from '../../support/ids.ts';
import { checkRange, PLAYERS_IN_A_MATCH } from './limits.ts';

const details = (t: InputFieldBuilder<Types, 'InputObject'>) => ({
  scheduledAt: t.field({ type: 'DateTime' }),
  streamUrl: t.string(),
  players: t.idList({ description: `Up to ${PLAYERS_IN_A_MATCH.max} users, each an entrant. Replaces the list.` }),
});

/** For a write that names players: its refusals tell who has entered the tournament. */
function requireSight(change: Change, match: Row<'Match'>): Promise<void> {
  return change.require('tournament:view', 'Match', match);
}

async function setPlayers(change: Change, match: Row<'Match'>, ids: readonly string[] | null): Promise<void> {
  const { db } = change;
  const field = 'input.players';
  if (ids === null) throw cannotBeNull(field);
  await requireSight(change, match);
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

export function scheduleMatchSchema(builder: Builder): void {
  const ScheduleMatchInput = builder.inputType('ScheduleMatchInput', {
    fields: (t) => ({ name: t.string({ required: true }), ...details(t) }),
  });

  const UpdateMatchInput = builder.inputType('UpdateMatchInput', {
    fields: (t) => ({ name: t.string(), ...details(t) }),
  });

  mutation(builder, 'scheduleMatch', {
    description: 'Adds a match. Its time and players may be left for later.',
    guard: 'tournament:schedule',
    target: { type: 'Tournament', arg: 'tournament' },
    feature: 'COMPETITIONS',
    args: (arg) => ({ input: arg({ type: ScheduleMatchInput, required: true }) }),
    returns: 'Match',
    async run(change, { id, organizationId }, { input: { players, ...input } }) {
      const data = { ...(await change.values('Match', input)), organizationId, tournamentId: id };
      const match = await change.create('Match', data);
      if (players !== undefined) await setPlayers(change, match, players);
      return match;
    },
  });

  mutation(builder, 'updateMatch', {
    description: 'Edits or reschedules a match.',
    guard: 'tournament:schedule',
    target: { type: 'Match', arg: 'id' },
    feature: 'COMPETITIONS',
    args: (arg) => ({ input: arg({ type: UpdateMatchInput, required: true }) }),
    returns: 'Match',
    async run(change, match, { input: { players, ...input } }) {
      if (players !== undefined) await setPlayers(change, match, players);
      return change.update('Match', match, await change.values('Match', input));
    },
  });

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
      if (winner != null) await requireSight(change, match);
      const winnerId = winner == null ? null : parseKey(winner, 'User', 'winner');
      const played = async (userId: string): Promise<boolean> =>
        (await db.matchPlayer.count({ where: { matchId: id, userId } })) > 0;
      if (winnerId !== null && !(status === 'FINISHED' && (await played(winnerId)))) {
        throw badInput('winner', say('winnerMustBePlayer'));
      }
      return change.update('Match', { id }, { status, winnerId });
    },
  });

  deleteMutation(builder, 'Match', {
    description: 'Deletes a match.',
    guard: 'tournament:schedule',
    feature: 'COMPETITIONS',
  });
}
