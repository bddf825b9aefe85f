// Makes the default entry points of the package in the working directory quick to start in Node, after the compiler
// has run. It joins their modules into a few files, since Node takes most of a millisecond to load each, and puts in
// the wasm that a verification needs. Bundlers for the web take the modules as they are, which is smaller: only the
// `node` condition leads here.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { build } from 'esbuild';
import { buildWasmField, precompile } from '../packages/gf/dist/opt/internal.js';

/** The code for every formula that verifying a known answer of this set runs. */
async function verifierKernels(version, name) {
  const { verifier } = await import(`../packages/precomp/dist/${name}/verifier.js`);
  const { defineVerifier } = await import(`../packages/verification/dist/${version}/index.js`);
  const programs = [];
  const createField = (p) => buildWasmField(p, { onProgram: (program) => programs.push(program) });
  const scheme = defineVerifier({ createField }, verifier);

  // A new set has no known answers until it has been built once.
  const file = new URL(`../kat/short/${name}.rsp`, import.meta.url);
  if (existsSync(file)) {
    const answers = readFileSync(file, 'utf8');
    const [pk, sm] = ['pk', 'sm'].map((field) => Buffer.from(answers.match(`\n${field} = (\\w+)`)[1], 'hex'));
    scheme.verify(sm.subarray(0, scheme.lengths.signature), new Uint8Array(), pk);
  }
  return precompile(verifier.p, programs);
}

/** Gives each set's `opt` entry a backend of its own, which holds that code. */
const withKernels = {
  name: 'precompiled kernels',
  setup(bundler) {
    bundler.onResolve({ filter: /backends\/opt\.js$/ }, ({ importer, namespace }) =>
      namespace === 'file'
        ? { path: importer.match(/v\d+.opt.lvl\d/)[0], namespace: 'kernels', pluginData: importer }
        : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'kernels' }, async ({ path, pluginData: entry }) => {
      const [, name] = readFileSync(entry, 'utf8').match(/precomp\/(\w+)\/verifier/);
      const { p, module, programs } = await verifierKernels(path.match(/v\d+/)[0], name);
      const contents = `
        import { buildWasmField } from '@sqisign/gf/opt/internal';
        import { backend as emitting } from '../../../backends/opt.js';
        function createField(p) {
          const module = Buffer.from('${Buffer.from(module).toString('base64')}', 'base64');
          return buildWasmField(p, { precompiled: { p: ${p}n, module, programs: ${JSON.stringify(programs)} } });
        }
        export const backend = /* @__PURE__ */ Object.assign({}, emitting, { createField });`;
      return { contents, resolveDir: dirname(entry) };
    });
  },
};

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
  plugins: [withKernels],
  logLevel: 'warning',
});
