import { v5 } from 'uuid';
import { PLATFORM, type Principal } from '../access/decisions/access.ts';
import { atLevel } from '../access/rules/standings.ts';
import { type Context, createContext } from '../graphql/request/context.ts';
import { say } from '../messages/say.ts';
import { writeAudit } from '../store/audit.ts';
import { withWriter } from '../store/writer.ts';
import { badInput, type DoorlistError, forbidden, notFound, unauthenticated } from '../support/errors.ts';
import { formatId, isKey } from '../support/ids.ts';
import { HOUR } from '../support/time.ts';
import { VIEW_AS_HEADER } from './exchange.ts';

export function adminsOnly(): DoorlistError {
  return forbidden(null, say('viewAsIsForAdmins'));
}

/** A header carries ASCII only, so other characters of a key are percent-encoded. */
function keyIn(header: string): string {
  try {
    const key = decodeURIComponent(header).replace(/^User:/, '');
    if (isKey(key)) return key;
  } catch {
    // It is refused below, like any other value that is no key.
  }
  throw badInput(VIEW_AS_HEADER, say('expectedUserKey'));
}

/** The context in which the sender sees what both they and the named user may. Nothing is shown before it is audited. */
export async function viewAs(own: Context, header: string, visit?: string): Promise<Context> {
  const { store, catalogue, settings, language, principal: viewer, credential, budget, access } = own;
  if (!viewer) throw unauthenticated();
  const userId = keyIn(header);
  const record = {
    action: 'viewAs',
    actorId: viewer.userId,
    permission: null,
    target: formatId('User', userId),
  } as const;
  // Judged as a rule, which neither a narrowed token nor the bearer of a world's token meets.
  if (!(await access.passes(atLevel('ADMIN'), null, PLATFORM))) {
    await writeAudit(store.db, { ...record, outcome: 'DENIED' }, settings.clock());
    throw adminsOnly();
  }
  if (!(await access.facts.callerRecord(userId))) throw notFound('User');

  const [entry, now] = [{ ...record, outcome: 'VIEWED_AS', subjectId: userId } as const, settings.clock()];
  if (visit) {
    // The key is derived, so that requests which arrive together write one entry too.
    const id = v5(JSON.stringify([viewer.userId, userId, visit, Math.floor(now.getTime() / HOUR)]), v5.URL);
    await withWriter(store.db, (writer) => writer.createMissing('AuditEntry', [{ ...entry, id, createdAt: now }]), now);
  } else await writeAudit(store.db, entry, now);
  const principal: Principal = { userId, viewedBy: viewer };
  return createContext(
    { store, catalogue, settings, language, principal, credential, budget, mailer: own.mailer, code: own.code },
    access.facts,
  );
}
