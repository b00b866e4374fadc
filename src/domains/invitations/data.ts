import { type CollectionKinds, collection } from '../../data-file/collection.ts';
import { email, hash, integer, text, time } from '../../data-file/fields.ts';
import { Invalid } from '../../data-file/problems.ts';
import { reference } from '../../data-file/references.ts';
import type { Offer } from './offer.ts';

function checkTier({ eventId, tierId }: Partial<Offer>): void {
  if (eventId != null && tierId != null) throw new Invalid('An invitation to an event has no tier.', 'tier');
}

export const invitationsData: CollectionKinds = {
  invitationLinks: collection('InvitationLink', {
    fields: {
      organization: reference(),
      event: reference(),
      author: reference(),
      formerAuthor: reference(),
      tier: reference(),
      hash: hash(),
      maxUses: integer({ min: 1 }),
      uses: integer(),
      expiresAt: time(),
      revokedAt: time(),
      createdAt: time(),
    },
    check: checkTier,
  }),
  emailInvitations: collection('EmailInvitation', {
    fields: {
      organization: reference(),
      event: reference(),
      author: reference(),
      formerAuthor: reference(),
      tier: reference(),
      email: email(),
      name: text(),
      hash: hash(),
      waitsUntil: time(),
      closedAt: time(),
      expiresAt: time(),
      createdAt: time(),
    },
    check(invitation) {
      if (!invitation.email) throw new Invalid('An e-mail invitation needs an address.', 'email');
      checkTier(invitation);
    },
  }),
  invitationUses: collection('InvitationUse', {
    identity: ['hash', 'user'],
    fields: { organization: reference(), event: reference(), user: reference(), hash: hash(), createdAt: time() },
  }),
};
