import type { JSX, ReactNode } from 'react';
import { useOrganization } from '../api/organization.ts';
import { useQuery } from '../api/use-query.ts';
import { useMay } from '../api/viewer.ts';
import { EventStatusDialog, VisibilityDialog } from '../events/event-status.tsx';
import { InviteGuest } from '../events/invite-guest.tsx';
import { type ExplainQuery, RemedyTargetDocument, type Visibility } from '../generated/operations.ts';
import { StatusDialog } from '../people/member-dialogs.tsx';
import { isInWorld } from '../pickers/roles.tsx';
import { Button } from '../ui/button.tsx';
import { useDialogs } from '../ui/dialog.tsx';
import type { Option } from '../ui/picker.tsx';
import { inPlainWords } from '../words/plain.ts';
import { capitalized } from '../words/text.ts';
import { GiveAccess } from './give-access.tsx';

type Remedy = NonNullable<ExplainQuery['explain']>['remedies'][number];
type Suggested = Remedy['changes'][number];

interface Offer {
  readonly label: string;
  readonly needs: string;
  readonly dialog: ReactNode;
}

function offerFor({ kind, role, value }: Suggested, person: Option, on: Option): Offer | undefined {
  switch (kind) {
    case 'SET_EVENT_VISIBILITY':
      return {
        label: 'Change',
        needs: 'event:update',
        dialog: <VisibilityDialog event={on} to={value as Visibility} />,
      };
    case 'OPEN_EVENT':
      return { label: 'Publish', needs: 'event:open', dialog: <EventStatusDialog event={on} to="OPEN" /> };
    case 'INVITE':
      return { label: 'Invite', needs: 'event:invite', dialog: <InviteGuest event={on} person={person} /> };
    case 'SET_MEMBER_STATUS':
      return { label: 'Change status', needs: 'member:manage', dialog: <StatusDialog people={[person]} /> };
    case 'RENEW_TERM':
    case 'GRANT_ROLE': {
      const needs = isInWorld(on.id) ? 'world:users.manage' : 'role:grant';
      return role
        ? {
            label: 'Give access',
            needs,
            dialog: <GiveAccess person={person} role={role} on={on} startNow={kind === 'RENEW_TERM'} />,
          }
        : undefined;
    }
    default:
      return undefined;
  }
}

/** A button that starts a remedy's first change, if the console can make it and the reader may. */
function RemedyButton({ change, person }: { change: Suggested; person: Option }): JSX.Element | null {
  const { open } = useDialogs();
  const may = useMay();
  const organization = useOrganization();
  const id = change.on ?? organization.id;
  const asked = id !== organization.id && offerFor(change, person, { id, name: '' }) !== undefined;
  const { data } = useQuery(RemedyTargetDocument, asked ? { id } : null);
  const target = asked ? data?.node : organization;
  const offer = offerFor(change, person, { id, name: data?.names[0]?.name ?? organization.name });
  return offer && may(offer.needs, target) ? <Button onPress={() => open(offer.dialog)}>{offer.label}</Button> : null;
}

interface Props {
  readonly remedies: readonly Remedy[];
  readonly person: Option;
  /** The permission has rules that give it without a role. Whoever has it by a role need meet none of them. */
  readonly waivesRules: boolean;
}

export function Remedies({ remedies, person, waivesRules }: Props): JSX.Element {
  return (
    <>
      <h3>What would allow it</h3>
      <ul className="card rows">
        {remedies.map(({ summary, changes: [first] }) => (
          <li key={summary}>
            <span>
              {capitalized(inPlainWords(summary))}
              {waivesRules && first?.kind === 'GRANT_ROLE' && (
                <span className="detail">
                  This makes an exception: the rules above, and any limit in them, would no longer bind {person.name}.
                </span>
              )}
            </span>
            {first && <RemedyButton change={first} person={person} />}
          </li>
        ))}
      </ul>
    </>
  );
}
