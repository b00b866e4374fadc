import { Check, CircleCheck } from 'lucide-react';
import { type FormEvent, type JSX, useEffect, useState } from 'react';
import { isDoorlistError } from '../../sdk/index.ts';
import { nodeOf, problemOf } from '../api/request.ts';
import { usePage } from '../api/use-page.ts';
import { forget, useQuery } from '../api/use-query.ts';
import { type Change, changeOf } from '../changes/change.ts';
import {
  CheckInDocument,
  DoorDocument,
  type EventLineFragment,
  type GuestLineFragment,
  GuestsDocument,
  UndoCheckInDocument,
} from '../generated/operations.ts';
import { linkToTab, usePlace } from '../place.ts';
import { useSession } from '../session.ts';
import { Badge } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { TextField } from '../ui/fields.tsx';
import { Search } from '../ui/filters.tsx';
import { Named } from '../ui/named.tsx';
import { Page } from '../ui/page.tsx';
import { Loaded, Notice, Problem } from '../ui/states.tsx';
import { Paged } from '../ui/table.tsx';
import { dotted, number, shortKey } from '../words/text.ts';
import { useDoorChanges } from './door-changes.ts';
import { whenAndWhere } from './event-name.tsx';
import { clockAt } from './event-times.ts';
import { placeOf } from './guest-lists.tsx';
import { money } from './prices.ts';
import { Scanner } from './scanner.tsx';

const OFF_DUTY =
  'You cannot check guests in here at the moment. If you have door duty, it has not begun yet or is over.';
/** A guest's button rests this long after an answer, so that the second tap of a double tap undoes nothing. */
const DOUBLE_TAP_MS = 1000;

/** One scan or tap. It has neither a guest nor a problem until it is answered. */
interface Attempt {
  /** The code, or the guest's id. */
  readonly key: string;
  readonly guest?: GuestLineFragment;
  readonly problem?: string;
}

function refusalOf(error: unknown, event: EventLineFragment): string {
  if (!isDoorlistError(error)) return problemOf(error);
  const { code, reason, name, checkedInAt } = (error.errors[0]?.extensions ?? {}) as Record<string, string | undefined>;
  if (code === 'FORBIDDEN') return OFF_DUTY;
  if (code === 'NOT_FOUND') return 'This is not the code of a ticket to this event.';
  if (reason === 'ALREADY_CHECKED_IN')
    return `${name} was already checked in${checkedInAt ? ` at ${clockAt(event, checkedInAt)}` : ''}.`;
  if (isDoorlistError(error, 'UNAVAILABLE')) return 'No answer came, so nobody may have been checked in. Try again.';
  return name ? `${name}: ${problemOf(error)}` : problemOf(error);
}

function Outcome({ attempt: { guest, problem } }: { attempt: Attempt }): JSX.Element {
  if (problem) return <Problem message={problem} />;
  if (!guest) return <Notice>Checking…</Notice>;
  if (!guest.checkedIn) return <Notice>{guest.user.name} is no longer checked in.</Notice>;
  return (
    <div className="notice good">
      <CircleCheck aria-hidden />
      <div>
        {guest.user.name} is checked in.{guest.ticket?.tier && ` Ticket: ${guest.ticket.tier.name}`}
      </div>
    </div>
  );
}

interface GuestProps {
  readonly event: EventLineFragment;
  readonly guest: GuestLineFragment;
  readonly hasNamesake: boolean;
  readonly resting: boolean;
  readonly toggle: (() => void) | undefined;
}

function Guest({ event, guest, hasNamesake, resting, toggle }: GuestProps): JSX.Element {
  const { user, checkedIn, checkedInAt, ticket } = guest;
  const unpaid = ticket?.status === 'PENDING' && !checkedIn;
  const owed = unpaid && ticket.price !== null && money(ticket.price, ticket.currency);
  return (
    <li className={checkedIn ? 'arrived' : ''}>
      <Named
        name={user.name}
        detail={dotted(
          placeOf(guest),
          hasNamesake && shortKey(user.id),
          owed,
          checkedInAt && `in at ${clockAt(event, checkedInAt)}`,
        )}
      />
      {unpaid && <Badge tone="warning">Not yet paid</Badge>}
      {!unpaid && toggle && (
        <Button
          tone={checkedIn ? 'quiet' : 'primary'}
          aria-label={checkedIn ? `Undo the check-in of ${user.name}` : `Check in ${user.name}`}
          isPending={resting}
          onPress={toggle}
        >
          {checkedIn ? 'Undo' : 'Check in'}
        </Button>
      )}
      {checkedIn && <Check aria-hidden />}
    </li>
  );
}

