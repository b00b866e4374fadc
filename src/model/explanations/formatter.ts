import { oneLine } from '../../access/explanations/reader.ts';
import type { Messages } from '../../messages/en.ts';
import { type Expression, partsOf } from '../expression.ts';
import type { Definition, Definitions } from '../lower/definitions.ts';
import type { Fields } from '../lower/fields.ts';
import { snakeCase } from '../names.ts';

/** The row that a clause is about. */
export interface Subject {
  readonly type: string;
  /** Its name, or words such as "its folder". */
  readonly words: string;
  /** It is what the whole sentence is about, so "it" in a description means this row. */
  readonly isTarget?: boolean;
  /**
   * The values of which no clause may say what they are compared with: none, those of guarded fields, also those of
   * the rows beyond this one, or all.
   */
  readonly conceals: 'none' | 'guarded' | 'beyond' | 'all';
  /** For a row that a field leads to: the row that the whole expression is about. */
  readonly root?: Subject;
}

type Of<Kind extends Expression['kind']> = Expression & { readonly kind: Kind };

const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
  ['second', 1000],
] as const;

function unitOf(milliseconds: number): (typeof UNITS)[number] {
  return UNITS.find(([, length]) => milliseconds % length === 0) ?? UNITS[3];
}

/** `closesAt` as `closes at`. */
export function inPlainWords(name: string): string {
  return snakeCase(name).replaceAll('_', ' ').trim();
}

/** Puts expressions into one language. It looks at no row. */
export class ExpressionFormatter {
  readonly messages: Messages;
  readonly #fields: Fields;
  readonly #definitions: Definitions;
  readonly #person: string;

  constructor(
    { fields, definitions }: { fields: Fields; definitions: Definitions },
    messages: Messages,
    person: string,
  ) {
    this.messages = messages;
    this.#fields = fields;
    this.#definitions = definitions;
    this.#person = person;
  }

  /** A clause which says that the expression is true of the subject, or that it is false. */
  say(expression: Expression, subject: Subject, truth: boolean): string {
    const [m, person, row] = [this.messages, this.#person, subject.words];
    switch (expression.kind) {
      case 'constant':
        return m.ruleConstant(person, expression.value === truth);
      case 'not': {
        const { inner } = expression;
        const field = this.#unreadable(inner, subject);
        return field === undefined ? this.say(inner, subject, !truth) : m.ruleMeets(field, truth);
      }
      case 'and':
      case 'or': {
        const [joint, other] = (expression.kind === 'and') === truth ? [m.ruleAnd, m.ruleOr] : [m.ruleOr, m.ruleAnd];
        const said = expression.parts.map((part) => this.say(part, subject, truth));
        return said.map((one) => (said.length > 1 ? bracketed(one, other) : one)).join(joint);
      }
      case 'signedIn':
        return isAlways(expression.inner) ? this.signedIn(truth) : this.say(expression.inner, subject, truth);
      case 'described':
        return this.#described(expression.description, subject, truth);
      case 'through':
        return this.#through(expression, subject, truth);
      case 'exists':
      case 'all':
        return this.#quantified(expression, subject, truth);
      case 'standing':
        return m.ruleStanding(person, expression.standing, truth);
      case 'trait':
        return m.ruleTrait(person, oneLine(expression.trait), truth);
      case 'holds':
        return m.ruleHolds(person, expression.permission, row, truth);
      case 'tie':
        return this.#tie(expression, subject, truth);
      case 'namesCaller':
        return m.ruleIsIn(
          person,
          inPlainWords(expression.field),
          this.isList(subject.type, expression.field),
          row,
          truth,
        );
      case 'tier':
        return m.ruleTier(person, m.ruleQuoted(oneLine(expression.tier)), truth);
      case 'attends':
        return m.ruleAttends(person, row, truth);
      case 'creating':
        return m.ruleCreating(truth);
      case 'on':
        return this.say(expression.inner, this.#anchored(expression, subject), truth);
      default: {
        const field = this.#unreadable(expression, subject);
        return field === undefined ? this.value(expression, subject, truth) : m.ruleMeets(field, truth);
      }
    }
  }

  /** The field's words, if this tests a value that must not be given away. */
  #unreadable(test: Expression, subject: Subject): string | undefined {
    const { type, words, conceals } = subject;
    if (test.kind === 'compare') return this.#unreadableValue(test, subject);
    if (!('field' in test) || 'inner' in test || test.kind === 'namesCaller') return undefined;
    const isGuarded = this.#fields.of(type, test.field).read.kind === 'permission';
    return conceals === 'all' || (isGuarded && conceals !== 'none')
      ? this.messages.ruleFieldOf(inPlainWords(test.field), words)
      : undefined;
  }

  #unreadableValue(term: Expression, subject: Subject): string | undefined {
    if (term.kind === 'on') return this.#unreadableValue(term.inner, this.#anchored(term, subject));
    if (!('field' in term))
      return partsOf(term)
        .map((part) => this.#unreadableValue(part, subject))
        .find(Boolean);
    const own = this.#unreadable({ kind: 'empty', field: term.field }, subject);
    if (own || !('inner' in term)) return own;
    const words = this.messages.ruleFieldOf(inPlainWords(term.field), subject.words);
    if (term.kind !== 'total') return this.#unreadableValue(term.inner, beyond(subject, term.type, words));
    const items = beyond(subject, term.type, words);
    if (items.conceals === 'all') return this.messages.ruleCount(words, null);
    return term.summed && this.#unreadableValue(term.summed, items);
  }

  #anchored({ anchor }: Of<'on'>, subject: Subject): Subject {
    const { root = subject } = subject;
    return anchor === 'self' ? root : { ...root, words: this.messages.ruleAsItWas(root.words), root };
  }

