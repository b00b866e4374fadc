import type { JSX } from 'react';
import type { MemberStatus, RosterChoices, RosterField, RosterFragment } from '../generated/operations.ts';
import { TierPicker } from '../pickers/people.tsx';
import { type Bound, Checkbox, Row, SelectField } from '../ui/fields.tsx';
import type { Option } from '../ui/picker.tsx';
import { MEMBER_STATUSES } from '../words/labels.ts';
import { count, listOf } from '../words/text.ts';

/** What the person has said about their file. */
export interface Chosen {
  readonly encoding?: string;
  readonly sheet?: string;
  /** A column's number, or an empty text for none. */
  readonly columns?: Readonly<Record<string, string>>;
  /** By the file's word. Null is for no status, or no tier. */
  readonly statuses?: ReadonlyMap<string, MemberStatus | null>;
  readonly tiers?: ReadonlyMap<string, Option | null>;
  readonly skipBadRows?: boolean;
}

export function variablesOf(chosen: Chosen): { encoding: string | null; choices: RosterChoices } {
  const { encoding, sheet = null, columns = {}, statuses = [], tiers = [], skipBadRows = false } = chosen;
  return {
    encoding: encoding || null,
    choices: {
      sheet,
      columns,
      statuses: [...statuses].map(([word, status]) => ({ word, status })),
      tiers: [...tiers].map(([word, tier]) => ({ word, tier: tier?.id ?? null })),
      skipBadRows,
    },
  };
}

const FIELDS: Readonly<Record<RosterField, readonly [name: string, label: string]>> = {
  EMAIL: ['email', 'E-mail address'],
  NAME: ['name', 'Name'],
  FIRST_NAME: ['firstName', 'First name'],
  MIDDLE_NAME: ['middleName', 'Middle name'],
  LAST_NAME: ['lastName', 'Last name'],
  TIER: ['tier', 'Tier'],
  STATUS: ['status', 'Status'],
};

const ENCODINGS = {
  '': 'Find out from the file',
  'windows-1252': 'Western European (Windows)',
  macintosh: 'Western European (Mac)',
  cp850: 'Western European (DOS)',
  'windows-1250': 'Central European',
  'windows-1257': 'Baltic',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  shift_jis: 'Japanese',
  gb18030: 'Chinese, simplified',
  big5: 'Chinese, traditional',
  cp949: 'Korean',
};

/** More unknown words than this point to a wrong column. The rest appear as these are answered. */
const MOST_WORDS = 8;

type Props = Bound<Chosen> & { readonly roster: RosterFragment };
type Column = RosterFragment['columns'][number];

const titleOf = ({ title, number }: Column): string => (title ? `“${title}”` : `column ${number}`);

export function EncodingChoice({ value, onChange }: Bound<Chosen>): JSX.Element {
  return (
    <SelectField<string>
      label="Alphabet of the file"
      hint="Choose another if letters such as ø or ü look wrong."
      choices={ENCODINGS}
      value={value.encoding ?? ''}
      onChange={(encoding) => onChange({ ...value, encoding })}
    />
  );
}

function SheetChoice({ roster: { sheets }, onChange }: Props): JSX.Element {
  const taken = sheets.findIndex((sheet) => sheet.taken);
  const labels = sheets.map(
    ({ name, hidden, fits }) => `${name}${hidden ? ' (hidden)' : ''}${fits ? '' : ' (no addresses)'}`,
  );
  return (
    <SelectField<string>
      label="Sheet"
      choices={Object.fromEntries([
        ...(taken < 0 ? [['#-1', 'Choose…']] : []),
        ...labels.map((label, index) => [`#${index}`, label]),
      ])}
      value={`#${taken}`}
      // What was said about one sheet does not hold for another.
      onChange={(key) => onChange({ sheet: sheets[Number(key.slice(1))]?.name ?? '' })}
    />
  );
}

