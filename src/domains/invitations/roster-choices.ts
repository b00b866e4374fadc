import type { InputObjectRef } from '@pothos/core';
import type { MemberStatus } from '../../generated/prisma/enums.ts';
import type { Builder, Types } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import { type Choices, FIELDS } from '../../rosters/table.ts';
import { parseKey } from '../../support/ids.ts';
import type { UploadChoices } from './roster-plan.ts';

type Optional<Value> = Value | null | undefined;

interface ChoicesInput {
  readonly sheet?: Optional<string>;
  readonly columns?: Optional<Choices['columns']>;
  readonly statuses?: Optional<{ word: string; status?: Optional<MemberStatus> }[]>;
  readonly tiers?: Optional<{ word: string; tier?: Optional<string> }[]>;
  readonly skipBadRows?: Optional<boolean>;
}

const WORD = { required: true, description: 'As the file has it.' } as const;

export function rosterChoicesType(builder: Builder): InputObjectRef<Types, ChoicesInput> {
  const RosterColumnChoices = builder.inputType('RosterColumnChoices', {
    description: "For each field, a column's title or its number from 1. An empty text stands for no column.",
    fields: (t) =>
      Object.fromEntries(
        FIELDS.map((field) => [field, t.string({ description: `The column to read as \`${field}\`.` })]),
      ),
  });
  const RosterStatusMeaning = builder.inputType('RosterStatusMeaning', {
    description: 'What a word in the status column means. Without `status`, the same as an empty cell.',
    fields: (t) => ({ word: t.string(WORD), status: t.field({ type: enumOf(builder, 'MemberStatus') }) }),
  });
  const RosterTierMeaning = builder.inputType('RosterTierMeaning', {
    description: 'What a word in the tier column means. Without `tier`, the same as an empty cell.',
    fields: (t) => ({ word: t.string(WORD), tier: t.id({ description: 'The id of the MembershipTier.' }) }),
  });
  return builder.inputRef<ChoicesInput>('RosterChoices').implement({
    description: 'How to read a member list. What is left out is found from the file.',
    fields: (t) => ({
      sheet: t.string({ description: 'The name of a sheet, or of a file in a zip.' }),
      columns: t.field({ type: RosterColumnChoices, description: 'Which column holds what.' }),
      statuses: t.field({ type: [RosterStatusMeaning], description: 'For statuses that Doorlist does not know.' }),
      tiers: t.field({
        type: [RosterTierMeaning],
        description: "For tiers that are not the organization's own names.",
      }),
      skipBadRows: t.boolean({ description: 'Leaves INVALID rows out, where one would make a bad file.' }),
    }),
  });
}

export function choicesOf(encoding: Optional<string>, input: Optional<ChoicesInput>): UploadChoices {
  return {
    encoding: encoding ?? undefined,
    sheet: input?.sheet ?? undefined,
    columns: input?.columns ?? undefined,
    statuses: input?.statuses?.map(({ word, status }) => [word, status ?? null]),
    tiers: input?.tiers?.map(({ word, tier }) => [word, tier ? parseKey(tier, 'MembershipTier', 'choices') : null]),
    skipBadRows: input?.skipBadRows ?? false,
  };
}
