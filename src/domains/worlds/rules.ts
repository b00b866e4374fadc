import {
  type Declared,
  definePermissions,
  defineTargets,
  defineTerms,
  defineVisibility,
} from '../../access/catalogue.ts';
import { both, holds } from '../../access/rule.ts';
import { atLevel } from '../../access/ties.ts';

const permissions = definePermissions({
  Organization: ['world:create'],
  World: [
    'world:view',
    'world:update',
    'world:announce',
    'world:secrets',
    'world:api',
    'world:graphs',
    'world:rooms.create.stage',
    'world:rooms.create.chat',
    'world:rooms.create.bbb',
    'world:users.list',
    'world:users.manage',
    'world:chat.direct',
  ],
  Room: [
    'room:view',
    'room:update',
    'room:delete',
    'room:announce',
    'room:invite',
    'room:chat.read',
    'room:chat.join',
    'room:chat.send',
    'room:chat.moderate',
    'room:bbb.join',
    'room:bbb.moderate',
    'room:bbb.recordings',
  ],
});

declare module '../../access/catalogue.ts' {
  interface Catalogue extends Declared<typeof permissions> {}
}

defineTargets({ World: ['Organization'], Room: ['Organization', 'World'] });

defineTerms({ 'room:chat.moderate': { also: [both(atLevel('MODERATOR'), holds('room:chat.read'))] } });

defineVisibility({ World: 'world:view', Room: 'room:view' });
