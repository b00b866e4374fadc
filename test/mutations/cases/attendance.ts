const CODE = 'AAAAABBBBBCCCCCDDDDD';

export const data = {
  users: ['olga', 'sam', 'door', 'mia', 'holder', 'stranger'].map((id) => ({ id })),
  organizations: [{ id: 'choir', owner: 'olga' }],
  staff: [
    { organization: 'choir', user: 'sam' },
    { organization: 'choir', user: 'door', permissions: { event_overrides: { gala: { check_in_attendees: true } } } },
  ],
  members: ['mia', 'holder'].map((user) => ({ organization: 'choir', user })),
  questionnaires: ['vetting', 'unused'].map((id) => ({ id, organization: 'choir' })),
  submissions: [{ id: 'first', questionnaire: 'vetting', user: 'holder' }],
  events: [
    { id: 'gala', organization: 'choir', visibility: 'MEMBERS_ONLY', status: 'OPEN' },
    { id: 'tour', organization: 'choir', visibility: 'MEMBERS_ONLY', status: 'OPEN', questionnaires: ['vetting'] },
  ],
  invitations: [{ event: 'gala', user: 'mia' }],
  rsvps: [{ id: 'yes', event: 'tour', user: 'holder' }],
  ticketTiers: [
    { id: 'guests', event: 'gala', purchasableBy: 'INVITED' },
    { id: 'empty', event: 'gala' },
  ],
  tickets: [
    { id: 'active', tier: 'guests', user: 'holder', code: CODE },
    { id: 'pending', tier: 'guests', user: 'sam', status: 'PENDING' },
    { id: 'used', tier: 'guests', user: 'olga', status: 'CHECKED_IN' },
  ],
  potluckItems: [
    { id: 'cake', event: 'gala', creator: 'holder' },
    { id: 'soup', event: 'gala', creator: 'olga', claimedBy: 'holder' },
  ],
};

const by = (may, forbidden, hidden = 'stranger') => ({
  may,
  mayNot: { [forbidden]: 'FORBIDDEN', [hidden]: 'NOT_FOUND' },
});
const unlessHidden = (may, hidden) => ({ may, mayNot: { [hidden]: 'NOT_FOUND' } });

export const cases = {
  createTicketTier: { args: 'event: "Event:gala", input: { name: "Late" }', ...by('sam', 'door') },
  updateTicketTier: { args: 'id: "TicketTier:guests", input: { price: 100 }', ...by('sam', 'door') },
  deleteTicketTier: { args: 'id: "TicketTier:empty"', ...by('sam', 'door') },
  purchaseTicket: { args: 'tier: "TicketTier:guests"', ...by('mia', 'holder') },
  confirmTicketPayment: { args: 'id: "Ticket:pending"', ...by('sam', 'door', 'mia') },
  cancelTicket: { args: 'id: "Ticket:active"', ...by('holder', 'door', 'mia') },
  checkInTicket: { args: 'id: "Ticket:active"', ...by('door', 'holder', 'mia') },
  checkInByCode: { args: `code: "${CODE}"`, ...by('door', 'holder', 'mia') },
  checkInGuest: { args: 'event: "Event:gala", user: "User:holder"', ...by('door', 'holder') },
  undoGuestCheckIn: { args: 'event: "Event:gala", user: "User:olga"', ...by('door', 'holder') },
  undoCheckIn: { args: 'id: "Ticket:used"', ...unlessHidden('door', 'holder') },
  setRsvp: { args: 'event: "Event:gala", status: YES', ...unlessHidden('mia', 'stranger') },
  deleteRsvp: { args: 'id: "Rsvp:yes"', ...unlessHidden('holder', 'mia') },
  createPotluckItem: { args: 'event: "Event:gala", input: { name: "Bread" }', ...by('sam', 'holder') },
  updatePotluckItem: { args: 'id: "PotluckItem:cake", input: { name: "Pie" }', ...by('holder', 'sam', 'mia') },
  deletePotluckItem: { args: 'id: "PotluckItem:cake"', ...by('holder', 'sam', 'mia') },
  claimPotluckItem: { args: 'id: "PotluckItem:cake"', ...unlessHidden('holder', 'mia') },
  releasePotluckItem: { args: 'id: "PotluckItem:soup"', ...by('holder', 'sam', 'mia') },
  createQuestionnaire: { args: 'organization: "Organization:choir", input: { name: "Quiz" }', ...by('olga', 'sam') },
  updateQuestionnaire: { args: 'id: "Questionnaire:unused", input: { name: "Quiz" }', ...by('olga', 'sam', 'mia') },
  deleteQuestionnaire: { args: 'id: "Questionnaire:unused"', ...by('olga', 'sam', 'mia') },
  requireQuestionnaire: { args: 'event: "Event:gala", questionnaire: "Questionnaire:unused"', ...by('sam', 'door') },
  dropQuestionnaire: { args: 'event: "Event:tour", questionnaire: "Questionnaire:vetting"', ...by('sam', 'mia') },
  submitQuestionnaire: {
    args: 'questionnaire: "Questionnaire:vetting", answers: []',
    ...unlessHidden('mia', 'stranger'),
  },
  evaluateSubmission: { args: 'id: "Submission:first", input: { approved: true }', ...by('sam', 'holder', 'mia') },
};
