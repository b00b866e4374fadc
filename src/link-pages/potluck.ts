import type { Act, EventDetails, PotluckItem } from './attendance.ts';
import { aside, element, field, form, section, text } from './view.ts';

const CLAIM = 'mutation ($id: ID!) { claimPotluckItem(id: $id) { id } }';
const RELEASE = 'mutation ($id: ID!) { releasePotluckItem(id: $id) { id } }';
const ADD =
  'mutation ($event: ID!, $name: String!) { createPotluckItem(event: $event, input: { name: $name }, claim: true) { id } }';

function line({ id, name, description, claimedBy, permissions }: PotluckItem, me: string, act: Act): HTMLElement {
  const isMine = claimedBy?.id === me;
  const button = (label: string, mutation: string): HTMLElement =>
    form({ label, about: name, secondary: true, run: () => act(mutation, { id }) });
  return element(
    'li',
    {},
    element('strong', {}, name),
    aside(description),
    claimedBy && aside(isMine ? text('youBring') : text('brings', claimedBy.name)),
    isMine && button(text('release'), RELEASE),
    !claimedBy && permissions.includes('potluck:claim') && button(text('claim'), CLAIM),
  );
}

export function potluckSection(event: EventDetails, me: string, act: Act): HTMLElement | null {
  const items = event.potluckItems.nodes;
  const name = element('input', { required: true, maxLength: 200, name: 'potluck' });
  const run = (): Promise<void> => act(ADD, { event: event.id, name: name.value });
  const adding =
    event.permissions.includes('potluck:create') &&
    (event.potluckOpen || items.length > 0) &&
    form({ label: text('addItem'), secondary: true, run }, field(text('somethingElse'), name));
  if (items.length === 0 && !adding) return null;
  const list = items.length > 0 && element('ul', {}, ...items.map((item) => line(item, me, act)));
  return section(text('potluck'), list, adding);
}
