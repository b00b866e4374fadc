import { constants } from 'node:buffer';
import { z } from 'zod';
import { SHORTEST_SECRET } from '../identity/secret.ts';
import { isMailable } from '../support/email.ts';
import { isAddressRange } from './client-address.ts';

/** A setting that cannot be used. The message starts with its name. */
export class SettingError extends Error {
  override readonly name = 'SettingError';
}

export const DEFAULT_RATE_LIMIT = 60;

// Each reader takes the text of a variable, or the value that a program passes.
function whole(least: number, most = 2 ** 31 - 1): z.ZodType<number> {
  const error = `must be a whole number from ${least} to ${most}`;
  const fromText = (value: unknown): unknown => (typeof value === 'string' && /^\d+$/.test(value) ? +value : value);
  return z.preprocess(fromText, z.int({ error }).min(least, { error }).max(most, { error }));
}

function oneOf<const Value extends string>(...values: Value[]): z.ZodType<Value> {
  const fold = (value: unknown): unknown => (typeof value === 'string' ? value.toLowerCase() : value);
  return z.preprocess(fold, z.enum(values, { error: `must be one of ${values.join(', ')}` }));
}

function listOf(item: z.ZodType<string>): z.ZodType<string[]> {
  const split = (value: unknown): unknown =>
    typeof value === 'string' ? value.split(',').flatMap((part) => part.trim() || []) : value;
  return z.preprocess(split, z.array(item));
}

function text(error: string, fits: (value: string) => boolean): z.ZodType<string> {
  return z.string({ error }).refine(fits, { error });
}

function urlOf(value: string): URL | undefined {
  return URL.canParse(value) ? new URL(value) : undefined;
}

