import { v7 } from 'uuid';
import type { Access } from '../../access/decisions/access.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { listenersOf } from '../../graphql/writes/listeners.ts';
import { jobsAdded } from '../../queue/jobs.ts';
import { keyIn } from '../../store/key-list.ts';
import type { AnyRow, Db, Row, TableName } from '../../store/rows.ts';
import { BY_KEY, selectRows } from '../../store/select.ts';
import { webhookTypesIn } from '../../store/turns.ts';
import type { ChangedRow, Writer } from '../../store/writer.ts';
import { cached } from '../../support/cached.ts';
import { formatId } from '../../support/ids.ts';
import { type Reference, tablesBehind, type WebhookChange, webhookChanges } from './changes.ts';
import { rightsOf } from './pauses.ts';
import { typesToFollow } from './selection.ts';

interface Running {
  readonly webhook: Row<'Webhook'>;
  readonly access: Access;
}

/** The webhooks' part in one transaction. It exists only where the turn has found a webhook. */
class Queueing {
  /** Lends its catalogue and its time. Its rights are not used. */
  readonly #writerAccess: Access;
  /** For each deleted row, the keys of the webhooks whose authors saw it just before. */
  readonly #sawDeleted = new Map<string, Set<string>>();

  constructor(writerAccess: Access) {
    this.#writerAccess = writerAccess;
  }

  get types(): TableName[] {
    const { catalogue, facts } = this.#writerAccess;
    return typesToFollow(catalogue).filter((type) => webhookTypesIn(facts.db).has(type));
  }

  /** The webhooks that are not paused, each with its author's rights as the transaction has them now. */
  async #running(organizationIds: readonly string[]): Promise<Running[]> {
    if (organizationIds.length === 0) return [];
    const { circumstances } = this.#writerAccess;
    const facts = this.#writerAccess.facts.anew();
    const where = { organizationId: keyIn([...new Set(organizationIds)]), paused: null };
    const webhooks = (await selectRows(facts, 'Webhook', { where, order: BY_KEY })) as Row<'Webhook'>[];
    const rights = await Promise.all(webhooks.map((webhook) => rightsOf(facts, circumstances, webhook)));
    return webhooks.flatMap((webhook, index) => {
      const access = rights[index];
      return typeof access === 'object' ? { webhook, access } : [];
    });
  }

  async beforeDelete(deleted: readonly ChangedRow[]): Promise<void> {
    const { guardedTables } = this.#writerAccess.catalogue;
    const rows = deleted.flatMap(({ table, before }) =>
      guardedTables.includes(table) ? { table, row: before as AnyRow } : [],
    );
    const running = await this.#running(rows.flatMap(({ row }) => (row.organizationId as string | null) ?? []));
    await Promise.all(
      rows.map(async ({ table, row }) => {
        const asked = running.filter(({ webhook }) => webhook.organizationId === row.organizationId);
        const seen = await Promise.all(asked.map(({ access }) => access.sees(table, row)));
        const saw = asked.flatMap(({ webhook }, index) => (seen[index] ? webhook.id : []));
        this.#sawDeleted.set(formatId(table, row.id), new Set(saw));
      }),
    );
  }

  #saw({ webhook }: Running, { table, key }: Reference): boolean {
    return this.#sawDeleted.get(formatId(table, key))?.has(webhook.id) ?? false;
  }

  async #seesOrSaw(running: Running, { table, key }: Reference): Promise<boolean> {
    const { access } = running;
    if (!access.catalogue.guardedTables.includes(table)) return true;
    const row = await access.facts.row(table, key);
    return row ? access.sees(table, row) : this.#saw(running, { table, key });
  }

  /** A field that has only gained or lost hidden rows looks as it did. The queue holds no values, so that is judged now. */
  async #noticeable(running: Running, { fields }: WebhookChange): Promise<string[]> {
    const names = [...fields].map(async ([name, named]) => {
      const seen = named && (await Promise.all(named.map((one) => this.#seesOrSaw(running, one))));
      return seen === null || seen.includes(true) ? [name] : [];
    });
    return (await Promise.all(names)).flat();
  }

  async #queue(writer: Writer, running: Running, change: WebhookChange): Promise<void> {
    const { id: webhookId, type, on } = running.webhook;
    const { organizationId, action, key } = change;
    if (organizationId !== running.webhook.organizationId || !on.includes(action)) return;
    if (action === 'DELETED' && !this.#saw(running, { table: type as TableName, key })) return;
    const changed = await this.#noticeable(running, change);
    if (action === 'UPDATED' && changed.length === 0) return;
    writer.createAtEnd('WebhookDelivery', {
      ...{ id: v7(), organizationId, webhookId, type, action, rowKey: key, changed, createdAt: writer.now },
      ...{ status: 'QUEUED', sendAt: writer.now, attempts: 0 },
      ...{ tries: 0, triedAt: null, problem: null, responseStatus: null },
    });
    writer.publish(jobsAdded('WebhookDelivery'));
  }

  async atEnd(writer: Writer, changed: readonly ChangedRow[]): Promise<void> {
    const byType = new Map(this.types.map((type) => [type as string, webhookChanges(writer.tables, changed, type)]));
    const running = await this.#running([...byType.values()].flat().map(({ organizationId }) => organizationId));
    await Promise.all(
      running.flatMap((one) => (byType.get(one.webhook.type) ?? []).map((change) => this.#queue(writer, one, change))),
    );
  }
}

/** Adds a delivery for each change that a webhook follows, in the transaction that makes the change. */
export function queueDeliveries(builder: Builder): void {
  const queueings = new WeakMap<Db, Queueing>();
  const listeners = listenersOf(builder);

  listeners.atStart((journal, access) => {
    if (webhookTypesIn(journal.transaction).size === 0) return;
    const queueing = cached(queueings, journal.transaction, () => new Queueing(access));
    journal.follower = {
      tables: new Set(queueing.types.flatMap((type) => tablesBehind(journal.tables, type))),
      beforeDelete: (rows) => queueing.beforeDelete(rows),
    };
  });
  listeners.atEnd([], (writer, changed) => queueings.get(writer.db)?.atEnd(writer, changed));
}
