import { ArrowDown, ArrowUp, Check, ChevronLeft, ChevronRight, Minus } from 'lucide-react';
import type { JSX, ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import type { Page } from '../api/use-page.ts';
import { amendPlace } from '../place.ts';
import { number } from '../words/text.ts';
import { Button } from './button.tsx';
import type { Bound } from './fields.tsx';
import { ListedPeople, peopleIn } from './namesakes.ts';
import { Empty, Loaded } from './states.tsx';

export interface Column<Row> {
  readonly title: string;
  readonly cell: (row: Row) => ReactNode;
  /** The server's order without its direction: `NAME` for `NAME_ASC` and `NAME_DESC`. */
  readonly order?: string | undefined;
  /** A `wide` column is left out on a phone. One of `actions` shows no title. */
  readonly kind?: 'wide' | 'actions';
}

interface Props<Row> {
  readonly label: string;
  /** The first one names the row. */
  readonly columns: readonly (Column<Row> | false)[];
  /** The order in force. Choosing another one puts it in the place, as `order`. */
  readonly order?: string | undefined;
  /** It may hold rows of other pages. */
  readonly selection?: Bound<readonly Row[]> | undefined;
}

function Tick(): JSX.Element {
  return (
    <Aria.Checkbox slot="selection" className="tick">
      {({ isIndeterminate }) => <span>{isIndeterminate ? <Minus aria-hidden /> : <Check aria-hidden />}</span>}
    </Aria.Checkbox>
  );
}

function selectionProps<Row extends { id: string }>(
  rows: readonly Row[],
  { value, onChange }: Bound<readonly Row[]>,
): Aria.TableProps {
  const here = new Set(rows.map(({ id }) => id));
  return {
    selectionMode: 'multiple',
    selectedKeys: value.map(({ id }) => id).filter((id) => here.has(id)),
    onSelectionChange: (keys) =>
      onChange([
        ...value.filter(({ id }) => !here.has(id)),
        ...rows.filter(({ id }) => keys === 'all' || keys.has(id)),
      ]),
  };
}

export function Table<Row extends { id: string }>(props: Props<Row> & { rows: readonly Row[] }): JSX.Element {
  const { label, rows, order, selection } = props;
  const columns = props.columns.filter((column) => column !== false);
  const [, sorted, direction] = /^(.*)_(ASC|DESC)$/.exec(order ?? '') ?? [];
  return (
    <Aria.Table
      className="table"
      aria-label={label}
      sortDescriptor={
        sorted ? { column: sorted, direction: direction === 'ASC' ? 'ascending' : 'descending' } : undefined
      }
      onSortChange={(sort) =>
        amendPlace({ order: `${sort.column}_${sort.direction === 'ascending' ? 'ASC' : 'DESC'}` })
      }
      {...(selection && selectionProps(rows, selection))}
    >
      <Aria.TableHeader>
        {selection && (
          <Aria.Column className="ticks">
            <Tick />
          </Aria.Column>
        )}
        {columns.map(({ title, order: id, kind = '' }, index) => (
          <Aria.Column key={title} id={id ?? title} className={kind} isRowHeader={index === 0} allowsSorting={!!id}>
            <span className={kind === 'actions' ? 'unseen' : ''}>{title}</span>
            {id && id === sorted && (direction === 'ASC' ? <ArrowUp aria-hidden /> : <ArrowDown aria-hidden />)}
          </Aria.Column>
        ))}
      </Aria.TableHeader>
      <Aria.TableBody>
        {rows.map((row) => (
          <Aria.Row key={row.id} id={row.id}>
            {selection && (
              <Aria.Cell className="ticks">
                <Tick />
              </Aria.Cell>
            )}
            {columns.map(({ title, cell, kind = '' }) => (
              <Aria.Cell key={title} className={kind}>
                {kind === 'actions' ? <div>{cell(row)}</div> : cell(row)}
              </Aria.Cell>
            ))}
          </Aria.Row>
        ))}
      </Aria.TableBody>
    </Aria.Table>
  );
}

function Pager({ page }: { page: Page<unknown, unknown> }): JSX.Element | null {
  const { nodes, skipped, total, previous, next, busy } = page;
  if (!previous && !next) return null;
  return (
    <div className="pager">
      <span>{nodes.length > 0 && `${number(skipped + 1)}–${number(skipped + nodes.length)} of ${number(total)}`}</span>
      <Button
        icon={ChevronLeft}
        aria-label="Previous page"
        isDisabled={!previous}
        isPending={busy}
        onPress={previous}
      />
      <Button icon={ChevronRight} aria-label="Next page" isDisabled={!next} isPending={busy} onPress={next} />
    </div>
  );
}

/** A page of rows in all of its states: failed, loading, empty, and with more to come. */
export function Paged(props: { page: Page<unknown, unknown>; empty: string; children: ReactNode }): JSX.Element {
  const { page, empty, children } = props;
  return (
    <Loaded query={page}>
      {() => (
        <div className="card" aria-busy={page.busy}>
          <ListedPeople value={peopleIn(page.nodes)}>
            {page.nodes.length === 0 ? <Empty>{empty}</Empty> : <div className="scrolls">{children}</div>}
          </ListedPeople>
          <Pager page={page} />
        </div>
      )}
    </Loaded>
  );
}

export function PagedTable<Row extends { id: string }>(
  props: Props<NoInfer<Row>> & { page: Page<unknown, Row>; empty: string },
): JSX.Element {
  const { page, empty, ...table } = props;
  return (
    <Paged page={page} empty={empty}>
      <Table {...table} rows={page.nodes} />
    </Paged>
  );
}
