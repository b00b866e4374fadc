import { WORLD_ROLES } from './labels.ts';
import { capitalized, titleOf, wordsOf } from './text.ts';
import { moment } from './times.ts';

// The server writes for programmers too, and so names ids, fields and permissions. The console shows its texts through these.

const CONSTANTS =
  `PUBLIC PRIVATE DRAFT OPEN CLOSED ACTIVE PAUSED CANCELLED BANNED PENDING APPROVED REJECTED MODERATOR ADMIN
  SUPERADMIN YES NORMAL VOLUNTEER DEPUTY EVENTS RECRUITMENT CONVENTIONS WORLDS COMPETITIONS MEMBERS INVITED MEMBERS_ONLY
  STAFF_ONLY INVITED_AND_MEMBERS CHECKED_IN`.split(/\s+/);

const codeNames = new Map<string, string>([
  ...CONSTANTS.map((name): [string, string] => [name, wordsOf(name)]),
  ['ADMINs', 'admins'],
  ['SUPERADMINs', 'superadmins'],
  ...WORLD_ROLES,
]);
const types = new Set(['User', 'Ticket']);

/** Learns the server's own words for permissions, staff flags and roles, and the types that ids can have. */
export function learnWords(
  words: readonly (readonly [codeName: string, words: string])[],
  typeNames: readonly string[] = [],
): void {
  for (const [name, text] of words) if (!codeNames.has(name) || /[:_]/.test(name)) codeNames.set(name, text);
  for (const name of typeNames) types.add(name);
}

/** A row with no name goes by its id. This makes that "a ticket", or "this ticket". */
export function withoutIds(text: string, article: 'a' | 'this' = 'this'): string {
  return text.replace(/\b([A-Z]\w*):[\w-]+/g, (id, type: string) => {
    if (!types.has(type)) return id;
    return `${article === 'a' && /^[AEIO]/.test(type) ? 'an' : article} ${wordsOf(type)}`;
  });
}

export function inPlainWords(text: string): string {
  const reworded = text
    .replace('a source or a tie gives it', 'a role, a right or a rule gives it')
    .replace(/\b([A-Z]\w*)\.([a-z]\w*)(?= (?:from|von|fra) )/g, (path, type: string, field: string) =>
      types.has(type) ? `“${titleOf(field)}”` : path,
    );
  return withoutIds(reworded.replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, (time) => moment(time))).replace(
    /`?\b([A-Za-z]\w*(?::\w+(?:\.\w+)*)?)`?/g,
    (whole, name: string) => codeNames.get(name) ?? whole,
  );
}

/** The labels that differ from a field's name. */
const LABELS: Readonly<Record<string, string>> = {
  email: 'E-mail address',
  maxUses: 'Most uses',
  selection: 'Fields to send',
  to: 'Successor',
  user: 'Who',
};

function labelOf(path: string): string {
  const name = path.split(/[.[\]]/).findLast((part) => /^[a-z]\w*$/i.test(part)) ?? path;
  if (name === 'input') return 'This';
  return LABELS[name] ?? titleOf(name.replace(/At$/, ''));
}

/** An error of the server's. `field` is the one that it names, if it does. */
export function errorInPlainWords(message: string, field?: unknown): string {
  const [, variable, path = variable, cause = ''] =
    /^Variable "\$(\w+)" (?:got|has) invalid value.*?(?: at "?([\w.[\]]+)"?)?[;:] ((?:Int|Float|Expected|[A-Z]\w+ cannot).*)$/s.exec(
      message,
    ) ?? [];
  if (path) {
    const why = /non-integer/.test(cause)
      ? 'Enter a whole number.'
      : /32-bit/.test(cause)
        ? 'This number is too large.'
        : undefined;
    return `${labelOf(path)}: ${why ?? (/^Expected an? /.test(cause) ? cause : 'This value does not fit here.')}`;
  }
  if (typeof field === 'string' && message.startsWith(`${field}: `)) {
    return `${labelOf(field)}: ${capitalized(inPlainWords(message.slice(field.length + 2)))}`;
  }
  return inPlainWords(message).replace(/^[A-Z]\w+(?= not found)/, (type) => titleOf(type));
}
