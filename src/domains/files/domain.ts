import { fileColumnsOf } from '../../files/columns.ts';
import { discardReleased } from '../../files/loose.ts';
import { type Builder, tablesOf } from '../../graphql/schema/builder.ts';
import { listenersOf } from '../../graphql/writes/listeners.ts';
import type { Domain } from '../../system/domain.ts';
import { table } from '../../tables/table.ts';

const looseFileTable = table('LooseFile', {
  fields: (f) => ({
    uploader: f.profile({ erasure: 'erased', told: 'theirs', withColumns: ['name', 'type', 'createdAt'] }),
  }),
});

function followRows(builder: Builder): void {
  const holders = [...fileColumnsOf(tablesOf(builder)).keys()];
  if (holders.length > 0) listenersOf(builder).atEnd(holders, discardReleased);
}

export const files: Domain = {
  tables: [table('StoredFile'), table('FileChunk'), looseFileTable],
  schema: [followRows],
};
