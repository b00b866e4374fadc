import type { JSX } from 'react';
import { useQuery } from '../api/use-query.ts';
import { useVocabulary } from '../api/vocabulary.ts';
import { OwnRulesDocument } from '../generated/operations.ts';
import { Badge } from '../ui/badge.tsx';
import { Named } from '../ui/named.tsx';
import { Section } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { inPlainWords } from '../words/plain.ts';
import { dotted, titleOf } from '../words/text.ts';
import type { RecordType } from './model.ts';

/** Who may do what with a type, in the model's own words. */
export function Rules({ type }: { type: RecordType }): JSX.Element {
  const { describe } = useVocabulary();
  const query = useQuery(OwnRulesDocument, {});
  const guarded = type.fields.filter((field) => field.readRequires ?? field.writeRequires);
  return (
    <>
      <p className="lead">
        The owner, admins and anybody whose role has a permission hold it. “Also” says who else does, and “Only if”
        binds everybody.
      </p>
      <Loaded query={query}>
        {({ ownPermissions }) => (
          <ul className="card rows wrapping rules">
            {ownPermissions
              ?.filter(({ name, target }) => target === type.name || name.startsWith(`${type.own?.resource}:`))
              .map(({ name, allow, only }) => (
                <li key={name}>
                  <Named name={describe(name)} />
                  <div>
                    {allow.length === 0 && <p className="muted">Nobody else.</p>}
                    {allow.map((words) => (
                      <p key={words}>
                        <Badge tone="good">Also</Badge> {inPlainWords(words)}
                      </p>
                    ))}
                    {only.map((words) => (
                      <p key={words}>
                        <Badge tone="warning">Only if</Badge> {inPlainWords(words)}
                      </p>
                    ))}
                  </div>
                </li>
              ))}
          </ul>
        )}
      </Loaded>
      {guarded.length > 0 && (
        <Section title="Fields with a rule of their own">
          <ul className="card rows">
            {guarded.map(({ name, readRequires, writeRequires }) => (
              <li key={name}>
                <Named
                  name={titleOf(name)}
                  detail={dotted(
                    readRequires && `Reading it needs “${describe(readRequires)}”`,
                    writeRequires && `Changing it needs “${describe(writeRequires)}”`,
                  )}
                />
              </li>
            ))}
          </ul>
        </Section>
      )}
    </>
  );
}
