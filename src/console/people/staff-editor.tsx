import { type JSX, useState } from 'react';
import { isOver, TermFields, termArguments, typedTerm } from '../access/term-fields.tsx';
import { useNames } from '../api/names.ts';
import { useOrganization } from '../api/organization.ts';
import { nodeOf } from '../api/request.ts';
import { useQuery } from '../api/use-query.ts';
import { type StaffFlag, useVocabulary } from '../api/vocabulary.ts';
import { changeOf } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import {
  PreviewSetStaffDocument,
  SetStaffDocument,
  type StaffLineFragment,
  StaffRecordOfDocument,
} from '../generated/operations.ts';
import { PersonPicker } from '../pickers/people.tsx';
import { rowsOf } from '../pickers/scopes.tsx';
import { Button } from '../ui/button.tsx';
import { Checkbox, useForm } from '../ui/fields.tsx';
import { type Option, Picker, type Source } from '../ui/picker.tsx';
import { Notice, Problem } from '../ui/states.tsx';

import { appliesToEvents, type Flags, isOn, overridesOf, type StaffMap } from './staff-map.ts';

interface FlagsProps {
  readonly flags: readonly StaffFlag[];
  readonly on: (flag: StaffFlag) => boolean;
  readonly onChange: (changed: Flags) => void;
}

function FlagChecks({ flags, on, onChange }: FlagsProps): JSX.Element {
  const { inSight } = useVocabulary();
  return (
    <div className="checks">
      {flags
        .filter(({ gives }) => gives.some(inSight))
        .map((flag) => (
          <Checkbox
            key={flag.name}
            label={flag.description}
            value={on(flag)}
            onChange={(value) => onChange({ [flag.name]: value })}
          />
        ))}
    </div>
  );
}

export function StaffEditor(props: { staff?: StaffLineFragment; person?: Option }): JSX.Element {
  const organization = useOrganization();
  const { staffFlags } = useVocabulary();
  const [person, setPerson] = useState<Option | null>(props.staff?.user ?? props.person ?? null);
  const held = useQuery(
    StaffRecordOfDocument,
    person && !props.staff ? { organization: organization.id, user: person.id } : null,
  );
  const staff = props.staff ?? nodeOf(held.data, 'Organization')?.staff?.nodes[0];
  const stored = staff?.permissions as StaffMap | undefined;
  const form = useForm({
    defaults: stored?.default ?? {},
    overrides: overridesOf(stored),
    ...typedTerm(staff),
  });
  const { defaults, overrides } = form.values;
  const named = useNames(Object.keys(overrides));
  const eventFlags = staffFlags.filter(appliesToEvents);
  const setOverride = (event: string, flags: Flags): void => form.set({ overrides: { ...overrides, [event]: flags } });
  const dropOverride = (event: string): void =>
    form.set({ overrides: Object.fromEntries(Object.entries(overrides).filter(([other]) => other !== event)) });
  const asDefault = Object.fromEntries(eventFlags.map((flag) => [flag.name, isOn(defaults, flag)]));

  const permissions: StaffMap = { default: defaults, event_overrides: overrides };
  const term = termArguments(form.values, staff);
  const isEdited = Object.keys(form.changes((typed) => ({ map: [typed.defaults, typed.overrides] }))).length > 0;
  const variables = { organization: organization.id, ...((isEdited || !staff) && { permissions }), ...term };
  // With neither a map nor a term, the server would give the stock rights.
  const changes = !staff || isEdited || Object.values(term).some((time) => time !== undefined);
  const ready = person && changes && (props.staff || held.data) && !isOver(form.values);
  return (
    <ChangeDialog
      title={props.staff ? `Staff rights of ${person?.name}` : 'Add staff'}
      shape="wide"
      previewed
      change={ready ? changeOf(SetStaffDocument, { ...variables, user: person.id }, PreviewSetStaffDocument) : null}
      done={`The staff rights of ${person?.name} are saved.`}
    >
      {!props.staff && <PersonPicker label="Who" value={person} onChange={setPerson} />}
      {held.error && <Problem message={held.error} retry={held.retry} />}
      {staff && !props.staff && (
        <Notice>{person?.name} is staff already. Below are the present term and rights.</Notice>
      )}
      <TermFields form={form} />
      <fieldset>
        <legend>Everywhere</legend>
        <FlagChecks
          flags={staffFlags}
          on={(flag) => isOn(defaults, flag)}
          onChange={(changed) => form.set({ defaults: { ...defaults, ...changed } })}
        />
      </fieldset>
      {Object.entries(overrides).map(([event, flags]) => (
        <fieldset key={event}>
          <legend>At {named(event).name}, only these</legend>
          <FlagChecks
            flags={eventFlags}
            on={({ name }) => flags[name] ?? false}
            onChange={(changed) => setOverride(event, { ...flags, ...changed })}
          />
          <Button onPress={() => dropOverride(event)}>Remove this exception</Button>
        </fieldset>
      ))}
      {organization.features.includes('EVENTS') && (
        <Picker
          label="Make an exception for an event"
          source={rowsOf('Event', organization.id) as Source}
          value={null}
          onChange={(event) => event && setOverride(event.id, overrides[event.id] ?? asDefault)}
        />
      )}
    </ChangeDialog>
  );
}
