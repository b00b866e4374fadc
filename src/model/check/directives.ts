import {
  buildSchema,
  type ConstDirectiveNode,
  DirectiveLocation,
  type GraphQLArgument,
  type GraphQLDirective,
  getNamedType,
  getNullableType,
  isListType,
  isRequiredArgument,
  Kind,
} from 'graphql';
import { once } from '../../support/cached.ts';
import { MODEL_DEFINITIONS } from '../directives.ts';
import { listed, shown, suggestion } from '../problems.ts';
import type { Body } from './definitions.ts';
import { type Draft, itemsOf } from './draft.ts';
import { READ_GUARDS } from './guards.ts';

const { OBJECT, FIELD_DEFINITION, ENUM, ENUM_VALUE } = DirectiveLocation;

const PLACES: ReadonlyMap<DirectiveLocation, string> = new Map([
  [OBJECT, 'a type'],
  [FIELD_DEFINITION, 'a field'],
  [ENUM, 'an enum'],
  [ENUM_VALUE, 'an enum value'],
]);

type Known = ReadonlyMap<string, GraphQLDirective>;

export const knownDirectives = once((): Known => {
  const usable = buildSchema(MODEL_DEFINITIONS, { assumeValidSDL: true })
    .getDirectives()
    .filter(({ locations }) => locations.some((location) => PLACES.has(location)));
  return new Map(usable.map((directive) => [directive.name, directive]));
});

/** Each directive is known, stands where it may, and has the right arguments. */
export function checkDirectives(draft: Draft, bodies: readonly Body[]): void {
  const known = knownDirectives();
  for (const [type, node] of bodies) {
    checkUses(draft, known, node.directives, OBJECT);
    for (const field of node.fields ?? []) checkUses(draft, known, field.directives, FIELD_DEFINITION);
    for (const directive of type.node ? [] : (node.directives ?? [])) {
      const name = directive.name.value;
      if (name !== 'model' && name !== 'renamed') continue;
      draft.problems.add(
        directive,
        `An extension adds only @rule, @tie, @check, @inverse lists and @computed fields. Remove @${name}.`,
      );
    }
  }
  for (const node of draft.enums.values()) {
    checkUses(draft, known, node.directives, ENUM);
    for (const value of node.values ?? []) checkUses(draft, known, value.directives, ENUM_VALUE);
  }
}

export function checkUses(
  draft: Draft,
  known: Known,
  uses: readonly ConstDirectiveNode[] | undefined,
  location: DirectiveLocation,
): void {
  const seen = new Set<string>();
  for (const use of uses ?? []) {
    const name = use.name.value;
    const directive = known.get(name);
    if (!directive) {
      const fitting = [...known.values()].filter(({ locations }) => locations.includes(location));
      const names = fitting.map((one) => `@${one.name}`);
      const fix = suggestion(`@${name}`, names, `On ${PLACES.get(location)} there can be ${listed(names)}.`);
      draft.problems.add(use, `Unknown directive @${shown(name)}. ${fix}`);
    } else if (!directive.locations.includes(location)) {
      const places = listed(directive.locations.flatMap((one) => PLACES.get(one) ?? []));
      const fix =
        READ_GUARDS.some((guard) => guard === name) && location === OBJECT ? VIEW_DECIDES : 'Move it, or remove it.';
      draft.problems.add(use, `@${name} stands on ${places}, not on ${PLACES.get(location)}. ${fix}`);
    } else if (seen.has(name) && !directive.isRepeatable) {
      draft.problems.add(use, `@${name} stands here twice. Remove one.`);
    } else {
      checkArguments(draft, directive, use);
    }
    seen.add(name);
  }
}

const VIEW_DECIDES = "Remove it: a @rule for the type's view permission says who sees its rows.";

/** What other systems call a rule that takes away. */
const DENYING = ['deny', 'forbid', 'unless', 'except'];
const ONLY_DENIES = 'To refuse whoever asks, say when it is permitted: only: "!(…)".';

function checkArguments(draft: Draft, directive: GraphQLDirective, use: ConstDirectiveNode): void {
  const given = new Set<string>();
  const names = directive.args.map((argument) => argument.name);
  let misspelt = false;
  for (const { name, value } of use.arguments ?? []) {
    const argument = directive.args.find((one) => one.name === name.value);
    if (!argument) {
      const takes = names.length ? `It takes ${listed(names, 'and')}.` : 'It takes none.';
      const denies = directive.name === 'rule' && DENYING.includes(name.value);
      const fix = denies ? ONLY_DENIES : suggestion(name.value, names, takes);
      draft.problems.add(name, `@${directive.name} has no argument ${shown(name.value)}. ${fix}`);
      misspelt = true;
    } else if (given.has(name.value)) {
      const fix = directive.isRepeatable ? `Write a second @${directive.name}.` : 'Remove one.';
      draft.problems.add(name, `@${directive.name} is given ${name.value} twice. ${fix}`);
    } else if (value.kind !== Kind.NULL || isRequiredArgument(argument)) {
      for (const item of isListType(getNullableType(argument.type)) ? itemsOf(value) : [value]) {
        const expected = mismatch(argument, item.kind);
        if (expected) draft.problems.add(item, `${name.value} of @${directive.name} must be ${expected}.`);
      }
    }
    given.add(name.value);
  }
  for (const { name, type } of misspelt ? [] : directive.args.filter(isRequiredArgument)) {
    const sample = directive.name === 'transition' && getNamedType(type).name === 'Literal' ? 'VALUE' : '"…"';
    if (!given.has(name))
      draft.problems.add(use, `@${directive.name} lacks its argument ${name}. Add ${name}: ${sample}.`);
  }
}

function mismatch(argument: GraphQLArgument, kind: Kind): string | undefined {
  // `checkFiles` has better advice for the media types of `@accept`.
  if (argument.name === 'types') return undefined;
  const type = getNamedType(argument.type).name;
  if (type === 'String' && kind !== Kind.STRING) return `text. Write it in double quotes: ${argument.name}: "…"`;
  return type === 'Boolean' && kind !== Kind.BOOLEAN ? 'true or false. Write it without quotes' : undefined;
}
