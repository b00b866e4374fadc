import { existsSync, readFileSync } from 'node:fs';
import { buildSchema, findBreakingChanges, findDangerousChanges, parse, print, validate, visit } from 'graphql';
import { describe, expect, it } from 'vitest';
import { printSchemaWithGuards } from '../../src/graphql/schema/print.ts';
import * as doorlist from '../../src/index.ts';
import { MODEL_DEFINITIONS } from '../../src/model/directives.ts';
import { readModel, systemOf } from '../../src/model/system.ts';
import * as sdkModule from '../../src/sdk/index.ts';
import { readConfig, SETTINGS } from '../../src/server/config.ts';
import { cached } from '../../src/support/cached.ts';
import { useProcesses } from '../support/processes.ts';
import { pinned, pinnedJson, RELEASES, usageIn } from './pinned.ts';

const sdk = { ...sdkModule };
const current = buildSchema(readFileSync('schema.graphql', 'utf8'));

/** The directives of every type and field, which say who may use it. */
function requirementsOf(schema) {
  const directivesOf = ({ astNode }) =>
    astNode?.directives.filter(({ name }) => name.value !== 'deprecated').map(print);
  return Object.fromEntries(
    Object.values(schema.getTypeMap()).flatMap((type) => [
      [type.name, directivesOf(type)],
      ...Object.values(type.getFields?.() ?? {}).map((field) => [`${type.name}.${field.name}`, directivesOf(field)]),
    ]),
  );
}

/** The variables of a document, and its fields with what they lie in. */
function partsOf(document) {
  const parts = [];
  visit(parse(document), {
    VariableDefinition: ({ variable }) => void parts.push(print(variable)),
    Field(field, _key, _parent, _path, ancestors) {
      parts.push([...ancestors, field].flatMap((node) => (node.alias ?? node.name)?.value ?? []).join('.'));
    },
  });
  return parts;
}

function breaksBetween(released, today) {
  const defaults = findDangerousChanges(released, today).filter(({ type }) => type === 'ARG_DEFAULT_VALUE_CHANGE');
  return [...findBreakingChanges(released, today), ...defaults];
}

function changedRights(released, today) {
  const rights = requirementsOf(today);
  const changed = Object.entries(requirementsOf(released)).filter(([name, was]) => `${rights[name]}` !== `${was}`);
  return changed.map(([name, was]) => `${name}: ${was} became ${rights[name]}`);
}

const processes = useProcesses();
const helps = new Map();
const helpOf = (command) => cached(helps, command, () => processes.run([...command.split(' '), '--help']));

describe('a model written against release 0.2.0', () => {
  it('finds every directive, with its arguments and places', () => {
    const released = buildSchema(pinned('0.2.0', 'model.graphql').toString());
    expect(breaksBetween(released, buildSchema(MODEL_DEFINITIONS))).toEqual([]);
  });

  it('gets the API of then, under the same rights', () => {
    const model = readModel(readFileSync('test/release/choir.graphql', 'utf8'));
    const today = buildSchema(printSchemaWithGuards(systemOf({ model, version: null }).schema));
    const released = buildSchema(pinned('0.2.0', 'own-schema.graphql').toString());
    expect([...breaksBetween(released, today), ...changedRights(released, today)]).toEqual([]);
  });
});

describe.each(RELEASES)('a program written against release %s', (release) => {
  const surface = pinnedJson(release, 'surface');
  const released = buildSchema(pinned(release, 'schema.graphql').toString());

  it('finds every type, field, argument and default of the schema', () => {
    expect(breaksBetween(released, current)).toEqual([]);
  });

  it('needs the same rights for each type and field', () => {
    expect(changedRights(released, current)).toEqual([]);
  });

  it("finds the package's entry points and what they export", () => {
    expect(JSON.parse(readFileSync('package.json', 'utf8'))).toMatchObject({
      bin: surface.bin,
      exports: surface.exports,
    });
    expect(surface.values.doorlist.filter((name) => !(name in doorlist))).toEqual([]);
    expect(surface.values['doorlist/sdk'].filter((name) => !(name in sdk))).toEqual([]);
    expect(surface.schemas.filter((name) => !existsSync(`schemas/${name}`))).toEqual([]);
    for (const [list, names] of Object.entries(surface.vocabulary))
      expect(sdk[list]).toEqual(expect.arrayContaining(names));
  });

  it("can send the SDK's documents of then, and gets no less from those of today", () => {
    for (const [name, document] of Object.entries(surface.documents)) {
      expect(validate(current, parse(document)), name).toEqual([]);
      expect(partsOf(String(sdk[name])), name).toEqual(expect.arrayContaining(partsOf(document)));
    }
  });

  it('finds every setting, under both names and with its default', () => {
    const variables = Object.fromEntries(Object.entries(SETTINGS).map(([key, [variable]]) => [key, variable]));
    expect(variables).toMatchObject(surface.variables);
    expect(readConfig({})).toMatchObject(surface.defaults);
  });

  it.each(Object.entries(surface.commands))('finds the command %s, with its operands and flags', async (name, was) => {
    const { stdout } = await helpOf(name);
    expect(stdout).toContain(`Usage: doorlist ${name} `);
    const { operands, flags } = usageIn(stdout);
    expect(flags).toEqual(expect.arrayContaining(was.flags));
    const required = (all) => all.filter((operand) => operand.startsWith('<')).length;
    expect(operands.length).toBeGreaterThanOrEqual(was.operands.length);
    expect(required(operands)).toBeLessThanOrEqual(required(was.operands));
  });
});
