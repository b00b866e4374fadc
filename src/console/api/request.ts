import {
  type Client,
  createClient,
  isDoorlistError,
  type Result,
  type TypedDocument,
  type UploadOptions,
} from '../../sdk/index.ts';
import {
  MeDocument,
  type MeQuery,
  OrganizationDocument,
  type OrganizationQuery,
  VocabularyDocument,
  type VocabularyQuery,
} from '../generated/operations.ts';
import { currentToken } from '../open-id.ts';
import { API_URL, currentSession, messageOf, signOut, visitHeader } from '../session.ts';
import { errorInPlainWords, learnWords } from '../words/plain.ts';
import { count, wordsOf } from '../words/text.ts';
import { type Renamed, withRenamed } from './renamed.ts';

/** It comes with the viewer, whom the console asks for before it shows a page. */
let renamed: Renamed = {};

function learnFrom(document: unknown, data: unknown): void {
  if (document === MeDocument) renamed = ((data as MeQuery).viewer?.renamed ?? {}) as Renamed;
  if (document === VocabularyDocument) {
    const { permissionInfo, staffFlags, ownTypes } = data as VocabularyQuery;
    learnWords(
      [...permissionInfo, ...staffFlags].map(({ name, description }) => [name, `“${description.replace(/\.$/, '')}”`]),
      permissionInfo.flatMap(({ targets }) => targets),
    );
    const values = (ownTypes ?? []).flatMap(({ fields }) => fields.flatMap(({ enumValues }) => enumValues ?? []));
    learnWords(values.filter((value) => /^[A-Z_]{2,}$/.test(value)).map((value) => [value, wordsOf(value)]));
  }
  const organization = document === OrganizationDocument && nodeOf(data as OrganizationQuery, 'Organization');
  if (organization)
    learnWords([...organization.builtInRoles, ...organization.roleGroups].map(({ name, title }) => [name, title]));
}

/** It sends once. The SDK would wait out a rate limit and send again, long after the person had given the change up. */
function clientWith(token: string | null | (() => Promise<string | null>)): Client {
  return createClient({ url: API_URL, token, viewAs: currentSession().viewAs, headers: visitHeader(), retries: 0 });
}

/** A plain string was written from the model, with this server's names. */
function forThisServer<Document extends TypedDocument<unknown, never>>(document: Document): Document {
  return typeof document === 'string' ? document : (withRenamed(String(document), renamed) as Document);
}

/** A query's answer, and again whenever it differs. */
export function answersTo<Data, Variables>(
  query: TypedDocument<Data, Variables>,
  variables: Variables,
  signal: AbortSignal,
): AsyncIterable<Result<Data>> {
  return clientWith(() => currentToken()).watch(forThisServer(query), ...([variables, { signal }] as never as [never]));
}

export async function upload(file: File, options: UploadOptions): Promise<{ id: string }> {
  return clientWith(await currentToken(true)).upload(file, options);
}

export async function request<Data, Variables>(
  document: TypedDocument<Data, Variables>,
  variables: NoInfer<Variables>,
): Promise<Data> {
  const token = await currentToken(/^\s*mutation\b/.test(String(document)));
  try {
    const { data } = await clientWith(token).request(forThisServer(document), variables as never);
    learnFrom(document, data);
    return data;
  } catch (error) {
    if (isDoorlistError(error) && error.status === 401 && token === currentSession().token) signOut(error.message);
    throw error;
  }
}

export function tooManyRequests(seconds: number | undefined): string {
  const when = seconds ? `in ${count(seconds, 'second')}` : 'in a minute';
  return `That was too many requests in one minute, so this one was not carried out. Try again ${when}.`;
}

/** What to tell the person about a failure. */
export function problemOf(error: unknown): string {
  if (!isDoorlistError(error)) return messageOf(error);
  if (error.status === 429) return tooManyRequests(error.retryAfter);
  return errorInPlainWords(error.errors[0]?.message ?? error.message, error.errors[0]?.extensions?.field);
}

/** The answer of `node`, if it is of the type that was asked about. */
export function nodeOf<Node extends { readonly __typename: string }, Type extends Node['__typename']>(
  data: { readonly node: Node | null } | undefined,
  type: Type,
): Extract<Node, { __typename: Type }> | undefined {
  return data?.node?.__typename === type ? (data.node as Extract<Node, { __typename: Type }>) : undefined;
}

export function typeOfId(id: string): string {
  return id.slice(0, id.indexOf(':'));
}
