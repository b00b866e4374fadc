// The YAML parser needs about 15 times a text's size in memory. So a large file is cut between the rows of its
// collections, and each piece is parsed as a file of its own.

export interface Piece {
  readonly start: number;
  readonly end: number;
  /** Opens the collection that the previous piece was cut in. It has no line break. */
  readonly prefix: string;
  readonly suffix: string;
}

interface Cut {
  /** Where one piece ends, and where the next starts. */
  readonly end: number;
  readonly start: number;
  readonly suffix: string;
  readonly prefix: string;
}

/** Within a collection, only a row starts with a dash at the indentation of the first row. */
function* blockCuts(text: string, size: number): Generator<Cut> {
  let heading = '';
  let indent: string | undefined;
  let last = 0;
  for (const { 0: line, 1: dashIndent, 2: key, index } of text.matchAll(
    /\n(?:( *)-\s|(\w+:) *(?:#.*)?(?=\n)| *[^\s#])/g,
  )) {
    if (dashIndent === undefined) {
      // Anything else before the first row, or at the margin, is not a plain list of rows.
      if (key !== undefined || indent === undefined || line[1] !== ' ') [heading, indent] = [key ?? '', undefined];
    } else if (indent === undefined) {
      indent = dashIndent;
    } else if (heading && dashIndent === indent && index - last >= size) {
      last = index;
      yield { end: index + 1, start: index, suffix: '', prefix: heading };
    }
  }
}

function* jsonCuts(text: string, size: number): Generator<Cut> {
  const open: string[] = [];
  let key = '';
  let last = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '"') {
      const start = index;
      for (index++; index < text.length && text[index] !== '"'; index++) if (text[index] === '\\') index++;
      if (open.length === 1) key = text.slice(start, index + 1);
    } else if (character === '{' || character === '[') open.push(character);
    else if (character === '}' || character === ']') open.pop();
    else if (character === "'" || character === '#')
      return; // YAML that only looks like JSON
    else if (character === ',' && open.length === 2 && open[1] === '[' && index - last >= size) {
      last = index;
      yield { end: index, start: index + 1, suffix: ']}', prefix: `{${key}:[` };
    }
  }
}

export function cutIntoPieces(text: string, size: number): Piece[] {
  const pieces: Piece[] = [];
  let next = { start: 0, prefix: '' };
  const isJson = /^\s*\{\s*"/.test(text);
  // A line break in front lets the first line be matched like any other.
  const cuts = text.length <= size ? [] : isJson ? jsonCuts(text, size) : blockCuts(`\n${text}`, size);
  const shift = isJson ? 0 : 1;
  for (const { end, start, suffix, prefix } of cuts) {
    pieces.push({ ...next, end: end - shift, suffix });
    next = { start: start - shift, prefix };
  }
  return [...pieces, { ...next, end: text.length, suffix: '' }];
}
