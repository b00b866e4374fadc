import { createContext } from 'react';

interface Named {
  readonly id: string;
  readonly name: string;
}

/** Whether another in the list has the same name. Only then is a key worth showing. */
export function hasNamesake({ id, name }: Named, list: readonly Named[]): boolean {
  return list.some((other) => other.name === name && other.id !== id);
}

/** The people of the list that is being shown. */
export const ListedPeople = createContext<readonly Named[]>([]);

export function peopleIn(rows: readonly unknown[]): readonly Named[] {
  return rows.flatMap((row) => (row as { user?: Named | null }).user ?? []);
}
