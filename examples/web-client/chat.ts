import {
  asType,
  type ChatMessageFragment,
  type Client,
  fieldOf,
  ListMessagesDocument,
  ListRoomsDocument,
  OnMessageSentDocument,
  SendMessageDocument,
} from 'doorlist/sdk';
import { byId, element, quiet, report } from './page.ts';

function composer(client: Client, room: string): HTMLElement {
  const input = element('input', { required: true });
  const onsubmit = (event: SubmitEvent): void => {
    event.preventDefault();
    client.request(SendMessageDocument, { room, text: input.value }).then(() => form.reset(), report);
  };
  const form = element('form', { onsubmit }, element('label', {}, 'Message', input), element('button', {}, 'Send'));
  return form;
}

async function follow(client: Client, room: string, list: HTMLElement, signal: AbortSignal): Promise<void> {
  const messages = new Map<string, ChatMessageFragment>();
  const add = (arrived: readonly ChatMessageFragment[]): void => {
    for (const message of arrived) messages.set(message.id, message);
    const oldestFirst = [...messages.values()].sort((a, b) => a.createdAt.localeCompare(b.createdAt));
    list.replaceChildren(
      ...oldestFirst.map(({ author, text }) => element('li', {}, element('b', {}, author.name), ` ${text}`)),
    );
  };
  // The history is loaded once the stream is open, and again after a break, so that no message falls between the two.
  const loadHistory = async (): Promise<void> => {
    const { data } = await client.request(ListMessagesDocument, { room, orderBy: 'CREATED_AT_DESC' }, { signal });
    add(asType(data.node, 'Room')?.messages?.nodes ?? []);
  };
  const onConnect = (): void => void loadHistory().catch(report);
  for await (const { data } of client.subscribe(OnMessageSentDocument, { room }, { signal, onConnect })) {
    if (data.messageSent) add([data.messageSent]);
  }
}

/** Shows the first room whose chat the caller may read. */
export async function showChat(client: Client, signal: AbortSignal): Promise<void> {
  const chat = byId('chat');
  const { data } = await client.request(ListRoomsDocument, { first: 100 }, { signal });
  const rooms = fieldOf(data, 'rooms');
  if (rooms.state !== 'present') return chat.append(quiet('Sign in to chat.'));
  const room = rooms.value.nodes.find(({ permissions }) => permissions.includes('room:chat.read'));
  if (!room) return chat.append(quiet('No room is open to you.'));

  const list = element('ul', { ariaLive: 'polite' });
  const maySend = room.permissions.includes('room:chat.send');
  chat.append(element('h3', {}, room.name), list, maySend ? composer(client, room.id) : quiet('You may only read.'));
  await follow(client, room.id, list, signal);
}
