import { useSyncExternalStore } from 'react';

/** The answer of /sign-in.json. */
export interface Provider {
  readonly issuer: string;
  readonly clientId: string;
  readonly scope: string;
  readonly authorizationEndpoint: string;
  readonly tokenEndpoint: string;
  readonly audience: string | null;
  readonly bearer: 'access_token' | 'id_token';
}

/** How a provider's token is renewed. */
export interface Renewal {
  /** Names the sign-in, whose token changes. */
  readonly id: string;
  readonly provider: Provider;
  readonly redirectUri: string;
  readonly subject: string | undefined;
  /** In milliseconds, by this device's clock. */
  readonly renewAt: number;
  readonly refreshToken: string | undefined;
}

/** Who this tab is signed in as. It is kept in sessionStorage, so all pages share it until the tab closes. */
export interface Session {
  readonly token: string | null;
  readonly renewal: Renewal | null;
  readonly viewAs: string | null;
  /** Why the last sign-in ended or failed, or what its renewal interrupted. */
  readonly problem: string | null;
}

export const API_URL = new URL('graphql', location.href).href;

/** A sign-in that the person asked this device to keep, for the tabs that it opens later. */
const KEPT = 'doorlist kept token';

/** A browser may refuse lasting storage. A sign-in then ends with its tab. */
function onDevice<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

const kept = onDevice((storage) => storage.getItem(KEPT));
if (kept && sessionStorage.getItem('doorlist token') === null) sessionStorage.setItem('doorlist token', kept);

let session: Session = {
  token: sessionStorage.getItem('doorlist token'),
  renewal: JSON.parse(sessionStorage.getItem('doorlist renewal') ?? 'null'),
  viewAs: sessionStorage.getItem('doorlist viewAs'),
  problem: null,
};
const changes = new EventTarget();

export function currentSession(): Session {
  return session;
}

/** A new token, or none, ends the renewal of the one before it, and makes the device forget the one that it kept. */
export function updateSession(changed: Partial<Session>): void {
  if ('token' in changed) onDevice((storage) => storage.removeItem(KEPT));
  if (changed.viewAs) sessionStorage.setItem('doorlist visit', String(Date.now()));
  session = { ...session, ...('token' in changed && { renewal: null }), ...changed };
  const { token, viewAs, renewal } = session;
  for (const [key, value] of Object.entries({ token, viewAs, renewal: renewal && JSON.stringify(renewal) })) {
    if (value === null) sessionStorage.removeItem(`doorlist ${key}`);
    else sessionStorage.setItem(`doorlist ${key}`, value);
  }
  changes.dispatchEvent(new Event('change'));
}

/** Only for a session of a mailed link, which signing out ends on the server too. */
export function keepOnDevice(token: string): void {
  onDevice((storage) => storage.setItem(KEPT, token));
}

/** A mailed link opens in a new tab. The tab that asked for it then need not go on waiting. */
export function reloadOnSignInElsewhere(): void {
  addEventListener('storage', ({ key, newValue }) => {
    if (key === KEPT && newValue !== null && session.token === null) location.reload();
  });
}

/** One visit as another user is one entry in the audit log, however many requests it takes. */
export function visitHeader(): Record<string, string> {
  return session.viewAs === null ? {} : { 'doorlist-visit': sessionStorage.getItem('doorlist visit') ?? 'earlier' };
}

export function signOut(problem: string | null = null): void {
  updateSession({ token: null, viewAs: null, problem });
}

function subscribe(listener: () => void): () => void {
  changes.addEventListener('change', listener);
  return () => changes.removeEventListener('change', listener);
}

export function useSession(): Session {
  return useSyncExternalStore(subscribe, currentSession);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
