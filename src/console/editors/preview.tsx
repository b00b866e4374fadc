import type { JSX } from 'preact';
import type { PreviewFragment } from '../generated/operations.ts';

type PermissionChange = PreviewFragment['changes'][number];

function targetsOf({ targets, targetCount }: PermissionChange): string {
  const rest = targetCount - targets.length;
  return targets.map(({ name }) => name).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

export function Preview({ preview }: { preview: PreviewFragment | null }): JSX.Element {
  if (preview === null) {
    return (
      <p class="notice">
        Seeing who would gain and lose what needs <code>access:inspect</code>. You can still save.
      </p>
    );
  }
  const people = new Map(preview.changes.map(({ user }) => [user.id, user.name]));
  return (
    <section class="preview" aria-label="What would change">
      <h3>What would change</h3>
      {people.size === 0 && <p>Nobody would gain or lose anything.</p>}
      {[...people].map(([id, name]) => (
        <div key={id}>
          <h4>{name}</h4>
          <ul>
            {preview.changes
              .filter(({ user }) => user.id === id)
              .map((change) => (
                <li key={`${change.gained} ${change.permission}`}>
                  <span class={change.gained ? 'badge yes' : 'badge no'}>{change.gained ? 'gains' : 'loses'}</span>{' '}
                  <code>{change.permission}</code> on {targetsOf(change)}
                </li>
              ))}
          </ul>
        </div>
      ))}
      {!preview.complete && (
        <p class="notice">This change is too large to list in full. More may change than is shown.</p>
      )}
    </section>
  );
}
