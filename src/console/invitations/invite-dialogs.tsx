import type { JSX } from 'react';
import { useOrganization } from '../api/organization.ts';
import { changeOf } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import { CreateInvitationLinkDocument, InviteByEmailDocument } from '../generated/operations.ts';
import { TierPicker } from '../pickers/people.tsx';
import { ShownOnceDialog } from '../ui/copying.tsx';
import { useDialogs } from '../ui/dialog.tsx';
import { Row, TextField, useForm } from '../ui/fields.tsx';
import type { Option } from '../ui/picker.tsx';
import { TimeField } from '../ui/time-field.tsx';
import { fromInput, moment } from '../words/times.ts';

function LinkDialog({ url, lead }: { url: string; lead: string }): JSX.Element {
  return <ShownOnceDialog title="Pass this link on" lead={lead} label="Invitation link" noun="link" value={url} />;
}

/** `on` is the organization or one of its events. */
export function InviteByEmail({ on }: { on: Option }): JSX.Element {
  const { open } = useDialogs();
  const form = useForm({ email: '', name: '' });
  const { email, name } = form.values;
  return (
    <ChangeDialog
      title={`Invite to ${on.name}`}
      change={
        email.trim() ? changeOf(InviteByEmailDocument, { on: on.id, email: email.trim(), name: name || null }) : null
      }
      saveLabel="Send invitation"
      done={({ inviteByEmail: sent }) =>
        sent?.waitsUntil
          ? `Today’s mail is used up. This one goes out after ${moment(sent.waitsUntil)}.`
          : `${email} is invited.`
      }
      onSaved={({ inviteByEmail: sent }) =>
        sent?.url &&
        open(<LinkDialog url={sent.url} lead={`This site sends no mail. The link works for ${email} alone.`} />)
      }
    >
      <TextField label="E-mail address" inputMode="email" autoCapitalize="off" {...form.bind('email')} />
      <TextField label="Name" hint="Optional." {...form.bind('name')} />
    </ChangeDialog>
  );
}

export function NewInvitationLink({ on }: { on: Option }): JSX.Element {
  const { open } = useDialogs();
  const organization = useOrganization();
  const form = useForm({ maxUses: '', expiresAt: '', tier: null as Option | null });
  const { maxUses, expiresAt, tier } = form.values;
  const input = {
    maxUses: maxUses ? Number(maxUses) : undefined,
    expiresAt: fromInput(expiresAt) ?? undefined,
    tier: tier?.id,
  };
  return (
    <ChangeDialog
      title="New invitation link"
      lead={`Whoever has the link can accept an invitation to ${on.name}.`}
      change={changeOf(CreateInvitationLinkDocument, { on: on.id, input })}
      saveLabel="Create link"
      done="The link is ready."
      onSaved={({ createInvitationLink: made }) =>
        made && open(<LinkDialog url={made.url} lead="Put it in a chat or on a poster." />)
      }
    >
      <Row>
        <TextField
          label="Most uses"
          type="number"
          min={1}
          hint="Leave empty for any number."
          {...form.bind('maxUses')}
        />
        <TimeField label="Expires" hint="Leave empty for 14 days." {...form.bind('expiresAt')} />
      </Row>
      {on.id === organization.id && organization.holds('member:manage') && (
        <TierPicker label="Tier" placeholder="No tier" {...form.bind('tier')} />
      )}
    </ChangeDialog>
  );
}
