import { useMemo } from 'react';
import type { Permission } from '../../sdk/index.ts';
import type { Renamed } from '../api/renamed.ts';
import { useViewer } from '../api/viewer.ts';
import { useVocabulary } from '../api/vocabulary.ts';
import type { OwnFieldFragment, OwnTypeFragment } from '../generated/operations.ts';
import { linkToTab } from '../place.ts';
import { titleOf, wordsOf } from '../words/text.ts';
import { type Command, changed, isScalar, isSingle, type RecordField, type RecordType, recordField } from './model.ts';

export const OWN_TAB = 'own.';

const MOST_COLUMNS = 4;

/** Every row has these, and no model declares them. */
const STAMPS = Object.entries({ createdAt: 'CREATED_AT', updatedAt: 'UPDATED_AT' }).map(
  ([name, order]): OwnFieldFragment => ({
    ...{ name, order, kind: 'VALUE', type: 'DateTime', role: 'COMPUTED', required: true, valueList: false },
    ...{ description: null, default: null, enumValues: null, readRequires: null, writeRequires: null },
    ...{ of: null, filter: null, moves: null, accept: null },
  }),
);

function movesOf(update: Command, field: RecordField): Command[] {
  return Object.entries(field.moves ? (field.choices ?? {}) : {}).map(([value, words]) => ({
    ...update,
    input: [field],
    edits: false,
    label: `Mark as ${words.toLowerCase()}`,
    title: (name) => `Mark ${name} as ${words.toLowerCase()}`,
    lead: `${field.title} becomes “${words}”.`,
    done: (name) => `${name} is marked as ${words.toLowerCase()}.`,
    saveLabel: `Mark as ${words.toLowerCase()}`,
    given: () => ({ [field.name]: value }),
    when: ([row]) => (row?.[field.moves as string] as string[] | null | undefined)?.includes(value) ?? false,
  }));
}

function ownType(
  info: OwnTypeFragment,
  typeNamed: (name: string) => RecordType | undefined,
  renamed: Renamed,
): RecordType {
  const { name, plural, resource, description } = info;
  const singular = wordsOf(name);
  const declared = info.fields.map((field) => recordField(field, typeNamed));
  const stamps = STAMPS.map((stamp) =>
    recordField(stamp, typeNamed, { createdAt: 'Created', updatedAt: 'Last changed' }),
  );
  const parent = declared.find(({ role }) => role === 'PARENT') as RecordField;
  // The text that names a row is one that everybody who sees the row may read.
  const texts = declared.filter((field) => isScalar(field, 'String') && !field.valueList && !field.readRequires);
  const label = texts.find((field) => ['name', 'title'].includes(field.name)) ?? texts.find(({ required }) => required);
  const columns = declared.filter((field) => isSingle(field) && field !== label && !isScalar(field, 'JSON'));

  const written = declared.filter(({ kind, role }) => kind !== 'INVERSE' && role === null);
  const plain = written.filter(({ moves }) => moves === null);
  const onRow = { target: 'id', targetTypes: [name], arguments: [] };
  const update: Command = {
    ...onRow,
    label: 'Edit',
    mutation: `update${name}`,
    requires: null,
    returnsRow: true,
    edits: true,
    inputType: `Update${name}Input`,
    input: plain.map((field) =>
      changed(field, { writeRequires: field.writeRequires ?? (`${resource}:update` as Permission) }),
    ),
  };
  return {
    name,
    singular,
    title: titleOf(plural),
    description,
    fields: [...declared, ...stamps],
    namedBy: label ? [label] : stamps.slice(0, 1),
    // A state comes first, as a phone shows only one column.
    columns: [...columns.filter(({ moves }) => moves), ...columns.filter(({ moves }) => !moves)]
      .filter(({ type }) => type !== 'Organization')
      .slice(0, MOST_COLUMNS),
    parent,
    list: { name: plural, atRoot: true },
    filters: ['organization', 'holding'],
    own: { resource, whereType: renamed[`${name}Where`] ?? `${name}Where` },
    creates: [
      {
        label: `New ${singular}`,
        mutation: `create${name}`,
        requires: `${resource}:create`,
        target: parent.name,
        targetTypes: [parent.type],
        returnsRow: true,
        inputType: plain.length > 0 ? `Create${name}Input` : null,
        arguments: [],
        input: plain,
      },
    ],
    update,
    commands: written.flatMap((field) => movesOf(update, field)),
    delete: {
      ...onRow,
      label: 'Delete',
      lead: 'All that belongs to it goes with it.',
      danger: true,
      mutation: `delete${name}`,
      requires: `${resource}:delete`,
      returnsRow: false,
      inputType: null,
      input: [],
    },
    linkTo: (id) => linkToTab('row', { id }),
    linkToList: () => linkToTab(OWN_TAB + name),
  };
}

export function useOwnType(name: string): RecordType | undefined {
  const { ownTypes } = useVocabulary();
  const { renamed } = useViewer();
  return useMemo(() => {
    const types = new Map<string, RecordType>();
    for (const info of ownTypes)
      types.set(
        info.name,
        ownType(info, (one) => types.get(one), (renamed ?? {}) as Renamed),
      );
    return types;
  }, [ownTypes, renamed]).get(name);
}
