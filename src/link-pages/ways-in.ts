import { beginSignIn, findProvider } from '../console/open-id.ts';
import { ask, findViewer, keepToken } from './api.ts';
import { aside, element, field, form, paragraph, show, text } from './view.ts';

/** Where the mailed link leads back to: the code of an invitation, or the id of an event. */
interface Onward {
  readonly invitation?: string;
  readonly event?: string;
}

const REQUEST = `mutation ($email: String!, $invitation: String, $event: ID) {
  requestSignIn(email: $email, invitation: $invitation, event: $event, reportLimit: true)
}`;

function byMail(onward: Onward): HTMLElement {
  const address = element('input', { type: 'email', autocomplete: 'email', required: true });
  async function run(): Promise<void> {
    await ask(REQUEST, { email: address.value, ...onward });
    show(
      text('checkMail'),
      paragraph(text('checkMailHow', address.value)),
      !onward.invitation && aside(text('newHere')),
    );
  }
  return form({ label: text('mailMe'), run }, field(text('address'), address));
}

function byToken(open: boolean, signedIn: () => Promise<void>): HTMLElement {
  const token = element('input', { type: 'password', autocomplete: 'off', required: true, pattern: '\\s*[!-~]+\\s*' });
  async function run(): Promise<void> {
    keepToken(token.value.trim());
    if ((await findViewer()) === null) throw new Error(text('badToken'));
    await signedIn();
  }
  const pasting = form({ label: text('useToken'), run, secondary: !open }, field(text('token'), token));
  return element('details', { open }, element('summary', {}, text('haveToken')), pasting);
}

/** Every way to sign in that this server has. */
export async function waysIn(onward: Onward, signedIn: () => Promise<void>): Promise<HTMLElement[]> {
  const [provider, { mailSettings }] = await Promise.all([
    findProvider(),
    ask<{ mailSettings: { signIn: boolean } }>('{ mailSettings { signIn } }'),
  ]);
  const ways: HTMLElement[] = [];
  if (provider) {
    ways.push(
      form({
        label: text('signInWith', new URL(provider.issuer).host),
        run: () => beginSignIn(provider, new URL('console', location.href).pathname),
      }),
    );
  }
  if (mailSettings.signIn) ways.push(byMail(onward));
  return [...ways, byToken(ways.length === 0, signedIn)];
}
