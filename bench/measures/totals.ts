import assert from 'node:assert/strict';
import { fileOf, smallSeed, withOwnTypes } from '../data/databases.ts';
import { key, person, plainMember, SMALL_ORGANIZATIONS } from '../data/layout.ts';
import type { Setting } from '../setting.ts';
import { ask, inTurn, load } from '../support/load.ts';
import { compare, type Side } from '../support/pairs.ts';
import { type Server, withServers } from '../support/servers.ts';
import { callAs } from '../workloads.ts';

// Totals of a guarded field over a whole table, beside the statement that one would write by hand for that caller.

const TOTALS = 'totals { count sum { amount } filled { amount } }';
const MEMBERS = [0, 1, 2].map((index) => plainMember(0, index));

/** `name` picks the statement in ../servers/sql.ts. */
const QUESTIONS = [
  { title: 'Totals for a member, who reads 1% of the amounts', name: 'ownTotals', selection: TOTALS, users: MEMBERS },
  {
    title: 'Totals of seven groups for a member',
    name: 'ownGroups',
    selection: `groups(by: [CATEGORY]) { key { category } ${TOTALS} }`,
    users: MEMBERS,
  },
  {
    title: 'Totals for the owner, who reads all',
    name: 'allTotals',
    selection: TOTALS,
    users: [person(SMALL_ORGANIZATIONS, 0, 0)],
  },
];

export async function totals(setting: Setting): Promise<void> {
  const database = await withOwnTypes(setting, {
    label: 'claims',
    model: fileOf('data/claims.graphql'),
    scripts: [`SET bench.rows = ${setting.rows}`, ...smallSeed('data/claims.sql')],
  });
  const wanted = (['doorlist', 'sql'] as const).map((contender) => [contender, database] as const);
  await withServers(wanted, async (servers) => {
    const [doorlist, sql] = servers as [Server, Server];
    for (const { title, name, selection, users } of QUESTIONS) {
      const query = `query ${name} { claims { ${selection} } }`;
      const calls = await Promise.all(users.map((user) => callAs(user, query, { organization: key('org', 0), user })));
      for (const call of calls) assert.deepEqual(await ask(sql.origin, call), await ask(doorlist.origin, call));
      const side = (server: string, { origin }: Server): Side => ({
        title: server,
        round: async () => (await load(origin, inTurn(calls), setting.seconds / 2, 1)).p50,
      });
      const sides = [side('Doorlist', doorlist), side('SQL by hand', sql)] as const;
      await compare(setting, { title, unit: 'ms', sides, warmUp: Math.min(1, setting.warmUp), ratios: [sides] });
    }
  });
}
