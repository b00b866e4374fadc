import { type JSX, useState } from 'react';
import { useVocabulary } from '../api/vocabulary.ts';
import { type Bound, Checkbox, TextField } from '../ui/fields.tsx';
import { Empty } from '../ui/states.tsx';
import { groupsOf } from './permission-groups.ts';

interface Props extends Bound<readonly string[]> {
  readonly offered: readonly string[];
}

/** Permissions that are out of sight stay as they are. */
export function PermissionChecklist({ offered, value, onChange }: Props): JSX.Element {
  const vocabulary = useVocabulary();
  const [search, setSearch] = useState('');
  const [atFirst] = useState(value);
  const wanted = search.trim().toLowerCase();
  const matches = (one: string): boolean => `${one} ${vocabulary.describe(one)}`.toLowerCase().includes(wanted);
  const groups = groupsOf(offered.filter(matches), vocabulary);
  return (
    <>
      <TextField label="Find a permission" type="search" value={search} onChange={setSearch} />
      <div className="card groups">
        {groups.length === 0 && <Empty>No permission matches.</Empty>}
        {groups.map(({ title, about, permissions }) => {
          const chosen = permissions.filter((one) => value.includes(one)).length;
          return (
            <details key={title} open={wanted !== '' || permissions.some((one) => atFirst.includes(one))}>
              <summary>
                <span>
                  <span className="name">{title}</span> <span className="detail">{about}</span>
                </span>
                <span className={chosen > 0 ? 'badge accent' : 'badge'}>
                  {chosen} of {permissions.length}
                </span>
              </summary>
              <div className="checks">
                {permissions.map((one) => (
                  <Checkbox
                    key={one}
                    label={vocabulary.describe(one)}
                    name={one}
                    value={value.includes(one)}
                    onChange={(on) => onChange(on ? [...value, one] : value.filter((other) => other !== one))}
                  />
                ))}
              </div>
            </details>
          );
        })}
      </div>
    </>
  );
}
