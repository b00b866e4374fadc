import {
  type Declared,
  definePermissions,
  defineTargets,
  defineTerms,
  defineVisibility,
} from '../../access/catalogue.ts';
import { anyoneWhoSeesTheOrganization } from '../organizations/rules.ts';

const permissions = definePermissions({
  Organization: ['role:manage', 'role:grant', 'gang:create'],
  Gang: ['role:grant', 'gang:view', 'gang:update', 'gang:delete', 'section:create'],
  Section: ['role:grant', 'section:view', 'section:update', 'section:delete'],
  Event: ['role:grant'],
});

declare module '../../access/catalogue.ts' {
  interface Catalogue extends Declared<typeof permissions> {}
}

defineTargets({ Gang: ['Organization'], Section: ['Organization', 'Gang'] });

defineTerms({
  'gang:view': { also: [anyoneWhoSeesTheOrganization] },
  'section:view': { also: [anyoneWhoSeesTheOrganization] },
});

defineVisibility({ Gang: 'gang:view', Section: 'section:view' });
