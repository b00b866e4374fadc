import type { Act, EventDetails, Rsvp, Tier, Visitor } from './attendance.ts';
import { money, when } from './format.ts';
import { aside, element, field, form, notice, paragraph, section, text } from './view.ts';

// The ways to a place: a ticket, an answer, and first a request to join. Where one is shut, the page says why.

const PURCHASE = 'mutation ($id: ID!) { purchaseTicket(tier: $id) { id } }';
const ANSWER = 'mutation ($id: ID!, $status: RsvpStatus!) { setRsvp(event: $id, status: $status) { id } }';
const WITHDRAW = 'mutation ($id: ID!) { deleteRsvp(id: $id) }';
const JOIN = 'mutation ($id: ID!, $message: String) { requestMembership(organization: $id, message: $message) { id } }';

/** The reasons that hold for every tier alike, and so are given once. */
const FOR_THE_EVENT: Readonly<Record<string, string>> = {
  EVENT_NOT_OPEN: text('closed'),
  FEATURE_OFF: text('closed'),
  EVENT_ENDED: text('ended'),
  DEADLINE_PASSED: text('deadlinePassed'),
  EVENT_FULL: text('full'),
  MEMBERSHIP_INACTIVE: text('activeMembersOnly'),
  QUESTIONNAIRE_REQUIRED: text('afterQuestions'),
  QUESTIONNAIRE_PENDING: text('afterQuestions'),
  QUESTIONNAIRE_REJECTED: text('afterQuestions'),
};

const AUDIENCES: Readonly<Record<Tier['purchasableBy'], string | null>> = {
  PUBLIC: null,
  MEMBERS: text('forMembers'),
  INVITED: text('forInvited'),
  INVITED_AND_MEMBERS: text('forMembersAndInvited'),
};

/** From this many down, the page says how many are left. */
const FEW = 20;

function stateOf({ eligibility: { reason }, ...tier }: Tier, event: EventDetails): string | null {
  if (tier.remaining === 0) return text('soldOut');
  if (reason === 'SALE_ENDED') return text('saleEnded');
  if (reason === 'NOT_PERMITTED') return text('notForYou');
  if (reason === 'SALE_NOT_STARTED' && tier.salesStart)
    return text('saleStarts', when(tier.salesStart, null, event.effectiveTimeZone));
  const left = Math.min(tier.remaining ?? Infinity, event.placesLeft ?? Infinity);
  return reason === null && left > 0 && left <= FEW ? text('left', String(left)) : null;
}

function tierLine(tier: Tier, event: EventDetails, act: Act): HTMLElement {
  const { id, name, description, price, currency, eligibility } = tier;
  const label = price > 0 ? text('reserve') : text('getTicket');
  const cost = price > 0 ? money(price, currency) : text('free');
  return element(
    'li',
    {},
    element('div', { className: 'line' }, element('strong', {}, name), element('span', {}, cost)),
    aside(description),
    aside([AUDIENCES[tier.purchasableBy], stateOf(tier, event)].filter(Boolean).join(' · ')),
    eligibility.reason === null && form({ label, about: name, run: () => act(PURCHASE, { id }) }),
  );
}

/** Why nobody, or not this visitor, can have a place now. One who is not signed in learns what the event itself shows. */
export function obstacleAt(event: EventDetails): string | undefined {
  const reasons = [event, ...event.ticketTiers.nodes].map(({ eligibility }) => eligibility.reason);
  if (reasons.includes(null)) return undefined;
  if (reasons[0] !== 'NOT_SIGNED_IN') return reasons.map((reason) => FOR_THE_EVENT[reason ?? '']).find(Boolean);
  if (event.status !== 'OPEN') return text('closed');
  if (event.deadline && new Date(event.deadline) < new Date()) return text('deadlinePassed');
  return event.placesLeft === 0 ? text('full') : undefined;
}

export function ticketsSection(event: EventDetails, act: Act): HTMLElement | null {
  const tiers = event.ticketTiers.nodes;
  if (tiers.length === 0) return null;
  return section(
    text('tickets'),
    element('ul', {}, ...tiers.map((tier) => tierLine(tier, event, act))),
    tiers.some(({ price }) => price > 0) && aside(text('payHow')),
  );
}

export function answerText(status: Rsvp['status']): string {
  return { YES: text('going'), MAYBE: text('saidMaybe'), NO: text('saidNo') }[status];
}

export function withdrawal({ id }: Rsvp, act: Act): HTMLElement {
  return form({ label: text('withdrawAnswer'), secondary: true, run: () => act(WITHDRAW, { id }) });
}

/** For somebody who holds no place. */
export function answerSection({ id, eligibility, viewerRsvp: rsvp }: EventDetails, act: Act): HTMLElement | null {
  const offered = eligibility.reason === null;
  const button = (status: Rsvp['status'], label: string): HTMLElement | false =>
    offered &&
    status !== rsvp?.status &&
    form({ label, secondary: status !== 'YES', run: () => act(ANSWER, { id, status }) });
  if (!offered && !rsvp) return null;
  return section(
    text('areYouComing'),
    rsvp && notice(answerText(rsvp.status)),
    button('YES', text('yes')),
    element('div', { className: 'pair' }, button('MAYBE', text('maybe')), button('NO', text('no'))),
    rsvp && withdrawal(rsvp, act),
  );
}

export function joinSection({ organization }: EventDetails, visitor: Visitor, act: Act): HTMLElement | null {
  if (organization === null || visitor.ownedOrganizations.nodes.some(({ id }) => id === organization.id)) return null;
  const [isMember, hasAsked] = [visitor.memberships, visitor.membershipRequests].map(({ nodes }) =>
    nodes.some((one) => one.organization?.id === organization.id),
  );
  if (isMember) return null;
  const title = text('join', organization.name);
  if (hasAsked)
    return section(title, notice(text('asked')), paragraph(element('a', { href: 'attend' }, text('yourRequests'))));
  const message = element('textarea', { rows: 2, name: 'message' });
  const run = (): Promise<void> => act(JOIN, { id: organization.id, message: message.value.trim() || null });
  return section(title, form({ label: text('askToJoin'), secondary: true, run }, field(text('joinMessage'), message)));
}