/** A hand scanner types the code and presses Enter, so the field is emptied at once. An unanswered code comes back. */
function CodeForm({ check }: { check: (code: string) => Promise<boolean> }): JSX.Element {
  const [code, setCode] = useState('');
  async function onSubmit(submitted: FormEvent): Promise<void> {
    submitted.preventDefault();
    setCode('');
    if (code.trim() && !(await check(code.trim()))) setCode((typedSince) => typedSince || code);
  }
  return (
    <form className="inline" onSubmit={(submitted) => void onSubmit(submitted)}>
      <TextField
        label="Ticket code"
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        value={code}
        onChange={setCode}
      />
      <Button type="submit">Check in</Button>
    </form>
  );
}

function Door({ event }: { event: EventLineFragment }): JSX.Element {
  const { q: name } = usePlace();
  const writable = useSession().viewAs === null && event.status !== 'CANCELLED';
  const page = usePage(GuestsDocument, { event: event.id, filter: { name } }, (data) => data.guests);
  const isLive = useDoorChanges(event.id, page.retry);
  // Each answer is laid over the list until that has been read anew.
  const [changed, setChanged] = useState<readonly GuestLineFragment[]>([]);
  const [attempts, setAttempts] = useState<readonly Attempt[]>([]);
  const [resting, setResting] = useState<readonly string[]>([]);
  useEffect(() => void (page.data && setChanged([])), [page.data]);

  /** False if the server did not judge it. Starting one clears the outcomes that have been shown. */
  async function send(key: string, change: Change<{ guest: GuestLineFragment | null }>): Promise<boolean> {
    if (resting.includes(key)) return true;
    setResting((keys) => [...keys, key]);
    setAttempts((earlier) => [...earlier.filter((one) => !one.guest && !one.problem), { key }]);
    const settle = (outcome: Attempt): void =>
      setAttempts((all) => all.map((one) => (one.key === key ? outcome : one)));
    const wake = (): void => setResting((keys) => keys.filter((one) => one !== key));
    try {
      const guest = (await change.save()).guest as GuestLineFragment;
      setChanged((earlier) => [guest, ...earlier]);
      settle({ key, guest });
      // A code that comes again may be a copy in somebody else's hand, and must be refused aloud.
      if (key === guest.user.id) setTimeout(wake, DOUBLE_TAP_MS);
      else wake();
      forget();
      if (!isLive) page.retry();
      return true;
    } catch (error) {
      settle({ key, problem: refusalOf(error, event) });
      wake();
      return isDoorlistError(error, 'CONFLICT');
    }
  }
  const check = (code: string): Promise<boolean> => send(code, changeOf(CheckInDocument, { event: event.id, code }));
  const toggle =
    ({ user, checkedIn }: GuestLineFragment) =>
    (): void => {
      const whom = { event: event.id, user: user.id };
      void send(user.id, checkedIn ? changeOf(UndoCheckInDocument, whom) : changeOf(CheckInDocument, whom));
    };

  const { arrived, expected, guests } = page.data ?? {};
  if (guests === null) return <Notice warning>{OFF_DUTY}</Notice>;
  return (
    <>
      {event.status === 'CANCELLED' && <Notice warning>This event is called off, so nobody can be checked in.</Notice>}
      {arrived && expected && (
        <label className="card padded turnout">
          <span>
            <strong>{number(arrived.totalCount)}</strong> of {number(expected.totalCount)} checked in
          </span>
          <progress value={arrived.totalCount} max={expected.totalCount || 1} />
        </label>
      )}
      {writable && <Scanner onCode={(code) => void check(code)} />}
      {writable && <CodeForm check={check} />}
      <Search label="Search guests" />
      <Paged page={page} empty={name ? 'Nobody of that name holds a place.' : 'Nobody holds a place.'}>
        <ul className="rows">
          {page.nodes.map((listed) => {
            const guest = changed.find(({ user }) => user.id === listed.user.id) ?? listed;
            const { id } = guest.user;
            return (
              <Guest
                key={id}
                event={event}
                guest={guest}
                hasNamesake={page.nodes.some(({ user }) => user.name === guest.user.name && user.id !== id)}
                resting={resting.includes(id)}
                toggle={writable ? toggle(guest) : undefined}
              />
            );
          })}
        </ul>
      </Paged>
      <div className="outcome" role="status">
        {attempts.map((attempt) => (
          <Outcome key={attempt.key} attempt={attempt} />
        ))}
      </div>
    </>
  );
}

export function DoorPage(): JSX.Element {
  const { id = '' } = usePlace();
  const query = useQuery(DoorDocument, { id });
  const event = nodeOf(query.data, 'Event');
  const offDuty = <Problem message={OFF_DUTY} retry={query.retry} />;
  if (!event) return <Loaded query={query}>{() => <Page title="The door">{offDuty}</Page>}</Loaded>;
  return (
    <div className="door">
      <Page
        title={event.name}
        lead={whenAndWhere(event)}
        back={{ label: 'The event', href: linkToTab('event', { id }) }}
      >
        {event.permissions.includes('ticket:check_in') ? <Door event={event} /> : offDuty}
      </Page>
    </div>
  );
}
