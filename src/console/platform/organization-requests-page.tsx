import { type JSX, useState } from 'react';
import { usePage } from '../api/use-page.ts';
import { useMay, useViewer } from '../api/viewer.ts';
import { changeOf } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import {
  OrganizationRequestsDocument,
  type PersonFragment,
  ReviewOrganizationRequestDocument,
  type Verdict,
} from '../generated/operations.ts';
import { listAmong, usePlace } from '../place.ts';
import { Status } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { useDialogs } from '../ui/dialog.tsx';
import { TextArea } from '../ui/fields.tsx';
import { Filter, Search, Toolbar } from '../ui/filters.tsx';
import { Named } from '../ui/named.tsx';
import { Page } from '../ui/page.tsx';
import type { Option } from '../ui/picker.tsx';
import { Notice } from '../ui/states.tsx';
import { Paged } from '../ui/table.tsx';
import { dotted } from '../words/text.ts';
import { day } from '../words/times.ts';

const DECIDED = { APPROVED: 'Approved', REJECTED: 'Declined' };

function Review({
  request: { id, name, requester },
  verdict,
}: {
  request: Option & { requester: PersonFragment };
  verdict: Verdict;
}): JSX.Element {
  const [note, setNote] = useState('');
  const approves = verdict === 'APPROVED';
  const label = approves ? 'Approve' : 'Decline';
  return (
    <ChangeDialog
      title={`${label} ${name}`}
      lead={approves ? `The organization is founded, with ${requester.name} as its owner.` : undefined}
      change={changeOf(ReviewOrganizationRequestDocument, { id, verdict, note: note || null })}
      saveLabel={label}
      danger={!approves}
      done={`${DECIDED[verdict]} ${name}.`}
    >
      <TextArea label={`A note to ${requester.name}`} hint="Optional." value={note} onChange={setNote} />
    </ChangeDialog>
  );
}

export function OrganizationRequestsPage(): JSX.Element {
  const { open } = useDialogs();
  const { q, status } = usePlace();
  const viewer = useViewer();
  const reviews = useMay()('organization_request:review', viewer);
  const filter = { name: q, status: listAmong(DECIDED, status) ?? ['PENDING' as const] };
  const page = usePage(OrganizationRequestsDocument, { filter }, (data) => data.organizationRequests, { live: true });
  return (
    <Page title="Organization requests" lead="People who would like an organization of their own.">
      {!viewer.permissions.includes('organization_request:review') && (
        <Notice>Only a superadmin of this site can approve or decline these.</Notice>
      )}
      <Toolbar>
        <Search label="Search requests" />
        <Filter label="Status" name="status" all="Waiting" choices={DECIDED} />
      </Toolbar>
      <Paged page={page} empty={q || status ? 'No requests match.' : 'No request is waiting.'}>
        <ul className="rows wrapping">
          {page.nodes.map((request) => (
            <li key={request.id}>
              <Named
                name={request.name}
                detail={dotted(request.requester.name, day(request.createdAt), request.description, request.message)}
              />
              {reviews && request.status === 'PENDING' ? (
                <div className="actions">
                  <Button
                    tone="quiet"
                    aria-label={`Decline ${request.name}`}
                    onPress={() => open(<Review request={request} verdict="REJECTED" />)}
                  >
                    Decline
                  </Button>
                  <Button
                    aria-label={`Approve ${request.name}`}
                    onPress={() => open(<Review request={request} verdict="APPROVED" />)}
                  >
                    Approve
                  </Button>
                </div>
              ) : (
                <Status value={request.status} />
              )}
            </li>
          ))}
        </ul>
      </Paged>
    </Page>
  );
}
