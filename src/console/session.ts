import { useEffect, useState } from 'preact/hooks';
import { type Client, createClient } from '../sdk/index.ts';

/** Who this tab is signed in as. It is kept in sessionStorage, so the console and GraphiQL share it until the tab closes. */
export interface Session {
  readonly token: string | null;
  readonly viewAs: string | null;
  /** Goes up whenever what was loaded may be out of date. */
  readonly revision: number;
  /** Why the last sign-in ended or failed. */
  readonly problem: string | null;
}

export const API_URL = new URL('graphql', location.href).href;

let session: Session = {
  token: sessionStorage.getItem('doorlist token'),
  viewAs: sessionStorage.getItem('doorlist viewAs'),
  revision: 0,
  problem: null,
};
const listeners = new Set<(session: Session) => void>();

export function currentSession(): Session {
  return session;
}

export function updateSession(changes: Partial<Omit<Session, 'revision'>> = {}): void {
  session = { ...session, ...changes, revision: session.revision + 1 };
  for (const key of ['token', 'viewAs'] as const) {
    const value = session[key];
    if (value === null) sessionStorage.removeItem(`doorlist ${key}`);
    else sessionStorage.setItem(`doorlist ${key}`, value);
  }
  for (const listener of listeners) listener(session);
}

export function signOut(problem: string | null = null): void {
  updateSession({ token: null, viewAs: null, problem });
}

export function useSession(): Session {
  const [, setSeen] = useState(session);
  useEffect(() => {
    setSeen(session);
    listeners.add(setSeen);
    return () => void listeners.delete(setSeen);
  }, []);
  return session;
}

export function client(): Client {
  return createClient({ url: API_URL, token: session.token, viewAs: session.viewAs });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Accepts a user's key as well as their id. */
export function userId(typed: string): string {
  return `User:${typed.trim().replace(/^User:/, '')}`;
}
