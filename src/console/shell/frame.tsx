import { Menu as MenuIcon } from 'lucide-react';
import { type JSX, type ReactNode, use, useEffect } from 'react';
import { ExplanationPanel } from '../access/explanation.tsx';
import { OrganizationContext } from '../api/organization.ts';
import { useViewer } from '../api/viewer.ts';
import { linkTo, usePlace } from '../place.ts';
import { useSession } from '../session.ts';
import { Button } from '../ui/button.tsx';
import { Dialog, useDialogs } from '../ui/dialog.tsx';
import { NotFound } from '../ui/page.tsx';
import { Brand } from './brand.tsx';
import { Navigation } from './navigation.tsx';
import type { Tabs } from './tabs.ts';
import { StopViewing } from './view-as.tsx';

/** The navigation and the open tab. `instead` takes the place of that tab. */
export function Frame({ tabs, instead }: { tabs: Tabs<never>; instead?: ReactNode }): JSX.Element {
  const viewer = useViewer();
  const organization = use(OrganizationContext);
  const { open } = useDialogs();
  const { viewAs } = useSession();
  const [first = ''] = Object.keys(tabs);
  const { tab: wanted = first, id, why, whyOn, whyAs } = usePlace();
  // Viewing as somebody else starts on the admin's page, which they may not have.
  const tab = viewAs !== null && !Object.hasOwn(tabs, wanted) ? first : wanted;
  const Page = Object.hasOwn(tabs, tab) ? tabs[tab]?.Page : undefined;
  const page = `${tab} ${id}`;
  useEffect(() => void (page && scrollTo(0, 0)), [page]);

  const navigation = <Navigation tabs={tabs} current={instead ? '' : tab} />;
  const drawer = (
    <Dialog title="Doorlist" shape="drawer">
      {navigation}
    </Dialog>
  );
  return (
    <div className="shell">
      <header className="side">
        <div>
          <Brand href={linkTo({ organization: organization?.id })} />
          {navigation}
        </div>
      </header>
      <header className="top">
        <Button tone="quiet" icon={MenuIcon} aria-label="Menu" onPress={() => open(drawer)} />
        <strong>{organization?.name ?? 'Doorlist'}</strong>
      </header>
      <main>
        {viewAs !== null && (
          <div className="borrowed">
            <span>
              Read-only, viewing as <strong>{viewer.name}</strong>
            </span>
            <StopViewing />
          </div>
        )}
        {instead ?? (Page ? <Page key={page} /> : <NotFound what="page" />)}
      </main>
      {organization && why && whyOn && <ExplanationPanel permission={why} on={whyOn} as={whyAs} />}
    </div>
  );
}
