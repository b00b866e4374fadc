import { getNamedType, isEnumType, isInputObjectType, isLeafType, isListType, isNonNullType } from 'graphql';
import { expect } from 'vitest';
import { declaredOn, isGuard } from '../../src/graphql/guards/declaration.ts';
import { orderName } from '../../src/graphql/lists/queryable.ts';
import { LISTS } from '../../src/server/downloads/lists.ts';
import { groupBy } from '../../src/support/cached.ts';
import { capitalized } from '../../src/support/texts.ts';
import { eventually, settled, watch } from '../support/live.ts';
import { startReceiver } from '../support/receiver.ts';
import { FILES, FOLLOWED, FOLLOWED_WRITES, ORGANIZATION, QUESTIONS } from './club.ts';

// The ways by which a caller can learn something. Each entry of CHANNELS takes the scene, and gives its answers by name.
// A scene has `api`, `sender`, `schema`, `catalogue`, the `twin`, and a `random` that is the same for both databases.

const ORG = `Organization:${ORGANIZATION}`;
const PEOPLE = ['User:ada', 'User:zed'];
const text = JSON.stringify;

/** Counts that docs/security.md lists as not secret. */
const NOT_SECRET = ['Event.placesLeft', 'Event.placesTaken', 'TicketTier.remaining', 'World.userCount'];

const isRequired = ({ type, defaultValue }) => isNonNullType(type) && defaultValue === undefined;

/** Every field of a type. A row that it leads to is asked for its id alone. */
function selectionOf(scene, type, above = []) {
  const named = getNamedType(type);
  if (isLeafType(named)) return '';
  const isRow = named.name === 'Node' || scene.catalogue.guardedTables.includes(named.name);
  if (isRow && above.length > 0 && named.name !== 'AuditEntry') return '{ id }';
  const fields = Object.values(named.getFields()).filter(
    ({ name, args, type: inner }) =>
      !args.some(isRequired) &&
      !['edges', 'pageInfo'].includes(name) &&
      !above.includes(getNamedType(inner)) &&
      !(isRow && getNamedType(inner).name === 'AuditEntryConnection') &&
      getNamedType(inner) !== named &&
      !NOT_SECRET.includes(`${named}.${name}`),
  );
  return `{ ${fields.map(({ name, type: inner }) => `${name} ${selectionOf(scene, inner, [...above, named])}`).join(' ')} }`;
}

/** Any value that an input type accepts, as a literal. */
function anyValue(type) {
  const named = getNamedType(type);
  if (isListType(isNonNullType(type) ? type.ofType : type)) return '[]';
  if (isEnumType(named)) return named.getValues()[0].name;
  if (isInputObjectType(named)) return `{ ${argumentsOf(Object.values(named.getFields()))} }`;
  return text(
    { ID: PEOPLE[0], Int: 1, Boolean: true, DateTime: '2090-01-01T00:00:00Z', Base64File: 'YQ==' }[named.name] ?? 'a',
  );
}

/** The given arguments that a field has, and any value for the others that it requires. */
function argumentsOf(args, given = {}) {
  const literal = ({ name, type }) => (name in given ? given[name] : anyValue(type));
  return args
    .filter((one) => one.name in given || isRequired(one))
    .map((one) => `${one.name}: ${literal(one)}`)
    .join(', ');
}

const literals = (values) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, text(value).replace(/"(\w+)":/g, '$1:')]));

/** Of each type, a row that the other database lacks, and one that it has other values for, or else any. */
function samples({ twin, random }) {
  const oneOfEach = (rows) => [...groupBy(rows, ({ table }) => table).values()].map((some) => random.pick(some));
  const visible = twin.altered.filter(({ seen }) => seen);
  const others = twin.rows.filter(({ seen, table }) => seen && !visible.some((one) => one.table === table));
  return [...oneOfEach(twin.removed), ...oneOfEach(visible), ...oneOfEach(others)];
}

/** The permissions that lead to a secret person, and some built-in ones. */
function questions(scene) {
  const some = samples(scene).filter(({ table }) => scene.catalogue.isTargetType(table));
  const builtIn = scene.random.some(some, 3 / some.length).map(({ table, id }) => ({
    permission: scene.random.pick(scene.catalogue.permissionsOn(table)),
    on: id,
  }));
  return [...QUESTIONS, ...builtIn];
}