  /** Words for a value, such as "the number of its signups". */
  term(term: Expression, subject: Subject): string {
    const m = this.messages;
    const field = 'field' in term ? m.ruleFieldOf(inPlainWords(term.field), subject.words) : '';
    switch (term.kind) {
      case 'literal': {
        const { value, scale } = term;
        if (scale !== 'duration')
          return typeof value === 'string' && !scale ? m.ruleQuoted(oneLine(value)) : String(value);
        const [unit, size] = unitOf(Number(value));
        return m.ruleDuration(Number(value) / size, unit);
      }
      case 'now':
        return m.ruleNow;
      case 'today':
        return m.ruleToday;
      case 'row':
        return subject.words;
      case 'length':
        return m.ruleLength(field);
      case '+':
      case '-': {
        const [left, right] = term.parts.map((part) => this.term(part, subject));
        return `${left} ${term.kind} ${'parts' in term.parts[1] ? `(${right})` : right}`;
      }
      case 'on':
        return this.term(term.inner, this.#anchored(term, subject));
      case 'through':
        return this.term(term.inner, beyond(subject, term.type, field));
      case 'total': {
        const item = beyond(subject, term.type, m.ruleThatOne);
        const which = isAlways(term.inner) ? null : this.say(term.inner, item, true);
        if (!term.summed) return m.ruleCount(field, which);
        const { summed } = term;
        const what = summed.kind === 'field' ? m.ruleQuoted(inPlainWords(summed.field)) : this.term(summed, item);
        return m.ruleSum(what, field, which);
      }
      default:
        return field;
    }
  }

  #compared({ comparison, parts, ofTimes }: Of<'compare'>, subject: Subject, truth: boolean): string {
    const m = this.messages;
    const [left, right] = parts.map((part) => this.term(part, subject)) as [string, string];
    if (comparison !== '==' && comparison !== '!=') return m.ruleOrder(left, comparison, right, ofTimes, truth);
    const isEqual = (comparison === '==') === truth;
    const [first, second] = parts.map((part) => (part.kind === 'on' ? part.inner : part)) as [Expression, Expression];
    if (first.kind === 'literal' && first.value === null) return m.ruleEmpty(right, isEqual);
    if (second.kind === 'literal' && second.value === null) return m.ruleEmpty(left, isEqual);
    if (first === parts[0] && first.kind === 'computed' && second.kind === 'literal' && second.value === true)
      return m.ruleMarked(subject.words, inPlainWords(first.field), isEqual);
    return first.kind === 'row' || second.kind === 'row'
      ? m.ruleSameRow(left, right, isEqual)
      : m.ruleEquals(left, [right], isEqual);
  }

