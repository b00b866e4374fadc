import { type Denial, rememberDenials } from './denials.ts';
import { DoorlistError, type ResponseError } from './errors.ts';

export interface Result<Data> {
  readonly data: Data;
  /** The fields that are null because the caller may not read them. `fieldOf` answers for one field. */
  readonly denied: readonly Denial[];
}

/** A GraphQL response, or one event of a subscription. */
export interface Body {
  readonly data?: unknown;
  readonly errors?: readonly ResponseError[];
  readonly extensions?: { readonly denied?: readonly Denial[] };
}

export function toResult<Data>({ data, errors, extensions }: Body, status?: number): Result<Data> {
  const denied = extensions?.denied ?? [];
  rememberDenials(data, denied);
  if (errors?.length) throw new DoorlistError(errors, { status, data });
  return { data: data as Data, denied };
}
