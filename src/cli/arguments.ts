import { InvalidArgumentError, Option } from 'commander';
import type { Access, Principal } from '../access/decisions/access.ts';
import type { Question } from '../access/explanations/verdict.ts';
import type { Config } from '../server/config.ts';
import type { Db, Row } from '../store/rows.ts';
import type { Store } from '../store/store.ts';
import { isKey, LONGEST_KEY } from '../support/ids.ts';
import { nearest, quote } from '../support/suggest.ts';

const SECONDS_IN: Readonly<Record<string, number>> = { s: 1, m: 60, h: 3600, d: 86_400 };
const MOST_CANDIDATES = 10_000;

export function readKey(text: string): string {
  if (isKey(text)) return text;
  throw new InvalidArgumentError(`Expected from 1 to ${LONGEST_KEY} characters, none of them a control character.`);
}

/** A user's key, or their id. */
export function readUserKey(text: string): string {
  return readKey(text.replace(/^User:/, ''));
}

export function traitOption(description: string): Option {
  const option = new Option('--trait <trait>', `${description}; may be repeated`);
  return option.argParser((trait, earlier: string[] = []) => [...earlier, readKey(trait)]);
}

/** The duration is in seconds. */
export function readDuration(text: string): number {
  const [, amount, unit = ''] = /^([1-9]\d{0,8})([smhd])$/i.exec(text) ?? [];
  const seconds = SECONDS_IN[unit.toLowerCase()];
  if (seconds === undefined) throw new InvalidArgumentError('Expected a duration such as 90s, 15m, 12h or 30d.');
  return Number(amount) * seconds;
}

export async function findUser(db: Db, key: string): Promise<Row<'User'>> {
  const user = await db.user.findUnique({ where: { id: key } });
  if (user) return user;
  const users = await db.user.findMany({ select: { id: true }, take: MOST_CANDIDATES });
  const near = nearest(
    key,
    users.map(({ id }) => id),
  );
  const otherwise = users.length === 0 ? ' The database has none: see doorlist bootstrap and doorlist import.' : '';
  throw new Error(`There is no user ${quote(key)}.${near ? ` Did you mean ${quote(near)}?` : otherwise}`);
}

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
