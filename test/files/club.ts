import { randomBytes } from 'node:crypto';

export const MODEL = `
type Claim @model(parent: "organization")
  @rule(permission: "claim:view", allow: "caller.member")
  @rule(permission: "claim:update", allow: "self.claimant == caller")
  @rule(permission: "claim:view_receipt", allow: "self.claimant == caller || self.auditor == caller") {
  organization: Organization! @inherited
  claimant: Profile! @creator @inherited
  auditor: Profile @inherited @writable(requires: "claim:update")
  receipt: File @permission(requires: "claim:view_receipt") @accept(types: ["application/pdf", "image/*"], maxBytes: 5000)
  extra: File @inherited
}
type Poster @model(parent: "event") @rule(permission: "poster:view", allow: "self.shown", anonymous: true) {
  event: Event! @inherited
  shown: Boolean! @inherited @default(value: true) @writable(requires: "poster:update")
  picture: File! @public
}
extend type Organization @rule(permission: "claim:create", allow: "caller.member")`;

export const CLUB = {
  model: MODEL,
  users: [{ id: 'olga' }, { id: 'mia' }, { id: 'sam' }, { id: 'root', level: 'SUPERADMIN' }],
  organizations: [{ id: 'choir', owner: 'olga', visibility: 'PUBLIC' }],
  members: ['mia', 'sam'].map((user) => ({ organization: 'choir', user })),
  events: [{ id: 'gala', organization: 'choir' }],
  claims: [{ id: 'taxi', organization: 'choir', claimant: 'mia', auditor: 'sam' }],
};

export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==',
  'base64',
);
export const PDF = Buffer.from('%PDF-1.4\n%%EOF\n');

/** Of no known type, and no UTF-8. */
export const noise = (size) =>
  Buffer.concat([Buffer.from([1, 2, 3, 255, 1, 2, 3, 255, 1, 2, 3, 255]), randomBytes(size - 12)]);

export const bytesOf = async (response) => Buffer.from(await response.arrayBuffer());

/** The steps of a file's life, on a server or a process that has the club. */
export function filesOf(server) {
  const senderOf = (sender) => (typeof sender === 'string' ? { as: sender } : sender);
  const files = {
    async post(body, sender = 'mia', name = 'file') {
      const headers = await server.headersFor(senderOf(sender));
      return fetch(`${server.origin}/files?${new URLSearchParams({ name })}`, {
        method: 'POST',
        headers,
        body,
        duplex: 'half',
      });
    },
    async upload(...given) {
      const response = await files.post(...given);
      if (response.status !== 201) throw new Error(`The upload failed: ${await response.text()}`);
      return (await response.json()).id;
    },
    give: (input, sender = 'mia', id = 'Claim:taxi') =>
      server.request('mutation ($id: ID!, $input: UpdateClaimInput!) { updateClaim(id: $id, input: $input) { id } }', {
        ...senderOf(sender),
        variables: { id, input },
      }),
    async read(field, sender = 'mia', id = 'Claim:taxi') {
      const query = `{ node(id: "${id}") { ... on ${id.split(':')[0]} { file: ${field} { name type size url } } } }`;
      const { data, errors } = await server.request(query, senderOf(sender));
      if (errors) throw new Error(JSON.stringify(errors));
      return data.node?.file;
    },
    async attach(field, body, name = 'file', id = 'Claim:taxi') {
      const { errors } = await files.give({ [field]: await files.upload(body, 'mia', name) }, 'mia', id);
      if (errors) throw new Error(JSON.stringify(errors));
      return files.read(field, 'mia', id);
    },
  };
  return files;
}
