import { LEVEL_RANK } from '../../access/caller.ts';
import { type Collections, collection } from '../../data-file/collection.ts';
import {
  boolean,
  choice,
  choiceSchema,
  email,
  integer,
  key,
  name,
  permissions,
  scalar,
  time,
} from '../../data-file/fields.ts';
import { Invalid } from '../../data-file/problems.ts';
import { reference } from '../../data-file/references.ts';
import { readChoice, readText } from '../../data-file/values.ts';
import { Level } from '../../generated/prisma/enums.ts';
import { LANGUAGES } from '../../support/language.ts';

const LEVELS = Object.values(Level);

function readLevel(value: unknown): Level {
  return LEVELS.find((level) => String(LEVEL_RANK[level]) === readText(value)) ?? readChoice(value, LEVELS, 'level');
}

export const platformData: Collections = {
  users: collection('User', {
    fields: {
      name: name(),
      email: email(),
      level: scalar({
        schema: { anyOf: [choiceSchema(LEVELS), { enum: Object.values(LEVEL_RANK) }] },
        read: readLevel,
      }),
      active: boolean(),
      language: choice(LANGUAGES),
      rateLimit: integer(),
      permissions: permissions(),
      world: reference(),
      uid: key(),
      createdAt: time(),
    },
    check({ worldId, uid }) {
      if (!worldId !== !uid) throw new Invalid("The user of a world's token needs both world and uid.");
    },
  }),
};
