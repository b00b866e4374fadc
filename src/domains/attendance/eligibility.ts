import type { Access } from '../../access/decisions/access.ts';
import { rowFields } from '../../graphql/fields/row-type.ts';
import { isAnonymousOn } from '../../graphql/guards/authorize.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { isFeatureOff } from '../../graphql/writes/change.ts';
import type { Row } from '../../store/rows.ts';
import type { ErrorCode } from '../../support/errors.ts';
import { codeOf, OBSTACLES, type Obstacle, purchaseObstacle, rsvpObstacle } from './obstacles.ts';

/** The reasons for which a mutation is refused before any obstacle is checked. */
const REFUSALS = {
  NOT_SIGNED_IN: { code: 'UNAUTHENTICATED', description: 'You are not signed in.' },
  EVENT_NOT_OPEN: { code: 'FORBIDDEN', description: 'The event is not OPEN.' },
  SALE_NOT_STARTED: { code: 'FORBIDDEN', description: "The tier's sale has not started." },
  SALE_ENDED: { code: 'FORBIDDEN', description: "The tier's sale has ended." },
  NOT_PERMITTED: { code: 'FORBIDDEN', description: "You are outside the tier's audience, or your token is narrowed." },
  FEATURE_OFF: { code: 'CONFLICT', description: 'The organization has events turned off.' },
} as const satisfies Record<string, { code: ErrorCode; description: string }>;

type Refusal = keyof typeof REFUSALS;

interface Eligibility {
  readonly reason: Refusal | Obstacle | null;
  readonly code: ErrorCode | null;
}

/** Names the likely cause of a denial that the permission check has already made. */
function whyDenied({ circumstances: { now } }: Access, event: Row<'Event'> | null, tier?: Row<'TicketTier'>): Refusal {
  if (event?.status !== 'OPEN') return 'EVENT_NOT_OPEN';
  if (tier?.salesStart && now < tier.salesStart) return 'SALE_NOT_STARTED';
  return tier?.salesEnd && now > tier.salesEnd ? 'SALE_ENDED' : 'NOT_PERMITTED';
}

function refused(reason: Refusal): Eligibility {
  return { reason, code: REFUSALS[reason].code };
}

/** Checks in the same order as a mutation: signing in, the permission, the feature, and then the obstacles. */
async function judge(
  access: Access,
  { organizationId }: Row<'Event' | 'TicketTier'>,
  denial: () => Promise<Refusal | null>,
  firstObstacle: () => Promise<Obstacle | null>,
): Promise<Eligibility> {
  if (isAnonymousOn(access, 'Event')) return refused('NOT_SIGNED_IN');
  // All checks start at once, so that the rows of a list share their statements whichever check fails for each.
  const [denied, off, obstacle] = await Promise.all([
    denial(),
    isFeatureOff(access, organizationId, 'EVENTS'),
    firstObstacle(),
  ]);
  if (denied || off) return refused(denied ?? 'FEATURE_OFF');
  return { reason: obstacle, code: obstacle && codeOf(obstacle) };
}

async function purchaseDenial(access: Access, tier: Row<'TicketTier'>): Promise<Refusal | null> {
  const [allowed, event] = await Promise.all([
    access.can('ticket:purchase', 'TicketTier', tier),
    access.facts.row('Event', tier.eventId),
  ]);
  if (allowed) return null;
  // A role can show a tier without its event, whose status is then not the caller's to read.
  return event && (await access.sees('Event', event)) ? whyDenied(access, event, tier) : 'NOT_PERMITTED';
}

export function eligibilitySchema(builder: Builder): void {
  const ReasonType = builder.enumType('EligibilityReason', {
    description: 'Why the caller cannot have a place now. The first that applies is given.',
    values: Object.fromEntries([
      ...Object.entries(REFUSALS).map(([name, { description }]) => [name, { description }]),
      ...Object.entries(OBSTACLES).map(([name, { en }]) => [name, { description: en }]),
    ]) as Record<Refusal | Obstacle, { description: string }>,
  });

  const EligibilityType = builder.objectRef<Eligibility>('Eligibility').implement({
    description: 'What would happen if the caller tried now.',
    guard: 'inherited',
    fields: (t) => ({
      eligible: t.boolean({ guard: 'inherited', resolve: ({ reason }) => reason === null }),
      reason: t.expose('reason', { type: ReasonType, guard: 'inherited', nullable: true }),
      code: t.exposeString('code', {
        description: 'The error code with which the mutation would fail.',
        guard: 'inherited',
        nullable: true,
      }),
    }),
  });

  rowFields(builder, 'Event', (t) => ({
    eligibility: t.field({
      description: 'Whether the caller can answer YES with `setRsvp`.',
      type: EligibilityType,
      guard: 'inherited',
      resolve: (event, _args, { access }) =>
        judge(
          access,
          event,
          async () => ((await access.can('event:rsvp', 'Event', event)) ? null : whyDenied(access, event)),
          () => rsvpObstacle(access, event),
        ),
    }),
  }));

  rowFields(builder, 'TicketTier', (t) => ({
    eligibility: t.field({
      description: 'Whether the caller can buy a ticket of this tier with `purchaseTicket`.',
      type: EligibilityType,
      guard: 'inherited',
      resolve: (tier, _args, { access }) =>
        judge(
          access,
          tier,
          () => purchaseDenial(access, tier),
          () => purchaseObstacle(access, tier),
        ),
    }),
  }));
}
