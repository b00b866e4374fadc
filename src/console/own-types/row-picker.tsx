import type { JSX } from 'react';
import type { Permission } from '../../sdk/index.ts';
import { useOrganization } from '../api/organization.ts';
import { request, typeOfId } from '../api/request.ts';
import { peopleOf } from '../pickers/people.tsx';
import { rowsOf } from '../pickers/scopes.tsx';
import { type Found, foundIn, type Option, Picker, type PickerProps, type Source } from '../ui/picker.tsx';
import { shortKey } from '../words/text.ts';
import { defaultOrderOf, itemsDocument, listDocument, listVariables, nestedDocument, rowsIn } from './documents.ts';
import { labelOf, type RecordField, type RecordType, type Row } from './model.ts';
import { searchFor } from './narrowing.ts';

/** Only namesakes need their keys. */
function toldApart({ options, next }: Found): Found {
  const hasNamesake = (one: Option): boolean => options.some(({ id, name }) => name === one.name && id !== one.id);
  return { options: options.map((one) => (hasNamesake(one) ? { detail: shortKey(one.id), ...one } : one)), next };
}

/** For a list that the server cannot search. Pages with no match are passed over. */
function searchedHere(key: readonly unknown[], page: (after: string | null) => Promise<Found>): Source {
  async function find(search: string | undefined, after: string | null): Promise<Found> {
    const { options, next } = await page(after);
    const matching = options.filter(({ name }) => name.toLowerCase().includes(search?.toLowerCase() ?? ''));
    return matching.length === 0 && next ? find(search, next) : toldApart({ options: matching, next });
  }
  return { key, find };
}

function listed(type: RecordType, organization: string, holding: string | undefined): Source {
  return {
    key: [type.name, organization, holding],
    async find(search, after) {
      const { filter, where } = searchFor(type, search);
      const narrowed = { where, filter: { ...filter, ...(type.filters.includes('holding') && { holding }) } };
      const variables = { ...listVariables(type, organization, narrowed), order: defaultOrderOf(type), after };
      const rows = rowsIn(await request(listDocument(type), variables));
      return toldApart(foundIn(rows, (row) => ({ id: row.id, name: labelOf(type, row) })));
    },
  };
}

/** The items of one row's list, or with `as` the people whom they name there. */
export function itemsOf(type: RecordType, id: string, list: RecordField, as?: string): Source {
  return searchedHere([id, list.name, as], async (after) =>
    foundIn(rowsIn(await request(itemsDocument(type, list), { id, after })), (item) => ({
      id: as ? (item[as] as Row).id : item.id,
      name: labelOf(list.to, item),
    })),
  );
}

/** For a type with no list of its own: those of the parent that is at hand, or else those of all parents. */
function nested(type: RecordType, organization: string, near: readonly Row[]): Source | undefined {
  const parent = type.parent?.to;
  const list = parent?.fields.find((field) => field.kind === 'INVERSE' && field.to === type);
  if (!parent || !list) return undefined;
  const atHand = near.find(({ id }) => typeOfId(id) === parent.name);
  if (atHand) return itemsOf(parent, atHand.id, list);
  return searchedHere([type.name, organization], async (after) => {
    const rows = rowsIn(
      await request(nestedDocument(parent, list), { ...listVariables(parent, organization, {}), after }),
    );
    const options = (rows?.nodes ?? []).flatMap((row) =>
      (row[list.name] as { nodes: Row[] }).nodes.map((item) => ({
        id: item.id,
        name: labelOf(type, item),
        detail: labelOf(parent, row),
      })),
    );
    return { options, next: rows?.pageInfo.hasNextPage ? (rows.pageInfo.endCursor ?? null) : null };
  });
}

interface Props extends PickerProps {
  readonly field: Pick<RecordField, 'type' | 'to' | 'source'>;
  readonly holding?: string | undefined;
  /** The rows that the form is about. */
  readonly near?: readonly Row[] | undefined;
}

/** Picks whatever a field can refer to. */
export function RowPicker({ field, holding, near = [], ...props }: Props): JSX.Element {
  const organization = useOrganization();
  const { to, type } = field;
  const source =
    field.source?.(near) ??
    rowsOf(type, organization.id, holding as Permission) ??
    (to && (to.list ? listed(to, organization.id, holding) : nested(to, organization.id, near)));
  return <Picker {...props} source={source ?? peopleOf(organization)} />;
}
