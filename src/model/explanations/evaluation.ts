/** One clause of an explanation. */
export interface Clause {
  readonly text: string;
  /** The id of the row whose name ends it, so that "which is…" can follow. */
  readonly endsWith?: string | undefined;
  /** It follows a recursive rule from one row to another. */
  readonly isChain?: boolean;
  /** It is a tie: it relates the person to a row or its organization. A near miss needs at least one. */
  readonly isTie?: boolean;
  /** It is several alternatives, so needs brackets beside another clause. */
  readonly isChoice?: boolean;
  /** The steps from row to row that it tells. */
  readonly links?: readonly string[];
  /** The clause says nothing besides those steps. */
  readonly isOnlyLinks?: boolean;
}

export interface Miss {
  readonly met: readonly Clause[];
  readonly missing: readonly Clause[];
}

/** An expression on one row, as far as the reader can follow it. Nothing hidden has a say in any of it. */
export interface Evaluation {
  /** Undefined where it depends on something hidden. */
  readonly known: boolean | undefined;
  /** What can be said, given that the expression is true, and given that it is false. */
  readonly whenTrue: readonly Clause[];
  readonly whenFalse: readonly Clause[];
  /** Given that it is false: its alternatives that fail by one part. */
  readonly misses?: readonly Miss[];
}

export function opposite({ known, whenTrue, whenFalse }: Evaluation): Evaluation {
  return { known: known === undefined ? undefined : !known, whenTrue: whenFalse, whenFalse: whenTrue };
}

/** The words that join clauses. */
export interface Joins {
  readonly ruleAnd: string;
  readonly ruleOr: string;
}

export function anyOf(parts: readonly Evaluation[], joins: Joins): Evaluation {
  const met = parts.find(({ known }) => known === true);
  const open = parts.filter(({ known }) => known === undefined);
  return {
    known: met ? true : open.length > 0 ? undefined : false,
    whenTrue: met?.whenTrue ?? oneOf(open, joins),
    whenFalse: together(parts.flatMap(({ whenFalse }) => whenFalse)),
    misses: parts.flatMap(({ misses = [] }) => misses),
  };
}

export function allOf(parts: readonly Evaluation[], joins: Joins): Evaluation {
  const evaluation = opposite(anyOf(parts.map(opposite), joins));
  const failed = parts.filter(({ known }) => known === false);
  const [missed, ...others] = parts.filter(({ known }) => known !== true);
  const met = together(parts.filter(({ known }) => known === true).flatMap(({ whenTrue }) => whenTrue));
  const isNear = missed !== undefined && others.length === 0 && met.some(({ isTie }) => isTie);
  return {
    ...evaluation,
    whenFalse: failed.length > 0 ? failed.flatMap(({ whenFalse }) => whenFalse) : evaluation.whenFalse,
    misses: isNear ? [{ met, missing: missed.whenFalse }] : [],
  };
}

/** Those that end with a row come last, since "which is…" follows them and nothing should follow that. */
function together(said: readonly Clause[]): Clause[] {
  return said.toSorted((a, b) => Number(a.endsWith !== undefined) - Number(b.endsWith !== undefined));
}

/** The clauses as they are joined by "and": each once, and with brackets where "or" could be misread. */
export function clausesOf(said: readonly Clause[]): string[] {
  const linked = new Set(said.flatMap(({ links = [], isOnlyLinks }) => (isOnlyLinks ? [] : links)));
  const needed = said.filter(({ links = [], isOnlyLinks }) => !isOnlyLinks || links.some((one) => !linked.has(one)));
  const distinct = [...new Map(needed.map((one) => [one.text, one])).values()];
  return distinct.map(({ text, isChoice }) => (isChoice && distinct.length > 1 ? `(${text})` : text));
}

/** Saying which of several is true would tell of what is hidden. */
function oneOf(evaluations: readonly Evaluation[], { ruleAnd, ruleOr }: Joins): readonly Clause[] {
  if (evaluations.length < 2) return evaluations[0]?.whenTrue ?? [];
  const texts = evaluations.map(({ whenTrue }) => {
    const clauses = clausesOf(whenTrue);
    return clauses.length > 1 ? `(${clauses.join(ruleAnd)})` : clauses.join(ruleAnd);
  });
  const distinct = [...new Set(texts)];
  return [{ text: distinct.join(ruleOr), isChoice: distinct.length > 1 }];
}
