import assert from 'node:assert/strict';
import { type Database, withClient } from '../data/databases.ts';
import { eventNumber, key, person } from '../data/layout.ts';
import { type Setting, warmUpRounds } from '../setting.ts';
import { ask, type Call, load, sendAll } from '../support/load.ts';
import { cpuMs } from '../support/processes.ts';
import { progress } from '../support/progress.ts';
import { CONTENDERS, type Contender, contendersOf, type Server, withServers } from '../support/servers.ts';
import { alternate, figure, quantile, ratioOf, spreadOf, table, withSpread } from '../support/spread.ts';
import { countStatements } from '../support/statements.ts';
import { callersOf, callsOf, tokenOf, WORKLOADS } from '../workloads.ts';
import { databaseFor, forgetPurchases } from './throughput.ts';

// An on-sale minute: a tenth more buyers than tickets, all for one tier of one event.

const CONNECTIONS = 32;
const ORGANIZATION = 50;
/** The seed has sold these of every tier. */
const SOLD_BEFORE = 4;
const COUNTED_PURCHASES = 10;
const PEER_QUERY = 'mutation ($key: String!) { purchaseTicket(input: { tier: $key }) { result { ticket status } } }';

interface Seller {
  readonly contender: Contender;
  readonly server: Server;
  readonly database: Database;
  readonly calls: readonly Call[];
}

interface Sale {
  readonly perSecond: number;
  /** Milliseconds of CPU a request. */
  readonly node: number;
  readonly postgres: number;
}

const tierOf = ({ organizations }: Setting): string => key('tier', eventNumber(organizations, ORGANIZATION, 0));

function query({ env }: Database, sql: string, values: unknown[]): Promise<{ rows: { count?: string }[] }> {
  return withClient((env as { DATABASE_URL: string }).DATABASE_URL, (client) => client.query(sql, values));
}

async function openSale(setting: Setting, database: Database): Promise<void> {
  await forgetPurchases(database);
  await query(database, 'UPDATE "TicketTier" SET quantity = $2 WHERE id = $1', [
    tierOf(setting),
    setting.tickets + SOLD_BEFORE,
  ]);
}

async function buyers(setting: Setting, contender: Contender): Promise<Call[]> {
  const tier = tierOf(setting);
  const body = JSON.stringify(
    contender === 'postgraphile'
      ? { query: PEER_QUERY, variables: { key: tier } }
      : { query: WORKLOADS.purchase.query, variables: { tier: `TicketTier:${tier}` } },
  );
  // From beyond the event's organization, where nobody is banned from it or has a ticket.
  const keys = Array.from({ length: setting.tickets + setting.tickets / 10 }, (_, index) =>
    person(setting.organizations, ORGANIZATION + 10, index),
  );
  return Promise.all(keys.map(async (userId) => ({ token: await tokenOf(userId), body })));
}

/** Throws unless exactly the quantity was sold, and everybody else was told that it is sold out. */
async function sell(setting: Setting, { server, database, calls }: Seller): Promise<Sale> {
  const [node, postgres, started] = [cpuMs(server.pid), cpuMs(setting.postmaster), performance.now()];
  const answers = await sendAll(server.origin, calls, CONNECTIONS);
  const sale = {
    perSecond: calls.length / ((performance.now() - started) / 1000),
    node: (cpuMs(server.pid) - node) / calls.length,
    postgres: (cpuMs(setting.postmaster) - postgres) / calls.length,
  };
  const refusals = answers.filter((answer) => answer.includes('"errors":'));
  assert.equal(refusals.find((answer) => !answer.includes('SOLD_OUT'))?.toString(), undefined);
  const { rows } = await query(
    database,
    `SELECT count(*) FROM "Ticket" WHERE "tierId" = $1 AND id NOT LIKE 'ticket-%'`,
    [tierOf(setting)],
  );
  assert.deepEqual([answers.length - refusals.length, Number(rows[0]?.count)], [setting.tickets, setting.tickets]);
  return sale;
}

async function statementsOf(setting: Setting, { server, database, calls }: Seller): Promise<number> {
  await openSale(setting, database);
  const sent = await countStatements(setting.postgres, async () => {
    for (const call of calls.slice(0, COUNTED_PURCHASES)) await ask(server.origin, call);
  });
  return sent / COUNTED_PURCHASES;
}

