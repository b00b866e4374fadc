import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { createClient } from '../../sdk/index.ts';
import { MeDocument } from '../generated/operations.ts';
import { beginSignIn, findProvider, type Provider } from '../open-id.ts';
import { API_URL, client, messageOf, signOut, updateSession, userId, useSession } from '../session.ts';
import { useQuery } from '../use-query.ts';
import { TextField } from './fields.tsx';
import { Problem } from './states.tsx';

interface OneFieldFormProps {
  readonly label: string;
  readonly button: string;
  readonly placeholder: string;
  readonly secret?: boolean;
  readonly problem?: string | null;
  readonly submit: (text: string) => Promise<void>;
}

function OneFieldForm({ label, button, placeholder, secret, problem, submit }: OneFieldFormProps): JSX.Element {
  const [text, setText] = useState('');
  const [error, setError] = useState<string>();
  const message = error ?? problem;
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    submit(text.trim()).catch((failure: unknown) => setError(messageOf(failure)));
  };
  return (
    <form class="inline" onSubmit={onSubmit}>
      <TextField
        label={label}
        type={secret ? 'password' : undefined}
        placeholder={placeholder}
        value={text}
        onChange={setText}
      />
      <button type="submit" class={secret ? 'primary' : ''} disabled={text.trim() === ''}>
        {button}
      </button>
      {message && <Problem message={message} />}
    </form>
  );
}

async function signInWith(pasted: string): Promise<void> {
  const token = pasted.replace(/^Bearer\s+/i, '');
  if (!/^[\x21-\x7e]+$/.test(token)) throw new Error('That is not a token. Paste the token alone.');
  await createClient({ url: API_URL, token }).request(MeDocument);
  updateSession({ token, viewAs: null, problem: null });
}

async function viewAs(typed: string): Promise<void> {
  await client().viewAs(userId(typed)).request(MeDocument);
  updateSession({ viewAs: userId(typed) });
}

export function SignIn(): JSX.Element {
  const { problem } = useSession();
  const [provider, setProvider] = useState<Provider | null>(null);
  useEffect(() => void findProvider().then(setProvider), []);
  return (
    <div class="sign-in">
      {provider && (
        <button
          type="button"
          class="primary"
          onClick={() => beginSignIn(provider).catch((error: unknown) => signOut(messageOf(error)))}
        >
          Continue with {new URL(provider.issuer).host}
        </button>
      )}
      <OneFieldForm
        label="Token"
        button="Sign in"
        placeholder="Paste a token"
        secret
        problem={problem}
        submit={signInWith}
      />
    </div>
  );
}

/** Who one is signed in as, with view-as for those who may use it. */
export function Account(): JSX.Element {
  const session = useSession();
  const viewer = useQuery(MeDocument, {}).data?.viewer;
  const isAdmin = viewer?.level === 'ADMIN' || viewer?.level === 'SUPERADMIN';
  return (
    <div class="account">
      {session.viewAs === null && isAdmin && (
        <OneFieldForm label="View as" button="Switch" placeholder="A user's key" submit={viewAs} />
      )}
      {viewer && (
        <span class={session.viewAs === null ? 'who' : 'who borrowed'}>
          {session.viewAs === null ? 'Signed in as' : 'Read-only, viewing as'} <strong>{viewer.name}</strong>
        </span>
      )}
      {session.viewAs !== null && (
        <button type="button" onClick={() => updateSession({ viewAs: null })}>
          Stop viewing
        </button>
      )}
      <button type="button" onClick={() => signOut()}>
        Sign out
      </button>
    </div>
  );
}
