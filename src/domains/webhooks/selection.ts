import {
  type DocumentNode,
  GraphQLError,
  type GraphQLSchema,
  isObjectType,
  Kind,
  OverlappingFieldsCanBeMergedRule,
  parse,
  print,
  specifiedRules,
  validate,
} from 'graphql';
import type { Catalogue } from '../../access/rules/catalogue.ts';
import { inEveryLanguage, say } from '../../messages/say.ts';
import type { Db, Row, TableName } from '../../store/rows.ts';
import { badInput, DoorlistError } from '../../support/errors.ts';
import { formatId } from '../../support/ids.ts';
import { quote } from '../../support/suggest.ts';
import { descriptionIn } from '../../tables/table.ts';

export interface Served {
  readonly catalogue: Catalogue;
  readonly schema: GraphQLSchema;
}

type Subject = Pick<Row<'Webhook'>, 'type' | 'selection'>;

/** These are written outside mutations too, so a webhook would miss changes, or would set off another. */
const NOT_FOLLOWED: readonly string[] = ['AuditEntry', 'OutgoingMail', 'Webhook', 'WebhookDelivery'];

const CHEAP_RULES = specifiedRules.filter((rule) => rule !== OverlappingFieldsCanBeMergedRule);

/** False where a model has taken one of the domain's names. */
export function hasWebhooks({ tables }: Catalogue): boolean {
  return tables.has('Webhook') && tables.isPrisma('Webhook');
}

export function typesToFollow({ tables, guardedTables }: Catalogue): TableName[] {
  const isFollowed = (name: TableName): boolean =>
    !tables.isPrisma(name) || (tables.of(name).columns.has('organizationId') && !NOT_FOLLOWED.includes(name));
  return guardedTables.filter((name) => descriptionIn(tables, name).description !== undefined && isFollowed(name));
}

function invalid({ message }: Error): DoorlistError {
  return badInput(
    'input.selection',
    inEveryLanguage(() => message),
  );
}

function parseSelection(selection: string): { fields: string; fragments: string } {
  const [first, ...fragments] = parse(selection).definitions;
  const isPlain = first?.kind === Kind.OPERATION_DEFINITION && first.loc?.start === first.selectionSet.loc?.start;
  if (!isPlain || fragments.some(({ kind }) => kind !== Kind.FRAGMENT_DEFINITION)) {
    throw badInput('input.selection', say('expectedSelection'));
  }
  return { fields: print(first.selectionSet), fragments: fragments.map(print).join('\n') };
}

/** Takes the variable `nodeId`. The selection is the value of `node`, or of `node.wrapped` for a type that is no Node. */
export function queryOf(schema: GraphQLSchema, { type, selection }: Subject): DocumentNode {
  const { fields, fragments } = parseSelection(selection);
  const named = schema.getType(type);
  const isNode = isObjectType(named) && named.getInterfaces().length > 0;
  const field = type.replace(/^./, (letter) => letter.toLowerCase());
  const onNode = isNode ? `${type} ${fields}` : `${type}Node { wrapped: ${field} ${fields} }`;
  return parse(`query ($nodeId: ID!) { node(id: $nodeId) { ... on ${onNode} } } ${fragments}`);
}

/** Why the type or the selection does not fit, if one does not. `checkLimits` runs before the costly part of validating. */
export function mistakeIn(
  { catalogue, schema }: Served,
  subject: Subject,
  checkLimits?: (document: DocumentNode) => void,
): DoorlistError | undefined {
  if (!typesToFollow(catalogue).includes(subject.type as TableName)) {
    return badInput('input.type', say('notAWebhookType', quote(subject.type)));
  }
  try {
    const document = queryOf(schema, subject);
    const [cheap] = validate(schema, document, CHEAP_RULES, { maxErrors: 1 });
    if (cheap) return invalid(cheap);
    checkLimits?.(document);
    const [costly] = validate(schema, document, [OverlappingFieldsCanBeMergedRule], { maxErrors: 1 });
    return costly && invalid(costly);
  } catch (error) {
    if (error instanceof DoorlistError) {
      return error.code === 'BAD_USER_INPUT' ? error : badInput('input.selection', error.messages);
    }
    // The parser runs out of stack on what is nested very deeply.
    if (error instanceof GraphQLError || error instanceof RangeError) return invalid(error);
    throw error;
  }
}

/** A sentence for each webhook that fits one system and not the next. */
export async function webhooksBrokenBy(db: Db, before: Served, after: Served): Promise<string[]> {
  const webhooks = hasWebhooks(before.catalogue) ? await db.webhook.findMany({ orderBy: { id: 'asc' } }) : [];
  return webhooks.flatMap((webhook) => {
    const why = hasWebhooks(after.catalogue)
      ? mistakeIn(after, webhook)?.message.replace(/^input\./, '')
      : 'the model takes a name that webhooks need.';
    if (why === undefined || mistakeIn(before, webhook)) return [];
    const { id, type, organizationId, url } = webhook;
    return `${formatId('Webhook', id)} of ${formatId('Organization', organizationId)} (${type} to ${hostOf(url)}): ${why}`;
  });
}

/** For logs. The rest of an address may hold a secret of the receiver's. */
export function hostOf(url: string): string {
  return URL.canParse(url) ? new URL(url).host : '';
}
