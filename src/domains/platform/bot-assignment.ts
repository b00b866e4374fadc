import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { formatId } from '../../support/ids.ts';
import { table } from '../../tables/table.ts';

export const botAssignmentTable = table('BotAssignment', {
  description: 'Says that a bot is meant to serve an organization.',
  collection: 'botAssignments',
  fields: (f) => ({
    bot: f.parent(),
    organization: f.reference(),
    createdAt: f.stamp(),
  }),
  filters: ['bot', 'organization'],
  lists: { 'Organization.botAssignments': { read: 'bot:manage' } },
  file: { identity: ['bot', 'organization'] },
});

export function botAssignmentSchema(builder: Builder): void {
  mutation(builder, 'assignBot', {
    description: 'Assigns a bot to an organization that the caller sees. Assigning it again changes nothing.',
    guard: 'bot:manage',
    target: { type: 'Bot', arg: 'bot' },
    args: (arg) => ({ organization: arg.id({ required: true }) }),
    returns: 'BotAssignment',
    async run(change, bot, args) {
      const { id } = await change.reference('Organization', args.organization, 'organization');
      const key = { botId: bot.id, organizationId: id };
      const existing = await change.db.botAssignment.findUnique({ where: { botId_organizationId: key } });
      if (existing) return existing;
      change.audit({ after: { organization: formatId('Organization', id) } });
      return change.create('BotAssignment', key);
    },
  });

  mutation(builder, 'unassignBot', {
    description: 'Takes a bot from an organization that the caller sees. False if it was not assigned there.',
    guard: 'bot:manage',
    target: { type: 'Bot', arg: 'bot' },
    args: (arg) => ({ organization: arg.id({ required: true }) }),
    returns: 'Boolean',
    async run(change, bot, args) {
      const { id } = await change.reference('Organization', args.organization, 'organization');
      const count = await change.deleteMany('BotAssignment', { botId: bot.id, organizationId: id });
      if (count > 0) change.audit({ before: { organization: formatId('Organization', id) } });
      return count > 0;
    },
  });
}
