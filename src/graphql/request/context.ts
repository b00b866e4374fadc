import { RequestCache } from '@pothos/plugin-scope-auth';
import type { DocumentNode, GraphQLSchema } from 'graphql';
import { Access, type Principal } from '../../access/decisions/access.ts';
import { Facts } from '../../access/decisions/facts.ts';
import type { Catalogue } from '../../access/rules/catalogue.ts';
import type { BanScope } from '../../access/rules/rule.ts';
import type { Permission } from '../../access/vocabulary/permission.ts';
import type { Credential } from '../../identity/credential.ts';
import type { Mailer } from '../../mail/mailer.ts';
import type { Seal } from '../../mail/seal.ts';
import type { Language } from '../../messages/say.ts';
import type { AuditRecord } from '../../store/audit.ts';
import type { Budget } from '../../store/budget.ts';
import type { Reads } from '../../store/reads.ts';
import type { Db, TableName, Transaction } from '../../store/rows.ts';
import type { Store } from '../../store/store.ts';
import type { Tables } from '../../store/tables.ts';
import type { Turn, TurnSettings } from '../../store/turns.ts';
import type { Journal, Writer } from '../../store/writer.ts';
import type { FileGrant } from './file-grant.ts';

/** What the API needs of the instance that sends webhooks. */
export interface WebhookSettings {
  readonly seal: Seal;
  /** False for an address that is sure to be refused when a connection is made. */
  mayBeReached(url: URL): boolean;
  /** The schema of the stored model. */
  schema(): GraphQLSchema;
  /** Throws if the document is past the limits of a query. */
  checkLimits(document: DocumentNode): void;
  /** Starts the worker, which does not run while there is no webhook. */
  start(): void;
}

export interface ApiSettings {
  readonly webhooks: WebhookSettings;
  readonly banScope: BanScope;
  /** In UTF-16 code units, for any one string in an argument. */
  readonly maxTextLength: number;
  readonly turns: TurnSettings;
  /** Judges rows again with the predicate after the SQL filter has admitted them. Tests turn it on. */
  readonly recheckRows: boolean;
  readonly clock: () => Date;
  readonly fileUrl: (grant: FileGrant) => string;
}

/** An entry of the response's `extensions.denied`. `permission` is null where signing in is what is missing. */
export interface Denial {
  readonly path: readonly (string | number)[];
  readonly permission: Permission | null;
}

/** One call of a mutation that has written. */
export interface Step {
  readonly journal: Journal;
  readonly writer: Writer;
}

/** A transaction that one caller has to themselves. */
export interface OpenTransaction {
  readonly db: Transaction;
  readonly turn: Turn;
  /** The organization whose turn it holds. */
  readonly turnOf: string | null;
  /** The organization in which a further step may write. */
  readonly organizationId: string | null;
  /** In the order of writing. */
  readonly steps: Step[];
  /** Audited when the transaction has ended. */
  readonly refusals: AuditRecord[];
}

/** One call of a `@resolved` field's resolver. */
export interface CodeCall {
  readonly type: string;
  readonly field: string;
  /** What the caller may read of the row. A field of Query or Mutation has none. */
  readonly parent?: object | undefined;
  readonly args: object;
  /** That of the permission's target, or else of the row. */
  readonly organizationId: string | null;
  /** Gets the keys of the people whom the code's operations show to the caller. */
  readonly people: Set<string>;
  /** Holds the resolver's value to the field's type. */
  shape(value: unknown): unknown;
}

/** Where an operation stands that code executes. */
export interface Nesting {
  readonly depth: number;
  /** Shared by all that one call of code sets off. It has the error once that has gone too deep. */
  readonly root: { runaway?: Error };
}

/** The operator's resolvers and hooks. */
export interface OwnCode {
  hasResolver(type: string, field: string): boolean;
  resolve(context: Context, call: CodeCall): Promise<unknown>;
  /** The tables whose changed rows a hook needs. */
  hookedTables(tables: Tables): readonly TableName[];
  hasOnWrite(tables: Tables, table: TableName): boolean;
  runOnWrite(context: Context, journal: Journal): Promise<void>;
  queueAfterWrite(context: Context, steps: readonly Step[]): Promise<void> | undefined;
}

export interface Context {
  readonly store: Store;
  readonly catalogue: Catalogue;
  readonly settings: ApiSettings;
  /** The sender's own, also while they view as somebody else. */
  readonly language: Language;
  /** Null for an anonymous request. */
  readonly principal: Principal | null;
  /** The token's kind and expiry, and whether it has been withdrawn. Absent where there is no token. */
  readonly credential?: Credential;
  /** Absent where no server has admitted the request. */
  readonly mailer?: () => Mailer;
  /** Replaced after every mutation, and with it everything that the request has cached. */
  access: Access;
  readonly denied: Denial[];
  readonly budget?: Budget | undefined;
  /** Set inside a transaction. Every read then goes through it, and a mutation joins it. */
  transaction?: OpenTransaction | undefined;
  readonly code?: OwnCode | undefined;
  /** These three are set in an operation that code executes. */
  readonly nesting?: Nesting;
  readonly trustedIn?: readonly string[] | undefined;
  readonly shownPeople?: Set<string> | undefined;
  /** In a live query: the record of what this run reads. An operation that a resolver executes adds to the same. */
  readonly reads?: Reads | undefined;
  /** One of its mutations has committed. */
  hasWritten?: boolean;
  /** Switches a subscription to the stored model, after its caller's rights have been reloaded. */
  followModel?: () => Promise<void>;
  /** Called when a subscription has ended with an error, which a subscriber who has stopped reading will never fetch. */
  onStreamFailure?: () => void;
}

type Sender = Pick<
  Context,
  | 'store'
  | 'catalogue'
  | 'settings'
  | 'language'
  | 'principal'
  | 'credential'
  | 'budget'
  | 'mailer'
  | 'reads'
  | 'transaction'
  | 'code'
  | 'trustedIn'
>;

/** The sender's rights as they stand now, read through `facts`. */
export function loadAccess({ settings, principal, budget, trustedIn, reads }: Sender, facts: Facts): Promise<Access> {
  const now = reads?.now ?? settings.clock();
  const loading = Access.load(facts, { now, banScope: settings.banScope, budget }, principal);
  return trustedIn ? loading.then((access) => access.trusting(new Set(trustedIn))) : loading;
}

/** Pass the `facts` that authentication used, and the caller is not loaded a second time. */
export async function createContext(sender: Sender, facts: Facts = ownFacts(sender)): Promise<Context> {
  return { ...sender, access: await loadAccess(sender, facts), denied: [] };
}

export function ownFacts({ store, catalogue, budget, transaction, reads }: Sender): Facts {
  return Object.assign(new Facts(transaction?.db ?? reads?.db ?? store.db, catalogue), { budget });
}

export async function refreshAccess(context: Context, facts: Facts = ownFacts(context)): Promise<void> {
  context.access = await loadAccess(context, facts);
  forgetScopes(context);
}

/** scope-auth keeps its answers in a WeakMap, which holds a request's rows until a full garbage collection. */
export function forgetScopes(context: Context): void {
  RequestCache.clearForContext(context);
}

export function mailerOf({ mailer }: Pick<Context, 'mailer'>): Mailer {
  if (!mailer) throw new Error('Links and mail need a request that a server has admitted');
  return mailer();
}

/** The database as this request reads it. What it returns is unfiltered. */
export function dbOf(context: Context): Db {
  return context.access.facts.db;
}
