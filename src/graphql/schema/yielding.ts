import { type FieldRef, ObjectRef } from '@pothos/core';
import { type Builder, perSchema, type Types } from './builder.ts';

// A model keeps its names, and one that Doorlist has added since takes an underscore. Names are spelled `File`,
// `Query.files` and `Mutation.createFile.folder`.

interface Names {
  taken: ReadonlySet<string>;
  /** The names that are being added for the model right now. */
  own: readonly string[];
  readonly renamed: Map<string, string>;
}

const namesOf = perSchema((): Names => ({ taken: new Set(), own: [], renamed: new Map() }));

/** From each name that has yielded to what it is called here. It is whole once the schema is built. */
export function renamedIn(builder: Builder): ReadonlyMap<string, string> {
  return namesOf(builder).renamed;
}

/** The types and fields that `add` gives these names are the model's. Any others of those names are Doorlist's. */
export function addForModel(builder: Builder, own: readonly string[], add: () => void): void {
  const names = namesOf(builder);
  names.own = own;
  add();
  names.own = [];
}

/**
 * What Doorlist's `name` is called here. Types and fields go through this by themselves. Call it for an argument or
 * an input field that stands beside the model's. `owner` is such as `Loan` or `Mutation.createLoan`.
 */
export function freeName(builder: Builder, name: string, owner?: string): string {
  const { taken, renamed } = namesOf(builder);
  const spelled = (one: string): string => (owner ? `${owner}.${one}` : one);
  // Two names that are made from different types can meet too.
  const isTaken = (one: string): boolean =>
    taken.has(spelled(one)) || (!owner && builder.configStore.hasImplementation(one));
  let free = name;
  while (isTaken(free)) free += '_';
  if (free !== name) renamed.set(spelled(name), free);
  return free;
}

/** Call it before anything is added. Pothos refuses a second type or field of one name before its plugins see either. */
export function yieldToModel(builder: Builder, taken: ReadonlySet<string>): void {
  const names = Object.assign(namesOf(builder), { taken });
  const store = builder.configStore;
  const { addTypeRef, addFields, getInputTypeRef, getOutputTypeRef } = store;
  const ownWhenAdded = new WeakMap<object, readonly string[]>();
  const added = new WeakSet<object>();

  store.addFields = (type, fields) => {
    const { own } = names;
    addFields.call(store, type, () => {
      const made = fields();
      for (const field of Object.values(made)) if (field) ownWhenAdded.set(field, own);
      return made;
    });
  };

  function renameFieldsOf(type: ObjectRef<Types, unknown>): void {
    const { onField } = type;
    type.onField = (add) =>
      onField.call(type, (name: string, field: FieldRef<Types>) => {
        const isOwn = ownWhenAdded.get(field)?.includes(`${type.name}.${name}`);
        const free = isOwn ? name : freeName(builder, name, type.name);
        if (free !== name)
          field.updateConfig((config) => ({ ...config, extensions: { ...config.extensions, doorlistYielded: name } }));
        add(free, field);
      });
  }

  store.addTypeRef = (type) => {
    if (added.has(type)) return;
    added.add(type);
    const name = names.own.includes(type.name) ? type.name : freeName(builder, type.name);
    if (name !== type.name) Object.assign(type, { name }).updateConfig((config) => ({ ...config, name }));
    if (type instanceof ObjectRef) renameFieldsOf(type);
    addTypeRef.call(store, type as never);
  };

  // A type that is named by text, as in `type: 'DateTime'`, is Doorlist's.
  const meant = <Param>(type: Param): Param =>
    ((typeof type === 'string' && taken.has(type) && names.renamed.get(type)) as Param) || type;
  store.getInputTypeRef = (type) => getInputTypeRef.call(store, meant(type));
  store.getOutputTypeRef = (type) => getOutputTypeRef.call(store, meant(type));
}
