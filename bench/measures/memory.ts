import type { Setting } from '../setting.ts';
import { whileRightsChange } from '../support/changing-rights.ts';
import { type Call, load } from '../support/load.ts';
import { megabytes } from '../support/processes.ts';
import { progress } from '../support/progress.ts';
import { withServer } from '../support/servers.ts';
import { figure, table } from '../support/spread.ts';
import { callersOf, callsOf, WORKLOADS } from '../workloads.ts';
import { baseDatabase, forgetPurchases } from './throughput.ts';

const SAMPLES = 10;

/** All the workloads in turn, against one server. */
export async function memory(setting: Setting): Promise<void> {
  const database = await baseDatabase(setting);
  const callers = await callersOf(database.organizations);
  const series = Object.values(WORKLOADS).map((workload) =>
    callsOf(workload, 'doorlist', callers, database.organizations),
  );
  let turn = 0;
  const next = (): Call => (series[turn++ % series.length] as () => Call)();
  const seconds = setting.memorySeconds / SAMPLES;

  await forgetPurchases(database);
  await withServer('doorlist', database, async ({ origin, pid }) => {
    const sizes: string[] = [];
    for (let sample = 0; sample < SAMPLES; sample++) {
      await whileRightsChange(database, () => load(origin, next, seconds, setting.connections));
      sizes.push(figure(megabytes(pid, 'VmRSS')));
      progress(`${sizes.at(-1)} MB`);
    }
    const head = ['Seconds', ...sizes.map((_, sample) => String((sample + 1) * seconds))];
    const summary = `${figure(turn)} requests; the peak was ${figure(megabytes(pid, 'VmHWM'))} MB.`;
    setting.report.print(table(head, [['Resident MB', ...sizes]]), summary);
  });
  await forgetPurchases(database);
}
