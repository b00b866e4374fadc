import { oneLine } from '../../access/explanations/reader.ts';
import type { Plan } from '../plan.ts';
import type { AccessChange, AccessChanges } from './access-changes.ts';

const MOST_TARGETS_NAMED = 5;

function inWords({ user, permission, gained, targets }: AccessChange): string {
  const names = targets.slice(0, MOST_TARGETS_NAMED).map(({ id, name }) => (name === id ? id : `${name} (${id})`));
  const more = targets.length > names.length ? ` and ${targets.length - names.length} more` : '';
  const who = user.id === null ? user.name : `${user.name} (${user.id})`;
  const verb = `${gained ? 'gain' : 'lose'}${user.id === null ? '' : 's'}`;
  return `${gained ? '+' : '-'} ${who} ${verb} ${permission} on ${names.join(', ')}${more}`;
}

function accessInLines({ changes, complete }: AccessChanges): string[] {
  if (!complete) return [...changes.map(inWords), 'More may change: the comparison stopped at its limits.'];
  return changes.length > 0
    ? changes.map(inWords)
    : ['Nobody gains or loses a permission on a stored row. Who reads or writes a field is under Changes.'];
}

type Section = readonly [heading: string, lines: readonly string[]];

function inParagraphs(sections: readonly Section[]): string[] {
  return sections
    .filter(([, lines]) => lines.length > 0)
    .map(([heading, lines]) => [heading, ...lines.map((line) => `  ${oneLine(line)}`)].join('\n'));
}

export function printPlan({ changes, names, webhooks, sql, losses, refusals, access }: Plan): string {
  const yielded: Section = ['Names:', names];
  if (changes.length === 0) return ['No changes: this is the stored model.', ...inParagraphs([yielded])].join('\n\n');
  const sections: Section[] = [
    ['Changes:', changes],
    yielded,
    ['SQL:', sql.map((statement) => `${statement};`)],
    ['Data that would be lost, with --allow-data-loss:', losses.map(({ message }) => message)],
    ['Stored rows do not fit, so this cannot be applied:', refusals.map(({ message }) => message)],
    ['Webhooks that would break, and be paused:', webhooks],
    ['Access:', access ? accessInLines(access) : []],
  ];
  return inParagraphs(sections).join('\n\n');
}
