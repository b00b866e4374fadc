import { isDeepStrictEqual } from 'node:util';
import type { Change } from '../../graphql/writes/change.ts';
import { arrayLiteral } from '../../store/key-list.ts';
import type { Row } from '../../store/rows.ts';
import type { Tables } from '../../store/tables.ts';
import { spellingsOf } from '../../support/email.ts';
import { formatId } from '../../support/ids.ts';
import { STAND_IN_NAME } from '../../support/stand-ins.ts';

// The audit log names people without foreign keys, and its details are free JSON.

type Person = Pick<Row<'User'>, 'id' | 'name' | 'email'>;

const ENTRIES_AT_ONCE = 1000;

/** Values under these properties are Doorlist's or the organization's words, even if one equals a user's key. */
const VOCABULARY: ReadonlySet<string> = new Set(
  'role status level permissions narrowedTo modules seat traits visibility changed carried'.split(' '),
);
/** An id, a permission, a time or a value of an enum. */
const NOT_PROSE = /^(\w+:\S.*|\d{4}-\d\d-\d\d.*|[A-Z_]+)$/;

interface Entry extends Pick<Row<'AuditEntry'>, 'id' | 'target' | 'before' | 'after'> {
  /** The person is its actor, its subject or its target. */
  readonly theirs: boolean;
}

/** `$2` is the stand-in. The rest are the person's key, name, address and its spellings, as JSON spells them. */
const MENTIONING = `
  SELECT id, target, before, after, theirs FROM "AuditEntry", concat(before::text, after::text) details,
    coalesce($2::text IN ("actorId", "subjectId") OR target = 'User:' || $2::text, false) theirs
  WHERE id > $1::text AND (
    strpos(details, 'User:' || $3::text) > 0 OR strpos(details, '"' || $3::text || '"') > 0
    OR (theirs AND (strpos(details, $3::text) > 0 OR strpos(details, $4::text) > 0))
    OR strpos(details, $5::text) > 0 OR EXISTS (
      SELECT FROM unnest($6::text::text[]) spelling WHERE CASE WHEN octet_length(spelling) = length(spelling)
        THEN strpos(lower(details COLLATE "C"), spelling) ELSE strpos(doorlist_fold(details), doorlist_fold(spelling)) END > 0))
  ORDER BY id LIMIT ${ENTRIES_AT_ONCE}`;

/**
 * People choose their own names, so a name is looked for only in entries about them, and not among the values of an
 * own type. Else anybody could rewrite the log, by taking one of its words for a name and leaving.
 */
function mayHoldName(tables: Tables, { theirs, target }: Entry): boolean {
  return theirs && (target === null || tables.isPrisma(target.split(':')[0] as string));
}

function escaped(text: string): string {
  return text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
}

/** Rewrites details so that they name the stand-in. `personColumns` tells a user's key from another row's. */
function anonymizer(
  person: Person,
  standIn: string,
  personColumns: ReadonlySet<string>,
): (details: unknown, byName: boolean) => unknown {
  const { id, name, email } = person;
  const word = (text: string): string => `(?<![\\p{L}\\p{N}_-])${escaped(text)}(?![\\p{L}\\p{N}_-])`;
  const address = email === null ? null : new RegExp([email, ...spellingsOf(email)].map(word).join('|'), 'giu');
  // One pass, so that what is put in is never read as a name.
  const words = [...new Set([name, id])].filter((one) => one.trim()).sort((one, other) => other.length - one.length);
  const named = new RegExp(words.map(word).join('|'), 'gu');

  const fullId = new RegExp(word(formatId('User', id)), 'gu');

  const inText = (text: string, property: string, byName: boolean): string => {
    if (text.startsWith('User:')) return text === formatId('User', id) ? formatId('User', standIn) : text;
    if (personColumns.has(property)) return text === id ? standIn : text;
    const plain = address ? text.replace(address, '(deleted)') : text;
    if (VOCABULARY.has(property) || property.endsWith('Id') || NOT_PROSE.test(text)) return plain;
    if (!byName) return plain.replace(fullId, formatId('User', standIn));
    return plain.replace(named, (found) => (found === id ? standIn : STAND_IN_NAME));
  };
  const walk = (value: unknown, property: string, byName: boolean): unknown => {
    if (typeof value === 'string') return inText(value, property, byName);
    if (Array.isArray(value)) return value.map((item) => walk(item, property, byName));
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, walk(item, key, byName)]));
  };
  return (details, byName) => walk(details, '', byName);
}

/** Makes every audit entry that names a person name their stand-in. */
export async function anonymizeAudit(
  change: Change,
  person: Person,
  standIn: string,
  personColumns: ReadonlySet<string>,
): Promise<void> {
  const { id, name, email } = person;
  await change.updateMany('AuditEntry', { actorId: id }, { actorId: standIn });
  await change.updateMany('AuditEntry', { subjectId: id }, { subjectId: standIn });
  await change.updateMany('AuditEntry', { target: formatId('User', id) }, { target: formatId('User', standIn) });

  const anonymize = anonymizer(person, standIn, personColumns);
  const inJson = (text: string): string => JSON.stringify(text).slice(1, -1);
  const spellings = email === null ? [] : spellingsOf(email);
  const sought = [inJson(id), inJson(name), email && inJson(email), arrayLiteral(spellings.map(inJson))];
  let entries: Entry[] = [];
  do {
    entries = await change.db.$queryRawUnsafe(MENTIONING, entries.at(-1)?.id ?? '', standIn, ...sought);
    for (const entry of entries) {
      const [before, after] = [entry.before, entry.after].map((details) =>
        anonymize(details, mayHoldName(change.tables, entry)),
      );
      if (isDeepStrictEqual([before, after], [entry.before, entry.after])) continue;
      await change.update('AuditEntry', entry, { before, after } as Pick<Entry, 'before' | 'after'>);
    }
  } while (entries.length === ENTRIES_AT_ONCE);
}
