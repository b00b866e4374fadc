import { modelType } from '../../graphql/fields/model-type.ts';
import { connectionField } from '../../graphql/fields/row-fields.ts';
import { contains, oneOf, person } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import { viewerType } from '../../graphql/schema/viewer.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { deleteMutation } from '../../graphql/writes/edit-mutations.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/models.ts';
import { conflict } from '../../support/errors.ts';
import { foundOrganization } from '../organizations/found-organization.ts';
import { requireUnreviewed, verdict } from './review.ts';
import { requester } from './rules.ts';

const MOST_PENDING = 5;

async function approve(change: Change, request: Row<'OrganizationRequest'>): Promise<Row<'Organization'>> {
  const { name, description, visibility, requesterId } = request;
  const owner = await change.access.facts.row('User', requesterId);
  if (owner?.active && owner.worldId === null) {
    return foundOrganization(change, { name, description, visibility, ownerId: requesterId });
  }
  throw conflict(say('requesterInactive'));
}

export function organizationRequestSchema(builder: Builder): void {
  modelType(builder, 'OrganizationRequest', {
    description: 'A request for a new organization, which its requester will own.',
    filters: { name: contains('name'), status: oneOf('status'), requester: person('requester') },
    orders: ['name', 'createdAt'],
    fields: (t, related) => ({
      requester: related.profile('requesterId', { guard: 'inherited' }),
      name: t.exposeString('name', { guard: 'inherited' }),
      description: t.exposeString('description', { guard: 'inherited', nullable: true }),
      visibility: t.expose('visibility', { type: enumOf(builder, 'Visibility'), guard: 'inherited' }),
      message: t.exposeString('message', { description: 'To the reviewer.', guard: 'inherited', nullable: true }),
      status: t.expose('status', { type: enumOf(builder, 'ReviewStatus'), guard: 'inherited' }),
      reviewNote: t.exposeString('reviewNote', {
        description: 'To the requester.',
        guard: 'inherited',
        nullable: true,
      }),
      reviewedAt: t.expose('reviewedAt', { type: 'DateTime', guard: 'inherited', nullable: true }),
      createdOrganization: related.parent('createdOrganization', { guard: 'inherited' }),
      createdAt: t.expose('createdAt', { type: 'DateTime', guard: 'inherited' }),
    }),
  });

  builder.queryField('organizationRequests', (t) =>
    connectionField(t, 'OrganizationRequest', { guard: 'organization_request:list' }),
  );

  builder.objectField(viewerType(builder), 'organizationRequests', (t) =>
    connectionField(t, 'OrganizationRequest', { guard: 'inherited', where: (viewer) => ({ requesterId: viewer.id }) }),
  );

  const RequestOrganizationInput = builder.inputType('RequestOrganizationInput', {
    fields: (t) => ({
      name: t.string({ required: true }),
      description: t.string(),
      visibility: t.field({ type: enumOf(builder, 'Visibility'), description: 'PRIVATE unless given.' }),
      message: t.string({ description: 'To the reviewer.' }),
    }),
  });

  mutation(builder, 'requestOrganization', {
    description: `Asks for a new organization. A person may have ${MOST_PENDING} requests waiting.`,
    guard: 'organization_request:create',
    args: (arg) => ({ input: arg({ type: RequestOrganizationInput, required: true }) }),
    returns: 'OrganizationRequest',
    async run(change, _platform, { input }) {
      const { db, actorId: requesterId } = change;
      const values = await change.values('OrganizationRequest', input);
      if ((await db.organizationRequest.count({ where: { requesterId, status: 'PENDING' } })) >= MOST_PENDING) {
        throw conflict(say('tooManyPendingRequests', MOST_PENDING));
      }
      return change.create('OrganizationRequest', { ...values, requesterId });
    },
  });

  deleteMutation(builder, 'OrganizationRequest', {
    description: "Withdraws the caller's own request while it is PENDING.",
    guard: requester,
    check: (_change, request) => requireUnreviewed(request),
  });

  mutation(builder, 'reviewOrganizationRequest', {
    description: 'Decides a PENDING request, once. Approval creates the organization, owned by the requester.',
    guard: 'organization_request:review',
    target: { type: 'OrganizationRequest', arg: 'id' },
    args: (arg) => ({ verdict: arg({ type: verdict(builder), required: true }), note: arg.string() }),
    returns: 'OrganizationRequest',
    async run(change, request, { verdict, note }) {
      requireUnreviewed(request);
      const createdOrganizationId = verdict === 'APPROVED' ? (await approve(change, request)).id : null;
      change.audit({ subjectId: request.requesterId, before: { status: request.status }, after: { status: verdict } });
      return change.update('OrganizationRequest', request, {
        status: verdict,
        reviewNote: note ?? null,
        reviewedAt: change.now,
        createdOrganizationId,
      });
    },
  });
}
