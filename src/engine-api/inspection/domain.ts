import { liveSchema } from '../../graphql/streams/subscription.ts';
import type { Domain } from '../../system/domain.ts';
import { accessMatrixSchema } from './access-matrix.ts';
import { accessibleSchema } from './accessible.ts';
import { checkSchema } from './check.ts';
import { explainSchema } from './explain.ts';
import { namesSchema } from './names.ts';
import { nodeSchema } from './node.ts';
import { ownTypesSchema } from './own-types.ts';
import { permissionInfoSchema } from './permission-info.ts';
import { previewSchema } from './preview.ts';
import { tableInfoSchema } from './table-info.ts';
import { whoCanSchema } from './who-can.ts';

export const inspection: Domain = {
  tables: [],
  schema: [
    accessMatrixSchema,
    accessibleSchema,
    checkSchema,
    explainSchema,
    liveSchema,
    namesSchema,
    nodeSchema,
    ownTypesSchema,
    permissionInfoSchema,
    previewSchema,
    tableInfoSchema,
    whoCanSchema,
  ],
};
