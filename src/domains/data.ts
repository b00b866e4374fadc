import { basename } from 'node:path';
import { type FormatSource, type ImportOptions, importParts } from '../data-file/import.ts';
import type { Source } from '../data-file/problems.ts';
import type { Tally } from '../data-file/write.ts';
import { addAuditEntry } from '../store/audit.ts';
import type { TableName } from '../store/rows.ts';
import type { Store } from '../store/store.ts';

/** The tables that no data file holds, each with the reason. */
export const TABLES_LEFT_OUT: { readonly [M in TableName]?: string } = {
  GeneratedSecret: 'It belongs to the installation, and would let whoever reads an export sign in as anybody.',
  HookCall: 'A restored copy must not run hooks again.',
  OutgoingMail: 'A restored copy must not send mail again, and no export shows a queued body.',
  MailText: 'It is the body of queued mail.',
  MailAllowance: "It counts this installation's mail, for a day.",
  WebhookDelivery: 'A restored copy must not send them again.',
  SignInCode: 'It lasts 15 minutes.',
  StoredFile: 'The row that has a file describes it, and `--files` carries its bytes.',
  FileChunk: 'It is a part of a stored file.',
  LooseFile: 'It lasts a day.',
};

/** Loads a data file that is already an object. It writes no audit entry. */
export function importData(store: Pick<Store, 'db'>, format: FormatSource, content: unknown): Promise<Tally> {
  const source = { name: 'data', content, lineOf: () => undefined };
  return importParts(store, format, [{ source, path: [], content }]);
}

/** Loads parsed files in one transaction, and records that in the platform's audit log. */
export function importSources(
  store: Pick<Store, 'db'>,
  format: FormatSource,
  sources: readonly Source[],
  onProgress?: ImportOptions['onProgress'],
  onWarning?: ImportOptions['onWarning'],
  files?: ImportOptions['files'],
): Promise<Tally> {
  const parts = sources.map((source) => ({ source, path: [], content: source.content }));
  return importParts(store, format, parts, {
    onProgress,
    onWarning,
    files,
    async beforeCommit(writer, { created, updated, removed }, known) {
      if (created + updated + removed === 0) return;
      // A backup that is restored brings the whole log with it, and the state must be the same afterwards.
      const brought = known.drafts.get('AuditEntry')?.filter((draft) => !draft.stored).length ?? 0;
      if (brought > 0 && brought === (await writer.db.auditEntry.count())) return;
      const after = { files: sources.map(({ name }) => basename(name)), created, updated, removed };
      addAuditEntry(writer, { action: 'import', after });
    },
  });
}
