import type { GuardedField } from '../../access/rules/rule.ts';
import type { Permission } from '../../access/vocabulary/permission.ts';
import type { TableName } from '../../store/rows.ts';
import { IN_REACH } from '../built-in.ts';
import type { Field, Model } from '../model.ts';

/** Every field that an expression can read: those of the model, `createdAt`, and what is in reach of built-in types. */
export class Fields {
  readonly #byType = new Map<string, Map<string, Field>>();

  constructor({ types, extensions, computed }: Model) {
    for (const [type, fields] of Object.entries(IN_REACH)) {
      this.#add(
        type,
        Object.entries(fields).map(([name, shape]) => undeclared(name, shape.kind, shape.type)),
      );
    }
    for (const { name, fields } of extensions) this.#add(name, fields);
    for (const { name, fields } of types) this.#add(name, [...fields, undeclared('createdAt', 'value', 'DateTime')]);
    for (const { owner, name, type, read } of computed)
      this.#add(owner, [{ ...undeclared(name, 'value', type), read }]);
  }

  #add(type: string, fields: readonly Field[]): void {
    const added = fields.map((field) => [field.name, field] as const);
    this.#byType.set(type, new Map([...(this.#byType.get(type) ?? []), ...added]));
  }

  of(type: string, name: string): Field {
    const field = this.#byType.get(type)?.get(name);
    if (!field) throw new Error(`The checked model has no field ${type}.${name}`);
    return field;
  }

  guarded(type: string, name: string): GuardedField {
    const { read } = this.of(type, name);
    const guard = read.kind === 'permission' ? (read.requires as Permission) : undefined;
    return { table: type as TableName, name, guard };
  }

  /** For an inverse list, the field of its items that it shows. */
  behind(type: string, name: string): GuardedField[] {
    const field = this.of(type, name);
    return field.kind === 'inverse' ? [this.guarded(field.type, field.of)] : [];
  }
}

function undeclared(name: string, kind: 'value' | 'reference', type: string): Field {
  const column = kind === 'value' ? name : `${name}Id`;
  return { name, kind, type, column, read: { kind: 'inherited' }, required: false, unique: false, decides: false };
}
