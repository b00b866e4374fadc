import type { JSX } from 'react';
import { type Form, Row } from '../ui/fields.tsx';
import { TimeField } from '../ui/time-field.tsx';
import { fromInput, hasEnded, type Term, termOf, toInput } from '../words/times.ts';

interface Typed {
  readonly startsAt: string;
  readonly endsAt: string;
}

export function typedTerm(term: Term | undefined): Typed {
  return { startsAt: toInput(term?.startsAt), endsAt: toInput(term?.endsAt) };
}

/** What is still as in the `stored` term is left out, and so kept to the second. */
export function termArguments(typed: Typed, stored: Term = {}): Term {
  const changed = (end: keyof Typed): string | null | undefined =>
    typed[end] === toInput(stored[end]) ? undefined : fromInput(typed[end]);
  return { startsAt: changed('startsAt'), endsAt: changed('endsAt') };
}

/** A term that is over before it is saved gives nothing. */
export function isOver({ endsAt }: Typed): boolean {
  return hasEnded({ endsAt: fromInput(endsAt) });
}

/** For a sentence, such as " until 1 May 2030, 12:00". Empty for a term from now with no end. */
export function termClause(typed: Typed): string {
  const term = termOf({ startsAt: fromInput(typed.startsAt), endsAt: fromInput(typed.endsAt) });
  return term === 'No end' ? '' : ` ${term.replace(/^\w/, (letter) => letter.toLowerCase())}`;
}

interface Props {
  readonly form: Pick<Form<Typed>, 'values' | 'set'>;
  /** What leaving the end empty means. */
  readonly noEnd?: string;
}

export function TermFields({ form: { values, set }, noEnd = 'Leave empty for no end.' }: Props): JSX.Element {
  return (
    <Row>
      <TimeField
        label="From"
        hint="Leave empty to start now."
        value={values.startsAt}
        onChange={(startsAt) => set({ startsAt })}
      />
      <TimeField
        label="Until"
        hint={isOver(values) ? <span className="undecided">This time has passed. Choose a later one.</span> : noEnd}
        value={values.endsAt}
        onChange={(endsAt) => set({ endsAt })}
      />
    </Row>
  );
}
