// Applies the build-time configuration to the package in the working directory.
//
//   SQISIGN_BUILD_TYPE=ref|opt|x64   the implementation behind the default entry points (default: opt)
//   SQISIGN_LEVELS=lvl1,lvl3,…       the parameter sets that the build holds (default: all)
//
// In verification and signature it writes the entry points to src/generated/, before the compiler runs.
// In precomp it removes the tables of the other sets from dist/, after the compiler has run.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

const sets = [
  { name: 'lvl1', version: 2, level: 1 },
  { name: 'lvl3', version: 2, level: 3 },
  { name: 'lvl5', version: 2, level: 5 },
  { name: 'p324_3', version: 3, level: 1 },
  { name: 'p500_27', version: 3, level: 3 },
  { name: 'p664_17', version: 3, level: 5 },
];
const rounds = { 2: 'second', 3: 'third' };
const implementations = { ref: 'BigInt', opt: 'generated WebAssembly', x64: 'generated x86-64 code' };

function fail(message) {
  console.error(message);
  process.exit(2);
}

const buildType = process.env.SQISIGN_BUILD_TYPE?.trim() || 'opt';
if (!Object.hasOwn(implementations, buildType)) {
  fail(`SQISIGN_BUILD_TYPE must be one of ${Object.keys(implementations).join(', ')}, not '${buildType}'`);
}
const names = sets.map(({ name }) => name);
const chosen = process.env.SQISIGN_LEVELS?.match(/[^,\s]+/g) ?? names;
for (const name of chosen) {
  if (!names.includes(name)) fail(`SQISIGN_LEVELS may list ${names.join(', ')}, but not '${name}'`);
}

function write(path, summary, lines) {
  const file = `src/generated/${path}.ts`;
  const header = `// Written by scripts/configure.js.\n/**\n * ${summary}\n * @module\n */`;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, [header, ...lines, ''].join('\n'));
}

function writeEntries(signs) {
  rmSync('src/generated', { recursive: true, force: true });
  if (chosen !== names) rmSync('dist/generated', { recursive: true, force: true });
  const [type, define] = signs ? ['Scheme', 'defineScheme'] : ['VerifyingScheme', 'defineVerifier'];
  const tables = signs ? ['verifier', 'signer'] : ['verifier'];
  const shared = `export * from '../../../public.js';`;

  for (const [version, round] of Object.entries(rounds)) {
    const held = sets.filter((set) => set.version === Number(version) && chosen.includes(set.name));
    for (const [implementation, basis] of Object.entries(implementations)) {
      for (const { name, level } of held) {
        write(`v${version}/${implementation}/lvl${level}`, `The ${round}-round set ${name}, on ${basis}.`, [
          ...tables.map((table) => `import { ${table} } from '@sqisign/precomp/${name}/${table}';`),
          `import type { ${type} } from '../../../api.js';`,
          `import { backend } from '../../../backends/${implementation}.js';`,
          `import { ${define} } from '../../../v${version}/index.js';`,
          shared,
          `/** SQIsign at NIST level ${level}: the ${round}-round parameter set ${name}, on ${basis}. */`,
          `export const sqisign${level}: ${type} = /* @__PURE__ */ ${define}(backend, ${tables.join(', ')});`,
        ]);
      }
      write(`v${version}/${implementation}/index`, `The ${round}-round sets, on ${basis}.`, [
        shared,
        ...held.map(({ level }) => `export { sqisign${level} } from './lvl${level}.js';`),
      ]);
    }
    for (const file of ['index', ...held.map(({ level }) => `lvl${level}`)]) {
      write(`v${version}/default/${file}`, `The ${round} round, on this build's default implementation.`, [
        `export * from '../${buildType}/${file}.js';`,
      ]);
    }
  }
}

const { name } = JSON.parse(readFileSync('package.json', 'utf8'));
if (name === '@sqisign/precomp') {
  for (const set of names) if (!chosen.includes(set)) rmSync(`dist/${set}`, { recursive: true, force: true });
} else {
  writeEntries(name === '@sqisign/signature');
}
