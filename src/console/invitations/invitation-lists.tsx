import { Link2 } from 'lucide-react';
import type { JSX } from 'react';
import { nodeOf, typeOfId } from '../api/request.ts';
import { usePage } from '../api/use-page.ts';
import { type Change, changeOf } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import {
  EmailInvitationsDocument,
  InvitationLinksDocument,
  InvitedUsersDocument,
  RevokeEmailInvitationDocument,
  RevokeEventInvitationDocument,
  RevokeInvitationLinkDocument,
  RevokeMembershipInvitationDocument,
} from '../generated/operations.ts';
import { PersonName } from '../people/person-name.tsx';
import { usePlace } from '../place.ts';
import { useSession } from '../session.ts';
import { Badge } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { useDialogs } from '../ui/dialog.tsx';
import { Search, Toolbar } from '../ui/filters.tsx';
import { Named } from '../ui/named.tsx';
import { Section } from '../ui/page.tsx';
import type { Option } from '../ui/picker.tsx';
import { PagedTable } from '../ui/table.tsx';
import { number } from '../words/text.ts';
import { day, moment } from '../words/times.ts';
import { NewInvitationLink } from './invite-dialogs.tsx';

function Revoke({ what, change }: { what: string; change: Change }): JSX.Element | null {
  const { open } = useDialogs();
  if (useSession().viewAs !== null) return null;
  const dialog = (
    <ChangeDialog title={`Revoke ${what}`} change={change} saveLabel="Revoke" danger done={`Revoked ${what}.`} />
  );
  return (
    <Button tone="quiet" aria-label={`Revoke ${what}`} onPress={() => open(dialog)}>
      Revoke
    </Button>
  );
}

function ByEmail({ id }: { id: string }): JSX.Element {
  const email = usePlace().q;
  const page = usePage(EmailInvitationsDocument, { id, email }, ({ node }) =>
    node && 'emailInvitations' in node ? node.emailInvitations : null,
  );
  return (
    <>
      <Toolbar>
        <Search label="Search by address" />
      </Toolbar>
      <PagedTable
        label="Invitations by mail"
        page={page}
        empty={email ? 'No invitations match.' : 'No invitation by mail is waiting for an answer.'}
        columns={[
          { title: 'Invited', cell: (one) => <Named name={one.name ?? one.email} detail={one.name && one.email} /> },
          {
            title: 'State',
            cell: ({ live, waitsUntil, mailStatus }) =>
              live && mailStatus ? (
                <Badge tone="bad">{mailStatus === 'FAILED' ? 'Mail not delivered' : 'Mail delayed'}</Badge>
              ) : live ? (
                <Badge tone="warning">{waitsUntil ? `Mail waits until ${day(waitsUntil)}` : 'Invited'}</Badge>
              ) : (
                <Badge>Lapsed</Badge>
              ),
          },
          { title: 'By', kind: 'wide', cell: ({ author }) => author?.name },
          { title: 'Expires', kind: 'wide', cell: ({ expiresAt }) => day(expiresAt) },
          {
            title: 'Actions',
            kind: 'actions',
            cell: (one) => (
              <Revoke
                what={`the invitation of ${one.email}`}
                change={changeOf(RevokeEmailInvitationDocument, { id: one.id })}
              />
            ),
          },
        ]}
      />
    </>
  );
}

function Links({ on }: { on: Option }): JSX.Element {
  const { open } = useDialogs();
  const page = usePage(InvitationLinksDocument, { id: on.id }, ({ node }) =>
    node && 'invitationLinks' in node ? node.invitationLinks : null,
  );
  return (
    <Section
      title="Invitation links"
      actions={
        useSession().viewAs === null && (
          <Button icon={Link2} onPress={() => open(<NewInvitationLink on={on} />)}>
            New link
          </Button>
        )
      }
    >
      <PagedTable
        label="Invitation links"
        page={page}
        empty="One link can invite many people, such as everybody in a chat."
        columns={[
          { title: 'Made', cell: ({ createdAt, author }) => <Named name={moment(createdAt)} detail={author?.name} /> },
          {
            title: 'Uses',
            cell: ({ uses, maxUses }) => number(uses) + (maxUses === null ? '' : ` of ${number(maxUses)}`),
          },
          { title: 'Expires', kind: 'wide', cell: ({ expiresAt }) => day(expiresAt) },
          {
            title: 'State',
            cell: ({ live }) => <Badge tone={live ? 'good' : 'plain'}>{live ? 'Works' : 'Ended'}</Badge>,
          },
          {
            title: 'Actions',
            kind: 'actions',
            cell: ({ id, live }) =>
              live && <Revoke what="the link" change={changeOf(RevokeInvitationLinkDocument, { id })} />,
          },
        ]}
      />
    </Section>
  );
}

function Users({ id }: { id: string }): JSX.Element | null {
  const page = usePage(
    InvitedUsersDocument,
    { id },
    (data) => nodeOf(data, 'Event')?.invitations ?? nodeOf(data, 'Organization')?.membershipInvitations,
  );
  const revocation = (user: string): Change =>
    typeOfId(id) === 'Event'
      ? changeOf(RevokeEventInvitationDocument, { on: id, user })
      : changeOf(RevokeMembershipInvitationDocument, { on: id, user });
  if (page.total === 0 && page.error === undefined) return null;
  return (
    <Section title="Invited users">
      <PagedTable
        label="Invited users"
        page={page}
        empty="There are no more."
        columns={[
          { title: 'Name', cell: ({ user }) => <PersonName person={user} /> },
          { title: 'Invited', kind: 'wide', cell: ({ createdAt }) => day(createdAt) },
          {
            title: 'Actions',
            kind: 'actions',
            cell: ({ user }) => <Revoke what={`the invitation of ${user.name}`} change={revocation(user.id)} />,
          },
        ]}
      />
    </Section>
  );
}

/** All invitations to the organization, or to one of its events. */
export function InvitationLists({ on }: { on: Option }): JSX.Element {
  return (
    <>
      <ByEmail id={on.id} />
      <Users id={on.id} />
      <Links on={on} />
    </>
  );
}
