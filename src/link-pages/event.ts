import { otherAccount } from './accepting.ts';
import { ask, askAsAnybody, findViewer, Refusal } from './api.ts';
import { type Act, EVENT_PAGE, type EventDetails, hasEnded, type Visitor } from './attendance.ts';
import { when } from './format.ts';
import { calendarButton, givingUp, pass, whenAndWhere } from './place.ts';
import { potluckSection } from './potluck.ts';
import { questionnaireSection } from './questionnaire.ts';
import { waitingInvitations } from './sign-in.ts';
import { answerSection, joinSection, obstacleAt, ticketsSection } from './signing-up.ts';
import { aside, type Child, element, inPlace, notice, paragraph, section, show, text } from './view.ts';
import { waysIn } from './ways-in.ts';

/** These refusals mean that the page is out of date. Any other leaves it, and what was typed, as it is. */
const NEWS = ['NOT_ELIGIBLE', 'CONFLICT', 'FORBIDDEN', 'NOT_FOUND', 'UNAUTHENTICATED'];

/** Runs a mutation and shows the page anew. */
export function actingOn(reload: (problem?: string) => Promise<void>): Act {
  return async (mutation, variables) => {
    const refusal = await ask(mutation, variables).then(
      () => undefined,
      (error: unknown) =>
        error instanceof Refusal && NEWS.includes(error.code) ? error.message : Promise.reject(error),
    );
    await inPlace(() => reload(refusal));
  };
}

export function footer(name: string, reload: () => Promise<void>, ...links: Child[]): HTMLElement {
  return element('section', {}, aside(text('signedInAs', name)), ...links, otherAccount(reload));
}

function stateOf(event: EventDetails): HTMLElement | false {
  if (event.status === 'CANCELLED') return notice(text('calledOff'), 'bad');
  return event.status === 'DRAFT' ? notice(text('draft')) : hasEnded(event) && notice(text('ended'));
}

function signingUp(event: EventDetails, act: Act): Child[] {
  const obstacle = obstacleAt(event);
  const { deadline, effectiveTimeZone: zone } = event;
  const asksQuestions = obstacle === text('afterQuestions');
  return [
    obstacle && !asksQuestions && notice(obstacle),
    !obstacle && deadline && aside(text('signUpBy', when(deadline, null, zone))),
    ...(asksQuestions ? event.questionnaires.map((one) => questionnaireSection(one, act)) : []),
    ticketsSection(event, act),
    answerSection(event, act),
  ];
}

function ownPlace(event: EventDetails, act: Act): Child[] | undefined {
  const [ticket, yes] = [event.viewerTicket, event.viewerRsvp?.status === 'YES' ? event.viewerRsvp : null];
  if (!ticket && !yes) return undefined;
  const mayBuy = event.ticketTiers.nodes.some(({ eligibility }) => eligibility.reason === null);
  return [
    section(
      text('yourPlace'),
      pass(event, ticket, yes),
      calendarButton(event),
      event.status !== 'CANCELLED' && !hasEnded(event) && givingUp(ticket, yes, act),
    ),
    mayBuy && ticketsSection(event, act),
  ];
}

export async function eventPage(key: string, problem?: string): Promise<void> {
  const id = `Event:${key}`;
  const reload = (refusal?: string): Promise<void> => eventPage(key, refusal);
  const act = actingOn(reload);
  const { viewer, event } = await askAsAnybody<{ viewer?: Visitor | null; event: EventDetails | null }>(EVENT_PAGE, {
    id,
  });
  const ways = viewer ? [] : await waysIn({ event: id }, reload);
  const own = viewer && footer(viewer.name, reload, paragraph(element('a', { href: 'attend' }, text('yourTickets'))));
  if (!event && !viewer) return show(text('signInToSee'), paragraph(text('signInToSeeHow')), ...ways);
  if (!event) {
    // An invitation that still waits may be the way in.
    const invitee = await findViewer();
    const invitations = invitee ? waitingInvitations(invitee, reload, reload) : [];
    return show(text('noEvent'), paragraph(text('noEventHow')), ...invitations, own);
  }

  const isOn = event.status !== 'CANCELLED' && event.status !== 'DRAFT' && !hasEnded(event);
  const place = ownPlace(event, act);
  show(
    event.name,
    event.organization && aside(text('hostedBy', event.organization.name)),
    whenAndWhere(event),
    stateOf(event),
    problem && element('p', { className: 'notice bad', role: 'alert' }, problem),
    ...(place ?? []),
    event.description && element('p', { className: 'letter' }, event.description),
    ...(!place && isOn ? signingUp(event, act) : []),
    !viewer && section(isOn && !obstacleAt(event) ? text('signInToCome') : text('signIn'), ...ways),
    viewer && isOn && potluckSection(event, viewer.id, act),
    viewer && joinSection(event, viewer, act),
    own,
  );
}
