import { acceptance, consoleLink, otherAccount, showAccepted } from './accepting.ts';
import { ask, findViewer } from './api.ts';
import { paragraph, show, text } from './view.ts';
import { waysIn } from './ways-in.ts';

interface Found {
  readonly invitation: { readonly name: string; readonly barred: boolean } | null;
  readonly accepted?: { readonly name: string; readonly event: { readonly id: string } | null } | null;
}

const LOOK_UP = `query ($code: String!, $signedIn: Boolean!) {
  invitation: invitationByCode(code: $code) { name barred }
  accepted: acceptedInvitation(code: $code) @include(if: $signedIn) { name event { id } }
}`;
const REDEEM = 'mutation ($code: String!) { redeemInvitation(code: $code) }';

export async function invitationPage(code: string): Promise<void> {
  const viewer = await findViewer();
  const { invitation, accepted } = await ask<Found>(LOOK_UP, { code, signedIn: viewer !== null });
  if (accepted) return showAccepted(accepted.name, accepted.event);
  if (invitation === null) return show(text('dead'), paragraph(text('deadHow')), viewer && consoleLink());

  const title = text('invited', invitation.name);
  const again = (): Promise<void> => invitationPage(code);
  if (viewer === null)
    return show(title, paragraph(text('signInFirst')), ...(await waysIn({ invitation: code }, again)));
  if (invitation.barred) return show(text('barred'), paragraph(text('barredHow', viewer.name)), otherAccount(again));

  const redeem = async (): Promise<boolean> =>
    (await ask<{ redeemInvitation: boolean }>(REDEEM, { code })).redeemInvitation;
  show(
    title,
    paragraph(text('signedInAs', viewer.name)),
    acceptance(viewer, invitation.name, redeem, again),
    otherAccount(again),
  );
}
