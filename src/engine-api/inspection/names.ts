import { type GraphQLSchema, isObjectType } from 'graphql';
import type { Access } from '../../access/decisions/access.ts';
import type { Named } from '../../access/explanations/reader.ts';
import { rowFields } from '../../graphql/fields/row-type.ts';
import { declaredOn } from '../../graphql/guards/declaration.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { say } from '../../messages/say.ts';
import type { AnyRow, TableName } from '../../store/rows.ts';
import { badInput } from '../../support/errors.ts';
import { formatId, isKey, parseKey } from '../../support/ids.ts';
import { isHidden, shownDetails } from './audit-visibility.ts';
import { mayInspect } from './inspector.ts';
import { isKnownTo } from './known-people.ts';

const MOST_IDS = 100;

/** The field that names a row, if the type has one that everybody who sees the row may read. */
function openNameField(schema: GraphQLSchema, typeName: string): string | undefined {
  const type = schema.getType(typeName);
  const fields = isObjectType(type) ? type.getFields() : {};
  return ['name', 'title'].find((name) => {
    const declaration = fields[name] && declaredOn(fields[name])?.declaration;
    return declaration === 'inherited' || declaration === 'public';
  });
}

/** Those of `ids` that the caller may know by name. Any text may be given: what is no id has no name. */
async function namesOf(
  access: Access,
  schema: GraphQLSchema,
  ids: readonly string[],
  organizationId: string | null,
): Promise<Named[]> {
  const inspected = organizationId !== null && (await mayInspect(access, organizationId)) ? organizationId : null;
  const nameOf = async (id: string): Promise<Named[]> => {
    const [, type = '', key = ''] = /^(\w+):(.*)$/s.exec(id) ?? [];
    const field = openNameField(schema, type);
    if (!field || !isKey(key) || !access.catalogue.guardedTables.includes(type as TableName)) return [];
    const row: AnyRow | null = await access.facts.row(type as TableName, key);
    const name = row?.[field];
    if (!row || typeof name !== 'string') return [];
    const known = await (type === 'User' ? isKnownTo(access, key, inspected) : access.sees(type as TableName, row));
    return known ? [{ id, name }] : [];
  };
  return (await Promise.all([...new Set(ids)].map(nameOf))).flat();
}

/** The texts in an entry's details, keys included. A bare key under `tierId` or `seriesId` is given as a full id. */
function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([name, inner]) => {
    const type = { tierId: 'MembershipTier', seriesId: 'Series', gangId: 'Gang' }[name];
    if (typeof type === 'string' && typeof inner === 'string') return [formatId(type, inner)];
    return [name, ...textsIn(inner)];
  });
}

export function namesSchema(builder: Builder): void {
  const NameType = builder.objectRef<Named>('NamedId').implement({
    description: 'An id, and what it is called now.',
    guard: 'inherited',
    fields: (t) => ({
      id: t.exposeID('id', { guard: 'inherited' }),
      name: t.exposeString('name', { guard: 'inherited' }),
    }),
  });

  builder.queryField('names', (t) =>
    t.field({
      description: `The names for up to ${MOST_IDS} ids of any type. What is hidden, missing or nameless is left out.`,
      guard: 'public',
      type: [NameType],
      args: {
        ids: t.arg.idList({ required: true }),
        organization: t.arg.id({ description: 'With `access:inspect` on it, the people tied to it are named too.' }),
      },
      resolve(_root, { ids, organization }, { access }, { schema }) {
        if (ids.length > MOST_IDS) throw badInput('ids', say('atMost', MOST_IDS));
        return namesOf(
          access,
          schema,
          ids,
          organization == null ? null : parseKey(organization, 'Organization', 'organization'),
        );
      },
    }),
  );

  rowFields(builder, 'AuditEntry', (t) => ({
    names: t.field({
      description:
        'Names for the ids in `target`, `before` and `after`, as far as the caller sees what they stand for.',
      guard: 'inherited',
      type: [NameType],
      async resolve(entry, _args, { access }, { schema }) {
        if (await isHidden(access, entry.target)) return [];
        const details = await Promise.all([
          shownDetails(access, entry, 'before'),
          shownDetails(access, entry, 'after'),
        ]);
        return namesOf(access, schema, textsIn([entry.target, ...details]), entry.organizationId);
      },
    }),
  }));
}
