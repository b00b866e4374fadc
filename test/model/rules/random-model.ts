// Random valid models. Expressions are trees of this file's own, which `naive.ts` reads and `source` prints as CEL.

export const STATES = ['NEW', 'OPEN', 'DONE'];
export const TEXTS = ['a', "it's", 'b\\c', '{x,y}', 'NULL', ''];
export const NUMBERS = [-3, 0, 2, 7];
export const FRACTIONS = [-0.5, 0, 0.1, 2, 1e21];
export const DECIMALS = ['0.1', '-2', '7', '1.9', '100000000000000000000.1'];
export const DAYS = ['2030-05-16', '2030-05-17', '2030-05-18'];
export const TIERS = ['Full', "Friend's"];
export const HOURS = [-24, 0, 1];
export const OWN_TRAITS = ['conf', 'day-1'];

const value = (name, type, values = undefined) => ({ name, kind: 'value', type, values });
const reference = (name, type) => ({ name, kind: 'reference', type });
const visibility = value('visibility', 'Enum', ['PUBLIC', 'MEMBERS_ONLY', 'PRIVATE']);
const organization = reference('organization', 'Organization');

const BUILT_IN_FIELDS = {
  Organization: [visibility],
  Gang: [organization],
  Section: [organization, reference('gang', 'Gang')],
  Series: [organization],
  Event: [
    organization,
    reference('series', 'Series'),
    visibility,
    value('status', 'Enum', ['DRAFT', 'OPEN']),
    value('potluckOpen', 'Boolean'),
    value('capacity', 'Int'),
    value('startsAt', 'DateTime'),
  ],
};
const BUILT_IN_PERMISSIONS = { Organization: 'organization:view', Gang: 'gang:update', Event: 'event:view' };
const SCOPES = ['Organization', 'Gang', 'Section', 'Event'];

// The last are named like columns that mean something else, or are longer than PostgreSQL's names.
const LONG = 'x'.repeat(70);
const VALUE_FIELDS = [
  value('flag', 'Boolean'),
  value('count', 'Int'),
  value('state', 'State', STATES),
  value('due', 'DateTime'),
  value('price', 'Decimal'),
  value('day', 'Date'),
  { name: 'tags', kind: 'values', type: 'String' },
  value('extra', 'JSON'),
  value('xmin', 'Float'),
  value('gangId', 'String'),
  value(`${LONG}a`, 'Boolean'),
];
const REFERENCE_NAMES = ['next', 'event', 'section', `${LONG}b`];

export function randomTypes(random) {
  const names = ['Alpha', 'Beta', `Gamma${LONG}`].slice(0, random.integer(2, 3));
  const types = Object.fromEntries(
    Object.entries(BUILT_IN_FIELDS).map(([name, fields]) => [name, { name, fields: [...fields] }]),
  );
  names.forEach((name, index) => {
    const parent = {
      ...reference('home', random.pick([...SCOPES, ...names.slice(0, index), ...names.slice(0, index)])),
      parent: true,
    };
    const named = () => random.pick([name, name, ...names, ...names, 'Event', 'Section']);
    const fields = [
      parent,
      reference('owner', 'Profile'),
      { name: 'people', kind: 'list', type: 'Profile' },
      { name: 'items', kind: 'list', type: named() },
      ...random.some(VALUE_FIELDS, 0.5),
      ...random.some(REFERENCE_NAMES, 0.55).map((field) => reference(field, named())),
    ];
    const guarded = fields.map((field) => ({ ...field, guarded: !field.parent && random.chance(0.15) }));
    types[name] = { name, own: true, resource: name.toLowerCase(), parent, fields: guarded };
  });
  for (const name of names) {
    for (const field of types[name].fields.filter(({ kind, type }) => kind !== 'inverse' && types[type])) {
      if (random.chance(0.6)) {
        types[field.type].fields.push({ name: `of${name}_${field.name}`, kind: 'inverse', type: name, of: field.name });
      }
    }
  }
  return types;
}

const NUMERIC = ['Int', 'Float', 'Decimal'];

