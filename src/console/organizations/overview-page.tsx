import type { JSX, ReactNode } from 'react';
import { GiveAccessButton } from '../access/give-access.tsx';
import { scopeOf } from '../access/grant-table.tsx';
import { SOON_DAYS } from '../access/grants-page.tsx';
import { useOrganization } from '../api/organization.ts';
import { nodeOf } from '../api/request.ts';
import { useQuery } from '../api/use-query.ts';
import { changeOf } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import { EventName } from '../events/event-name.tsx';
import { comingEvents } from '../events/event-times.ts';
import { MailMembers } from '../events/mail-dialogs.tsx';
import { OverviewDocument, type OverviewQuery, RequestMembershipDocument } from '../generated/operations.ts';
import { PersonName } from '../people/person-name.tsx';
import { Decide } from '../people/requests.tsx';
import { useRoleWords } from '../pickers/roles.tsx';
import { linkToTab } from '../place.ts';
import { useSession } from '../session.ts';
import { Badge } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { useDialogs } from '../ui/dialog.tsx';
import { Figure, Page, Section } from '../ui/page.tsx';
import { Empty, Loaded } from '../ui/states.tsx';
import { count, number } from '../words/text.ts';
import { day, midnight } from '../words/times.ts';
import { EditOrganization } from './organization-editor.tsx';

type Sample<Node> = { readonly totalCount: number; readonly nodes: readonly Node[] } | null | undefined;

/** The first few of a list, and a way to the rest. */
function linesOf<Node extends { id: string }>(
  sample: Sample<Node>,
  what: string,
  href: string,
  line: (node: Node) => ReactNode,
): JSX.Element[] {
  const { nodes = [], totalCount = 0 } = sample ?? {};
  const rest = (
    <li key={what} className="rest">
      <a href={href}>
        All {number(totalCount)} {what}
      </a>
    </li>
  );
  return [...nodes.map((node) => <li key={node.id}>{line(node)}</li>), ...(totalCount > nodes.length ? [rest] : [])];
}

function Panel({ title, empty, lines }: { title: string; empty: string; lines: readonly JSX.Element[] }): JSX.Element {
  return (
    <Section title={title}>
      <div className="card">{lines.length === 0 ? <Empty>{empty}</Empty> : <ul className="rows">{lines}</ul>}</div>
    </Section>
  );
}

function Panels({ data }: { data: OverviewQuery }): JSX.Element | null {
  const { holds, features, grantsOn } = useOrganization();
  const { titleOf } = useRoleWords();
  const found = nodeOf(data, 'Organization');
  if (!found) return null;
  const hasEvents = features.includes('EVENTS');
  const ending = (endsAt: string | null): ReactNode => endsAt && <Badge tone="warning">{day(endsAt)}</Badge>;
  const waiting = [
    ...linesOf(found.membershipRequests, 'requests', linkToTab('requests'), (request) => (
      <>
        <PersonName person={request.user} detail="Asks to join" />
        <Decide requests={[request]} />
      </>
    )),
    ...linesOf(hasEvents ? found.drafts : null, 'drafts', linkToTab('events', { view: 'drafts' }), (event) => (
      <>
        <EventName event={event} />
        <Badge>Not published</Badge>
      </>
    )),
  ];
  const allTerms =
    holds('access:inspect') || grantsOn.length > 0
      ? linkToTab('scopes', { term: 'soon', order: 'ENDS_AT_ASC' })
      : linkToTab('me');
  const terms = [
    ...linesOf(data.grants, 'grants that end soon', allTerms, (grant) => (
      <>
        <PersonName person={grant.user} detail={`${titleOf(grant.role)} · ${scopeOf(grant).name}`} />
        {ending(grant.endsAt)}
      </>
    )),
    ...linesOf(found.staff, 'staff terms that end soon', linkToTab('staff', { term: 'soon' }), (staff) => (
      <>
        <PersonName person={staff.user} detail="Staff" />
        {ending(staff.endsAt)}
      </>
    )),
  ];
  const coming = linesOf(found.coming, 'coming events', linkToTab('events'), (event) => <EventName event={event} />);
  return (
    <>
      <div className="figures">
        {found.members && (
          <Figure
            label="Active members"
            value={found.members.totalCount}
            href={linkToTab('members', { status: 'ACTIVE' })}
          />
        )}
        {found.membershipRequests && (
          <Figure label="Requests to join" value={found.membershipRequests.totalCount} href={linkToTab('requests')} />
        )}
        {hasEvents && <Figure label="Coming events" value={found.coming.totalCount} href={linkToTab('events')} />}
        <Figure label="Gangs" value={found.gangs.totalCount} href={linkToTab('gangs')} />
      </div>
      <div className="columns">
        {(found.membershipRequests || waiting.length > 0) && (
          <Panel title="Waiting for a decision" empty="Nothing is waiting." lines={waiting} />
        )}
        {(holds('access:inspect') || terms.length > 0) && (
          <Panel
            title="Terms that end soon"
            empty={`No term ends in the next ${count(SOON_DAYS, 'day')}.`}
            lines={terms}
          />
        )}
        {hasEvents && <Panel title="Coming up" empty="No events are planned." lines={coming} />}
      </div>
    </>
  );
}

export function OverviewPage(): JSX.Element {
  const organization = useOrganization();
  const { id, name, description, holds, may } = organization;
  const { open } = useDialogs();
  const query = useQuery(OverviewDocument, { id, coming: comingEvents(), soon: midnight(SOON_DAYS + 1) });
  const joining = (
    <ChangeDialog
      title={`Ask to join ${name}`}
      lead="Those who manage its members will decide."
      change={changeOf(RequestMembershipDocument, { organization: id })}
      saveLabel="Send request"
      done="Your request is sent."
    />
  );
  return (
    <Page
      title={name}
      lead={description}
      actions={
        <>
          {may('announcement:send') && <Button onPress={() => open(<MailMembers />)}>Mail the members</Button>}
          {useSession().viewAs === null && !holds('member:view') && (
            <Button onPress={() => open(joining)}>Ask to join</Button>
          )}
          {may('organization:update') && (
            <Button onPress={() => open(<EditOrganization organization={organization} />)}>Edit</Button>
          )}
          <GiveAccessButton primary />
        </>
      }
    >
      <Loaded query={query}>{(data) => <Panels data={data} />}</Loaded>
    </Page>
  );
}
