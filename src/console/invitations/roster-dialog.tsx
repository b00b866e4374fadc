import { Download } from 'lucide-react';
import { type JSX, useState } from 'react';
import { useOrganization } from '../api/organization.ts';
import { problemOf, request } from '../api/request.ts';
import { changeOf } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import {
  InviteRosterDocument,
  type InviteRosterMutationVariables,
  PreviewRosterDocument,
  type RosterFragment,
} from '../generated/operations.ts';
import { Button } from '../ui/button.tsx';
import { Dialog, useDialogs } from '../ui/dialog.tsx';
import { saveFile } from '../ui/download.tsx';
import { Notice, Problem, Waiting } from '../ui/states.tsx';
import { count } from '../words/text.ts';
import { moment } from '../words/times.ts';
import { type Chosen, EncodingChoice, RosterChoiceFields, variablesOf } from './roster-choices.tsx';
import { RosterRows } from './roster-rows.tsx';

/** Gzipped, so that 5,000 rows fit in a request, and then in base64. */
async function encode(file: File): Promise<string> {
  const packed = await new Response(file.stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer();
  return btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
}

/** The apostrophe keeps a spreadsheet from running the cell as a formula. */
function cell(text: string | null): string {
  return `"${(text ?? '').replace(/^\s*[=+\-@]/, "'$&").replaceAll('"', '""')}"`;
}

function LinksToPassOn({ roster }: { roster: RosterFragment }): JSX.Element {
  const lines = roster.rows.filter(({ url }) => url).map(({ name, email, url }) => [name, email, url].map(cell).join());
  const file = new Blob([`\uFEFF${['Name,E-mail,Link', ...lines].join('\r\n')}\r\n`], { type: 'text/csv' });
  const [saved, setSaved] = useState(false);
  function download(): void {
    saveFile('invitations.csv', file);
    setSaved(true);
  }
  return (
    <Dialog
      once={!saved}
      locked={!saved}
      title="Pass these links on"
      lead="This site sends no mail. Each person has a link of their own, which you can get only now."
    >
      <div className="dialog-foot">
        <Button tone="primary" icon={Download} onPress={download}>
          Download {count(lines.length, 'link')}
        </Button>
      </div>
    </Dialog>
  );
}

function confirmation({ invited, waiting, waitsUntil }: RosterFragment): string {
  const held = waiting > 0 && waitsUntil ? ` ${count(waiting, 'mail')} must wait until ${moment(waitsUntil)}.` : '';
  return `Invited ${count(invited, 'person', 'people')}.${held}`;
}

interface Reading {
  readonly file?: File;
  readonly chosen: Chosen;
  /** The last answer for this file. It stays through a refused choice, so that the choice can be taken back. */
  readonly roster?: RosterFragment | null | undefined;
  /** What that answer is for. Missing while a newer one is awaited. */
  readonly variables?: InviteRosterMutationVariables;
  readonly error?: string;
}

export function RosterDialog(): JSX.Element {
  const { id: organization } = useOrganization();
  const { open } = useDialogs();
  const [{ file, chosen, roster, variables, error }, setReading] = useState<Reading>({ chosen: {} });

  async function read(asked: Reading & { file: File }): Promise<void> {
    setReading(asked);
    const outcome = await encode(asked.file)
      .then(async (encoded) => {
        const sent = { organization, file: encoded, ...variablesOf(asked.chosen) };
        return { variables: sent, roster: (await request(PreviewRosterDocument, sent)).previewRoster };
      })
      .catch((problem: unknown) => ({ error: problemOf(problem) }));
    setReading((current) => (current === asked ? { ...asked, ...outcome } : current));
  }

  const choice = { value: chosen, onChange: (next: Chosen) => void (file && read({ file, chosen: next, roster })) };
  const amount = variables && roster?.valid ? roster.rows.filter(({ outcome }) => outcome === 'INVITE').length : 0;
  return (
    <ChangeDialog
      title="Upload a roster"
      lead="A member list from a spreadsheet, with a column of e-mail addresses. You see every row before anybody is invited."
      shape="wide"
      change={variables && amount > 0 ? changeOf(InviteRosterDocument, variables) : null}
      saveLabel={amount > 0 ? `Invite ${count(amount, 'person', 'people')}` : 'Invite'}
      done={({ inviteRoster }) => (inviteRoster ? confirmation(inviteRoster) : '')}
      onSaved={({ inviteRoster }) => inviteRoster?.mailed === false && open(<LinksToPassOn roster={inviteRoster} />)}
    >
      <label className="field">
        <span className="name">Roster file</span>
        <input
          className="input file"
          type="file"
          accept=".csv,.tsv,.txt,.xlsx,.zip"
          // So that choosing the same file again, now corrected, counts as a change.
          onClick={(event) => Object.assign(event.currentTarget, { value: '' })}
          onChange={({ target: { files } }) =>
            files?.[0] ? void read({ file: files[0], chosen: {} }) : setReading({ chosen: {} })
          }
        />
      </label>
      {error && <Problem message={error} />}
      {error && !roster && !/\.xlsx$/i.test(file?.name ?? '') && <EncodingChoice {...choice} />}
      {roster?.question && <Notice warning>{roster.question}</Notice>}
      {roster && <RosterChoiceFields roster={roster} {...choice} />}
      {file && !variables && !error && <Waiting />}
      {variables && roster && !roster.question && <RosterRows roster={roster} />}
    </ChangeDialog>
  );
}