export class Expressions {
  /** Reads neither the caller nor the time, as in a check. */
  impersonal = false;
  /** In a check: its type. A path that starts with ^ goes back to its row. */
  root;
  /** The ties and permissions of earlier groups, which can be called anywhere. */
  earlier = [];
  random;
  types;

  constructor(random, types) {
    this.random = random;
    this.types = types;
  }

  path(type, longest) {
    const fields = [];
    let at = type;
    if (this.root && this.random.chance(0.2)) [fields[0], at] = ['^', this.root];
    while (fields.length < longest && this.random.chance(0.4)) {
      const next = this.random.pick(
        this.types[at].fields.filter((one) => one.kind === 'reference' && this.types[one.type]),
      );
      if (!next) break;
      fields.push(next.name);
      at = next.type;
    }
    return { path: fields, type: at };
  }

  /** `cycle` holds what may be called recursively from here, and `negated` forbids what a grant makes true. */
  any(type, depth, { cycle = [], negated = false } = {}) {
    const { random } = this;
    const inner = (options, on = type) => this.any(on, depth - 1, { negated, ...options });
    const choice = depth <= 0 ? 'leaf' : random.pick(['or', 'or', 'and', 'not', 'list', 'list', 'leaf', 'leaf']);
    if (choice === 'or') return { op: '||', parts: [inner({ cycle }), inner({ cycle })] };
    if (choice === 'and')
      return { op: '&&', parts: random.chance() ? [inner({ cycle }), inner()] : [inner(), inner({ cycle })] };
    if (choice === 'not') return { op: '!', inner: inner({ negated: true }) };
    if (choice === 'list') {
      const { path, type: at } = this.path(type, 1);
      const list = random.pick(
        this.types[at].fields.filter((one) => ['list', 'inverse'].includes(one.kind) && this.types[one.type]),
      );
      const op = random.pick(['exists', 'exists', 'all']);
      if (list) return { op, path, field: list.name, inner: inner(op === 'exists' ? { cycle } : {}, list.type) };
    }
    const callable = this.earlier.filter(({ granted }) => !(negated && granted));
    return (
      (random.chance(0.7) && this.call(type, cycle)) ||
      (random.chance(0.4) && this.call(type, callable)) ||
      this.leaf(type, negated)
    );
  }

  /** The usual shape of a recursive rule. Few rows bear it out by themselves, so its chains are long. */
  handedDown(type, cycle) {
    const ways = this.types[type].fields.flatMap(({ name, kind, type: far }) => {
      const callee = this.random.pick(cycle.filter((one) => one.type === far));
      if (!callee) return [];
      return kind === 'reference'
        ? { op: 'call', path: [name], callee }
        : { op: 'exists', field: name, inner: { op: 'call', callee } };
    });
    const guarded = (way) => (this.random.chance(0.3) ? { op: '&&', parts: [this.leaf(type, false), way] } : way);
    return {
      op: '||',
      parts: [
        { op: '==', field: 'owner', ...(this.impersonal ? { literal: null } : { caller: true }) },
        ...this.random.some(ways, 0.7).map(guarded),
      ],
    };
  }

  call(from, callables) {
    for (let attempt = 0; attempt < 6; attempt++) {
      const { path, type } = this.path(from, 2);
      const callee = this.random.pick(callables.filter((one) => one.type === type));
      if (callee && (path.length > 0 || attempt > 1)) return { op: 'call', path, callee };
    }
  }

  leaf(from, negated) {
    const { random } = this;
    const { path, type } = this.path(from, 2);
    const comparison = random.chance(this.impersonal ? 0.6 : 0.3) && this.comparison(from);
    if (comparison) return comparison;
    if (!this.impersonal && random.chance(0.06)) return { op: 'tier', tier: random.pick(TIERS) };
    if (!this.impersonal && type === 'Event' && random.chance(0.3)) return { op: 'attends', path };
    if (!this.impersonal && random.chance(0.15)) {
      const granted = negated ? [] : ['officer', 'insider'];
      return { op: 'caller', word: random.pick(['staff', 'member', 'activeMember', ...granted]) };
    }
    if (!negated && random.chance(0.06)) return { op: 'trait', trait: random.pick(OWN_TRAITS) };
    if (!negated && BUILT_IN_PERMISSIONS[type] && random.chance(0.4)) {
      return { op: 'call', path, callee: { permission: BUILT_IN_PERMISSIONS[type], type, granted: true } };
    }
    const fields = this.types[type].fields.filter(
      (one) =>
        !['inverse', 'computed'].includes(one.kind) &&
        (one.kind !== 'list' || (one.type === 'Profile' && !this.impersonal)),
    );
    const people = fields.filter((one) => one.type === 'Profile');
    const field = random.pick(people.length > 0 && random.chance(0.45) ? people : fields);
    return { path, field: field.name, flipped: random.chance(0.3), ...this.test(field) };
  }

