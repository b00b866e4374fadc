import { createHash, randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { Route } from '../exchange.ts';
import { type Policy, sendPage } from '../pages.ts';
import type { Services } from '../services.ts';

// The front page, the console and GraphiQL. Their links are relative, so that they also work below a path prefix.

/** This path leads to the same folder from src/ and from dist/. */
const BUNDLES = new URL('../../../dist/console/', import.meta.url);

/** Its editor sets styles from script, and starts its workers from blobs. */
const GRAPHIQL_POLICY: Policy = { 'style-src': ["'unsafe-inline'"], 'font-src': ['data:'], 'worker-src': ['blob:'] };

/** The door reads QR codes with WebAssembly. */
const SCANNER_POLICY: Policy = { 'script-src': ["'wasm-unsafe-eval'"] };

const ICON = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><rect width="16" height="16" rx="3" fill="#4643c9"/>' +
    '<path d="m4 8 3 3 5-6" fill="none" stroke="#fff" stroke-width="2"/></svg>',
)}`;

function page(title: string, bundles: readonly string[], body: string, head = ''): string {
  const styles = bundles.map((name) => `<link rel="stylesheet" href="assets/${name}.css">`);
  const scripts = bundles.map((name) => `<script defer src="assets/${name}.js"></script>`);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>${head}
<link rel="icon" href="${ICON}">
${[...styles, ...scripts].join('\n')}
${body}<noscript>This page needs JavaScript.</noscript></body>
</html>`;
}

/** The console's components add a few rules of style as they start, and find the nonce for them in the page. */
function consolePage(services: Services, path: string, root: string): Route {
  return {
    path,
    methods: ['GET'],
    handle(exchange) {
      const nonce = randomBytes(16).toString('base64');
      const body = `<body class="doorlist"><div id="${root}"></div>`;
      const html = page('Doorlist', ['console'], body, `<meta name="csp-nonce" nonce="${nonce}">`);
      return sendPage(services, exchange, html, { 'style-src': [`'nonce-${nonce}'`], ...SCANNER_POLICY });
    },
  };
}

const GRAPHIQL = page(
  'Doorlist GraphiQL',
  ['graphiql', 'graphiql-editor'],
  '<body><div id="doorlist-bar" class="doorlist"></div><div id="root"></div><div id="doorlist-denials" class="doorlist"></div>',
);

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.wasm': 'application/wasm',
  '.woff2': 'font/woff2',
};

interface Asset {
  readonly plain: Buffer;
  readonly gzipped: Buffer;
  readonly tag: string;
}

async function readAsset(file: string): Promise<Asset> {
  const plain = await readFile(new URL(file, BUNDLES));
  return {
    plain,
    gzipped: await promisify(gzip)(plain),
    tag: `W/"${createHash('sha1').update(plain).digest('base64url')}"`,
  };
}

function assetRoute(file: string): Route {
  let asset: Asset | undefined;
  return {
    path: `/assets/${file}`,
    methods: ['GET'],
    async handle({ request, headers }) {
      asset ??= await readAsset(file);
      Object.assign(headers, { 'Cache-Control': 'no-cache', ETag: asset.tag, Vary: 'Accept-Encoding' });
      if (request.headers['if-none-match'] === asset.tag) return { status: 304 };
      const compressed = /\bgzip\b/.test(request.headers['accept-encoding'] ?? '');
      if (compressed) headers['Content-Encoding'] = 'gzip';
      return { status: 200, type: CONTENT_TYPES[extname(file)], body: compressed ? asset.gzipped : asset.plain };
    },
  };
}

function redirect(path: string, location: string): Route {
  return {
    path,
    methods: ['GET'],
    handle({ headers }) {
      headers.Location = location;
      return { status: 302 };
    },
  };
}

/** Only `doorlist serve` has it, because `/` belongs to the host where Doorlist is mounted. */
export function frontPage(services: Services): Route {
  return consolePage(services, '/', 'doorlist-front');
}

export function pageRoutes(services: Services): Route[] {
  return [
    consolePage(services, '/console', 'doorlist'),
    {
      path: '/graphiql',
      methods: ['GET'],
      handle: (exchange) => sendPage(services, exchange, GRAPHIQL, GRAPHIQL_POLICY),
    },
    assetRoute('console-font.woff2'),
    assetRoute('qr-reader.wasm'),
    redirect('/console/', '../console'),
    redirect('/graphiql/', '../graphiql'),
    ...['console', 'graphiql', 'graphiql-editor', 'link-pages'].flatMap((name) => [
      assetRoute(`${name}.js`),
      assetRoute(`${name}.css`),
    ]),
  ];
}
