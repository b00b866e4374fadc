import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chartOf, type Panel } from '../chart.ts';
import { type Database, seededPostgres, withClient } from '../data/databases.ts';
import type { Setting } from '../setting.ts';
import { compareAnswers, type Entrant } from '../support/answers.ts';
import { whileRightsChange } from '../support/changing-rights.ts';
import { builtCommit } from '../support/earlier.ts';
import { ask, type Call, inTurn, load, type Round } from '../support/load.ts';
import { cpuMs, megabytes } from '../support/processes.ts';
import { progress } from '../support/progress.ts';
import { CONTENDERS, type Contender, contendersOf, type Server, withServers } from '../support/servers.ts';
import { alternate, figure, quantile, ratioOf, spreadOf, table, withSpread } from '../support/spread.ts';
import { countStatements } from '../support/statements.ts';
import { type Caller, callersOf, callsOf, WORKLOADS, type Workload } from '../workloads.ts';

const COUNTED_REQUESTS = 50;
/** A shared machine changes its speed from second to second, so the servers take turns within a round as well. */
const LONGEST_TURN_SECONDS = 0.5;

export function baseDatabase({ postgres, organizations }: Setting): Promise<Database> {
  return seededPostgres(postgres, organizations, [
    'data/sessions.sql',
    'servers/postgraphile.sql',
    'servers/postgraphile-purchase.sql',
  ]);
}

/** An earlier commit cannot open today's database, so it has one of its own, with the same rows. */
export function databaseFor(contender: Contender, setting: Setting): Promise<Database> {
  const { postgres, organizations, directory, commit } = setting;
  return contender === 'earlier' && commit
    ? seededPostgres(postgres, organizations, [], builtCommit(directory, commit))
    : baseDatabase(setting);
}

export function tenfold(setting: Setting): Setting {
  return { ...setting, organizations: setting.organizations * 10 };
}

export async function forgetPurchases({ env }: Database): Promise<void> {
  if (!('DATABASE_URL' in env)) return;
  await withClient(env.DATABASE_URL, async (client) => {
    await client.query(`DELETE FROM "Ticket" WHERE id NOT LIKE 'ticket-%'; TRUNCATE "AuditEntry"`);
    await client.query('VACUUM ANALYZE "Ticket"');
  });
}

interface Sample extends Round {
  /** Milliseconds of CPU a request. */
  readonly node: number;
  readonly postgres: number;
}

interface Result {
  readonly contender: Contender;
  readonly samples: readonly Sample[];
  /** For each request. */
  readonly statements: number;
  /** In megabytes. */
  readonly peak: number;
}

async function sample({ server, next }: Entrant, setting: Setting, seconds: number): Promise<Sample> {
  // A server that has stood idle while the others ran is slow for a moment.
  await load(server.origin, next, seconds / 2, setting.connections);
  const [node, postgres] = [cpuMs(server.pid), cpuMs(setting.postmaster)];
  const round = await load(server.origin, next, seconds, setting.connections);
  return {
    ...round,
    node: (cpuMs(server.pid) - node) / round.requests,
    postgres: (cpuMs(setting.postmaster) - postgres) / round.requests,
  };
}

function roundOf(turns: readonly Sample[]): Sample {
  const sum = (part: (turn: Sample) => number): number => turns.reduce((total, turn) => total + part(turn), 0);
  const times = turns.flatMap((turn) => turn.times);
  return {
    requests: times.length,
    perSecond: times.length / sum((turn) => turn.requests / turn.perSecond),
    times,
    p50: quantile(times, 0.5),
    p99: quantile(times, 0.99),
    node: sum((turn) => turn.node * turn.requests) / times.length,
    postgres: sum((turn) => turn.postgres * turn.requests) / times.length,
  };
}

