import type { Access } from '../../access/decisions/access.ts';
import { hiddenEntries, listedEntries } from '../../engine-api/inspection/audit-visibility.ts';
import { working } from '../../graphql/guards/declaration.ts';
import { recordDenial } from '../../graphql/guards/scopes.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { viewerType } from '../../graphql/schema/person-types.ts';
import { isInPerson } from '../../identity/credential.ts';
import type { AnyRow, Row, TableName } from '../../store/rows.ts';
import { BY_KEY, selectRows } from '../../store/select.ts';
import type { AnyWhere } from '../../store/where.ts';
import { cached } from '../../support/cached.ts';
import { formatId } from '../../support/ids.ts';
import { type Mention, mentionsIn } from './mentions.ts';
import { RowTeller } from './told-rows.ts';

/** It reads every table that can name a person. */
const GATHERING = 30_000;

type Section = readonly [table: TableName, rows: readonly Record<string, unknown>[]];

function rowsOf(access: Access, table: TableName, ...tests: AnyWhere[]): Promise<AnyRow[]> {
  return selectRows(access.database, table, { where: { AND: tests }, order: BY_KEY });
}

/** The rows that name the caller in one column. Being named is itself a value, which the field's guard may hide. */
async function rowsNaming(access: Access, teller: RowTeller, userId: string, mention: Mention): Promise<Section> {
  const { from, key, name } = mention.relation;
  const naming = { [key]: userId };
  if (mention.told === 'theirs') return [from, await teller.tell(from, await rowsOf(access, from, naming), mention)];

  // A stored list of an own type is a table of its own, named `Type.field`.
  const [table, list] = from.split('.') as [TableName, string?];
  if (!access.catalogue.guardedTables.includes(table)) return [table, []];
  const rows = await rowsOf(access, table, list ? { [list]: { some: naming } } : naming, access.visible(table));
  const readable = await Promise.all(rows.map((row) => teller.reads(table, row, list ?? name)));
  const told = await teller.tell(
    table,
    rows.filter((_, index) => readable[index]),
    mention,
  );
  return [table, list ? told.map((row) => ({ ...row, [list]: [formatId('User', userId)] })) : told];
}

async function otherSections(access: Access, teller: RowTeller, { id, emailKey }: Row<'User'>): Promise<Section[]> {
  const invitations =
    emailKey === null ? [] : await rowsOf(access, 'EmailInvitation', { emailKey }, access.visible('EmailInvitation'));
  const about = { OR: [{ actorId: id }, { subjectId: id, NOT: hiddenEntries(access) }] };
  const entries = await rowsOf(access, 'AuditEntry', about, access.visible('AuditEntry'), listedEntries(access));
  return [
    ['EmailInvitation', await teller.tell('EmailInvitation', invitations)],
    ['AuditEntry', await teller.tell('AuditEntry', entries)],
  ];
}

async function personalData(access: Access, teller: RowTeller, userId: string): Promise<object> {
  const user = (await access.facts.row('User', userId)) as Row<'User'>;
  const sections: Section[] = [];
  for (const mention of mentionsIn(access.catalogue)) {
    if (mention.told !== 'never') sections.push(await rowsNaming(access, teller, userId, mention));
  }
  // A row can name a person in several columns, and is told once.
  const byTable = new Map<TableName, Map<unknown, object>>();
  for (const [table, rows] of [...sections, ...(await otherSections(access, teller, user))]) {
    for (const row of rows) {
      const told = cached(byTable, table, () => new Map());
      told.set(row.id, { ...told.get(row.id), ...row });
    }
  }
  const { name, email, level, language, rateLimit, permissions, createdAt } = user;
  const data = {
    user: { id: formatId('User', userId), name, email, level, language, rateLimit, permissions, createdAt },
    ...Object.fromEntries([...byTable].map(([table, rows]) => [table, [...rows.values()]])),
  };
  // Times become text.
  return JSON.parse(JSON.stringify(data));
}

export function personalDataSchema(builder: Builder): void {
  builder.objectField(viewerType(builder), 'personalData', (t) =>
    t.field({
      description:
        'What is stored about the caller and they wrote or may read: `user`, and a list of rows under the name of each ' +
        'type. Null for an API token or a world token, and while viewing as somebody.',
      type: 'JSON',
      nullable: true,
      guard: 'inherited',
      extensions: working(GATHERING),
      resolve(viewer, _args, context, info) {
        const { access, credential, principal } = context;
        if (principal?.viewedBy || !isInPerson(credential)) return recordDenial(context, info, null);
        return personalData(access, new RowTeller(access, info.schema), viewer.id);
      },
    }),
  );
}
