import { useMemo } from 'react';
import { typeOfId } from '../api/request.ts';
import { type Loading, useQuery } from '../api/use-query.ts';
import { BuiltInRecordsDocument, type BuiltInRecordsQuery, type OwnFieldFragment } from '../generated/operations.ts';
import {
  type Command,
  type CommandWords,
  changed,
  type RecordField,
  type RecordType,
  recordField,
} from '../own-types/model.ts';
import { itemsOf } from '../own-types/row-picker.tsx';
import { linkToTab } from '../place.ts';
import { wordsOf } from '../words/text.ts';
import { CATALOGUE, type Entry, HINTS, type Mutation, PROSE, WORDS } from './catalogue.ts';

export type Model = ReadonlyMap<string, RecordType>;

type TableInfo = NonNullable<BuiltInRecordsQuery['tableInfo']>[number];

/** The tab of a row's page follows that of its area. */
export const ROW_TAB = '.row';

function mutationsOf(
  name: string,
  entry: Entry,
): Record<'creates' | 'update' | 'delete' | 'commands', readonly Mutation[]> {
  const { creates = [[`create${name}`]], update = [`update${name}`], commands = [] } = entry;
  const deleting = entry.delete === undefined ? ([`delete${name}`] as const) : entry.delete;
  return { creates, update: update ? [update] : [], delete: deleting ? [deleting] : [], commands };
}

export const ASKED = {
  tables: Object.keys(CATALOGUE),
  mutations: [
    ...new Set(
      Object.entries(CATALOGUE).flatMap(([name, entry]) =>
        Object.values(mutationsOf(name, entry))
          .flat()
          .map(([one]) => one),
      ),
    ),
  ],
};

/** Descriptions are written for programmers too. This keeps the sentences that name nothing of the API. */
function forPeople(description: string | null): string | null {
  // "Its name." says no more than the label.
  if (!description || /^(Its|What it is) /.test(description)) return null;
  const isTechnical = (sentence: string): boolean =>
    /`|[A-Z]{3}/.test(sentence) || /\b(null|ids?|caller|input|false|left out|replaces)\b/i.test(sentence);
  return (
    description
      .split(/(?<=\.)\s+/)
      .filter((one) => !isTechnical(one))
      .join(' ') || null
  );
}

function builtInType(table: TableInfo, data: BuiltInRecordsQuery, model: Model): RecordType {
  const { name, list, listedIn, filters } = table;
  const entry = CATALOGUE[name] as Entry;
  const { area, title, singular = wordsOf(name), namedBy = ['name'], only, byHand } = entry;

  /** Players and winners are picked among the entrants. */
  const entrants: RecordField['source'] = (near) => {
    const type = model.get('Tournament') as RecordType;
    const tournament = near.find(({ id }) => typeOfId(id) === type.name);
    return (
      tournament &&
      itemsOf(type, tournament.id, type.fields.find((one) => one.name === 'entrants') as RecordField, 'user')
    );
  };
  const fieldOf = (info: OwnFieldFragment): RecordField =>
    changed(
      recordField(info, (one) => model.get(one), WORDS),
      {
        description: HINTS[info.name] ?? forPeople(info.description),
        oneLine: !PROSE.includes(info.name),
        default: entry.initial?.[info.name] ?? null,
        required: info.required || info.type === 'Boolean',
        ...(name === 'Match' && info.type === 'Profile' && { source: entrants }),
      },
    );
  const fields = table.fields
    .filter((field) => (only?.includes(field.name) ?? true) && field.name !== byHand?.[0])
    .filter(({ kind, type }) => kind !== 'INVERSE' || Object.hasOwn(CATALOGUE, type))
    .map(fieldOf);
  const named = (names: readonly string[]): RecordField[] =>
    names.flatMap((one) => fields.find((field) => field.name === one) ?? []);
  const [parent, otherParent] = entry.parent ? named([entry.parent]) : fields.filter(({ role }) => role === 'PARENT');

  const commandsOf = (mutations: readonly Mutation[], usual: CommandWords, explained = true): Command[] =>
    mutations.flatMap(([mutation, words]) => {
      const info = data.mutationInfo?.find((one) => one.name === mutation);
      if (!info) return [];
      const lead = (explained && forPeople(info.description)) || undefined;
      const inputs = { arguments: info.arguments.map(fieldOf), input: info.input.map(fieldOf) };
      return [{ ...info, ...inputs, mutation, lead, ...usual, ...words }];
    });
  const mutations = mutationsOf(name, entry);
  return {
    name,
    singular,
    title,
    fields,
    namedBy: named(namedBy),
    columns: named(entry.columns),
    parent: otherParent ? undefined : parent,
    list: list ? { name: list, atRoot: listedIn === 'Query' } : undefined,
    filters,
    creates: commandsOf(mutations.creates, { label: `New ${singular}` }, false),
    update: commandsOf(mutations.update, { label: 'Edit', edits: true }, false)[0],
    commands: commandsOf(mutations.commands, { label: '' }),
    delete: commandsOf(mutations.delete, { label: 'Delete', danger: true })[0],
    inline: entry.inline,
    alsoSelects: byHand && `${byHand[0]} { ${byHand[1]} }`,
    linkTo: (id) => (name === 'World' ? linkToTab('world', { id, view: 'rooms' }) : linkToTab(area + ROW_TAB, { id })),
    linkToList: () => linkToTab(area, { view: list ? name : undefined }),
  };
}

export function modelOf(data: BuiltInRecordsQuery): Model {
  const model = new Map<string, RecordType>();
  for (const table of data.tableInfo ?? []) model.set(table.name, builtInType(table, data, model));
  return model;
}

/** The built-in types that have record pages. They are asked for when the first such page opens. */
export function useBuiltInModel(): Loading<Model> {
  const query = useQuery(BuiltInRecordsDocument, ASKED, { lasting: true });
  return { ...query, data: useMemo(() => query.data && modelOf(query.data), [query.data]) };
}
