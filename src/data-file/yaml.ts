import {
  boolCoreTag,
  CORE_SCHEMA,
  defineMappingTag,
  defineScalarTag,
  defineSequenceTag,
  EVENT_ID,
  type Event,
  floatCoreTag,
  getScalarValue,
  intCoreTag,
  mapTag,
  mergeTag,
  NOT_RESOLVED,
  nullCoreTag,
  type ScalarTagDefinition,
  seqTag,
  type YAMLException,
} from 'js-yaml';
import type { Path } from '../values/invalid.ts';
import { Unquoted } from '../values/readers.ts';

/** Like `tag`, but it keeps the text of a scalar where the value alone would lose it. */
function keepingText(tag: ScalarTagDefinition<number | boolean | null>): ScalarTagDefinition {
  return defineScalarTag<unknown>(tag.tagName, {
    ...tag,
    resolve(text, ...rest) {
      const value = tag.resolve(text, ...rest);
      return value === NOT_RESOLVED || String(value) === text ? value : new Unquoted(text, value);
    },
  });
}

const asKey = (key: unknown): unknown => (key instanceof Unquoted ? key.text : key);
const asValue = (value: unknown): unknown => (value instanceof Unquoted && value.value === null ? null : value);

/** YAML 1.2 with merge keys, in which `007`, `1e3` and `True` can still be read as written. */
export const AS_WRITTEN = CORE_SCHEMA.withTags(
  [nullCoreTag, boolCoreTag, intCoreTag, floatCoreTag].map(keepingText),
  mergeTag,
  defineSequenceTag<unknown[]>(seqTag.tagName, {
    create: () => [],
    identify: Array.isArray,
    addItem: (list, item) => void list.push(asValue(item)),
  }),
  defineMappingTag<Record<string, unknown>>(mapTag.tagName, {
    create: mapTag.create,
    identify: mapTag.identify,
    keys: mapTag.keys,
    get: mapTag.get,
    has: (map, key) => mapTag.has(map, asKey(key)),
    addPair: (map, key, value) => mapTag.addPair(map, asKey(key), asValue(value)),
  }),
);

/** Mistakes that come from pasting. The parser fails on them only later, with a misleading reason. */
const PASTE_MISTAKES: readonly [RegExp, string][] = [
  [/^```/m, 'remove the Markdown fence (```)'],
  [/^[ \t]*\/[/*]/m, 'a comment starts with #, and JSON has none'],
  [/^[ -]*(\w+:)?\u00a0/m, 'this line has a no-break space where a plain one belongs'],
];

export function causeOf({ reason, mark }: YAMLException, text: string): { reason: string; position: number } {
  const position = mark?.position ?? 0;
  const read = text.slice(0, position + 3);
  for (const [pattern, advice] of PASTE_MISTAKES) {
    const found = pattern.exec(read);
    if (found) return { reason: advice, position: found.index };
  }
  return { reason: reason.slice(0, 200), position };
}

/** The size of a value with its aliases written out. It is infinite for one that contains itself. */
export function expandedSize(value: unknown, sizes = new Map<object, number>()): number {
  if (typeof value === 'string') return value.length + 1;
  if (typeof value !== 'object' || value === null) return 1;
  let size = sizes.get(value);
  if (size !== undefined) return size;
  sizes.set(value, Number.POSITIVE_INFINITY);
  size = 1;
  for (const item of Object.values(value)) size += expandedSize(item, sizes);
  sizes.set(value, size);
  return size;
}

function startOf(event: Event): number {
  if (event.type === EVENT_ID.SCALAR) return event.valueStart;
  if (event.type === EVENT_ID.ALIAS) return event.anchorStart;
  return 'start' in event ? event.start : -1;
}

/** The index of the event after the node that starts at `index`. */
function skip(events: readonly Event[], index: number): number {
  let depth = 0;
  do {
    const type = events[index++]?.type;
    if (type === EVENT_ID.MAPPING || type === EVENT_ID.SEQUENCE) depth++;
    else if (type === EVENT_ID.POP) depth--;
  } while (depth > 0);
  return index;
}

/** Where in `text` the deepest part of `path` stands that the document has. */
export function offsetOf(text: string, events: readonly Event[], path: Path): number {
  let node = 1;
  let offset = 0;
  for (const step of path) {
    const { type } = events[node] as Event;
    if (type !== EVENT_ID.MAPPING && type !== EVENT_ID.SEQUENCE) break;
    const isMap = type === EVENT_ID.MAPPING;
    const isWanted = (event: Event, position: number): boolean =>
      isMap
        ? event.type === EVENT_ID.SCALAR && getScalarValue(text, event).toLowerCase() === String(step).toLowerCase()
        : position === step;

    for (let position = 0, item = node + 1; ; position++) {
      const event = events[item] as Event;
      if (event.type === EVENT_ID.POP) return offset;
      const value = isMap ? skip(events, item) : item;
      if (isWanted(event, position)) {
        offset = Math.max(offset, startOf(event));
        node = value;
        break;
      }
      item = skip(events, value);
    }
  }
  return offset;
}
