import { currentSession, keepOnDevice } from '../console/session.ts';
import { acceptance, consoleLink, otherAccount, ticketsLink } from './accepting.ts';
import { ask, findViewer, keepToken, type Viewer } from './api.ts';
import { eventUrl } from './attendance.ts';
import { element, form, paragraph, show, text } from './view.ts';
import { waysIn } from './ways-in.ts';

const SIGN_IN = 'mutation ($code: String!) { signIn(code: $code) { token } }';
const ACCEPT = 'mutation ($id: ID!) { accepted: acceptEmailInvitation(id: $id) }';
const DECLINE = 'mutation ($id: ID!) { declineEmailInvitation(id: $id) }';

/** `again` shows the page anew once one is declined, and `accepted` takes the place of the welcome. */
export function waitingInvitations(
  viewer: Viewer,
  again: () => Promise<void>,
  accepted?: () => Promise<void>,
): HTMLElement[] {
  return (viewer.emailInvitations?.nodes ?? []).map(({ id, onName }) =>
    element(
      'section',
      {},
      element('h2', {}, text('invited', onName)),
      acceptance(viewer, onName, async () => (await ask<{ accepted: boolean }>(ACCEPT, { id })).accepted, accepted),
      form({ label: text('decline'), secondary: true, run: () => ask(DECLINE, { id }).then(again) }),
    ),
  );
}

/** Offers the ways in, and then the invitations that wait for whoever has signed in. */
export async function signInPage(): Promise<void> {
  const viewer = await findViewer();
  if (viewer === null) return show(text('signIn'), ...(await waysIn({}, signInPage)));

  show(
    text('signedInAs', viewer.name),
    ...waitingInvitations(viewer, signInPage),
    ticketsLink(),
    consoleLink(),
    otherAccount(signInPage),
  );
}

/** Mail scanners open links, and some run scripts, so the code is spent only when the button is pressed. */
export function signInCodePage(code: string, invitation: string | null, event: string | null): void {
  const stay = element('input', { type: 'checkbox', checked: true });
  async function run(): Promise<void> {
    // A session that works stays until the code has turned out to work too.
    const { token } = (await ask<{ signIn: { token: string } }>(SIGN_IN, { code }, false)).signIn;
    keepToken(token);
    if (stay.checked) keepOnDevice(token);
    location.replace(onward);
  }
  const otherwise = event === null ? 'sign-in' : eventUrl(event);
  const onward = invitation === null ? otherwise : `invitation?${new URLSearchParams({ code: invitation })}`;
  const another = paragraph(
    element('a', { href: onward }, currentSession().token === null ? text('newLink') : text('staySignedIn')),
  );
  const choice = element('label', { className: 'choice' }, stay, text('keepOnDevice'));
  show(text('signIn'), paragraph(text('signInHow')), form({ label: text('signIn'), run }, choice), another);
}
