import type { JSX } from 'react';
import { GrantTable } from '../access/grant-table.tsx';
import { useOrganization } from '../api/organization.ts';
import { nodeOf } from '../api/request.ts';
import { usePage } from '../api/use-page.ts';
import { useQuery } from '../api/use-query.ts';
import { useViewer } from '../api/viewer.ts';
import { Entries, useAuditLog } from '../audit/entries.tsx';
import { PersonInOrganizationDocument, SeatsDocument } from '../generated/operations.ts';
import { linkToTab, usePlace } from '../place.ts';
import { Avatar } from '../ui/avatar.tsx';
import { Badge, Status } from '../ui/badge.tsx';
import { Named } from '../ui/named.tsx';
import { Facts, NotFound, Page, Section, Tabs } from '../ui/page.tsx';
import { Loaded, Notice } from '../ui/states.tsx';
import { PagedTable } from '../ui/table.tsx';
import { titleOf } from '../words/text.ts';
import { day, type Term, termOf } from '../words/times.ts';
import { Abilities } from './abilities.tsx';
import { PersonActions } from './person-actions.tsx';
import { StaffMenu, StaffSummary } from './staff-page.tsx';

function History({ user, pastStaff }: { user: string; pastStaff: readonly Term[] }): JSX.Element {
  const { id: organization, holds } = useOrganization();
  return (
    <>
      {holds('audit:view') && <Changes user={user} />}
      <Section
        title="Terms that have ended"
        lead={pastStaff.length > 0 && `Staff: ${pastStaff.map(termOf).join(' · ')}`}
      >
        <GrantTable filter={{ organization, user, ended: true }} empty="No role of theirs has ended." />
      </Section>
    </>
  );
}

function Seats({ user }: { user: string }): JSX.Element {
  const page = usePage(SeatsDocument, { organization: useOrganization().id, user }, (data) => data.personAccess?.seats);
  return (
    <PagedTable
      label="Seats in departments"
      page={page}
      empty="No seats."
      columns={[
        {
          title: 'Department',
          cell: ({ department }) => (
            <Named name={department?.name ?? 'A hidden one'} detail={department?.event?.name} />
          ),
        },
        { title: 'Seat', cell: ({ type }) => titleOf(type) },
      ]}
    />
  );
}

function Changes({ user }: { user: string }): JSX.Element {
  return <Entries page={useAuditLog({ person: user })} empty="The audit log has nothing about this person." />;
}

/** The tabs `person` and `me`. */
export function PersonPage(): JSX.Element {
  const { id: organization, holds, owner, grantsOn, features } = useOrganization();
  const viewer = useViewer();
  const { tab = 'me', id, view: wanted } = usePlace();
  const user = id ?? viewer.id;
  const self = user === viewer.id;
  const query = useQuery(PersonInOrganizationDocument, { organization, user });
  const found = nodeOf(query.data, 'Organization');
  const [member] = found?.members?.nodes ?? [];
  const [staff] = found?.staff?.nodes ?? [];
  const glance = query.data?.personAccess;
  const person = [member?.user, staff?.user, glance?.user, owner, viewer].find((one) => one?.id === user);
  if (!found || !person) return <Loaded query={query}>{() => <NotFound what="person" />}</Loaded>;

  const inspected = self || holds('access:inspect');
  const views = [
    ...(inspected || grantsOn.length > 0 ? [['roles', 'Roles'] as const] : []),
    ...(inspected ? [['can', self ? 'What you can do' : 'What they can do'] as const] : []),
    ...(inspected || holds('audit:view') ? [['history', 'History'] as const] : []),
  ];
  const [view] = views.find(([key]) => key === wanted) ?? views[0] ?? [];
  const offices = [
    user === owner?.id && 'Owner',
    staff && 'Staff',
    member?.superuser && 'Superuser',
    member?.developer && 'Developer',
  ];
  return (
    <Page
      title={person.name}
      lead={self && 'You'}
      picture={<Avatar id={user} name={person.name} />}
      back={tab === 'person' && holds('member:view') ? { label: 'People', href: linkToTab('members') } : undefined}
      actions={<PersonActions person={person} member={member} staff={staff} />}
    >
      <Facts
        facts={[
          ['Membership', member ? <Status key="status" value={member.status} /> : 'None'],
          ['Tier', member?.tier?.name],
          ['Joined', member && day(member.createdAt)],
          [
            'Also',
            offices.some(Boolean) && (
              <span key="offices" className="badges">
                {offices.map(
                  (office) =>
                    office && (
                      <Badge key={office} tone="accent">
                        {office}
                      </Badge>
                    ),
                )}
              </span>
            ),
          ],
        ]}
      />
      {glance?.banned && member?.status !== 'BANNED' && (
        <Notice warning>A ban keeps this person out, whatever their membership and roles.</Notice>
      )}
      {views.length > 1 && (
        <Tabs
          label="This person"
          tabs={views.map(([key, label]) => ({
            label,
            href: linkToTab(tab, { id, view: key }),
            current: key === view,
          }))}
        />
      )}
      {view === 'roles' && (
        <>
          {staff && (
            <ul className="card rows">
              <li>
                <Named name="Staff" detail={<StaffSummary staff={staff} />} />
                <span>{termOf(staff)}</span>
                <StaffMenu staff={staff} />
              </li>
            </ul>
          )}
          <GrantTable
            filter={{ organization, user }}
            empty={inspected ? 'No roles here.' : 'No roles that you may see.'}
          />
          {(glance?.seats.totalCount ?? 0) > 0 && features.includes('CONVENTIONS') && <Seats user={user} />}
        </>
      )}
      {view === 'can' && <Abilities user={user} />}
      {view === 'history' && <History user={user} pastStaff={glance?.pastStaff ?? []} />}
    </Page>
  );
}
