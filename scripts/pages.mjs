// Bundles the console, GraphiQL and the pages that a link opens into dist/console, from which the server sends them.
import { copyFileSync, writeFileSync } from 'node:fs';
import { renderGraphiQL } from '@graphql-yoga/render-graphiql';
import { build } from 'esbuild';

await build({
  entryPoints: ['console.tsx', 'graphiql.tsx', 'styles/console.css', 'styles/graphiql.css'].map(
    (file) => `src/console/${file}`,
  ),
  entryNames: '[name]',
  outdir: 'dist/console',
  loader: { '.woff2': 'file' },
  assetNames: 'console-font',
  bundle: true,
  minify: true,
  target: ['chrome110', 'firefox115', 'safari16'],
});

await build({
  entryPoints: ['main.ts', 'style.css'].map((file) => ({ in: `src/link-pages/${file}`, out: 'link-pages' })),
  outdir: 'dist/console',
  bundle: true,
  minify: true,
  target: ['chrome90', 'firefox90', 'safari15'],
});

// The font's licence asks to go along with it.
copyFileSync('node_modules/@fontsource-variable/inter/LICENSE', 'dist/console/console-font.txt');

// The door's QR reader, which its library would otherwise fetch from a CDN.
copyFileSync('node_modules/zxing-wasm/dist/reader/zxing_reader.wasm', 'dist/console/qr-reader.wasm');
copyFileSync('node_modules/zxing-wasm/LICENSE', 'dist/console/qr-reader.txt');

// The package gives one page with everything inline. As files, its parts can be cached and need no inline script.
const placeholder = { options: 'left by src/console/graphiql.tsx' };
const html = renderGraphiQL(placeholder);

function between(start, to) {
  const from = html.indexOf(start);
  if (from < 0 || to < from) throw new Error(`GraphiQL's page has no ${start}`);
  return html.slice(from + start.length, to);
}

const [before, after] = between('<script>', html.lastIndexOf('</script>')).split(JSON.stringify(placeholder));
if (after === undefined) throw new Error("GraphiQL's page no longer has its options inline");
writeFileSync('dist/console/graphiql-editor.js', `${before}globalThis.doorlistGraphiQL${after}`);
writeFileSync('dist/console/graphiql-editor.css', between('<style>', html.indexOf('</style>')));
