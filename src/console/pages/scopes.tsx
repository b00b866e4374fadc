import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { asType } from '../../sdk/index.ts';
import { Loaded, More, Problem } from '../components/states.tsx';
import { ChangeDialog, changeOf } from '../editors/change-dialog.tsx';
import { GrantEditor } from '../editors/grant-editor.tsx';
import {
  GrantsDocument,
  type GrantsQuery,
  PreviewRevokeRoleDocument,
  RevokeRoleDocument,
  TraitGrantsDocument,
} from '../generated/operations.ts';
import type { Scope, View } from '../organization.ts';
import { usePages, useQuery } from '../use-query.ts';

type Grant = NonNullable<GrantsQuery['grants']>['nodes'][number];

interface BranchProps {
  readonly scope: Scope;
  readonly grants: readonly Grant[];
  readonly onGrant: (scope: Scope) => void;
  readonly onRevoke: (scope: Scope, grant: Grant) => void;
}

function audienceOf(traits: readonly (readonly string[])[]): string {
  if (traits.length === 0) return 'anyone signed in';
  if (traits.some((clause) => clause.length === 0)) return 'nobody';
  return `traits ${traits.map((clause) => (clause.length > 1 ? `(${clause.join(' or ')})` : clause[0])).join(' and ')}`;
}

/** All scopes of a world ask the same query, and so share one request. */
function TraitGrants({ worldId, scopeId }: { worldId: string; scopeId: string }): JSX.Element {
  const { data, error, retry } = useQuery(TraitGrantsDocument, { id: worldId });
  if (error)
    return (
      <li>
        <Problem message={error} retry={retry} />
      </li>
    );
  const world = asType(data?.node, 'World');
  const scope = world && [world, ...world.rooms.nodes].find(({ id }) => id === scopeId);
  return (
    <>
      {scope?.traitGrants?.map(({ role, traits }) => (
        <li key={role}>
          <em>{audienceOf(traits)}</em> <code>{role}</code>
        </li>
      ))}
    </>
  );
}

function Branch({ scope, ...shared }: BranchProps): JSX.Element {
  const here = shared.grants.filter((grant) => grant.scope?.id === scope.id);
  return (
    <li>
      <div class="card scope">
        <header>
          <span class={`badge ${scope.type.toLowerCase()}`}>{scope.type}</span>
          <strong>{scope.name}</strong>
          {scope.mayGrant && (
            <button
              type="button"
              class="quiet"
              aria-label={`Grant a role on ${scope.name}`}
              onClick={() => shared.onGrant(scope)}
            >
              + Grant
            </button>
          )}
        </header>
        <ul class="grants">
          {here.map((grant) => (
            <li key={grant.id} class={grant.counted ? '' : 'dormant'}>
              {grant.user.name} <code>{grant.role}</code>
              {!grant.counted && <em>does not count</em>}
              {scope.mayGrant && (
                <button
                  type="button"
                  class="quiet"
                  aria-label={`Revoke ${grant.role} of ${grant.user.name}`}
                  onClick={() => shared.onRevoke(scope, grant)}
                >
                  ✕
                </button>
              )}
            </li>
          ))}
          {scope.worldId && <TraitGrants worldId={scope.worldId} scopeId={scope.id} />}
        </ul>
      </div>
      <ul>
        {scope.children.map((child) => (
          <Branch key={child.id} scope={child} {...shared} />
        ))}
        {scope.omitted > 0 && <li class="hint">{scope.omitted} more are not shown.</li>}
      </ul>
    </li>
  );
}

export function ScopesPage({ view }: { view: View }): JSX.Element {
  const list = usePages(GrantsDocument, { organization: view.organization.id }, (data) => data.grants);
  const [editing, setEditing] = useState<{ scope: Scope; grant?: Grant }>();
  const close = (): void => setEditing(undefined);
  const { scope, grant } = editing ?? {};
  return (
    <>
      <p class="hint">A role covers the scope that it is granted on, and everything under it.</p>
      <Loaded query={list}>
        {() => (
          <ul class="tree">
            <Branch
              scope={view.root}
              grants={list.nodes}
              onGrant={(on) => setEditing({ scope: on })}
              onRevoke={(on, held) => setEditing({ scope: on, grant: held })}
            />
          </ul>
        )}
      </Loaded>
      <More list={list} />
      {scope && !grant && <GrantEditor view={view} draft={{ on: scope.id }} onClose={close} />}
      {scope && grant && (
        <ChangeDialog
          title={`Revoke ${grant.role} of ${grant.user.name} on ${scope.name}`}
          change={changeOf(PreviewRevokeRoleDocument, RevokeRoleDocument, {
            user: grant.user.id,
            role: grant.role,
            on: scope.id,
          })}
          saveLabel="Revoke"
          onClose={close}
        />
      )}
    </>
  );
}
