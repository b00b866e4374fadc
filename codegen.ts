// What `npm run generate` makes of schema.graphql. docs/reference/sdk.md shows the same set-up for a client of your own.
import type { CodegenConfig } from '@graphql-codegen/cli';

type Output = CodegenConfig['generates'][string];

/** Types and typed documents for the operations in `documents`. `sdk` is where the output imports `Permission` from. */
function typedDocuments(documents: string, sdk: string): Output {
  return {
    documents,
    plugins: [
      { add: { content: '// Written by `npm run generate`. Do not edit.' } },
      'typescript',
      'typescript-operations',
      'typed-document-node',
    ],
    config: {
      scalars: {
        ID: 'string',
        Permission: `${sdk}#Permission`,
        Date: 'string',
        DateTime: 'string',
        Decimal: 'string',
        Base64File: 'string',
        JSON: 'unknown',
      },
      strictScalars: true,
      // Strings need no printer, and a bundler drops the ones that are not used.
      documentMode: 'string',
      pureMagicComment: true,
      onlyOperationTypes: true,
      enumsAsTypes: true,
      skipTypename: true,
      mergeFragmentTypes: true,
      useTypeImports: true,
      disableDescriptions: true,
      avoidOptionals: { field: true },
    },
  };
}

const config: CodegenConfig = {
  schema: 'schema.graphql',
  generates: {
    'src/sdk/generated/operations.ts': typedDocuments('src/sdk/operations/*.graphql', './vocabulary.ts'),
    'src/console/generated/operations.ts': typedDocuments('src/console/operations/*.graphql', '../../sdk/index.ts'),
  },
};

export default config;
