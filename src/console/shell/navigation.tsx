import { ChevronsUpDown } from 'lucide-react';
import { type JSX, use } from 'react';
import { Button } from 'react-aria-components';
import { OrganizationContext } from '../api/organization.ts';
import { useViewer } from '../api/viewer.ts';
import { demoSecret } from '../front/demo.ts';
import { linkTo } from '../place.ts';
import { useSession } from '../session.ts';
import { Avatar } from '../ui/avatar.tsx';
import { useDialogs } from '../ui/dialog.tsx';
import { Menu } from '../ui/menu.tsx';
import { Named } from '../ui/named.tsx';
import { number } from '../words/text.ts';
import { leave } from './sign-in.tsx';
import type { Tabs } from './tabs.ts';
import { mayViewAs, ViewAsDialog } from './view-as.tsx';

function AccountMenu(): JSX.Element {
  const viewer = useViewer();
  const { open } = useDialogs();
  const { viewAs } = useSession();
  return (
    <Menu
      label="Account"
      items={[
        { label: 'Your tickets and requests', run: () => location.assign('attend') },
        { label: 'Your account', run: () => location.assign(linkTo({ tab: 'account' })) },
        viewAs === null && mayViewAs(viewer) && { label: 'View as somebody else', run: () => open(<ViewAsDialog />) },
        demoSecret() !== null && { label: 'Be somebody else in the demo', run: () => location.assign('./') },
        { label: 'Open GraphiQL', run: () => location.assign('graphiql') },
        { label: 'Sign out', run: () => void leave() },
      ]}
    >
      <Button className="switcher account">
        <Named
          name={viewer.name}
          detail={viewAs === null ? 'Signed in' : 'Viewing as'}
          picture={<Avatar {...viewer} />}
        />
        <ChevronsUpDown aria-hidden />
      </Button>
    </Menu>
  );
}

export function Navigation({ tabs, current }: { tabs: Tabs<never>; current: string }): JSX.Element {
  const organization = use(OrganizationContext);
  const { close } = useDialogs();
  const waiting = organization?.membershipRequests?.totalCount ?? 0;
  const entries = Object.entries(tabs).flatMap(([tab, { entry }]) => (entry ? [{ tab, entry }] : []));
  const marked = tabs[current]?.under ?? current;
  return (
    <>
      <nav className="navigation" aria-label="Main">
        {organization && (
          <a className="switcher" href={linkTo({ tab: 'organizations' })}>
            <Named name={organization.name} detail="Switch organization" />
            <ChevronsUpDown aria-hidden />
          </a>
        )}
        {[...new Set(entries.map(({ entry }) => entry[0]))].map((group) => (
          <div key={group}>
            {group && <p>{group}</p>}
            <ul>
              {entries
                .filter(({ entry }) => entry[0] === group)
                .map(({ tab, entry: [, label, Icon] }) => (
                  <li key={tab}>
                    <a
                      href={linkTo({ organization: organization?.id, tab })}
                      aria-current={tab === marked ? 'page' : undefined}
                      onClick={close}
                    >
                      <Icon aria-hidden />
                      {label}
                      {tab === 'members' && waiting > 0 && (
                        <span className="count" title="Requests to join" aria-hidden>
                          {number(waiting)}
                        </span>
                      )}
                    </a>
                  </li>
                ))}
            </ul>
          </div>
        ))}
      </nav>
      <AccountMenu />
    </>
  );
}
