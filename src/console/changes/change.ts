import { isDoorlistError, type TypedDocument } from '../../sdk/index.ts';
import { problemOf, request } from '../api/request.ts';
import type { PreviewFragment } from '../generated/operations.ts';
import type { Option } from '../ui/picker.tsx';

/** A mutation with its variables, and the query that previews it, if there is one. */
export interface Change<Result = unknown> {
  readonly key: string;
  readonly preview?: () => Promise<PreviewFragment | null>;
  readonly save: () => Promise<Result>;
}

export function changeOf<Result, Variables>(
  mutation: TypedDocument<Result, Variables>,
  variables: NoInfer<Variables>,
  preview?: TypedDocument<{ preview: PreviewFragment | null }, NoInfer<Variables>>,
): Change<Result> {
  return {
    key: JSON.stringify([String(mutation), variables]),
    save: () => request(mutation, variables),
    ...(preview && { preview: async () => (await request(preview, variables)).preview }),
  };
}

/** For a bulk change: a refusal then says whom it is about. */
export function naming<Result>(items: readonly Option[], { key, preview, save }: Change<Result>): Change<Result> {
  const rethrow = (error: unknown): never => {
    const atFault = isDoorlistError(error) && error.errors[0]?.extensions?.item;
    const item = items.length > 1 && items.find(({ id }) => id === atFault);
    throw item ? new Error(`Nothing is changed, because of ${item.name}: ${problemOf(error)}`) : error;
  };
  return { key, save: () => save().catch(rethrow), ...(preview && { preview: () => preview().catch(rethrow) }) };
}
