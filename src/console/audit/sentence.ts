import type { AuditPageFragment } from '../generated/operations.ts';
import { wordsOf } from '../words/text.ts';

export type Entry = AuditPageFragment['nodes'][number];
export type Details = Readonly<Record<string, unknown>>;

/** Plain text, or a name. */
export type Phrase = string | { readonly name: string };

export interface Names {
  /** Of a row, by its id. Undefined for one that has none. */
  row(id: string): string | undefined;
  role(name: string): string;
}

export interface Sentence {
  readonly phrases: readonly Phrase[];
  /** The details that the sentence has already told. */
  readonly told: readonly string[];
}

export function detailsOf(value: unknown): Details {
  return typeof value === 'object' && value !== null ? (value as Details) : {};
}

/** The details that an action's wording says, or that only hold an id. */
const IN_THE_WORDING = ['active', 'revoked', 'link', 'invitation', 'mailed'];

/** For a row with no name, such as "an event". */
export function oneOfType(id: string): string {
  const type = wordsOf(id.slice(0, id.indexOf(':')));
  return `${/^[aeio]/.test(type) ? 'an' : 'a'} ${type}`;
}

function aboutMembership(was: unknown, is: unknown, who: Phrase, self: boolean): Phrase[] {
  if (self) return [is === 'ACTIVE' ? 'joined' : 'left'];
  if (is == null) return ['removed', who, 'from the members'];
  if (is === 'BANNED') return ['banned', who];
  if (is !== 'ACTIVE') return [is === 'PAUSED' ? 'paused the membership of' : 'cancelled the membership of', who];
  return was === 'BANNED' ? ['lifted the ban on', who] : ['made', who, 'an active member'];
}

/** One mutation can write entries of several kinds, so these go by the details and not by the action. */
function aboutPerson(entry: Entry, who: Phrase, target: Phrase, names: Names): Sentence | undefined {
  const [before, after] = [detailsOf(entry.before), detailsOf(entry.after)];
  const either = { ...before, ...after };
  const isOwn = entry.actor?.id === entry.subject?.id;
  const telling = (key: string, ...phrases: Phrase[]): Sentence => ({ phrases, told: [key] });
  if (typeof either.role === 'string') {
    const role = { name: names.role(either.role) };
    if (!after.role) return telling('role', 'took the role', role, 'on', target, 'from', who);
    if (before.role) return telling('role', 'changed the term of', who, 'as', role, 'on', target);
    return telling('role', 'gave', who, 'the role', role, 'on', target);
  }
  if ('status' in either && entry.target?.startsWith('Organization:')) {
    return telling('status', ...aboutMembership(before.status, after.status, who, isOwn));
  }
  // Cancelling a ticket and banning can take a yes with them.
  if (before.rsvp && after.rsvp === null)
    return telling('rsvp', ...(isOwn ? ['withdrew their yes'] : ['withdrew the yes of', who]), 'to', target);
  if (isOwn && entry.action === 'cancelTicket' && after.status === 'CANCELLED')
    return { phrases: ['gave up their ticket'], told: [] };
  if ('staff' in either) {
    if (!after.staff) return telling('staff', 'took', who, 'off the staff');
    return { phrases: before.staff ? ['changed the staff rights of', who] : ['added', who, 'to the staff'], told: [] };
  }
  if ('invited' in either && typeof after.by === 'string') {
    const author = { name: names.row(after.by) ?? 'somebody' };
    return { phrases: ['accepted an invitation to', target, 'from', author], told: ['invited', 'by', 'link'] };
  }
  if ('invited' in either) {
    return telling('invited', ...(after.invited ? ['invited', who] : ['ended the invitation of', who]), 'to', target);
  }
  if (!entry.after && ['grants', 'seats', 'superuser'].some((key) => key in before))
    return { phrases: ['ended the rights of', who], told: [] };
  if ('tierId' in either || 'tier' in either) return { phrases: ['changed the tier of', who], told: [] };
  return undefined;
}

function aboutRole({ before, after }: Entry): Sentence | undefined {
  const { role: name, permissions } = { ...detailsOf(before), ...detailsOf(after) };
  if (!permissions || typeof name !== 'string') return undefined;
  const verb = before ? (after ? 'changed' : 'deleted') : 'created';
  return { phrases: [`${verb} the role`, { name }], told: before && after ? [] : ['role'] };
}

/** Fills in the server's wording of the action. */
function worded({ wording, subject, target, hidden }: Entry, names: Names): Phrase[] {
  return wording.split(/ ?(\{[\w ]+\}) ?/).flatMap((part): Phrase[] => {
    if (part === '{subject}') return [subject ?? 'somebody'];
    if (!part.startsWith('{')) return part ? [part] : [];
    if (target === null) return [hidden ? 'something that you do not see' : 'something'];
    const name = names.row(target);
    if (name === undefined) return [oneOfType(target)];
    return part === '{target}' ? [{ name }] : [`the ${wordsOf(target.split(':')[0] ?? '')}`, { name }];
  });
}

/** What the actor did, without the actor. */
export function sentenceOf(entry: Entry, names: Names): Sentence {
  const { outcome, subject, hidden } = entry;
  const name = entry.target === null ? undefined : names.row(entry.target);
  const target = name === undefined ? entry.target && oneOfType(entry.target) : { name };
  const known =
    outcome === 'CHANGED' && ((subject && target && aboutPerson(entry, subject, target, names)) || aboutRole(entry));
  if (known) return known;
  // Calling off writes a second entry for its mail.
  if (entry.action === 'cancelEvent' && target && detailsOf(entry.after).mailed)
    return { phrases: ['mailed the guests that', target, 'is called off'], told: IN_THE_WORDING };
  const unseen = hidden && !entry.wording.includes('target}') ? ['on something that you do not see'] : [];
  return { phrases: [...worded(entry, names), ...unseen], told: IN_THE_WORDING };
}
