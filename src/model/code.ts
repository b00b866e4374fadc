import type { PlainField, ResolvedField, TypeUse } from './model.ts';

export const ROOT_TYPES: readonly string[] = ['Query', 'Mutation'];

export function coordinateOf({ owner, name }: ResolvedField): string {
  return `${owner}.${name}`;
}

export function typeUseInWords({ name, required, list }: TypeUse): string {
  return `${list ? `[${name}${list.itemsRequired ? '!' : ''}]` : name}${required ? '!' : ''}`;
}

/** As the model writes it, without its name. */
export function plainFieldInWords({ type, default: initial }: PlainField): string {
  return `${typeUseInWords(type)}${initial === undefined ? '' : ` = ${JSON.stringify(initial)}`}`;
}

export function resolvedFieldInWords({ args, type, read, on }: ResolvedField): string {
  const given = args.map((one) => `${one.name}: ${plainFieldInWords(one)}`).join(', ');
  const target = on === undefined ? '' : `, on: "${on}"`;
  const guard = read.kind === 'permission' ? `@permission(requires: "${read.requires}"${target})` : `@${read.kind}`;
  return `${given && `(${given}): `}${typeUseInWords(type)} ${guard} @resolved`;
}
