import { belongsTo, ofParent, personNamed } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { badInput, conflict, DoorlistError, forbidden } from '../../support/errors.ts';
import { table } from '../../tables/table.ts';

export const applicationTable = table('Application', {
  description: "A person's application for a position. The applicant sees it, and its status.",
  collection: 'applications',
  fields: (f) => ({
    position: f.parent({ inherit: ['gangId', 'sectionId'] }),
    applicant: f.profile({ erasure: 'erased', told: 'theirs', withChildren: ['interviews'] }),
    status: f.choice(),
    text: f.text({ description: 'What the applicant wrote.' }),
    createdAt: f.stamp(),
    interviews: f.children(),
  }),
  filters: [
    'status',
    'applicant',
    'position',
    {
      name: personNamed('applicant'),
      recruitment: ofParent('position', belongsTo<'Position'>('recruitment')),
      gang: ofParent('position', belongsTo<'Position'>('gang')),
      section: ofParent('position', belongsTo<'Position'>('section')),
    },
  ],
  orders: ['createdAt', 'status'],
  lists: {
    'Query.applications': {
      description: 'The applications that the caller sees, whether or not they see the position.',
      read: 'authenticated',
    },
    'Viewer.applications': { of: 'applicantId' },
  },
  feature: 'RECRUITMENT',
  delete: {
    description: 'Deletes an application with its interviews and their notes.',
    guard: 'application:delete',
    audited: true,
  },
});

async function requireEligible({ db, now, actorId }: Change, position: Row<'Position'>): Promise<void> {
  const { id, deadline, maxApplications } = await db.recruitment.findUniqueOrThrow({
    where: { id: position.recruitmentId },
  });
  const open = await db.application.findMany({
    where: { applicantId: actorId, status: { not: 'WITHDRAWN' }, position: { is: { recruitmentId: id } } },
  });
  if (open.some(({ positionId }) => positionId === position.id)) {
    throw conflict(say('alreadyApplied'));
  }
  if (deadline !== null && now > deadline) {
    const messages = say('applicationsClosed');
    throw new DoorlistError('NOT_ELIGIBLE', messages, { reason: 'DEADLINE_PASSED' });
  }
  if (maxApplications !== null && open.length >= maxApplications) {
    const messages = say('tooManyApplications', maxApplications);
    throw new DoorlistError('NOT_ELIGIBLE', messages, { reason: 'APPLICATION_LIMIT' });
  }
}

export function applySchema(builder: Builder): void {
  mutation(builder, 'applyForPosition', {
    description: 'Applies as the caller. After a withdrawal it submits the same application again, with any new text.',
    guard: 'application:create',
    target: { type: 'Position', arg: 'position' },
    feature: 'RECRUITMENT',
    args: (arg) => ({ text: arg.string() }),
    returns: 'Application',
    async run(change, position, { text }) {
      await requireEligible(change, position);
      const { organizationId, gangId, sectionId } = position;
      const key = { positionId: position.id, applicantId: change.actorId };
      const data = { ...(await change.values('Application', { text }, '')), status: 'SUBMITTED' } as const;
      const withdrawn = await change.db.application.findFirst({ where: key, orderBy: { id: 'asc' } });
      return withdrawn
        ? change.update('Application', withdrawn, data)
        : change.create('Application', { ...data, ...key, organizationId, gangId, sectionId });
    },
  });

  mutation(builder, 'withdrawApplication', {
    description: "Marks the caller's own application WITHDRAWN, unless it was rejected. It and its interviews stay.",
    guard: 'application:delete',
    target: { type: 'Application', arg: 'id' },
    feature: 'RECRUITMENT',
    returns: 'Application',
    async run(change, { id, applicantId, status }) {
      if (applicantId !== change.actorId) {
        throw forbidden(null, say('onlyApplicantWithdraws'));
      }
      if (status === 'REJECTED') {
        throw conflict(say('rejectedApplicationStays'));
      }
      return change.update('Application', { id }, { status: 'WITHDRAWN' });
    },
  });

  mutation(builder, 'setApplicationStatus', {
    description:
      'Sets the status, which the applicant sees at once. WITHDRAWN is for the applicant to set and to undo.',
    guard: 'application:update',
    target: { type: 'Application', arg: 'id' },
    feature: 'RECRUITMENT',
    args: (arg) => ({ status: arg({ type: enumOf(builder, 'ApplicationStatus'), required: true }) }),
    returns: 'Application',
    async run(change, application, { status }) {
      if (status === 'WITHDRAWN') {
        throw badInput('status', say('useWithdrawApplication'));
      }
      if (application.status === 'WITHDRAWN') {
        throw conflict(say('applicationWithdrawn'));
      }
      return change.update('Application', application, { status });
    },
  });
}
