import { oneLine } from '../../access/explanations/reader.ts';
import type { Narration } from '../../access/rules/narrator.ts';
import { messagesIn } from '../../messages/say.ts';
import type { TableName } from '../../store/rows.ts';
import { cached } from '../../support/cached.ts';
import { formatId } from '../../support/ids.ts';
import type { Expression } from '../expression.ts';
import type { Conditions } from '../lower/conditions.ts';
import type { Definition } from '../lower/definitions.ts';
import { Sight, type Typed } from './sight.ts';
import { opposite, type Told, type View, viewOfAll, viewOfAny } from './view.ts';
import { findChain, type Hop } from './visible-chain.ts';
import { inPlainWords, isAboutTheCaller, isAlways, type Subject, Words } from './words.ts';

type Over = Extract<Expression, { readonly inner: unknown; readonly field: string }>;

const ALWAYS: Expression = { kind: 'constant', value: true };
/** Rows of a list that are tried for one of which everything can be told. */
const MOST_TRIED = 3;
/** A longer chain is told by this many rows at each end. */
const HOPS_AT_EACH_END = 5;

function keyOf({ type, row }: Typed): string {
  return formatId(type, row.id);
}

/** Says why an expression is true or false of one target, by the rows and values that the reader may see. */
export class Telling {
  readonly #conditions: Conditions;
  readonly #narration: Narration;
  readonly #target: Typed;
  readonly #sight: Sight;
  readonly #words: Words;
  readonly #views = new Map<Expression, Map<string, Promise<View>>>();

  constructor(conditions: Conditions, narration: Narration, target: Typed) {
    this.#conditions = conditions;
    this.#narration = narration;
    this.#target = target;
    this.#sight = new Sight(conditions, narration);
    this.#words = new Words(conditions, messagesIn(narration.language), oneLine(narration.person));
  }

