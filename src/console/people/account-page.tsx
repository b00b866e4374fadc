import { Download } from 'lucide-react';
import type { JSX } from 'react';
import { request } from '../api/request.ts';
import { usePage } from '../api/use-page.ts';
import { queries, useQuery } from '../api/use-query.ts';
import { changeOf } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import { useAction } from '../changes/use-action.ts';
import {
  AccountDocument,
  type AccountQuery,
  DeleteAccountDocument,
  EndSessionDocument,
  PersonalDataDocument,
  SessionsDocument,
  UpdateViewerDocument,
} from '../generated/operations.ts';
import { signOut, useSession } from '../session.ts';
import { Badge } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { useDialogs } from '../ui/dialog.tsx';
import { saveFile } from '../ui/download.tsx';
import { SelectField, TextField, useForm } from '../ui/fields.tsx';
import { Named } from '../ui/named.tsx';
import { Facts, Page, Section } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { Paged } from '../ui/table.tsx';
import { day, moment } from '../words/times.ts';

const LANGUAGES: Readonly<Record<string, string>> = {
  '': 'As in the browser',
  en: 'English',
  de: 'Deutsch',
  nb: 'Norsk bokmål',
};

function EditAccount({ account }: { account: NonNullable<AccountQuery['viewer']> }): JSX.Element {
  const form = useForm({ name: account.name, language: account.language ?? '' });
  const input = form.changes((typed) => ({ ...typed, language: typed.language || null }));
  return (
    <ChangeDialog
      title="Edit your account"
      change={form.values.name.trim() ? changeOf(UpdateViewerDocument, { input }) : null}
      done="Your account is saved."
      // The name and the language are in answers that are otherwise kept.
      onSaved={() => void queries.invalidateQueries({ predicate: ({ meta }) => meta?.lasting === true })}
    >
      <TextField label="Name" {...form.bind('name')} />
      <SelectField
        label="Language"
        hint="For explanations, errors and mail."
        choices={LANGUAGES}
        {...form.bind('language')}
      />
    </ChangeDialog>
  );
}

function Sessions(): JSX.Element | null {
  const { run } = useAction();
  const page = usePage(SessionsDocument, {}, (data) => data.viewer?.sessions);
  if (page.total === 0) return null;
  return (
    <Section title="Where you are signed in">
      <Paged page={page} empty="There are no more.">
        <ul className="rows">
          {page.nodes.map(({ id, createdAt, expiresAt, current }) => (
            <li key={id}>
              <Named name={`Signed in ${moment(createdAt)}`} detail={`Lasts until ${day(expiresAt)}`} />
              {current ? (
                <Badge tone="good">This one</Badge>
              ) : (
                <Button onPress={() => run(changeOf(EndSessionDocument, { id }), 'The session is ended.')}>End</Button>
              )}
            </li>
          ))}
        </ul>
      </Paged>
    </Section>
  );
}

async function downloadPersonalData(): Promise<void> {
  const { viewer } = await request(PersonalDataDocument, {});
  if (!viewer?.personalData) throw new Error('This kind of token may not read your data. Sign in yourself.');
  saveFile('my-data.json', new Blob([JSON.stringify(viewer.personalData, null, 2)], { type: 'application/json' }));
}

function YourData(): JSX.Element {
  const { open } = useDialogs();
  const { busy, run } = useAction();
  const deleting = (
    <ChangeDialog
      title="Delete your account"
      lead="Your name, address, rights and all that you wrote are erased, and tickets to coming events are cancelled. This cannot be undone."
      change={changeOf(DeleteAccountDocument, {})}
      saveLabel="Delete for good"
      danger
      done="Your account is deleted."
      onSaved={() => {
        signOut();
        queries.clear();
      }}
    />
  );
  return (
    <Section title="Your data">
      <ul className="card rows wrapping">
        <li>
          <Named name="Take a copy" detail="All that is stored about you, as one JSON file." />
          <Button
            icon={Download}
            isPending={busy}
            onPress={() => run({ key: '', save: downloadPersonalData }, 'Your data is downloaded.')}
          >
            Download my data
          </Button>
        </li>
        <li>
          <Named
            name="Leave for good"
            detail="What organizations must keep, such as past tickets, will name a “Deleted user”."
          />
          <Button tone="danger" onPress={() => open(deleting)}>
            Delete my account
          </Button>
        </li>
      </ul>
    </Section>
  );
}

export function AccountPage(): JSX.Element {
  const { open } = useDialogs();
  const own = useSession().viewAs === null;
  const query = useQuery(AccountDocument, {});
  const account = query.data?.viewer;
  return (
    <Page
      title="Your account"
      actions={own && account && <Button onPress={() => open(<EditAccount account={account} />)}>Edit</Button>}
    >
      <Loaded query={query}>
        {() => (
          <Facts
            facts={[
              ['Name', account?.name],
              ['E-mail address', account?.email],
              ['Language', LANGUAGES[account?.language ?? '']],
            ]}
          />
        )}
      </Loaded>
      {own && <Sessions />}
      {own && <YourData />}
    </Page>
  );
}
