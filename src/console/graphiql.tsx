import { type JSX, render } from 'preact';
import type { Denial } from '../sdk/index.ts';
import { Account, SignIn } from './components/account.tsx';
import { EXAMPLES } from './graphiql/examples.ts';
import { createFetcher } from './graphiql/fetcher.ts';
import { finishSignIn } from './open-id.ts';
import { useSession } from './session.ts';

// What Doorlist puts around GraphiQL. It runs first, and leaves the options that GraphiQL then starts with.

function Bar(): JSX.Element {
  return (
    <header class="bar">
      <span class="brand">Doorlist</span>
      <a href="console">Console</a>
      {useSession().token === null ? (
        <div class="account">
          <span class="who">Anonymous</span>
          <SignIn />
        </div>
      ) : (
        <Account />
      )}
    </header>
  );
}

function Denials({ denied }: { denied: readonly Denial[] }): JSX.Element | null {
  if (denied.length === 0) return null;
  return (
    <aside class="denials" aria-label="Denied fields">
      <h2>Denied fields</h2>
      <p class="hint">These are null because of who asked, not because they are empty.</p>
      <ul>
        {denied.map(({ path, permission }) => (
          <li key={path.join()}>
            <code>{path.join('.')}</code>
            <span class="badge no">needs {permission ?? 'signing in'}</span>
          </li>
        ))}
      </ul>
    </aside>
  );
}

const slot = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

void finishSignIn().then(() => render(<Bar />, slot('doorlist-bar')));

Object.assign(globalThis, {
  doorlistGraphiQL: {
    title: 'GraphiQL',
    logo: '',
    fetcher: createFetcher((denied) => render(<Denials denied={denied} />, slot('doorlist-denials'))),
    defaultTabs: EXAMPLES.map((query) => ({ query })),
    defaultEditorToolsVisibility: false,
    // A token typed into the headers pane must not outlive the tab either.
    shouldPersistHeaders: false,
  },
});