  /** Many ways can lead to one row, and it is looked at once. */
  view(expression: Expression, at: Typed): Promise<View> {
    const ofExpression = cached(this.#views, expression, () => new Map());
    return cached(ofExpression, at.row.id, () => this.#look(expression, at));
  }

  async #look(expression: Expression, at: Typed): Promise<View> {
    const { messages } = this.#words;
    switch (expression.kind) {
      case 'not': {
        const view = opposite(await this.view(expression.inner, at));
        const isUnreadTest = view.known === undefined && 'field' in expression.inner && !('inner' in expression.inner);
        return isUnreadTest ? this.#plainly(expression, at, undefined) : view;
      }
      case 'and':
      case 'or': {
        const parts = await Promise.all(expression.parts.map((part) => this.view(part, at)));
        return parts.length === 1
          ? (parts[0] as View)
          : (expression.kind === 'and' ? viewOfAll : viewOfAny)(parts, messages);
      }
      case 'signedIn': {
        if (!this.#narration.asker.signedIn)
          return { known: false, whenTrue: [], whenFalse: [{ text: this.#words.signedIn(false) }] };
        return expression.inner.kind === 'constant'
          ? this.#plainly(expression, at, expression.inner.value)
          : this.view(expression.inner, at);
      }
      case 'described':
        return this.#described(expression, at, await this.view(expression.inner, at));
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
        return this.#plainly(expression, at, await this.#sight.isTrue(expression, at));
      default: {
        if (!(await this.#sight.reads(at, expression.field))) return this.#plainly(expression, at, undefined);
        const subject = await this.#subject(expression, at);
        const endsWith = expression.kind === 'namesCaller' ? keyOf(at) : undefined;
        return {
          known: await this.#sight.isTrue(expression, at),
          whenTrue: [
            { text: this.#words.value(expression, subject, true), endsWith, isTie: isAboutTheCaller(expression) },
          ],
          whenFalse: [{ text: this.#words.value(expression, subject, false), endsWith }],
        };
      }
    }
  }

  /** What the expression asks of the row, whether or not that is so. */
  async asked(expression: Expression, at: Typed): Promise<string> {
    return this.#words.say(expression, await this.#subject(expression, at), true);
  }

  async #subject(expression: Expression, at: Typed): Promise<Subject> {
    const { type, row } = at;
    const seen = await this.#sight.sees(at);
    const veil = this.#sight.isOpen(expression, at) ? 'none' : 'beyond';
    const words = seen ? this.#nameOf(at) : this.#words.messages.ruleThis(inPlainWords(type));
    return {
      type,
      words,
      isTarget: type === this.#target.type && row.id === this.#target.row.id,
      veil: seen ? veil : 'all',
    };
  }

  #nameOf({ type, row }: Typed): string {
    return this.#narration.onlooker.nameOf(type as TableName, row);
  }

  /** In the words of the expression alone. */
  async #plainly(expression: Expression, at: Typed, known: boolean | undefined): Promise<View> {
    const subject = await this.#subject(expression, at);
    const told = (truth: boolean): Told[] => {
      const text = this.#words.say(expression, subject, truth);
      const endsWithRow = expression.kind === 'holds' || (expression.kind === 'tie' && text.endsWith(subject.words));
      return [{ text, endsWith: endsWithRow ? keyOf(at) : undefined, isTie: truth && isAboutTheCaller(expression) }];
    };
    return { known, whenTrue: told(true), whenFalse: told(false) };
  }

  /** A description takes the place of the details, but not of a chain. */
  async #described(expression: Expression, at: Typed, inner: View): Promise<View> {
    const { whenTrue, whenFalse } = await this.#plainly(expression, at, inner.known);
    const details = inner.whenTrue.some(({ isChain }) => isChain) ? inner.whenTrue : [];
    const isTie = inner.whenTrue.some((told) => told.isTie);
    return { ...inner, whenTrue: [...whenTrue.map((told) => ({ ...told, isTie })), ...details], whenFalse };
  }

  async #through(expression: Over, at: Typed): Promise<View> {
    const { field, inner } = expression;
    if (!(await this.#sight.reads(at, field))) return this.#plainly(expression, at, undefined);
    const [far] = await this.#sight.beyond(at, field, ALWAYS);
    if (!far)
      return { known: false, whenTrue: [], whenFalse: (await this.view({ kind: 'empty', field }, at)).whenTrue };
    if (!(await this.#sight.sees(far))) return this.#plainly(expression, at, undefined);
    const view = await this.view(inner, far);
    const isChain = view.known === true && this.#conditions.definitions.calledBy(inner)?.cycle !== undefined;
    const back = (told: readonly Told[], chained = false): Told[] =>
      this.#along(told, { near: at, field, far }, chained);
    return { ...view, whenTrue: back(view.whenTrue, isChain), whenFalse: back(view.whenFalse) };
  }

  /** `all` is false where a row exists that does not fit. */
  async #quantified(expression: Over, at: Typed): Promise<View> {
    const { kind, field, inner } = expression;
    const sought: Expression = kind === 'exists' ? inner : { kind: 'not', inner };
    const found = (await this.#sight.reads(at, field)) ? await this.#sight.beyond(at, field, sought) : [];
    const seen = await Promise.all(found.map((far) => this.#sight.sees(far)));
    for (const far of found.filter((_, index) => seen[index]).slice(0, MOST_TRIED)) {
      const { known, whenTrue } = await this.view(sought, far);
      if (!known) continue;
      const isChain = this.#conditions.definitions.calledBy(inner)?.cycle !== undefined;
      const told = this.#along(isAlways(sought) ? [] : whenTrue, { near: at, field, far }, isChain);
      const view = { known, whenTrue: told, whenFalse: [] };
      return kind === 'exists' ? view : opposite(view);
    }
    return this.#plainly(expression, at, await this.#sight.truthIfOpen(expression, at));
  }

  async #call(call: Expression, at: Typed): Promise<View> {
    const definition = this.#conditions.definitions.calledBy(call);
    const stages = definition && this.#conditions.stagesOf(definition);
    if (!stages && call.kind === 'tie') return this.view((definition as Definition).expression, at);

    const chain = definition && stages && (await this.#chain(definition, at));
    if (chain) {
      const view = { known: true, whenTrue: chain, whenFalse: [] };
      return call.kind === 'tie' && definition.expression.kind === 'described'
        ? this.#described(definition.expression, at, view)
        : view;
    }
    // Whoever may have this decision explained may ask for that one too, on a row that they see.
    if (call.kind === 'holds' && (await this.#sight.sees(at)))
      return this.#plainly(call, at, await this.#sight.isTrue(call, at));
    return this.#plainly(call, at, await this.#sight.truthIfOpen(call, at));
  }

  async #chain(definition: Definition, at: Typed): Promise<Told[] | undefined> {
    const view = (expression: Expression, on: Typed): Promise<View> => this.view(expression, on);
    const found = await findChain(
      { conditions: this.#conditions, narration: this.#narration, sight: this.#sight, view },
      definition,
      at,
    );
    if (!found) return undefined;
    const { end, hops } = found;
    let told =
      found.held === undefined
        ? found.told
        : (await this.#plainly({ kind: 'holds', permission: found.held }, end, true)).whenTrue;
    const skipped = hops.length - 2 * HOPS_AT_EACH_END;
    const follow = (some: readonly Hop[]): void => {
      for (const hop of some) told = this.#along(told, hop, true);
    };
    if (skipped < 2) follow(hops);
    else {
      follow(hops.slice(0, HOPS_AT_EACH_END));
      const { far } = hops.at(-HOPS_AT_EACH_END) as Hop;
      const last = told.at(-1) as Told;
      const text = `${last.text}${this.#words.messages.ruleOnwards(skipped - 1, this.#nameOf(far))}`;
      told = [...told.slice(0, -1), { ...last, text, endsWith: keyOf(far), isChain: true }];
      follow(hops.slice(-HOPS_AT_EACH_END));
    }
    return [...found.guards, ...told];
  }

  /** Goes on from what is told of a row to the row whose field leads to it. */
  #along(told: readonly Told[], { near, field, far }: Hop, isChain: boolean): Told[] {
    const { messages } = this.#words;
    const parts = [
      this.#nameOf(far),
      inPlainWords(field),
      this.#words.isList(near.type, field),
      this.#nameOf(near),
    ] as const;
    const last = told.at(-1);
    const step = { endsWith: keyOf(near), isChain: isChain || last?.isChain };
    const link = JSON.stringify([keyOf(near), field, keyOf(far)]);
    if (last?.endsWith !== keyOf(far))
      return [...told, { ...step, links: [link], isOnlyLinks: true, text: messages.ruleIsIn(...parts, true) }];
    const text = `${last.text}${messages.ruleWhichIsIn(...parts)}`;
    return [...told.slice(0, -1), { ...last, ...step, links: [...(last.links ?? []), link], text }];
  }
}
