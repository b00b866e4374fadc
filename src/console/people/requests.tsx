import { type JSX, useState } from 'react';
import { useOrganization } from '../api/organization.ts';
import { nodeOf } from '../api/request.ts';
import { usePage } from '../api/use-page.ts';
import { changeOf, naming } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import { useAction } from '../changes/use-action.ts';
import { DecideRequestsDocument, type RequestLineFragment, RequestsDocument } from '../generated/operations.ts';
import { usePlace } from '../place.ts';
import { BulkBar } from '../ui/bulk-bar.tsx';
import { Button } from '../ui/button.tsx';
import { useDialogs } from '../ui/dialog.tsx';
import { TextArea } from '../ui/fields.tsx';
import { Search, Toolbar } from '../ui/filters.tsx';
import { PagedTable } from '../ui/table.tsx';
import { count } from '../words/text.ts';
import { day } from '../words/times.ts';
import { PeopleFrame } from './people-frame.tsx';
import { PersonName } from './person-name.tsx';

function Decline({
  whom,
  variables,
}: {
  whom: string | undefined;
  variables: { organization: string; requests: string[] };
}): JSX.Element {
  const [note, setNote] = useState('');
  return (
    <ChangeDialog
      title={`Decline ${whom}`}
      lead="They can ask again."
      change={changeOf(DecideRequestsDocument, { ...variables, approve: false, note })}
      saveLabel="Decline"
      danger
      done={`Declined ${whom}.`}
    >
      <TextArea
        label="Note"
        hint="They read it beside their request. It is not mailed."
        value={note}
        onChange={setNote}
      />
    </ChangeDialog>
  );
}

export function Decide({ requests }: { requests: readonly RequestLineFragment[] }): JSX.Element | null {
  const { id, may } = useOrganization();
  const { open } = useDialogs();
  const { busy, run } = useAction();
  if (!may('member:manage')) return null;
  const whom = requests.length === 1 ? requests[0]?.user.name : count(requests.length, 'person', 'people');
  const variables = { organization: id, requests: requests.map((request) => request.id) };
  const names = requests.map((request) => ({ id: request.id, name: request.user.name }));
  const approval = naming(names, changeOf(DecideRequestsDocument, { ...variables, approve: true }));
  const declining = <Decline whom={whom} variables={variables} />;
  return (
    <>
      <Button tone="quiet" aria-label={`Decline ${whom}`} onPress={() => open(declining)}>
        Decline
      </Button>
      <Button aria-label={`Approve ${whom}`} isPending={busy} onPress={() => run(approval, `Approved ${whom}.`)}>
        Approve
      </Button>
    </>
  );
}

export function RequestsPage(): JSX.Element {
  const { id, may } = useOrganization();
  const variables = { id, name: usePlace().q };
  const page = usePage(RequestsDocument, variables, (data) => nodeOf(data, 'Organization')?.membershipRequests, {
    live: true,
  });
  const [ticked, setTicked] = useState<readonly RequestLineFragment[]>([]);
  // A request that has been decided leaves the page, and so the selection.
  const selection = {
    value: page.nodes.filter((one) => ticked.some((other) => other.id === one.id)),
    onChange: setTicked,
  };
  return (
    <PeopleFrame>
      <Toolbar>
        <Search label="Search by name" />
      </Toolbar>
      <PagedTable
        label="Requests to join"
        page={page}
        selection={may('member:manage') ? selection : undefined}
        empty={variables.name ? 'No requests match.' : 'Nobody is waiting to join.'}
        columns={[
          { title: 'Name', cell: ({ user, message }) => <PersonName person={user} detail={message} /> },
          { title: 'Asked', kind: 'wide', cell: ({ createdAt }) => day(createdAt) },
          { title: 'Actions', kind: 'actions', cell: (request) => <Decide requests={[request]} /> },
        ]}
      />
      <BulkBar {...selection}>
        <Decide requests={selection.value} />
      </BulkBar>
    </PeopleFrame>
  );
}