function isIssuer(value: string): boolean {
  const url = urlOf(value);
  const onLoopback = ['localhost', '127.0.0.1', '[::1]'].includes(url?.hostname ?? '');
  return !/[?#]/.test(value) && (url?.protocol === 'https:' || (url?.protocol === 'http:' && onLoopback));
}

function isBucketUrl(value: string): boolean {
  const url = urlOf(value);
  const isKey = (key: string): boolean => /^([^%]|%[0-7][\da-f])+$/i.test(key);
  if (!url || !/^https?:$/.test(url.protocol) || url.hash !== '') return false;
  return isKey(url.username) && isKey(url.password) && /^(\?region=[\w-]+)?$/.test(url.search);
}

const anyText = text('must not be empty', (value) => value !== '');
const secret = text(`must be at least ${SHORTEST_SECRET} bytes`, (it) => Buffer.byteLength(it) >= SHORTEST_SECRET);
const bearer = text('must be at least 32 visible ASCII characters', (value) => /^[!-~]{32,}$/.test(value));
const postgresUrl = text('must start with postgresql://', (value) => /^postgres(ql)?:\/\//.test(value));
const redisUrl = text('must be a redis:// or rediss:// URL', (value) =>
  /^rediss?:$/.test(urlOf(value)?.protocol ?? ''),
);
const origin = text('must list origins such as https://app.example.org', (value) => urlOf(value)?.origin === value);
const cookieName = text('must be the name of a cookie', (value) => /^[\w.-]+$/.test(value));
const addressRange = text('must list addresses or ranges such as 10.0.0.0/8', isAddressRange);
const basePath = text('must be a path such as /club', (value) => /^(\/(?!\.+(\/|$))[\w.~-]+)*\/?$/.test(value));
const webUrl = text('must be an http:// or https:// URL', (value) => /^https?:$/.test(urlOf(value)?.protocol ?? ''));
const publicUrl = webUrl.refine((value) => !/[?#]/.test(value), { error: 'must have no query and no fragment' });
const sender = text('must be an address, or a name and one in <>', (value) =>
  isMailable(/<(.*)>$/.exec(value)?.[1] ?? value),
);
const bucketUrl = text(
  'must be such as https://KEY:SECRET@host/bucket?region=eu-west-1, with the keys percent-encoded',
  isBucketUrl,
);
const onOrOff = oneOf('on', 'off').default('off');
const issuer = text('must be an https:// URL (http:// on loopback only)', isIssuer);

/**
 * Every setting: its environment variable, and how to read it. docs/operators/settings.md is made from the comments
 * here. Those with no comment are limits, which docs/reference/limits.md explains.
 */
export const SETTINGS = {
  /** The port to listen on. 0 picks a free one, which the log names. */
  port: ['PORT', whole(0, 65_535).default(4000)],
  /** The address to listen on. In a container, use `0.0.0.0`. */
  host: ['HOST', anyText.default('127.0.0.1')],
  /**
   * Serves every path below this one, such as `/club` for `/club/graphql`. Leave it unset behind a proxy that strips
   * the prefix.
   */
  basePath: ['DOORLIST_BASE_PATH', basePath.transform((path) => path.replace(/\/$/, '')).default('')],
  /** A `postgresql://` URL. Without it, the embedded database is used. See docs/operators/postgresql.md. */
  databaseUrl: ['DATABASE_URL', postgresUrl.optional()],
  /** Connections to PostgreSQL, for each instance. */
  databasePool: ['DOORLIST_DATABASE_POOL', whole(1, 1000).default(10)],
  /** The directory of the embedded database and its generated secret. */
  dataDir: ['DOORLIST_DATA_DIR', anyText.default('.doorlist')],
  /** With `platform`, a BANNED membership of any organization bans in all. */
  banScope: ['DOORLIST_BAN_SCOPE', oneOf('organization', 'platform').default('organization')],

  /** Signs local tokens. At least 32 bytes. Generated if it is unset. See docs/reference/tokens.md#local-tokens. */
  jwtSecret: ['DOORLIST_JWT_SECRET', secret.optional()],
  /** A second secret that is accepted while the first is being replaced. */
  previousJwtSecret: ['DOORLIST_JWT_PREVIOUS_SECRET', secret.optional()],
  /** An OpenID Connect provider. See docs/reference/tokens.md#openid-connect. */
  oidcIssuer: ['DOORLIST_OIDC_ISSUER', issuer.optional()],
  /** The `aud` that its tokens must have. Without it, the client id. */
  oidcAudience: ['DOORLIST_OIDC_AUDIENCE', anyText.optional()],
  /** The client that pages sign in with. */
  oidcClientId: ['DOORLIST_OIDC_CLIENT_ID', anyText.optional()],
  /** That client's secret, if the provider wants one. Pages never see it. */
  oidcClientSecret: ['DOORLIST_OIDC_CLIENT_SECRET', anyText.optional()],
  /**
   * What pages send as `resource` and `audience`; with `none`, neither. By default it is the audience, unless that is
   * the client id.
   */
  oidcResource: ['DOORLIST_OIDC_RESOURCE', anyText.optional()],
  /** What pages ask the provider for. */
  oidcScope: ['DOORLIST_OIDC_SCOPE', anyText.default('openid profile email')],
  /** The claim that holds traits. Without it, there are none. */
  oidcTraitsClaim: ['DOORLIST_OIDC_TRAITS_CLAIM', anyText.optional()],
  /**
   * With `on`, a new subject becomes the user who has their address. See
   * docs/reference/people.md#matching-a-providers-users-by-address.
   */
  oidcMatchEmail: ['DOORLIST_OIDC_MATCH_EMAIL', onOrOff],
  /** The cookie in which the page gate looks for a token. */
  gateCookie: ['DOORLIST_GATE_COOKIE', cookieName.default('doorlist_token')],

  /** Where people reach Doorlist, such as `https://club.example.org`. Links are built from it. */
  publicUrl: ['DOORLIST_PUBLIC_URL', publicUrl.optional()],
  /** Your site's own page for invitations. Links go there, with `code` in the query. */
  invitationUrl: ['DOORLIST_INVITATION_URL', webUrl.optional()],
  /** Your site's own page for signing in by mail. */
  signInUrl: ['DOORLIST_SIGN_IN_URL', webUrl.optional()],
  /** The mail server: `smtp://…` or `smtps://…`. See docs/operators/mail.md. */
  smtpUrl: ['SMTP_URL', anyText.optional()],
  /**
   * The sender, such as `Choir <post@example.org>`. It turns mail on, and needs `SMTP_URL` and `DOORLIST_PUBLIC_URL`.
   */
  mailFrom: ['DOORLIST_MAIL_FROM', sender.optional()],
  /** With `on`, people sign in by a mailed link. See docs/reference/people.md#signing-in-by-mail. */
  mailSignIn: ['DOORLIST_MAIL_SIGN_IN', onOrOff],
  /** Invitation mails a day, for each organization. The rest wait. 0 is no limit. */
  invitationMailLimit: ['DOORLIST_INVITATION_MAIL_LIMIT', whole(0).default(500)],
  /** Calls of `requestSignIn` an hour, for each network address. The rest mail nothing. 0 is no limit. */
  signInLimit: ['DOORLIST_SIGN_IN_LIMIT', whole(0).default(60)],
  /**
   * Addresses and ranges that webhooks may reach besides public ones, with `http` too. See docs/reference/webhooks.md.
   */
  webhookAllow: ['DOORLIST_WEBHOOK_ALLOW', listOf(addressRange).default([])],

  /** An S3-compatible bucket for uploaded files. Without it, the database. See docs/reference/files.md#stores. */
  filesUrl: ['DOORLIST_FILES_URL', bucketUrl.optional()],
  maxUploadBytes: ['DOORLIST_MAX_UPLOAD_BYTES', whole(1, 2 ** 30).default(26_214_400)],
  maxPendingUploadBytes: ['DOORLIST_MAX_PENDING_UPLOAD_BYTES', whole(1, 2 ** 40).default(104_857_600)],
  downloadLimit: ['DOORLIST_DOWNLOAD_LIMIT', whole(0).default(1200)],

  rateLimit: ['DOORLIST_RATE_LIMIT', whole(0).default(DEFAULT_RATE_LIMIT)],
  anonymousLimit: ['DOORLIST_ANONYMOUS_LIMIT', whole(0).optional()],
  checkInLimit: ['DOORLIST_CHECK_IN_LIMIT', whole(0).default(300)],
  gateLimit: ['DOORLIST_GATE_LIMIT', whole(0).default(600)],
  writeLimit: ['DOORLIST_WRITE_LIMIT', whole(0).default(30)],
  /** Shares rate limits between instances. */
  redisUrl: ['REDIS_URL', redisUrl.optional()],
  /** Addresses and ranges, with commas between, whose `X-Forwarded-For` is believed. */
  trustedProxies: ['DOORLIST_TRUSTED_PROXIES', listOf(addressRange).default([])],
  /** Origins, with commas between, whose pages may call the API. */
  corsOrigins: ['DOORLIST_CORS_ORIGINS', listOf(origin).default([])],
  /** Who may introspect: `everyone`, `signed-in`, `admins` or `nobody`. GraphiQL needs it. */
  introspection: ['DOORLIST_INTROSPECTION', oneOf('everyone', 'signed-in', 'admins', 'nobody').default('everyone')],

  maxBodyBytes: ['DOORLIST_MAX_BODY_BYTES', whole(1).default(1_048_576)],
  maxTokens: ['DOORLIST_MAX_TOKENS', whole(1).default(5000)],
  maxDepth: ['DOORLIST_MAX_DEPTH', whole(1, 200).default(20)],
  maxAliases: ['DOORLIST_MAX_ALIASES', whole(0).default(100)],
  maxRepeats: ['DOORLIST_MAX_REPEATS', whole(1).default(100)],
  maxCost: ['DOORLIST_MAX_COST', whole(1).default(250_000)],
  maxAnswerBytes: ['DOORLIST_MAX_ANSWER_BYTES', whole(1, 2 ** 28).default(33_554_432)],
  maxTextLength: ['DOORLIST_MAX_TEXT_LENGTH', whole(1).default(20_000)],
  maxSubscriptions: ['DOORLIST_MAX_SUBSCRIPTIONS', whole(0).default(10_000)],
  maxSubscriptionsPerUser: ['DOORLIST_MAX_SUBSCRIPTIONS_PER_USER', whole(0).default(20)],
  maxFileBytes: ['DOORLIST_MAX_FILE_BYTES', whole(1, constants.MAX_STRING_LENGTH).default(268_435_456)],
  requestTimeoutMs: ['DOORLIST_REQUEST_TIMEOUT_MS', whole(0, 86_400_000).default(20_000)],
  statementTimeoutMs: ['DOORLIST_STATEMENT_TIMEOUT_MS', whole(0, 86_400_000).default(10_000)],
  /** How long requests in flight get to finish. */
  shutdownTimeoutMs: ['DOORLIST_SHUTDOWN_TIMEOUT_MS', whole(0).default(20_000)],

  /** A query is compiled with graphql-jit once it has been sent this many times. 0 is never. */
  compileAfter: ['DOORLIST_COMPILE_AFTER', whole(0).default(3)],
  /**
   * How many callers an instance keeps in memory, at about 2 kB each, and on average up to 3 kB more for their
   * conditions. Every 20 memberships or grants count as one more. 0 is none. See
   * docs/contributors/README.md#remembered-callers.
   */
  rememberedCallers: ['DOORLIST_REMEMBERED_CALLERS', whole(0).default(5000)],
  /** One of `debug`, `info`, `warn`, `error` and `silent`. */
  logLevel: ['DOORLIST_LOG_LEVEL', oneOf('debug', 'info', 'warn', 'error', 'silent').default('info')],
  /** Turns `/metrics` on, for whoever sends this bearer token. At least 32 characters. */
  metricsToken: ['DOORLIST_METRICS_TOKEN', bearer.optional()],
} as const;

export type Config = { readonly [Key in keyof typeof SETTINGS]: z.output<(typeof SETTINGS)[Key][1]> };

export function variableOf(key: keyof Config): string {
  return SETTINGS[key][0];
}

/** `overrides` win over `env`, where an empty variable counts as unset. No message repeats a value: it may be a secret. */
export function readConfig(
  env: Readonly<Record<string, string | undefined>> = process.env,
  overrides: Partial<Config> = {},
): Config {
  const problems = Object.keys(overrides).flatMap((key) =>
    Object.hasOwn(SETTINGS, key) ? [] : `${key} is not a setting.`,
  );
  const entries = Object.entries(SETTINGS).map(([key, [variable, reader]]) => {
    const given = overrides[key as keyof Config];
    const { data, error } = reader.safeParse(given ?? (env[variable] || undefined));
    if (error) problems.push(`${given === undefined ? variable : key} ${error.issues[0]?.message}.`);
    return [key, data];
  });
  const config = Object.fromEntries(entries) as Config;
  if (problems.length === 0) problems.push(...missingCompanions(config), ...mailProblems(config));
  if (problems.length > 0) throw new SettingError(problems.join('\n'));
  return config;
}

/** SMTP_URL alone may be a surrounding server's own, so it is looked at only once Doorlist is given a sender. */
function mailProblems(config: Config): string[] {
  if (config.mailFrom === undefined) return [];
  const missing = (['smtpUrl', 'publicUrl'] as const).filter((key) => config[key] === undefined);
  if (missing.length > 0) return [`${variableOf('mailFrom')} needs ${missing.map(variableOf).join(' and ')}.`];
  const url = urlOf(config.smtpUrl ?? '');
  return url?.host && /^smtps?:$/.test(url.protocol)
    ? []
    : [`${variableOf('smtpUrl')} must be an smtp:// or smtps:// URL.`];
}

function missingCompanions(config: Config): string[] {
  if (config.oidcIssuer === undefined) {
    return (['oidcAudience', 'oidcClientId', 'oidcClientSecret', 'oidcResource', 'oidcTraitsClaim'] as const)
      .filter((key) => config[key] !== undefined)
      .map((key) => `${variableOf(key)} needs ${variableOf('oidcIssuer')}.`);
  }
  if (config.oidcClientSecret !== undefined && config.oidcClientId === undefined) {
    return [`${variableOf('oidcClientSecret')} needs ${variableOf('oidcClientId')}.`];
  }
  // With no audience to check, a token that the provider made for any other application would do.
  return (config.oidcAudience ?? config.oidcClientId)
    ? []
    : [`${variableOf('oidcIssuer')} needs ${variableOf('oidcAudience')} or ${variableOf('oidcClientId')}.`];
}