function ColumnChoices({ roster: { columns, question }, value, onChange }: Props): JSX.Element {
  const choices = Object.fromEntries(
    columns.map(({ number, title, example }) => [
      `#${number}`,
      `${title || `Column ${number}`}${example ? ` (${example})` : ''}`,
    ]),
  );
  function choose(name: string, number: string): void {
    const others = Object.entries(value.columns ?? {}).filter(([, other]) => other === '' || other !== number);
    onChange({ ...value, columns: { ...Object.fromEntries(others), [name]: number } });
  }
  return (
    <Row>
      {Object.entries(FIELDS).map(([field, [name, label]]) => {
        const taken = columns.find(({ takenAs }) => takenAs === field);
        const fitting = columns.filter(({ fits, takenAs }) => !takenAs && fits.includes(field as RosterField));
        const open =
          question && !taken && value.columns?.[name] === undefined && (field === 'EMAIL' || fitting.length > 1);
        return (
          <SelectField<string>
            key={field}
            label={label}
            choices={{ ...(open && { '': 'Choose…' }), ...(field !== 'EMAIL' && { '#': 'No column' }), ...choices }}
            value={open ? '' : `#${taken?.number ?? ''}`}
            onChange={(key) => choose(name, key.slice(1))}
          />
        );
      })}
    </Row>
  );
}

function Meanings({ roster, value, onChange }: Props): JSX.Element {
  const { statuses = new Map<string, MemberStatus | null>(), tiers = new Map<string, Option | null>() } = value;
  const words = (answered: Iterable<string>, unknown: readonly string[]): string[] =>
    [...new Set([...answered, ...unknown.slice(0, MOST_WORDS)])].sort();
  const setTier = (word: string, tier: Option | null | undefined): void => {
    const others = [...tiers].filter(([other]) => other !== word);
    onChange({ ...value, tiers: new Map(tier === undefined ? others : [...others, [word, tier]]) });
  };
  return (
    <Row>
      {words(statuses.keys(), roster.unknownStatuses).map((word) => (
        <SelectField<string>
          key={word}
          label={`The status “${word}” means`}
          choices={{ ...(!statuses.has(word) && { '': 'Choose…' }), ...MEMBER_STATUSES, none: 'Nothing: ignore it' }}
          value={statuses.has(word) ? (statuses.get(word) ?? 'none') : ''}
          onChange={(key) =>
            onChange({ ...value, statuses: new Map(statuses).set(word, key === 'none' ? null : (key as MemberStatus)) })
          }
        />
      ))}
      {words(tiers.keys(), roster.unknownTiers).map((word) => (
        <div key={`tier ${word}`} className="field">
          <TierPicker
            label={`The tier “${word}” means`}
            placeholder="Choose…"
            value={tiers.get(word) ?? null}
            onChange={(tier) => setTier(word, tier ?? undefined)}
          />
          <Checkbox
            label={`No tier for “${word}”`}
            value={tiers.get(word) === null}
            onChange={(none) => setTier(word, none ? null : undefined)}
          />
        </div>
      ))}
    </Row>
  );
}

/** What was taken from the file, and the ways to read it otherwise. */
export function RosterChoiceFields(props: Props): JSX.Element {
  const { roster, value, onChange } = props;
  const taken = roster.columns.flatMap((column) =>
    column.takenAs ? `${FIELDS[column.takenAs][1].toLowerCase()} from ${titleOf(column)}` : [],
  );
  const bad = roster.rows.filter(({ outcome }) => outcome === 'INVALID').length;
  const words =
    roster.unknownStatuses.length + roster.unknownTiers.length + (value.statuses?.size ?? 0) + (value.tiers?.size ?? 0);
  return (
    <>
      {roster.sheets.length > 1 && <SheetChoice {...props} />}
      {roster.encoding && !roster.encoding.startsWith('utf-') && <EncodingChoice {...props} />}
      {roster.columns.length > 0 && (
        <>
          {!roster.question && <p>Reading the {listOf(taken)}.</p>}
          <details className="disclosure" open={roster.question !== null || value.columns !== undefined}>
            <summary>Choose the columns</summary>
            <ColumnChoices {...props} />
          </details>
        </>
      )}
      {words > 0 && <Meanings {...props} />}
      {bad > 0 && (
        <Checkbox
          label={`Skip ${count(bad, 'row')} that cannot be read, and invite the others`}
          value={value.skipBadRows ?? false}
          onChange={(skipBadRows) => onChange({ ...value, skipBadRows })}
        />
      )}
    </>
  );
}
