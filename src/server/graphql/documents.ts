import {
  type DocumentNode,
  GraphQLError,
  type GraphQLSchema,
  OverlappingFieldsCanBeMergedRule,
  parse,
  specifiedRules,
  validate,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import { cached } from '../../support/cached.ts';
import type { Config } from '../config.ts';
import { type Outline, outlineOperations } from '../limits/outline.ts';
import { tooComplex } from '../limits/refusals.ts';

/** A document that is valid and within the limits, or why it is not. */
export type CheckedDocument =
  | { readonly document: DocumentNode; readonly operations: readonly Outline[] }
  | { readonly errors: readonly unknown[] };

const MOST_DOCUMENTS = 500;
/** In characters. Syntax trees and compiled code take some hundred times the memory of their text. */
const MOST_TEXT = 500_000;
const MOST_ERRORS = 20;

/** The time that this rule takes grows with the square of a field's repeats, so it runs once those are limited. */
const COSTLY_RULE = OverlappingFieldsCanBeMergedRule;
const OTHER_RULES = specifiedRules.filter((rule) => rule !== COSTLY_RULE);

function check(schema: GraphQLSchema, config: Config, text: string): CheckedDocument {
  try {
    const document = parse(text, { maxTokens: config.maxTokens });
    const errors = validate(schema, document, OTHER_RULES, { maxErrors: MOST_ERRORS });
    if (errors.length > 0) return { errors };
    const operations = outlineOperations(schema, document, config);
    const conflicts = validate(schema, document, [COSTLY_RULE], { maxErrors: MOST_ERRORS });
    return conflicts.length > 0 ? { errors: conflicts } : { document, operations };
  } catch (error) {
    // The parser calls itself for each level, and runs out of stack before it can be asked how deep it went.
    if (error instanceof RangeError) return { errors: [tooComplex('maxDepth', config.maxDepth)] };
    const tooLong = error instanceof GraphQLError && /^Syntax Error: Document contains more/.test(error.message);
    return { errors: [tooLong ? tooComplex('maxTokens', config.maxTokens) : error] };
  }
}

export interface Documents {
  check(text: string): CheckedDocument;
  /** What an earlier check has found, at no cost. */
  peek(text: string): CheckedDocument | undefined;
}

/** Nothing in the check depends on the caller, so its result is kept for the documents that were used last. */
export function documentsOf(schema: GraphQLSchema, config: Config): Documents {
  const documents = new LRUCache<string, CheckedDocument>({
    max: MOST_DOCUMENTS,
    maxSize: MOST_TEXT,
    sizeCalculation: (_, text) => text.length + 1,
  });
  return {
    check: (text) => cached<string, CheckedDocument>(documents, text, () => check(schema, config, text)),
    peek: (text) => documents.peek(text),
  };
}
