import { randomUUID } from 'node:crypto';
import { dirname, isAbsolute, join } from 'node:path';
import type { BanScope } from '../../access/rules/rule.ts';
import { readSource } from '../../data-file/files.ts';
import { Problems, type Source } from '../../data-file/problems.ts';
import type { Failure } from '../../data-file/run-scenario.ts';
import { parseScenario, type Scenario } from '../../data-file/scenario.ts';
import { builtInSystem } from '../../domains/built-in.ts';
import { MODULE_LEVELS } from '../../domains/conventions/levels.ts';
import { runScenario } from '../../domains/scenarios.ts';
import type { Transaction } from '../../store/rows.ts';
import type { Store } from '../../store/store.ts';
import type { System } from '../../system/assemble.ts';
import { Invalid } from '../../values/invalid.ts';
import { inAnyCase, isMap, readText } from '../../values/readers.ts';
import { applyWithin } from '../apply.ts';
import type { Model } from '../model.ts';
import { systemOf } from '../system.ts';
import { modelIn, readModelFile } from './files.ts';

export interface ModelScenario extends Scenario {
  readonly model: Model | undefined;
  readonly system: System;
}

/** `modelFile` is relative to the scenario's file. */
async function tableFor(source: Source, path: string): Promise<Model | undefined> {
  const fields = isMap(source.content) ? source.content : {};
  const [data, file] = ['data', 'modelFile'].map((name) => Object.keys(fields).find((key) => inAnyCase(key, [name])));
  const inline = data === undefined ? undefined : modelIn({ source, path: [data], content: fields[data] });
  if (file === undefined) return inline;

  const problems = new Problems();
  const place = { source, path: [file] };
  if (inline) problems.add(place, new Invalid('Give only one of modelFile and data.model.'));
  const name = problems.attempt(place, () => readText(fields[file])) as string;
  problems.throwIfAny();
  return readModelFile(isAbsolute(name) ? name : join(dirname(path), name));
}

export async function readModelScenario(path: string, maxBytes?: number): Promise<ModelScenario> {
  const source = await readSource(path, maxBytes);
  const model = await tableFor(source, path);
  const system = model ? systemOf({ model, version: randomUUID() }) : builtInSystem();
  return { ...parseScenario(system, source, MODULE_LEVELS), model, system };
}

/** Applies the scenario's model in the transaction of its import. */
export function formatOf({ model, system }: ModelScenario): (db: Transaction) => Promise<System> {
  return async (db) => {
    if (model) await applyWithin(db, model, system, { unaudited: true });
    return system;
  };
}

/** The checks that fail. `store` must be empty, and is left so. */
export function runModelScenario(
  store: Pick<Store, 'db'>,
  scenario: ModelScenario,
  banScope?: BanScope,
): Promise<Failure[]> {
  return runScenario(store, scenario.system, scenario, banScope, formatOf(scenario));
}
