import type { Access, Principal } from '../access/decisions/access.ts';
import type { Question } from '../access/explanations/verdict.ts';
import type { Config } from '../server/config.ts';
import type { Store } from '../store/store.ts';
import { quote } from '../support/suggest.ts';

interface Asking {
  readonly access: Access;
  readonly question: Question;
}

export const TARGET_HELP = 'an id such as Event:gala; left out for a permission with no target';

/** Reads a command's PERMISSION and TARGET. The operator sees everything, so a missing target is an error. */
export async function readQuestion(
  { db }: Store,
  { banScope }: Config,
  principal: Principal | null,
  name: string,
  id: string | undefined,
): Promise<Asking> {
  const [{ Access }, { Facts }, { parsePermission }, { findAskedTarget }, { storedSystem }] = await Promise.all([
    import('../access/decisions/access.ts'),
    import('../access/decisions/facts.ts'),
    import('../access/rules/spellings.ts'),
    import('../engine-api/inspection/inspector.ts'),
    import('../model/system.ts'),
  ]);
  const { catalogue } = await storedSystem(db);
  const permission = parsePermission(catalogue, name);
  const access = await Access.load(new Facts(db, catalogue), { now: new Date(), banScope }, principal);
  const { type, row } = await findAskedTarget(access, permission, id, 'target');
  if (row === null) throw new Error(`There is no ${quote(id as string)}.`);
  return { access, question: { permission, target: type, row } };
}
