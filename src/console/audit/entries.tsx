import { Fragment, type JSX } from 'react';
import { useOrganization } from '../api/organization.ts';
import { nodeOf } from '../api/request.ts';
import { type Page, usePage } from '../api/use-page.ts';
import { useVocabulary } from '../api/vocabulary.ts';
import { type AuditEntryFilter, AuditLogDocument } from '../generated/operations.ts';
import { useRoleWords } from '../pickers/roles.tsx';
import { linkToTab } from '../place.ts';
import { Avatar } from '../ui/avatar.tsx';
import { Badge } from '../ui/badge.tsx';
import { Paged } from '../ui/table.tsx';
import { titleOf } from '../words/text.ts';
import { moment } from '../words/times.ts';
import { differences, type Wording } from './differences.ts';
import { type Details, detailsOf, type Entry, oneOfType, sentenceOf } from './sentence.ts';

const LOOKS = { added: ['good', '+ '], removed: ['bad', '− '], changed: ['plain', ''] } as const;
const BY_THE_OPERATOR = ['import', 'bootstrap', 'applyModel', 'link', 'unlink'];
const ID = /^[A-Z]\w+:\S+$/;
const TIME = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/;

function nameIn(entry: Entry, id: string): string | undefined {
  const name = [...entry.names, entry.actor, entry.subject].find((one) => one?.id === id)?.name.trim();
  return name || (id === entry.target && (entry.targetName ?? entry.deletedName)) || undefined;
}

/** These are in the words of the model file, and so are folded away. */
function ModelChanges({ details }: { details: Details }): JSX.Element {
  const { changes = [], lost = [] } = details as { changes?: string[]; lost?: string[] };
  return (
    <details className="disclosure">
      <summary>For developers: what changed{lost.length > 0 && ', and which data was lost'}</summary>
      {[...lost, ...changes].map((line) => (
        <p key={line} className="detail">
          {line}
        </p>
      ))}
    </details>
  );
}

function EntryLine({ entry }: { entry: Entry }): JSX.Element {
  const { describe, infoOf } = useVocabulary();
  const { titleOf: role } = useRoleWords();
  const { phrases, told } = sentenceOf(entry, { row: (id) => nameIn(entry, id), role });
  const word: Wording = (value, key) => {
    if (key === 'name' || key === 'traits') return value;
    if (key === 'role') return role(value);
    if (infoOf(value)) return describe(value);
    if (TIME.test(value)) return moment(value);
    if (ID.test(value)) return nameIn(entry, value) ?? oneOfType(value);
    if (key.endsWith('Id')) return entry.names.find(({ id }) => id.endsWith(`:${value}`))?.name ?? 'another';
    return /^[A-Z_]+$/.test(value) || key === 'changed' ? titleOf(value) : value;
  };
  const untold = (details: unknown): Details =>
    Object.fromEntries(Object.entries(detailsOf(details)).filter(([key]) => !told.includes(key)));
  const isModel = entry.action === 'applyModel';
  const changes = isModel ? [] : differences(untold(entry.before), untold(entry.after), word);
  const actor = entry.actor ?? { id: '', name: BY_THE_OPERATOR.includes(entry.action) ? 'The operator' : 'Somebody' };
  const missing = entry.outcome === 'DENIED' && entry.permission;
  return (
    <li>
      <div className="entry">
        <Avatar id={actor.id} name={actor.name} />
        <div>
          <p>
            {entry.actor ? (
              <a href={linkToTab('audit', { actor: actor.id })} title="All that they did">
                {actor.name}
              </a>
            ) : (
              <strong>{actor.name}</strong>
            )}
            {phrases.map((phrase, index) => (
              // biome-ignore lint/suspicious/noArrayIndexKey: a sentence's words never move.
              <Fragment key={index}> {typeof phrase === 'string' ? phrase : <strong>{phrase.name}</strong>}</Fragment>
            ))}
            .
          </p>
          {(changes.length > 0 || missing) && (
            <p className="badges">
              {missing && <Badge tone="warning">Needs: {describe(missing)}</Badge>}
              {changes.map(({ kind, text }) => (
                <Badge key={kind + text} tone={LOOKS[kind][0]}>
                  {LOOKS[kind][1] + text}
                </Badge>
              ))}
            </p>
          )}
          {isModel && <ModelChanges details={detailsOf(entry.after)} />}
          {entry.actorHidden && <p className="detail">Who did it is left out, since a guarded field may name them.</p>}
          <time className="detail" dateTime={entry.createdAt}>
            {moment(entry.createdAt)}
          </time>
        </div>
      </div>
    </li>
  );
}

export function Entries({ page, empty }: { page: Page<unknown, Entry>; empty: string }): JSX.Element {
  return (
    <Paged page={page} empty={empty}>
      <ol className="rows">
        {page.nodes.map((entry) => (
          <EntryLine key={entry.id} entry={entry} />
        ))}
      </ol>
    </Paged>
  );
}

export function useAuditLog(filter: AuditEntryFilter): Page<unknown, Entry> {
  const { id } = useOrganization();
  return usePage(AuditLogDocument, { id, filter }, (data) => nodeOf(data, 'Organization')?.auditLog);
}
