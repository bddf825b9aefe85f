// Joins the default entry points of the package in the working directory into a few files, after the compiler has run.
// Node takes most of a millisecond to find and load each module, and a verifier has eighty. Bundlers for the web
// take the modules as they are: only the `node` condition leads here.
import { readdirSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

const entryPoints = readdirSync('dist/generated', { recursive: true })
  .filter((path) => /^v\d+[/\\]default[/\\].*\.js$/.test(path))
  .map((path) => ({ in: `dist/generated/${path}`, out: path.replace(/[/\\]default[/\\](.*)\.js$/, '-$1') }));

rmSync('dist/node', { recursive: true, force: true });
await build({
  entryPoints,
  outdir: 'dist/node',
  bundle: true,
  splitting: true,
  format: 'esm',
  target: 'es2022',
  charset: 'utf8',
  external: ['@noble/*', '@sqisign/native'],
  logLevel: 'warning',
});
