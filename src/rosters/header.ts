import { foldWord, isAddress } from './cells.ts';
import { type Choices, FIELDS, type Field, HEADER_WITHIN, type Line } from './table.ts';

export interface Header {
  /** Empty texts where the list has no header. */
  readonly titles: readonly string[];
  /** How many fields the titles name. */
  readonly known: number;
  readonly above: readonly Line[];
  readonly rows: readonly Line[];
}

/** The field that a title names. Of two titles for one field, the lower rank fits better. */
export interface Meaning {
  readonly field: Field;
  readonly rank: number;
}

const MAIL = '(e?mail|epost)';
const ADDRESS = '(address|adresse?)';

/** For each field, what its column may be called once folded, from the best fit to the worst. */
const TITLES: Readonly<Record<Field, readonly RegExp[]>> = {
  email: [
    new RegExp(`^(main|primary|haupt|primäre|hoved|primær)?${MAIL}${ADDRESS}?$`),
    new RegExp(`^${MAIL}${ADDRESS}?1(value|wert|verdi)?$`),
    new RegExp(
      `^(your|member|contact|personal|private?|home|work|deine|ihre|kontakt|din|medlems?)?${MAIL}${ADDRESS}?` +
        '(private?|personal|home|work|arbeit|geschäftlich|jobb)?$',
    ),
  ],
  name: [
    /^((whatis|whats)?your(full)?|full|member|firstandlast)name$/,
    /^(name|navn)$/,
    /^(vollständiger|voller|mitglieds|dein|ihr)name$|^vor(name)?(und)?nachname$|^(nach)?name(und)?vorname$/,
    /^(fullt|fulle|medlems|ditt)navn$|^for(navn)?(og)?etternavn$|^etternavn(og)?fornavn$|^hvaheterdu$/,
    /^(display|anzeige|contact|kontakt)(name|navn)$/,
    // Microsoft Forms numbers a question that has the title of one of its own columns.
    /^(name|navn)[12]$/,
  ],
  firstName: [/^((name)?firstname|givenname|forename|fname|vorname|vornamen|fornavn)$/, /^(name)?first$/],
  middleName: [/^((name)?middlename|additionalname|zweitervorname|weiterevornamen|mellomnavn)$/, /^(name)?middle$/],
  lastName: [
    /^((name)?lastname|surname|lname|nachname|zuname|etternavn)$/,
    /^(name)?last$/,
    // Beside a last name, this is what the household is called.
    /^(familyname|familienname)$/,
  ],
  tier: [
    /^(membership)?tier$|^membership(type|level)$/,
    /^(mitglieds|mitgliedschafts)?stufe$|^(mitglieds|mitgliedschafts)art$/,
    /^(medlems|medlemskaps)?nivå$|^(medlems|medlemskaps)(type|kategori)$/,
  ],
  status: [/^(member|membership|mitglieds|medlems)status$/, /^status$/],
};

const NAME_PARTS: readonly (Field | undefined)[] = ['firstName', 'middleName', 'lastName'];
const NOT_THE_NAME = /^(prefix|suffix|title|salutation|titel|anrede|tittel)$/;
const LONGEST_TITLE = 100;
/** Only this many columns are looked at. Google Contacts has about 100. */
export const MOST_COLUMNS = 1000;
/** Added to the rank of a title with a remark, since "Email (parent)" fits worse than any plain title. */
export const REMARKED = 100;

function match(folded: string): Meaning | undefined {
  for (const field of FIELDS) {
    const rank = TITLES[field].findIndex((pattern) => pattern.test(folded));
    if (rank >= 0) return { field, rank };
  }
  return undefined;
}

/** Letter case, spaces and punctuation do not count. A remark in brackets may name a part: "Name (First)". */
export function meaningOf(title: string): Meaning | undefined {
  if (title === '') return undefined;
  const text = title.slice(0, LONGEST_TITLE).normalize('NFKC').toLowerCase();
  const fold = (part: string): string => part.replace(/[^\p{L}\p{N}]/gu, '');
  const [brackets = ''] = /\(.*\)/.exec(text) ?? [];
  const [meaning, remark] = [match(fold(text.replace(brackets, ''))), fold(brackets)];
  if (meaning === undefined || remark === '') return meaning;
  if (meaning.field === 'name' && NOT_THE_NAME.test(remark)) return undefined;
  const part = meaning.field === 'name' ? match(remark) : undefined;
  return NAME_PARTS.includes(part?.field) ? part : { ...meaning, rank: meaning.rank + REMARKED };
}

/**
 * Of the first rows, the one that names the most fields, since a title above it may say "E-mail" too. Where none names
 * any, it is the row above the first address, or the list has no header.
 */
export function findHeader(lines: readonly Line[], { columns = {} }: Choices): Header {
  const opening = lines.slice(0, HEADER_WITHIN).map(({ cells }) => cells.slice(0, MOST_COLUMNS));
  const addresses = opening.map((cells) => cells.findIndex(isAddress));
  const chosen = new Map(
    FIELDS.flatMap((field) => (/\D/.test(columns[field] ?? '') ? [[foldWord(columns[field] ?? ''), field]] : [])),
  );
  const fieldOf = (title: string): Field | undefined =>
    (chosen.size > 0 ? chosen.get(foldWord(title)) : undefined) ?? meaningOf(title)?.field;
  const headsAddress = (index: number): boolean => {
    const cell = opening[index]?.[addresses[index + 1] ?? -1] ?? '';
    // An address with a slip in it is a bad row, and not a title.
    return cell !== '' && !/@|\.\p{L}{2}/u.test(cell);
  };

  const [best] = opening
    .map((cells, index) => ({
      index,
      known: addresses[index] === -1 ? new Set(cells.flatMap((title) => fieldOf(title) ?? [])).size : 0,
    }))
    .filter(({ known }) => known > 0)
    .sort((a, b) => b.known - a.known || Number(headsAddress(b.index)) - Number(headsAddress(a.index)));
  const first = addresses.findIndex((place) => place >= 0);
  // Where lists were pasted together, the header comes again.
  const named = best && opening.findIndex((cells) => cells.join() === opening[best.index]?.join());
  const index = named ?? (first > 0 && headsAddress(first - 1) ? first - 1 : -1);
  return {
    titles: lines[index]?.cells ?? (lines[Math.max(first, 0)]?.cells ?? []).map(() => ''),
    known: best?.known ?? 0,
    above: lines.slice(0, Math.max(index, 0)),
    rows: lines.slice(index + 1),
  };
}
