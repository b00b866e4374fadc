import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { conflict } from '../../support/errors.ts';
import { inputOf } from '../../tables/schema.ts';
import { table } from '../../tables/table.ts';
import { foundOrganization } from '../organizations/organization.ts';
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

export const organizationRequestTable = table('OrganizationRequest', {
  description: 'A request for a new organization, which its requester will own.',
  collection: 'organizationRequests',
  fields: (f) => ({
    requester: f.profile({ write: false, erasure: 'erased', told: 'theirs' }),
    name: f.name(),
    description: f.text(),
    visibility: f.choice({ input: 'PRIVATE unless given.' }),
    message: f.text({ description: 'To the reviewer.', input: 'To the reviewer.' }),
    status: f.choice({ write: false }),
    reviewNote: f.text({ description: 'To the requester.', write: false }),
    reviewedAt: f.time({ write: false }),
    createdOrganization: f.reference({ write: false }),
    createdAt: f.stamp(),
  }),
  filters: ['name', 'status', 'requester'],
  orders: ['name', 'createdAt'],
  lists: {
    'Query.organizationRequests': { read: 'organization_request:list' },
    'Viewer.organizationRequests': { of: 'requesterId' },
  },
  delete: {
    description: "Withdraws the caller's own request while it is PENDING.",
    guard: requester,
    check: (_change, request) => requireUnreviewed(request),
  },
});

export function organizationRequestSchema(builder: Builder): void {
  const RequestOrganizationInput = inputOf(builder, organizationRequestTable, 'create', {
    name: 'RequestOrganizationInput',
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
