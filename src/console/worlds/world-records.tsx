import type { JSX } from 'react';
import { type Counted, pageOf, useTrails } from '../api/use-page.ts';
import { useQuery } from '../api/use-query.ts';
import { CreateButtons, useActions } from '../own-types/command-buttons.tsx';
import { cursorName, rowDocument } from '../own-types/documents.ts';
import type { RecordField, RecordType, Row } from '../own-types/model.ts';
import { RelatedList } from '../own-types/related-list.tsx';
import { linkToTab } from '../place.ts';
import { useBuiltInModel } from '../records/built-in-model.ts';
import { Menu } from '../ui/menu.tsx';
import { Loaded } from '../ui/states.tsx';

// The parts of the worlds' pages that the record pages supply.

export function NewWorld(): JSX.Element | undefined {
  const type = useBuiltInModel().data?.get('World');
  return type && <CreateButtons type={type} />;
}

function Actions({ type, world }: { type: RecordType; world: Row }): JSX.Element {
  const { main, deleting } = useActions(type, world, linkToTab('worlds'));
  return <Menu label="More actions" items={[...main, ...deleting]} />;
}

export function WorldMenu({ world }: { world: Row }): JSX.Element | undefined {
  const type = useBuiltInModel().data?.get('World');
  return type && <Actions type={type} world={world} />;
}

function RoomsOf({ type, id }: { type: RecordType; id: string }): JSX.Element {
  const field = type.fields.find(({ name }) => name === 'rooms') as RecordField;
  const trail = useTrails()(`${id} rooms`);
  const query = useQuery(
    rowDocument(type),
    { id, [cursorName(field)]: trail.after },
    { keepEarlier: true, live: true },
  );
  return (
    <Loaded query={query}>
      {({ row }) =>
        row && (
          <RelatedList type={type} row={row} field={field} page={pageOf(query, row.rooms as Counted<Row>, trail)} />
        )
      }
    </Loaded>
  );
}

export function RoomList({ world }: { world: string }): JSX.Element {
  return (
    <Loaded query={useBuiltInModel()}>
      {(model) => <RoomsOf type={model.get('World') as RecordType} id={world} />}
    </Loaded>
  );
}
