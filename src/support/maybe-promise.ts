/** Decisions are synchronous unless they need a fact that is not on the row; these helpers keep them so. */
export type MaybePromise<T> = T | Promise<T>;

/** Not `instanceof`: a Prisma query is typed as a promise and is none, and must not be taken for its row. */
function isPending<T>(value: MaybePromise<T>): value is Promise<T> {
  return typeof (value as Partial<Promise<T>> | null | undefined)?.then === 'function';
}

export function andThen<T, U>(value: MaybePromise<T>, next: (value: T) => MaybePromise<U>): MaybePromise<U> {
  return isPending(value) ? value.then(next) : next(value);
}

export function allOf<T>(values: readonly MaybePromise<T>[]): MaybePromise<T[]> {
  return values.some(isPending) ? Promise.all(values) : (values as T[]);
}