const ofAda = { organization: ORG, user: 'User:ada', users: ['User:ada'] };
const removedOf = ({ twin }, table) => twin.removed.find((one) => one.table === table);
const idsOf = ({ twin }, table) => twin.rows.filter((one) => one.table === table).map(({ id }) => id);
const idOf = (scene, table) => (removedOf(scene, table) ?? scene.twin.rows.find((one) => one.table === table)).id;

/** What to ask of each root field that requires an id or a code. Any other is asked with each of its filters. */
const ARGUMENTS = {
  accessMatrix: (scene) => ['Note:adas', idOf(scene, 'Event')].map((on) => ({ on })),
  whoCan: questions,
  explain: (scene) => questions(scene).map((one, index) => (QUESTIONS[index] ? { ...one, as: PEOPLE[0] } : one)),
  accessible: () => QUESTIONS.map(({ permission }) => ({ permission, as: PEOPLE[0] })),
  check: () => [],
  node: () => [],
  nodes: (scene) => [
    {
      ids: samples(scene)
        .map(({ id }) => id)
        .slice(0, 100),
    },
  ],
  names: (scene) => [
    { ids: [...PEOPLE, 'User:yan', ...samples(scene).map(({ id }) => id)].slice(0, 100), organization: ORG },
  ],
  mutationInfo: (scene) => [{ names: Object.keys(scene.schema.getMutationType().getFields()).slice(0, 100) }],
  tableInfo: (scene) => [{ names: scene.catalogue.guardedTables.slice(0, 100) }],
  personAccess: () => [...PEOPLE, 'User:yan'].map((user) => ({ organization: ORG, user })),
  diagnose: (scene) => PEOPLE.map((user) => ({ event: idOf(scene, 'Event'), user })),
  eventGuests: (scene) => [{ event: idOf(scene, 'Event') }],
  ticketByCode: (scene) => [{ code: removedOf(scene, 'Ticket')?.row.code ?? 'none' }],
  invitationByCode: () => [{ code: 'none' }],
  acceptedInvitation: () => [{ code: 'none' }],
  previewRoster: () => [{ organization: ORG, file: btoa('Email\nuser4@example.org\n') }],
  previewGrantRole: () => PEOPLE.map((user) => ({ on: 'Gang:org0-gang0', role: 'Clerk', user })),
  previewGrantDoorDuty: () => PEOPLE.map((user) => ({ on: ORG, user })),
  previewDeleteGang: () => [{ id: 'Gang:org0-gang0' }],
  previewDeleteSection: (scene) => [{ id: idOf(scene, 'Section') }],
  previewSetTraitGrant: (scene) => [{ on: idOf(scene, 'World'), input: { role: 'greeter', traits: [['crew']] } }],
  previewRemoveTraitGrant: (scene) => [{ on: idOf(scene, 'World'), role: 'greeter' }],
  previewRevokeRole: () => [{ on: 'Gang:org0-gang0', role: 'Clerk', user: 'User:bob' }],
  previewSetRoles: () => [{ on: 'Gang:org0-gang0', user: 'User:bob' }],
  previewUpdateRole: (scene) => [{ id: idOf(scene, 'Role') }],
  previewDeleteRole: (scene) => [{ id: idOf(scene, 'Role') }],
  previewSetWorldRole: (scene) => [{ world: idOf(scene, 'World'), name: 'greeter' }],
  previewDeleteWorldRole: (scene) => [{ world: idOf(scene, 'World'), name: 'greeter' }],
  previewHandOver: () => [{ organization: ORG, from: 'User:bob', to: 'User:ada' }],
  previewRemoveMember: () => [ofAda],
  previewRemoveMembers: () => [ofAda],
  previewRemoveStaff: () => [ofAda],
  previewSetStaff: () => [ofAda],
  previewSetMemberFlags: () => [{ ...ofAda, developer: true }],
  previewSetMemberStatus: () => [ofAda],
  previewSetMemberStatuses: () => [ofAda],
};

