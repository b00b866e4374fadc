import type { Principal } from '../../access/decisions/access.ts';
import type { Proof } from '../../identity/proof.ts';
import type { TableName } from '../../store/rows.ts';

/** The field of one row that holds one file. */
export interface FilePlace {
  readonly table: TableName;
  readonly row: string;
  readonly field: string;
  readonly file: string;
}

/** What a file's address says. It gives no right: the field's rule is judged for `principal` at each download. */
export interface FileGrant extends FilePlace {
  readonly principal: Principal | null;
  readonly proof?: Proof | undefined;
  /** In milliseconds. An anonymous caller's has none. */
  readonly until?: number | undefined;
}
