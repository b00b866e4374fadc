import type { Domain } from '../../system/domain.ts';
import { handOverSchema } from './hand-over.ts';
import { personAccessSchema } from './person-access.ts';

/** All that one person holds in an organization, across the other domains. */
export const offices: Domain = {
  tables: [],
  schema: [handOverSchema, personAccessSchema],
};