/** No filter, and each one that takes an id or a text: with a secret person, a hidden row, and the other database's text. */
function filtersOf(scene, args) {
  const filter = args.find(({ name }) => name === 'filter');
  const given = Object.values(filter?.type.getFields() ?? {}).flatMap(({ name, type, description }) => {
    const table = capitalized(name);
    const isPerson = /^`\w+`( or `\w+`)? is this user/.test(description ?? '') || name === 'voter';
    const ids =
      name === 'target' ? [idOf(scene, 'Ballot')] : isPerson ? [PEOPLE[0]] : (removedOf(scene, table)?.id ?? []);
    const values =
      { ID: [ids].flat(), String: [String(filter.type) === 'AuditEntryFilter' ? 'ada' : 'other'] }[String(type)] ?? [];
    return values.map((value) => ({ filter: `{ ${name}: ${text(value)} }` }));
  });
  return [{}, ...given];
}

function callOf(scene, { name, args, type }, given, selection = selectionOf(scene, type)) {
  const written = argumentsOf(args, given);
  return { call: written ? `${name}(${written})` : name, selection };
}

/** Sends the calls as one operation, and gives each one's data, errors and denials. */
async function ask({ api, sender }, calls, operation = 'query') {
  if (calls.length === 0) return {};
  const fields = calls.map(({ call, selection }, index) => `a${index}: ${call} ${selection}`);
  const { data, errors = [], extensions } = await api.request(`${operation} { ${fields.join(' ')} }`, sender);
  const fault = errors.find(({ extensions: { code }, path }) => !path || /INTERNAL|TOO_COMPLEX/.test(code));
  if (fault) throw new Error(`${text(fault)} in ${fields[fault.path?.[0].slice(1)]}`);
  if (!data) throw new Error(`An error took the other answers along: ${text(errors)}`);
  const of = (list, index) =>
    list
      .filter(({ path }) => path[0] === `a${index}`)
      .map(({ locations, path, ...rest }) => text([path.slice(1), rest]))
      .sort();
  return Object.fromEntries(
    calls.map(({ call }, index) => [
      call,
      [data[`a${index}`], ...of([...errors, ...(extensions?.denied ?? [])], index)],
    ]),
  );
}

/** The mutations that take a target, each on a row that the other database lacks. */
function onRemovedRows(scene) {
  return Object.values(scene.schema.getMutationType().getFields()).flatMap((field) => {
    const typesOf = ({ description }) => /^The id of the (.+)\.$/.exec(description ?? '')?.[1].split(' or ') ?? [];
    return field.args.flatMap((arg) =>
      typesOf(arg)
        .flatMap((table) => removedOf(scene, table) ?? [])
        .map(({ id }) =>
          callOf(scene, field, { [arg.name]: text(id) }, isLeafType(getNamedType(field.type)) ? '' : '{ __typename }'),
        ),
    );
  });
}

/** Each test of a `where`, with what the two databases differ in. Those of related rows go one level down. */
function wheresOf(scene, input, nested = false) {
  const operands = (table, name) => {
    const { type } = scene.schema.getType(table).getFields()[name];
    const named = getNamedType(type).name.replace(/Connection$/, '');
    if (named === 'Profile') return PEOPLE;
    return scene.catalogue.tables.has(named) ? [idOf(scene, named)] : [];
  };
  const fields = Object.values(input.getFields()).filter(({ name }) => !/^(AND|OR|NOT|id)$/.test(name));
  return fields.flatMap(({ name, type }) =>
    Object.values(type.getFields()).flatMap((test) => {
      const literals = () => {
        if (test.name === 'isNull') return ['true'];
        if (test.name === 'startsWith' || (test.name === 'has' && String(test.type) === 'String')) return ['"other"'];
        if (test.name === 'gt') return { Int: ['0'], Decimal: ['0'], Date: ['"2000-01-01"'] }[test.type.name] ?? [];
        if (String(test.type) === 'Stage') return ['OPEN'];
        if (String(test.type) === 'ID') return operands(input.name.replace(/Where$/, ''), name).map((id) => text(id));
        if (!isInputObjectType(test.type) || nested) return [];
        return ['{}', ...scene.random.some(wheresOf(scene, test.type, true), 0.2)];
      };
      return literals().map((literal) => `{ ${name}: { ${test.name}: ${literal} } }`);
    }),
  );
}

