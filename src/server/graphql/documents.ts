import {
  type DocumentNode,
  type ExecutionArgs,
  GraphQLError,
  type GraphQLSchema,
  locatedError,
  OverlappingFieldsCanBeMergedRule,
  parse,
  type Source,
  type ValidationRule,
  validate,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import { say } from '../../messages/say.ts';
import { cached } from '../../support/cached.ts';
import { badInput } from '../../support/errors.ts';
import type { Config } from '../config.ts';
import { type Outline, outlineOperations } from '../limits/outline.ts';
import { tooComplex } from '../limits/refusals.ts';
import type { Services } from '../services.ts';
import type { OwnPlugin } from './sign-in.ts';

const MOST_DOCUMENTS = 500;
/** In characters. Syntax trees and compiled code take some hundred times the memory of their text. */
const MOST_TEXT = 500_000;
const MOST_ERRORS = 20;
/** The time that this rule takes grows with the square of a field's repeats, so it runs once those are limited. */
const COSTLY_RULE: ValidationRule = OverlappingFieldsCanBeMergedRule;

interface Validation {
  /** A host's plugin may add a rule for some requests only. */
  readonly rules: readonly ValidationRule[];
  readonly errors: unknown;
}

/** For Yoga's cache of parsing, whose own stores are not bounded by the length of the text. */
export function documentCache<Value extends object>(): LRUCache<string, Value> {
  const sizeCalculation = (_: unknown, text: string): number => text.length + 1;
  return new LRUCache<string, Value>({ max: MOST_DOCUMENTS, maxSize: MOST_TEXT, sizeCalculation });
}

const outlines = new WeakMap<GraphQLSchema, WeakMap<DocumentNode, Outline[]>>();

function outlinesOf(schema: GraphQLSchema, document: DocumentNode, config: Config): Outline[] {
  const ofSchema = cached(outlines, schema, () => new WeakMap());
  return cached(ofSchema, document, () => outlineOperations(schema, document, config));
}

/** The outline of the operation that is to run. */
export function outlineOf({ schema, document, operationName }: ExecutionArgs, config: Config): Outline {
  const all = outlinesOf(schema, document, config);
  const chosen = operationName ? all.filter(({ definition }) => definition.name?.value === operationName) : all;
  if (chosen.length === 1) return chosen[0] as Outline;
  throw badInput('operationName', say('expectedOperationName'));
}

/** Parses and validates within the limits on a document's size. */
export function documentsPlugin({ config }: Services): OwnPlugin {
  function asLimit(error: unknown): unknown {
    // The parser calls itself for each level, and runs out of stack before it can be asked how deep it went.
    if (error instanceof RangeError) return tooComplex('maxDepth', config.maxDepth);
    const tooLong = error instanceof GraphQLError && /^Syntax Error: Document contains more/.test(error.message);
    return tooLong ? tooComplex('maxTokens', config.maxTokens) : error;
  }

  function parseWithinLimits(source: string | Source): DocumentNode {
    try {
      return parse(source, { maxTokens: config.maxTokens });
    } catch (error) {
      throw asLimit(error);
    }
  }

  function validateWithinLimits(schema: GraphQLSchema, document: DocumentNode, rules: ValidationRule[]): unknown {
    try {
      const cheapRules = rules.filter((rule) => rule !== COSTLY_RULE);
      const errors = validate(schema, document, cheapRules, { maxErrors: MOST_ERRORS });
      if (errors.length > 0) return errors;
      outlinesOf(schema, document, config);
      return validate(schema, document, [COSTLY_RULE], { maxErrors: MOST_ERRORS });
    } catch (error) {
      return [locatedError(asLimit(error), undefined)];
    }
  }

  // Yoga's cache of validations is off, because it joins the names of all rules into a key for every request.
  const validations = new WeakMap<GraphQLSchema, WeakMap<DocumentNode, Validation>>();

  function validateOnce(schema: GraphQLSchema, document: DocumentNode, rules: ValidationRule[]): unknown {
    const ofSchema = cached(validations, schema, () => new WeakMap());
    const last = ofSchema.get(document);
    if (last?.rules.length === rules.length && last.rules.every((rule, index) => rule === rules[index]))
      return last.errors;
    const errors = validateWithinLimits(schema, document, rules);
    ofSchema.set(document, { rules, errors });
    return errors;
  }

  return {
    onParams({ params, setParams }) {
      // Some clients send an empty name for none, which graphql-js would look for.
      if (!params.operationName && params.operationName != null) setParams({ ...params, operationName: undefined });
    },
    onParse: ({ setParseFn }) => setParseFn(parseWithinLimits),
    onValidate: ({ setValidationFn }) => setValidationFn(validateOnce as typeof validate),
  };
}
