import type { JSX } from 'react';
import { changeOf } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import {
  CloseEventDocument,
  DeleteEventDocument,
  OpenEventDocument,
  UpdateEventDocument,
  type Visibility,
} from '../generated/operations.ts';
import { linkToTab } from '../place.ts';
import type { Option } from '../ui/picker.tsx';

import { VISIBILITIES } from '../words/labels.ts';

const STEPS = {
  OPEN: {
    mutation: OpenEventDocument,
    title: 'Publish',
    label: 'Publish',
    lead: 'Those whom it is for will see it, and can sign up on its page.',
    done: 'is published',
  },
  CLOSED: {
    mutation: CloseEventDocument,
    title: 'Close sign-up for',
    label: 'Close sign-up',
    lead: 'It stays visible, and those who have a place keep it.',
    done: 'is closed for sign-up',
  },
};

export function EventStatusDialog({ event, to }: { event: Option; to: keyof typeof STEPS }): JSX.Element {
  const { mutation, title, label, lead, done } = STEPS[to];
  return (
    <ChangeDialog
      title={`${title} ${event.name}`}
      lead={lead}
      change={changeOf(mutation, { id: event.id })}
      saveLabel={label}
      done={`${event.name} ${done}.`}
    />
  );
}

export function DeleteDraft({ event }: { event: Option }): JSX.Element {
  return (
    <ChangeDialog
      title={`Delete ${event.name}`}
      lead="Its kinds of ticket, its invitations and the roles given on it go with it. This cannot be undone."
      change={changeOf(DeleteEventDocument, { id: event.id })}
      saveLabel="Delete the draft"
      danger
      done={`${event.name} is deleted.`}
      onSaved={() => location.replace(linkToTab('events', { view: 'drafts' }))}
    />
  );
}

export function VisibilityDialog({ event, to }: { event: Option; to: Visibility }): JSX.Element {
  const audience = VISIBILITIES[to].toLowerCase();
  return (
    <ChangeDialog
      title={`Make ${event.name} ${audience}`}
      lead="This changes it for everybody, not for one person."
      change={changeOf(UpdateEventDocument, { id: event.id, input: { visibility: to } })}
      done={`${event.name} is now ${audience}.`}
    />
  );
}
