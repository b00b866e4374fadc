import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { decode, readFileBytes, readSources } from '../../data-file/files.ts';
import type { Data } from '../../data-file/import.ts';
import { fileError, Problems, type Source } from '../../data-file/problems.ts';
import { expected, inAnyCase, isMap } from '../../values/readers.ts';
import { MODEL_LIMITS } from '../limits.ts';
import type { Model } from '../model.ts';
import { ModelError } from '../problems.ts';
import { readModel } from '../system.ts';

const MODEL_FILE = /\.(graphqls?|gql)$/i;

/** In UTF-16 and with CRLF, a model within the limit can take this much. */
const MOST_BYTES = MODEL_LIMITS.bytes * 4 + 16;

async function readText(path: string, name: string): Promise<string> {
  const { size = 0 } = (await stat(path).catch(() => undefined)) ?? {};
  if (size > MOST_BYTES) {
    const message = 'The model is larger than 1 MB, which is the limit. Shorten it.';
    throw new ModelError([{ file: name, line: 1, column: 1, message }]);
  }
  return decode(name, await readFileBytes(path, MOST_BYTES, name));
}

/** Throws `ModelError`, or `DataFileError` for a file that is not text. `-` is standard input. */
export async function readModelFile(path: string): Promise<Model> {
  const file = path === '-' ? 'standard input' : path;
  return readModel(await readText(path, file), { file });
}

/** The model under a data file's key `model`, if it has one. */
export function modelIn({ source, path, content }: Data): Model | undefined {
  const key = isMap(content) ? Object.keys(content).find((name) => inAnyCase(name, ['model'])) : undefined;
  const text = key === undefined ? undefined : (content as Record<string, unknown>)[key];
  if (key === undefined || text == null) return undefined;
  const place = { source, path: [...path, key] };
  if (typeof text !== 'string') {
    const problems = new Problems();
    problems.add(place, expected("the model's text, after `model: |`", text));
    problems.throwIfAny();
  }
  const block = source.blockAt?.(place.path);
  return readModel(text as string, block ? { file: source.name, ...block } : { file: `${source.name} (model)` });
}

/** A directory may hold a client's operations too, so only files that declare a type with `@model` count there. */
async function modelFilesIn(directory: string): Promise<{ models: string[]; hasData: boolean }> {
  const names = (await readdir(directory).catch(() => [])).filter((name) => !name.startsWith('.')).sort();
  const models: string[] = [];
  for (const path of names.filter((name) => MODEL_FILE.test(name)).map((name) => join(directory, name))) {
    const text = await readText(path, path).catch(() => '');
    if (/(?<!directive )@model\s*\(\s*(parent|plural)\s*:\s*"/.test(text)) models.push(path);
  }
  return { models, hasData: names.some((name) => /\.(ya?ml|json)$/i.test(name)) };
}

export interface ImportFiles {
  readonly sources: readonly Source[];
  readonly model: Model | undefined;
}

/** A database has one model, so an import may bring only one. */
function oneModel(found: readonly (readonly [file: string, model: Model | undefined])[]): Model | undefined {
  const [first, ...others] = found.filter(([, model]) => model !== undefined);
  const rival = others.find(([, model]) => model?.text !== first?.[1]?.text);
  if (rival) throw fileError(rival[0], `It has a model, and ${first?.[0]} has another. Put all types in one model.`);
  return first?.[1];
}

/** Reads and checks what `doorlist import` is given, without a database. */
export async function readImportFiles(paths: readonly string[], maxBytes?: number): Promise<ImportFiles> {
  const [modelPaths, dataPaths]: [string[], string[]] = [[], []];
  for (const path of paths) {
    const { models, hasData } = MODEL_FILE.test(path) ? { models: [path], hasData: false } : await modelFilesIn(path);
    modelPaths.push(...models);
    if (hasData || models.length === 0) dataPaths.push(path);
  }
  const sources = await readSources(dataPaths, maxBytes);
  const found: [string, Model | undefined][] = [];
  for (const path of modelPaths) found.push([path, await readModelFile(path)]);
  for (const source of sources) found.push([source.name, modelIn({ source, path: [], content: source.content })]);
  return { sources, model: oneModel(found) };
}
