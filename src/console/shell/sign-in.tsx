import { type FormEvent, type JSX, useEffect, useState } from 'react';
import { createClient } from '../../sdk/index.ts';
import { problemOf, request } from '../api/request.ts';
import { queries, useQuery } from '../api/use-query.ts';
import { MailSettingsDocument, MeDocument, RequestSignInDocument, SignOutDocument } from '../generated/operations.ts';
import { beginSignIn, findProvider } from '../open-id.ts';
import { API_URL, currentSession, messageOf, type Provider, signOut, updateSession, useSession } from '../session.ts';
import { Button } from '../ui/button.tsx';
import { TextField } from '../ui/fields.tsx';
import { Notice, Problem } from '../ui/states.tsx';

interface OneFieldProps {
  readonly label: string;
  readonly button: string;
  readonly type: 'password' | 'email';
  readonly placeholder: string;
  readonly submit: (text: string) => Promise<void>;
}

function OneFieldForm({ button, submit, ...field }: OneFieldProps): JSX.Element {
  const [text, setText] = useState('');
  const [error, setError] = useState<string>();
  const onSubmit = (event: FormEvent): void => {
    event.preventDefault();
    setError(undefined);
    submit(text.trim()).catch((failure: unknown) => setError(problemOf(failure)));
  };
  return (
    <form className="inline" onSubmit={onSubmit}>
      <TextField {...field} required value={text} onChange={setText} />
      <Button type="submit" tone={field.type === 'email' ? 'primary' : undefined}>
        {button}
      </Button>
      {error && <Problem message={error} />}
    </form>
  );
}

async function signInWith(pasted: string): Promise<void> {
  const token = pasted.replace(/^Bearer\s+/i, '');
  if (!/^[\x21-\x7e]+$/.test(token)) throw new Error('That is not a token. Paste the token alone.');
  await createClient({ url: API_URL, token, retries: 0 }).request(MeDocument);
  updateSession({ token, viewAs: null, problem: null });
}

export function MailSignIn(): JSX.Element | null {
  const [sentTo, setSentTo] = useState<string>();
  if (!useQuery(MailSettingsDocument, {}, { lasting: true }).data?.mailSettings.signIn) return null;
  async function send(email: string): Promise<void> {
    setSentTo(undefined);
    await request(RequestSignInDocument, { email });
    setSentTo(email);
  }
  return (
    <>
      <OneFieldForm
        label="E-mail address"
        type="email"
        placeholder="you@example.org"
        button="Send me a link"
        submit={send}
      />
      <div role="status">
        {sentTo && <Notice>If {sentTo} may sign in here, a link is on its way. It works for 15 minutes.</Notice>}
      </div>
    </>
  );
}

/** The ways to sign in that need no mail. */
export function SignIn(): JSX.Element {
  const { problem } = useSession();
  const [provider, setProvider] = useState<Provider | null>(null);
  useEffect(() => void findProvider().then(setProvider), []);
  return (
    <>
      {problem && <Problem message={problem} />}
      {provider && (
        <Button
          tone="primary"
          onPress={() => beginSignIn(provider).catch((error: unknown) => signOut(messageOf(error)))}
        >
          Continue with {new URL(provider.issuer).host}
        </Button>
      )}
      <OneFieldForm label="Token" type="password" placeholder="Paste a token" button="Sign in" submit={signInWith} />
    </>
  );
}

/** Also ends the session on the server, if the token is that of one. */
export async function leave(): Promise<void> {
  const { token } = currentSession();
  const ending =
    token?.startsWith('doorlist-session_') &&
    createClient({ url: API_URL, token, retries: 0 }).request(SignOutDocument);
  signOut();
  queries.clear();
  await Promise.resolve(ending).catch((error: unknown) =>
    signOut(`This tab is signed out, but the session could not be ended on the server. ${problemOf(error)}`),
  );
}
