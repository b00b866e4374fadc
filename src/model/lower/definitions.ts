import { cached } from '../../support/cached.ts';
import { calleeOf, computedKey, type Expression, tieKey, within } from '../expression.ts';
import type { Clause, ComputedField, Model, OwnPermission, Tie } from '../model.ts';

/** What a call stands for: the expression of a tie or a computed field, or all of a permission's `allow` as one. */
export interface Definition {
  readonly key: string;
  readonly type: string;
  readonly expression: Expression;
  readonly cycle: number | undefined;
  /** A permission's conditions, as one. Undefined for a tie. */
  readonly only?: Expression;
}

export function described({ expression, description }: Pick<Clause, 'expression' | 'description'>): Expression {
  return description === undefined ? expression : { kind: 'described', description, inner: expression };
}

export function expressionsOf({ expression, only }: Definition): Expression[] {
  return only ? [expression, only] : [expression];
}

function ofTie(tie: Tie): Definition {
  return { key: tieKey(tie.type, tie.name), type: tie.type, expression: described(tie), cycle: tie.cycle };
}

function ofComputed({ owner, name, expression }: ComputedField): Definition {
  return { key: computedKey(owner, name), type: owner, expression, cycle: undefined };
}

function ofPermission({ name, target, allow, only, cycle }: OwnPermission): Definition {
  const alternatives = allow.map(
    (clause): Expression => (clause.anonymous ? described(clause) : { kind: 'signedIn', inner: described(clause) }),
  );
  return {
    key: name,
    type: target,
    expression: { kind: 'or', parts: alternatives },
    only: { kind: 'and', parts: only.map(described) },
    cycle,
  };
}

/** The ties and permissions of a model, by the key that calls them. */
export class Definitions {
  readonly all: readonly Definition[];
  readonly #byKey: ReadonlyMap<string, Definition>;
  readonly #findsPeople = new Map<Expression, boolean>();

  constructor({ ties, permissions, computed }: Model) {
    this.all = [...ties.map(ofTie), ...permissions.map(ofPermission), ...computed.map(ofComputed)];
    this.#byKey = new Map(this.all.map((definition) => [definition.key, definition]));
  }

  of(key: string): Definition {
    return this.#byKey.get(key) as Definition;
  }

  /** Undefined for what is no call, and for a built-in permission. */
  calledBy(expression: Expression): Definition | undefined {
    return this.#byKey.get(calleeOf(expression) ?? '');
  }

  traitsIn(definition: Definition): string[] {
    const parts = [...this.#reachedFrom(expressionsOf(definition))];
    return [...new Set(parts.flatMap((part) => (part.kind === 'trait' ? [part.trait] : [])))];
  }

  tiersIn(definition: Definition): string[] {
    return [...this.#reachedFrom(expressionsOf(definition))].flatMap((part) => (part.kind === 'tier' ? part.tier : []));
  }

  /** Whether it, or anything that it calls, looks for the caller in a field. */
  findsPeople(expression: Expression): boolean {
    return cached(this.#findsPeople, expression, () => {
      for (const { kind } of this.#reachedFrom([expression])) if (kind === 'namesCaller') return true;
      return false;
    });
  }

  /** The parts of these expressions, and those of the ties and permissions that they lead to. */
  *#reachedFrom(expressions: readonly Expression[]): Generator<Expression> {
    const pending = new Set(expressions);
    for (const whole of pending) {
      for (const part of within(whole)) {
        yield part;
        const called = this.calledBy(part);
        for (const next of called ? expressionsOf(called) : []) pending.add(next);
      }
    }
  }

  /** The expression's parts, and those of the ties that it leads to. */
  *writtenOut(expression: Expression): Generator<Expression> {
    const pending = new Set([expression]);
    for (const whole of pending) {
      for (const part of within(whole)) {
        yield part;
        if (part.kind === 'tie') pending.add((this.calledBy(part) as Definition).expression);
      }
    }
  }
}
