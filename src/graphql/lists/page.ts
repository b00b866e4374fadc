import type { ArgBuilder, ArgumentRef, ObjectRef, OutputType } from '@pothos/core';
import DataLoader from 'dataloader';
import { say } from '../../messages/say.ts';
import type { Aggregation, Group } from '../../store/aggregates.ts';
import type { Position, Span } from '../../store/select.ts';
import { cached, once } from '../../support/cached.ts';
import { badInput, DoorlistError } from '../../support/errors.ts';
import type { Builder, Types } from '../schema/builder.ts';
import { badCursor } from './cursor.ts';

export const DEFAULT_PAGE_SIZE = 20;
export const LARGEST_PAGE_SIZE = 100;

export interface PageArguments {
  readonly first?: number | null;
  readonly after?: string | null;
  readonly last?: number | null;
  readonly before?: string | null;
}

/** A connection's arguments, checked. */
export interface Paging<Place> {
  readonly size: number;
  readonly span: Span<Place>;
  /** Nothing will ask whether there is another page. */
  readonly withoutPageInfo?: boolean;
}

export interface PageSource<Item, Place = Position> {
  /** Up to `limit` items of the span, in the order in which it is read. */
  fetch(limit: number, span: Span<Place>): Promise<Item[]>;
  count(): Promise<number>;
  /** Only for a list that has totals and groups. */
  aggregate?(aggregation: Aggregation): Promise<Group[]>;
  cursorOf(item: Item): string;
}

export function pageSize({ first, last }: PageArguments): number {
  if (first != null && last != null) throw badInput('last', say('firstOrLast'));
  const size = first ?? last ?? DEFAULT_PAGE_SIZE;
  if (size >= 0 && size <= LARGEST_PAGE_SIZE) return size;
  throw badInput(first == null ? 'last' : 'first', say('expectedPageSize', LARGEST_PAGE_SIZE));
}

/** `placeOf` reads a cursor, or throws `badCursor`. With `before` alone, the page is the one that ends there. */
export function pagingOf<Place>(args: PageArguments, placeOf: (cursor: string) => Place): Paging<Place> {
  const read = (argument: 'after' | 'before'): Place | undefined => {
    const cursor = args[argument];
    try {
      return cursor == null ? undefined : placeOf(cursor);
    } catch (error) {
      throw error instanceof DoorlistError ? badCursor(argument) : error;
    }
  };
  const backward = args.last != null || (args.first == null && args.after == null && args.before != null);
  return { size: pageSize(args), span: { after: read('after'), before: read('before'), backward } };
}

/** The value of a connection. Rows are fetched and counted only if a query asks for them. */
export class Page<Item, Place = Position> {
  readonly #source: PageSource<Item, Place>;
  readonly #size: number;
  /** One more than the page holds tells whether there is another. */
  readonly #limit: number;
  readonly #span: Span<Place>;
  #fetched: Promise<Item[]> | undefined;

  constructor({ size, span, withoutPageInfo }: Paging<Place>, source: PageSource<Item, Place>) {
    this.#source = source;
    this.#size = size;
    this.#limit = withoutPageInfo ? size : size + 1;
    this.#span = span;
  }

