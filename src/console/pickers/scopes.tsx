import { type JSX, useState } from 'react';
import type { Permission } from '../../sdk/index.ts';
import { type Organization, useOrganization } from '../api/organization.ts';
import { nodeOf, request, typeOfId } from '../api/request.ts';
import { momentAt } from '../events/event-times.ts';
import {
  type EventLineFragment,
  FindEventsDocument,
  FindGangsDocument,
  FindRoomsDocument,
  FindSectionsDocument,
  FindSeriesDocument,
  FindWorldsDocument,
} from '../generated/operations.ts';
import { type Bound, Select, SelectField } from '../ui/fields.tsx';
import { type Found, foundIn, type Option, Picker, type Source } from '../ui/picker.tsx';
import { dotted, titleOf } from '../words/text.ts';
import { midnight } from '../words/times.ts';

interface Search {
  readonly organization: string;
  readonly name: string | undefined;
  readonly holding: Permission | undefined;
  readonly after: string | null;
}

const AMONG_ALL = 'all ';

export function eventOption(event: EventLineFragment): Option {
  const { id, name, startsAt, place, status } = event;
  return {
    id,
    name,
    detail: dotted(startsAt ? momentAt(event, startsAt) : 'No date', place, status !== 'OPEN' && titleOf(status)),
  };
}

/** Coming events first, the next one on top. After them come all, the latest first; the picker drops the repeats. */
async function findEvents({ after, ...filter }: Search): Promise<Found> {
  const coming = after?.startsWith(AMONG_ALL)
    ? { options: [], next: null }
    : foundIn(
        (
          await request(FindEventsDocument, {
            filter: { ...filter, startsFrom: midnight() },
            order: 'STARTS_AT_ASC',
            after,
          })
        ).found,
        eventOption,
      );
  if (coming.next !== null) return coming;
  const from = after?.startsWith(AMONG_ALL) ? after.slice(AMONG_ALL.length) : null;
  const { found } = await request(FindEventsDocument, { filter, order: 'STARTS_AT_DESC', after: from });
  const { options, next } = foundIn(found, eventOption);
  return { options: [...coming.options, ...options], next: next && AMONG_ALL + next };
}

const FINDERS: Readonly<Record<string, (search: Search) => Promise<Found>>> = {
  Gang: async (search) =>
    foundIn((await request(FindGangsDocument, search)).found, (gang) => ({ ...gang, detail: gang.abbreviation })),
  Section: async (search) =>
    foundIn((await request(FindSectionsDocument, search)).found, (one) => ({ ...one, detail: one.gang?.name })),
  Event: findEvents,
  Series: async (search) =>
    foundIn(nodeOf(await request(FindSeriesDocument, search), 'Organization')?.series, (series) => series),
  World: async (search) =>
    foundIn((await request(FindWorldsDocument, search)).found, (world) => ({ ...world, detail: world.description })),
  Room: async (search) =>
    foundIn((await request(FindRoomsDocument, search)).found, (room) => ({ ...room, detail: room.world?.name })),
};

/** An organization's rows of a built-in type. With `holding`, only gangs, sections and events with that permission. */
export function rowsOf(type: string, organization: string, holding?: Permission): Source | undefined {
  const finder = FINDERS[type];
  return (
    finder && {
      key: [type, organization, holding],
      find: (name, after) => finder({ organization, name, holding, after }),
    }
  );
}

export const SCOPE_LABELS: Readonly<Record<string, string>> = {
  Organization: 'The whole organization',
  Gang: 'A gang',
  Section: 'A section',
  Event: 'An event',
  World: 'A world',
  Room: 'A room',
};

export function scopeTypesOf({ features, worlds }: Organization): string[] {
  return [
    ...['Organization', 'Gang', 'Section'],
    ...(features.includes('EVENTS') ? ['Event'] : []),
    ...(features.includes('WORLDS') && worlds.totalCount > 0 ? ['World', 'Room'] : []),
  ];
}

interface Props extends Bound<Option | null> {
  readonly label: string;
  readonly types: readonly string[];
  readonly holding?: Permission;
  readonly compact?: boolean;
}

/** First the kind of scope, and then which one. */
export function ScopePicker({ label, types, holding, compact, value, onChange }: Props): JSX.Element {
  const organization = useOrganization();
  const [kind, setKind] = useState<{ type: string; instead: string | undefined }>();
  const undecided = kind !== undefined && (value === null || kind.instead === value.id);
  const type = undecided ? kind.type : value ? typeOfId(value.id) : (types[0] ?? 'Organization');
  const choices = Object.fromEntries([...types, type].map((one) => [one, SCOPE_LABELS[one] ?? titleOf(one)]));
  const source = rowsOf(type, organization.id, holding);
  const chosen = value && typeOfId(value.id) === type ? value : null;

  function pick(option: Option | null): void {
    setKind(option ? undefined : { type, instead: value?.id });
    onChange(option);
  }
  function choose(next: string): void {
    setKind({ type: next, instead: value?.id });
    if (next === 'Organization') pick({ id: organization.id, name: organization.name });
    else onChange(null);
  }
  return (
    <>
      {compact ? (
        <Select aria-label={label} value={type} choices={choices} onChange={choose} />
      ) : (
        <SelectField label={label} value={type} choices={choices} onChange={choose} />
      )}
      {source && <Picker key={type} label={type} compact={compact} source={source} value={chosen} onChange={pick} />}
    </>
  );
}
