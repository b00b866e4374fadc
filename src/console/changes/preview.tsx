import type { JSX } from 'react';
import { useVocabulary } from '../api/vocabulary.ts';
import type { PreviewFragment, RightsChangeFragment } from '../generated/operations.ts';
import { useRoleWords } from '../pickers/roles.tsx';
import { Badge } from '../ui/badge.tsx';
import { GuardedNote, Notice } from '../ui/states.tsx';
import { inPlainWords, withoutIds } from '../words/plain.ts';
import { listOf, number } from '../words/text.ts';
import { moment } from '../words/times.ts';
import { effectsInWords } from './effects.ts';

function targetsOf({ targets, targetCount }: RightsChangeFragment): string {
  const rest = targetCount - targets.length;
  const names = [...new Set(targets.map(({ name }) => withoutIds(name, 'a')))];
  const more = rest + targets.length - names.length;
  return listOf([...names, ...(more > 0 ? [`${number(more)} more`] : [])]);
}

/** People to whom the same would happen are listed together. */
function groupsOf(changes: readonly RightsChangeFragment[]): { names: string[]; changes: RightsChangeFragment[] }[] {
  const groups = new Map<string, { names: string[]; changes: RightsChangeFragment[] }>();
  for (const [id, name] of new Map(changes.map(({ user }) => [user.id, user.name]))) {
    const theirs = changes.filter(({ user }) => user.id === id);
    const key = JSON.stringify(theirs.map(({ user: _, ...change }) => change));
    groups.set(key, { names: [...(groups.get(key)?.names ?? []), name], changes: theirs });
  }
  return [...groups.values()];
}

function Changes({ changes: all }: { changes: readonly RightsChangeFragment[] }): JSX.Element[] {
  const { describe } = useVocabulary();
  return groupsOf(all).map(({ names, changes }) => (
    <div key={changes[0]?.user.id}>
      <p className="who">{listOf(names)}</p>
      <ul>
        {changes.map((change) => (
          <li key={`${change.gained} ${change.permission}`}>
            <Badge tone={change.gained ? 'good' : 'bad'}>{change.gained ? 'Gains' : 'Loses'}</Badge>{' '}
            <span>
              {describe(change.permission)} <span className="muted">· {targetsOf(change)}</span>
            </span>
          </li>
        ))}
      </ul>
    </div>
  ));
}

export function Preview({ preview }: { preview: PreviewFragment | null }): JSX.Element {
  const { describe, inSight } = useVocabulary();
  const { titleOf } = useRoleWords();
  if (preview === null) {
    return (
      <Notice>Showing whose rights this would change needs “{describe('access:inspect')}”. You can still save.</Notice>
    );
  }
  const { notes, later } = preview;
  const effects = effectsInWords(preview.effects, titleOf);
  const [now = [], afterwards = []] = [preview, later].map((one) =>
    one?.changes.filter(({ permission }) => inSight(permission)),
  );
  return (
    <section className="preview" aria-label="What would change">
      <h3>What would change</h3>
      {effects.length > 0 && (
        <ul className="effects">
          {effects.map((effect) => (
            <li key={effect}>{effect}</li>
          ))}
        </ul>
      )}
      {notes.map((note) => (
        <Notice key={note}>{inPlainWords(note)}</Notice>
      ))}
      {now.length + afterwards.length + notes.length + effects.length === 0 && preview.complete && (
        <p className="muted">Nobody’s rights would change.</p>
      )}
      <Changes changes={now} />
      {later && afterwards.length > 0 && <h3>From {moment(later.at)}</h3>}
      <Changes changes={afterwards} />
      {(!preview.complete || later?.complete === false) && (
        <Notice warning>More may change than can be listed here.</Notice>
      )}
      <GuardedNote shown={preview.omitsGuardedPeople} />
    </section>
  );
}
