import { Readable } from 'node:stream';
import { execute, type GraphQLSchema, parse } from 'graphql';
import { refreshAccess } from '../../graphql/request/context.ts';
import { say } from '../../messages/say.ts';
import { BYTE_ORDER_MARK, csvRows } from '../../rosters/csv.ts';
import { forbidden, notFound, unauthenticated } from '../../support/errors.ts';
import { parseKey } from '../../support/ids.ts';
import type { System } from '../../system/assemble.ts';
import { type Admitted, admit } from '../admit.ts';
import { LISTS, type Sheet } from '../downloads/lists.ts';
import { recordsSheet } from '../downloads/records.ts';
import type { Answer, Exchange, Route } from '../exchange.ts';
import type { Services } from '../services.ts';

interface Connection {
  readonly nodes: readonly object[];
  readonly pageInfo: { readonly hasNextPage: boolean; readonly endCursor: string | null };
}

interface PageData {
  readonly on: { readonly page?: Connection | null } | null;
  readonly page?: Connection | null;
}

/** The rows, a page at a time. The caller's rights are read anew for each, and what the last one cached is dropped. */
async function* pagesOf(schema: GraphQLSchema, context: Admitted, list: Sheet, on: string): AsyncGenerator<string> {
  for (const { query, cells } of list.parts) {
    const document = parse(query);
    for (let after: string | null = null, more = true; more; await refreshAccess(context)) {
      const { data, errors } = await execute({
        schema,
        document,
        contextValue: context,
        variableValues: { on, after },
      });
      if (errors?.[0]) throw errors[0].originalError ?? errors[0];
      const answer = data as unknown as PageData;
      if (answer.on === null) throw notFound(list.on);
      const page = answer.on.page ?? answer.page;
      const denied = context.denied.splice(0);
      const denial = denied.find(({ path }) => path.at(-1) === 'page' && !path.includes('nodes'));
      if (denial || !page) throw forbidden(denial?.permission ?? null);
      const deniedOn = (index: number): string[] =>
        denied.flatMap(({ path }) => (path.at(-2) === index ? String(path.at(-1)) : []));
      yield csvRows(page.nodes.map((node, index) => cells(node, deniedOn(index))));
      context.budget.renew();
      ({ endCursor: after, hasNextPage: more } = page.pageInfo);
    }
  }
}

type SheetOf = (system: System, given: URLSearchParams, language: Exchange['language']) => Sheet;

async function download(services: Services, exchange: Exchange, sheetOf: SheetOf): Promise<Answer> {
  const context = await admit(services, exchange);
  if (context.principal === null) throw unauthenticated();
  const given = new URLSearchParams(exchange.search);
  const list = sheetOf(context.system, given, exchange.language);
  const on = given.get('on') ?? '';
  parseKey(on, list.on, 'on');
  const pages = pagesOf(context.system.schema, context, list, on);
  // A refusal comes with the first page, while it can still have its status. A later fault cuts the connection.
  const first = await pages.next();
  const headings = csvRows([list.headings]);
  exchange.headers['Content-Disposition'] = `attachment; filename="${list.name}.csv"`;
  const body = Readable.from(pages, { objectMode: false, highWaterMark: 0 });
  body.unshift(`${BYTE_ORDER_MARK}${headings}${first.value ?? ''}`);
  return { status: 200, type: 'text/csv; charset=utf-8', body };
}

export function downloadRoutes(services: Services): Route[] {
  const fixed = Object.entries(LISTS).map(([name, list]): [string, SheetOf] => [
    name,
    (_system, _given, language) => ({ ...list, name, headings: list.headings.map((one) => say(one)[language]) }),
  ]);
  return [...fixed, ['records', recordsSheet] as const].map(([name, sheetOf]) => ({
    path: `/downloads/${name}.csv`,
    methods: ['GET'],
    handle: (exchange) => download(services, exchange, sheetOf),
  }));
}