  #items(): Promise<Item[]> {
    this.#fetched ??= this.#source.fetch(this.#limit, this.#span);
    return this.#fetched;
  }

  #cursorOf(item: Item | undefined): string | null {
    return item === undefined ? null : this.#source.cursorOf(item);
  }

  /** Tells whether any item lies before the cursor, by comparing the first items of the list and of the page. */
  async #hasSkipped(): Promise<boolean> {
    const { after, before, backward } = this.#span;
    if ((backward ? before : after) === undefined) return false;
    const unbounded = backward ? { before, backward } : { after };
    const [[ofList], [ofRest]] = await Promise.all([
      this.#source.fetch(1, { backward }),
      after === undefined || before === undefined ? this.#items() : this.#source.fetch(1, unbounded),
    ]);
    return this.#cursorOf(ofList) !== this.#cursorOf(ofRest);
  }

  get nodes(): Promise<Item[]> {
    return this.#items().then((items) => {
      const nodes = items.slice(0, this.#size);
      return this.#span.backward ? nodes.reverse() : nodes;
    });
  }

  get edges(): Promise<{ node: Item; cursor: string }[]> {
    return this.nodes.then((nodes) => nodes.map((node) => ({ node, cursor: this.#source.cursorOf(node) })));
  }

  get pageInfo(): Promise<object> {
    const { backward } = this.#span;
    const hasSkipped = once(() => this.#hasSkipped());
    return Promise.all([this.#items(), this.nodes]).then(([items, nodes]) => ({
      get hasNextPage() {
        return backward ? hasSkipped() : items.length > nodes.length;
      },
      get hasPreviousPage() {
        return backward ? items.length > nodes.length : hasSkipped();
      },
      startCursor: this.#cursorOf(nodes[0]),
      endCursor: this.#cursorOf(nodes.at(-1)),
    }));
  }

  get totalCount(): Promise<number> {
    return this.#source.count();
  }

  aggregate(aggregation: Aggregation): Promise<Group[]> {
    if (!this.#source.aggregate) throw new Error('This list has no totals');
    return this.#source.aggregate(aggregation);
  }
}

/**
 * The same pages for any number of parents. `fetch` and `count` answer for all that ask at once, in their order, so
 * a level of a query takes one statement.
 */
export function pagesOfParents<Parent extends { readonly id: string }, Item, Place>(
  paging: Paging<Place>,
  source: {
    fetch(parents: readonly Parent[], limit: number, span: Span<Place>): Promise<Item[][]>;
    count(parents: readonly Parent[]): Promise<number[]>;
    aggregate?(parents: readonly Parent[], aggregation: Aggregation): Promise<Group[][]>;
    cursorOf(item: Item): string;
  },
): (parent: Parent) => Page<Item, Place> {
  const byId = { cacheKeyFn: (parent: Parent) => parent.id };
  const counts = new DataLoader(source.count, byId);
  const loaders = new Map<unknown, DataLoader<Parent, Item[], string>>();
  // Besides its own span, a page may look at one end of the list and at what follows its cursor.
  const loaderOf = (limit: number, span: Span<Place>): DataLoader<Parent, Item[], string> =>
    cached(
      loaders,
      span === paging.span ? span : JSON.stringify(span),
      () => new DataLoader((parents) => source.fetch(parents, limit, span), byId),
    );
  const { aggregate } = source;
  const aggregators = new Map<string, DataLoader<Parent, Group[], string>>();
  return (parent) =>
    new Page(paging, {
      fetch: (limit, span) => loaderOf(limit, span).load(parent),
      count: () => counts.load(parent),
      aggregate:
        aggregate &&
        ((aggregation) => {
          // Within a list, one column always has the same mask.
          const asked = JSON.stringify(aggregation, ['by', 'aggregates', 'column']);
          const start = () => new DataLoader((parents: readonly Parent[]) => aggregate(parents, aggregation), byId);
          return cached(aggregators, asked, start).load(parent);
        }),
      cursorOf: source.cursorOf,
    });
}

export type Arguments = ArgBuilder<Types>;

export function pageArguments(
  arg: Arguments,
): Record<'first' | 'last', ArgumentRef<Types, number | null | undefined>> &
  Record<'after' | 'before', ArgumentRef<Types, string | null | undefined>> {
  return {
    first: arg.int({ description: `From 0 to ${LARGEST_PAGE_SIZE}. The default is ${DEFAULT_PAGE_SIZE}.` }),
    after: arg.string({ description: 'The `endCursor` of the page before.' }),
    last: arg.int({ description: 'In place of `first`, to page backward.' }),
    before: arg.string({ description: 'The `startCursor` of the page after.' }),
  };
}

/** `<name>Connection`. Make one for each node type. */
export function connectionType<Item>(
  builder: Builder,
  name: string,
  type: OutputType<Types>,
): ObjectRef<Types, Page<Item, unknown>> {
  const pageOf = (parent: unknown): Page<Item> => parent as Page<Item>;
  return builder.connectionObject({
    type,
    name: `${name}Connection`,
    fields: (t) => ({
      nodes: t.field({ type: [type], guard: 'inherited', resolve: (page) => pageOf(page).nodes as never }),
      totalCount: t.int({
        guard: 'inherited',
        description: 'How many the caller sees, on all pages.',
        resolve: (page) => pageOf(page).totalCount,
      }),
    }),
  }) as never;
}
