import { beforeAll, expect, test } from 'vitest';
import { apply, empty, exportText, importFile, useModelApi } from './support.ts';

// Dates, decimals and lists of values.

const api = useModelApi();
const LONGEST = `${'9'.repeat(20)}.${'1'.repeat(18)}`;
const modelWith = (fields, diets = 'VEGAN HALAL KOSHER') => `enum Diet { ${diets} }
type Item @model(parent: "organization") { organization: Organization! @inherited ${fields} }`;
const FIELDS = `day: Date @inherited  price: Decimal @inherited @unique  fee: Decimal! @inherited @default(value: "2.50")
  tags: [String!]! @inherited  diets: [Diet!]! @inherited`;
const CLUB = { users: [{ id: 'olga' }], organizations: [{ id: 'club', owner: 'olga' }] };
const load = (fields, items = []) =>
  api.load({
    ...CLUB,
    model: modelWith(fields),
    items: items.map((one, id) => ({ id, organization: 'club', ...one })),
  });

const ALL = 'day price fee tags diets';
const CREATE = `mutation ($input: CreateItemInput!) { createItem(organization: "Organization:club", input: $input) { id ${ALL} } }`;
const create = async (input) => (await api.data(CREATE, 'olga', { input })).createItem;
const items = async (selection) => (await api.data(`{ items { nodes { ${selection} } } }`, 'olga')).items.nodes;

beforeAll(() => load(FIELDS));

test('a list starts empty, keeps its order and is written whole', async () => {
  const { id, ...blank } = await create({});
  expect(blank).toEqual({ day: null, price: null, fee: '2.5', tags: [], diets: [] });
  const update = `mutation ($input: UpdateItemInput!) { updateItem(id: "${id}", input: $input) { tags diets } }`;
  for (const input of [
    { tags: ['b', 'NULL', '', 'a,"b"\\{}', 'b', ' 🙂\n'], diets: ['KOSHER', 'VEGAN'] },
    { tags: ['007'], diets: [] },
  ])
    expect((await api.data(update, 'olga', { input })).updateItem).toEqual(input);
});

test.each([
  [{ price: '012.500', day: '2028-02-29' }, { price: '12.5' }],
  [{ price: 100, day: '0001-01-01' }, { price: '100' }],
  [{ price: '-0.0', day: '9999-12-31', tags: ['true', '1e3', 'null', ' a: b'] }, { price: '0' }],
  [{ price: LONGEST }, {}],
  [{ price: `-0.${'0'.repeat(37)}1` }, {}],
])('%j is kept exactly', async (input, answer) => {
  expect(await create(input)).toMatchObject({ ...input, ...answer });
});

test.each([
  ...[0.5, 2 ** 53, '', '1,5', 'NaN', `${LONGEST}1`, '1e38', true].map((price) => ({ price })),
  ...['2030-02-29', '2030-5-17', '2030-05-17T00:00:00Z', '0000-01-01', 20300517].map((day) => ({ day })),
  ...[null, [null], ['\0'], Array(1001).fill('')].map((tags) => ({ tags })),
  { diets: ['PALEO'] },
])('bad input %# is refused', async (input) => {
  expect(await api.refusal(CREATE, 'olga', { input })).toMatchObject({ code: 'BAD_USER_INPUT' });
});

test('two spellings of a Decimal are one value, and a long whole number loses no digit', async () => {
  expect(await api.refusal(CREATE, 'olga', { input: { price: '12.50' } })).toMatchObject({ field: 'input.price' });
  const digits = '1234567890'.repeat(3);
  const literal = `mutation { createItem(organization: "Organization:club", input: { price: ${digits} }) { price } }`;
  expect((await api.data(literal, 'olga')).createItem.price).toBe(digits);
});

test.each(['yaml', 'json'])('a %s export restores them', async (format) => {
  const [before, text] = [await items(ALL), await exportText(api.store, format)];
  await empty(api.store);
  await importFile(api.store, text);
  expect(await items(ALL)).toEqual(before);
  expect(await importFile(api.store, text)).toMatchObject({ created: 0, updated: 0 });
});

test('a data file may write them without quotes, and a mistake gets its line', async () => {
  await load(FIELDS);
  const row = (values) => `items:\n  - { id: a, organization: club, ${values} }`;
  await importFile(api.store, row(`day: 2030-05-17, price: ${LONGEST}, fee: 1.10, tags: [007, no], diets: [halal]`));
  expect(await items(ALL)).toEqual([
    { day: '2030-05-17', price: LONGEST, fee: '1.1', tags: ['007', 'no'], diets: ['HALAL'] },
  ]);
  await importFile(api.store, `{ "items": [{ "id": "a", "fee": ${LONGEST} }] }`);
  expect(await items('fee')).toEqual([{ fee: LONGEST }]);
  for (const values of ['day: 2030-02-30', 'price: "1,5"', 'tags: a', 'tags: [null]', 'diets: [paleo]'])
    await expect(importFile(api.store, row(values)), values).rejects.toThrow(/^data.yaml:2: /);
});

test('fields are converted where the values fit', async () => {
  const fields = (types) => types.map((type, index) => `f${index}: ${type} @inherited`).join(' ');
  const rows = [
    { f0: -7, f1: 0.1, f2: '2030-05-17', f3: 'a,b', f4: 'HALAL', f5: 'VEGAN' },
    { f1: 1.2345678901234566e-7 },
  ];
  await load(fields(['Int', 'Float', 'String', 'String', 'String', 'Diet']), rows);
  const converted = fields(['Decimal', 'Decimal', 'Date', '[String!]!', '[Diet!]!', '[Diet!]!']);
  await apply(api.store, modelWith(converted));
  expect(await items('f0 f1 f2 f3 f4 f5')).toEqual([
    { f0: '-7', f1: '0.1', f2: '2030-05-17', f3: ['a,b'], f4: ['HALAL'], f5: ['VEGAN'] },
    { f0: null, f1: '0.00000012345678901234566', f2: null, f3: [], f4: [], f5: [] },
  ]);

  const renamed = modelWith(converted, 'PLANTS @renamed(from: "VEGAN") KOSHER');
  await expect(apply(api.store, renamed)).rejects.toThrow('Dropping HALAL from Item.f4 loses it in 1 row.');
  await apply(api.store, renamed, { allowDataLoss: true });
  expect((await items('f4 f5'))[0]).toEqual({ f4: [], f5: ['PLANTS'] });
});

test('a conversion is refused with the number of rows that do not fit', async () => {
  const rows = [{ size: 1e300, day: '2030-02-30', diet: 'PALEO' }, { size: 1, day: 'soon' }, { day: '2028-02-29' }];
  await load('size: Float @inherited day: String @inherited diet: String @inherited', rows);
  const next = modelWith('size: Decimal @inherited day: Date @inherited diet: [Diet!]! @inherited');
  const { findings } = await apply(api.store, next).catch((error) => error);
  expect(findings.refusals.map(({ subject, count }) => `${subject} ${count}`)).toEqual([
    'Item.size 1',
    'Item.day 2',
    'Item.diet 1',
  ]);
});
