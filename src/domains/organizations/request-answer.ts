import type { ArgumentRef } from '@pothos/core';
import { signedIn } from '../../access/rules/standings.ts';
import { type Arguments, LARGEST_PAGE_SIZE } from '../../graphql/lists/page.ts';
import type { Builder, Types } from '../../graphql/schema/builder.ts';
import { viewerType } from '../../graphql/schema/person-types.ts';
import type { Change } from '../../graphql/writes/change.ts';
import type { Row } from '../../store/rows.ts';
import { table } from '../../tables/table.ts';

// A request to join is deleted when it is decided. Its answer is kept apart, for the person who asked.

const TABLE = 'MembershipRequestAnswer';
type Answer = Row<typeof TABLE>;

export const requestAnswerTable = table(TABLE, {
  collection: 'membershipRequestAnswers',
  fields: (f) => ({
    organization: f.parent(),
    user: f.profile({ erasure: 'erased', told: 'theirs', withColumns: ['approved', 'note', 'createdAt'] }),
    approved: f.boolean(),
    note: f.text(),
    createdAt: f.stamp(),
  }),
  file: { identity: ['organization', 'user'] },
});

export function noteArgument(arg: Arguments): ArgumentRef<Types, string | null | undefined> {
  return arg.string({ description: 'For the person who asked, who reads it in `Viewer.membershipRequestAnswers`.' });
}

export async function answerRequest(
  change: Change,
  asker: Pick<Answer, 'organizationId' | 'userId'>,
  approved: boolean,
  note: string | null | undefined,
): Promise<void> {
  // Where a model has the table's name, the change would write to the model's.
  if (!change.tables.isPrisma(TABLE)) return;
  await change.upsert(TABLE, asker, { approved, note: note?.trim() || null, createdAt: change.now });
}

export function requestAnswerSchema(builder: Builder): void {
  const AnswerType = builder.objectRef<Answer & { organization: { name: string } }>('MembershipDecision').implement({
    description: "An organization's latest answer to the caller's request to join.",
    guard: 'inherited',
    fields: (t) => ({
      organizationName: t.string({ guard: 'inherited', resolve: ({ organization }) => organization.name }),
      approved: t.exposeBoolean('approved', { guard: 'inherited' }),
      note: t.exposeString('note', { guard: 'inherited', nullable: true }),
      createdAt: t.expose('createdAt', { type: 'DateTime', guard: 'inherited' }),
    }),
  });

  builder.objectField(viewerType(builder), 'membershipRequestAnswers', (t) =>
    t.field({
      description: `The latest ${LARGEST_PAGE_SIZE}, newest first.`,
      type: [AnswerType],
      guard: 'inherited',
      async resolve({ id: userId }, _args, { access }) {
        const answers = await access.facts.db.membershipRequestAnswer.findMany({
          where: { userId },
          include: { organization: true },
          orderBy: { createdAt: 'desc' },
          take: LARGEST_PAGE_SIZE,
        });
        // A ban hides the organization, and a narrowed token reads nothing that needs no permission.
        const shown = await Promise.all(
          answers.map((one) => access.passes(signedIn, 'Organization', one.organization)),
        );
        return answers.filter((_, index) => shown[index]);
      },
    }),
  );
}
