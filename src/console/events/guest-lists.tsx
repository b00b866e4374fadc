import { type JSX, useEffect } from 'react';
import { usePage } from '../api/use-page.ts';
import { refreshOnly } from '../api/use-query.ts';
import { useMay } from '../api/viewer.ts';
import { changeOf } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import { useAction } from '../changes/use-action.ts';
import {
  CancelPlaceDocument,
  CancelTicketDocument,
  CheckInDocument,
  ConfirmPaymentDocument,
  type EventDetailsFragment,
  EventDocument,
  type GuestLineFragment,
  GuestsDocument,
  RsvpsDocument,
  UndoCheckInDocument,
  WithdrawYesDocument,
} from '../generated/operations.ts';
import { PersonName } from '../people/person-name.tsx';
import { among, listAmong, usePlace } from '../place.ts';
import { Badge, Status } from '../ui/badge.tsx';
import { useDialogs } from '../ui/dialog.tsx';
import { DownloadButton } from '../ui/download.tsx';
import { Filter, Search, Toolbar } from '../ui/filters.tsx';
import { Menu } from '../ui/menu.tsx';
import { Notice } from '../ui/states.tsx';
import { PagedTable } from '../ui/table.tsx';
import { count } from '../words/text.ts';
import { momentAt } from './event-times.ts';
import { money } from './prices.ts';

const STATES = { EXPECTED: 'Not yet here', CHECKED_IN: 'Checked in', PENDING: 'Not yet paid' };
const FILTERS = { EXPECTED: { checkedIn: false }, CHECKED_IN: { checkedIn: true }, PENDING: { unpaid: true } };
const ANSWERS = { YES: 'Yes', MAYBE: 'Maybe', NO: 'No' };

interface Props {
  readonly event: EventDetailsFragment;
}

interface GuestProps extends Props {
  readonly guest: GuestLineFragment;
}

type Ticket = NonNullable<GuestLineFragment['ticket']>;

export function placeOf({ ticket }: GuestLineFragment): string {
  return ticket ? (ticket.tier?.name ?? 'Ticket') : 'Answered yes';
}

function GuestToolbar({ event, statuses }: Props & { statuses: Record<string, string> }): JSX.Element {
  return (
    <Toolbar>
      <Search label="Search by name" />
      <Filter label="Status" name="status" all="Any status" choices={statuses} />
      <div className="actions">
        <DownloadButton list="attendees" on={event.id} />
      </div>
    </Toolbar>
  );
}

function ConfirmPayment({ name, ticket: { id, price, currency } }: { name: string; ticket: Ticket }): JSX.Element {
  const paid = price === null ? `${name} has paid` : `${name} has paid ${money(price, currency)}`;
  return (
    <ChangeDialog
      title={`Confirm that ${paid}`}
      lead="The ticket then admits them. This cannot be undone."
      change={changeOf(ConfirmPaymentDocument, { id })}
      saveLabel="Confirm payment"
      done={`${paid}.`}
    />
  );
}

/** A YES can outlast the ticket, and keep the place. */
function CancelTicket({ event, guest: { user, rsvp }, ticket }: GuestProps & { ticket: Ticket }): JSX.Element {
  const known = rsvp ? 'Their yes is withdrawn too, so the place becomes free.' : 'The place becomes free.';
  const outcome = event.permissions.includes('event:manage')
    ? known
    : 'If they have also answered yes, they may keep their place.';
  return (
    <ChangeDialog<unknown>
      title={`Cancel the ticket of ${user.name}`}
      lead={`${outcome} Doorlist refunds nothing, and does not tell them.`}
      change={
        rsvp && event.permissions.includes('event:manage')
          ? changeOf(CancelPlaceDocument, { ticket: ticket.id, rsvp: rsvp.id })
          : changeOf(CancelTicketDocument, { id: ticket.id })
      }
      saveLabel="Cancel the ticket"
      danger
      done={`The ticket of ${user.name} is cancelled.`}
    />
  );
}

function WithdrawYes({ name, id, seesTickets }: { name: string; id: string; seesTickets: boolean }): JSX.Element {
  return (
    <ChangeDialog
      title={`Withdraw the yes of ${name}`}
      lead={`The place becomes free${seesTickets ? '' : ', unless they have a ticket'}. Doorlist does not tell them.`}
      change={changeOf(WithdrawYesDocument, { id })}
      saveLabel="Withdraw"
      danger
      done={`The yes of ${name} is withdrawn.`}
    />
  );
}

