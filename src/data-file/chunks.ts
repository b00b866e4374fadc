// The YAML parser needs about 15 times a text's size in memory. So a large file is cut between the rows of its
// collections, and each chunk is parsed as a file of its own.

export interface Chunk {
  readonly start: number;
  readonly end: number;
  /** Opens the collection that the previous chunk was cut in. It has no line break. */
  readonly prefix: string;
  readonly suffix: string;
}

interface Cut {
  /** Where one chunk ends, and where the next starts. */
  readonly end: number;
  readonly start: number;
  readonly suffix: string;
  readonly prefix: string;
}

const LINE = /(?<![^\n])(?:(?<dashIndent> *)-(?=\s)|(?<heading>\w+:) *(?:#[^\n]*)?(?=\n)|(?<margin> *)[^\s#])/g;

/** Within a collection, only a row starts with a dash at the indentation of the first row. */
function* blockCuts(text: string, size: number): Generator<Cut> {
  // The whole file may be one block of text.
  if (/^(--- +)?[|>]/m.test(text)) return;
  let prefix: string | undefined;
  let indent: string | undefined;
  let last = 0;
  for (const { groups: { dashIndent, heading, margin } = {}, index } of text.matchAll(LINE)) {
    if (dashIndent === undefined) {
      // Anything else before the first row, or at the margin, is not a plain list of rows.
      if (indent === undefined || !margin) [prefix, indent] = [heading, undefined];
    } else if (indent === undefined) {
      indent = dashIndent;
    } else if (prefix && dashIndent === indent && index - last >= size) {
      last = index;
      yield { end: index, start: index - 1, suffix: '', prefix };
    }
  }
}

/** It stops at the first sign that the text is YAML that only looks like JSON. */
function* jsonCuts(text: string, size: number): Generator<Cut> {
  const open: string[] = [];
  let key = '';
  let last = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '"') {
      const start = index;
      if (!'{[,: \t\n'.includes(text[start - 1] as string)) return;
      for (index++; index < text.length && text[index] !== '"'; index++) if (text[index] === '\\') index++;
      if (open.length === 1) key = text.slice(start, index + 1);
    } else if (character === '{' || character === '[') open.push(character);
    else if (character === '}' || character === ']') open.pop();
    else if (character === "'" || character === '#') return;
    else if (character === ':' && open.length === 1 && text[index - 1] !== '"') key = '';

    if (character !== '}' || index - last < size || open.join('') !== '{[' || !/^"\w+"$/.test(key)) continue;
    const comma = /^\s*,(?=\s*\{)/.exec(text.slice(index + 1, index + 100))?.[0];
    if (comma === undefined) continue;
    last = index;
    yield { end: index + 1, start: index + 1 + comma.length, suffix: ']}', prefix: `{${key}:[` };
  }
}

/** A file with aliases is not cut, since an alias needs its anchor. A false match only costs memory. */
function mayUseAliases(text: string): boolean {
  const marks = new Set(text.match(/(?<![^\s[{,:])[&*][^\s[\]{},]+/g));
  return [...marks].some((mark) => mark.startsWith('&') && marks.has(`*${mark.slice(1)}`));
}

function cutsOf(text: string, size: number): Iterable<Cut> {
  if (text.length <= size || mayUseAliases(text)) return [];
  return /^\s*\{\s*"/.test(text) ? jsonCuts(text, size) : blockCuts(text, size);
}

export function cutIntoChunks(text: string, size: number): Chunk[] {
  const chunks: Chunk[] = [];
  let next = { start: 0, prefix: '' };
  for (const { end, start, suffix, prefix } of cutsOf(text, size)) {
    chunks.push({ ...next, end, suffix });
    next = { start, prefix };
  }
  return [...chunks, { ...next, end: text.length, suffix: '' }];
}
