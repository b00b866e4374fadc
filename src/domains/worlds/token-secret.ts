import { randomBytes } from 'node:crypto';

export function newTokenSecret(): string {
  return randomBytes(32).toString('base64url');
}
