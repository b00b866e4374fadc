import { table } from '../../tables/table.ts';

export const hookCallTable = table('HookCall', {
  fields: (f) => ({ actor: f.profile({ erasure: 'kept', told: 'never' }) }),
});
