// Writes the `/async` entry points, after the compiler has run. Each parameter set's worker is bundled into a
// string, since that is the one form of worker that every bundler carries along without being told.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const generated = new URL('../dist/generated/', import.meta.url);
const header = '// Written by scripts/build-async.js.';

function write(path, lines) {
  const file = new URL(path, generated);
  mkdirSync(new URL('.', file), { recursive: true });
  writeFileSync(file, [header, ...lines, ''].join('\n'));
}

/** Writes a module whose default export is a script that serves `scheme`. The pool defines `choice` before it. */
async function writeWorker(path, imports, scheme) {
  const contents = [
    `import { serve } from '../async/worker.js';`,
    ...imports,
    `serve(async () => ${scheme});`,
  ];
  const { outputFiles } = await build({
    stdin: { contents: contents.join('\n'), resolveDir: fileURLToPath(generated) },
    bundle: true,
    minify: true,
    target: 'es2022',
    write: false,
  });
  write(path, [`export default ${JSON.stringify(outputFiles[0].text)};`]);
}

await writeWorker('x64-worker.js', [], '(await import(choice.url))[choice.binding]');

for (const version of readdirSync(generated).filter((name) => /^v\d+$/.test(name))) {
  const sets = [];
  for (const level of [1, 3, 5].filter((level) =>
    existsSync(new URL(`${version}/ref/lvl${level}.js`, generated)),
  )) {
    const [file, binding] = [`lvl${level}`, `sqisign${level}`];
    const scheme = (await import(new URL(`${version}/ref/${file}.js`, generated)))[binding];
    sets.push({
      file,
      binding,
      info: { name: scheme.name, version: scheme.version, level, lengths: scheme.lengths },
    });
    // The two types share all but their arithmetic, so one script holds both.
    const imports = ['ref', 'opt'].map(
      (type) => `import { ${binding} as ${type} } from './${version}/${type}/${file}.js';`,
    );
    await writeWorker(`${version}/async/${file}-worker.js`, imports, '({ ref, opt })[choice]');
  }

  const shared = [`export * from '../../../public.js';`, `export * from '../../../async/api.js';`];
  for (const type of ['ref', 'opt', 'x64']) {
    write(`${version}/async/${type}.js`, [
      `import { createAsyncScheme } from '../../../async/scheme.js';`,
      ...shared,
      ...sets.flatMap(({ file, binding, info }) => {
        // Machine code is loaded from disk, so that worker imports the installed package.
        const [worker, choice] =
          type === 'x64'
            ? [
                '../../x64-worker.js',
                `{ url: import.meta.resolve('../x64/${file}.js'), binding: '${binding}' }`,
              ]
            : [`./${file}-worker.js`, `'${type}'`];
        const source = `() => 'const choice = ' + JSON.stringify(${choice}) + ';' + ${file}`;
        return [
          `import ${file} from '${worker}';`,
          `export const ${binding} = /* @__PURE__ */ createAsyncScheme(${JSON.stringify(info)}, ${source});`,
        ];
      }),
    ]);
    write(`${version}/async/${type}.d.ts`, [
      `import type { AsyncScheme } from '../../../async/api.js';`,
      ...shared,
      ...sets.flatMap(({ binding, info }) => [
        `/** The parameter set ${info.name}, on a pool of workers. */`,
        `export declare const ${binding}: AsyncScheme;`,
      ]),
    ]);
  }
  const buildType = process.env.SQISIGN_BUILD_TYPE?.trim() || 'opt';
  for (const ending of ['js', 'd.ts'])
    write(`${version}/async/default.${ending}`, [`export * from './${buildType}.js';`]);
}
