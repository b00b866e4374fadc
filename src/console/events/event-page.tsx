import { Copy, DoorOpen, Ticket, UserPlus } from 'lucide-react';
import type { JSX, ReactNode } from 'react';
import { GiveAccessButton } from '../access/give-access.tsx';
import { GrantTable } from '../access/grant-table.tsx';
import { useOrganization } from '../api/organization.ts';
import { nodeOf } from '../api/request.ts';
import { useQuery } from '../api/use-query.ts';
import { useMay } from '../api/viewer.ts';
import { type EventDetailsFragment, EventDocument } from '../generated/operations.ts';
import { InvitationLists } from '../invitations/invitation-lists.tsx';
import { InviteByEmail } from '../invitations/invite-dialogs.tsx';
import { eventOption } from '../pickers/scopes.tsx';
import { linkToTab, usePlace } from '../place.ts';
import { Status } from '../ui/badge.tsx';
import { Button, LinkButton } from '../ui/button.tsx';
import { useCopy } from '../ui/copying.tsx';
import { useDialogs } from '../ui/dialog.tsx';
import { Menu } from '../ui/menu.tsx';
import { Facts, NotFound, Page, Tabs } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { VISIBILITIES } from '../words/labels.ts';
import { number } from '../words/text.ts';
import { EventEditor, TICKET_RULES, ticketRuleOf } from './event-editor.tsx';
import { whenAndWhere } from './event-name.tsx';
import { DeleteDraft, EventStatusDialog } from './event-status.tsx';
import { momentAt } from './event-times.ts';
import { GuestList, RsvpList } from './guest-lists.tsx';
import { InviteGuest } from './invite-guest.tsx';
import { CallOff, MailGuests } from './mail-dialogs.tsx';
import { TicketTiers } from './ticket-tiers.tsx';

interface Props {
  readonly event: EventDetailsFragment;
}

function Actions({ event }: Props): JSX.Element {
  const { open } = useDialogs();
  const may = useMay();
  const { status } = event;
  const to = (next: 'OPEN' | 'CLOSED') => (): void => open(<EventStatusDialog event={event} to={next} />);
  const closes = may('event:close', event);
  return (
    <>
      {may('event:update', event) && <Button onPress={() => open(<EventEditor event={event} />)}>Edit</Button>}
      {status === 'DRAFT' && may('event:open', event) && (
        <Button tone="primary" onPress={to('OPEN')}>
          Publish
        </Button>
      )}
      {(status === 'OPEN' || status === 'CLOSED') && event.permissions.includes('ticket:check_in') && (
        <LinkButton tone="primary" icon={DoorOpen} href={linkToTab('door', { id: event.id })}>
          Open the door page
        </LinkButton>
      )}
      <Menu
        label="More actions"
        items={[
          status !== 'DRAFT' &&
            may('event:manage', event) && { label: 'Mail the guests', run: () => open(<MailGuests event={event} />) },
          (status === 'CLOSED' || status === 'CANCELLED') &&
            may('event:open', event) && { label: 'Open again', run: to('OPEN') },
          status === 'OPEN' && closes && { label: 'Close sign-up', run: to('CLOSED') },
          (status === 'OPEN' || status === 'CLOSED') &&
            closes && { label: 'Call off', danger: true, run: () => open(<CallOff event={event} />) },
          status === 'DRAFT' &&
            may('event:delete', event) && {
              label: 'Delete the draft',
              danger: true,
              run: () => open(<DeleteDraft event={event} />),
            },
        ]}
      />
    </>
  );
}

/** The page on which guests sign up. */
function GuestPage({ event }: Props): JSX.Element {
  const { href } = new URL(`attend?${new URLSearchParams({ event: event.id.replace(/^Event:/, '') })}`, location.href);
  const copy = useCopy(href, 'link', 'Open the page, and copy its address.');
  return (
    <div className="actions">
      <LinkButton icon={Ticket} href={href}>
        Open the sign-up page
      </LinkButton>
      <Button icon={Copy} onPress={copy}>
        Copy its link
      </Button>
    </div>
  );
}

function Invitations({ event }: Props): JSX.Element {
  const { open } = useDialogs();
  return (
    <>
      {useMay()('event:invite', event) && (
        <div className="actions">
          <Button icon={UserPlus} onPress={() => open(<InviteGuest event={event} />)}>
            Invite a member
          </Button>
          <Button onPress={() => open(<InviteByEmail on={event} />)}>Invite by mail</Button>
        </div>
      )}
      <InvitationLists on={event} />
    </>
  );
}

function Access({ event }: Props): JSX.Element {
  const { holds } = useOrganization();
  return (
    <>
      <div className="actions">
        {useMay()('role:grant', event) && <GiveAccessButton on={eventOption(event)} />}
        {holds('access:inspect') && (
          <LinkButton href={linkToTab('matrix', { on: event.id })}>Check who may do what</LinkButton>
        )}
      </div>
      <GrantTable filter={{ scope: event.id }} empty="Nobody has a role on this very event." />
    </>
  );
}

interface View {
  readonly key: string;
  readonly label: string;
  readonly count?: number;
  readonly content: ReactNode;
}

function EventView({ event }: Props): JSX.Element {
  const { view: wanted } = usePlace();
  const inspects = useOrganization().holds('access:inspect');
  const holds = (...any: string[]): boolean => event.permissions.some((one) => any.includes(one));
  const views = [
    holds('ticket:manage', 'ticket:check_in', 'event:manage') && {
      key: 'guests',
      label: 'Guest list',
      count: event.placesTaken ?? undefined,
      content: <GuestList event={event} />,
    },
    holds('event:manage') && {
      key: 'answers',
      label: 'RSVPs',
      count: event.rsvps.totalCount,
      content: <RsvpList event={event} />,
    },
    { key: 'tickets', label: 'Tickets', content: <TicketTiers event={event} /> },
    holds('event:invite') && { key: 'invitations', label: 'Invitations', content: <Invitations event={event} /> },
    (inspects || holds('role:grant')) && { key: 'access', label: 'Access', content: <Access event={event} /> },
  ].filter((view) => view !== false) as View[];
  const shown = views.find(({ key }) => key === wanted) ?? views[0];
  const { placesTaken, capacity } = event;
  return (
    <Page
      title={event.name}
      lead={whenAndWhere(event)}
      back={{ label: 'Events', href: linkToTab('events') }}
      actions={<Actions event={event} />}
    >
      <Facts
        facts={[
          ['Status', <Status key="status" value={event.status} />],
          ['Who sees it', VISIBILITIES[event.visibility]],
          ['Ends', event.endsAt && momentAt(event, event.endsAt)],
          ['Sign-up ends', event.deadline && momentAt(event, event.deadline)],
          ['Places taken', placesTaken !== null && number(placesTaken)],
          ['Capacity', capacity === null ? 'No limit' : number(capacity)],
          ['Needs a ticket', TICKET_RULES[ticketRuleOf(event.requiresTicket)]],
        ]}
      />
      <GuestPage event={event} />
      {event.description && <p className="prose">{event.description}</p>}
      <Tabs
        label="This event"
        tabs={views.map((view) => ({
          ...view,
          href: linkToTab('event', { id: event.id, view: view.key }),
          current: view === shown,
        }))}
      />
      {shown?.content}
    </Page>
  );
}

export function EventPage(): JSX.Element {
  const query = useQuery(EventDocument, { id: usePlace().id ?? '' });
  const event = nodeOf(query.data, 'Event');
  return <Loaded query={query}>{() => (event ? <EventView event={event} /> : <NotFound what="event" />)}</Loaded>;
}
