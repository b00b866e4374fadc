interface Element {
  readonly name: string;
  description?: string | null;
  readonly fields?: readonly Element[] | null;
  readonly inputFields?: readonly Element[] | null;
}

export interface Introspection {
  readonly __schema: { readonly types: readonly Element[] };
}

const ACCESS = /(?:^|\n\n)Access: ([\s\S]*)$/;

function named(elements: readonly Element[] | null | undefined, name: string): Element | undefined {
  return elements?.find((element) => element.name === name);
}

/** What changing a field needs: what its input field says, and what the type's update does. */
function writeNote(input: Element, mutation: Element): string {
  const [own, general] = [input, mutation].map(({ description }) => ACCESS.exec(description ?? '')?.[1]);
  const ofModel = /^Needs (`.*)$/m.exec(input.description ?? '')?.[1];
  const needs = ofModel ? `requires ${ofModel}` : [general, own].filter(Boolean).join(' It also ');
  return `**Written** by \`${mutation.name}\`: ${needs}`;
}

/** GraphiQL's list of fields shows only a description's first paragraph. This puts who reads and writes a field there. */
export function withAccessFirst({ __schema: { types } }: Introspection): void {
  const mutations = named(types, 'Mutation')?.fields;
  const notes = types.flatMap((type) => {
    const inputs = named(types, `Update${type.name}Input`)?.inputFields;
    const update = named(mutations, `update${type.name}`);
    return (type.fields ?? []).map((field) => {
      const [text, input] = [field.description ?? '', named(inputs, field.name)];
      const [first = '', ...rest] = text.replace(ACCESS, '').split('\n\n');
      const access = ACCESS.exec(text)?.[1];
      const lead = [first, access && `**Access:** ${access}`, input && update && writeNote(input, update)];
      return [field, [lead.filter(Boolean).join(' '), ...rest].join('\n\n')] as const;
    });
  });
  for (const [field, description] of notes) field.description = description || null;
}
