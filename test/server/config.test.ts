import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readConfig, SETTINGS } from '../../src/server/config.ts';

test('the defaults are those of the contract, and an empty variable is an unset one', () => {
  expect(readConfig({ PORT: '', DATABASE_URL: '' })).toMatchObject({
    port: 4000,
    host: '127.0.0.1',
    databaseUrl: undefined,
    dataDir: '.doorlist',
    rateLimit: 60,
    writeLimit: 30,
    banScope: 'organization',
  });
});

test('lists are split at commas, choices are read in any case, and code overrides the environment', () => {
  const env = { DOORLIST_TRUSTED_PROXIES: '10.0.0.0/8, ::1,', DOORLIST_BAN_SCOPE: 'Platform', PORT: '1' };
  expect(readConfig(env, { port: 0 })).toMatchObject({
    trustedProxies: ['10.0.0.0/8', '::1'],
    banScope: 'platform',
    port: 0,
  });
});

test.each([
  ['PORT', '65536', 'must be a whole number from 0 to 65535'],
  ['PORT', '0x50', 'must be a whole number from 0 to 65535'],
  ['DOORLIST_RATE_LIMIT', '-1', 'must be a whole number from 0 to 2147483647'],
  ['DOORLIST_BAN_SCOPE', 'global', 'must be one of organization, platform'],
  ['DOORLIST_JWT_SECRET', 'x'.repeat(31), 'must be at least 32 bytes'],
  ['DOORLIST_METRICS_TOKEN', `${'x'.repeat(32)} y`, 'must be at least 32 visible ASCII characters'],
  ['DATABASE_URL', 'mysql://user:password@db/x', 'must start with postgresql://'],
  ['REDIS_URL', 'cache:6379', 'must be a redis:// or rediss:// URL'],
  ['DOORLIST_CORS_ORIGINS', '*', 'must list origins such as https://app.example.org'],
  ['DOORLIST_CORS_ORIGINS', 'https://app.example.org/', 'must list origins such as https://app.example.org'],
  ['DOORLIST_TRUSTED_PROXIES', '10.0.0.0/33', 'must list addresses or ranges such as 10.0.0.0/8'],
  ['DOORLIST_OIDC_ISSUER', 'http://id.example.org', 'must be an https:// URL (http:// on loopback only)'],
  ['DOORLIST_OIDC_ISSUER', 'https://id.example.org', 'needs DOORLIST_OIDC_AUDIENCE or DOORLIST_OIDC_CLIENT_ID'],
  ['DOORLIST_OIDC_CLIENT_ID', 'pages', 'needs DOORLIST_OIDC_ISSUER'],
])('%s=%s is refused by name', (variable, value, problem) => {
  expect(() => readConfig({ [variable]: value })).toThrow(
    expect.objectContaining({ message: `${variable} ${problem}.` }),
  );
});

test('all bad settings are named at once, those from code by their names there', () => {
  expect(() => readConfig({ PORT: 'x' }, { maxDepth: 0, maxDeep: 1 })).toThrow(
    /^maxDeep is not a setting.\nPORT .*\nmaxDepth /,
  );
});

test('the docs give every setting with its default', () => {
  const docs = ['operators/settings', 'reference/limits']
    .map((page) => readFileSync(`docs/${page}.md`, 'utf8'))
    .join('\n')
    .replace(/ +/g, ' ');
  const defaults = readConfig({});
  for (const [key, [variable]] of Object.entries(SETTINGS)) {
    const value = String(defaults[key] ?? '');
    expect(docs).toContain(`| \`${variable}\` | ${value && `\`${value}\``}`);
  }
});
