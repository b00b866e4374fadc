import type { JSX } from 'preact';
import type { Permission } from '../../sdk/index.ts';
import { Dialog } from '../components/dialog.tsx';
import type { Person } from '../components/pickers.tsx';
import { Empty, Loaded } from '../components/states.tsx';
import type { GrantDraft } from '../editors/grant-editor.tsx';
import { ExplainDocument, type ExplainQuery } from '../generated/operations.ts';
import { nameOf, type View } from '../organization.ts';
import { useQuery } from '../use-query.ts';

export interface Cell {
  readonly person: Person;
  readonly permission: Permission;
  readonly on: string;
}

interface Props {
  readonly view: View;
  readonly cell: Cell;
  readonly onGrant: (draft: GrantDraft) => void;
  readonly onClose: () => void;
}

type Remedy = NonNullable<ExplainQuery['explain']>['remedies'][number];

/** The remedy as a grant, if that is all it is and the caller may grant there. */
function asGrant(view: View, person: Person, { changes: [change, ...others] }: Remedy): GrantDraft | undefined {
  const scope = view.scopes.find(({ id }) => id === change?.on);
  return change?.kind === 'GRANT_ROLE' && change.role && others.length === 0 && scope?.mayGrant
    ? { person, role: change.role, on: scope.id }
    : undefined;
}

export function ExplanationDialog({ view, cell: { person, permission, on }, onGrant, onClose }: Props): JSX.Element {
  const query = useQuery(ExplainDocument, { permission, on, as: person.id });
  return (
    <Dialog title={`${person.name}: ${permission} on ${nameOf(view, on)}`} onClose={onClose}>
      <Loaded query={query}>
        {({ explain }) =>
          explain === null ? (
            <Empty>You may not ask about this.</Empty>
          ) : (
            <>
              <p class={explain.allowed ? 'verdict yes' : 'verdict no'}>{explain.summary}</p>
              {explain.remedies.length > 0 && <h3>What would allow it</h3>}
              <ul class="remedies">
                {explain.remedies.map((remedy) => {
                  const grant = asGrant(view, person, remedy);
                  return (
                    <li key={remedy.summary}>
                      <span>{remedy.summary}</span>
                      {grant && (
                        <button type="button" onClick={() => onGrant(grant)}>
                          Grant {grant.role}…
                        </button>
                      )}
                    </li>
                  );
                })}
              </ul>
              <details>
                <summary>The steps of the decision</summary>
                <ul class="steps">
                  {explain.steps.map(({ number, text, decided }) => (
                    <li key={text} class={decided ? 'decided' : ''}>
                      <span>{number}</span> <span>{text}</span> <span>{decided ? 'yes' : 'no'}</span>
                    </li>
                  ))}
                </ul>
              </details>
            </>
          )
        }
      </Loaded>
    </Dialog>
  );
}
