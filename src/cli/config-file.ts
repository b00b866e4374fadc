import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Option } from 'commander';
import type { DoorlistConfig } from '../server/host/code.ts';

const USUAL_NAMES = ['doorlist.config.js', 'doorlist.config.mjs'];
const KEYS = ['resolvers', 'hooks', 'plugins'];

export function configOption(): Option {
  return new Option(
    '--config <file>',
    `resolvers, hooks and plugins; by default ${USUAL_NAMES.join(' or ')}, if it is here`,
  );
}

export function findConfig(given: string | undefined): string | undefined {
  if (given !== undefined && !existsSync(given)) throw new Error(`--config names ${given}, which does not exist.`);
  if (given !== undefined) return given;
  const found = USUAL_NAMES.filter((name) => existsSync(name));
  if (found.length > 1) throw new Error(`There is both ${found.join(' and ')}. Remove one, or choose with --config.`);
  return found[0];
}

/** Node runs a module once for each URL, so another `search` loads the file anew. */
export async function loadConfig(path: string | undefined, search = ''): Promise<DoorlistConfig> {
  if (path === undefined) return {};
  const { default: config } = await import(`${pathToFileURL(resolve(path))}${search}`).catch((error: unknown) => {
    const isTypeScript = /\.[cm]?ts$/.test(path) && (error as { code?: string })?.code === 'ERR_UNKNOWN_FILE_EXTENSION';
    const cause = isTypeScript ? 'This Node does not run TypeScript. Compile it first.' : (error as Error)?.stack;
    throw new Error(`${path} cannot be loaded.\n${cause ?? error}`);
  });
  if (typeof config !== 'object' || config === null || Array.isArray(config))
    throw new Error(`${path} needs an object as its default export: export default defineConfig({ … }).`);
  const unknown = Object.keys(config).find((key) => !KEYS.includes(key));
  if (unknown)
    throw new Error(`${path} has ${unknown}, and takes only ${KEYS.join(', ')}. Settings go in the environment.`);
  if (!Array.isArray(config.plugins ?? [])) throw new Error(`The plugins of ${path} must be a list.`);
  return config;
}
