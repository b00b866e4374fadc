import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { asType } from '../../sdk/index.ts';
import { PeopleDocument } from '../generated/operations.ts';
import type { Scope, View } from '../organization.ts';
import { goTo } from '../place.ts';
import { useQuery } from '../use-query.ts';
import { type Choice, SearchField, SelectField } from './fields.tsx';
import { Problem } from './states.tsx';

export interface Person {
  readonly id: string;
  readonly name: string;
}

export function scopeChoices(scopes: readonly Scope[]): Choice[] {
  return scopes.map(({ id, name, type, depth }) => [id, `${'\u2003'.repeat(depth)}${name} (${type})`]);
}

/** Sets the target in the URL: a scope from the list, or anything else by its id. */
export function TargetPicker({ view: { scopes, place, root } }: { view: View }): JSX.Element {
  const on = place.on ?? root.id;
  const pick = (id: string): void => goTo({ ...place, on: id });
  const unlisted = scopes.some((scope) => scope.id === on) ? [] : [on];
  return (
    <>
      <SelectField label="Target" value={on} onChange={pick} choices={[...scopeChoices(scopes), ...unlisted]} />
      <SearchField label="Or any id" placeholder="Ticket:…" onChange={(id) => /^\w+:./.test(id) && pick(id)} />
    </>
  );
}

/** Members and staff by name. Anybody else can be named by their id. */
export function PersonPicker({
  view,
  label,
  value,
  onChange,
}: {
  view: View;
  label: string;
  value: Person | null;
  onChange: (person: Person | null) => void;
}): JSX.Element {
  const [text, setText] = useState('');
  const byId = /^User:./.test(text);
  const query = useQuery(PeopleDocument, { id: view.organization.id, name: byId ? '' : text });
  const found = asType(query.data?.node, 'Organization');
  const listed = [...(found?.members?.nodes ?? []), ...(found?.staff?.nodes ?? [])].map(({ user }) => user);
  const people = new Map(
    [...(byId ? [{ id: text, name: text }] : listed), ...(value ? [value] : [])].map((one) => [one.id, one]),
  );
  const choices = [...people.values()]
    .sort((a, b) => a.name.localeCompare(b.name))
    .map(({ id, name }): Choice => [id, name]);
  return (
    <>
      <SelectField
        label={label}
        value={value?.id ?? ''}
        onChange={(id) => onChange(people.get(id) ?? null)}
        choices={[['', query.busy ? 'Loading…' : '—'], ...choices]}
      />
      <SearchField label="Narrow the list" placeholder="A name, or User:key" onChange={setText} />
      {query.error && <Problem message={query.error} retry={query.retry} />}
    </>
  );
}
