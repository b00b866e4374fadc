import { authorize } from '../../graphql/guards/authorize.ts';
import { COUNTS_AS_WRITE, working } from '../../graphql/guards/declaration.ts';
import type { Arguments } from '../../graphql/lists/page.ts';
import { postOf } from '../../graphql/request/context.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { book } from '../../mail/allowance.ts';
import type { Row } from '../../store/rows.ts';
import { parseKey } from '../../support/ids.ts';
import { issue, nameInvitees } from './issue.ts';
import { destinationOf } from './offer.ts';
import { choicesOf, rosterChoicesType } from './roster-choices.ts';
import { type PlannedRow, planRoster } from './roster-plan.ts';
import { rosterReportType } from './roster-report.ts';

/** By default, a request can afford two. */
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
        const { invitationsPerDay } = postOf(context);
        const count = toInvite(plan.rows).length;
        const { waits } = await book(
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
      const issued = await issue(change, postOf(context), destinationOf(organization), invitees);
      if (issued.length > 0) change.audit({ after: { invitations: issued.length } });
      const urls = new Map(chosen.map((row, index) => [row, issued[index]?.url]));
      const rows = plan.rows.map((row) => ({ ...row, url: urls.get(row) }));
      return { ...plan, rows, waits: issued.map(({ waitsUntil }) => waitsUntil) };
    },
  });
}
