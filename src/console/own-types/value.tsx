import { Lock } from 'lucide-react';
import type { JSX, ReactNode } from 'react';
import { Link as Anchor } from 'react-aria-components';
import { fieldOf } from '../../sdk/index.ts';
import { askWhy } from '../access/why.ts';
import { useOrganization } from '../api/organization.ts';
import { typeOfId } from '../api/request.ts';
import { useVocabulary } from '../api/vocabulary.ts';
import { linkToTab } from '../place.ts';
import { Badge } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { titleOf } from '../words/text.ts';
import { calendarDay, moment } from '../words/times.ts';
import { chainOf, type Link, labelOf, type Model, type OwnField, type Row, typeNamed } from './model.ts';

const TABS: Readonly<Record<string, string>> = { User: 'person', Gang: 'gang', Event: 'event' };

export function linkToRow(model: Model, id: string): string | undefined {
  const type = typeOfId(id);
  const tab = typeNamed(model, type) ? 'row' : TABS[type];
  return tab && linkToTab(tab, { id });
}

/** Where a permission that concerns this row is held: on the row, or on one up its chain of parents. */
export function useTargetOf(row: Row | undefined): (permission: string) => Link | undefined {
  const { infoOf } = useVocabulary();
  const links = [...chainOf(row as Link | undefined), useOrganization()];
  return (permission) => links.find(({ id }) => infoOf(permission)?.targets.includes(typeOfId(id)));
}

interface DeniedProps {
  readonly row: Row;
  readonly field: OwnField;
  /** Leaves the reason to the explanation. */
  readonly brief?: boolean | undefined;
}

export function Denied({ row, field, brief }: DeniedProps): JSX.Element {
  const { describe } = useVocabulary();
  const permission = field.readRequires ?? '';
  const target = useTargetOf(row)(permission);
  return (
    <span className="denied">
      <span className="badges">
        <Lock aria-hidden /> Hidden
        {target && (
          <Button
            tone="quiet"
            aria-label={`Why ${titleOf(field.name)} is hidden`}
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

export function Value(props: DeniedProps): ReactNode {
  const { row, field } = props;
  const { ownTypes } = useVocabulary();
  const read = fieldOf(row, field.name);
  if (read.state === 'denied') return <Denied {...props} />;
  // The server answers for a hidden row as for none, so only a required one is known to be there.
  if (read.state !== 'present' && field.kind === 'REFERENCE' && field.type !== 'Profile')
    return <span className="muted">{field.required ? 'Hidden from you' : 'None that you may see'}</span>;
  if (read.state !== 'present') return <span className="muted">—</span>;

  const { value } = read;
  if (field.kind === 'REFERENCE') {
    const [label, href] = [labelOf(ownTypes, value as Row), linkToRow(ownTypes, (value as Row).id)];
    return href ? <Anchor href={href}>{label}</Anchor> : label;
  }
  if (field.valueList) {
    const items = (value as string[]).map((item) => (field.enumValues ? titleOf(item) : item));
    if (items.length === 0) return <span className="muted">—</span>;
    return <span className={props.brief ? 'clamped' : ''}>{items.join(', ')}</span>;
  }
  if (field.enumValues) return <Badge>{titleOf(String(value))}</Badge>;
  if (field.type === 'Boolean') return value ? 'Yes' : 'No';
  if (field.type === 'Date') return calendarDay(String(value));
  if (field.type === 'DateTime') return moment(String(value));
  return field.type === 'JSON' ? (
    <code>{JSON.stringify(value)}</code>
  ) : (
    <span className={props.brief ? 'clamped' : ''}>{String(value)}</span>
  );
}
