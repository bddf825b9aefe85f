// Prints what each import adds to a page, minified by esbuild and gzipped. Fails if one is over its limit, or
// holds code that its user did not ask for.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { checkout } from './pack-stage.js';

/** In kilobytes, at level 1. */
const limits = { verification: 60, signature: 200 };

const sets = { v2: ['lvl1', 'lvl3', 'lvl5'], v3: ['p324_3', 'p500_27', 'p664_17'] };

/** The paths that must not reach a bundle of the parameter set `name`. */
function unwanted(pack, version, name, entry) {
  const otherSets = Object.values(sets)
    .flat()
    .filter((other) => other !== name);
  return [
    `/precomp/dist/(${otherSets.join('|')})/`,
    `/(precomp|verification|signature)/dist/(generated/)?${version === 'v2' ? 'v3' : 'v2'}[/.]`,
    '/native/',
    ...(pack === 'verification' ? ['/(quaternion|id2iso|signature)/dist/', '/signer.js'] : []),
    ...(entry === 'async' ? [] : ['/async/']),
    ...(entry === 'ref' ? ['/wasm/'] : []),
  ].map((pattern) => new RegExp(pattern));
}

async function measure(specifier, binding) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export { ${binding} } from '${specifier}';`, resolveDir: checkout },
    bundle: true,
    minify: true,
    format: 'esm',
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const files = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
  return { kilobytes: gzipSync(outputFiles[0].contents).length / 1000, files };
}

function complain(message) {
  console.error(message);
  process.exitCode = 1;
}

const imports = [['verification'], ['verification', 'ref'], ['signature'], ['signature', 'async']];
const printRow = ([name, ...cells]) =>
  console.log(`| ${name.padEnd(7)} | ${cells.map((cell) => cell.padStart(17)).join(' | ')} |`);

printRow(['kB', ...imports.map(([pack, entry]) => `${pack}/${entry ?? 'lvlN'}`)]);
printRow(['-'.repeat(7), ...imports.map(() => `${'-'.repeat(16)}:`)]);
for (const [version, names] of Object.entries(sets)) {
  for (const [index, name] of names.entries()) {
    const level = 2 * index + 1;
    const row = [name];
    for (const [pack, entry = `lvl${level}`] of imports) {
      const specifier = `@sqisign/${pack}${version === 'v2' ? '' : `/${version}`}/${entry}`;
      const { kilobytes, files } = await measure(specifier, `sqisign${level}`);
      row.push(kilobytes.toFixed(1));
      if (level === 1 && kilobytes > limits[pack]) complain(`${specifier} is over its ${limits[pack]} kB`);
      // The one large file of a set shows that the patterns still describe the layout.
      const own = entry === 'async' ? `/async/lvl${level}-worker.js` : `/precomp/dist/${name}/verifier.js`;
      if (files.filter((file) => file.endsWith(own)).length !== 1) complain(`${specifier} lacks ${own}`);
      const patterns = [...unwanted(pack, version, name, entry), new RegExp(`/lvl[^${level}]-worker`)];
      for (const file of files.filter((file) => patterns.some((pattern) => pattern.test(file)))) {
        complain(`sqisign${level} from ${specifier} brings in ${file}`);
      }
    }
    printRow(row);
  }
}
