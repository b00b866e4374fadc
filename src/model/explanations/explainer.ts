import { oneLine } from '../../access/explanations/reader.ts';
import type { Narration } from '../../access/rules/rule-set.ts';
import { messagesIn } from '../../messages/say.ts';
import type { TableName } from '../../store/rows.ts';
import { cached } from '../../support/cached.ts';
import { formatId } from '../../support/ids.ts';
import type { Expression } from '../expression.ts';
import type { Conditions } from '../lower/conditions.ts';
import type { Definition } from '../lower/definitions.ts';
import { allOf, anyOf, type Clause, type Evaluation, opposite } from './evaluation.ts';
import { ExpressionFormatter, inPlainWords, isAboutTheCaller, isAlways, type Subject } from './formatter.ts';
import { findChain, type Hop } from './visible-chain.ts';
import { type TypedRow, VisibleFacts } from './visible-facts.ts';

type Over = Expression & { readonly kind: 'through' | 'exists' | 'all' };

const ALWAYS: Expression = { kind: 'constant', value: true };
/** Rows of a list that are tried for one of which everything can be told. */
const MOST_TRIED = 3;
/** A longer chain is told by this many rows at each end. */
const HOPS_AT_EACH_END = 5;

function keyOf({ type, row }: TypedRow): string {
  return formatId(type, row.id);
}

/** Says why an expression is true or false of one target, by the rows and values that the reader may see. */
export class ExpressionExplainer {
  readonly #conditions: Conditions;
  readonly #narration: Narration;
  readonly #target: TypedRow;
  readonly #visible: VisibleFacts;
  readonly #formatter: ExpressionFormatter;
  readonly #evaluations = new Map<Expression, Map<string, Promise<Evaluation>>>();

  constructor(conditions: Conditions, narration: Narration, target: TypedRow) {
    this.#conditions = conditions;
    this.#narration = narration;
    this.#target = target;
    this.#visible = new VisibleFacts(conditions, narration);
    this.#formatter = new ExpressionFormatter(conditions, messagesIn(narration.language), oneLine(narration.person));
  }

