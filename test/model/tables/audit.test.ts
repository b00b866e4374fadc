import { describe, expect, test } from 'vitest';
import { apply, useModelApi } from './support.ts';

const api = useModelApi();

/** Only Ada may read that the tip is hers. Each case lets nobody else write a reply, or one of its fields. */
function modelWith({ only = '', onReply = '', onTitle = '', rest = '' }) {
  return `
type Tip @model(parent: "organization") @rule(permission: "tip:view", allow: "true")
  @rule(permission: "tip:own", allow: "self.by == caller", only: "self.by == caller") {
  organization: Organization! @inherited
  by: Profile! @creator @permission(requires: "tip:own")
}
type Thread @model(parent: "tip") @rule(permission: "thread:view", allow: "true")
  @rule(permission: "reply:create", allow: "true" ${only}) { tip: Tip! @inherited }
type Reply @model(parent: "thread") @rule(permission: "reply:view", allow: "!self.hidden") ${onReply} {
  thread: Thread! @inherited
  hidden: Boolean! @inherited @default(value: false) @writable(requires: "reply:update")
  title: String @inherited ${onTitle}
}
${rest}`;
}

async function load(parts) {
  await api.load({
    model: modelWith(parts),
    users: ['olga', 'ada', 'bob'].map((id) => ({ id })),
    organizations: [{ id: 'club', owner: 'olga' }],
    members: ['ada', 'bob'].map((user) => ({ organization: 'club', user })),
    tips: [{ id: 'one', organization: 'club', by: 'ada' }],
    threads: [{ id: 'one', tip: 'one' }],
  });
}

async function log(as) {
  const query = `{ node(id: "Organization:club") { ... on Organization {
    auditLog { nodes { outcome actorHidden actor { id } } } } } }`;
  const { nodes } = (await api.data(query, as)).node.auditLog;
  return nodes.map(({ outcome, actorHidden, actor }) => [outcome, actor?.id ?? actorHidden]);
}

const REPLY = 'mutation { createReply(thread: "Thread:one", input: { title: "Thanks" }) { id } }';

describe('the log does not tell whom a guarded field of another row names', () => {
  test.each([
    [
      'the condition of an @onWrite',
      { onReply: '@onWrite(name: "own", when: "self.thread.tip.by != caller", requires: "reply:update")' },
    ],
    ['the permission of an @onWrite', { onReply: '@onWrite(name: "own", when: "creating", requires: "tip:own")' }],
    ['the permission of a field', { onTitle: '@writable(requires: "tip:own")' }],
  ])('by who passes or fails %s', async (_, parts) => {
    await load(parts);
    expect(await api.refusal(REPLY, 'bob')).toMatchObject({ code: 'FORBIDDEN' });
    await api.data(REPLY, 'ada');
    expect(await log('olga')).toEqual([
      ['CHANGED', true],
      ['DENIED', true],
    ]);
  });

  test.each([
    ['its permission', 'only: "self.tip.by == caller"', ''],
    ['an @onWrite', '', '@onWrite(name: "own", when: "self.thread.tip.by != caller", requires: "reply:update")'],
  ])('by who was refused a create by %s, once the type is renamed', async (_, only, onReply) => {
    await load({ only, onReply });
    await api.refusal(REPLY, 'bob');
    const renamed = modelWith({ only, onReply })
      .replace('type Reply', 'type Remark @renamed(from: "Reply")')
      .replaceAll('reply:', 'remark:');
    await apply(api.store, renamed);
    expect(await log('olga')).toContainEqual(['DENIED', true]);
  });

  test('by who is refused a mutation of own code', async () => {
    await load({
      onReply: '@rule(permission: "reply:pin", allow: "self.thread.tip.by == caller")',
      rest: 'extend type Mutation { pin(id: ID!): Boolean @permission(requires: "reply:pin", on: "id") @resolved }',
    });
    const { id } = (await api.data(REPLY, 'ada')).createReply;
    expect(await api.refusal(`mutation { pin(id: "${id}") }`, 'bob')).toMatchObject({ code: 'FORBIDDEN' });
    expect(await log('olga')).toEqual([
      ['DENIED', true],
      ['CHANGED', 'User:ada'],
    ]);
  });
});

test('the log names whoever passes or fails an @onWrite that looks for nobody', async () => {
  await load({ onReply: '@onWrite(name: "long", when: "size(self.title) > 6", requires: "reply:update")' });
  await api.refusal(REPLY.replace('Thanks', 'Many thanks'), 'bob');
  await api.data(REPLY, 'ada');
  expect(await log('olga')).toEqual([
    ['CHANGED', 'User:ada'],
    ['DENIED', 'User:bob'],
  ]);
});

test('the log forgets the names of deleted rows when their type becomes personal', async () => {
  await load({});
  const { id } = (await api.data(REPLY, 'ada')).createReply;
  await api.data(`mutation { deleteReply(id: "${id}") }`, 'olga');
  const stored = async () => JSON.stringify(await api.store.db.auditEntry.findMany({ where: { target: id } }));
  expect(await stored()).toContain('Thanks');
  await apply(api.store, modelWith({}).replace('@creator', '@creator @personal'));
  expect(await stored()).not.toContain('Thanks');
});
