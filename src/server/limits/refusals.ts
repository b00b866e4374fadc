import { DoorlistError, type ErrorCode } from '../../support/errors.ts';
import type { Localized } from '../../support/language.ts';
import { type Config, variableOf } from '../config.ts';

const WORDING = {
  maxBodyBytes: {
    en: 'The request body is larger than # bytes',
    de: 'Die Anfrage ist größer als # Bytes',
    nb: 'Forespørselen er større enn # byte',
  },
  maxTokens: {
    en: 'The document, with its fragments written out, is longer than # tokens',
    de: 'Das Dokument ist mit ausgeschriebenen Fragmenten länger als # Token',
    nb: 'Dokumentet er, med fragmentene skrevet ut, lengre enn # symboler',
  },
  maxDepth: {
    en: 'The operation is more than # levels deep',
    de: 'Die Operation ist mehr als # Ebenen tief',
    nb: 'Operasjonen er mer enn # nivåer dyp',
  },
  maxAliases: {
    en: 'The operation has more than # aliases',
    de: 'Die Operation hat mehr als # Aliasse',
    nb: 'Operasjonen har mer enn # aliaser',
  },
  maxRepeats: {
    en: 'The operation selects one field more than # times in one place',
    de: 'Die Operation wählt ein Feld an einer Stelle mehr als #-mal aus',
    nb: 'Operasjonen velger ett felt mer enn # ganger på samme sted',
  },
  maxCost: {
    en: 'With its page sizes multiplied through, the operation costs more than #',
    de: 'Mit ausmultiplizierten Seitengrößen kostet die Operation mehr als #',
    nb: 'Med sidestørrelsene ganget ut koster operasjonen mer enn #',
  },
  statementTimeoutMs: {
    en: 'The database took longer than # ms',
    de: 'Die Datenbank hat länger als # ms gebraucht',
    nb: 'Databasen brukte mer enn # ms',
  },
  rateLimit: {
    en: 'More than # requests in a minute',
    de: 'Mehr als # Anfragen in einer Minute',
    nb: 'Mer enn # forespørsler på ett minutt',
  },
  writeLimit: {
    en: 'More than # mutation fields in a minute',
    de: 'Mehr als # Mutationsfelder in einer Minute',
    nb: 'Mer enn # mutasjonsfelt på ett minutt',
  },
  gateLimit: {
    en: 'More than # page checks in a minute',
    de: 'Mehr als # Seitenprüfungen in einer Minute',
    nb: 'Mer enn # sidekontroller på ett minutt',
  },
  maxSubscriptionsPerUser: {
    en: 'You already have # open subscriptions',
    de: 'Es sind bereits # eigene Subscriptions offen',
    nb: 'Du har allerede # åpne abonnementer',
  },
  maxSubscriptions: {
    en: 'The server already has # open subscriptions',
    de: 'Der Server hat bereits # offene Subscriptions',
    nb: 'Serveren har allerede # åpne abonnementer',
  },
} as const satisfies { readonly [Key in keyof Config]?: Localized };

export type LimitName = keyof typeof WORDING;

function pastLimit(code: ErrorCode, name: LimitName, maximum: number, details: object): DoorlistError {
  const limit = variableOf(name);
  const say = (wording: string): string => `${wording.replace('#', String(maximum))} (${limit}).`;
  const { en, de, nb } = WORDING[name];
  return new DoorlistError(code, { en: say(en), de: say(de), nb: say(nb) }, { limit, maximum, ...details });
}

/** For a request that would be refused again if it were sent again. */
export function tooComplex(name: LimitName, maximum: number, details: object = {}): DoorlistError {
  return pastLimit('QUERY_TOO_COMPLEX', name, maximum, details);
}

/** For a request that may succeed in `retryAfter` seconds. */
export function tooMany(name: LimitName, maximum: number, retryAfter: number): DoorlistError {
  return pastLimit('RATE_LIMITED', name, maximum, { retryAfter });
}
