import type { AnyRow, TableName } from '../../store/rows.ts';
import { SIZE, type SuggestedChange } from './changes.ts';
import { oneLine, type Reader } from './reader.ts';
import type { Candidate } from './trials.ts';
import type { Question } from './verdict.ts';
import type { Wording } from './wording.ts';

/** Changes to the target and to what it lies in, as far as the reader sees those. */
export interface TargetChanges {
  /** What puts it into use. Another change may be needed as well. */
  readonly opening: readonly Candidate[];
  /** What shows it to more people. Each inner list holds alternatives, the least first. */
  readonly widening: readonly (readonly Candidate[])[];
}

interface Seen {
  readonly table: TableName;
  readonly row: AnyRow;
  readonly id: string;
  readonly name: string;
}

async function seen(reader: Reader, table: TableName, key: unknown): Promise<Seen | null> {
  const named = typeof key === 'string' ? await reader.named(table, key) : null;
  const row = named && (await reader.facts.row(table, key as string));
  return named && row && { table, row, id: named.id, name: oneLine(named.name) };
}

function setting(
  { table, row, id }: Seen,
  columns: Readonly<Record<string, string | boolean>>,
  change: SuggestedChange,
  size: number,
): Candidate {
  return {
    ...change,
    on: id,
    size,
    apply: ({ edits = [], record }) => ({
      edits: [...edits, { table, id: row.id, columns }],
      // A record has its own copy of this fact about an organization.
      record: table === 'Organization' ? { ...record, staffOnly: [] } : record,
    }),
  };
}

export async function targetChanges(
  { target, row }: Question,
  wording: Wording,
  reader: Reader,
): Promise<TargetChanges> {
  const { words } = wording;
  const recruitmentKey = target === 'Recruitment' ? row.id : target === 'Position' ? row.recruitmentId : null;
  const [organization, event, recruitment] = await Promise.all([
    seen(reader, 'Organization', wording.place('Organization')?.key),
    seen(reader, 'Event', wording.place('Event')?.key),
    seen(reader, 'Recruitment', recruitmentKey),
  ]);

  const opening: Candidate[] = [];
  if (event && event.row.status !== 'OPEN') {
    const [say, size] = event.row.status === 'DRAFT' ? [words.publish, SIZE.expected] : [words.reopen, SIZE.small];
    opening.push(setting(event, { status: 'OPEN' }, { kind: 'OPEN_EVENT', text: say(event.name) }, size));
  }
  if (event && !event.row.potluckOpen) {
    const change = { kind: 'OPEN_POTLUCK', text: words.openPotluck(event.name) } as const;
    opening.push(setting(event, { potluckOpen: true }, change, SIZE.small));
  }
  if (recruitment && !recruitment.row.published) {
    const change = { kind: 'PUBLISH_RECRUITMENT', text: words.publish(recruitment.name) } as const;
    opening.push(setting(recruitment, { published: true }, change, SIZE.expected));
  }

  const showing = (one: Seen | null, kind: SuggestedChange['kind'], toMembers: string): Candidate[] =>
    (one && one.row.visibility !== 'PUBLIC' ? [toMembers, 'PUBLIC'] : []).map((value) => {
      const change = { kind, value, text: words.setVisibility((one as Seen).name, value) };
      return setting(one as Seen, { visibility: value }, change, value === 'PUBLIC' ? SIZE.sweeping : SIZE.wider);
    });
  return {
    opening,
    widening: [
      showing(event, 'SET_EVENT_VISIBILITY', 'MEMBERS_ONLY'),
      showing(organization, 'SET_ORGANIZATION_VISIBILITY', 'PRIVATE'),
    ],
  };
}
