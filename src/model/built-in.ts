import { EventStatus, Visibility } from '../generated/prisma/enums.ts';
import type { OwnScope } from './model.ts';

export interface BuiltInField {
  readonly kind: 'value' | 'reference';
  readonly type: string;
  readonly required: boolean;
  /** The enum's values, if the type is an enum. */
  readonly values?: readonly string[];
}

const organization: BuiltInField = { kind: 'reference', type: 'Organization', required: true };
const visibility: BuiltInField = { kind: 'value', type: 'Visibility', required: true, values: Object.keys(Visibility) };
const time: BuiltInField = { kind: 'value', type: 'DateTime', required: false };

/** The built-in types that a field can refer to, with what an expression can read of them. */
export const IN_REACH: Readonly<Record<OwnScope | 'Series', Readonly<Record<string, BuiltInField>>>> = {
  Organization: { visibility },
  Gang: { organization },
  Section: { organization, gang: { kind: 'reference', type: 'Gang', required: true } },
  Series: { organization },
  Event: {
    organization,
    series: { kind: 'reference', type: 'Series', required: false },
    visibility,
    status: { kind: 'value', type: 'EventStatus', required: true, values: Object.keys(EventStatus) },
    potluckOpen: { kind: 'value', type: 'Boolean', required: true },
    capacity: { kind: 'value', type: 'Int', required: false },
    startsAt: time,
    endsAt: time,
    deadline: time,
  },
};

/** The field of each that says what it belongs to. */
export const BUILT_IN_PARENTS: Readonly<Record<string, string>> = {
  Gang: 'organization',
  Section: 'gang',
  Series: 'organization',
  Event: 'organization',
};
