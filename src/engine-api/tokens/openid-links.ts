import { reapplySanctions } from '../../identity/sanctions.ts';
import type { Action } from '../../store/audit.ts';
import { addAuditEntry } from '../../store/audit.ts';
import { rightsChanged } from '../../store/notices.ts';
import type { Store } from '../../store/store.ts';
import { takeTurn } from '../../store/turns.ts';
import { inTransaction, type Writer } from '../../store/writer.ts';
import { formatId } from '../../support/ids.ts';
import { quote } from '../../support/suggest.ts';
import { table } from '../../tables/table.ts';

export interface Subject {
  readonly issuer: string;
  readonly subject: string;
}

function record(writer: Writer, action: Action, userId: string, issuer: string): void {
  addAuditEntry(writer, { action, subjectId: userId, target: formatId('User', userId), after: { issuer } });
  writer.publish(rightsChanged(null));
}

/** Lets a provider's subject sign in as an existing user. With `move` it may be taken from another user. */
export function linkSubject(store: Store, subject: Subject, userId: string, move: boolean): Promise<void> {
  return inTransaction(store.db, async (writer) => {
    await takeTurn(writer.db, 'platform', null);
    const link = await writer.db.openIdLink.findFirst({ where: subject });
    if (link?.userId === userId) return;
    if (link && !move) {
      throw new Error(
        `That subject already signs in as the user ${quote(link.userId)}. Add --move to take it from them.`,
      );
    }
    if (link) {
      await writer.delete('OpenIdLink', link);
      record(writer, 'unlink', link.userId, subject.issuer);
    }
    await writer.create('OpenIdLink', { ...subject, userId });
    await reapplySanctions(writer, [userId]);
    record(writer, 'link', userId, subject.issuer);
  });
}

/** Returns the key of the user whom the subject signed in as. */
export function unlinkSubject(store: Store, subject: Subject): Promise<string> {
  return inTransaction(store.db, async (writer) => {
    await takeTurn(writer.db, 'platform', null);
    const link = await writer.db.openIdLink.findFirst({ where: subject });
    if (!link) throw new Error(`No user is linked to the subject ${quote(subject.subject)} of ${subject.issuer}.`);
    await writer.delete('OpenIdLink', link);
    record(writer, 'unlink', link.userId, subject.issuer);
    return link.userId;
  });
}

export const openIdLinkTable = table('OpenIdLink', {
  collection: 'openIdLinks',
  fields: (f) => ({
    issuer: f.key(),
    subject: f.key(),
    user: f.profile({ erasure: 'erased', told: 'theirs', withColumns: ['issuer', 'subject'] }),
  }),
  file: { identity: ['issuer', 'subject'] },
});
