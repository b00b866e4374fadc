import type { JSX, ReactNode } from 'react';
import { useOrganization } from '../api/organization.ts';
import { useQuery } from '../api/use-query.ts';
import { usePlace } from '../place.ts';
import { Filter } from '../ui/filters.tsx';
import { Named } from '../ui/named.tsx';
import { Loaded } from '../ui/states.tsx';
import { Table } from '../ui/table.tsx';
import { number } from '../words/text.ts';
import { type Listed, listVariables, overList, selecting } from './documents.ts';
import { FilterBar } from './filter-bar.tsx';
import { choicesOf, isScalar, type RecordField, type RecordType, type Row, type Values } from './model.ts';
import { narrowingOf } from './narrowing.ts';
import { Reference, textOf } from './value.tsx';

interface Totals {
  readonly count: number;
  readonly sum?: Values;
  readonly avg?: Values;
  readonly filled?: Values;
}

interface Summed {
  readonly totals: Totals;
  readonly groups?: readonly { readonly key: Values; readonly totals: Totals }[];
}

function isGroupable(field: RecordField): boolean {
  if (field.valueList || field.name.startsWith('_') || field.type === 'Organization') return false;
  return field.kind === 'REFERENCE' || choicesOf(field) !== undefined || isScalar(field, 'String', 'Int', 'Date');
}

function totalsDocument(type: RecordType, numbers: readonly RecordField[], by: RecordField | undefined): string {
  const names = numbers.map(({ name }) => name).join(' ');
  const totals = `totals { count ${names && `sum { ${names} } avg { ${names} } filled { ${names} }`} }`;
  const key = by?.name.replace(/[A-Z]/g, '_$&').toUpperCase();
  return overList(
    type,
    '',
    '',
    `${totals} ${by ? `groups(by: [${key}]) { key { ${selecting([by])} } ${totals} }` : ''}`,
  );
}

/** A decimal is formatted from its text, and so keeps all of its digits. */
function amount(value: unknown, places: number): string {
  return new Intl.NumberFormat('en', { maximumFractionDigits: places }).format(value as number);
}

function Sum({ totals: { count, sum, avg, filled }, field }: { totals: Totals; field: RecordField }): JSX.Element {
  const values = filled?.[field.name] as number;
  if (values === 0) return <span className="muted">—</span>;
  const partly = values < count ? `, from ${number(values)} of ${number(count)}` : '';
  return (
    <Named
      name={amount(sum?.[field.name], field.type === 'Float' ? 6 : 20)}
      detail={`Average ${amount(avg?.[field.name], 2)}${partly}`}
    />
  );
}

function groupName(by: RecordField, value: unknown): ReactNode {
  const mayBeHidden = by.readRequires !== null || (by.kind === 'REFERENCE' && by.type !== 'Profile');
  if (value === null || value === '') return mayBeHidden ? 'None, or hidden from you' : 'None';
  return by.kind === 'REFERENCE' ? <Reference field={by} row={value as Row} /> : textOf(by, value);
}

/** The count and sums of all rows that the filters leave, and those of each group. */
export function TotalsView({ type }: { type: RecordType }): JSX.Element {
  const place = usePlace();
  const numbers = type.fields.filter((field) => isScalar(field, 'Int', 'Float', 'Decimal') && !field.valueList);
  const groupable = type.fields.filter(isGroupable);
  const by = groupable.find(({ name }) => name === place.group);
  const variables = listVariables(type, useOrganization().id, narrowingOf(type, place));
  const query = useQuery<Listed<Summed>, Values>(totalsDocument(type, numbers, by), variables, { live: true });
  const choices = Object.fromEntries(groupable.map(({ name, title }) => [name, `Grouped by ${title.toLowerCase()}`]));
  const linesOf = ({ totals, groups = [] }: Summed): { id: string; name: ReactNode; totals: Totals }[] => [
    ...groups.map((group, at) => ({
      id: `${at}`,
      name: by && groupName(by, group.key[by.name]),
      totals: group.totals,
    })),
    { id: 'all', name: <strong>Total</strong>, totals },
  ];
  return (
    <>
      <FilterBar type={type}>
        {groupable.length > 0 && <Filter name="group" label="Group by" all="Not grouped" choices={choices} />}
      </FilterBar>
      <Loaded query={query}>
        {({ rows }) => (
          <div className="card scrolls">
            <Table
              label="Totals"
              rows={rows ? linesOf(rows) : []}
              columns={[
                { title: by?.title ?? type.title, cell: ({ name }) => name },
                { title: 'How many', cell: ({ totals }) => number(totals.count) },
                ...numbers.map((field) => ({
                  title: `Sum of ${field.title.toLowerCase()}`,
                  cell: ({ totals }: { totals: Totals }) => <Sum totals={totals} field={field} />,
                })),
              ]}
            />
          </div>
        )}
      </Loaded>
      <p className="hint">Records and values that are hidden from you are not counted.</p>
    </>
  );
}