  /** A field at the end of a path. */
  field(from, fits) {
    const { path, type } = this.path(from, 2);
    const field = this.random.pick(this.types[type].fields.filter(fits));
    return field && { path, field: field.name, type: field.type };
  }

  number(from, depth) {
    const { random } = this;
    const choice = random.pick(
      depth > 0
        ? ['+', '-', 'total', 'total', 'total', 'size', 'field', 'field']
        : ['field', 'field', 'size', 'number'],
    );
    if (choice === '+' || choice === '-')
      return { term: choice, sides: [0, 1].map(() => this.number(from, depth - 1)) };
    const fits = {
      total: ({ kind }) => kind === 'list' || kind === 'inverse',
      size: ({ type }) => type === 'String',
      field: ({ type }) => NUMERIC.includes(type),
      number: () => false,
    };
    const field = this.field(from, fits[choice]);
    if (!field) return { term: 'number', digits: random.pick(['0', '1', '2', '2', '-3', '0.1', '1.9']) };
    if (choice !== 'total' || field.type === 'Profile') return { term: choice, ...field };
    // Nothing recursive stands inside a filter.
    const filter = random.chance() ? this.leaf(field.type, true) : undefined;
    return { term: choice, ...field, filter, summed: random.chance() ? this.number(field.type, 0) : undefined };
  }

  moment(from, type) {
    const { random } = this;
    const fixed = type === 'Date' ? [{ term: 'date', day: random.pick(DAYS) }] : [];
    if (!this.impersonal) fixed.push({ term: type === 'Date' ? 'today' : 'now' });
    const field = this.field(from, (one) => one.type === type);
    const term = field && random.chance(0.7) ? { term: 'field', ...field } : random.pick(fixed);
    const by = { term: 'hours', hours: type === 'Date' ? 24 : random.pick([1, 24]) };
    return term && random.chance(0.3) ? { term: random.pick(['+', '-']), sides: [term, by] } : term;
  }

  comparison(from) {
    const { random } = this;
    const sign = random.pick(['==', '!=', '<', '<=', '>', '>=']);
    if (random.chance(0.55)) {
      const sides = [
        this.number(from, 1),
        random.chance(0.1) && sign.endsWith('=') && !/[<>]/.test(sign) ? { term: 'null' } : this.number(from, 0),
      ];
      return sides[0].term !== 'number' && { op: 'compare', sign, sides };
    }
    const first = this.field(
      from,
      ({ kind, type }) => (kind === 'value' || kind === 'reference') && !['JSON', 'Enum'].includes(type),
    );
    if (!first) return undefined;
    const left = { term: 'field', ...first };
    if (first.type.startsWith('Date'))
      return { op: 'compare', sign, sides: [left, this.moment(from, first.type) ?? left] };
    const second = this.field(
      from,
      ({ kind, type }) => (kind === 'value' || kind === 'reference') && type === first.type,
    );
    const row = first.type === this.root ? { term: 'row', path: ['^'] } : left;
    return {
      op: 'compare',
      sign: random.pick(['==', '!=']),
      sides: [left, second ? { term: 'field', ...second } : row],
    };
  }

  /** Gives each own type a computed number, which the later ones can read. */
  addComputed() {
    const { impersonal } = this;
    this.impersonal = true;
    for (const type of Object.values(this.types).filter(({ own }) => own))
      type.fields.push({ name: 'worth', kind: 'computed', type: 'Decimal', formula: this.number(type.name, 1) });
    this.impersonal = impersonal;
  }

