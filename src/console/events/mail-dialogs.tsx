import type { JSX } from 'react';
import { useOrganization } from '../api/organization.ts';
import { useQuery } from '../api/use-query.ts';
import { type Change, changeOf } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import {
  CancelEventDocument,
  type EventDetailsFragment,
  MailGuestsDocument,
  MailMembersDocument,
  SendsMailDocument,
} from '../generated/operations.ts';
import { Checkbox, TextArea, TextField, useForm } from '../ui/fields.tsx';
import { Notice } from '../ui/states.tsx';

const REACH = 'Those who have no address, or have unsubscribed, get nothing.';

/** Undefined until it is known. */
function useSendsMail(): boolean | undefined {
  return useQuery(SendsMailDocument, {}, { lasting: true }).data?.mailSettings.sends;
}

function NoMailServer(): JSX.Element {
  return <Notice warning>This site has no mail server, so no mail reaches anybody.</Notice>;
}

interface MailProps {
  readonly title: string;
  readonly lead: string;
  readonly send: (letter: { subject: string; text: string }) => Change;
}

function MailDialog({ title, lead, send }: MailProps): JSX.Element {
  const sends = useSendsMail();
  const form = useForm({ subject: '', text: '' });
  const { subject, text } = form.values;
  return (
    <ChangeDialog
      title={title}
      lead={`${lead} ${REACH}`}
      change={sends !== undefined && subject.trim() && text.trim() ? send(form.values) : null}
      saveLabel="Send"
      done={sends ? 'The mail is on its way.' : 'Nothing was sent, because this site has no mail server.'}
    >
      {sends === false && <NoMailServer />}
      <TextField label="Subject" maxLength={200} {...form.bind('subject')} />
      <TextArea label="Message" {...form.bind('text')} />
    </ChangeDialog>
  );
}

export function MailGuests({ event }: { event: EventDetailsFragment }): JSX.Element {
  return (
    <MailDialog
      title={`Mail the guests of ${event.name}`}
      lead="Everybody who holds a place gets a mail of their own."
      send={(letter) => changeOf(MailGuestsDocument, { event: event.id, ...letter })}
    />
  );
}

export function MailMembers(): JSX.Element {
  const { id, name } = useOrganization();
  return (
    <MailDialog
      title={`Mail the members of ${name}`}
      lead="Active and paused members each get a mail of their own, and it is kept as an announcement."
      send={(letter) => changeOf(MailMembersDocument, { organization: id, ...letter })}
    />
  );
}

export function CallOff({ event }: { event: EventDetailsFragment }): JSX.Element {
  const sends = useSendsMail();
  const form = useForm({ mails: true, message: `We are sorry: ${event.name} is called off.` });
  const { mails, message } = form.values;
  const isReady = !mails || (sends !== undefined && message.trim() !== '');
  return (
    <ChangeDialog
      title={`Call off ${event.name}`}
      lead="It stays visible as cancelled, and nobody can sign up. Doorlist refunds nothing."
      change={isReady ? changeOf(CancelEventDocument, { id: event.id, message: mails ? message : null }) : null}
      saveLabel="Call off the event"
      danger
      done={`${event.name} is cancelled. ${mails && sends ? 'The mail is on its way.' : 'Nobody was told.'}`}
    >
      <Checkbox label="Mail everybody who holds a place" hint={REACH} {...form.bind('mails')} />
      {mails && <TextArea label="Message" {...form.bind('message')} />}
      {mails && sends === false && <NoMailServer />}
    </ChangeDialog>
  );
}
