import type { JSX } from 'react';
import { Brand } from './brand.tsx';
import { MailSignIn, SignIn } from './sign-in.tsx';

export function Welcome(): JSX.Element {
  return (
    <main className="welcome">
      <Brand href="console" />
      <div className="card stack">
        <div>
          <h1>Welcome</h1>
          <p className="lead">Sign in to run your club, or to see your own part in it.</p>
        </div>
        <MailSignIn />
        <SignIn />
        <p className="hint">
          The site’s operator makes a token with <code>doorlist token</code>. With a token, you stay signed in until
          this tab closes.
        </p>
      </div>
    </main>
  );
}
