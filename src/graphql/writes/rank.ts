import { hasLevel } from '../../access/callers/caller.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { forbidden } from '../../support/errors.ts';
import type { Change } from './change.ts';

/** What `user:manage` needs besides itself. */
export function requireRankOver(change: Change, user: Row<'User'>): void {
  if (hasLevel(change.access.caller, user.level)) return;
  throw forbidden('user:manage', say('higherLevel'));
}
