import { titleOf } from '../words/text.ts';
import { type Details, detailsOf } from './sentence.ts';

export interface Difference {
  readonly kind: 'added' | 'removed' | 'changed';
  readonly text: string;
}

/** Puts a value or a key of an entry's details in words. */
export type Wording = (value: string, key: string) => string;

/** Keys that only hold others, or whose items speak for themselves. */
const UNSPOKEN = ['staff', 'default', 'event_overrides', 'permissions'];

const TITLES: Readonly<Record<string, string>> = {
  startsAt: 'From',
  endsAt: 'Until',
  expiresAt: 'Until',
  rsvp: 'Answer',
};

function textOf(value: unknown, key: string, word: Wording): string {
  if (Array.isArray(value)) return value.map((item) => textOf(item, key, word)).join(' or ');
  if (typeof value !== 'object' || value === null) return word(String(value), key);
  return Object.entries(value)
    .map(([name, item]) => textOf(item, name, word))
    .join(', ');
}

function ofKey(key: string, was: unknown, is: unknown, word: Wording, within: string): Difference[] {
  if (JSON.stringify(was ?? null) === JSON.stringify(is ?? null)) return [];
  const title = key.includes(':') ? word(key, '') : (TITLES[key] ?? titleOf(key.replace(/Id$/, '')));
  const label = UNSPOKEN.includes(key) ? within : `${within}${title}: `;
  const value = is ?? was;
  if (was == null && is === false) return [];
  if (typeof value === 'boolean') return [{ kind: is ? 'added' : 'removed', text: within + title }];
  if (Array.isArray(value)) {
    const [before, after] = [was, is].map((list) => ((list ?? []) as unknown[]).map((item) => textOf(item, key, word)));
    const only = (kind: Difference['kind'], these: string[] = [], others: string[] = []): Difference[] =>
      these.filter((text) => !others.includes(text)).map((text) => ({ kind, text: label + text }));
    return [...only('added', after, before), ...only('removed', before, after)];
  }
  if (typeof value === 'object') return differences(detailsOf(was), detailsOf(is), word, label);
  const [from, to] = [was, is].map((one) => (one == null ? 'none' : textOf(one, key, word)));
  if (is === undefined) return [{ kind: 'removed', text: label + from }];
  return [{ kind: 'changed', text: label + (was === undefined ? to : `${from} → ${to}`) }];
}

/** What was added, removed or changed between an entry's `before` and `after`. */
export function differences(before: Details, after: Details, word: Wording, within = ''): Difference[] {
  return Object.keys({ ...before, ...after }).flatMap((key) => ofKey(key, before[key], after[key], word, within));
}
