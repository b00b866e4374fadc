import { reloadOnSignInElsewhere } from '../console/session.ts';
import { eventPage } from './event.ts';
import { invitationPage } from './invitation.ts';
import { ownPage } from './own.ts';
import { signInCodePage, signInPage } from './sign-in.ts';
import { form, messageOf, show, text } from './view.ts';

async function open(): Promise<void> {
  const given = new URLSearchParams(location.search);
  const [code, event] = [given.get('code'), given.get('event')];
  if (location.pathname.endsWith('/attend')) return event ? eventPage(event) : ownPage();
  if (location.pathname.endsWith('/invitation')) return invitationPage(code ?? '');
  return code === null ? signInPage() : signInCodePage(code, given.get('invitation'), event);
}

reloadOnSignInElsewhere();
open().catch((error: unknown) => show(messageOf(error), form({ label: text('retry'), run: open })));
