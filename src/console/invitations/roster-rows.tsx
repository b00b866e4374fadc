import { type JSX, useState } from 'react';
import type { Page } from '../api/use-page.ts';
import type { RosterFragment, RosterOutcome } from '../generated/operations.ts';
import { Badge, type Tone } from '../ui/badge.tsx';
import { Named } from '../ui/named.tsx';
import { Notice } from '../ui/states.tsx';
import { PagedTable } from '../ui/table.tsx';
import { listOf, number } from '../words/text.ts';

/** In the order in which they are listed: what needs a look comes first. */
const OUTCOMES: Readonly<Record<RosterOutcome, readonly [label: string, tone: Tone]>> = {
  INVALID: ['Must be corrected', 'bad'],
  NO_ADDRESS: ['Skipped: no address', 'warning'],
  REPEATED: ['Skipped: repeated', 'warning'],
  LEFT: ['Skipped: has left', 'warning'],
  INVITE: ['To invite', 'good'],
  ALREADY_INVITED: ['Already invited', 'plain'],
};

const PAGE_SIZE = 25;

/** The server's reading of a roster, row by row. */
export function RosterRows({ roster }: { roster: RosterFragment }): JSX.Element {
  const [skipped, setSkipped] = useState(0);
  const outcomes: typeof OUTCOMES = roster.valid
    ? { ...OUTCOMES, INVALID: ['Skipped: cannot be read', 'warning'] }
    : OUTCOMES;
  const groups = Object.entries(outcomes)
    .map(([outcome, [label, tone]]) => ({ label, tone, rows: roster.rows.filter((row) => row.outcome === outcome) }))
    .filter(({ rows }) => rows.length > 0);
  const rows = groups.flatMap((group) => group.rows).map((row) => ({ ...row, id: String(row.line) }));
  const page: Page<RosterFragment, (typeof rows)[number]> = {
    data: roster,
    error: undefined,
    busy: false,
    retry() {},
    nodes: rows.slice(skipped, skipped + PAGE_SIZE),
    total: rows.length,
    skipped,
    previous: skipped > 0 ? () => setSkipped(skipped - PAGE_SIZE) : undefined,
    next: skipped + PAGE_SIZE < rows.length ? () => setSkipped(skipped + PAGE_SIZE) : undefined,
  };
  return (
    <>
      <p className="badges">
        {groups.map(({ label, tone, rows: those }) => (
          <Badge key={label} tone={tone}>
            {label} · {number(those.length)}
          </Badge>
        ))}
      </p>
      {!roster.valid && <Notice warning>Nobody is invited until the marked rows are corrected or skipped.</Notice>}
      {roster.skippedColumns.length > 0 && (
        <Notice>These columns are not used: {listOf(roster.skippedColumns)}.</Notice>
      )}
      {roster.notes.map((note) => (
        <Notice key={note}>{note}</Notice>
      ))}
      <PagedTable
        label="Rows of the roster"
        page={page}
        empty="The file has no rows."
        columns={[
          { title: 'Line', cell: ({ line }) => line },
          { title: 'Person', cell: ({ name, email }) => <Named name={name ?? email} detail={name && email} /> },
          { title: 'Tier', kind: 'wide', cell: ({ tier }) => tier },
          {
            title: 'Outcome',
            cell: ({ outcome, problem }) => (
              <span className="badges">
                <Badge tone={outcomes[outcome][1]}>{outcomes[outcome][0]}</Badge>
                {problem && <span className="detail">{problem}</span>}
              </span>
            ),
          },
        ]}
      />
    </>
  );
}
