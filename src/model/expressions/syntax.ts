import { type ASTNode, ParseError, parse } from '@marcbachmann/cel-js';
import type { StringValueNode } from 'graphql';
import { MODEL_LIMITS } from '../limits.ts';
import { shown } from '../problems.ts';

/** Something is wrong at this index of an expression. Without a message, the cause has been reported elsewhere. */
export class Mistake {
  readonly index: number;
  readonly message: string | undefined;

  constructor(at: ASTNode | number, message?: string) {
    this.index = typeof at === 'number' ? at : at.start;
    this.message = message;
  }
}

export const TOO_DEEP = `An expression may be ${MODEL_LIMITS.expressionLevels} levels deep. Move a part of it to a @tie.`;

/** CEL's syntax tree. Only the library's parser is used: nothing is ever evaluated by it. */
export function parseExpression(source: string): ASTNode {
  const { expressionLength } = MODEL_LIMITS;
  const length = [...source].length;
  if (length > expressionLength) {
    const cause = `This expression has ${length} characters, and the limit is ${expressionLength}.`;
    throw new Mistake(0, `${cause} Move a part of it to a @tie.`);
  }
  if (source.trim() === '') throw new Mistake(0, 'This expression is empty. Write true for everyone, or leave it out.');
  checkBrackets(source);
  try {
    return parse(source).ast;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const index = Math.min(error.range?.start ?? 0, source.trimEnd().length);
    throw new Mistake(index, error.code === 'limit_exceeded' ? TOO_DEEP : explain(error, source.slice(index)));
  }
}

/** The tree keeps no parentheses, so their depth is counted in the text. */
function checkBrackets(source: string): void {
  let depth = 0;
  for (const { 0: token, index } of source.matchAll(/'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|\/\/.*|[()[\]]/g)) {
    if (token === '(' || token === '[') depth++;
    else if (token === ')' || token === ']') depth--;
    if (depth > MODEL_LIMITS.expressionLevels) throw new Mistake(index, TOO_DEEP);
  }
}

const FIXES: readonly (readonly [RegExp, string])[] = [
  [/^=>/, 'Write list.exists(row, …), with a comma.'],
  [/^=/, 'Compare with == or !=.'],
  [/^(&(?!&)|and\b)/i, 'Write && for "and".'],
  [/^(\|(?!\|)|or\b)/i, 'Write || for "or".'],
  [/^not\b/i, 'Write !(a in b) for "not in".'],
  [/^is\b/i, 'Write == null or != null.'],
  [/^[‘’“”`]/, "Write text in straight single quotes: 'OPEN'."],
  [/^#/, 'A comment in an expression starts with //.'],
];

function explain(error: ParseError, rest: string): string {
  if (rest.trim() === '') {
    const fix = /RPAREN/.test(error.summary)
      ? 'Add the missing ).'
      : /RBRACKET/.test(error.summary) && 'Add the missing ].';
    return `The expression ends too early. ${fix || 'Complete it, or remove its last operator.'}`;
  }
  if (/string/.test(error.code)) return "This text is not closed. End it with ' on the same line.";
  if (!/^(un)?expected/.test(error.code)) {
    const cause = shown(error.summary.replace(/[\p{Cc}\u2028\u2029]/gu, ' '));
    return `Syntax error in the expression: ${cause.replace(/\.?$/, '.')} Write it another way.`;
  }
  const found = JSON.stringify(shown(/^(\w+|[&|=<>!]+|.)/su.exec(rest)?.[0] ?? ''));
  const otherwise = 'Tests are joined with && and ||, and negated with !.';
  return `Unexpected ${found} in the expression. ${FIXES.find(([start]) => start.test(rest))?.[1] ?? otherwise}`;
}

/** No tie or variable can have these names. A stored model may have any other, so a later word must yield to those. */
export const WORDS: readonly string[] = ['self', 'caller', 'now'];

export function canNameTie(name: string): boolean {
  if (!/^[A-Za-z_]\w*$/.test(name) || [...WORDS, 'holds', 'duration'].includes(name)) return false;
  try {
    return parse(`${name}(self)`).ast.op === 'call';
  } catch {
    return false;
  }
}

/** For each index of a string's value, and for its end, the offset in the file. */
export function offsetsIn(text: string, { value, block, loc }: StringValueNode): number[] {
  const offsets: number[] = [];
  let at = (loc?.start ?? 0) + (block ? 3 : 1);
  const escaped = /\\u\{[0-9a-f]+\}|\\u[0-9a-f]{4}|\\./iy;
  while (offsets.length < value.length) {
    const character = value[offsets.length];
    if (block) {
      // A block string loses only indentation, blank lines, carriage returns and the backslash before """.
      while (at < text.length && text[at] !== character && !(character === '\n' && text[at] === '\r')) at++;
      offsets.push(at++);
      continue;
    }
    escaped.lastIndex = at;
    const written = escaped.exec(text)?.[0] ?? ' ';
    offsets.push(at);
    if (written.startsWith('\\u{') && (value.codePointAt(offsets.length - 1) ?? 0) > 0xffff) offsets.push(at);
    at += written.length;
  }
  return [...offsets, at];
}
