import { type JSX, use } from 'react';
import type { PersonFragment } from '../generated/operations.ts';
import { linkToTab } from '../place.ts';
import { Avatar } from '../ui/avatar.tsx';
import { Named } from '../ui/named.tsx';
import { hasNamesake, ListedPeople } from '../ui/namesakes.ts';
import { dotted, shortKey } from '../words/text.ts';

/** A person in a list, with a link to their page in the open organization. */
export function PersonName({ person, detail }: { person: PersonFragment; detail?: string | null }): JSX.Element {
  const key = hasNamesake(person, use(ListedPeople)) && shortKey(person.id);
  return (
    <Named
      name={person.name}
      detail={dotted(detail, key)}
      picture={<Avatar id={person.id} name={person.name} />}
      href={linkToTab('person', { id: person.id })}
    />
  );
}