function GuestMenu({ event, guest }: GuestProps): JSX.Element {
  const { open } = useDialogs();
  const { run } = useAction();
  const may = useMay();
  const { user, ticket, rsvp, checkedIn } = guest;
  const [manages, admits] = [may('ticket:manage', event), may('ticket:check_in', event)];
  const [whom, unpaid] = [{ event: event.id, user: user.id }, ticket?.status === 'PENDING'];
  return (
    <Menu
      label={`Change the place of ${user.name}`}
      items={[
        admits &&
          !checkedIn &&
          !unpaid && {
            label: 'Check in',
            run: () => run(changeOf(CheckInDocument, whom), `${user.name} is checked in.`),
          },
        admits &&
          checkedIn && {
            label: 'Undo the check-in',
            run: () => run(changeOf(UndoCheckInDocument, whom), `${user.name} is no longer checked in.`),
          },
        manages &&
          ticket &&
          unpaid && { label: 'Confirm payment', run: () => open(<ConfirmPayment name={user.name} ticket={ticket} />) },
        manages &&
          ticket && {
            label: 'Cancel the ticket',
            danger: true,
            run: () => open(<CancelTicket event={event} guest={guest} ticket={ticket} />),
          },
        may('event:manage', event) &&
          !ticket &&
          rsvp && {
            label: 'Withdraw the yes',
            danger: true,
            run: () => open(<WithdrawYes name={user.name} id={rsvp.id} seesTickets={manages || admits} />),
          },
      ]}
    />
  );
}

function stateOf({ checkedIn, ticket }: GuestLineFragment): JSX.Element {
  if (checkedIn) return <Badge tone="good">{STATES.CHECKED_IN}</Badge>;
  return ticket?.status === 'PENDING' ? (
    <Badge tone="warning">{STATES.PENDING}</Badge>
  ) : (
    <Badge>{STATES.EXPECTED}</Badge>
  );
}

const RECOUNT_MS = 2000;

/** The list is live and the event's counts above it are not, so they are asked for again when the two part. */
function useRecount(listed: number | undefined, counted: number | null): void {
  useEffect(() => {
    if (listed === undefined || counted === null || listed === counted) return;
    const timer = setTimeout(() => refreshOnly(EventDocument), RECOUNT_MS);
    return () => clearTimeout(timer);
  }, [listed, counted]);
}

export function GuestList({ event }: Props): JSX.Element {
  const { q, status } = usePlace();
  const state = among(STATES, status);
  const filter = { name: q, ...(state && FILTERS[state]) };
  const page = usePage(GuestsDocument, { event: event.id, filter }, (data) => data.guests, { live: true });
  useRecount(page.data?.expected?.totalCount, event.placesTaken);
  const seesAll =
    event.permissions.includes('ticket:check_in') ||
    (['ticket:manage', 'event:manage'] as const).every((one) => event.permissions.includes(one));
  const unseen = seesAll ? 0 : (event.placesTaken ?? 0) - (page.data?.expected?.totalCount ?? Infinity);
  const nobody = unseen > 0 ? 'You see none of the guests.' : 'Nobody holds a place yet.';
  return (
    <>
      <GuestToolbar event={event} statuses={STATES} />
      {unseen > 0 && (
        <Notice>{count(unseen, 'more person holds', 'more people hold')} a place, whom your rights do not show.</Notice>
      )}
      <PagedTable
        label="Everybody who holds a place"
        page={{ ...page, nodes: page.nodes.map((guest) => ({ ...guest, id: guest.user.id })) }}
        empty={q || state ? 'No guests match.' : nobody}
        columns={[
          { title: 'Name', cell: (guest) => <PersonName person={guest.user} detail={placeOf(guest)} /> },
          { title: 'Status', cell: stateOf },
          { title: 'Checked in', kind: 'wide', cell: ({ checkedInAt }) => checkedInAt && momentAt(event, checkedInAt) },
          { title: 'Actions', kind: 'actions', cell: (guest) => <GuestMenu event={event} guest={guest} /> },
        ]}
      />
    </>
  );
}

export function RsvpList({ event }: Props): JSX.Element {
  const { q, status } = usePlace();
  const filter = { event: event.id, name: q, status: listAmong(ANSWERS, status) };
  const page = usePage(RsvpsDocument, { filter }, (data) => data.rsvps, { live: true });
  useRecount(q || status ? undefined : page.data?.rsvps?.totalCount, event.rsvps.totalCount);
  return (
    <>
      <GuestToolbar event={event} statuses={ANSWERS} />
      <PagedTable
        label="Answers"
        page={page}
        empty={q || status ? 'No answers match.' : 'Nobody has answered yet.'}
        columns={[
          { title: 'Name', cell: ({ user }) => <PersonName person={user} /> },
          { title: 'Coming', cell: (rsvp) => <Status value={rsvp.status} /> },
        ]}
      />
    </>
  );
}
