import type { JSX } from 'react';
import type { Organization } from '../api/organization.ts';
import { useViewer } from '../api/viewer.ts';
import { changeOf } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import { OWN_ZONE, zoneChoices } from '../events/event-times.ts';
import {
  CreateOrganizationDocument,
  RequestOrganizationDocument,
  UpdateOrganizationDocument,
  type Visibility,
} from '../generated/operations.ts';
import { UserPicker } from '../pickers/people.tsx';
import { linkTo } from '../place.ts';
import { type Bound, type Form, SelectField, TextArea, TextField, useForm } from '../ui/fields.tsx';
import type { Option } from '../ui/picker.tsx';
import { VISIBILITIES } from '../words/labels.ts';

interface Typed {
  readonly name: string;
  readonly description: string;
  readonly visibility: Visibility;
}

const BLANK: Typed = { name: '', description: '', visibility: 'MEMBERS_ONLY' };

function inputOf({
  name,
  description,
  visibility,
}: Typed): Omit<Typed, 'description'> & { description: string | null } {
  return { name, description: description || null, visibility };
}

function Fields({ form }: { form: Form<Typed> }): JSX.Element {
  return (
    <>
      <TextField label="Name" {...form.bind('name')} />
      <TextArea label="Description" {...form.bind('description')} />
      <SelectField label="Who sees it" choices={VISIBILITIES} {...form.bind('visibility')} />
    </>
  );
}

function ZoneField(bound: Bound<string>): JSX.Element {
  const choices = { ...(bound.value === '' && { '': 'Not chosen' }), ...zoneChoices(bound.value) };
  return (
    <SelectField label="Time zone" hint="For its events, its mail and explanations." choices={choices} {...bound} />
  );
}

export function FoundOrganization(): JSX.Element {
  const { id, name } = useViewer();
  const form = useForm(BLANK);
  const people = useForm({ owner: { id, name } as Option | null });
  const zone = useForm({ timeZone: OWN_ZONE });
  const { owner } = people.values;
  const input = inputOf(form.values);
  return (
    <ChangeDialog
      title="New organization"
      change={
        owner && input.name.trim()
          ? changeOf(CreateOrganizationDocument, { input: { ...input, ...zone.values, owner: owner.id } })
          : null
      }
      saveLabel="Create"
      done={`${input.name} is founded.`}
      onSaved={({ createOrganization: made }) => location.assign(linkTo({ organization: made?.id }))}
    >
      <Fields form={form} />
      <ZoneField {...zone.bind('timeZone')} />
      <UserPicker label="Owner" {...people.bind('owner')} />
    </ChangeDialog>
  );
}

export function RequestOrganization(): JSX.Element {
  const form = useForm(BLANK);
  const input = inputOf(form.values);
  return (
    <ChangeDialog
      title="Ask for an organization"
      lead="A superadmin of this site decides. If they agree, you become its owner."
      change={input.name.trim() ? changeOf(RequestOrganizationDocument, { input }) : null}
      saveLabel="Send request"
      done="Your request is sent."
    >
      <Fields form={form} />
    </ChangeDialog>
  );
}

export function EditOrganization({ organization }: { organization: Organization }): JSX.Element {
  const { id, name, description, visibility } = organization;
  const form = useForm<Typed>({ name, description: description ?? '', visibility });
  const zone = useForm({ timeZone: organization.timeZone ?? '' });
  const input = inputOf(form.values);
  return (
    <ChangeDialog
      title={`Edit ${name}`}
      change={
        input.name.trim()
          ? changeOf(UpdateOrganizationDocument, {
              id,
              input: { ...form.changes(inputOf), ...zone.changes((values) => values) },
            })
          : null
      }
      done={`${input.name} is saved.`}
    >
      <Fields form={form} />
      <ZoneField {...zone.bind('timeZone')} />
    </ChangeDialog>
  );
}
