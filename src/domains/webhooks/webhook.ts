import type { FileFieldOf } from '../../data-file/collection.ts';
import { inColumn } from '../../data-file/fields.ts';
import { working } from '../../graphql/guards/declaration.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import { table } from '../../tables/table.ts';
import { Invalid } from '../../values/invalid.ts';
import { choiceCodec } from '../../values/kinds.ts';
import { pauseOf } from './pauses.ts';
import { authorsWebhook } from './rules.ts';

/** A new row is always paused, so that a copy of an installation does not send to the original's receivers. */
const pausedInFiles: FileFieldOf<'Webhook'> = (...place) => {
  const field = inColumn<'Webhook'>(choiceCodec(['BY_MANAGER', 'GONE']), { initial: () => 'RESTORED' })(...place);
  return {
    ...field,
    read: (value, target) => (value === null ? undefined : field.read(value, target)),
    write: ({ paused }) => (paused === 'BY_MANAGER' || paused === 'GONE' ? paused : undefined),
  };
};

export const webhookTable = table('Webhook', {
  description: "Tells another system of changes to an organization's rows, as far as its author may read them.",
  collection: 'webhooks',
  fields: (f) => ({
    organization: f.parent({ fixed: true }),
    author: f.profile({ write: false, fixed: true, erasure: 'erased', told: 'theirs' }),
    apiToken: f.reference({ read: false, write: false, fixed: true }),
    url: f.url({ input: 'A public https address.' }),
    type: f.text({ description: 'The type whose rows it follows, such as `Ticket`. See `webhookTypes`.' }),
    on: f.choice({ description: 'The changes that it is told of. By default, all three.' }),
    selection: f.text({ description: 'The fields that are sent, such as `{ id name }`. By default, the id.' }),
    sealed: f.text({ read: false, write: false }),
    paused: f.inFile(pausedInFiles),
    createdAt: f.stamp(),
  }),
  computed: (t) => ({
    pausedBecause: t.field({
      description: 'Why it sends nothing now. Null while it is running.',
      type: enumOf(t.builder, 'WebhookPause'),
      nullable: true,
      guard: 'inherited',
      extensions: working(50),
      resolve: (webhook, _args, { access, settings }) => pauseOf(access, settings.webhooks, webhook),
    }),
    editable: t.boolean({
      description: 'The caller is its author, who alone edits and resumes it and sees its deliveries.',
      guard: 'inherited',
      resolve: (webhook, _args, { access }) => access.passes(authorsWebhook, 'Webhook', webhook),
    }),
  }),
  filters: ['author'],
  orders: ['createdAt'],
  lists: { 'Organization.webhooks': { read: 'webhook:manage' } },
  file: {
    async check({ apiTokenId, authorId }, lookup) {
      const token = apiTokenId ? await lookup.row('ApiToken', apiTokenId) : undefined;
      if (token && token.userId !== authorId) throw new Invalid("A webhook's API token must be its author's.");
    },
  },
});
