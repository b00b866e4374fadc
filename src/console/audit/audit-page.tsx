import type { ComponentType, JSX } from 'react';
import { useNames } from '../api/names.ts';
import { useOrganization } from '../api/organization.ts';
import { usePage } from '../api/use-page.ts';
import { type AuditEntryFilter, type AuditOutcome, PlatformAuditLogDocument } from '../generated/operations.ts';
import { PersonPicker, UserPicker } from '../pickers/people.tsx';
import { amendPlace, listAmong, type Place, usePlace } from '../place.ts';
import { DownloadButton } from '../ui/download.tsx';
import { Filter, Search, Toolbar } from '../ui/filters.tsx';
import { Page } from '../ui/page.tsx';
import type { PickerProps } from '../ui/picker.tsx';
import { fromInput } from '../words/times.ts';
import { Entries, useAuditLog } from './entries.tsx';
import type { Entry } from './sentence.ts';

const OUTCOMES: Readonly<Record<AuditOutcome, string>> = {
  CHANGED: 'Changes',
  DENIED: 'Refusals',
  VIEWED_AS: 'Viewed as',
};
const PARTS = [
  ['actor', 'Done by'],
  ['subject', 'About'],
] as const;

function filterOf({ q, actor, subject, outcome, from, to }: Place): AuditEntryFilter {
  return {
    search: q,
    actor,
    subject,
    outcome: listAmong(OUTCOMES, outcome),
    createdFrom: from && fromInput(`${from}T00:00`),
    createdBefore: to && fromInput(`${to}T24:00`),
  };
}

function DayFilter({ label, name }: { label: string; name: string }): JSX.Element {
  const value = usePlace()[name] ?? '';
  return (
    <label className="day">
      {label}
      <input
        className="input"
        type="date"
        value={value}
        onChange={(event) => amendPlace({ [name]: event.target.value })}
      />
    </label>
  );
}

function Filters({ People, entries }: { People: ComponentType<PickerProps>; entries: readonly Entry[] }): JSX.Element {
  const place = usePlace();
  const named = useNames([place.actor, place.subject]);
  return (
    <Toolbar>
      <Search label="Search by name or role" />
      {PARTS.map(([part, label]) => {
        const id = place[part];
        const value = id ? (entries.find((entry) => entry[part]?.id === id)?.[part] ?? named(id)) : null;
        return (
          <People
            key={part}
            label={label}
            placeholder={`${label} anybody`}
            compact
            value={value}
            onChange={(one) => amendPlace({ [part]: one?.id })}
          />
        );
      })}
      <Filter label="Kind" name="outcome" all="All entries" choices={OUTCOMES} />
      <DayFilter label="From" name="from" />
      <DayFilter label="To" name="to" />
    </Toolbar>
  );
}

export function AuditPage(): JSX.Element {
  const page = useAuditLog(filterOf(usePlace()));
  return (
    <Page
      title="Audit log"
      lead="Every change of rights, and every change that was refused on something that you see."
      actions={<DownloadButton list="audit" on={useOrganization().id} />}
    >
      <Filters People={PersonPicker} entries={page.nodes} />
      <Entries page={page} empty="No entries match." />
    </Page>
  );
}

export function PlatformAuditPage(): JSX.Element {
  const page = usePage(PlatformAuditLogDocument, { filter: filterOf(usePlace()) }, (data) => data.auditLog);
  return (
    <Page title="Audit log" lead="Changes to users and to the platform, and the logs of deleted organizations.">
      <Filters People={UserPicker} entries={page.nodes} />
      <Entries page={page} empty="No entries match." />
    </Page>
  );
}
