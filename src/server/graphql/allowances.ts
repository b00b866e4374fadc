import { type Outline, responseKey, type Selected } from '../limits/outline.ts';
import type { Allowance } from '../limits/rate-limiter.ts';
import type { CheckedDocument } from './documents.ts';
import type { Visit } from './result.ts';

/** Decided before the text is parsed. A request that only looks like a check-in is later counted as any other, too. */
export function allowanceFor(query: unknown): Allowance {
  return typeof query === 'string' && /\bcheckIn(Ticket|ByCode)\s*\(/.test(query) ? 'checkInLimit' : 'rateLimit';
}

const isAtTheDoor = ({ field }: Selected): boolean => field.extensions.doorlistAtTheDoor === true;
const countsAsWrite = ({ field }: Selected): boolean => field.extensions.doorlistCountsAsWrite === true;
const isNoTypename = ({ field }: Selected): boolean => field.name !== '__typename';

export function onlyChecksIn(checked: CheckedDocument, name: string | null | undefined): boolean {
  if ('errors' in checked) return false;
  const { roots = [] } = checked.operations.find(({ definition }) => !name || definition.name?.value === name) ?? {};
  return roots.some(isAtTheDoor) && roots.filter(isNoTypename).every(isAtTheDoor);
}

/** None of its operations writes, takes a turn or opens a stream. */
export function onlyReads(checked: CheckedDocument): boolean {
  const reads = ({ definition, roots }: Outline): boolean =>
    definition.operation === 'query' && !roots.some(countsAsWrite);
  return 'operations' in checked && checked.operations.every(reads);
}

/** Counts an operation's writes and check-ins, aliases included, before any of them runs. */
export async function countFields(
  { services, exchange, allowance }: Visit,
  { definition, roots }: Outline,
): Promise<void> {
  const writing = roots.filter(definition.operation === 'mutation' ? isNoTypename : countsAsWrite);
  if (writing.length === 0) return;
  const count = (fields: readonly Selected[]): number => new Set(fields.map(responseKey)).size;
  const checkIns = count(writing.filter(isAtTheDoor));
  const writes = count(writing) - checkIns;
  const uncounted = checkIns - Number(allowance === 'checkInLimit');
  if (writes > 0) await services.limitRate(exchange, 'writeLimit', exchange.sender, writes);
  if (uncounted > 0) await services.limitRate(exchange, 'checkInLimit', exchange.sender, uncounted);
}
