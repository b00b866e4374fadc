// Writes docs/operators/settings.md from the settings and their comments in src/server/config.ts.
import { readFileSync, writeFileSync } from 'node:fs';
import { type Config, readConfig, variableOf } from '../src/server/config.ts';

const source = readFileSync(new URL('../src/server/config.ts', import.meta.url), 'utf8');
const defaults = readConfig({});

function rowOf(key: keyof Config, comment: string): string {
  const value = String(defaults[key] ?? '');
  const meaning = comment
    .replace(/\n +\*?/g, '')
    .replace(/See docs\/(\S+)\./, '[More](../$1)')
    .trim();
  return `| \`${variableOf(key)}\` | ${value && `\`${value}\``} | ${meaning} |`;
}

const rows = [...source.matchAll(/^ {2}\/\*\*(.*?)\*\/\n {2}(\w+): \[/gms)].map(([, comment, key]) =>
  rowOf(key as keyof Config, comment as string),
);
const page = `# Every setting

Written by \`npm run generate\` from \`src/server/config.ts\`, which also has their names in code.
[Deployment](deployment.md#settings) says how they are read, and [Limits](../reference/limits.md) has the settings that are limits.

| Variable | Default | Meaning |
|---|---|---|
${rows.join('\n')}
`;
writeFileSync(new URL('../docs/operators/settings.md', import.meta.url), page);
