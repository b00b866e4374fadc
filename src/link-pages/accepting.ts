import { ask, signOut, type Viewer } from './api.ts';
import { eventUrl } from './attendance.ts';
import { element, field, form, paragraph, show, text } from './view.ts';

/** What the server calls somebody whose name it has not been told. */
const UNNAMED = 'New user';

export function consoleLink(): HTMLElement {
  return paragraph(element('a', { href: 'console' }, text('openConsole')));
}

export function ticketsLink(): HTMLElement {
  return paragraph(element('a', { href: 'attend' }, text('yourTickets')));
}

export function showAccepted(invitedTo: string, event?: { readonly id: string } | null): void {
  const toEvent =
    event && paragraph(text('noPlaceYet'), ' ', element('a', { href: eventUrl(event.id) }, text('openEvent')));
  show(text('accepted', invitedTo), paragraph(text('acceptedHow')), toEvent || ticketsLink(), consoleLink());
}

/** Asks for a name too, where the account has none: it is how the others will know the newcomer. */
export function acceptance(
  viewer: Viewer,
  invitedTo: string,
  accept: () => Promise<boolean>,
  accepted = async (): Promise<void> => showAccepted(invitedTo),
): HTMLElement {
  const name = viewer.name === UNNAMED && element('input', { autocomplete: 'name', required: true, maxLength: 200 });
  async function run(): Promise<void> {
    if (name)
      await ask('mutation ($name: String) { updateViewer(input: { name: $name }) { id } }', { name: name.value });
    if (!(await accept())) throw new Error(text('usedBefore'));
    await accepted();
  }
  return form({ label: text('accept'), run }, name && field(text('yourName'), name));
}

export function otherAccount(startAgain: () => Promise<void>): HTMLElement {
  return form({ label: text('signOut'), secondary: true, run: () => signOut().then(startAgain) });
}
