import type { Catalogue } from '../access/rules/catalogue.ts';
import { groupCalls } from './check/call-graph.ts';
import { checkCode } from './check/code.ts';
import { setCodeAside } from './check/code-definitions.ts';
import { checkDecidingFields } from './check/deciding-fields.ts';
import { checkDefaults } from './check/defaults.ts';
import { checkDefinitions } from './check/definitions.ts';
import { checkDeletion } from './check/deletion.ts';
import { checkDirectives } from './check/directives.ts';
import type { Draft } from './check/draft.ts';
import { checkFields } from './check/fields.ts';
import { checkFiles } from './check/files.ts';
import { finish } from './check/finish.ts';
import { checkGuards } from './check/guards.ts';
import { checkInverses } from './check/inverses.ts';
import { checkNameClashes } from './check/name-clashes.ts';
import { checkParents } from './check/parents.ts';
import { checkPermissions } from './check/permissions.ts';
import { checkRenames } from './check/renames.ts';
import { checkNegatedGrants, checkRecursion, checkRuleSize } from './check/rule-limits.ts';
import { checkTies } from './check/ties.ts';
import { checkTransitions } from './check/transitions.ts';
import { checkComputedFields, checkWhatIsRead, checkWriteDirectives } from './check/writes.ts';
import { checkExpressions } from './expressions/logic.ts';
import type { Model } from './model.ts';
import type { ParsedModel } from './parse.ts';
import { ModelProblems } from './problems.ts';

/** Returns the model, or throws a `ModelError` with all of its mistakes. */
export function check({ text, origin, definitions }: ParsedModel, builtIn: Catalogue): Model {
  const draft: Draft = {
    text,
    builtIn,
    problems: new ModelProblems(text, origin),
    code: { types: [], fields: [] },
    enums: new Map(),
    types: new Map(),
    permissions: new Map(),
    ties: new Map(),
    computed: new Map(),
    checks: [],
    offsets: new Map(),
    reads: new Map(),
  };

  const bodies = checkDefinitions(draft, setCodeAside(draft, definitions));
  checkDirectives(draft, bodies);
  checkFields(draft, bodies);
  checkComputedFields(draft);
  checkParents(draft);
  checkInverses(draft);
  checkDefaults(draft);
  checkFiles(draft);
  checkRenames(draft);
  checkPermissions(draft, checkNameClashes(draft));
  checkGuards(draft);
  checkTransitions(draft);
  checkDeletion(draft);
  checkTies(draft);
  checkWriteDirectives(draft);
  const code = checkCode(draft);

  checkExpressions(draft);
  checkDecidingFields(draft);
  const groups = groupCalls(draft);
  checkRecursion(draft);
  checkNegatedGrants(draft, groups);
  checkWhatIsRead(draft);
  checkRuleSize(draft, groups);

  draft.problems.throwIfAny();
  return { ...finish(draft), code };
}
