import { currentToken } from '../console/open-id.ts';
import { currentSession, updateSession } from '../console/session.ts';
import { text } from './view.ts';

export interface Viewer {
  readonly name: string;
  readonly emailInvitations: { readonly nodes: readonly { readonly id: string; readonly onName: string }[] } | null;
}

/** In the console's session, so that one sign-in serves both. */
export function keepToken(token: string | null): void {
  updateSession({ token, viewAs: null });
}

export class Refusal extends Error {
  readonly code: string;

  constructor(message: string, code: string) {
    super(message);
    this.code = code;
  }
}

interface ApiError {
  readonly message: string;
  readonly extensions?: { readonly code?: string; readonly field?: string };
}

/** The API's message, unless that names a type, a permission or a field. */
function refusalOf({ message, extensions: { code = '', field } = {} }: ApiError): Refusal {
  const plain: Readonly<Record<string, string | false>> = {
    FORBIDDEN: /\w:\w/.test(message) && text('notAllowed'),
    NOT_FOUND: /^\S+ \S+ \S+\.$/.test(message) && text('gone'),
    RATE_LIMITED: /DOORLIST_|\d/.test(message) && text('tooFast'),
  };
  const withoutField = field
    ? message.replace(`${field}: `, '').replace(/^./, (first) => first.toUpperCase())
    : message;
  return new Refusal(plain[code] || withoutField, code);
}

/** A token that the server no longer takes is forgotten. */
export async function ask<Data>(query: string, variables: object = {}, withToken = true): Promise<Data> {
  const token = withToken ? await currentToken() : null;
  const response = await fetch('graphql', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', ...(token !== null && { Authorization: `Bearer ${token}` }) },
    body: JSON.stringify({ query, variables }),
  });
  if (response.status === 401 && withToken) keepToken(null);
  const { data, errors } = await response.json().catch(() => ({}));
  if (errors?.[0]) throw refusalOf(errors[0]);
  if (!data) throw new Error(text('offline'));
  return data;
}

/** For a query with the variable `$signedIn`. Where the token has ended, it asks again without. */
export async function askAsAnybody<Data>(query: string, variables: object): Promise<Data> {
  const signedIn = currentSession().token !== null;
  return ask<Data>(query, { ...variables, signedIn }).catch((error: unknown) =>
    signedIn && currentSession().token === null ? askAsAnybody<Data>(query, variables) : Promise.reject(error),
  );
}

/** Null unless this tab is signed in. */
export async function findViewer(): Promise<Viewer | null> {
  if (currentSession().token === null) return null;
  try {
    return (await ask<{ viewer: Viewer }>('{ viewer { name emailInvitations { nodes { id onName } } } }')).viewer;
  } catch (error) {
    if (currentSession().token === null) return null;
    throw error;
  }
}

export async function signOut(): Promise<void> {
  // A provider's token has no session here, and is not worth renewing for this.
  if (currentSession().renewal === null) await ask('mutation { signOut }').catch(() => {});
  keepToken(null);
}
