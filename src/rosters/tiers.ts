import { say } from '../messages/say.ts';
import type { Row } from '../store/rows.ts';
import { cached } from '../support/cached.ts';
import { quote } from '../support/suggest.ts';
import { foldWord } from './cells.ts';
import { type Entry, invalid } from './entries.ts';

type Tier = Pick<Row<'MembershipTier'>, 'id' | 'name'>;

export interface TieredEntry extends Entry {
  readonly tierId: string | null;
  /** A word in the tier column that stands for no tier, or for several. */
  readonly unknownTier?: string;
}

/** Finds each person's tier by its key, or by its name in any letter case. One that is not found is invalid. */
export function withTiers(entries: readonly Entry[], tiers: readonly Tier[]): TieredEntry[] {
  const found = new Map<string, Tier[]>();
  const find = (written: string): Tier[] => {
    const folded = foldWord(written);
    const ways = [
      ({ id }: Tier) => id === written,
      ({ name }: Tier) => foldWord(name) === folded,
      ({ id }: Tier) => foldWord(id) === folded,
    ];
    return ways.map((way) => tiers.filter(way)).find((matches) => matches.length > 0) ?? [];
  };
  const known = tiers
    .slice(0, 10)
    .map(({ name }) => quote(name))
    .join(', ');

  return entries.map((entry) => {
    const { kind, tier: word, tierMeant, unknownStatus } = entry;
    // A row that waits for its status is looked at too, so that all meanings can be asked for at once.
    if (word === null || (kind !== 'PERSON' && unknownStatus === undefined)) return { ...entry, tierId: null };
    const written = tierMeant ?? word;
    const [match, rival] = cached(found, written, () => find(written));
    if (match && !rival) return { ...entry, tierId: match.id };
    const tier = quote(written);
    const problem = rival ? say('rosterAmbiguousTier', tier) : say('rosterUnknownTier', tier, known);
    return { ...invalid(entry, entry.problem ?? problem), tierId: null, unknownTier: word };
  });
}
