import type { GraphQLSchema } from 'graphql';
import type { ApiSettings } from '../graphql/context.ts';
import { type Authenticator, createAuthenticator } from '../identity/authenticate.ts';
import type { Store } from '../store/store.ts';
import type { Config } from './config.ts';
import { createLog, type Logger } from './log.ts';

export interface ServiceOptions {
  readonly schema: GraphQLSchema;
  readonly store: Store;
  readonly config: Config;
  /** Signs and verifies local tokens. */
  readonly secret: string;
  readonly log?: Logger;
  readonly clock?: () => Date;
  readonly recheckRows?: boolean;
}

/** What the routes of one instance share. */
export interface Services {
  readonly schema: GraphQLSchema;
  readonly store: Store;
  readonly config: Config;
  readonly settings: ApiSettings;
  readonly log: Logger;
  readonly authenticate: Authenticator;
}

export function createServices(options: ServiceOptions): Services {
  const { store, config, secret, log = createLog(config.logLevel), clock = () => new Date() } = options;
  const { banScope, maxTextLength, previousJwtSecret } = config;
  return {
    schema: options.schema,
    store,
    config,
    settings: { banScope, maxTextLength, clock, recheckRows: options.recheckRows ?? false },
    log,
    authenticate: createAuthenticator({ secrets: previousJwtSecret ? [secret, previousJwtSecret] : [secret] }),
  };
}
