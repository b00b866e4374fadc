import { readFileSync } from 'node:fs';

// What Linux says of a process.

const MS_A_TICK = 10;

/** Includes its children, running or ended: those of PostgreSQL do all of its work. */
export function cpuMs(pid: number): number {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, 'utf8')
      .replace(/^.*\) /s, '')
      .split(' ');
    const own = fields.slice(11, 15).reduce((sum, ticks) => sum + Number(ticks) * MS_A_TICK, 0);
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];
    return children.reduce((sum, child) => sum + cpuMs(Number(child)), own);
  } catch (error) {
    // A child that has just ended is counted by its parent.
    if (['ENOENT', 'ESRCH'].includes((error as NodeJS.ErrnoException).code ?? '')) return 0;
    throw error;
  }
}

/** Resident memory, now or at its highest. */
export function megabytes(pid: number, measure: 'VmRSS' | 'VmHWM'): number {
  const [, kibibytes] = new RegExp(`${measure}:\\s*(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8')) ?? [];
  return (Number(kibibytes) * 1024) / 1e6;
}
