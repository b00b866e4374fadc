import { cookies } from 'next/headers';
import { getDoorlist } from './doorlist.js';

// A stand-in for your own sign-in. It believes whoever says that they are one of these.
export const PEOPLE = [
  { id: 'olga', name: 'Olga Owner' },
  { id: 'bea', name: 'Bea Baritone' },
  { id: 'gus', name: 'Gus Guest' },
];

/** The visitor's key, or null. */
export async function currentUser() {
  const claimed = (await cookies()).get('user')?.value;
  return PEOPLE.find(({ id }) => id === claimed)?.id ?? null;
}

export async function signIn(id) {
  const person = PEOPLE.find((one) => one.id === id);
  if (!person) return;
  await (await getDoorlist()).ensureUser(person);
  (await cookies()).set('user', person.id, { httpOnly: true, sameSite: 'lax' });
}
