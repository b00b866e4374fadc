import type { IncomingMessage, ServerResponse } from 'node:http';
import { signLocalToken } from './identity/local-token.ts';
import { type Config, readConfig } from './server/config.ts';
import { openInstance } from './server/instance.ts';
import { createLog } from './server/log.ts';

export { SettingError } from './server/config.ts';

/** The settings of `doorlist serve`, by their names in code. One that is left out is read from the environment. */
export type DoorlistSettings = Partial<Omit<Config, 'port' | 'host' | 'maxFileBytes'>>;

export interface DoorlistOptions extends DoorlistSettings {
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

export interface Doorlist {
  /** A listener for `node:http`, and a middleware: with `next`, paths that are not Doorlist's are passed on. */
  readonly handler: (request: IncomingMessage, response: ServerResponse, next?: () => void) => void;
  /** A local token, for a user whom your own server has signed in. */
  token(userKey: string, options?: TokenOptions): Promise<string>;
  /** Finishes the requests in flight, ends the subscriptions and closes the database. */
  close(): Promise<void>;
}

/** Opens and migrates the database, and gives the API to mount in a server of your own. */
export async function createDoorlist({ env, logTo, ...settings }: DoorlistOptions = {}): Promise<Doorlist> {
  // The port and the host are the surrounding server's business, whatever the environment says of them.
  const config = readConfig({ ...(env ?? process.env), PORT: undefined, HOST: undefined }, settings);
  const { handler, secret, close } = await openInstance(config, createLog(config.logLevel, logTo));
  return {
    handler,
    token: (userKey, { expiresIn = 3600, traits } = {}) => signLocalToken(secret, userKey, { expiresIn, traits }),
    close: async () => void (await close()),
  };
}