  test({ kind, type, values }) {
    const { random } = this;
    const equality = random.pick(['==', '==', '!=']);
    const order = random.pick(['<', '<=', '>', '>=']);
    if (kind === 'list') return { op: 'callerIn' };
    if (kind === 'values') return { op: 'has', literal: random.pick(TEXTS) };
    if (['Profile', 'DateTime'].includes(type) && this.impersonal) return { op: equality, literal: null };
    if (type === 'Decimal' || type === 'Date') return { op: equality, literal: null };
    if (type === 'Profile' && random.chance(0.85)) return { op: equality, caller: true };
    if (kind === 'reference' || type === 'JSON' || random.chance(0.15)) return { op: equality, literal: null };
    if (type === 'DateTime') return { op: order, hours: random.pick(HOURS) };
    if (type === 'Boolean') return random.chance() ? { op: 'flag' } : { op: equality, literal: random.chance() };
    const literals = values ?? { String: TEXTS, Int: NUMBERS, Float: FRACTIONS }[type];
    if ((type === 'Int' || type === 'Float') && random.chance())
      return { op: order, literal: random.pick([...NUMBERS, ...FRACTIONS]) };
    return random.chance()
      ? { op: equality, literal: random.pick(literals) }
      : { op: 'in', literals: random.some(literals) };
  }
}

function isGranted(tree) {
  if (tree.op === 'call') return tree.callee.granted;
  if (tree.op === 'trait' || ['officer', 'insider'].includes(tree.word)) return true;
  return (tree.parts ?? (tree.inner ? [tree.inner] : [])).some(isGranted);
}

export function randomModel(random) {
  const types = randomTypes(random);
  const own = Object.values(types).filter((type) => type.own);
  const waiting = [
    ...own.flatMap(({ name, resource, parent }) => [
      { tie: 'first', type: name },
      { permission: `${resource}:view`, type: name, granted: true },
      { tie: 'second', type: name },
      { permission: `${resource}:update`, type: name, granted: true },
      { permission: `${resource}:create`, type: parent.type, granted: true },
    ]),
    { tie: 'first', type: random.pick(SCOPES) },
  ].map((one) => ({ ...one, place: random.next() }));
  waiting.sort((a, b) => a.place - b.place);

  const expressions = new Expressions(random, types);
  expressions.addComputed();
  const groups = [];
  while (waiting.length > 0) {
    const group = waiting.splice(0, random.integer(1, 3));
    const cycle = random.chance(0.8) ? group : [];
    for (const one of group) {
      const body = () => {
        if (types[one.type].own && random.chance(0.35)) return expressions.handedDown(one.type, [one, ...cycle]);
        const recursive = expressions.call(one.type, cycle);
        const tree = expressions.any(one.type, 2, { cycle });
        return recursive && random.chance(0.5) ? { op: '||', parts: [tree, recursive] } : tree;
      };
      if (one.tie) one.when = body();
      else {
        one.allow = Array.from({ length: random.pick([0, 1, 1, 1, 2]) }, () => ({
          tree: body(),
          anonymous: random.chance(0.25),
        }));
        one.only = random.chance(0.25) ? [{ op: '||', parts: [0, 1].map(() => expressions.any(one.type, 1)) }] : [];
      }
    }
    const granted = group.some((one) => one.permission || isGranted(one.when));
    for (const one of group) one.granted ||= granted;
    expressions.earlier.push(...group);
    groups.push(group);
  }
  return { types, groups, text: print(types, groups.flat()) };
}

const MIRRORED = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

function literal(one) {
  return typeof one === 'string' ? `'${one.replace(/['\\]/g, '\\$&')}'` : String(one);
}

function pathSource({ path = [] }, row) {
  return (path[0] === '^' ? ['self', ...path.slice(1)] : [row, ...path]).join('.');
}

