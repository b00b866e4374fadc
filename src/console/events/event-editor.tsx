import type { JSX } from 'react';
import { useOrganization } from '../api/organization.ts';
import { changeOf } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import { CreateEventDocument, type EventDetailsFragment, UpdateEventDocument } from '../generated/operations.ts';
import { linkToTab } from '../place.ts';
import { Checkbox, Row, SelectField, TextArea, TextField, useForm } from '../ui/fields.tsx';
import { Notice } from '../ui/states.tsx';
import { VISIBILITIES } from '../words/labels.ts';
import { count } from '../words/text.ts';
import { fromWallTime, OWN_ZONE, toWallTime, zoneChoices, zoneName } from './event-times.ts';

export const TICKET_RULES = {
  tiers: 'If there are tickets, and none is free for anybody',
  always: 'Yes',
  never: 'No, answering yes is enough',
};

export function ticketRuleOf(requiresTicket: boolean | null | undefined): keyof typeof TICKET_RULES {
  if (requiresTicket == null) return 'tiers';
  return requiresTicket ? 'always' : 'never';
}

export function EventEditor({ event }: { event?: EventDetailsFragment }): JSX.Element {
  const { id: organization, timeZone: inherited } = useOrganization();
  const storedZone = event?.effectiveTimeZone ?? OWN_ZONE;
  const form = useForm({
    name: event?.name ?? '',
    startsAt: toWallTime(event?.startsAt, storedZone),
    endsAt: toWallTime(event?.endsAt, storedZone),
    deadline: toWallTime(event?.deadline, storedZone),
    timeZone: event ? (event.timeZone ?? '') : inherited ? '' : OWN_ZONE,
    place: event?.place ?? '',
    capacity: String(event?.capacity ?? ''),
    visibility: event?.visibility ?? 'MEMBERS_ONLY',
    ticketRule: ticketRuleOf(event?.requiresTicket),
    confirmByMail: event?.confirmByMail ?? true,
    potluckOpen: event?.potluckOpen ?? false,
    description: event?.description ?? '',
  });
  const inputOf = ({ ticketRule, ...values }: typeof form.values) => {
    const zone = values.timeZone || inherited || OWN_ZONE;
    return {
      ...values,
      startsAt: fromWallTime(values.startsAt, zone),
      endsAt: fromWallTime(values.endsAt, zone),
      deadline: fromWallTime(values.deadline, zone),
      timeZone: values.timeZone || null,
      place: values.place || null,
      capacity: values.capacity ? Number(values.capacity) : null,
      requiresTicket: ticketRule === 'tiers' ? null : ticketRule === 'always',
      description: values.description || null,
    };
  };
  const { name, capacity, timeZone } = form.values;
  const changes = form.changes(inputOf);
  const change = event
    ? changeOf(UpdateEventDocument, { id: event.id, input: changes })
    : changeOf(CreateEventDocument, { organization, input: inputOf(form.values) });
  const taken = event?.placesTaken ?? 0;
  const unset = inherited ? `The organization’s (${zoneName(inherited)})` : 'Not chosen';
  return (
    <ChangeDialog
      title={event ? `Edit ${event.name}` : 'New event'}
      lead={event ? undefined : 'It starts as a draft, which guests do not see until you publish it.'}
      change={name.trim() ? change : null}
      saveLabel={event ? 'Save' : 'Create draft'}
      done={`${name} is saved.`}
      onSaved={({ saved }) => saved && !event && location.assign(linkToTab('event', { id: saved.id }))}
    >
      <TextField label="Name" {...form.bind('name')} />
      <Row>
        <TextField label="Starts" type="datetime-local" {...form.bind('startsAt')} />
        <TextField label="Ends" type="datetime-local" {...form.bind('endsAt')} />
      </Row>
      <Row>
        <TextField label="Sign-up ends" type="datetime-local" {...form.bind('deadline')} />
        <SelectField label="Time zone" choices={{ '': unset, ...zoneChoices(timeZone) }} {...form.bind('timeZone')} />
      </Row>
      <TextField label="Place" {...form.bind('place')} />
      <Row>
        <SelectField
          label="Who sees it"
          hint="Invited guests always do."
          choices={VISIBILITIES}
          {...form.bind('visibility')}
        />
        <TextField label="Capacity" type="number" min={0} hint="Leave empty for no limit." {...form.bind('capacity')} />
      </Row>
      <SelectField label="Needs a ticket" choices={TICKET_RULES} {...form.bind('ticketRule')} />
      <TextArea label="Description" {...form.bind('description')} />
      <Checkbox
        label="Confirm each place by mail"
        hint="With a QR code and a calendar file."
        {...form.bind('confirmByMail')}
      />
      <Checkbox label="Guests say what they bring" {...form.bind('potluckOpen')} />
      {'capacity' in changes && capacity !== '' && Number(capacity) < taken && (
        <Notice warning>
          {count(taken, 'person holds', 'people hold')} a place. They keep it, and the event is full.
        </Notice>
      )}
      {taken > 0 && ['startsAt', 'endsAt', 'place'].some((field) => field in changes) && (
        <Notice>Saving tells nobody of the new time or place. Use “Mail the guests” for that.</Notice>
      )}
    </ChangeDialog>
  );
}
