import { inspection } from '../engine-api/inspection/domain.ts';
import { tokens } from '../engine-api/tokens/domain.ts';
import { once } from '../support/cached.ts';
import { assemble, type System } from '../system/assemble.ts';
import type { Domain } from '../system/domain.ts';
import { attendance } from './attendance/domain.ts';
import { competitions } from './competitions/domain.ts';
import { conventions } from './conventions/domain.ts';
import { events } from './events/domain.ts';
import { files } from './files/domain.ts';
import { invitations } from './invitations/domain.ts';
import { leaving } from './leaving/domain.ts';
import { mail } from './mail/domain.ts';
import { offices } from './offices/domain.ts';
import { organizations } from './organizations/domain.ts';
import { platform } from './platform/domain.ts';
import { recruitment } from './recruitment/domain.ts';
import { roles } from './roles/domain.ts';
import { signIn } from './sign-in/domain.ts';
import { webhooks } from './webhooks/domain.ts';
import { worlds } from './worlds/domain.ts';

/** In the order of an export. */
export const BUILT_IN: readonly Domain[] = [
  platform,
  tokens,
  organizations,
  roles,
  events,
  invitations,
  mail,
  signIn,
  attendance,
  recruitment,
  conventions,
  worlds,
  competitions,
  files,
  offices,
  webhooks,
  leaving,
  inspection,
];

export const builtInSystem: () => System = once(() => assemble(BUILT_IN));
