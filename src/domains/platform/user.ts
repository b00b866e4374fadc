import { LEVEL_RANK } from '../../access/callers/caller.ts';
import { email, permissions } from '../../data-file/fields.ts';
import { Level } from '../../generated/prisma/enums.ts';
import { connectionField } from '../../graphql/fields/row-fields.ts';
import { containsAddress } from '../../graphql/lists/filters.ts';
import { type Builder, catalogueOf } from '../../graphql/schema/builder.ts';
import { LANGUAGES, type Language, say } from '../../messages/say.ts';
import { badInput } from '../../support/errors.ts';
import { NO_STAND_IN } from '../../support/stand-ins.ts';
import { table } from '../../tables/table.ts';
import { Invalid } from '../../values/invalid.ts';
import { choiceCodec } from '../../values/kinds.ts';
import { readChoice, readText } from '../../values/readers.ts';
import { readsDirectPermissions, readsSettings } from './rules.ts';

const CHOICES = LANGUAGES.join(', ');
export const LANGUAGE = `For messages: one of ${CHOICES}. Null follows \`Accept-Language\`.`;

function checkLanguage(language: Language, path: string): Language {
  if (LANGUAGES.includes(language)) return language;
  throw badInput(path, say('expectedOneOf', CHOICES));
}

const LEVELS = Object.values(Level);

function readLevel(value: unknown): Level {
  return LEVELS.find((level) => String(LEVEL_RANK[level]) === readText(value)) ?? readChoice(value, LEVELS, 'level');
}

export const userTable = table('User', {
  description: 'An account on the platform. Inside an organization a person appears as a `Profile` instead.',
  collection: 'users',
  fields: (f) => ({
    name: f.name(),
    email: f.text({ read: 'user:view_email', write: 'user:update_email', only: 'create', file: email() }),
    level: f.choice({
      write: false,
      codec: {
        schema: { anyOf: [choiceCodec(LEVELS).schema, { enum: Object.values(LEVEL_RANK) }] },
        read: readLevel,
      },
    }),
    active: f.boolean({ description: 'An inactive user cannot sign in.', write: false }),
    language: f.text({
      read: readsSettings,
      input: LANGUAGE,
      check: checkLanguage,
      codec: choiceCodec(LANGUAGES),
    }),
    rateLimit: f.integer({
      description: "Requests a minute. Null is the server's default, and 0 is no limit.",
      read: readsSettings,
      only: 'update',
    }),
    permissions: f.inFile(permissions()),
    world: f.reference({ read: false, write: false }),
    uid: f.key({ read: false, write: false }),
    createdAt: f.stamp(),
  }),
  computed: (t) => ({
    directPermissions: t.field({
      description: 'What this user holds everywhere, with no role.',
      type: ['Permission'],
      guard: readsDirectPermissions,
      resolve: (user) => catalogueOf(t.builder).known(user.permissions),
    }),
    worldBound: t.boolean({
      description: "This is the bearer of a world's token, who exists in that world only.",
      guard: 'inherited',
      resolve: (user) => user.worldId !== null,
    }),
  }),
  filters: ['name', 'active', 'level', 'createdFrom', 'createdBefore'],
  orders: ['name', 'createdAt'],
  file: {
    check({ worldId, uid }) {
      if (!worldId !== !uid) throw new Invalid("The user of a world's token needs both world and uid.");
    },
  },
});

export function userSchema(builder: Builder): void {
  builder.queryField('users', (t) =>
    connectionField(t, 'User', {
      description: 'The users on whom the caller also holds `user:view`. `userDirectory` has the others too.',
      guard: 'user:list',
      args: {
        email: t.arg.string({
          description:
            'The address contains this text, ignoring case and accents. Matches nobody without `user:view_email`.',
        }),
      },
      // This searches a guarded field, so it is joined with that field's guard, which a `filter` cannot be.
      where: (_root, { email }, { access }) =>
        email == null ? NO_STAND_IN : { AND: [access.filter('user:view_email', 'User'), containsAddress(email)] },
    }),
  );
}
