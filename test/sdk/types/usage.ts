// Compiled by ../package.test.ts, and never run. A line that ends in an error's code must fail with it; no other may fail.
import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import * as sdk from 'doorlist/sdk';

const { asType, CheckDocument, fieldOf, GetEventDocument, GetViewerDocument, isDoorlistError } = sdk;
const client = sdk.createClient({ url: '/graphql' });
const on = 'Event:gala';

await client.request(CheckDocument, { checks: [{ permission: 'event:update', on }] });
await client.request(CheckDocument, { checks: [{ permission: 'event:updte', on }] }); // TS2820

await client.request(GetViewerDocument);
await client.request(GetEventDocument); // TS2554
await client.request(GetEventDocument, { id: 7 }); // TS2322

const { node } = (await client.request(GetEventDocument, { id: on })).data;
asType(node, 'Evnt'); // TS2345
const event = asType(node, 'Event');
event.name.trim(); // TS18047
if (event) {
  event.name.trim();
  event.notes?.trim();
  event.notes.trim(); // TS18047
  event.permissions.includes('event:close');
  event.permissions.includes('event:clse'); // TS2345

  fieldOf(event, 'ntes'); // TS2345
  const notes = fieldOf(event, 'notes');
  notes.value.trim(); // TS2339
  if (notes.state === 'present') notes.value.trim();
}

isDoorlistError(undefined, 'FORBIDDEN');
isDoorlistError(undefined, 'FORBIDEN'); // TS2345

for await (const listed of client.paginate(sdk.ListEventsDocument, {}, (data) => data.events)) {
  listed.name.trim();
  listed.notes; // TS2339
}

for await (const { data } of client.subscribe(sdk.OnMessageSentDocument, { room: 'Room:lobby' })) {
  data.messageSent?.text.trim();
  data.messageSent.text.trim(); // TS18047
}

declare const own: TypedDocumentNode<{ count: number }, { key: string }>;
(await client.request(own, { key: 'a' })).data.count.toFixed();
(await client.request(own, { key: 'a' })).data.count.trim(); // TS2339
await client.request(own, { key: 1 }); // TS2322

await client.request('{ viewer { id } }');
(await client.request<{ count: number }>('{ count }')).data.count.toFixed();
