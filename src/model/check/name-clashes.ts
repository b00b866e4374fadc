import { orderName } from '../../graphql/lists/queryable.ts';
import { quote } from '../../support/suggest.ts';
import { ROOT_TYPES } from '../code.ts';
import { OWN_SCOPES } from '../model.ts';
import { AUTOMATIC_FIELDS, defaultPlural, generatedMutations, generatedTypes } from '../names.ts';
import { type Place, shown } from '../problems.ts';
import { RESERVED_COLLECTIONS, RESERVED_FIELDS, RESERVED_ROOT_FIELDS, RESERVED_TYPES } from '../reserved-names.ts';
import { type Draft, type DraftType, declaredFields, directiveOf, ownTypes, textOf } from './draft.ts';
import { GRAPHQL_NAME } from './renames.ts';

/** One kind of name, in which no two may differ by letter case alone. */
export class Namespace {
  readonly #draft: Draft;
  readonly #kind: string;
  readonly #holders = new Map<string, { readonly name: string; readonly by?: string }>();

  constructor(draft: Draft, kind: string, builtIn: Iterable<string>) {
    this.#draft = draft;
    this.#kind = kind;
    for (const name of builtIn) this.#holders.set(name.toLowerCase(), { name });
  }

  /** `maker` is the type that the name is made from, unless the model spells it out. */
  claim(name: string, place: Place, fix: string, maker?: string): boolean {
    const holder = this.#holders.get(name.toLowerCase());
    const { problems } = this.#draft;
    if (!holder) {
      const by = `${maker ? `${shown(maker)} on ` : ''}line ${problems.lineOf(place)}`;
      this.#holders.set(name.toLowerCase(), { name, by });
      return true;
    }
    const wanted = maker ? `${shown(maker)} needs the ${this.#kind} ${shown(name)}, but ` : '';
    const has = `${holder.by ?? 'Doorlist'} already has the ${this.#kind} ${shown(holder.name)}`;
    const cause = `${wanted}${has}${holder.name === name ? '' : ', and letter case does not tell names apart'}.`;
    problems.add(place, `${cause.replace(/^line/, 'Line')} ${fix}`);
    return false;
  }
}

export function pluralOf(type: DraftType): string {
  return textOf(directiveOf(type, 'model'), 'plural')?.value ?? defaultPlural(type.name);
}

/** No name that a model has or generates is reserved, or another of its own. Returns the types whose names are. */
export function checkNameClashes(draft: Draft): Set<DraftType> {
  const types = new Namespace(draft, 'type', RESERVED_TYPES);
  const rootFields = new Namespace(draft, 'root field', RESERVED_ROOT_FIELDS);
  const collections = new Namespace(draft, "data file's key", RESERVED_COLLECTIONS);

  // One clash is enough for a type: renaming it changes all of its names.
  const clashing = new Set<DraftType>();
  for (const type of ownTypes(draft)) {
    const { name } = type.node;
    const makes = (space: Namespace, names: Record<string, string>): boolean =>
      Object.values(names).every((made) => space.claim(made, name, 'Rename the type.', type.name));
    const isFree =
      types.claim(type.name, name, 'Rename this one.') &&
      makes(types, generatedTypes(type.name)) &&
      makes(rootFields, generatedMutations(type.name));
    if (!isFree) clashing.add(type);
  }
  for (const { name } of [...draft.enums.values(), ...draft.code.types])
    types.claim(name.value, name, 'Rename this one.');

  for (const type of ownTypes(draft)) {
    const given = textOf(directiveOf(type, 'model'), 'plural');
    const [plural, place] = [pluralOf(type), given ?? type.node.name];
    const fix = given ? 'Choose another plural.' : 'Choose another with @model(plural: "…").';
    if (given && !GRAPHQL_NAME.test(plural)) {
      draft.problems.add(given, `${quote(plural)} cannot name a list. Use letters, digits and _, with a letter first.`);
    } else if (!clashing.has(type) && rootFields.claim(plural, place, fix, type.name)) {
      collections.claim(plural, place, fix, type.name);
    }
  }
  for (const { owner, node } of draft.code.fields)
    if (ROOT_TYPES.includes(owner)) rootFields.claim(node.name.value, node.name, 'Rename this one.');
  for (const type of draft.types.values()) checkFieldNames(draft, type);
  return clashing;
}

function checkFieldNames(draft: Draft, type: DraftType): void {
  const scope = OWN_SCOPES.find((one) => one === type.name);
  const fields = new Namespace(draft, 'field', scope ? RESERVED_FIELDS[scope] : AUTOMATIC_FIELDS);
  const orders = new Namespace(draft, 'sort order', AUTOMATIC_FIELDS.map(orderName));
  for (const { name, node, kind, list } of declaredFields(type)) {
    if (fields.claim(name, node.name, 'Rename this one.') && (kind === 'value' || kind === 'computed') && !list) {
      orders.claim(orderName(name), node.name, 'Rename the field.', name);
    }
  }
  for (const { owner, node } of draft.code.fields)
    if (owner === type.name) fields.claim(node.name.value, node.name, 'Rename this one.');
  if (type.parent?.name === 'input' && type.parent.node) {
    const cause = `The parent names the first argument of create${shown(type.name)}, whose second is input.`;
    draft.problems.add(type.parent.node.name, `${cause} Rename the field.`);
  }
}
