import { type JSX, useEffect, useMemo } from 'react';
import { OrganizationContext, organizationOf } from '../api/organization.ts';
import { useAsker, useQuery } from '../api/use-query.ts';
import { useViewer, ViewerContext } from '../api/viewer.ts';
import { useVocabulary, VocabularyContext } from '../api/vocabulary.ts';
import { MeDocument, OrganizationDocument, VocabularyDocument } from '../generated/operations.ts';
import { usePlace } from '../place.ts';
import { updateSession, useSession } from '../session.ts';
import { Button } from '../ui/button.tsx';
import { DialogHost } from '../ui/dialog.tsx';
import { NotFound } from '../ui/page.tsx';
import { Loaded, Problem, Waiting } from '../ui/states.tsx';
import { useToast } from '../ui/toasts.tsx';
import { Frame } from './frame.tsx';
import { leave } from './sign-in.tsx';
import { organizationTabs, PLATFORM_TABS, tabsShown } from './tabs.ts';
import { StopViewing } from './view-as.tsx';
import { Welcome } from './welcome.tsx';

function Workspace({ id }: { id: string | undefined }): JSX.Element {
  const viewer = useViewer();
  const { ownTypes } = useVocabulary();
  const { viewAs } = useSession();
  const query = useQuery(OrganizationDocument, id ? { id } : null);
  const organization = useMemo(() => organizationOf(query.data, viewAs === null), [query.data, viewAs]);
  const unopened =
    id && !organization ? <Loaded query={query}>{() => <NotFound what="organization" />}</Loaded> : undefined;
  const platform = id && query.busy ? {} : tabsShown(PLATFORM_TABS, viewer);
  return (
    <OrganizationContext value={organization}>
      <DialogHost>
        <Frame
          tabs={organization ? tabsShown(organizationTabs(ownTypes), organization) : platform}
          instead={unopened}
        />
      </DialogHost>
    </OrganizationContext>
  );
}

function SignedIn(): JSX.Element {
  const { organization } = usePlace();
  const { viewAs, problem } = useSession();
  const toast = useToast();
  useEffect(() => {
    if (problem === null) return;
    toast({ text: problem, failed: true });
    updateSession({ problem: null });
  }, [problem, toast]);
  const me = useQuery(MeDocument, {}, { lasting: true });
  const vocabulary = useQuery(VocabularyDocument, {}, { lasting: true });
  if (me.data?.viewer && vocabulary.data) {
    return (
      <ViewerContext value={me.data.viewer}>
        <VocabularyContext value={vocabulary.data}>
          <Workspace key={organization} id={organization} />
        </VocabularyContext>
      </ViewerContext>
    );
  }
  const failed = [me, vocabulary].find(({ error }) => error !== undefined);
  if (!failed?.error)
    return (
      <main>
        <Waiting />
      </main>
    );
  return (
    <main className="welcome">
      <Problem message={failed.error} retry={failed.retry} />
      {viewAs === null ? <Button onPress={() => void leave()}>Sign out</Button> : <StopViewing />}
    </main>
  );
}

export function App(): JSX.Element {
  const asker = useAsker();
  return useSession().token === null ? <Welcome /> : <SignedIn key={asker} />;
}
