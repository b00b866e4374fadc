import { expect, test } from 'vitest';
import { errorInPlainWords, inPlainWords, learnWords } from '../../src/console/words/plain.ts';
import { moment } from '../../src/console/words/times.ts';

learnWords(
  [
    ['event:view', '“See the event”'],
    ['admin_event', 'Event admin'],
  ],
  ['Slot'],
);
const TIME = '2026-12-25T16:12:12.536Z';

test.each([
  ['input.endsAt: the end is before the start.', 'input.endsAt', 'Ends: The end is before the start.'],
  ['You need the permission event:view to do this.', undefined, 'You need the permission “See the event” to do this.'],
  ['input.selection: Syntax Error.', 'input.selection', 'Fields to send: Syntax Error.'],
  ['MembershipTier not found.', undefined, 'Membership tier not found.'],
  [`You can give it until ${TIME} at the latest.`, undefined, `You can give it until ${moment(TIME)} at the latest.`],
  [
    'Variable "$input" got invalid value 1.5 at "input.capacity"; Int cannot represent non-integer value: 1.5',
    undefined,
    'Capacity: Enter a whole number.',
  ],
])('the error %s', (message, field, plain) => expect(errorInPlainWords(message, field)).toBe(plain));

test.each([
  ['reserved to platform ADMINs and SUPERADMINs', 'reserved to platform admins and superadmins'],
  ['moves Slot.payState from DRAFT to OPEN', 'moves “Pay state” from draft to open'],
  ['a letter to Choir.org from Mia', 'a letter to Choir.org from Mia'],
  ['Mia has the role room_owner', 'Mia has the role room owner'],
])('%s', (text, plain) => expect(inPlainWords(text)).toBe(plain));

test('code names become words, and names that people gave stay', () => {
  expect(inPlainWords('Mia has the role admin_event on Slot:s1, but NATO Talk:Live is a DRAFT')).toBe(
    'Mia has the role Event admin on this slot, but NATO Talk:Live is a draft',
  );
});
