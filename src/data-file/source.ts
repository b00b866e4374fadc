import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import type { Source } from './problems.ts';

export function readSources(paths: readonly string[]): Source[] {
  return paths.map((name) => ({ name, content: parse(readFileSync(name, 'utf8')), lineOf: () => undefined }));
}
