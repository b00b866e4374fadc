import { KeyRound } from 'lucide-react';
import type { JSX } from 'react';
import { useOrganization } from '../api/organization.ts';
import { useQuery } from '../api/use-query.ts';
import { type Change, changeOf } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import {
  GrantDoorDutyDocument,
  GrantRoleDocument,
  HeldTermsDocument,
  PreviewGrantDoorDutyDocument,
  PreviewGrantRoleDocument,
} from '../generated/operations.ts';
import { PersonPicker } from '../pickers/people.tsx';
import { DOOR_DUTY, hasDoor, isInWorld, RolePicker, useRoleWords } from '../pickers/roles.tsx';
import { ScopePicker, scopeTypesOf } from '../pickers/scopes.tsx';
import { useSession } from '../session.ts';
import { Button } from '../ui/button.tsx';
import { useDialogs } from '../ui/dialog.tsx';
import { Row, useForm } from '../ui/fields.tsx';
import type { Option } from '../ui/picker.tsx';
import { Notice } from '../ui/states.tsx';
import type { Term } from '../words/times.ts';
import { isOver, TermFields, termArguments, termClause, typedTerm } from './term-fields.tsx';

export interface GrantDraft {
  readonly person?: Option | undefined;
  readonly role?: string | undefined;
  readonly on?: Option | undefined;
  /** Of a grant that exists, whose term is to be changed. */
  readonly term?: Term;
  /** Suggests that a term which is yet to start does so now. */
  readonly startNow?: boolean;
}

export function GiveAccess(draft: GrantDraft): JSX.Element {
  const organization = useOrganization();
  const { titleOf } = useRoleWords();
  const whole = organization.holds('role:grant') ? { id: organization.id, name: organization.name } : null;
  const form = useForm({
    person: draft.person ?? null,
    role: (draft.role ? { id: draft.role, name: titleOf(draft.role) } : null) as Option | null,
    on: draft.on ?? whole,
  });
  const { person, role, on } = form.values;
  const types = scopeTypesOf(organization).filter(
    (type) => whole || organization.grantsOn.includes(type) || isInWorld(`${type}:`),
  );
  const isDoorDuty = role?.id === DOOR_DUTY.id;
  // A world has roles of its own, and only events have a door.
  const fits = (next: Option): boolean =>
    isDoorDuty ? hasDoor(next.id) : !on || isInWorld(next.id) === isInWorld(on.id);
  const moveTo = (next: Option | null): void => form.set({ on: next, ...(next && !fits(next) && { role: null }) });

  const chosen = person &&
    role &&
    on && { user: person.id, scope: on.id, roleOrGroup: isDoorDuty ? undefined : role.id };
  const held = useQuery(HeldTermsDocument, chosen && !draft.term ? { filter: chosen } : null);
  const [found] = held.data?.grants?.nodes.filter((one) => !isDoorDuty || one.role.startsWith(DOOR_DUTY.name)) ?? [];
  const stored = draft.term ?? found;
  const term = useForm(typedTerm(stored), draft.startNow ? { startsAt: '' } : {});

  function change(): Change | null {
    if (!person || !role || !on || isOver(term.values) || (held.busy && !held.data)) return null;
    const variables = { user: person.id, on: on.id, ...termArguments(term.values, stored) };
    return isDoorDuty
      ? changeOf(GrantDoorDutyDocument, variables, PreviewGrantDoorDutyDocument)
      : changeOf(GrantRoleDocument, { ...variables, role: role.id }, PreviewGrantRoleDocument);
  }
  return (
    <ChangeDialog
      title={draft.term ? 'Change the term' : 'Give access'}
      lead={draft.term && `${person?.name} as ${role?.name} on ${on?.name}.`}
      previewed
      change={change()}
      done={`${person?.name} has the role ${role?.name} on ${on?.name}${termClause(term.values)}.`}
    >
      {!draft.term && (
        <>
          <PersonPicker label="Who" {...form.bind('person')} />
          <RolePicker label="What" on={on?.id ?? organization.id} withDoorDuty {...form.bind('role')} />
          <Row>
            <ScopePicker label="Where" types={types} holding="role:grant" value={on} onChange={moveTo} />
          </Row>
        </>
      )}
      {found && <Notice>{person?.name} has this already. Below is the present term.</Notice>}
      <TermFields form={term} />
    </ChangeDialog>
  );
}

/** Nothing for those who may grant nowhere. */
export function GiveAccessButton({ primary, ...draft }: GrantDraft & { primary?: boolean }): JSX.Element | null {
  const { open } = useDialogs();
  const { grantsOn } = useOrganization();
  if (useSession().viewAs !== null || (grantsOn.length === 0 && !draft.on)) return null;
  return (
    <Button tone={primary ? 'primary' : undefined} icon={KeyRound} onPress={() => open(<GiveAccess {...draft} />)}>
      Give access
    </Button>
  );
}
