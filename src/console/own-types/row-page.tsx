import type { JSX, ReactNode } from 'react';
import { useOrganization } from '../api/organization.ts';
import { typeOfId } from '../api/request.ts';
import { type Counted, pageOf, useTrails } from '../api/use-page.ts';
import { useQuery } from '../api/use-query.ts';
import { useVocabulary } from '../api/vocabulary.ts';
import { linkToTab, usePlace } from '../place.ts';
import { Button } from '../ui/button.tsx';
import { Menu } from '../ui/menu.tsx';
import { type Destination, Facts, NotFound, Page } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { capitalized } from '../words/text.ts';
import { useActions } from './command-buttons.tsx';
import { cursorName, rowDocument } from './documents.ts';
import { isScalar, isSingle, labelOf, type RecordField, type RecordType, type Row } from './model.ts';
import { useOwnType } from './own-model.ts';
import { RelatedList } from './related-list.tsx';
import { Value } from './value.tsx';

/** A longer text does not fit among the other values. */
const LONGEST_FACT = 60;

/** The type's list, or the parent's page where it has none. */
function backFrom(type: RecordType, row: Row): Destination {
  const [above, parent] = [type.parent?.to, type.parent && (row[type.parent.name] as Row | null)];
  return !type.own && above && parent
    ? { label: labelOf(above, parent), href: above.linkTo(parent.id) }
    : { label: type.list ? type.title : 'Back to the list', href: type.linkToList() };
}

interface ViewProps {
  readonly type: RecordType;
  readonly row: Row;
  readonly children: ReactNode;
}

function RowView({ type, row, children }: ViewProps): JSX.Element {
  const { holds } = useOrganization();
  const { permissionInfo } = useVocabulary();
  const back = backFrom(type, row);
  const { main, deleting } = useActions(type, row, back.href);
  const [first] = type.namedBy;
  const shown = type.fields.filter(
    (field) =>
      isSingle(field) &&
      field.type !== 'Organization' &&
      !(field === first && isScalar(field, 'String')) &&
      // Of several parents, a row has one.
      !(field.role === 'PARENT' && !field.required && row[field.name] === null) &&
      (type.update?.offers?.(row, field.name) ?? true),
  );
  const isLong = (field: RecordField): boolean =>
    isScalar(field, 'String', 'JSON') && (JSON.stringify(row[field.name]) ?? '').length > LONGEST_FACT;
  const factsOf = (fields: readonly RecordField[]): [string, ReactNode][] =>
    fields.map((field) => [field.title, <Value key={field.name} type={type} row={row} field={field} />]);
  const [short, long] = [shown.filter((field) => !isLong(field)), shown.filter(isLong)];
  return (
    <Page
      title={labelOf(type, row)}
      lead={!type.own && capitalized(type.singular)}
      back={back}
      actions={
        <>
          {main.map(({ label, run }) => (
            <Button key={label} onPress={run}>
              {label}
            </Button>
          ))}
          <Menu
            label="More actions"
            items={[
              holds('access:inspect') &&
                permissionInfo.some(({ targets }) => targets.includes(type.name)) && {
                  label: 'Check who may do what',
                  run: () => location.assign(linkToTab('matrix', { on: row.id })),
                },
              ...deleting,
            ]}
          />
        </>
      }
    >
      <div className="record">
        {short.length > 0 && <Facts facts={factsOf(short)} />}
        {long.length > 0 && (
          <div className="long">
            <Facts facts={factsOf(long)} />
          </div>
        )}
      </div>
      {children}
    </Page>
  );
}

interface Props {
  readonly type: RecordType;
  readonly id: string;
  /** The part of the page that is written by hand. */
  readonly more?: ((row: Row) => ReactNode) | undefined;
}

export function RecordPage({ type, id, more }: Props): JSX.Element {
  const trailOf = useTrails();
  const lists = type.fields
    .filter((field) => !isSingle(field))
    .map((field) => ({ field, trail: trailOf(`${id} ${field.name}`) }));
  const cursors = Object.fromEntries(lists.map(({ field, trail }) => [cursorName(field), trail.after]));
  const query = useQuery(rowDocument(type), { id, ...cursors }, { keepEarlier: true, live: true });
  const row = query.data?.row;
  if (!row) return <Loaded query={query}>{() => <NotFound what={type.singular} />}</Loaded>;
  return (
    <Loaded query={query}>
      {() => (
        <RowView type={type} row={row}>
          {more?.(row)}
          {lists.map(({ field, trail }) => (
            <RelatedList
              key={field.name}
              type={type}
              row={row}
              field={field}
              page={pageOf(query, row[field.name] as Counted<Row> | null, trail)}
            />
          ))}
        </RowView>
      )}
    </Loaded>
  );
}

export function RowPage(): JSX.Element {
  const { id = '' } = usePlace();
  const type = useOwnType(typeOfId(id));
  return type ? <RecordPage type={type} id={id} /> : <NotFound what="record" />;
}
