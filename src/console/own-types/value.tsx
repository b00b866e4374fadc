import { Lock, Paperclip } from 'lucide-react';
import type { JSX, ReactNode } from 'react';
import { Link as Anchor } from 'react-aria-components';
import { fieldOf } from '../../sdk/index.ts';
import { askWhy } from '../access/why.ts';
import { typeOfId } from '../api/request.ts';
import { useVocabulary } from '../api/vocabulary.ts';
import { linkToTab } from '../place.ts';
import { Badge } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { calendarDay, moment } from '../words/times.ts';
import { choicesOf, isScalar, labelOf, type RecordField, type RecordType, type Row } from './model.ts';
import { useNone, useRights } from './rights.ts';

const TABS: Readonly<Record<string, string>> = { User: 'person', Gang: 'gang', Event: 'event' };

export function linkToRow(type: RecordType | undefined, id: string): string | undefined {
  const tab = TABS[typeOfId(id)];
  return tab ? linkToTab(tab, { id }) : type?.inline ? undefined : type?.linkTo(id);
}

export interface StoredFile {
  readonly name: string;
  readonly type: string;
  readonly size: number;
  readonly url: string;
}

export function sizeOf(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

function FileLink({ file, brief }: { file: StoredFile; brief: boolean | undefined }): JSX.Element {
  // The page's policy loads pictures from its own origin only.
  const pictured =
    !brief && /^image\/(png|jpeg|gif|webp)$/.test(file.type) && file.url.startsWith(`${location.origin}/`);
  return (
    <span className="attachment">
      {pictured && <img src={file.url} alt="" />}
      <Anchor href={file.url} target="_blank" rel="noreferrer">
        <Paperclip aria-hidden /> {file.name}
      </Anchor>
      {!brief && <span className="detail">{sizeOf(file.size)}</span>}
    </span>
  );
}

/** One value that is no file and no reference. */
export function textOf(field: RecordField, value: unknown): string {
  const choices = choicesOf(field);
  if (choices) return choices[String(value)] ?? String(value);
  if (field.type === 'Date') return calendarDay(String(value));
  if (field.type === 'DateTime') return moment(String(value));
  return field.type === 'JSON' ? JSON.stringify(value) : String(value);
}

interface Props {
  readonly type: RecordType;
  readonly row: Row;
  readonly field: RecordField;
  /** For a cell of a table. */
  readonly brief?: boolean | undefined;
}

export function Denied({ type, row, field, brief }: Props): JSX.Element {
  const { describe } = useVocabulary();
  const permission = field.readRequires ?? '';
  const target = useRights(type, row).targetOf(permission);
  return (
    <span className="denied">
      <span className="badges">
        <Lock aria-hidden /> Hidden
        {target && (
          <Button
            tone="quiet"
            aria-label={`Why ${field.title} is hidden`}
            onPress={() => askWhy(permission, target.id)}
          >
            Why?
          </Button>
        )}
      </span>
      {!brief && <span className="detail">Needs “{describe(permission)}”</span>}
    </span>
  );
}

export function Reference({ field, row }: { field: RecordField; row: Row }): ReactNode {
  const [label, href] = [labelOf(field.to, row), linkToRow(field.to, row.id)];
  return href ? <Anchor href={href}>{label}</Anchor> : label;
}

export function Value(props: Props): ReactNode {
  const { type, row, field, brief } = props;
  const { holds } = useRights(type, row);
  const none = useNone(field.to);
  const read = fieldOf(row, field.name);
  // A response lists only so many denials.
  if (read.state === 'denied' || (read.state === 'unknown' && !holds(field.readRequires))) return <Denied {...props} />;
  // The server answers for a hidden row as for none, so only a required one is known to be there.
  if (read.state !== 'present' && field.kind === 'REFERENCE' && field.type !== 'Profile')
    return <span className="muted">{field.required ? 'Hidden from you' : none}</span>;
  const value = read.state === 'present' ? read.value : '';
  if (value === '' || (field.valueList && (value as unknown[]).length === 0)) return <span className="muted">—</span>;

  const className = brief ? 'clamped' : '';
  if (field.valueList) {
    const itemOf = (item: unknown): string =>
      field.kind === 'VALUE' ? textOf(field, item) : labelOf(field.to, item as Row);
    return <span className={className}>{(value as unknown[]).map(itemOf).join(', ')}</span>;
  }
  if (field.kind === 'REFERENCE') return <Reference field={field} row={value as Row} />;
  if (isScalar(field, 'File')) return <FileLink file={value as StoredFile} brief={brief} />;
  const text = textOf(field, value);
  if (field.choices) return <Badge>{text}</Badge>;
  if (field.type === 'JSON') return <code>{text}</code>;
  if (brief || !/^https?:\/\/\S+$/i.test(text)) return <span className={className}>{text}</span>;
  return (
    <Anchor href={text} target="_blank" rel="noreferrer">
      {text}
    </Anchor>
  );
}
