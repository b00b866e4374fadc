import { say } from '../../messages/say.ts';
import { namesConstraint } from '../../store/outage.ts';
import { conflict } from '../../support/errors.ts';
import type { OwnType } from '../model.ts';
import { columnFields } from '../tables/columns.ts';
import { uniqueIndex } from '../tables/parts.ts';

/** Runs a write. If `@unique` refuses it, the error says for which field. */
export async function namingRepeats<Result>(type: OwnType, write: Promise<Result>): Promise<Result> {
  try {
    return await write;
  } catch (error) {
    const { parent } = type;
    const field = columnFields(type).find((one) => one.unique && namesConstraint(error, uniqueIndex(type, one).name));
    // A unique parent has one row, and "this exists already" says that.
    if (!field || field === parent) throw error;
    const isCreator = field.kind === 'reference' && field.role === 'creator';
    const details = isCreator ? undefined : { field: `input.${field.name}` };
    throw conflict(say('valueTaken', field.name, type.name, parent.name), details);
  }
}
