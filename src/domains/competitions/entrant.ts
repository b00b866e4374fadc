import { either, holds } from '../../access/rules/rule.ts';
import { personNamed } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { conflict } from '../../support/errors.ts';
import { table } from '../../tables/table.ts';
import { requireGoodStanding, requireVerification } from './racer-verification.ts';
import { entrant } from './rules.ts';

/** `admit` is asked only about somebody who is not in yet. */
async function enter(
  change: Change,
  { id: tournamentId, organizationId, capacity }: Row<'Tournament'>,
  userId: string,
  admit: () => Promise<void>,
): Promise<Row<'Entrant'>> {
  const existing = await change.db.entrant.findUnique({ where: { tournamentId_userId: { tournamentId, userId } } });
  if (existing) return existing;
  await admit();
  if (capacity !== null && (await change.db.entrant.count({ where: { tournamentId } })) >= capacity) {
    throw conflict(say('tournamentFull'), { reason: 'TOURNAMENT_FULL' });
  }
  return change.create('Entrant', { organizationId, tournamentId, userId });
}

export const entrantTable = table('Entrant', {
  description: 'A person in a tournament.',
  collection: 'entrants',
  fields: (f) => ({
    tournament: f.parent(),
    user: f.profile({ write: false, erasure: 'kept', told: 'theirs' }),
    seed: f.integer({ description: 'Their place in the draw.' }),
    createdAt: f.stamp(),
  }),
  filters: ['tournament', 'user', { name: personNamed('user') }],
  orders: ['seed', 'createdAt'],
  lists: { 'Viewer.tournamentEntries': { of: 'userId' } },
  file: { identity: ['tournament', 'user'] },
  feature: 'COMPETITIONS',
  update: { description: "Sets or clears an entrant's seed.", guard: 'tournament:update' },
});

export function entrantSchema(builder: Builder): void {
  mutation(builder, 'enterTournament', {
    description: 'Enters the caller, while registration is open and there is room. Entering again changes nothing.',
    guard: 'tournament:participate',
    target: { type: 'Tournament', arg: 'tournament' },
    feature: 'COMPETITIONS',
    returns: 'Entrant',
    run: (change, tournament) =>
      enter(change, tournament, change.actorId, () => {
        if (tournament.registrationOpen) return requireVerification(change, tournament);
        throw conflict(say('registrationClosed'), { reason: 'REGISTRATION_CLOSED' });
      }),
  });

  mutation(builder, 'addEntrant', {
    description: 'Enters a person in good standing if there is room, even unverified or after registration has closed.',
    guard: 'tournament:update',
    target: { type: 'Tournament', arg: 'tournament' },
    feature: 'COMPETITIONS',
    args: (arg) => ({ user: arg.id({ required: true }) }),
    returns: 'Entrant',
    async run(change, tournament, args) {
      const { id } = await change.person(args.user, 'user');
      return enter(change, tournament, id, () => requireGoodStanding(change, tournament.organizationId, id));
    },
  });

  mutation(builder, 'withdrawEntrant', {
    description: 'Withdraws an entrant, and takes them out of the matches that are still SCHEDULED.',
    guard: either<'Entrant'>(holds('tournament:update'), entrant),
    target: { type: 'Entrant', arg: 'id' },
    feature: 'COMPETITIONS',
    returns: 'Boolean',
    async run(change, { id, tournamentId, userId }) {
      await change.deleteMany('MatchPlayer', { userId, match: { tournamentId, status: 'SCHEDULED' } });
      await change.delete('Entrant', { id });
      return true;
    },
  });
}