  signedIn(truth: boolean): string {
    return this.messages.ruleSignedIn(this.#person, truth);
  }

  isList(type: string, field: string): boolean {
    return this.#fields.of(type, field).kind !== 'reference';
  }

  /** A test of a value that the reader may read. */
  value(test: Expression, subject: Subject, truth: boolean): string {
    if (test.kind === 'compare') return this.#compared(test, subject, truth);
    if (!('field' in test)) return this.say(test, subject, truth);
    const m = this.messages;
    const name = inPlainWords(test.field);
    const field = m.ruleFieldOf(name, subject.words);
    switch (test.kind) {
      case 'oneOf': {
        const [first, second] = test.values;
        if (first === true && second === undefined) return m.ruleMarked(subject.words, name, truth);
        const isText = this.#fields.of(subject.type, test.field).type === 'String';
        const values = test.values.map((value) => (isText ? m.ruleQuoted(oneLine(String(value))) : String(value)));
        return first === undefined ? m.ruleMeets(field, truth) : m.ruleEquals(field, values, truth);
      }
      case 'has': {
        const isText = this.#fields.of(subject.type, test.field).type === 'String';
        return m.ruleHas(field, isText ? m.ruleQuoted(oneLine(test.value)) : test.value, truth);
      }
      case 'number':
        return m.ruleNumber(field, test.comparison, test.value, truth);
      case 'time': {
        const [unit, size] = unitOf(test.offset);
        return m.ruleTime(field, test.comparison.startsWith('<'), test.offset / size, unit, truth);
      }
      default:
        return test.kind === 'empty' ? m.ruleEmpty(field, truth) : this.say(test, subject, truth);
    }
  }

  /** As with built-in rules, the words continue "the user…" or speak of the row as "it". Others stand by themselves. */
  #described(description: string, { words, isTarget }: Subject, truth: boolean): string {
    const text = oneLine(description).replace(/\.$/, '');
    const standsAlone = /^(its? |the |\p{Lu})/u.test(text);
    const clause = standsAlone ? text : `${this.#person} ${text}`;
    const isNamed = text.startsWith('it ');
    const about = isNamed ? `${words}${text.slice('it'.length)}` : clause;
    return this.messages.ruleDescribed(about, isNamed || isTarget ? null : words, truth);
  }

  #through({ field, type, inner }: Of<'through' | 'exists' | 'all'>, subject: Subject, truth: boolean): string {
    const words = this.messages.ruleFieldOf(inPlainWords(field), subject.words);
    const said = this.say(inner, beyond(subject, type, words), truth);
    const reference = this.#fields.of(subject.type, field);
    const mayBeEmpty = reference.kind === 'reference' && !reference.required;
    return truth || !mayBeEmpty ? said : [this.messages.ruleEmpty(words, true), said].join(this.messages.ruleOr);
  }

  #quantified(
    { kind, field, type, inner }: Of<'through' | 'exists' | 'all'>,
    subject: Subject,
    truth: boolean,
  ): string {
    const m = this.messages;
    const list = m.ruleFieldOf(inPlainWords(field), subject.words);
    if (kind === 'exists' && isAlways(inner)) return m.ruleListEmpty(inPlainWords(field), subject.words, !truth);
    const said = this.say(inner, beyond(subject, type, m.ruleThatOne), kind === 'exists' || truth);
    const which = bracketed(said, m.ruleAnd, m.ruleOr);
    return kind === 'all' && truth ? m.ruleEvery(list, which) : m.ruleIncludes(list, which, kind === 'all' || truth);
  }

  #tie(call: Of<'tie'>, subject: Subject, truth: boolean): string {
    const { expression, cycle } = this.#definitions.calledBy(call) as Definition;
    const parts = [...this.#definitions.writtenOut(call)];
    const isShort = cycle === undefined && parts.length <= LONGEST_TIE_SPELLED_OUT;
    if (isShort || expression.kind === 'described') return this.say(expression, subject, truth);
    const aboutCaller = parts.some(isAboutTheCaller);
    return this.messages.ruleTie(aboutCaller ? this.#person : null, inPlainWords(call.name), subject.words, truth);
  }
}

/** A longer one goes by its name. */
const LONGEST_TIE_SPELLED_OUT = 6;

function bracketed(clause: string, ...joints: string[]): string {
  return joints.some((joint) => clause.includes(joint)) ? `(${clause})` : clause;
}

function beyond(subject: Subject, type: string, words: string): Subject {
  const { conceals, root = subject } = subject;
  return { type, words, root, conceals: conceals === 'beyond' ? 'all' : conceals };
}

export function isAboutTheCaller({ kind }: Expression): boolean {
  return ['namesCaller', 'standing', 'trait', 'holds', 'tier', 'attends'].includes(kind);
}

export function isAlways(expression: Expression): boolean {
  return expression.kind === 'constant' ? expression.value : expression.kind === 'and' && expression.parts.length === 0;
}
