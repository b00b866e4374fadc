import { type JSX, type ReactNode, use } from 'react';
import { OrganizationContext } from '../api/organization.ts';
import { keepSameTime, OWN_ZONE, timeOfPlace } from '../events/event-times.ts';
import { type Bound, TextField } from './fields.tsx';

interface Props extends Bound<string> {
  readonly label: string;
  readonly hint?: ReactNode;
  /** The zone in which the typed time is read. */
  readonly zone?: string;
}

/** It says whose time is meant, where the browser's or the organization's is another. */
export function TimeField({ zone = OWN_ZONE, hint, ...rest }: Props): JSX.Element {
  const home = use(OrganizationContext)?.timeZone ?? OWN_ZONE;
  const isClear = keepSameTime(zone, OWN_ZONE) && keepSameTime(zone, home);
  const withZone = (
    <>
      In {timeOfPlace(zone)}. {hint}
    </>
  );
  return <TextField type="datetime-local" hint={isClear ? hint : withZone} {...rest} />;
}
