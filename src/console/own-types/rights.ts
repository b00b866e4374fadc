import { useOrganization } from '../api/organization.ts';
import { typeOfId } from '../api/request.ts';
import { useViewer } from '../api/viewer.ts';
import { useVocabulary } from '../api/vocabulary.ts';
import { useSession } from '../session.ts';
import { type Command, chainOf, isSingle, type Link, type RecordField, type RecordType, type Row } from './model.ts';

/** What the server reports of the caller's rights on a row and on all above it. */
export interface Rights {
  /** The row, its parents, and the organization. */
  readonly chain: readonly Link[];
  /** The one of these that a permission is held on. */
  targetOf(permission: string): Link | undefined;
  holds(permission: string | null): boolean;
  writes(field: RecordField): boolean;
  /** The row that a command acts on, unless that has to be picked. */
  targetFor(command: Command): Link | undefined;
  /** False also where its permission is held on a row that has to be picked. */
  allows(command: Command): boolean;
}

/** What stands for a value or a list that is empty as far as the caller can tell. No built-in row is hidden from the owner. */
export function useNone(type: RecordType | undefined): string {
  const owns = useOrganization().owner?.id === useViewer().id;
  return owns && !type?.own ? 'None' : 'None that you may see';
}

export function useRights(type?: RecordType, row?: Row): Rights {
  const { infoOf } = useVocabulary();
  const viewer = useViewer();
  const { viewAs } = useSession();
  const chain = [...chainOf(type, row), useOrganization() as unknown as Link];
  const targetOf = (permission: string): Link | undefined => {
    const targets = infoOf(permission)?.targets;
    return targets?.length === 0 ? viewer : chain.find(({ id }) => targets?.includes(typeOfId(id)));
  };
  const holds = (permission: string | null): boolean =>
    permission === null || (targetOf(permission)?.permissions.includes(permission) ?? false);
  const writes = (field: RecordField): boolean => holds(field.writeRequires) && holds(field.readRequires);
  return {
    chain,
    targetOf,
    holds,
    writes,
    targetFor: ({ targetTypes: [only, other] }) => (other ? undefined : chain.find(({ id }) => typeOfId(id) === only)),
    allows: ({ requires, when, edits, input }) =>
      viewAs === null &&
      holds(requires) &&
      (when?.(chain) ?? true) &&
      (requires !== null || !edits || input.filter(isSingle).some(writes)),
  };
}
