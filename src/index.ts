import { signLocalToken } from './identity/local-token.ts';
import { applyModel } from './model/apply.ts';
import { readModel, systemOf } from './model/system.ts';
import { registryOf, requireMatch } from './server/code/registry.ts';
import { type Config, readConfig } from './server/config.ts';
import type { DoorlistConfig } from './server/host/code.ts';
import type {
  ExecuteOptions,
  ExecuteResult,
  FetchOptions,
  NewUser,
  NodeListener,
  Transports,
} from './server/host/types.ts';
import { ensureUser } from './server/host/users.ts';
import { openInstance } from './server/instance.ts';
import { createLog } from './server/log.ts';

export { SettingError } from './server/config.ts';
export { type CodeContext, type DoorlistConfig, defineConfig, type Hooks, type Resolver } from './server/host/code.ts';
export type { ExecuteOptions, ExecuteResult, FetchOptions, NewUser };

/** The settings of `doorlist serve`, by their names in code. One that is left out is read from the environment. */
export type DoorlistSettings = Partial<Omit<Config, 'port' | 'host' | 'maxFileBytes'>>;

export interface DoorlistOptions extends DoorlistSettings, DoorlistConfig {
  /** The text of a model, which is applied as by `doorlist model apply`. It throws if that is bad or would lose data. */
  readonly model?: string;
  /** Read in place of `process.env`. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** Gets each line of the log, in place of standard output. */
  readonly logTo?: { write(line: string): void };
}

export interface TokenOptions {
  /** In seconds. The default is an hour. */
  readonly expiresIn?: number;
  readonly traits?: readonly string[];
}

export interface Doorlist extends Transports {
  /** A listener for `node:http`, and a middleware: with `next`, paths that are not Doorlist's are passed on. */
  readonly handler: NodeListener;
  /** Creates a user at the level USER, unless one has that key. True if they are new. */
  ensureUser(user: NewUser): Promise<boolean>;
  /** A local token, for a user whom your own server has signed in. It gets 401 unless the user exists. */
  token(userKey: string, options?: TokenOptions): Promise<string>;
  /** Finishes the requests in flight, ends the subscriptions and closes the database. */
  close(): Promise<void>;
}

/** Opens and migrates the database, and gives the API to mount in a server of your own. */
export async function createDoorlist({
  env,
  logTo,
  model: text,
  plugins,
  resolvers,
  hooks,
  ...settings
}: DoorlistOptions = {}): Promise<Doorlist> {
  // The port and the host are the surrounding server's business, whatever the environment says of them.
  const config = readConfig({ ...(env ?? process.env), PORT: undefined, HOST: undefined }, settings);
  const model = text === undefined ? undefined : readModel(String(text).replace(/\r\n?/g, '\n'));
  const registry = registryOf({ resolvers, hooks });
  // A model that the code does not fit is not applied, since other instances would then serve it.
  if (model) requireMatch(registry, systemOf({ model, version: null }));
  const instance = await openInstance(config, createLog(config.logLevel, logTo), { plugins });
  const { handler, store, secret, close } = instance;
  try {
    if (model) await applyModel(store, model);
    else requireMatch(registry, await instance.storedSystem());
  } catch (error) {
    await close();
    throw error;
  }
  instance.setCode(registry);
  const token: Doorlist['token'] = (userKey, { expiresIn = 3600, traits } = {}) =>
    signLocalToken(secret, userKey, { expiresIn, traits });
  return {
    handler,
    fetch: handler.fetch,
    serveWebSockets: handler.serveWebSockets,
    execute: handler.execute,
    ensureUser: (user) => ensureUser(store, user),
    token,
    close: async () => void (await close()),
  };
}
