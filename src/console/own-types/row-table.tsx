import type { JSX, ReactNode } from 'react';
import type { Page } from '../api/use-page.ts';
import { Named } from '../ui/named.tsx';
import { type Column, PagedTable } from '../ui/table.tsx';
import { titleOf } from '../words/text.ts';
import { RowMenu } from './command-buttons.tsx';
import { labelOf, type RecordType, type Row } from './model.ts';
import { linkToRow, Value } from './value.tsx';

interface Props {
  readonly label: string;
  /** Left out for people, and for built-in rows that have no record pages. */
  readonly type: RecordType | undefined;
  readonly page: Page<unknown, Row>;
  readonly empty: string;
  /** Given where the person can choose the order. */
  readonly order?: string;
  /** A field that is the same in all rows. */
  readonly without?: string | null;
  readonly action?: ((row: Row) => ReactNode) | undefined;
}

export function RowTable({ type, without, action, ...table }: Props): JSX.Element {
  const [first, second] = type?.namedBy ?? [];
  const orderBy = (order: string | null | undefined): string | undefined =>
    table.order === undefined ? undefined : (order ?? undefined);
  const columns = (type?.columns ?? [])
    .filter(({ name }) => name !== without)
    .map(
      (field, index): Column<Row> => ({
        title: field.title,
        order: orderBy(field.order),
        ...(index > 0 && { kind: 'wide' }),
        cell: (row) => type && <Value type={type} row={row} field={field} brief />,
      }),
    );
  const linkTo = (row: Row): string | undefined => {
    if (!type?.inline) return type?.linkTo(row.id) ?? linkToRow(type, row.id);
    const named = first?.kind === 'REFERENCE' && (row[first.name] as Row | null);
    return named ? linkToRow(first.to, named.id) : undefined;
  };
  const actions = action ?? (type?.inline && ((row: Row) => <RowMenu type={type} row={row} />));
  return (
    <PagedTable
      {...table}
      columns={[
        {
          title: type && (second || first?.type === 'DateTime') ? titleOf(type.singular) : (first?.title ?? 'Name'),
          order: orderBy(first?.order),
          cell: (row) => <Named name={labelOf(type, row)} href={linkTo(row)} />,
        },
        ...columns,
        !!actions && { title: 'Actions', kind: 'actions', cell: actions },
      ]}
    />
  );
}
