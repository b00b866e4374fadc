import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chartOf, type Panel } from '../chart.ts';
import { type Database, seededPostgres, withClient } from '../data/databases.ts';
import type { Setting } from '../setting.ts';
import { ask, type Call, load, type Round } from '../support/load.ts';
import { cpuMs, megabytes } from '../support/processes.ts';
import { progress } from '../support/progress.ts';
import { CONTENDERS, type Contender, type Server, startServer } from '../support/servers.ts';
import { alternate, figure, quantile, ratioOf, spreadOf, table, withSpread } from '../support/spread.ts';
import { countStatements } from '../support/statements.ts';
import { type Caller, callersOf, callsOf, WORKLOADS, type Workload } from '../workloads.ts';

const COUNTED_REQUESTS = 50;
const WARM_UP_ROUNDS = 2;

export function baseDatabase({ postgres, organizations }: Setting): Promise<Database> {
  return seededPostgres(postgres, organizations, ['servers/postgraphile.sql']);
}

export async function forgetPurchases({ env }: Database): Promise<void> {
  if (!('DATABASE_URL' in env)) return;
  await withClient(env.DATABASE_URL, async (client) => {
    await client.query(`DELETE FROM "Ticket" WHERE id NOT LIKE 'ticket-%'; TRUNCATE "AuditEntry"`);
    await client.query('VACUUM ANALYZE "Ticket"');
  });
}

/** The two servers' answers in one form: plain keys, one spelling of a time, and guarded columns on their row. */
function comparable(value: unknown, name = ''): unknown {
  if (Array.isArray(value)) return value.map((item) => comparable(item));
  if (typeof value === 'string') return name === 'startsAt' ? Date.parse(value) : value.replace(/^[A-Z]\w+:/, '');
  if (typeof value !== 'object' || value === null) return value;
  const { detail, payment, ...row } = value as Record<string, object | null>;
  const entries = Object.entries({ ...row, ...detail, ...payment }).filter(([, inner]) => inner !== null);
  return Object.fromEntries(entries.map(([column, inner]) => [column, comparable(inner, column)]));
}

function rowsIn(answer: unknown): number {
  return JSON.stringify(answer).split('"id":').length - 1;
}

interface Entrant {
  readonly contender: Contender;
  readonly server: Server;
  readonly next: () => Call;
}

interface Sample extends Round {
  /** Milliseconds of CPU a request. */
  readonly node: number;
  readonly postgres: number;
}

/** PostGraphile must give each caller exactly what Doorlist gives. Returns the requests that get as many rows from all. */
async function compareAnswers(entrants: readonly Entrant[], requests: number): Promise<Call[][]> {
  const kept = entrants.map((): Call[] => []);
  for (let turn = 0; turn < requests; turn++) {
    const calls = entrants.map(({ next }) => next());
    const answers = await Promise.all(entrants.map(({ server }, index) => ask(server.origin, calls[index] as Call)));
    const peer = entrants.findIndex(({ contender }) => contender === 'postgraphile');
    if (peer >= 0) assert.deepEqual(comparable(answers[peer]), comparable(answers[0]));
    if (new Set(answers.map(rowsIn)).size > 1) continue;
    for (const [index, call] of calls.entries()) kept[index]?.push(call);
  }
  const count = kept[0]?.length ?? 0;
  assert(count > requests / 2, 'The servers answer most requests with different numbers of rows');
  progress(`compared ${requests} answers; ${count} have the same number of rows everywhere, and are timed`);
  return kept;
}

export function inTurn(calls: readonly Call[]): () => Call {
  let turn = 0;
  return () => calls[turn++ % calls.length] as Call;
}

async function sample({ server, next }: Entrant, setting: Setting): Promise<Sample> {
  const [node, postgres] = [cpuMs(server.pid), cpuMs(setting.postmaster)];
  const round = await load(server.origin, next, setting.seconds, setting.connections);
  return {
    ...round,
    node: (cpuMs(server.pid) - node) / round.requests,
    postgres: (cpuMs(setting.postmaster) - postgres) / round.requests,
  };
}

async function race(
  setting: Setting,
  workload: Workload,
  database: Database,
  all: readonly Caller[],
): Promise<[string, Panel]> {
  progress(workload.title);
  const callers = all.filter(workload.suits ?? (() => true));
  const contenders: Contender[] = ['doorlist', ...workload.rivals.filter((rival) => setting.rivals.includes(rival))];
  const servers = await Promise.all(contenders.map((contender) => startServer(contender, database)));
  try {
    let entrants = contenders.map(
      (contender, index): Entrant => ({
        contender,
        server: servers[index] as Server,
        next: callsOf(workload, contender, callers, database.organizations),
      }),
    );
    if (entrants.length > 1) {
      const kept = await compareAnswers(entrants, Math.min(callers.length, Math.ceil(setting.seconds * 700)));
      entrants = entrants.map((entrant, index) => ({ ...entrant, next: inTurn(kept[index] as Call[]) }));
    }
    const tasks = entrants.map((entrant) => () => sample(entrant, setting));
    await alternate(Math.min(WARM_UP_ROUNDS, setting.rounds), tasks);
    const samples = await alternate(setting.rounds, tasks);

    const ours = samples[0]?.map((one) => one.perSecond) ?? [];
    const rows: string[][] = [];
    const bars: Panel['bars'][number][] = [];
    for (const [index, { contender, server, next }] of entrants.entries()) {
      const of = (name: keyof Sample): number[] => samples[index]?.map((one) => one[name]) ?? [];
      const statements = await countStatements(setting.postgres, async () => {
        for (let turn = 0; turn < COUNTED_REQUESTS; turn++) await ask(server.origin, next());
      });
      bars.push({ contender, perSecond: spreadOf(of('perSecond')) });
      rows.push([
        CONTENDERS[contender],
        withSpread(spreadOf(of('perSecond'))),
        index === 0 ? '' : withSpread(ratioOf(ours, of('perSecond'))),
        ...(['p50', 'p99', 'node', 'postgres'] as const).map((name) => figure(quantile(of(name), 0.5))),
        (statements / COUNTED_REQUESTS).toFixed(1),
        figure(megabytes(server.pid, 'VmHWM')),
      ]);
    }
    const head = [
      'Server',
      'Requests/s',
      "Doorlist's ÷ this",
      'p50 ms',
      'p99 ms',
      'Node ms',
      'PostgreSQL ms',
      'Statements',
      'Peak MB',
    ];
    return [`### ${workload.title}\n\n${table(head, rows)}`, { title: workload.title, bars }];
  } finally {
    await Promise.all(servers.map((server) => server.stop()));
  }
}

export async function throughput(setting: Setting): Promise<string> {
  const database = await baseDatabase(setting);
  const callers = await callersOf(database.organizations);
  const results: [string, Panel][] = [];
  for (const [name, workload] of Object.entries(WORKLOADS)) {
    if (!setting.workloads.includes(name)) continue;
    if (name === 'purchase') await forgetPurchases(database);
    results.push(await race(setting, workload, database, callers));
    if (name === 'purchase') await forgetPurchases(database);
  }
  const panels = results
    .map(([, panel]) => panel)
    .filter(({ bars }) => bars.some((bar) => bar.contender === 'postgraphile'));
  if (panels.length > 0) writeFileSync(join(setting.output, 'performance.svg'), chartOf(panels));
  return results.map(([text]) => text).join('\n\n');
}
