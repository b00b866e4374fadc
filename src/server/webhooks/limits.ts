import { type DocumentNode, type GraphQLSchema, Kind } from 'graphql';
import { LARGEST_PAGE_SIZE } from '../../graphql/lists/page.ts';
import { say } from '../../messages/say.ts';
import { cached } from '../../support/cached.ts';
import { badInput } from '../../support/errors.ts';
import type { Config } from '../config.ts';
import { costEstimator } from '../limits/cost.ts';
import { outlineOperations, type Selected } from '../limits/outline.ts';
import { tooComplex } from '../limits/refusals.ts';

/** A query learns this when it runs, but a webhook's author is not there to be told. */
function checkPageSizes({ node, children }: Selected): void {
  for (const { name, value } of node.arguments ?? []) {
    const size = value.kind === Kind.INT && /^(first|last)$/.test(name.value) ? Number(value.value) : 0;
    if (size < 0 || size > LARGEST_PAGE_SIZE)
      throw badInput('input.selection', say('expectedPageSize', LARGEST_PAGE_SIZE));
  }
  children.forEach(checkPageSizes);
}

/** Holds a webhook's query to the limits that any query has. */
export function limitsChecker(config: Config): (schema: GraphQLSchema, document: DocumentNode) => void {
  const estimators = new WeakMap<GraphQLSchema, ReturnType<typeof costEstimator>>();
  return (schema, document) => {
    for (const outline of outlineOperations(schema, document, config)) {
      outline.roots.forEach(checkPageSizes);
      const cost = cached(estimators, schema, () => costEstimator(schema, config.maxCost))(outline, {});
      if (cost > config.maxCost) throw tooComplex('maxCost', config.maxCost);
    }
  };
}