export const CHANNELS = {
  // First, so that the audit log has been given the chance to grow.
  async refusals(scene) {
    const calls = onRemovedRows(scene);
    await ask({ ...scene, sender: {} }, scene.random.some(calls, 5 / calls.length), 'mutation');
    return ask(scene, calls, 'mutation');
  },

  async rootFields(scene) {
    const answers = {};
    for (const field of Object.values(scene.schema.getQueryType().getFields())) {
      const listed = ARGUMENTS[field.name]?.(scene).map(literals);
      if (!listed && field.args.some(isRequired)) throw new Error(`Say in ARGUMENTS what to ask of ${field.name}`);
      const calls = (listed ?? filtersOf(scene, field.args)).map((given) =>
        callOf(scene, field, given, given.filter && '{ totalCount }'),
      );
      Object.assign(answers, await ask(scene, calls));
    }
    return answers;
  },

  // `rootFields` and `node` ask for the totals.
  whereOrdersAndGroups(scene) {
    const lists = Object.values(scene.schema.getQueryType().getFields());
    const calls = lists.flatMap((field) => {
      const { where, orderBy } = Object.fromEntries(field.args.map(({ name, type }) => [name, type]));
      if (!where) return [];
      const table = where.name.replace(/Where$/, '');
      const fields = scene.schema.getType(table).getFields();
      const isOwn = !scene.catalogue.tables.isPrisma(table);
      const matters = (name) => isOwn || isGuard(declaredOn(fields[name]).declaration);
      const groups = Object.values(scene.schema.getType(`${table}GroupKey`).getFields())
        .filter(({ name, type }) => matters(name) || !isLeafType(type))
        .map(({ name, type }) => {
          const key = `key { ${name} ${isLeafType(type) ? '' : '{ id }'} }`;
          return `${name}: groups(by: [${orderName(name)}]) { ${key} totals { count } }`;
        });
      // The rows that `WRITES` makes have other keys and times in each run.
      const orders = Object.keys(fields)
        .filter((name) => orderBy.getValue(`${orderName(name)}_DESC`) && matters(name))
        .map((name) => ({
          orderBy: `${orderName(name)}_DESC`,
          where: isOwn ? `{ id: { in: ${text(idsOf(scene, table))} } }` : '{}',
        }));
      return [
        callOf(scene, field, {}, `{ ${groups.join(' ')} }`),
        ...orders
          .filter((given) => !/_AT_/.test(given.orderBy))
          .map((given) => callOf(scene, field, given, '{ edges { cursor } }')),
        ...scene.random
          .some(wheresOf(scene, where), isOwn ? 1 : 0.4)
          .map((one) => callOf(scene, field, { where: one }, '{ totalCount }')),
      ];
    });
    return ask(scene, calls);
  },

  check(scene) {
    const checks = [
      ...questions(scene),
      ...samples(scene).flatMap(({ table, id }) =>
        scene.catalogue.permissionsOn(table).map((permission) => ({ permission, on: id })),
      ),
    ];
    const written = checks.map(({ permission, on }) => `{ permission: ${text(permission)}, on: ${text(on)} }`);
    return ask(scene, [{ call: `check(checks: [${written}])`, selection: '{ allowed }' }]);
  },

  node(scene) {
    const rows = samples(scene).filter(
      ({ table, seen }) => seen && scene.schema.getType(table)?.getInterfaces().length,
    );
    const calls = [...rows, { table: 'Organization', id: ORG }].map(({ table, id }) => ({
      call: `node(id: ${text(id)})`,
      selection: `{ ... on ${table} ${selectionOf(scene, scene.schema.getType(table))} }`,
    }));
    return ask(scene, calls);
  },

  auditLog(scene) {
    const field = scene.schema.getType('Organization').getFields().auditLog;
    const lists = filtersOf(scene, field.args).map((given, index) => {
      const { call, selection } = callOf(scene, field, { ...given, first: 100 }, given.filter && '{ totalCount }');
      return `list${index}: ${call} ${selection}`;
    });
    return ask(scene, [{ call: `node(id: "${ORG}")`, selection: `{ ... on Organization { ${lists.join(' ')} } }` }]);
  },

  // Only the refusals: a stream that opens has no end to wait for.
  async subscriptions(scene) {
    const sender = { ...scene.sender, headers: { ...scene.sender.headers, accept: 'text/event-stream' } };
    const answers = {};
    for (const field of Object.values(scene.schema.getSubscriptionType().getFields())) {
      if (field.name === 'live') continue;
      const [{ name }] = field.args;
      const hidden = removedOf(scene, capitalized(name));
      if (!hidden) continue;
      const { call, selection } = callOf(scene, field, { [name]: text(hidden.id) });
      answers[call] = await (await scene.api.post(`subscription { ${call} ${selection} }`, sender)).text();
    }
    return answers;
  },

  // Every file of the first database, by an address such as the sender could have kept from a time when they read it.
  async files({ api, sender, twin }) {
    const viewed = sender.headers?.['Doorlist-View-As'];
    const principal = viewed ? { userId: viewed, viewedBy: { userId: sender.as } } : { userId: sender.as };
    const answers = {};
    for (const [, id, field] of FILES) {
      const { table, row } = twin.rows.find((one) => one.id === id);
      const grant = { table, row: row.id, field, file: row[field].id, principal };
      for (const headers of [{}, { 'if-none-match': '*' }, { range: 'bytes=99-' }]) {
        const response = await fetch(api.origin + api.services.files.addresses.urlOf(grant), { headers });
        const told = [...response.headers].filter(([name]) => !/^(date|x-request-id|ratelimit-.*)$/.test(name));
        answers[`${id} ${field} ${text(headers)}`] = [response.status, told, await response.text()];
      }
    }
    return answers;
  },

  async downloads(scene) {
    const { api, sender } = scene;
    const answers = {};
    for (const [name, { on }] of Object.entries(LISTS)) {
      for (const id of new Set([on === 'Event' ? 'Event:org0-event0' : ORG, idOf(scene, on)])) {
        const path = `/downloads/${name}.csv?on=${id}`;
        const response = await fetch(api.origin + path, { headers: await api.headersFor(sender) });
        answers[path] = [response.status, await response.text()];
      }
    }
    for (const type of ['Note', 'Ballot', 'Team', 'Doc']) {
      const path = `/downloads/records.csv?on=${ORG}&type=${type}`;
      const response = await fetch(api.origin + path, { headers: await api.headersFor(sender) });
      answers[path] = [response.status, await response.text()];
    }
    return answers;
  },

  // Ada's write is refused in the other database, where the note is Bob's. Olga's is for all to see.
  async liveMessages(scene) {
    const { api, sender, schema } = scene;
    const lists = ['notes', 'ballots', 'teams', 'docs'].map((name) => {
      const { call, selection } = callOf(scene, schema.getQueryType().getFields()[name], {});
      return `${call} ${selection.replaceAll('updatedAt', '')}`;
    });
    const { messages, latest, close } = await watch(
      api,
      `{ ${lists.join(' ')} named: teams { nodes { name } } }`,
      sender,
    );
    const name = `Choir of ${Object.keys(sender).length}`;
    await api.request('mutation { updateNote(id: "Note:adas", input: { draft: "New" }) { id } }', { as: 'ada' });
    await settled(api);
    await api.data(`mutation { updateTeam(id: "Team:choir", input: { name: "${name}" }) { id } }`, 'olga');
    await eventually(() => expect(text(latest())).toContain(name));
    await close();
    await eventually(() => expect(api.services.watchers.size).toBe(0));
    return { count: messages.length, ...messages };
  },

  // Last, since it writes. Each write changes something hidden, or does so in one database alone.
  async webhooks(scene) {
    const { api, sender } = scene;
    const receiver = await startReceiver();
    const hooks = [];
    for (const [type, selection] of Object.entries(FOLLOWED)) {
      const input = `{ url: "${receiver.url}/${type}", type: "${type}", selection: ${text(selection)} }`;
      const query = `mutation { createWebhook(organization: "${ORG}", input: ${input}) { secret webhook { id } } }`;
      const { data, errors } = await api.request(query, sender);
      if (errors && errors[0].extensions.code !== 'FORBIDDEN') throw new Error(text(errors));
      if (!errors) hooks.push({ type, ...data.createWebhook });
    }
    for (const [people, mutation] of hooks.length > 0 ? FOLLOWED_WRITES : []) {
      for (const as of people) await api.request(`mutation { ${mutation} }`, { as });
      await api.services.webhooks.deliver();
    }
    const answers = {};
    for (const { type, secret, webhook } of hooks) {
      const listed = `{ node(id: "${webhook.id}") { ... on Webhook { deliveries { totalCount } } } }`;
      const payloads = receiver.take(`/${type}`, secret).map((one) => text(one));
      if (type === 'Note' && payloads.length === 0) throw new Error('The webhook was told of nothing');
      answers[type] = [payloads.sort(), await api.request(listed, sender)];
    }
    await api.store.db.webhook.deleteMany({ where: { paused: null } });
    await receiver.close();
    return answers;
  },
};
