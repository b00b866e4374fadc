import { beforeAll, beforeEach } from 'vitest';
import { registryOf } from '../../src/server/code/registry.ts';
import { createLog } from '../../src/server/log.ts';
import { useModelApi } from '../model/tables/support.ts';
import { data } from './makerspace.ts';

/** One server with the makerspace. Each test gives it code of its own, and finds the faults that it logged. */
export function useCodeApi(overrides) {
  const faults = [];
  const warnings = [];
  const write = (line) => {
    const entry = JSON.parse(line);
    if (entry.level === 'error') faults.push(entry.fault);
    if (entry.level === 'warn') warnings.push(entry);
  };
  const api = useModelApi({ log: createLog('debug', { write }), ...overrides });
  beforeAll(() => api.load(data));
  beforeEach(() => {
    for (const lines of [faults, warnings]) lines.splice(0);
  });
  return Object.assign(api, {
    faults,
    warnings,
    use: (code) => api.runner.use(registryOf(code)),
    async titles() {
      const { bookings } = await api.data('{ bookings(first: 100) { nodes { title } } }', 'olga');
      return bookings.nodes.map(({ title }) => title);
    },
    async narrowed(as, narrowedTo) {
      const query = 'mutation ($input: CreateApiTokenInput!) { createApiToken(input: $input) { token } }';
      return (await api.data(query, as, { input: { name: 'Script', narrowedTo } })).createApiToken.token;
    },
  });
}
