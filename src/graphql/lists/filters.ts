import type { InputType } from '@pothos/core';
import type { Access } from '../../access/decisions/access.ts';
import type { Permission } from '../../access/vocabulary/permission.ts';
import { say } from '../../messages/say.ts';
import type { Search } from '../../store/names.ts';
import type { ColumnName, ParentName, TableName } from '../../store/rows.ts';
import type { AnyWhere } from '../../store/where.ts';
import { foldEmail } from '../../support/email.ts';
import { badInput } from '../../support/errors.ts';
import { parseKey } from '../../support/ids.ts';
import { KINDS, type Kind, type Test } from '../../values/kinds.ts';
import { type Builder, type Types, tablesOf } from '../schema/builder.ts';
import { typeOfKind } from '../schema/enums.ts';

/** One field of a list's `filter` argument. */
export interface Filter<M extends TableName = never> {
  /** The field whose values it tests. The build fails unless that field is `inherited`. */
  readonly field: string;
  readonly description: string;
  readonly type: (builder: Builder, table: M) => InputType<Types> | [InputType<Types>];
  /** What it is taken to be where a list is asked for without it. */
  readonly absent?: unknown;
  /** `path` names the argument in errors. */
  readonly where: (value: never, scope: { table: M; access: Access; path: string }) => AnyWhere;
}

/** The test for a column that contains `text`, whatever the case and the accents of either. */
export function containsText(text: string): Search {
  return { containsFolded: text };
}

/** One of the filters that a field has by its kind. */
export function testing(field: string, kind: Kind, test: Test, column = field): Filter<TableName> {
  return {
    field,
    description: `\`${field}\` ${test.words}.`,
    type: (builder) => (test.takesList ? [typeOfKind(builder, kind)] : typeOfKind(builder, kind)),
    where: (value) => ({ [column]: test.where(value) }),
  };
}

/** The test for an address that contains `text`, with its domain in either spelling. */
export function containsAddress(text: string): AnyWhere {
  return { OR: [{ email: containsText(text.trim()) }, { emailKey: containsText(foldEmail(text)) }] };
}

/** For a table that has `email` and `emailKey`. */
export function address<M extends TableName>(): Filter<M> {
  return { ...testing('email', KINDS.text, KINDS.text.filter as Test), where: containsAddress };
}

/** For a text that is matched as a whole. */
export function equals<M extends TableName>(
  column: ColumnName<NoInfer<M>>,
  type: 'String' | 'Permission' = 'String',
): Filter<M> {
  return {
    field: column,
    description: `\`${column}\` is this.`,
    type: () => type,
    where: (value) => ({ [column]: value }),
  };
}

/** A hidden parent matches nothing, like a missing one: else the filter would tell whose a visible row is. */
export function belongsTo<M extends TableName>(parent: ParentName<NoInfer<M>>): Filter<M> {
  return {
    field: parent,
    description: `\`${parent}\` is this one.`,
    type: () => 'ID',
    where: (id: string, { table, access, path }) => {
      const { key, to } = access.facts.tables.relation(table, parent);
      return { [key]: parseKey(id, to, path), [parent]: { is: access.visible(to) } };
    },
  };
}

/** A filter of the parent's own. As with `belongsTo`, a hidden parent matches nothing. */
export function ofParent<M extends TableName>(parent: ParentName<NoInfer<M>>, inner: Filter): Filter<M> {
  return {
    field: parent,
    description: `Of its \`${parent}\`: ${inner.description}`,
    type: (builder, table) => inner.type(builder, tablesOf(builder).relation(table, parent).to as never),
    where: (value, { table, access, path }) => {
      const { to } = access.facts.tables.relation(table, parent);
      return {
        [parent]: { is: { AND: [access.visible(to), inner.where(value, { table: to as never, access, path })] } },
      };
    },
  };
}

/** For the profile `field`, whose key is in `<field>Id`. */
export function person<M extends TableName>(field: string): Filter<M> {
  return {
    field,
    description: `\`${field}\` is this user.`,
    type: () => 'ID',
    where: (id: string, { path }) => ({ [`${field}Id`]: parseKey(id, 'User', path) }),
  };
}

/** For the profile `field`, which is also the name of the relation to the user. */
export function personNamed<M extends TableName>(field: ParentName<NoInfer<M>>): Filter<M> {
  return {
    field,
    description: `The name of \`${field}\` contains this text, ignoring case and accents.`,
    type: () => 'String',
    where: (text: string) => ({ [field]: { is: { name: containsText(text) } } }),
  };
}

/** For a type that has `permissions`. */
export function holding<M extends TableName>(): Filter<M> {
  return {
    field: 'permissions',
    description: '`permissions` has this one.',
    type: () => 'Permission',
    where: (permission: Permission, { table, access, path }) => {
      if (access.catalogue.permissionsOn(table).includes(permission)) return access.filter(permission, table);
      throw badInput(path, say('notHeldOn', permission, table));
    },
  };
}
