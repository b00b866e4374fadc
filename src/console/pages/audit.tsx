import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { asType, PERMISSIONS, type Permission } from '../../sdk/index.ts';
import { type Choice, SelectField, TextField } from '../components/fields.tsx';
import { type Person, PersonPicker, scopeChoices } from '../components/pickers.tsx';
import { Listed } from '../components/states.tsx';
import { type AuditEntryFilter, AuditLogDocument, type AuditOutcome } from '../generated/operations.ts';
import { nameOf, type View } from '../organization.ts';
import { usePages } from '../use-query.ts';

const ANY: Choice = ['', 'Any'];

/** The start of a day in the browser's time zone. Undefined while the date is still being typed. */
function midnight(date: string, daysLater = 0): string | undefined {
  if (!/^[1-8]\d{3}-/.test(date)) return undefined;
  const time = new Date(`${date}T00:00`);
  time.setDate(time.getDate() + daysLater);
  return time.toISOString();
}

function State({ label, value }: { label: string; value: unknown }): JSX.Element | null {
  return value === null ? null : (
    <p class="state">
      <span class="hint">{label}</span> <code>{JSON.stringify(value, null, 1)}</code>
    </p>
  );
}

export function AuditPage({ view }: { view: View }): JSX.Element {
  const [actor, setActor] = useState<Person | null>(null);
  const [form, setForm] = useState({ target: '', permission: '', outcome: '', from: '', until: '' });
  const bind = (name: keyof typeof form): { value: string; onChange: (value: string) => void } => ({
    value: form[name],
    onChange: (value) => setForm({ ...form, [name]: value }),
  });
  const filter: AuditEntryFilter = {
    actor: actor?.id,
    target: form.target || undefined,
    permission: (form.permission as Permission) || undefined,
    outcome: form.outcome ? [form.outcome as AuditOutcome] : undefined,
    createdFrom: midnight(form.from),
    createdBefore: midnight(form.until, 1),
  };
  const list = usePages(
    AuditLogDocument,
    { id: view.organization.id, filter },
    (data) => asType(data.node, 'Organization')?.auditLog,
  );

  return (
    <>
      <div class="toolbar">
        <PersonPicker view={view} label="Actor" value={actor} onChange={setActor} />
        <SelectField label="Target" {...bind('target')} choices={[ANY, ...scopeChoices(view.scopes)]} />
        <SelectField label="Permission" {...bind('permission')} choices={[ANY, ...PERMISSIONS]} />
        <SelectField label="Outcome" {...bind('outcome')} choices={[ANY, 'CHANGED', 'DENIED']} />
        <TextField label="From" type="date" {...bind('from')} />
        <TextField label="Until" type="date" {...bind('until')} />
      </div>
      <Listed list={list} empty="No entries match. Changes of rights and denied mutations appear here.">
        {() => (
          <ul class="card rows">
            {list.nodes.map((entry) => (
              <li key={entry.id}>
                <time dateTime={entry.createdAt}>{new Date(entry.createdAt).toLocaleString()}</time>
                <div class="grows">
                  <p>
                    <span class={entry.outcome === 'DENIED' ? 'badge no' : 'badge'}>{entry.outcome}</span>{' '}
                    <b>{entry.actor?.name ?? 'Nobody signed in'}</b>: <code>{entry.action}</code>
                    {entry.subject && ` for ${entry.subject.name}`}
                    {entry.target && ` on ${nameOf(view, entry.target)}`}
                    {entry.permission && <span class="hint"> ({entry.permission})</span>}
                  </p>
                  <State label="Before" value={entry.before} />
                  <State label="After" value={entry.after} />
                </div>
              </li>
            ))}
          </ul>
        )}
      </Listed>
    </>
  );
}
