import { Plus } from 'lucide-react';
import type { JSX } from 'react';
import type { Permission } from '../../sdk/index.ts';
import { useOrganization } from '../api/organization.ts';
import { usePage } from '../api/use-page.ts';
import { useQuery } from '../api/use-query.ts';
import { useVocabulary } from '../api/vocabulary.ts';
import { HeldAnywhereDocument } from '../generated/operations.ts';
import { among, linkToTab, usePlace } from '../place.ts';
import { useSession } from '../session.ts';
import { Button } from '../ui/button.tsx';
import { useDialogs } from '../ui/dialog.tsx';
import { Filter, Search, Toolbar } from '../ui/filters.tsx';
import { Page, Tabs } from '../ui/page.tsx';
import { titleOf, wordsOf } from '../words/text.ts';
import { defaultOrderOf, listDocument } from './documents.ts';
import { choicesOf } from './field-input.tsx';
import { labelFieldOf, type OwnType, parentOf, typeNamed } from './model.ts';
import { RowEditor } from './row-editor.tsx';
import { RowTable } from './row-table.tsx';
import { Rules } from './rules.tsx';

export const OWN_TAB = 'own.';

function Rows({ type }: { type: OwnType }): JSX.Element {
  const { id } = useOrganization();
  const { ownTypes } = useVocabulary();
  const place = usePlace();
  const label = labelFieldOf(type);
  const choosable = type.fields.flatMap((field) => {
    const choices = choicesOf(field);
    return choices && field.filter ? [{ ...field, filter: field.filter, choices, key: `by.${field.name}` }] : [];
  });
  const chosen = choosable.flatMap(({ filter, choices, key, enumValues, valueList }) => {
    const value = among(choices, place[key]);
    return value === undefined ? [] : [[filter, valueList ? value : enumValues ? [value] : value === 'true']];
  });
  const filter = { ...Object.fromEntries(chosen), ...(label?.filter && { [label.filter]: place.q }), organization: id };
  const order = place.order ?? defaultOrderOf(type);
  const page = usePage(listDocument(ownTypes, type), { filter, order }, (data) => data.rows);
  return (
    <>
      <Toolbar>
        {label?.filter && <Search label={`Search ${wordsOf(type.plural)}`} />}
        {choosable.map(({ name, key, choices }) => (
          <Filter
            key={key}
            name={key}
            label={titleOf(name)}
            all={`${titleOf(name)}: any`}
            choices={Object.fromEntries(
              Object.entries(choices).map(([value, text]) => [value, `${titleOf(name)}: ${text}`]),
            )}
          />
        ))}
      </Toolbar>
      <RowTable
        label={titleOf(type.plural)}
        typeName={type.name}
        page={page}
        order={order}
        empty="There is nothing here that you may see."
      />
    </>
  );
}

function NewButton({ type }: { type: OwnType }): JSX.Element | null {
  const { open } = useDialogs();
  const { holds } = useOrganization();
  const permission = `${type.resource}:create` as Permission;
  const atTop = parentOf(type).type === 'Organization';
  const below = useQuery(HeldAnywhereDocument, atTop ? null : { permission });
  if (useSession().viewAs !== null || !(atTop ? holds(permission) : below.data?.accessible.nodes.length)) return null;
  return (
    <Button tone="primary" icon={Plus} onPress={() => open(<RowEditor type={type} />)}>
      New {wordsOf(type.name)}
    </Button>
  );
}

export function OwnListPage(): JSX.Element {
  const { tab = '', view } = usePlace();
  const type = typeNamed(useVocabulary().ownTypes, tab.slice(OWN_TAB.length)) as OwnType;
  const title = titleOf(type.plural);
  return (
    <Page title={title} lead={type.description} actions={<NewButton type={type} />}>
      <Tabs
        label={title}
        tabs={[
          { label: 'All', href: linkToTab(tab), current: view !== 'rules' },
          { label: 'Rules', href: linkToTab(tab, { view: 'rules' }), current: view === 'rules' },
        ]}
      />
      {view === 'rules' ? <Rules type={type} /> : <Rows type={type} />}
    </Page>
  );
}
