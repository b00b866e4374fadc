import type { JSX } from 'react';
import { useOrganization } from '../api/organization.ts';
import { usePage } from '../api/use-page.ts';
import { linkTo, usePlace } from '../place.ts';
import { DownloadButton } from '../ui/download.tsx';
import { Page, Tabs } from '../ui/page.tsx';
import { CreateButtons } from './command-buttons.tsx';
import { defaultOrderOf, listDocument, listVariables, rowsIn } from './documents.ts';
import { FilterBar } from './filter-bar.tsx';
import type { RecordType } from './model.ts';
import { conditionsIn, narrowingOf } from './narrowing.ts';
import { OWN_TAB, useOwnType } from './own-model.ts';
import { useNone } from './rights.ts';
import { RowTable } from './row-table.tsx';
import { Rules } from './rules.tsx';
import { TotalsView } from './totals.tsx';

export function RecordList({ type }: { type: RecordType }): JSX.Element {
  const { id } = useOrganization();
  const place = usePlace();
  const isOrder = type.fields.some(({ order }) => order && place.order?.replace(/_(ASC|DESC)$/, '') === order);
  const order = isOrder ? place.order : defaultOrderOf(type);
  const variables = { ...listVariables(type, id, narrowingOf(type, place)), order };
  const page = usePage(listDocument(type), variables, rowsIn, { live: true });
  const none = useNone(type);
  const narrowed = !!place.q || conditionsIn(type, place).length > 0;
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  return (
    <>
      <FilterBar type={type}>
        {type.own && (
          <div className="actions">
            <DownloadButton
              list="records"
              on={id}
              given={{ type: type.name, timeZone }}
              name={type.title}
              label={narrowed ? 'Download all as CSV' : undefined}
            />
          </div>
        )}
      </FilterBar>
      <RowTable
        label={type.title}
        type={type}
        page={page}
        order={order ?? ''}
        empty={narrowed ? 'Nothing matches.' : `${none}.`}
      />
    </>
  );
}

const VIEWS = { all: 'All', totals: 'Totals', rules: 'Rules' };

export function OwnListPage(): JSX.Element {
  const place = usePlace();
  const type = useOwnType(place.tab?.slice(OWN_TAB.length) ?? '') as RecordType;
  const view = place.view === 'totals' || place.view === 'rules' ? place.view : 'all';
  return (
    <Page title={type.title} lead={type.description} actions={<CreateButtons type={type} />}>
      <Tabs
        label={type.title}
        tabs={Object.entries(VIEWS).map(([key, label]) => ({
          label,
          href: linkTo({ ...place, view: key }),
          current: key === view,
        }))}
      />
      {view === 'all' && <RecordList type={type} />}
      {view === 'totals' && <TotalsView type={type} />}
      {view === 'rules' && <Rules type={type} />}
    </Page>
  );
}
