import type { JSX } from 'react';
import { useOrganization } from '../api/organization.ts';
import { useQuery } from '../api/use-query.ts';
import { changeOf } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import {
  CreateWebhookDocument,
  RotateWebhookSecretDocument,
  UpdateWebhookDocument,
  type WebhookAction,
  type WebhookFragment,
  WebhookTypesDocument,
} from '../generated/operations.ts';
import { ShownOnceDialog } from '../ui/copying.tsx';
import { useDialogs } from '../ui/dialog.tsx';
import { Checkbox, type Form, Row, SelectField, TextArea, TextField, useForm } from '../ui/fields.tsx';
import { Problem } from '../ui/states.tsx';
import { titleOf } from '../words/text.ts';
import { ACTIONS } from './words.ts';

type Settings = Pick<WebhookFragment, 'url' | 'type' | 'on' | 'selection'>;

const ALL_ACTIONS = Object.keys(ACTIONS) as WebhookAction[];

function SecretDialog({ secret }: { secret: string }): JSX.Element {
  return (
    <ShownOnceDialog
      title="Give this secret to the receiver"
      lead="With it the receiver checks that a message comes from here."
      label="Secret"
      noun="secret"
      value={secret}
    />
  );
}

function SettingFields({ form }: { form: Form<Settings> }): JSX.Element {
  const { data, error, retry } = useQuery(WebhookTypesDocument, {});
  const { type, on } = form.values;
  const types = [...new Set([type, ...(data?.webhookTypes ?? [])])].sort();
  return (
    <>
      <TextField
        label="Address"
        inputMode="url"
        autoCapitalize="off"
        hint="The receiver’s public address, which starts with https://."
        {...form.bind('url')}
      />
      <SelectField<string>
        label="Kind of record"
        choices={Object.fromEntries(types.map((name) => [name, name ? titleOf(name) : 'Choose one']))}
        {...form.bind('type')}
      />
      {error && <Problem message={error} retry={retry} />}
      <Row>
        {ALL_ACTIONS.map((action) => (
          <Checkbox
            key={action}
            label={`When one is ${ACTIONS[action]}`}
            value={on.includes(action)}
            onChange={(ticked) =>
              form.set({ on: ALL_ACTIONS.filter((one) => (one === action ? ticked : on.includes(one))) })
            }
          />
        ))}
      </Row>
      <TextArea
        label="Fields to send"
        hint="In braces, as in a GraphQL query. Left empty, a message says only which record it is about."
        {...form.bind('selection')}
      />
    </>
  );
}

function inputOf({ url, type, on, selection }: Settings): Settings {
  return { url: url.trim(), type, on, selection: selection.trim() || '{ id }' };
}

function isComplete({ url, type, on }: Settings): boolean {
  return url.trim() !== '' && type !== '' && on.length > 0;
}

export function NewWebhook(): JSX.Element {
  const { open } = useDialogs();
  const { id: organization } = useOrganization();
  const form = useForm<Settings>({ url: '', type: '', on: ALL_ACTIONS, selection: '' });
  const input = inputOf(form.values);
  return (
    <ChangeDialog
      title="New webhook"
      lead="It sends what you may read, for as long as you may manage webhooks."
      change={isComplete(input) ? changeOf(CreateWebhookDocument, { organization, input }) : null}
      saveLabel="Create webhook"
      done="The webhook is running."
      onSaved={({ createWebhook: made }) => made && open(<SecretDialog secret={made.secret} />)}
    >
      <SettingFields form={form} />
    </ChangeDialog>
  );
}

export function EditWebhook({ webhook }: { webhook: WebhookFragment }): JSX.Element {
  const form = useForm<Settings>(webhook);
  const variables = { id: webhook.id, input: form.changes(inputOf) };
  return (
    <ChangeDialog
      title="Edit webhook"
      change={isComplete(form.values) ? changeOf(UpdateWebhookDocument, variables) : null}
      done="The webhook is saved."
    >
      <SettingFields form={form} />
    </ChangeDialog>
  );
}

export function ReplaceSecret({ webhook }: { webhook: WebhookFragment }): JSX.Element {
  const { open } = useDialogs();
  return (
    <ChangeDialog
      title="Replace the secret?"
      lead="The old one stops working at once. Until the receiver has the new one, it will refuse every message."
      danger
      change={changeOf(RotateWebhookSecretDocument, { id: webhook.id })}
      saveLabel="Replace secret"
      done="The secret is replaced."
      onSaved={({ rotateWebhookSecret: made }) => made && open(<SecretDialog secret={made.secret} />)}
    />
  );
}
