import type { ASTNode } from '@marcbachmann/cel-js';
import { chainOf, type DraftType } from '../check/draft.ts';
import { findPermission } from '../check/permissions.ts';
import { type Expression, STANDINGS, tieKey } from '../expression.ts';
import { listed, shown, suggestion } from '../problems.ts';
import { textIn } from './literals.ts';
import { placed, readPath, type Scope, through, typeAt, written } from './paths.ts';
import { Mistake } from './syntax.ts';

const OF_THE_CALLER = `A caller has ${listed([...STANDINGS, "hasTrait('…')", "hasTier('…')", 'attends(…)'], 'and')}.`;

export function readStanding(scope: Scope, node: ASTNode, word: string): Expression {
  const standing = STANDINGS.find((one) => one === word);
  if (standing) return placed(scope, node, { kind: 'standing', standing });
  const fix = suggestion(word, STANDINGS, `${OF_THE_CALLER} For a role, ask for one of its permissions with holds.`);
  throw new Mistake(node.pos, `Unknown word caller.${shown(word)}. ${fix}`);
}

function readTier(scope: Scope, node: ASTNode, args: readonly ASTNode[]): Expression {
  const tier = args.length === 1 ? textIn(args[0]) : undefined;
  if (tier !== undefined) return placed(scope, node, { kind: 'tier', tier });
  throw new Mistake(
    args[0] ?? node,
    "hasTier takes the name of one membership tier. Write it like caller.hasTier('Full').",
  );
}

function readAttends(scope: Scope, node: ASTNode, [event, extra]: readonly ASTNode[]): Expression {
  if (!event || extra)
    throw new Mistake(node, `attends takes one event. Write it like caller.attends(${scope.row}.event).`);
  const path = readPath(scope, event);
  const type = typeAt(scope, path, event);
  if (type.name === 'Event') return through(path, placed(scope, node, { kind: 'attends' }));
  const way = wayTo(scope, type, ({ name }) => name === 'Event');
  const fix = way ? `Write ${written(event)}${way}.` : 'Name a reference to one.';
  throw new Mistake(event, `attends takes an Event, and ${written(event)} is of the type ${shown(type.name)}. ${fix}`);
}

export function readCallerCall(scope: Scope, node: ASTNode, method: string, args: readonly ASTNode[]): Expression {
  if (method === 'hasTier') return readTier(scope, node, args);
  if (method === 'attends') return readAttends(scope, node, args);
  if (method !== 'hasTrait') {
    const fix = STANDINGS.some((one) => one === method)
      ? `Write caller.${method} without parentheses.`
      : suggestion(method, ['hasTrait', 'hasTier', 'attends'], OF_THE_CALLER);
    throw new Mistake(node, `A caller has no function ${shown(method)}. ${fix}`);
  }
  const trait = args.length === 1 ? textIn(args[0]) : undefined;
  if (trait !== undefined) return placed(scope, node, { kind: 'trait', trait });
  throw new Mistake(args[0] ?? node, "hasTrait takes one trait, as text. Write it like caller.hasTrait('day-1').");
}

export function readHolds(scope: Scope, node: ASTNode, args: readonly ASTNode[]): Expression {
  const [first, row] = args;
  const name = textIn(first);
  if (!first || name === undefined || !row || args.length > 2) {
    throw new Mistake(node, `holds takes a permission, as text, and a row. Write holds('event:manage', ${scope.row}).`);
  }
  const permission = findPermission(scope.draft, name, scope.offsetOf(first.start));
  const path = readPath(scope, row);
  const type = typeAt(scope, path, row);
  if (!permission?.targets) throw new Mistake(node);
  const { targets } = permission;
  if (targets.includes(type.name))
    return through(path, placed(scope, node, { kind: 'holds', permission: permission.name }));

  if (targets.length === 0) {
    throw new Mistake(
      first,
      `${name} is held on the platform, not on a row. Name a permission on ${shown(type.name)}.`,
    );
  }
  const way = wayTo(scope, type, (other) => targets.includes(other.name));
  const fix = way ? `Write ${written(row)}${way}.` : `Name such a row, or a permission on ${shown(type.name)}.`;
  throw new Mistake(
    row,
    `${shown(name)} is held on ${listed(targets)}, and ${written(row)} is of the type ${shown(type.name)}. ${fix}`,
  );
}

export function readTieCall(scope: Scope, node: ASTNode, name: string, args: readonly ASTNode[]): Expression {
  const { ties, types } = scope.draft;
  const hasTie = (type: DraftType): boolean => ties.has(tieKey(type.name, name));
  if (!hasTie(scope.type) && ![...types.values()].some(hasTie)) {
    const known = ['holds', ...[...ties.values()].map((tie) => tie.name)];
    const otherwise = OTHER_FUNCTIONS.get(name) ?? `Define it with @tie(name: "${shown(name)}", when: "…").`;
    throw new Mistake(
      node,
      `Unknown tie ${shown(name)}. ${OTHER_FUNCTIONS.has(name) ? otherwise : suggestion(name, known, otherwise)}`,
    );
  }
  const [row] = args;
  if (!row || args.length > 1) throw new Mistake(node, `A tie takes one row. Write ${shown(name)}(${scope.row}).`);
  const path = readPath(scope, row);
  const type = typeAt(scope, path, row);
  if (hasTie(type)) return through(path, placed(scope, node, { kind: 'tie', type: type.name, name }));

  const owners = listed(
    [...types.values()].filter(hasTie).map((owner) => owner.name),
    'and',
  );
  const way = wayTo(scope, type, hasTie);
  const fix = way ? `Write ${shown(name)}(${written(row)}${way}).` : `Define it on ${shown(type.name)} too.`;
  throw new Mistake(node, `${shown(type.name)} has no tie ${shown(name)}, which is one of ${owners}. ${fix}`);
}

/** Functions of CEL that cannot become SQL here. */
const OTHER_FUNCTIONS: ReadonlyMap<string, string> = new Map([
  ['has', 'To test that a field is not empty, write != null.'],
  ['size', 'A size stands in a comparison: size(self.signups) > 0.'],
  ['date', "A date stands in a comparison: self.born <= date('2010-01-01')."],
  ['duration', "A duration stands in a comparison: self.due < now + duration('24h')."],
]);

/** Such as `.folder.event`: up the parents, or over one reference. */
function wayTo({ draft }: Scope, from: DraftType, fits: (type: DraftType) => boolean): string | undefined {
  const chain = chainOf(draft, from);
  const above = chain.findIndex(fits);
  const reference = [...from.fields.values()].find((field) => {
    const type = draft.types.get(field.type);
    return field.kind === 'reference' && type && fits(type);
  });
  const fields = above > 0 ? chain.slice(0, above).map(({ parent }) => parent) : reference && [reference];
  return fields && shown(fields.map((field) => `.${field?.name}`).join(''));
}
