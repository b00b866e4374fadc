import type { InputObjectRef } from '@pothos/core';
import type { MemberStatus } from '../../generated/prisma/enums.ts';
import { authorize } from '../../graphql/guards/authorize.ts';
import { COUNTS_AS_WRITE, working } from '../../graphql/guards/declaration.ts';
import type { Arguments } from '../../graphql/lists/page.ts';
import { mailerOf } from '../../graphql/request/context.ts';
import type { Builder, Types } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { scheduleMails } from '../../mail/allowance.ts';
import { type Choices, FIELDS } from '../../rosters/table.ts';
import type { Row } from '../../store/rows.ts';
import { parseKey } from '../../support/ids.ts';
import { destinationOf } from './any-invitation.ts';
import { issue, nameInvitees } from './issue.ts';
import { type PlannedRow, planRoster, type UploadChoices } from './roster-plan.ts';
import { rosterReportType } from './roster-report.ts';

type Optional<Value> = Value | null | undefined;

interface ChoicesInput {
  readonly sheet?: Optional<string>;
  readonly columns?: Optional<Choices['columns']>;
  readonly statuses?: Optional<{ word: string; status?: Optional<MemberStatus> }[]>;
  readonly tiers?: Optional<{ word: string; tier?: Optional<string> }[]>;
  readonly skipBadRows?: Optional<boolean>;
}

const WORD = { required: true, description: 'As the file has it.' } as const;

function rosterChoicesType(builder: Builder): InputObjectRef<Types, ChoicesInput> {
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

/** The cost of reading a member list. The default budget of a request allows two. */
const READING_A_ROSTER = 100_000;

function toInvite(rows: readonly PlannedRow[]): PlannedRow[] {
  return rows.filter(({ outcome }) => outcome === 'INVITE');
}

export function rosterSchema(builder: Builder): void {
  const RosterReport = rosterReportType(builder);
  const RosterChoices = rosterChoicesType(builder);
  const fileArguments = (arg: Arguments) => ({
    file: arg({ type: 'Base64File', required: true, description: 'CSV, TSV or xlsx, with at most 5,000 people.' }),
    encoding: arg.string({
      description: 'For a text file in a code page that is not recognized, such as `windows-1250`.',
    }),
    choices: arg({
      type: RosterChoices,
      description: "Answers to a report's `question`, or corrections of what it took.",
    }),
  });

  builder.queryField('previewRoster', (t) =>
    t.field({
      description:
        'What `inviteRoster` would do, row by row. It needs `member:invite`, and is refused as that would be.',
      type: RosterReport,
      guard: 'authenticated',
      extensions: { ...COUNTS_AS_WRITE, ...working(READING_A_ROSTER) },
      args: { organization: t.arg.id({ required: true }), ...fileArguments(t.arg) },
      async resolve(_root, { organization: id, file, encoding, choices }, context) {
        const { access } = context;
        const row = await access.facts.row('Organization', parseKey(id, 'Organization', 'organization'));
        const organization = (await authorize(access, 'member:invite', {
          type: 'Organization',
          row,
        })) as Row<'Organization'>;
        const plan = await planRoster(access, organization, file.bytes, choicesOf(encoding, choices));
        const { invitationsPerDay } = mailerOf(context);
        const count = toInvite(plan.rows).length;
        const { waits } = await scheduleMails(
          access.facts.db,
          organization.id,
          count,
          invitationsPerDay,
          access.circumstances.now,
        );
        return { ...plan, waits };
      },
    }),
  );

  mutation(builder, 'inviteRoster', {
    description:
      'Invites each address in a member list that has no live invitation, all or nothing. ' +
      'Its tiers are read for a caller who has `member:manage`.',
    guard: 'member:invite',
    target: { type: 'Organization', arg: 'organization' },
    args: fileArguments,
    returns: RosterReport,
    async run(change, organization, { file, encoding, choices }, _type, context) {
      const plan = await planRoster(change.access, organization, file.bytes, choicesOf(encoding, choices));
      if (plan.refusal) throw plan.refusal;

      const invited = plan.rows.filter(({ outcome }) => outcome === 'ALREADY_INVITED');
      await nameInvitees(change, destinationOf(organization), invited);
      const chosen = toInvite(plan.rows);
      const invitees = chosen.map(({ email, name, tierId }) => ({ email: email as string, name, tierId }));
      const issued = await issue(change, mailerOf(context), destinationOf(organization), invitees);
      if (issued.length > 0) change.audit({ after: { invitations: issued.length } });
      const urls = new Map(chosen.map((row, index) => [row, issued[index]?.url]));
      const rows = plan.rows.map((row) => ({ ...row, url: urls.get(row) }));
      return { ...plan, rows, waits: issued.map(({ waitsUntil }) => waitsUntil) };
    },
  });
}
