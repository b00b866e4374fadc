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

/** A token that the server no longer takes is forgotten. */
export async function ask<Data>(query: string, variables: object = {}): Promise<Data> {
  const token = await currentToken();
  const response = await fetch('graphql', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', ...(token !== null && { Authorization: `Bearer ${token}` }) },
    body: JSON.stringify({ query, variables }),
  });
  if (response.status === 401) keepToken(null);
  const { data, errors } = await response.json().catch(() => ({}));
  if (errors || !data) throw new Error(errors?.[0]?.message ?? text('offline'));
  return data;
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
