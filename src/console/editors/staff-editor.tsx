import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Checkbox, SelectField } from '../components/fields.tsx';
import { type Person, PersonPicker } from '../components/pickers.tsx';
import { PreviewSetStaffDocument, SetStaffDocument, type StaffQuery } from '../generated/operations.ts';
import { nameOf, type View } from '../organization.ts';
import { ChangeDialog, changeOf } from './change-dialog.tsx';

export type Flags = Readonly<Record<string, boolean>>;
export type StaffFlag = StaffQuery['staffFlags'][number];

export interface StaffMap {
  readonly default: Flags;
  readonly event_overrides: Readonly<Record<string, Flags>>;
}

export interface StaffDraft {
  readonly person?: Person;
  readonly map?: StaffMap;
}

function eventIdOf(name: string): string {
  return name.startsWith('Event:') ? name : `Event:${name}`;
}

/** An empty override is ignored, so it is as good as none. */
export function overridesOf(map: StaffMap): [eventId: string, flags: Flags][] {
  return Object.entries(map.event_overrides)
    .filter(([, flags]) => Object.keys(flags).length > 0)
    .map(([name, flags]) => [eventIdOf(name), flags]);
}

/** An override reaches only an event and what belongs to it. */
function appliesToEvents({ gives }: StaffFlag): boolean {
  return gives.some((permission) => /^(event|ticket|potluck):(?!create)/.test(permission));
}

export function StaffEditor({
  view,
  flags,
  draft,
  onClose,
}: {
  view: View;
  flags: readonly StaffFlag[];
  draft: StaffDraft;
  onClose: () => void;
}): JSX.Element {
  const [person, setPerson] = useState(draft.person ?? null);
  const [defaults, setDefaults] = useState(draft.map?.default ?? {});
  const [overrides, setOverrides] = useState(new Map(draft.map ? overridesOf(draft.map) : []));

  const eventFlags = flags.filter(appliesToEvents);
  const isDefault = (flag: StaffFlag): boolean => defaults[flag.name] ?? flag.stock;
  const setOverride = (eventId: string, values: Flags): void => setOverrides(new Map(overrides).set(eventId, values));
  const addOverride = (eventId: string): void =>
    setOverride(eventId, Object.fromEntries(eventFlags.map((flag) => [flag.name, isDefault(flag)])));
  const events = view.scopes.filter(({ type, id }) => type === 'Event' && !overrides.has(id));

  const permissions: StaffMap = { default: defaults, event_overrides: Object.fromEntries(overrides) };
  const change =
    person &&
    changeOf(PreviewSetStaffDocument, SetStaffDocument, {
      organization: view.organization.id,
      user: person.id,
      permissions,
    });

  return (
    <ChangeDialog
      title={draft.person ? `Staff map of ${draft.person.name}` : 'Add staff'}
      change={change}
      onClose={onClose}
    >
      {!draft.person && (
        <div class="fields">
          <PersonPicker view={view} label="Person" value={person} onChange={setPerson} />
        </div>
      )}
      <fieldset>
        <legend>Default</legend>
        <div class="checks">
          {flags.map((flag) => (
            <Checkbox
              key={flag.name}
              label={flag.name}
              checked={isDefault(flag)}
              onChange={(on) => setDefaults({ ...defaults, [flag.name]: on })}
            />
          ))}
        </div>
      </fieldset>
      {[...overrides].map(([eventId, values]) => (
        <fieldset key={eventId}>
          <legend>At {nameOf(view, eventId)}, instead of the default</legend>
          <div class="checks">
            {eventFlags.map(({ name }) => (
              <Checkbox
                key={name}
                label={name}
                checked={values[name] ?? false}
                onChange={(on) => setOverride(eventId, { ...values, [name]: on })}
              />
            ))}
          </div>
          <button
            type="button"
            class="quiet"
            onClick={() => setOverrides(new Map([...overrides].filter(([other]) => other !== eventId)))}
          >
            Remove this override
          </button>
        </fieldset>
      ))}
      {events.length > 0 && (
        <div class="fields">
          <SelectField
            label="Add an override for"
            value=""
            onChange={addOverride}
            choices={[['', '—'], ...events.map(({ id, name }) => [id, name] as const)]}
          />
        </div>
      )}
    </ChangeDialog>
  );
}
