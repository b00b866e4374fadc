// What the member's pages ask of the API, and the shapes of its answers.

export interface List<Node> {
  readonly nodes: readonly Node[];
}

export const EVENT_LINE = 'id name status startsAt endsAt place effectiveTimeZone';

export interface EventLine {
  readonly id: string;
  readonly name: string;
  readonly status: 'DRAFT' | 'OPEN' | 'CLOSED' | 'CANCELLED';
  readonly startsAt: string | null;
  readonly endsAt: string | null;
  readonly place: string | null;
  readonly effectiveTimeZone: string | null;
}

export const TICKET = 'id status code price currency tier { name description }';

export interface Ticket {
  readonly id: string;
  readonly status: 'ACTIVE' | 'PENDING' | 'CHECKED_IN' | 'CANCELLED';
  readonly code: string | null;
  readonly price: number | null;
  readonly currency: string | null;
  readonly tier: { readonly name: string; readonly description: string | null } | null;
}

export const RSVP = 'id status checkedInAt';

export interface Rsvp {
  readonly id: string;
  readonly status: 'YES' | 'MAYBE' | 'NO';
  readonly checkedInAt: string | null;
}

export interface Tier {
  readonly id: string;
  readonly name: string;
  readonly description: string | null;
  readonly price: number;
  readonly currency: string | null;
  readonly remaining: number | null;
  readonly salesStart: string | null;
  readonly purchasableBy: 'PUBLIC' | 'MEMBERS' | 'INVITED' | 'INVITED_AND_MEMBERS';
  readonly eligibility: { readonly reason: string | null };
}

export interface Question {
  readonly id: string;
  readonly text: string;
  readonly kind: 'FREE_TEXT' | 'SINGLE_CHOICE' | 'MULTIPLE_CHOICE';
  readonly required: boolean;
  readonly options: readonly { readonly id: string; readonly text: string }[];
}

export interface Questionnaire {
  readonly id: string;
  readonly name: string;
  readonly description: string | null;
  readonly maxAttempts: number | null;
  readonly questions: readonly Question[];
  readonly viewerSubmission: { readonly status: 'PENDING' | 'APPROVED' | 'REJECTED'; readonly attempt: number } | null;
}

export interface PotluckItem {
  readonly id: string;
  readonly name: string;
  readonly description: string | null;
  readonly permissions: readonly string[];
  readonly claimedBy: { readonly id: string; readonly name: string } | null;
}

export interface EventDetails extends EventLine {
  readonly description: string | null;
  readonly deadline: string | null;
  readonly placesLeft: number | null;
  readonly potluckOpen: boolean;
  readonly permissions: readonly string[];
  readonly organization: { readonly id: string; readonly name: string } | null;
  readonly eligibility: { readonly reason: string | null };
  readonly viewerTicket: Ticket | null;
  readonly viewerRsvp: Rsvp | null;
  readonly ticketTiers: List<Tier>;
  readonly questionnaires: readonly Questionnaire[];
  readonly potluckItems: List<PotluckItem>;
}

type InOrganization = { readonly id: string; readonly organization: { readonly id: string } | null };

export interface Visitor {
  readonly id: string;
  readonly name: string;
  readonly memberships: List<InOrganization>;
  readonly membershipRequests: List<InOrganization>;
  readonly ownedOrganizations: List<{ readonly id: string }>;
}

/** The whole page in one request. */
export const EVENT_PAGE = `query ($id: ID!, $signedIn: Boolean!) {
  viewer @include(if: $signedIn) {
    id name
    memberships(first: 100) { nodes { id organization { id } } }
    membershipRequests(first: 100) { nodes { id organization { id } } }
    ownedOrganizations(first: 100) { nodes { id } }
  }
  event: node(id: $id) { ... on Event {
    ${EVENT_LINE} description deadline placesLeft potluckOpen permissions
    organization { id name }
    eligibility { reason }
    viewerTicket { ${TICKET} }
    viewerRsvp { ${RSVP} }
    ticketTiers(first: 100, orderBy: PRICE_ASC) {
      nodes { id name description price currency remaining salesStart purchasableBy eligibility { reason } }
    }
    questionnaires {
      id name description maxAttempts viewerSubmission { status attempt }
      questions { id text kind required options { id text } }
    }
    potluckItems(first: 100) { nodes { id name description permissions claimedBy { id name } } }
  } }
}`;

/** Sends a mutation whose arguments are all given as variables, and then shows the page anew. */
export type Act = (mutation: string, variables: object) => Promise<void>;

export function hasEnded({ endsAt }: EventLine): boolean {
  return endsAt !== null && new Date(endsAt) < new Date();
}

export function eventUrl(id: string): string {
  return `attend?${new URLSearchParams({ event: id.replace(/^Event:/, '') })}`;
}
