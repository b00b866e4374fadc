import type { Access } from '../../access/decisions/access.ts';
import type { Guard } from '../../access/rules/rule.ts';
import { organizationIdOf } from '../../access/vocabulary/scopes.ts';
import { say } from '../../messages/say.ts';
import type { AnyRow, TableName } from '../../store/rows.ts';
import { DoorlistError, unauthenticated } from '../../support/errors.ts';
import { formatId, parseKey } from '../../support/ids.ts';
import { authorize } from '../guards/authorize.ts';
import { SELF_GUARDING } from '../guards/declaration.ts';
import { assertFits } from '../guards/scopes.ts';
import { typeOf } from '../lists/listing.ts';
import { findVisible } from '../request/admitted.ts';
import type { Context } from '../request/context.ts';
import { type Builder, catalogueOf, perSchema } from '../schema/builder.ts';
import type { Change } from '../writes/change.ts';
import { eventNotice, hubOf, type Stream } from './stream.ts';

export interface SubscriptionOptions<M extends TableName> {
  readonly description: string;
  /** Judged on the target at the start, before every event, and whenever rights change. */
  readonly guard: Guard<NoInfer<M>>;
  /** Adds the `ID!` argument `arg`, which names the target. */
  readonly target: { readonly type: M; readonly arg: string };
  /** Each event is a row of this table. A subscriber who does not see the row gets nothing. */
  readonly returns: TableName;
  /** Each event is the id of a row that is gone. The guard alone decides, so it must be the rule of those rows. */
  readonly deleted?: boolean;
  /** Each user has a channel of their own on the target. */
  readonly personal?: boolean;
}

/** Subscribers on every instance get the event when the change commits. */
export type Publisher = (change: Change, event: SubscriptionEvent) => void;

export interface SubscriptionEvent {
  /** The key of the target, and that of the row. */
  readonly target: string;
  readonly key: string;
  /** For a `personal` subscription. */
  readonly userId?: string;
}

const subscriptionRoot = perSchema((builder) => builder.subscriptionType({ guard: 'public' }));

// A line break is a safe separator, because keys have no control characters.
function channelOf(name: string, target: string, userId = ''): string {
  return [name, target, userId].join('\n');
}

/** The server runs the selection of `live` as a query, so the field itself is reached only by a malformed operation. */
export function liveSchema(builder: Builder): void {
  subscriptionRoot(builder);
  builder.subscriptionField('live', (t) =>
    t.field({
      description: 'Sends the answer to a query at once, and the whole answer again whenever it would differ.',
      guard: 'public',
      type: 'Query',
      extensions: { ...SELF_GUARDING, doorlistLive: true },
      subscribe() {
        throw new DoorlistError('BAD_USER_INPUT', say('liveStandsAlone'));
      },
      resolve: () => ({}),
    } as never),
  );
}

/** The only way to add a subscription to events: see `Stream` for what happens while it is open. */
export function subscription<M extends TableName>(
  builder: Builder,
  name: string,
  options: SubscriptionOptions<M>,
): Publisher {
  const { description, returns, deleted, personal } = options;
  const guard = options.guard as Guard;
  const { type, arg } = options.target;

  const subscribe = async (_root: unknown, args: Record<string, string>, context: Context): Promise<Stream> => {
    if (context.principal === null) throw unauthenticated();
    const key = parseKey(args[arg] as string, type, arg);
    const authorizeOnTarget = async (access: Access): Promise<AnyRow> =>
      authorize(access, guard, { type, row: await access.facts.row(type as TableName, key) });
    const row = await authorizeOnTarget(context.access);
    return hubOf(context.store).open(context, {
      channel: channelOf(name, key, personal ? context.access.caller.record.id : undefined),
      organizationId: organizationIdOf(type, row),
      authorize: authorizeOnTarget,
      read: async (access, rowKey) => (deleted ? formatId(returns, rowKey) : findVisible(access, returns, rowKey)),
    });
  };

  subscriptionRoot(builder);
  builder.subscriptionField(name, (t) => {
    assertFits(catalogueOf(builder), guard, type);
    return t.field({
      description,
      guard,
      type: deleted ? 'ID' : typeOf(builder, returns),
      args: { [arg]: t.arg.id({ required: true, description: `The id of the ${type}.` }) },
      extensions: SELF_GUARDING,
      subscribe,
      resolve: (event: unknown) => event,
    } as never);
  });

  return (change, { target, key, userId }) => change.publish(eventNotice(channelOf(name, target, userId), key));
}
