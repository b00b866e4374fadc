import {
  asType,
  type Client,
  CloseEventDocument,
  type EventSummaryFragment,
  fieldOf,
  GetEventDocument,
  ListEventsDocument,
  OpenEventDocument,
} from 'doorlist/sdk';
import { byId, element, quiet, report } from './page.ts';

async function notesOf(client: Client, id: string): Promise<HTMLElement> {
  const event = asType((await client.request(GetEventDocument, { id })).data.node, 'Event');
  if (!event) return quiet('This event is gone.');
  const notes = fieldOf(event, 'notes');
  if (notes.state === 'present') return element('p', {}, notes.value);
  return quiet(notes.state === 'denied' ? `The notes need ${notes.permission}.` : 'There are no notes.');
}

function card(client: Client, event: EventSummaryFragment): HTMLElement {
  const { id, name, status, permissions, organization } = event;
  const item = element(
    'li',
    {},
    element('h3', {}, name),
    quiet([organization?.name, status].filter(Boolean).join(' · ')),
  );
  const notes = element('div', {});
  const addButton = (label: string, action: () => Promise<void>): void =>
    item.append(element('button', { onclick: () => action().catch(report) }, label), ' ');
  const redraw = (changed: EventSummaryFragment | null): void => item.replaceWith(changed ? card(client, changed) : '');

  addButton('Notes', async () => notes.replaceChildren(await notesOf(client, id)));
  // `permissions` says which buttons will work.
  if (status === 'OPEN' && permissions.includes('event:close')) {
    addButton('Close', async () => redraw((await client.request(CloseEventDocument, { id })).data.closeEvent));
  } else if ((status === 'DRAFT' || status === 'CLOSED') && permissions.includes('event:open')) {
    addButton('Open', async () => redraw((await client.request(OpenEventDocument, { id })).data.openEvent));
  }
  item.append(notes);
  return item;
}

export async function showEvents(client: Client, signal: AbortSignal): Promise<void> {
  const list = byId('events');
  const events = client.paginate(ListEventsDocument, { orderBy: 'NAME_ASC', first: 100 }, (data) => data.events, {
    signal,
  });
  for await (const event of events) list.append(card(client, event));
  if (list.childElementCount === 0) list.append(element('li', {}, quiet('You see no events.')));
}
