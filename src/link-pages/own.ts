import { consoleLink } from './accepting.ts';
import { ask, askAsAnybody } from './api.ts';
import {
  type Act,
  EVENT_LINE,
  type EventLine,
  eventUrl,
  type List,
  RSVP,
  type Rsvp,
  TICKET,
  type Ticket,
} from './attendance.ts';
import { actingOn, footer } from './event.ts';
import { day } from './format.ts';
import { calendarButton, pass, whenAndWhere } from './place.ts';
import { answerText, withdrawal } from './signing-up.ts';
import { aside, type Child, element, form, notice, paragraph, section, show, text } from './view.ts';
import { waysIn } from './ways-in.ts';

// A person's own tickets, answers and requests.

interface Paged<Node> extends List<Node & { readonly event: EventLine | null }> {
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor: string };
}

interface Request {
  readonly id: string;
  readonly createdAt: string;
}

interface Own {
  readonly name: string;
  readonly tickets: Paged<Ticket>;
  readonly rsvps: Paged<Rsvp>;
  readonly membershipRequests: List<Request & { readonly organization: { readonly name: string } | null }>;
  readonly answers: readonly { organizationName: string; approved: boolean; note: string | null; createdAt: string }[];
  readonly organizationRequests: List<Request & { name: string; status: string; reviewNote: string | null }>;
}

const PAGE = `event { ${EVENT_LINE} } } pageInfo { hasNextPage endCursor }`;
const LISTS = {
  tickets: `tickets(first: 100, after: $after, filter: { status: [ACTIVE, PENDING, CHECKED_IN] }) { nodes { ${TICKET} ${PAGE} }`,
  rsvps: `rsvps(first: 100, after: $after) { nodes { ${RSVP} ${PAGE} }`,
};
const OWN = `query ($signedIn: Boolean!, $after: String) {
  viewer @include(if: $signedIn) {
    name ${LISTS.tickets} ${LISTS.rsvps}
    membershipRequests(first: 100) { nodes { id createdAt organization { name } } }
    answers: membershipRequestAnswers { organizationName approved note createdAt }
    organizationRequests(first: 100, orderBy: CREATED_AT_DESC) { nodes { id createdAt name status reviewNote } }
  }
  events(first: 10, orderBy: STARTS_AT_ASC, filter: { status: [OPEN], startsFrom: "${new Date().toISOString()}" }) {
    nodes { ${EVENT_LINE} }
  }
}`;

async function whole<Node>(list: keyof typeof LISTS, { nodes, pageInfo }: Paged<Node>): Promise<Paged<Node>['nodes']> {
  if (!pageInfo.hasNextPage) return nodes;
  const query = `query ($after: String) { viewer { rest: ${LISTS[list]} } }`;
  const { viewer } = await ask<{ viewer: { rest: Paged<Node> } }>(query, { after: pageInfo.endCursor });
  return [...nodes, ...(await whole(list, viewer.rest))];
}

interface Entry {
  readonly event: EventLine | null;
  readonly ticket: Ticket | null;
  readonly rsvp: Rsvp | null;
}

/** One for each event, in the order in which they start. */
async function entriesOf(own: Own): Promise<Entry[]> {
  const [tickets, rsvps] = await Promise.all([whole('tickets', own.tickets), whole('rsvps', own.rsvps)]);
  const entries = new Map<string, Entry>(
    rsvps.map((rsvp) => [rsvp.event?.id ?? rsvp.id, { event: rsvp.event, ticket: null, rsvp }]),
  );
  for (const ticket of tickets) {
    const key = ticket.event?.id ?? ticket.id;
    entries.set(key, { event: ticket.event, ticket, rsvp: entries.get(key)?.rsvp ?? null });
  }
  const start = ({ event }: Entry): number => Date.parse(event?.startsAt ?? '9999-01-01');
  return [...entries.values()].sort((one, other) => start(one) - start(other));
}

const DAY_MS = 86_400_000;