  /** Many ways can lead to one row, and it is looked at once. */
  evaluate(expression: Expression, at: TypedRow): Promise<Evaluation> {
    const ofExpression = cached(this.#evaluations, expression, () => new Map());
    return cached(ofExpression, at.row.id, () => this.#look(expression, at));
  }

  async #look(expression: Expression, at: TypedRow): Promise<Evaluation> {
    const { messages } = this.#formatter;
    switch (expression.kind) {
      case 'not': {
        const evaluation = opposite(await this.evaluate(expression.inner, at));
        const { inner } = expression;
        const isTest = inner.kind === 'compare' || ('field' in inner && !('inner' in inner));
        const isUnreadTest = evaluation.known === undefined && isTest;
        return isUnreadTest ? this.#plainly(expression, at, undefined) : evaluation;
      }
      case 'and':
      case 'or': {
        const parts = await Promise.all(expression.parts.map((part) => this.evaluate(part, at)));
        return parts.length === 1
          ? (parts[0] as Evaluation)
          : (expression.kind === 'and' ? allOf : anyOf)(parts, messages);
      }
      case 'signedIn': {
        if (!this.#narration.context.signedIn)
          return { known: false, whenTrue: [], whenFalse: [{ text: this.#formatter.signedIn(false) }] };
        return expression.inner.kind === 'constant'
          ? this.#plainly(expression, at, expression.inner.value)
          : this.evaluate(expression.inner, at);
      }
      case 'described':
        return this.#described(expression, at, await this.evaluate(expression.inner, at));
      case 'through':
        return this.#through(expression, at);
      case 'exists':
      case 'all':
        return this.#quantified(expression, at);
      case 'tie':
      case 'holds':
        return this.#call(expression, at);
      case 'constant':
      case 'standing':
      case 'trait':
      case 'tier':
        return this.#plainly(expression, at, await this.#visible.isTrue(expression, at));
      case 'attends': {
        const isSeen = await this.#visible.sees(at);
        return this.#plainly(expression, at, isSeen ? await this.#visible.isTrue(expression, at) : undefined);
      }
      default: {
        if (!(await this.#visible.readsAll(expression, at))) return this.#plainly(expression, at, undefined);
        const subject = await this.#subject(expression, at);
        const endsWith = expression.kind === 'namesCaller' ? keyOf(at) : undefined;
        return {
          known: await this.#visible.isTrue(expression, at),
          whenTrue: [
            { text: this.#formatter.value(expression, subject, true), endsWith, isTie: isAboutTheCaller(expression) },
          ],
          whenFalse: [{ text: this.#formatter.value(expression, subject, false), endsWith }],
        };
      }
    }
  }

  /** What the expression asks of the row, whether or not that is so. */
  async asked(expression: Expression, at: TypedRow): Promise<string> {
    return this.#formatter.say(expression, await this.#subject(expression, at), true);
  }

  async #subject(expression: Expression, at: TypedRow): Promise<Subject> {
    const { type, row } = at;
    const seen = await this.#visible.sees(at);
    const conceals = this.#visible.isOpen(expression, at) ? 'none' : 'beyond';
    const words = seen ? this.#nameOf(at) : this.#formatter.messages.ruleThis(inPlainWords(type));
    return {
      type,
      words,
      isTarget: type === this.#target.type && row.id === this.#target.row.id,
      conceals: seen ? conceals : 'all',
    };
  }

  #nameOf({ type, row }: TypedRow): string {
    return this.#narration.reader.nameOf(type as TableName, row);
  }

  /** Describes the expression itself, without the rows or values that decided it. */
  async #plainly(expression: Expression, at: TypedRow, known: boolean | undefined): Promise<Evaluation> {
    const subject = await this.#subject(expression, at);
    const said = (truth: boolean): Clause[] => {
      const text = this.#formatter.say(expression, subject, truth);
      const endsWithRow = expression.kind === 'holds' || (expression.kind === 'tie' && text.endsWith(subject.words));
      return [{ text, endsWith: endsWithRow ? keyOf(at) : undefined, isTie: truth && isAboutTheCaller(expression) }];
    };
    return { known, whenTrue: said(true), whenFalse: said(false) };
  }

  /** A description takes the place of the details, but not of a chain. */
  async #described(expression: Expression, at: TypedRow, inner: Evaluation): Promise<Evaluation> {
    const { whenTrue, whenFalse } = await this.#plainly(expression, at, inner.known);
    const details = inner.whenTrue.some(({ isChain }) => isChain) ? inner.whenTrue : [];
    const isTie = inner.whenTrue.some((said) => said.isTie);
    return { ...inner, whenTrue: [...whenTrue.map((said) => ({ ...said, isTie })), ...details], whenFalse };
  }

  async #through(expression: Over, at: TypedRow): Promise<Evaluation> {
    const { field, inner } = expression;
    if (!(await this.#visible.reads(at, field))) return this.#plainly(expression, at, undefined);
    const [far] = await this.#visible.beyond(at, field, ALWAYS);
    if (!far)
      return { known: false, whenTrue: [], whenFalse: (await this.evaluate({ kind: 'empty', field }, at)).whenTrue };
    if (!(await this.#visible.sees(far))) return this.#plainly(expression, at, undefined);
    const evaluation = await this.evaluate(inner, far);
    const isChain = evaluation.known === true && this.#conditions.definitions.calledBy(inner)?.cycle !== undefined;
    const back = (said: readonly Clause[], chained = false): Clause[] =>
      this.#along(said, { near: at, field, far }, chained);
    return { ...evaluation, whenTrue: back(evaluation.whenTrue, isChain), whenFalse: back(evaluation.whenFalse) };
  }

  /** `all` is false where a row exists that does not fit. */
  async #quantified(expression: Over, at: TypedRow): Promise<Evaluation> {
    const { kind, field, inner } = expression;
    const sought: Expression = kind === 'exists' ? inner : { kind: 'not', inner };
    const found = (await this.#visible.reads(at, field)) ? await this.#visible.beyond(at, field, sought) : [];
    const seen = await Promise.all(found.map((far) => this.#visible.sees(far)));
    for (const far of found.filter((_, index) => seen[index]).slice(0, MOST_TRIED)) {
      const { known, whenTrue } = await this.evaluate(sought, far);
      if (!known) continue;
      const isChain = this.#conditions.definitions.calledBy(inner)?.cycle !== undefined;
      const said = this.#along(isAlways(sought) ? [] : whenTrue, { near: at, field, far }, isChain);
      const evaluation = { known, whenTrue: said, whenFalse: [] };
      return kind === 'exists' ? evaluation : opposite(evaluation);
    }
    return this.#plainly(expression, at, await this.#visible.truthIfOpen(expression, at));
  }

  async #call(call: Expression, at: TypedRow): Promise<Evaluation> {
    const definition = this.#conditions.definitions.calledBy(call);
    const stages = definition && this.#conditions.stagesOf(definition);
    if (!stages && call.kind === 'tie') return this.evaluate((definition as Definition).expression, at);

    const chain = definition && stages && (await this.#chain(definition, at));
    if (chain) {
      const evaluation = { known: true, whenTrue: chain, whenFalse: [] };
      return call.kind === 'tie' && definition.expression.kind === 'described'
        ? this.#described(definition.expression, at, evaluation)
        : evaluation;
    }
    // Whoever may have this decision explained may ask for that one too, on a row that they see.
    if (call.kind === 'holds' && (await this.#visible.sees(at)))
      return this.#plainly(call, at, await this.#visible.isTrue(call, at));
    return this.#plainly(call, at, await this.#visible.truthIfOpen(call, at));
  }

  async #chain(definition: Definition, at: TypedRow): Promise<Clause[] | undefined> {
    const evaluate = (expression: Expression, on: TypedRow): Promise<Evaluation> => this.evaluate(expression, on);
    const found = await findChain(
      { conditions: this.#conditions, narration: this.#narration, visible: this.#visible, evaluate },
      definition,
      at,
    );
    if (!found) return undefined;
    const { end, hops } = found;
    let said =
      found.held === undefined
        ? found.said
        : (await this.#plainly({ kind: 'holds', permission: found.held }, end, true)).whenTrue;
    const skipped = hops.length - 2 * HOPS_AT_EACH_END;
    const follow = (some: readonly Hop[]): void => {
      for (const hop of some) said = this.#along(said, hop, true);
    };
    if (skipped < 2) follow(hops);
    else {
      follow(hops.slice(0, HOPS_AT_EACH_END));
      const { far } = hops.at(-HOPS_AT_EACH_END) as Hop;
      const last = said.at(-1) as Clause;
      const text = `${last.text}${this.#formatter.messages.ruleOnwards(skipped - 1, this.#nameOf(far))}`;
      said = [...said.slice(0, -1), { ...last, text, endsWith: keyOf(far), isChain: true }];
      follow(hops.slice(-HOPS_AT_EACH_END));
    }
    return [...found.guards, ...said];
  }

  /** Goes on from what is told of a row to the row whose field leads to it. */
  #along(said: readonly Clause[], { near, field, far }: Hop, isChain: boolean): Clause[] {
    const { messages } = this.#formatter;
    const parts = [
      this.#nameOf(far),
      inPlainWords(field),
      this.#formatter.isList(near.type, field),
      this.#nameOf(near),
    ] as const;
    const last = said.at(-1);
    const step = { endsWith: keyOf(near), isChain: isChain || last?.isChain };
    const link = JSON.stringify([keyOf(near), field, keyOf(far)]);
    if (last?.endsWith !== keyOf(far))
      return [...said, { ...step, links: [link], isOnlyLinks: true, text: messages.ruleIsIn(...parts, true) }];
    const text = `${last.text}${messages.ruleWhichIsIn(...parts)}`;
    return [...said.slice(0, -1), { ...last, ...step, links: [...(last.links ?? []), link], text }];
  }
}
