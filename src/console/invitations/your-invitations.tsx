import type { JSX } from 'react';
import { usePage } from '../api/use-page.ts';
import { type Change, changeOf } from '../changes/change.ts';
import { useAction } from '../changes/use-action.ts';
import {
  AcceptEmailInvitationDocument,
  AcceptMembershipDocument,
  DeclineEmailInvitationDocument,
  DeclineMembershipDocument,
  YourEmailInvitationsDocument,
  YourMembershipInvitationsDocument,
} from '../generated/operations.ts';
import { useSession } from '../session.ts';
import { Button } from '../ui/button.tsx';
import { Named } from '../ui/named.tsx';
import { Paged } from '../ui/table.tsx';

function Invitation({ name, accept, decline }: { name: string; accept: Change; decline: Change }): JSX.Element {
  const { busy, run } = useAction();
  return (
    <li>
      <Named name={name} detail="You are invited." />
      {useSession().viewAs === null && (
        <>
          <Button
            tone="quiet"
            isPending={busy}
            onPress={() => run(decline, `You have declined the invitation to ${name}.`)}
          >
            Decline
          </Button>
          <Button
            tone="primary"
            isPending={busy}
            onPress={() => run(accept, `You have accepted the invitation to ${name}.`)}
          >
            Accept
          </Button>
        </>
      )}
    </li>
  );
}

/** Nothing where none waits for an answer. */
export function YourInvitations(): JSX.Element {
  const byMail = usePage(YourEmailInvitationsDocument, {}, (data) => data.viewer?.emailInvitations);
  const byName = usePage(YourMembershipInvitationsDocument, {}, (data) => data.viewer?.membershipInvitations);
  return (
    <>
      {byMail.total > 0 && (
        <Paged page={byMail} empty="There are no more.">
          <ul className="rows">
            {byMail.nodes.map(({ id, onName }) => (
              <Invitation
                key={id}
                name={onName}
                accept={changeOf(AcceptEmailInvitationDocument, { id })}
                decline={changeOf(DeclineEmailInvitationDocument, { id })}
              />
            ))}
          </ul>
        </Paged>
      )}
      {byName.total > 0 && (
        <Paged page={byName} empty="There are no more.">
          <ul className="rows">
            {byName.nodes.map(({ organizationId: id, organizationName }) => (
              <Invitation
                key={id}
                name={organizationName}
                accept={changeOf(AcceptMembershipDocument, { id })}
                decline={changeOf(DeclineMembershipDocument, { id })}
              />
            ))}
          </ul>
        </Paged>
      )}
    </>
  );
}