/** An event with no end counts as on for a day. */
function isPast({ event }: Entry): boolean {
  if (event?.endsAt) return Date.parse(event.endsAt) < Date.now();
  return Date.parse(event?.startsAt ?? '') + DAY_MS < Date.now();
}

function eventLine(event: EventLine | null, ...more: Child[]): HTMLElement {
  const title = event ? element('a', { href: eventUrl(event.id) }, event.name) : text('hiddenEvent');
  return element('li', {}, element('h3', {}, title), event && whenAndWhere(event), ...more);
}

function entryLine({ event, ticket, rsvp }: Entry, act: Act): HTMLElement {
  const calledOff = event?.status === 'CANCELLED' && notice(text('calledOff'), 'bad');
  if (rsvp && !ticket && rsvp.status !== 'YES')
    return eventLine(event, calledOff, aside(answerText(rsvp.status)), withdrawal(rsvp, act));
  return eventLine(event, calledOff, pass(event, ticket, rsvp), event && calendarButton(event));
}

function requestLines({ membershipRequests, answers, organizationRequests }: Own, act: Act): HTMLElement[] {
  const line = (title: string, time: string, ...more: Child[]): HTMLElement =>
    element('li', {}, element('h3', {}, title), aside(day(time)), ...more);
  const waiting = (mutation: string, id: string): Child[] => [
    notice(text('waiting')),
    form({
      label: text('withdrawRequest'),
      secondary: true,
      run: () => act(`mutation ($id: ID!) { ${mutation}(id: $id) }`, { id }),
    }),
  ];
  const decided = (approved: boolean, note: string | null): Child[] => [
    approved ? notice(text('approved'), 'good') : notice(text('declined'), 'bad'),
    note && element('blockquote', { className: 'letter' }, note),
  ];
  return [
    ...membershipRequests.nodes.map(({ id, createdAt, organization }) =>
      line(
        text('join', organization?.name ?? text('hiddenOrganization')),
        createdAt,
        ...waiting('withdrawMembershipRequest', id),
      ),
    ),
    ...answers.map(({ organizationName, createdAt, approved, note }) =>
      line(text('join', organizationName), createdAt, ...decided(approved, note)),
    ),
    ...organizationRequests.nodes.map(({ id, name, createdAt, status, reviewNote }) =>
      line(
        text('found', name),
        createdAt,
        ...(status === 'PENDING'
          ? waiting('deleteOrganizationRequest', id)
          : decided(status === 'APPROVED', reviewNote)),
      ),
    ),
  ];
}

export async function ownPage(problem?: string): Promise<void> {
  const { viewer, events } = await askAsAnybody<{ viewer?: Own | null; events: List<EventLine> }>(OWN, {});
  if (!viewer) return show(text('yourTickets'), paragraph(text('signInForTickets')), ...(await waysIn({}, ownPage)));

  const act = actingOn(ownPage);
  const entries = await entriesOf(viewer);
  const [coming, past] = [entries.filter((entry) => !isPast(entry)), entries.filter(isPast).reverse()];
  const others = events.nodes.filter(({ id }) => !entries.some(({ event }) => event?.id === id));
  const list = (title: string, lines: readonly HTMLElement[]): Child =>
    lines.length > 0 && section(title, element('ul', {}, ...lines));
  show(
    text('yourTickets'),
    problem && element('p', { className: 'notice bad', role: 'alert' }, problem),
    coming.length === 0 && paragraph(text('noTickets')),
    list(
      text('coming'),
      coming.map((entry) => entryLine(entry, act)),
    ),
    list(text('yourRequests'), requestLines(viewer, act)),
    list(
      text('otherEvents'),
      others.map((event) => eventLine(event)),
    ),
    past.length > 0 &&
      element(
        'details',
        {},
        element('summary', {}, text('past')),
        list(
          text('past'),
          past.map(({ event }) => eventLine(event)),
        ),
      ),
    footer(viewer.name, ownPage, consoleLink()),
  );
}
