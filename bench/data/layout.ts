// Where seed.sql puts things, so that requests can name rows without asking the database.

export const BASE_ORGANIZATIONS = 1000;
/** Of the databases that have own types. */
export const SMALL_ORGANIZATIONS = 100;
/** Small databases have fewer. */
const CALLERS = 2000;
/** The first page of 20 organizations lies within this many, whoever asks. */
const ON_THE_FIRST_PAGE = 29;

export function key(kind: string, n: number): string {
  return `${kind}-${String(n).padStart(7, '0')}`;
}

/** The person in one of an organization's 200 places. The first 20 are its owner and officers; the last are banned. */
export function person(organizations: number, organization: number, place: number): string {
  return key('user', ((organization * 50 + place) * 7919) % (organizations * 50));
}

/** One of an organization's active members who have no office. */
export function plainMember(organization: number, index: number): string {
  return person(SMALL_ORGANIZATIONS, organization, 20 + (index % 160));
}

/** The number of one of an organization's 20 events, and of its ticket tier. */
export function eventNumber(organizations: number, organization: number, slot: number): number {
  return slot * organizations + organization;
}

export interface Visitor {
  readonly userId: string;
  /** One that they belong to, or are banned from. */
  readonly organization: number;
  readonly place: number;
}

/** Different people, from every place. Up to half belong to an organization on the first page, so that their ties matter. */
export function visitors(organizations: number): Visitor[] {
  const found = new Map<string, Visitor>();
  for (let index = 0; found.size < CALLERS && index < CALLERS * 10; index++) {
    const organization = index % 2 ? index % ON_THE_FIRST_PAGE : (index * 37) % organizations;
    const place = (index >> 1) % 200;
    const userId = person(organizations, organization, place);
    if (!found.has(userId)) found.set(userId, { userId, organization, place });
  }
  return [...found.values()];
}
