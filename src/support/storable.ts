/** Names and titles are indexed, and an index entry has a size limit. */
export const LONGEST_NAME = 200;

/** PostgreSQL text cannot hold NUL, and UTF-8 cannot hold half of a surrogate pair. */
export function isStorableText(text: string): boolean {
  return !text.includes('\0') && !/\p{Cs}/u.test(text);
}

export function isStorableTime(time: Date): boolean {
  const year = time.getUTCFullYear();
  return year >= 1000 && year <= 9999;
}
