export type Literal = string | number | boolean;
export type Comparison = '<' | '<=' | '>' | '>=';

export const STANDINGS = ['staff', 'member', 'activeMember', 'officer', 'insider'] as const;
export type Standing = (typeof STANDINGS)[number];

/** What values are measured in, if they are less or more. */
export type Scale = 'number' | 'time' | 'day' | 'duration';

/** A value in an expression. A path to one is spelled out with `through` and `on`, as that to a test is. */
type Term =
  // A number or a duration is given as its digits, and a day as 2030-05-17.
  | { readonly kind: 'literal'; readonly value: string | boolean | null; readonly scale?: Scale | undefined }
  | { readonly kind: 'now' | 'today' | 'row' }
  | { readonly kind: 'field'; readonly field: string; readonly scale?: Scale | undefined }
  | { readonly kind: 'length'; readonly field: string }
  | { readonly kind: 'computed'; readonly type: string; readonly field: string }
  | { readonly kind: '+' | '-'; readonly parts: readonly [Expression, Expression] }
  // Over the rows of a list that meet `inner`. Without `summed`, it counts them.
  | {
      readonly kind: 'total';
      readonly field: string;
      readonly type: string;
      readonly inner: Expression;
      readonly summed?: Expression;
    };

/**
 * A checked expression: a statement about one row and the caller. A path is spelled out, so `self.folder.name != 'x'`
 * is `through` folder, `not`, `oneOf` name. Every test of an empty field is false, but for `empty`.
 */
export type Expression =
  | Term
  | { readonly kind: 'constant'; readonly value: boolean }
  | { readonly kind: 'not'; readonly inner: Expression }
  | { readonly kind: 'and' | 'or'; readonly parts: readonly Expression[] }
  // `inner` is about the rows of `type` that the field leads to.
  | {
      readonly kind: 'through' | 'exists' | 'all';
      readonly field: string;
      readonly type: string;
      readonly inner: Expression;
    }
  | { readonly kind: 'empty' | 'namesCaller'; readonly field: string }
  | { readonly kind: 'oneOf'; readonly field: string; readonly values: readonly Literal[] }
  | { readonly kind: 'number'; readonly field: string; readonly comparison: Comparison; readonly value: number }
  // `offset` is the milliseconds from the request's time.
  | { readonly kind: 'time'; readonly field: string; readonly comparison: Comparison; readonly offset: number }
  | { readonly kind: 'has'; readonly field: string; readonly value: string }
  | {
      readonly kind: 'compare';
      readonly comparison: Comparison | '==' | '!=';
      readonly parts: readonly [Expression, Expression];
      readonly ofTimes: boolean;
    }
  // In a check or an `@onWrite`: `inner` is about its own row again, or about that row as it was.
  | { readonly kind: 'on'; readonly anchor: 'self' | 'old'; readonly type: string; readonly inner: Expression }
  | { readonly kind: 'creating' | 'attends' }
  | { readonly kind: 'tier'; readonly tier: string }
  | { readonly kind: 'standing'; readonly standing: Standing }
  | { readonly kind: 'trait'; readonly trait: string }
  | { readonly kind: 'tie'; readonly type: string; readonly name: string }
  | { readonly kind: 'holds'; readonly permission: string }
  // These two stand for what a directive says of its expression, and are put around it by `lower`.
  | { readonly kind: 'signedIn'; readonly inner: Expression }
  | { readonly kind: 'described'; readonly description: string; readonly inner: Expression };

export function partsOf(expression: Expression): readonly Expression[] {
  if ('parts' in expression) return expression.parts;
  if (expression.kind === 'total' && expression.summed) return [expression.inner, expression.summed];
  return 'inner' in expression ? [expression.inner] : [];
}

/** The expression and everything in it, outermost first. */
export function* within(expression: Expression): Generator<Expression> {
  yield expression;
  for (const part of partsOf(expression)) yield* within(part);
}

/** Ties and permissions share one space of keys, as they can call each other. */
export function tieKey(type: string, name: string): string {
  return `${type}.${name}`;
}

export function computedKey(type: string, field: string): string {
  return `${type} ${field}`;
}

/** The key of the tie, permission or computed field that this part calls, if it is a call. */
export function calleeOf(expression: Expression): string | undefined {
  if (expression.kind === 'tie') return tieKey(expression.type, expression.name);
  if (expression.kind === 'computed') return computedKey(expression.type, expression.field);
  return expression.kind === 'holds' ? expression.permission : undefined;
}
