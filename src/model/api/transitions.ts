import type { FieldMap } from '@pothos/core';
import type { Permission } from '../../access/vocabulary/permission.ts';
import type { FieldsOf } from '../../graphql/fields/row-type.ts';
import { authorize, isAnonymousOn } from '../../graphql/guards/authorize.ts';
import type { Context } from '../../graphql/request/context.ts';
import { typeOfKind } from '../../graphql/schema/enums.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { cannotBeNull } from '../../graphql/writes/input-values.ts';
import { say } from '../../messages/say.ts';
import type { AnyRow, TableName } from '../../store/rows.ts';
import { conflict } from '../../support/errors.ts';
import { allOf, andThen } from '../../support/maybe-promise.ts';
import type { Input } from '../../tables/table.ts';
import type { Model, OwnType, Transition, ValueField } from '../model.ts';
import { enumValuesOf, hasTransitions, kindOf, type MovingField } from '../tables/columns.ts';
import { readingOf } from './reading.ts';

// A field with `@transition`: what a move needs, and which moves a caller can make.

export function movesName({ name }: ValueField): string {
  return `${name}Moves`;
}

export function describeMoves({ transitions }: MovingField): string {
  const lines = transitions.map(({ from, to, requires }) => `- From ${from} to ${to} needs \`${requires}\`.`);
  return `Any move but these is a CONFLICT with the reason NO_TRANSITION:\n${lines.join('\n')}`;
}

function givenIn(type: OwnType, input: Input): MovingField[] {
  return type.fields
    .filter(hasTransitions)
    .filter(({ name }) => Object.hasOwn(input, name) && input[name] !== undefined);
}

function moveOf({ name, column, transitions }: MovingField, row: AnyRow, input: Input): Transition | undefined {
  return transitions.find(({ from, to }) => from === row[column] && to === input[name]);
}

/** Only somebody who sees the row is told that there is no such move. */
function guardOf(type: OwnType, move: Transition | undefined): Permission {
  return (move?.requires ?? `${type.resource}:view`) as Permission;
}

/** What the first move in an input needs. Undefined if it has none. */
export function neededToMove(type: OwnType, row: AnyRow, input: Input): Permission | undefined {
  const [field] = givenIn(type, input);
  return field && guardOf(type, moveOf(field, row, input));
}

/** Throws unless each move in an input is listed, and the caller may make it on the row as it is. */
export async function requireMoves({ access }: Change, type: OwnType, row: AnyRow, input: Input): Promise<void> {
  for (const field of givenIn(type, input)) {
    const move = moveOf(field, row, input);
    await authorize(access, guardOf(type, move), { type: type.name as TableName, row });
    if (move) continue;
    const [path, to] = [`input.${field.name}`, input[field.name] as string | null];
    if (to === null) throw cannotBeNull(path);
    const message = say('noTransition', field.name, row[field.column] as string, to);
    throw conflict(message, { reason: 'NO_TRANSITION', field: path });
  }
}

/** `stateMoves` for a field `state`, under the same guard. */
export function movesFields(model: Model, type: OwnType): FieldsOf<TableName> {
  const table = type.name as TableName;
  const optionsOf = (field: MovingField): object => {
    const values = enumValuesOf(model, field.type) as string[];
    const inOrder = field.transitions.toSorted((one, other) => values.indexOf(one.to) - values.indexOf(other.to));
    return {
      description: `The values to which the caller's permissions let them move \`${field.name}\`.`,
      guard: readingOf(field).read,
      resolve(row: AnyRow, _args: object, { access }: Context) {
        const moves = isAnonymousOn(access, table) ? [] : inOrder.filter(({ from }) => from === row[field.column]);
        const held = allOf(moves.map(({ requires }) => access.passes(requires as Permission, table, row)));
        return andThen(held, (answers) => moves.filter((_, index) => answers[index]).map(({ to }) => to));
      },
    };
  };
  return (t): FieldMap =>
    Object.fromEntries(
      type.fields
        .filter(hasTransitions)
        .map((field) => [
          movesName(field),
          t.field({ ...optionsOf(field), type: [typeOfKind(t.builder, kindOf(model, field))] } as never),
        ]),
    );
}
