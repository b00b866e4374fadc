import { ACCESS_WORDS, type AccessWords } from '../../messages/access-words.ts';
import type { Language } from '../../messages/say.ts';
import { cached } from '../../support/cached.ts';
import { entryOf } from '../../support/texts.ts';
import { formatMoment } from '../../values/time-zones.ts';
import type { Reason } from '../conditions/condition.ts';
import { keyColumn, SCOPE_TYPES, type ScopeType } from '../vocabulary/scopes.ts';
import { type Named, oneLine, type Reader } from './reader.ts';
import type { Question } from './verdict.ts';

/** A scope in which a target lies. */
export interface Place {
  readonly type: ScopeType;
  readonly key: string;
  /** Null if the reader does not see it. */
  readonly named: Named | null;
}

/** What a rule's clause says of its row. */
export interface Subject {
  /** The row's name. Without one, the clause is about the target and need not name it. */
  readonly name?: string | undefined;
  /** What the row has in the column that the rule tests. */
  readonly value?: string | undefined;
}

const listFormats = new WeakMap<AccessWords, Intl.ListFormat>();

export function listOf(items: readonly string[], language: Language = 'en'): string {
  const words = ACCESS_WORDS[language];
  return cached(listFormats, words, () => new Intl.ListFormat(words.locale)).format(items);
}

/** `TicketTier` as `ticket tier`. */
export function inWords(type: string): string {
  return type.replace(/\B[A-Z]/g, ' $&').toLowerCase();
}

/** The other rules' texts continue "the caller…". */
export function isAboutTheRow({ text }: Reason): boolean {
  return /^its? /.test(text);
}

/** The event's zone or else the organization's, as far as the reader may know it. */
async function timeZoneIn({ facts }: Reader, places: readonly Place[]): Promise<string | null> {
  const [organization, event] = ['Organization', 'Event'].map((type) => places.find((place) => place.type === type));
  if (!organization || !(organization.named || event?.named)) return null;
  const ofEvent = event?.named ? (await facts.row('Event', event.key))?.timeZone : null;
  return ofEvent ?? (await facts.row('Organization', organization.key))?.timeZone ?? null;
}

/** Puts the rules' texts into sentences about one person and one target, naming only what the reader sees. */
export class ClauseFormatter {
  readonly language: Language;
  readonly words: AccessWords;
  readonly person: string;
  /** The target's name. Null where the permission has none. */
  readonly target: string | null;
  /** From the organization inwards. */
  readonly places: readonly Place[];
  readonly #timeZone: string | null;

  private constructor(
    language: Language,
    person: string,
    target: string | null,
    places: readonly Place[],
    timeZone: string | null = null,
  ) {
    this.#timeZone = timeZone;
    this.language = language;
    this.words = ACCESS_WORDS[language];
    this.person = oneLine(person);
    this.target = target && oneLine(target);
    this.places = places;
  }

  static async load(reader: Reader, person: string, { target, row }: Question): Promise<ClauseFormatter> {
    const { language } = reader;
    if (target === null) return ClauseFormatter.about(person, language);
    const scopes = SCOPE_TYPES.flatMap((type) => {
      const column = keyColumn(reader.facts.tables, target, type);
      return column === undefined || row[column] === null ? [] : [{ type, key: row[column] as string }];
    });
    const [named, places] = await Promise.all([
      reader.named(target, row.id),
      Promise.all(scopes.map(async (scope) => ({ ...scope, named: await reader.named(scope.type, scope.key) }))),
    ]);
    return new ClauseFormatter(
      language,
      person,
      named?.name ?? ACCESS_WORDS[language].thisOne(inWords(target)),
      places,
      await timeZoneIn(reader, places),
    );
  }

  /** For a sentence that must say nothing of its target. */
  static about(person: string, language: Language): ClauseFormatter {
    return new ClauseFormatter(language, person, null, []);
  }

  place(type: ScopeType): Place | undefined {
    return this.places.find((place) => place.type === type);
  }

  /** The scope that a source stands on. */
  placeOf(reason: Reason): Place | undefined {
    if (reason.kind === 'grant') return this.places.find(({ type }) => reason.scope.startsWith(`${type}:`));
    if (reason.kind === 'override') return this.place('Event');
    return reason.kind === 'staffMap' || reason.kind === 'memberFlag' ? this.place('Organization') : undefined;
  }

  nameOf(type: ScopeType): string {
    return oneLine(this.place(type)?.named?.name ?? this.words.hidden[type]);
  }

  list(items: readonly string[]): string {
    return listOf(items, this.language);
  }

  time(moment: number): string {
    return formatMoment(new Date(moment), this.words.locale, this.#timeZone);
  }

  /** One pass, so that a name is never read as a placeholder. */
  #fill(template: string, it: string, value = ''): string {
    const named: Record<string, string> = { person: this.person, it, value };
    return template.replace(
      /\{(\w+)\}/g,
      (_, name: string) => named[name] ?? this.nameOf(SCOPE_TYPES.find((type) => inWords(type) === name) as ScopeType),
    );
  }

  /** A step's text. `it` stands for the permission. */
  step(text: string, it: string): string {
    const template = entryOf(this.words.steps, text);
    return template === undefined ? text : this.#fill(template, it);
  }

  /** One reason as a clause with a subject, or with `so` false its opposite. */
  clause(reason: Reason, so = true, { name, value }: Subject = {}): string {
    const { person, words } = this;
    const where = this.nameOf(this.placeOf(reason)?.type ?? 'Organization');
    switch (reason.kind) {
      case 'staffMap':
        return words.staffWith(person, where, reason.flag);
      case 'override':
        return (reason.gives ? words.overrideSets : words.overrideLeavesOut)(person, where, reason.flag);
      case 'grant':
        return words.hasRole(person, oneLine(reason.role), where);
      case 'memberFlag':
        return words.hasFlag(person, reason.flag, where);
      case 'direct':
        return words.direct(person, reason.permission);
      default: {
        if (reason.kind === 'rule' && reason.finished) return reason.text;
        if (reason.kind === 'rule' && reason.asks) return words.holds(person, reason.asks, so);
        const template = entryOf(words.rules, reason.text)?.[so ? 0 : 1];
        if (template !== undefined) return this.#fill(template, name ?? words.it(this.target ?? ''), value);
        // A test holds the built-in rules to having their clauses. Any other is left in the words that it has.
        return isAboutTheRow(reason) ? reason.text : `${person} ${reason.text}`;
      }
    }
  }

  /** Several reasons as one clause. If it starts with the target, it names it. */
  clauses(reasons: readonly Reason[]): string {
    const first = { name: this.target ?? undefined };
    return this.list(reasons.map((reason, index) => this.clause(reason, true, index === 0 ? first : {})));
  }
}
