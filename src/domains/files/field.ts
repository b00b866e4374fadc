import { inColumn } from '../../data-file/fields.ts';
import { takeUpload } from '../../files/loose.ts';
import type { Context } from '../../graphql/request/context.ts';
import type { FilePlace } from '../../graphql/request/file-grant.ts';
import { perSchema } from '../../graphql/schema/builder.ts';
import { cannotBeNull } from '../../graphql/writes/input-values.ts';
import { say } from '../../messages/say.ts';
import type { AnyRow, TableName } from '../../store/rows.ts';
import { badInput, DoorlistError, notFound } from '../../support/errors.ts';
import { MINUTE } from '../../support/time.ts';
import type { Field } from '../../tables/fields.ts';
import { type Accepted, type FileValue, isAccepted } from '../../values/files.ts';
import { FILE } from '../../values/kinds.ts';

/** An address stays the same for so long, so that a browser can keep the file, and works for as long again. */
const PERIOD = 30 * MINUTE;

type PlacedFile = FileValue & { readonly place: FilePlace };

function urlOf({ place }: PlacedFile, _args: object, { principal, credential, settings, reads }: Context): string {
  if (principal === null) return settings.fileUrl({ ...place, principal });
  // So that a live query sends the next address before this one ends.
  if (reads) reads.usedTime = true;
  const end = (Math.floor(settings.clock().getTime() / PERIOD) + 2) * PERIOD;
  const until = Math.min(end, credential?.expiresAt?.getTime() ?? end);
  return settings.fileUrl({ ...place, principal, proof: credential?.proof?.(), until });
}

const fileType = perSchema((builder) =>
  builder.objectRef<PlacedFile>('File').implement({
    description: 'A file that a row has. To give one, post its bytes to `/files?name=…`, and use the id as the input.',
    guard: 'inherited',
    fields: (t) => ({
      name: t.exposeString('name', { guard: 'inherited', description: 'As it was uploaded.' }),
      type: t.exposeString('type', { guard: 'inherited', description: 'Such as `image/png`, told by its content.' }),
      size: t.exposeInt('size', { guard: 'inherited', description: 'In bytes.' }),
      url: t.string({
        guard: 'inherited',
        description:
          'Works with no header while the caller may read the field, for at most an hour. ' +
          "An anonymous caller's does not expire.",
        resolve: urlOf,
      }),
    }),
  }),
);

interface FileOptions extends Accepted {
  readonly column: string;
  readonly required: boolean;
}

/** A field that takes the id of an upload, and answers a `File`. */
export function fileField(table: TableName, name: string, { column, required, types, maxBytes }: FileOptions): Field {
  const resolve = (row: AnyRow): PlacedFile | null => {
    const file = row[column] as FileValue | null;
    return file && { ...file, place: { table, row: row.id, field: name, file: file.id } };
  };
  return {
    name,
    column,
    kind: FILE,
    output: (basics, t) =>
      t.field({
        ...basics,
        type: fileType(t.builder),
        nullable: !required,
        extensions: { doorlistFile: column },
        resolve,
      } as never),
    inputType: () => 'ID',
    file: inColumn(FILE.codec, { column: column as never }),
    async accept(change, id: string | null, path) {
      if (id === null && required) throw cannotBeNull(path);
      if (id === null) return null;
      const file = await takeUpload(change, change.actorId, id);
      if (!file) throw new DoorlistError('NOT_FOUND', notFound('File').messages, { field: path });
      if (types && !isAccepted(types, file.type))
        throw badInput(path, say('fileTypeRefused', file.type, types.join(', ')));
      if (maxBytes !== undefined && file.size > maxBytes)
        throw badInput(path, say('fileTooLarge', file.size, maxBytes));
      return file;
    },
  };
}
