import { expected, readText } from './values.ts';

export function readTime(value: unknown): Date {
  const time = value instanceof Date ? value : new Date(readText(value));
  if (Number.isNaN(time.getTime())) throw expected('a time, such as 2030-05-17T19:30:00Z', value);
  return time;
}