/** One reader in other organizations, beside a rush and beside as many connections that read. Both keep the server busy. */
async function besideRush(setting: Setting, seller: Seller): Promise<string> {
  const { server, database } = seller;
  const callers = (await callersOf(database.organizations)).filter(({ organization }) => organization !== ORGANIZATION);
  const reads = (): (() => Call) => callsOf(WORKLOADS.event, 'doorlist', callers.slice(0, 200), database.organizations);
  const lists = callsOf(WORKLOADS.list, 'doorlist', callers, database.organizations);
  const beside = async (other: () => Promise<unknown>): Promise<{ p99: number; cores: number }> => {
    const over = new AbortController();
    const [cpu, started] = [cpuMs(server.pid) + cpuMs(setting.postmaster), performance.now()];
    const [{ p99 }] = await Promise.all([
      load(server.origin, reads(), over.signal, 1),
      other().finally(() => over.abort()),
    ]);
    return { p99, cores: (cpuMs(server.pid) + cpuMs(setting.postmaster) - cpu) / (performance.now() - started) };
  };
  await load(server.origin, lists, setting.warmUp / 2, CONNECTIONS);
  await load(server.origin, reads(), setting.warmUp / 4, 1);
  const [rushed = [], read = []] = await alternate(setting.rounds, [
    () => openSale(setting, database).then(() => beside(() => sell(setting, seller))),
    () => beside(() => load(server.origin, lists, setting.seconds, CONNECTIONS)),
  ]);
  const median = (rounds: typeof read, name: 'p99' | 'cores'): string =>
    figure(
      quantile(
        rounds.map((one) => one[name]),
        0.5,
      ),
    );
  const ratio = withSpread(
    ratioOf(
      rushed.map(({ p99 }) => p99),
      read.map(({ p99 }) => p99),
    ),
  );
  return table(
    ["Another organization's read, beside", 'p99 ms', 'Cores in use', 'Rush ÷ reads'],
    [
      ['a rush', median(rushed, 'p99'), median(rushed, 'cores'), ratio],
      ['a read load', median(read, 'p99'), median(read, 'cores'), ''],
    ],
  );
}

async function withSellers(
  setting: Setting,
  contenders: readonly Contender[],
  use: (sellers: Seller[]) => Promise<void>,
): Promise<void> {
  const wanted: Omit<Seller, 'server'>[] = [];
  for (const contender of contenders)
    wanted.push({
      contender,
      database: await databaseFor(contender, setting),
      calls: await buyers(setting, contender),
    });
  try {
    await withServers(
      wanted.map(({ contender, database }) => [contender, database]),
      (servers) => use(wanted.map((one, index) => ({ ...one, server: servers[index] as Server }))),
    );
  } finally {
    for (const { database } of wanted) await forgetPurchases(database);
  }
}

export function rush(setting: Setting): Promise<void> {
  return withSellers(setting, contendersOf(setting, ['earlier', 'postgraphile']), async (sellers) => {
    const tasks = sellers.map((seller) => () => openSale(setting, seller.database).then(() => sell(setting, seller)));
    progress('warming up');
    await alternate(warmUpRounds(setting), tasks);
    const sales = await alternate(setting.rounds, tasks);
    const column = (index: number, name: keyof Sale): number[] => (sales[index] ?? []).map((sale) => sale[name]);
    const rows: string[][] = [];
    for (const [index, seller] of sellers.entries()) {
      const ratio = index === 0 ? '' : withSpread(ratioOf(column(0, 'perSecond'), column(index, 'perSecond')));
      if (ratio) setting.report.headline(`A rush: throughput ÷ ${CONTENDERS[seller.contender]}`, ratio);
      rows.push([
        CONTENDERS[seller.contender],
        withSpread(spreadOf(column(index, 'perSecond'))),
        ratio,
        ...(['node', 'postgres'] as const).map((name) => figure(quantile(column(index, name), 0.5))),
        (await statementsOf(setting, seller)).toFixed(1),
      ]);
    }
    const head = ['Server', 'Requests/s', 'Doorlist ÷', 'Node ms', 'PostgreSQL ms', 'Statements, alone'];
    setting.report.print(table(head, rows));
  });
}

export function neighbour(setting: Setting): Promise<void> {
  return withSellers(setting, ['doorlist'], async ([seller]) =>
    setting.report.print(await besideRush(setting, seller as Seller)),
  );
}
