import type { Access } from '../../access/decisions/access.ts';
import type { Guard } from '../../access/rules/rule.ts';
import { parsePermission } from '../../access/rules/spellings.ts';
import { atLeast, HELD_LEVELS } from '../../domains/conventions/levels.ts';
import { guardOf, PAGES } from '../../domains/conventions/pages.ts';
import { type AskedTarget, findAskedTarget } from '../../engine-api/inspection/inspector.ts';
import { Module } from '../../generated/prisma/enums.ts';
import { isAnonymousOn } from '../../graphql/guards/authorize.ts';
import { type Localized, say } from '../../messages/say.ts';
import { badInput, forbidden, unauthenticated } from '../../support/errors.ts';
import { parseKey } from '../../support/ids.ts';
import { unknownName } from '../../support/suggest.ts';
import { admit } from '../admit.ts';
import type { Answer, Exchange, Route } from '../exchange.ts';
import { noteDenied } from '../faults.ts';
import type { Services } from '../services.ts';

/** What the gate is asked: whether the caller passes a guard on a target. */
interface Question extends AskedTarget {
  readonly guard: Guard;
}

const PARAMETERS = ['page', 'module', 'level', 'permission', 'on'] as const;
type Parameters = Partial<Record<(typeof PARAMETERS)[number], string>>;

const UNKNOWN = {
  parameter: say('unknownParameter'),
  page: say('unknownPage'),
  module: say('unknownModule'),
  level: say('levelNotForGate'),
} satisfies Record<string, Localized>;

function oneOf<Name extends string>(field: keyof typeof UNKNOWN, given: string, known: readonly Name[]): Name {
  const name = known.find((candidate) => candidate === given);
  if (name === undefined) throw unknownName(field, UNKNOWN[field], given, known);
  return name;
}

/** A proxy builds the query from parts of a visitor's URL. So an unknown or repeated parameter is refused. */
function readParameters(query: URLSearchParams): Parameters {
  const parameters: Parameters = {};
  for (const [given, value] of query) {
    const name = oneOf('parameter', given, PARAMETERS);
    if (name in parameters) {
      throw badInput(name, say('givenTwice'));
    }
    parameters[name] = value;
  }
  const { page, module, level, permission } = parameters;
  const asked = [page, module, permission].filter((value) => value !== undefined);
  if (asked.length === 1 && (level === undefined || module !== undefined)) return parameters;
  throw badInput('query', say('oneGateQuestion'));
}

function guardOnEvent({ page, module = '', level = 'STAFF' }: Parameters): Guard {
  if (page === undefined) {
    const least = oneOf('level', level.toUpperCase(), HELD_LEVELS);
    return atLeast(least, oneOf('module', module.toUpperCase(), Object.values(Module)));
  }
  const found = PAGES.find(({ key }) => key === page);
  if (found) return guardOf(found);
  throw unknownName(
    'page',
    UNKNOWN.page,
    page,
    PAGES.map(({ key }) => key),
  );
}

async function readQuestion(access: Access, query: URLSearchParams): Promise<Question> {
  const parameters = readParameters(query);
  const { permission, on } = parameters;
  if (permission !== undefined) {
    const guard = parsePermission(access.catalogue, permission);
    return { guard, ...(await findAskedTarget(access, guard, on, 'on')) };
  }
  const guard = guardOnEvent(parameters);
  return { guard, type: 'Event', row: await access.facts.row('Event', parseKey(on ?? '', 'Event', 'on')) };
}

/**
 * The token in a Cookie header, as the value of an Authorization header. Only the gate may use this: a browser sends
 * cookies with requests that other sites cause, and the gate neither writes nor shows anything.
 */
function authorizationFromCookie(header: string | undefined, name: string): string | undefined {
  const values = (header ?? '')
    .split(';')
    .map((pair) => pair.trim())
    .filter((pair) => pair.startsWith(`${name}=`))
    .map((pair) => pair.slice(name.length + 1).replace(/^"(.*)"$/, '$1'))
    .filter((value) => value !== '');
  // A neighbouring subdomain can plant a second cookie of the same name. Two tokens are then refused as one bad one.
  return values.length === 0 ? undefined : `Bearer ${[...new Set(values)].join(' ')}`;
}

/** A proxy in front may have a sign-in of its own, such as Basic, and passes its header on. */
const OTHER_SCHEME = /^(?!Bearer )[a-z][\w-]* +\S/i;

/** Lets a reverse proxy ask before it serves a page: 204, 401 or 403. */
export function gateRoutes(services: Services): Route[] {
  async function handle(exchange: Exchange): Promise<Answer> {
    const { request, headers, search } = exchange;
    const { authorization, cookie } = request.headers;
    headers.Vary = `${headers.Vary}, Cookie`;
    const ours = OTHER_SCHEME.test(authorization ?? '') ? undefined : authorization;
    const presented = ours ?? authorizationFromCookie(cookie, services.config.gateCookie) ?? null;
    const { access } = await admit(services, exchange, 'gateLimit', { authorization: presented });

    const { guard, type, row } = await readQuestion(access, new URLSearchParams(search));
    // A refusal depends only on the caller and the question, so a hidden target looks like a missing one.
    if (row === null || !(await access.passes(guard, type, row))) {
      if (typeof guard === 'string') noteDenied(exchange, guard);
      throw isAnonymousOn(access, type) ? unauthenticated() : forbidden(typeof guard === 'string' ? guard : null);
    }
    return { status: 204 };
  }

  return [{ path: '/gate', methods: ['GET'], handle }];
}