async function race(
  setting: Setting,
  workload: Workload,
  database: Database,
  all: readonly Caller[],
): Promise<Result[]> {
  progress(workload.title);
  const callers = all.filter(workload.suits ?? (() => true));
  const contenders = contendersOf(setting, workload.rivals);
  const databases: Database[] = [];
  for (const contender of contenders) databases.push(await databaseFor(contender, setting));
  const wanted = contenders.map((contender, index) => [contender, databases[index] as Database] as const);
  return withServers(wanted, async (servers) => {
    let entrants = contenders.map(
      (contender, index): Entrant => ({
        contender,
        server: servers[index] as Server,
        next: callsOf(workload, contender, callers, database.organizations),
      }),
    );
    if (entrants.length > 1) {
      const kept = await compareAnswers(entrants, callers.length);
      entrants = entrants.map((entrant, index) => ({ ...entrant, next: inTurn(kept[index] as Call[]) }));
    }
    const turns = Math.ceil(setting.seconds / LONGEST_TURN_SECONDS);
    const tasks = entrants.map(
      (entrant, index) => () =>
        whileRightsChange(databases[index] as Database, () => sample(entrant, setting, setting.seconds / turns)),
    );
    for (const { server, next } of entrants) await load(server.origin, next, setting.warmUp, setting.connections);
    const samples = (await alternate(setting.rounds * turns, tasks)).map((taken) =>
      Array.from({ length: setting.rounds }, (_, round) => roundOf(taken.slice(round * turns, (round + 1) * turns))),
    );

    const results: Result[] = [];
    for (const [index, { contender, server, next }] of entrants.entries()) {
      const statements = await countStatements(setting.postgres, async () => {
        for (let turn = 0; turn < COUNTED_REQUESTS; turn++) await ask(server.origin, next());
      });
      const peak = megabytes(server.pid, 'VmHWM');
      results.push({ contender, samples: samples[index] ?? [], statements: statements / COUNTED_REQUESTS, peak });
    }
    return results;
  });
}

function figuresOf({ samples }: Result, name: Exclude<keyof Sample, 'times'>): number[] {
  return samples.map((one) => one[name]);
}

/** Doorlist is the first. */
function tablesOf(results: readonly Result[]): string {
  const [ours, ...others] = results as [Result, ...Result[]];
  const measured = results.map((one) => [
    CONTENDERS[one.contender],
    withSpread(spreadOf(figuresOf(one, 'perSecond'))),
    ...(['p50', 'p99', 'node', 'postgres'] as const).map((name) => figure(quantile(figuresOf(one, name), 0.5))),
    one.statements.toFixed(1),
    figure(one.peak),
  ]);
  const ratios = others.map((one) => [
    CONTENDERS[one.contender],
    ...(['perSecond', 'p50', 'p99'] as const).map((name) =>
      withSpread(ratioOf(figuresOf(ours, name), figuresOf(one, name))),
    ),
    figure(ours.statements / one.statements),
    figure(ours.peak / one.peak),
  ]);
  const head = ['Server', 'Requests/s', 'p50 ms', 'p99 ms', 'Node ms', 'PostgreSQL ms', 'Statements', 'Peak MB'];
  const compared = table(['Doorlist ÷', 'Throughput', 'p50', 'p99', 'Statements', 'Peak memory'], ratios);
  return `${table(head, measured)}${others.length > 0 ? `\n\n${compared}` : ''}`;
}

export async function throughput(setting: Setting): Promise<void> {
  const database = await baseDatabase(setting);
  const callers = await callersOf(database.organizations);
  const panels: Panel[] = [];
  for (const [name, workload] of Object.entries<Workload>(WORKLOADS)) {
    if (!setting.workloads.includes(name)) continue;
    if (name === 'purchase') await forgetPurchases(database);
    const results = await race(setting, workload, database, callers);
    if (name === 'purchase') await forgetPurchases(database);
    setting.report.print(`### ${workload.title}`, tablesOf(results));
    const [ours, ...others] = results as [Result, ...Result[]];
    for (const other of others) {
      const ratio = ratioOf(figuresOf(ours, 'perSecond'), figuresOf(other, 'perSecond'));
      setting.report.headline(`${workload.title}: throughput ÷ ${CONTENDERS[other.contender]}`, withSpread(ratio));
    }
    if (!workload.peerQuery) continue;
    const bars = results
      .filter(({ contender }) => contender !== 'earlier')
      .map((one) => ({ contender: one.contender, perSecond: spreadOf(figuresOf(one, 'perSecond')) }));
    panels.push({ title: workload.title, bars });
    writeFileSync(join(setting.output, 'performance.svg'), chartOf(panels));
  }
}
