/** A shorter text is counted by its length. Escapes and UTF-8 can make it at most a few hundred bytes more. */
const SHORT_TEXT = 64;

/** About how many bytes a value takes as JSON. It stops counting once that is past `limit`. */
export function answerSize(value: unknown, limit: number): number {
  if (typeof value === 'string')
    return value.length <= SHORT_TEXT ? value.length + 3 : Buffer.byteLength(JSON.stringify(value));
  if (typeof value !== 'object' || value === null) return 5;
  return Array.isArray(value) ? listSize(value, limit) : objectSize(value as Record<string, unknown>, limit);
}

function listSize(items: readonly unknown[], limit: number): number {
  let bytes = 2;
  for (let index = 0; index < items.length && bytes <= limit; index++) bytes += answerSize(items[index], limit - bytes);
  return bytes;
}

function objectSize(object: Readonly<Record<string, unknown>>, limit: number): number {
  let bytes = 2;
  for (const key in object) {
    if (bytes > limit) break;
    bytes += key.length + 3 + answerSize(object[key], limit - bytes);
  }
  return bytes;
}
