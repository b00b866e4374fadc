import type { MemberStatus, PreviewFragment } from '../generated/operations.ts';
import { MEMBER_STATUSES } from '../words/labels.ts';
import { count, listOf, wordsOf } from '../words/text.ts';
import { moment, type Term } from '../words/times.ts';
import { bearersOf } from '../words/traits.ts';

type Effect = PreviewFragment['effects'][number];

interface State extends Term {
  readonly status?: MemberStatus;
  readonly superuser?: boolean;
  readonly developer?: boolean;
  readonly traits?: string[][];
}

const FLAGS = ['superuser', 'developer'] as const;

function ofMembership(was: State | null, is: State | null): string[] {
  const status = is?.status && MEMBER_STATUSES[is.status].toLowerCase();
  return [
    was?.status === 'BANNED' && is?.status !== 'BANNED' && 'The ban is lifted',
    was?.status !== is?.status && (status ? `The membership becomes ${status}` : 'The membership is deleted'),
    ...FLAGS.map((flag) => !was?.[flag] !== !is?.[flag] && `${is?.[flag] ? 'Becomes' : 'Is no longer'} a ${flag}`),
  ].filter((line) => line !== false);
}

function ofTerm(what: string, was: Term | null, is: Term | null): string[] {
  if (!is) return [`Loses ${what}`];
  const end = is.endsAt ? `until ${moment(is.endsAt)}` : 'with no end';
  if (!was) return [`Gets ${what}${is.startsAt ? ` from ${moment(is.startsAt)}` : ''}, ${end}`];
  const instead = (time: string | null | undefined): string => (time ? `, not ${moment(time)}` : '');
  const start = is.startsAt ? moment(is.startsAt) : 'now';
  return [
    ...(was.startsAt === is.startsAt ? [] : [`Has ${what} from ${start}${instead(was.startsAt)}`]),
    ...(was.endsAt === is.endsAt
      ? []
      : [`Keeps ${what} ${end}${was.endsAt ? `, not until ${moment(was.endsAt)}` : ''}`]),
  ];
}

function linesOf({ kind, role, on, before, after }: Effect, titleOf: (role: string) => string): string[] {
  const [was, is] = [before as State | null, after as State | null];
  switch (kind) {
    case 'MEMBERSHIP':
      return ofMembership(was, is);
    case 'STAFF':
      return ofTerm('the place on the staff', was, is);
    case 'GRANT':
      return ofTerm(`the role ${titleOf(role ?? '')} on ${on?.name}`, was, is);
    case 'TRAIT_GRANT':
      return [
        ...(was?.traits
          ? [`${bearersOf(was.traits)} loses this way to the role ${titleOf(role ?? '')} on ${on?.name}`]
          : []),
        ...(is?.traits ? [`${bearersOf(is.traits)} gets the role ${titleOf(role ?? '')} on ${on?.name}`] : []),
      ];
    case 'SEAT':
      return [`${is ? 'Gets a' : 'Loses the'} seat in ${on?.name}`];
    case 'INVITATION':
    case 'REQUEST':
      return [`The ${wordsOf(kind)} to join ${is ? 'is made' : 'ends'}`];
    case 'INVITER':
      return ['Takes over open invitations'];
  }
}

const MOST_NAMED = 12;

/** One sentence for each thing that would happen, after the names of all to whom it would. */
export function effectsInWords(effects: readonly Effect[], titleOf: (role: string) => string): string[] {
  const people = new Map<string, Map<string, string>>();
  for (const effect of effects) {
    for (const line of linesOf(effect, titleOf)) {
      const names = people.get(line) ?? new Map<string, string>();
      if (effect.user) names.set(effect.user.id, effect.user.name);
      people.set(line, names);
    }
  }
  return [...people].map(([line, { size }]) => {
    const names = [...(people.get(line)?.values() ?? [])].slice(0, MOST_NAMED);
    const rest = size > MOST_NAMED ? [count(size - MOST_NAMED, 'other')] : [];
    return size === 0 ? `${line}.` : `${listOf([...names, ...rest])}: ${line}.`;
  });
}
