import { use } from 'react';
import { NamesDocument } from '../generated/operations.ts';
import type { Option } from '../ui/picker.tsx';
import { withoutIds } from '../words/plain.ts';
import { capitalized } from '../words/text.ts';
import { OrganizationContext } from './organization.ts';
import { useQuery } from './use-query.ts';
import { useViewer } from './viewer.ts';

/** Names for ids, such as those in the page's address. One that the caller may not know goes by its kind. */
export function useNames(ids: readonly (string | null | undefined)[]): (id: string) => Option {
  const organization = use(OrganizationContext);
  const known = [useViewer(), organization ?? []].flat();
  const asked = [...new Set(ids)].filter((id): id is string => !!id && !known.some((one) => one.id === id));
  const variables = asked.length > 0 ? { ids: asked, organization: organization?.id } : null;
  const { data, busy } = useQuery(NamesDocument, variables, { keepEarlier: true });
  return (id) => {
    const name = [...known, ...(data?.names ?? [])].find((one) => one.id === id)?.name;
    return { id, name: name?.trim() || (busy ? '…' : capitalized(withoutIds(id, 'a'))) };
  };
}
