import type { TableName } from '../../store/rows.ts';

// The compiler's view of the built-in permissions, so that a misspelt one does not compile.

/** From each permission to its target types. Each domain merges its own in, as `Declared<typeof permissions>`. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be merged into
export interface PermissionTargets {}

export type Permission = keyof PermissionTargets;

/** `platform` stands for "no target". */
export type TargetOf<P extends Permission> = Exclude<PermissionTargets[P], 'platform'>;
export type TargetType = TargetOf<Permission>;
export type PermissionOn<T> = { [P in Permission]: T extends PermissionTargets[P] ? P : never }[Permission];
export type PlatformPermission = PermissionOn<'platform'>;

/** Names permissions, under the type of their target. */
export type PermissionTable = { readonly [T in TableName | 'platform']?: readonly string[] };

type Listed<Table, T extends keyof Table> = Table[T] extends readonly (infer P extends string)[] ? P : never;

export type Declared<Table> = {
  [P in Listed<Table, keyof Table>]: { [T in keyof Table]: P extends Listed<Table, T> ? T : never }[keyof Table];
};
