import { CircleCheck, CircleX } from 'lucide-react';
import type { JSX } from 'react';
import type { Permission } from '../../sdk/index.ts';
import { useNames } from '../api/names.ts';
import { useQuery } from '../api/use-query.ts';
import { useViewer } from '../api/viewer.ts';
import { useVocabulary } from '../api/vocabulary.ts';
import { ExplainDocument, type ExplainQuery, OwnRulesDocument } from '../generated/operations.ts';
import { amendPlace } from '../place.ts';
import { Dialog } from '../ui/dialog.tsx';
import type { Option } from '../ui/picker.tsx';
import { Empty, Loaded } from '../ui/states.tsx';
import { inPlainWords } from '../words/plain.ts';
import { capitalized } from '../words/text.ts';
import { Remedies } from './remedies.tsx';
import { whyPlace } from './why.ts';

type Explanation = NonNullable<ExplainQuery['explain']>;

const LAST_STEP = 11;

export function PlatformNote({ shown }: { shown: boolean | undefined }): JSX.Element | null {
  return shown ? <p className="hint">Rights that people have as admins of the whole platform are left out.</p> : null;
}

/** A rule's words continue "the user…", unless they have a subject of their own. */
function whoever(rule: string): string {
  return /^(its? |the (?!user )|\p{Lu})/u.test(rule)
    ? `Anybody, if ${rule}`
    : `Whoever ${rule.replace(/^the user /, '')}`;
}

interface AnswerProps {
  readonly explanation: Explanation;
  readonly person: Option;
  readonly permission: string;
}

function Answer({ explanation, person, permission }: AnswerProps): JSX.Element {
  const { allowed, summary, steps, reasons, nearMisses, remedies } = explanation;
  const hasModel = useVocabulary().ownTypes.length > 0;
  const rules = useQuery(OwnRulesDocument, hasModel && !allowed ? {} : null, { lasting: true });
  const others = rules.data?.ownPermissions?.find(({ name }) => name === permission)?.allow ?? [];
  // That nothing gives it goes without saying, once it is said what nearly did, or who else may.
  const isTelling = (step: (typeof steps)[number]): boolean =>
    step.mattered && !(step.number === LAST_STEP && nearMisses.length + others.length > 0);
  const mattered = [...nearMisses, ...[...steps.filter(isTelling), ...reasons].map(({ text }) => text)];
  return (
    <>
      <div className={allowed ? 'verdict good' : 'verdict bad'}>
        {allowed ? <CircleCheck aria-hidden /> : <CircleX aria-hidden />}
        <p>{inPlainWords(summary)}</p>
      </div>
      {mattered.length > 0 && <h3>What mattered</h3>}
      <ol className="steps">
        {[...new Set(mattered)].map((text) => (
          <li key={text}>{capitalized(inPlainWords(text))}</li>
        ))}
      </ol>
      {others.length > 0 && (
        <>
          <h3>Who may, without a role</h3>
          <ul className="card rows">
            {others.map((text) => (
              <li key={text}>{whoever(inPlainWords(text))}</li>
            ))}
          </ul>
        </>
      )}
      {remedies.length > 0 && <Remedies remedies={remedies} person={person} waivesRules={others.length > 0} />}
    </>
  );
}

interface Props {
  readonly permission: string;
  readonly on: string;
  readonly as: string | undefined;
}

export function ExplanationPanel({ permission, on, as }: Props): JSX.Element {
  const viewer = useViewer();
  const other = as === viewer.id ? undefined : as;
  const query = useQuery(ExplainDocument, { permission: permission as Permission, on, as: other });
  const named = useNames([on, other]);
  const person = named(other ?? viewer.id);
  return (
    <Dialog
      title={useVocabulary().describe(permission)}
      lead={`${person.name} · ${named(on).name}`}
      shape="panel"
      onClose={() => amendPlace(whyPlace())}
    >
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and may hold nothing else to focus. */}
      <div className="dialog-body" tabIndex={0}>
        <Loaded query={query}>
          {({ explain }) =>
            explain ? (
              <Answer explanation={explain} person={person} permission={permission} />
            ) : (
              <Empty>You may not ask about this.</Empty>
            )
          }
        </Loaded>
      </div>
    </Dialog>
  );
}