function termSource(tree, row) {
  const [field, item] = [`${pathSource(tree, row)}.${tree.field}`, `${row}s`];
  if (tree.sides) return `(${tree.sides.map((side) => termSource(side, row)).join(` ${tree.term} `)})`;
  if (tree.term !== 'total') {
    const [date, hours] = [`date('${tree.day}')`, `duration('${tree.hours}h')`];
    return (
      { field, size: `${field}.size()`, number: tree.digits, date, hours, row: pathSource(tree, row) }[tree.term] ??
      tree.term
    );
  }
  const list = tree.filter ? `${field}.filter(${item}, ${source(tree.filter, item)})` : field;
  return tree.summed ? `${list}.map(${item}, ${termSource(tree.summed, item)}).sum()` : `size(${list})`;
}

export function source(tree, row = 'self') {
  const at = pathSource(tree, row);
  const field = `${at}.${tree.field}`;
  switch (tree.op) {
    case '||':
    case '&&':
      return `(${tree.parts.map((part) => source(part, row)).join(` ${tree.op} `)})`;
    case '!':
      return `!(${source(tree.inner, row)})`;
    case 'exists':
    case 'all':
      return `${field}.${tree.op}(${row}s, ${source(tree.inner, `${row}s`)})`;
    case 'call':
      return tree.callee.tie ? `${tree.callee.tie}(${at})` : `holds('${tree.callee.permission}', ${at})`;
    case 'caller':
      return `caller.${tree.word}`;
    case 'trait':
      return `caller.hasTrait('${tree.trait}')`;
    case 'compare':
      return tree.sides.map((side) => termSource(side, row)).join(` ${tree.sign} `);
    case 'has':
      return `${literal(tree.literal)} in ${field}`;
    case 'tier':
      return `caller.hasTier(${literal(tree.tier)})`;
    case 'attends':
      return `caller.attends(${at})`;
    case 'callerIn':
      return `caller in ${field}`;
    case 'flag':
      return field;
    case 'in':
      return `${field} in [${tree.literals.map(literal).join(', ')}]`;
    default: {
      const time = tree.hours ? `now ${tree.hours < 0 ? '-' : '+'} duration('${Math.abs(tree.hours)}h')` : 'now';
      const other = tree.caller ? 'caller' : 'hours' in tree ? time : literal(tree.literal);
      return tree.flipped ? `${other} ${MIRRORED[tree.op] ?? tree.op} ${field}` : `${field} ${tree.op} ${other}`;
    }
  }
}

function directivesOf({ tie, when, permission, allow, only, directive }) {
  if (directive) return [directive];
  const text = (tree) => JSON.stringify(source(tree));
  if (tie) return [`@tie(name: "${tie}", when: ${text(when)})`];
  return [
    ...allow.map(
      ({ tree, anonymous }) => `@rule(permission: "${permission}", allow: ${text(tree)}, anonymous: ${anonymous})`,
    ),
    ...only.map((tree) => `@rule(permission: "${permission}", only: ${text(tree)})`),
  ];
}

function declaration(types, { resource }, { name, kind, type, parent, guarded, of, formula }) {
  const read = guarded ? `@permission(requires: "${resource}:delete")` : '@inherited';
  if (kind === 'inverse') return `${name}: [${type}!]! ${read} @inverse(of: "${of}")`;
  if (formula) return `${name}: ${type} ${read} @computed(as: ${JSON.stringify(termSource(formula, 'self'))})`;
  if (parent) return `${name}: ${type}! ${read}`;
  const ofValue = types[type] ? `, ofValue: "${type.toLowerCase()}:update"` : '';
  return `${name}: ${kind === 'list' || kind === 'values' ? `[${type}!]!` : type} ${read} @writable(requires: "${resource}:update"${ofValue})`;
}

export function print(types, callables) {
  const definitions = Object.values(types).map((type) => {
    const directives = callables.filter((one) => one.type === type.name).flatMap(directivesOf);
    const fields = type.fields
      .filter(({ kind }) => type.own || kind === 'inverse')
      .map((one) => declaration(types, type, one));
    if (type.own) fields.push('name: String! @inherited');
    const head = type.own ? `type ${type.name} @model(parent: "home")` : `extend type ${type.name}`;
    const body = fields.length > 0 ? ` {\n  ${fields.join('\n  ')}\n}` : '';
    return directives.length > 0 || body ? `${[head, ...directives].join('\n  ')}${body}` : '';
  });
  return [`enum State { ${STATES.join(' ')} }`, ...definitions].join('\n');
}
