import { type DocumentNode, parse } from 'graphql';
import type { Body } from '../result.ts';
import { ACCEPT, post, readBody } from '../transport.ts';
import { Ledger } from './ledger.ts';
import { follow, type PresetOptions, type Sink } from './network.ts';
import { PERSON_TYPES, personalValues } from './people.ts';
import { type ReaderNode, readerSelections, selectingIds } from './relay-selections.ts';
import { selectionsOf, type Variables } from './selections.ts';

// What is used of Relay, which the application brings along.

interface Operation {
  readonly name: string;
  readonly text: string;
}
interface Snapshot {
  readonly data: unknown;
  readonly selector: { readonly dataID: string; readonly node: ReaderNode; readonly variables: Variables };
}
interface Records {
  get(
    dataId: string,
  ): { getValue(field: string): unknown; setValue(value: unknown, field: string): void } | null | undefined;
}
interface Environment {
  lookup(selector: unknown): Snapshot;
  subscribe(snapshot: Snapshot, callback: (snapshot: Snapshot) => void): unknown;
  commitUpdate(update: (records: Records) => void): void;
}

export interface RelayParts<Environment, Config> {
  readonly Environment: new (config: Config) => Environment;
  readonly Network: { create(fetch: never, subscribe: never): unknown };
  readonly Observable: { create(source: never): unknown };
}

/** Relay takes an id to be one object. A view of another type's object, such as `Viewer`, gets a record of its own. */
function getDataID({ id }: { readonly id?: unknown }, type: string): string | undefined {
  if (typeof id !== 'string') return undefined;
  return id.startsWith(`${type}:`) ? id : `client:${type}:${id}`;
}

/** The reverse, with nothing for a root. Each message of a subscription has one of its own, and `live` leads to another. */
function objectIdOf(dataId: string): string {
  return /^client:(root|local:\d+)(:live)?$/.test(dataId) ? '' : dataId.replace(/^client:\w+:/, '');
}

/** An `Environment`. `environment` in the options is added to its configuration, such as a `store`. */
export function relayPreset<RelayEnvironment, Config>(
  { Environment, Network, Observable }: RelayParts<RelayEnvironment, Config>,
  options: PresetOptions & { readonly environment?: Partial<NoInfer<Config>> },
): RelayEnvironment {
  const ledger = new Ledger();
  const documents = new WeakMap<Operation, DocumentNode>();

  function received(operation: Operation, variables: Variables, body: Body): Body {
    const document = documents.get(operation) ?? parse(operation.text);
    documents.set(operation, document);
    const selections = selectionsOf(document, variables);
    ledger.record(selections, body);
    const values = personalValues(selections, body.data).filter(({ id, field }) => !ledger.withholds(id, field));
    if (values.length === 0) return body;
    environment.commitUpdate((records) => {
      for (const { id, field, value } of values) {
        for (const type of PERSON_TYPES) {
          const record = records.get(getDataID({ id }, type) as string);
          if (record?.getValue(field) !== undefined) record.setValue(value, field);
        }
      }
    });
    return body;
  }

  async function request(operation: Operation, variables: Variables): Promise<Body> {
    const body = JSON.stringify({ query: operation.text, variables });
    const response = await post({ retries: 0, ...options }, body, ACCEPT, undefined);
    return received(operation, variables, await readBody(response, undefined));
  }

  const subscribe = (operation: Operation, variables: Variables): unknown =>
    Observable.create(((sink: Sink) =>
      follow(
        options,
        { query: operation.text, variables },
        {
          ...sink,
          next: (body) => sink.next(received(operation, variables, body)),
        },
      )) as never);

  const network = Network.create(request as never, subscribe as never);
  const environment = new Environment({ ...options.environment, network, getDataID } as Config) as Environment;
  const { lookup, subscribe: watch } = environment;
  const recall = (snapshot: Snapshot): Snapshot => {
    const { dataID, node, variables } = snapshot.selector;
    const withIds = (): unknown => lookup.call(environment, { ...snapshot.selector, node: selectingIds(node) }).data;
    ledger.recall(() => readerSelections(node, variables), snapshot.data, objectIdOf(dataID), withIds);
    return snapshot;
  };
  environment.lookup = (selector) => recall(lookup.call(environment, selector));
  environment.subscribe = (snapshot, callback) => watch.call(environment, snapshot, (next) => callback(recall(next)));
  return environment as RelayEnvironment;
}
