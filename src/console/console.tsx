import { type JSX, render } from 'preact';
import { Account, SignIn } from './components/account.tsx';
import { finishSignIn } from './open-id.ts';
import { OrganizationPage } from './pages/organization.tsx';
import { OrganizationsPage } from './pages/organizations.tsx';
import { linkTo, usePlace } from './place.ts';
import { useSession } from './session.ts';

function Welcome(): JSX.Element {
  return (
    <section class="card welcome">
      <h1>Who may do what, and why</h1>
      <p>Sign in to inspect and change the rights in your organizations.</p>
      <SignIn />
      <p class="hint">
        An operator makes a token with <code>doorlist token USER</code>. It is kept until this tab closes.
      </p>
    </section>
  );
}

function Console(): JSX.Element {
  const { token } = useSession();
  const place = usePlace();
  const id = place.organization;
  return (
    <div class="doorlist">
      <header class="bar">
        <a class="brand" href={linkTo({})}>
          Doorlist
        </a>
        <a href="graphiql">GraphiQL</a>
        {token !== null && <Account />}
      </header>
      <main>
        {token === null ? (
          <Welcome />
        ) : id ? (
          <OrganizationPage key={id} id={id} place={place} />
        ) : (
          <OrganizationsPage />
        )}
      </main>
    </div>
  );
}

void finishSignIn().then(() => render(<Console />, document.getElementById('doorlist') as HTMLElement));
