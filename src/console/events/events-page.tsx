import { Plus } from 'lucide-react';
import type { JSX } from 'react';
import { useOrganization } from '../api/organization.ts';
import { usePage } from '../api/use-page.ts';
import { type EventOrder, EventsDocument, type EventWhere } from '../generated/operations.ts';
import { among, linkToTab, listAmong, usePlace } from '../place.ts';
import { Status } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { useDialogs } from '../ui/dialog.tsx';
import { Filter, Search, Toolbar } from '../ui/filters.tsx';
import { Page, Tabs } from '../ui/page.tsx';
import { PagedTable } from '../ui/table.tsx';
import { VISIBILITIES } from '../words/labels.ts';
import { number } from '../words/text.ts';
import { EventEditor } from './event-editor.tsx';
import { EventName } from './event-name.tsx';
import { comingEvents } from './event-times.ts';

const VIEWS = { coming: 'Coming', drafts: 'Drafts', past: 'Past', all: 'All' };

function whereOf(view: keyof typeof VIEWS): EventWhere | undefined {
  if (view === 'coming') return comingEvents();
  if (view === 'past') return { NOT: comingEvents() };
  return view === 'drafts' ? { status: { equals: 'DRAFT' } } : undefined;
}

export function EventsPage(): JSX.Element {
  const { id, may } = useOrganization();
  const { open } = useDialogs();
  const place = usePlace();
  // A search looks through all events, unless a view was chosen.
  const view = among(VIEWS, place.view) ?? (place.q ? 'all' : 'coming');
  const order = (place.order ?? (view === 'past' || view === 'all' ? 'STARTS_AT_DESC' : 'STARTS_AT_ASC')) as EventOrder;
  const filter = {
    organization: id,
    name: place.q,
    visibility: listAmong(VISIBILITIES, place.visibility),
  };
  const page = usePage(EventsDocument, { filter, where: whereOf(view), order }, (data) => data.events, { live: true });
  const tabs = Object.entries(VIEWS).map(([key, label]) => ({
    label,
    href: linkToTab('events', { view: key, q: place.q }),
    current: key === view,
  }));
  return (
    <Page
      title="Events"
      actions={
        may('event:create') && (
          <Button tone="primary" icon={Plus} onPress={() => open(<EventEditor />)}>
            New event
          </Button>
        )
      }
    >
      <Tabs label="Events" tabs={tabs} />
      <Toolbar>
        <Search label="Search events" />
        <Filter label="Who sees it" name="visibility" all="Any audience" choices={VISIBILITIES} />
      </Toolbar>
      <PagedTable
        label="Events"
        page={page}
        order={order}
        empty="No events match."
        columns={[
          { title: 'Event', order: 'STARTS_AT', cell: (event) => <EventName event={event} /> },
          { title: 'Status', order: 'STATUS', cell: ({ status }) => <Status value={status} /> },
          { title: 'Who sees it', kind: 'wide', cell: ({ visibility }) => VISIBILITIES[visibility] },
          {
            title: 'Places taken',
            kind: 'wide',
            cell: ({ placesTaken, capacity }) =>
              placesTaken !== null && number(placesTaken) + (capacity === null ? '' : ` of ${number(capacity)}`),
          },
        ]}
      />
    </Page>
  );
}
