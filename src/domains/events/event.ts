import { references } from '../../data-file/nesting.ts';
import { timesInOrder } from '../../graphql/writes/input-values.ts';
import { LEFT_OUT_STAYS } from '../../tables/schema.ts';
import { table } from '../../tables/table.ts';
import { TIME_ZONE } from '../../values/time-zones.ts';

const ZONE = "Such as `Europe/Oslo`. Without one, it has its organization's.";
const CONFIRMS = "Whoever gets a place is mailed a QR code, their ticket's code and a calendar file.";

export const eventTable = table('Event', {
  description: 'Something that happens at a time and place. Who sees it does not depend on who sees its organization.',
  collection: 'events',
  fields: (f) => ({
    organization: f.parent(),
    name: f.name(),
    description: f.text(),
    series: f.reference(),
    visibility: f.choice({ decides: true }),
    status: f.choice({ write: false, decides: true }),
    startsAt: f.time(),
    endsAt: f.time(),
    place: f.text(),
    notes: f.text({
      read: 'event:manage',
      write: 'event:manage',
      input: 'For the organizers. Guests do not see them.',
    }),
    capacity: f.integer({ description: 'How many people may attend.' }),
    deadline: f.time({ description: 'The last moment to buy a ticket or answer YES.' }),
    potluckOpen: f.boolean({ description: 'Attendees may add potluck items.', decides: true }),
    requiresTicket: f.boolean({
      description:
        'Whether a YES needs a ticket. If null, it does where the event has tiers and none is both free and sold to the PUBLIC.',
    }),
    timeZone: f.text({ ...TIME_ZONE, description: ZONE, input: ZONE }),
    confirmByMail: f.boolean({ description: CONFIRMS, input: `${CONFIRMS} It is off unless given.` }),
    questionnaires: f.inFile(references('questionnaires', 'questionnaire')),
  }),
  filters: [
    'name',
    'holding',
    'status',
    'visibility',
    'organization',
    'series',
    'startsFrom',
    'startsBefore',
    'endsFrom',
  ],
  queryable: true,
  lists: {
    'Organization.events': {},
    'Query.events': { description: 'The events that the caller sees, in all organizations.', read: 'public' },
  },
  feature: 'EVENTS',
  create: {
    description: 'Creates an event as a DRAFT. It is PRIVATE unless the input says otherwise.',
    guard: 'event:create',
  },
  update: {
    description: 'Edits an event. Its status changes through `openEvent`, `closeEvent` and `cancelEvent`.',
    guard: 'event:update',
    input: LEFT_OUT_STAYS,
  },
  delete: {
    description:
      'Deletes an event with all that belongs to it: tickets, invitations, departments, grants and overrides.',
    guard: 'event:delete',
    audited: true,
  },
  check: timesInOrder('startsAt', 'endsAt'),
});
