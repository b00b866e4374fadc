export const MODEL_LIMITS = {
  bytes: 1024 * 1024,
  types: 200,
  fields: 100,
  /** The deepest nesting of brackets in the file. */
  nesting: 64,
  expressionLength: 2000,
  expressionLevels: 32,
  /** The tests and steps of one permission or tie, with all that it calls written out. */
  writtenOutSize: 2000,
  /** The depth of such a rule. Much deeper SQL overflows the stack of the embedded database, which does not recover. */
  writtenOutDepth: 200,
  durationYears: 1000,
  /** The most problems that one run reports. */
  problems: 500,
} as const;
