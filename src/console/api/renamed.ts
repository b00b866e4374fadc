// Where a model has a name that Doorlist added later, Doorlist's own is called otherwise. The console's generated
// documents are written for a server with no model.

/** As `Viewer.renamed` has it: from `File` or `Query.files` to the name on this server. */
export type Renamed = Readonly<Record<string, string>>;

const CONDITION = String.raw`(?:\.\.\.\s*|fragment\s+\w+\s+)on\s+`;
const TYPES = new RegExp(String.raw`(${CONDITION}|\$\w+\s*:[\s[]*)(\w+)`, 'g');
/** Arguments, a type condition, a field with its alias, or a brace. */
const PARTS = new RegExp(String.raw`\((?:"[^"]*"|[^")])*\)|${CONDITION}(\w+)|(\w+\s*:\s*)?([.@]*\w+)|[{}]`, 'g');
const ROOTS: Renamed = { query: 'Query', mutation: 'Mutation', subscription: 'Subscription' };

/** A renamed field is answered under its usual name. It is found at the root, and directly in a fragment on its type. */
export function withRenamed(document: string, renamed: Renamed): string {
  const within: (string | undefined)[] = [];
  let opening: string | undefined;
  return document
    .replace(PARTS, (part, condition?: string, alias?: string, name?: string) => {
      if (part === '{') within.push(opening);
      if (part === '}') within.pop();
      if (condition || part === '{') opening = condition;
      if (name && within.length === 0) opening ??= ROOTS[name];
      const free = name && renamed[`${within.at(-1)}.${name}`];
      return free ? `${alias ?? `${name}: `}${free}` : part;
    })
    .replace(TYPES, (part, before: string, type: string) => (renamed[type] ? before + renamed[type] : part));
}
