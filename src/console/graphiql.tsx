import { type JSX, useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import type { Denial } from '../sdk/index.ts';
import { useAsker } from './api/use-query.ts';
import { Bar } from './graphiql/bar.tsx';
import { EXAMPLES } from './graphiql/examples.ts';
import { createFetcher } from './graphiql/fetcher.ts';
import { finishSignIn } from './open-id.ts';
import { mount } from './shell/mount.tsx';

// What Doorlist puts around GraphiQL. It runs first, and leaves the options that GraphiQL then starts with.

function Denials({ denied }: { denied: readonly Denial[] }): JSX.Element | null {
  if (denied.length === 0) return null;
  return (
    <aside className="denials" aria-label="Denied fields">
      <h2>Denied fields</h2>
      <p className="hint">These are null because of who asked, not because they are empty.</p>
      <ul>
        {denied.map(({ path, permission }) => (
          <li key={path.join()}>
            <code>{path.join('.')}</code>
            <span className="badge bad">needs {permission ?? 'signing in'}</span>
          </li>
        ))}
      </ul>
    </aside>
  );
}

const denials = createRoot(document.getElementById('doorlist-denials') as HTMLElement);

const show = (denied: readonly Denial[]): void => denials.render(<Denials denied={denied} />);

interface Tabs {
  readonly tabs: readonly { readonly id: string }[];
  readonly activeTabIndex: number;
}

/** By the tab's id. They are about whoever asked, and so end with the sign-in. */
const deniedIn = new Map<string | undefined, readonly Denial[]>();
let openTab: string | undefined;

function onTabChange({ tabs, activeTabIndex }: Tabs): void {
  // GraphiQL names no tab until one changes, and an answer is such a change.
  if (openTab === undefined && deniedIn.has(undefined))
    deniedIn.set(tabs[activeTabIndex]?.id, deniedIn.get(undefined) ?? []);
  openTab = tabs[activeTabIndex]?.id;
  show(deniedIn.get(openTab) ?? []);
}

function ForgetDenials(): null {
  const asker = useAsker();
  useEffect(() => {
    if (!asker) return;
    deniedIn.clear();
    show([]);
  }, [asker]);
  return null;
}

void finishSignIn().then(() =>
  mount(
    'doorlist-bar',
    <>
      <Bar />
      <ForgetDenials />
    </>,
  ),
);

Object.assign(globalThis, {
  doorlistGraphiQL: {
    title: 'GraphiQL',
    logo: '',
    fetcher: createFetcher((denied) => {
      deniedIn.set(openTab, denied);
      show(denied);
    }),
    onTabChange,
    defaultTabs: EXAMPLES.map((query) => ({ query })),
    defaultEditorToolsVisibility: false,
    // A token typed into the headers pane must not outlive the tab either.
    shouldPersistHeaders: false,
  },
});
