import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { BackendUnavailableError } from '@sqisign/common';
import { createNativeEngine, createNativeField } from '@sqisign/native';
import { buildSync } from 'esbuild';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Executable } from '../dist/addon/executable.js';
import { emitAddon } from '../src/addon/emit.js';
import { missingFeatures, requireFeatures } from '../src/addon/processor.js';
import { runs } from './support.js';

const p = (5n << 248n) - 1n;
const entry = new URL('../dist/index.js', import.meta.url);

/** What a module prints in a new process. It has the package as `native`, and a prime as `p`. */
function runModule(flags, source) {
  const header = `import * as native from '${entry}'; const p = ${p}n;`;
  return execFileSync(process.execPath, [...flags, '--input-type=module', '-e', header + source], {
    encoding: 'utf8',
  });
}

describe('where it cannot load', () => {
  afterEach(() => vi.unstubAllGlobals());

  test.each([
    ['darwin', 'arm64'],
    ['win32', 'x64'],
    ['linux', 'arm64'],
  ])('%s on %s is named, with the import to use instead', (platform, arch) => {
    vi.stubGlobal(
      'process',
      Object.create(process, { platform: { value: platform }, arch: { value: arch } }),
    );
    expect(() => createNativeField(p)).toThrow(BackendUnavailableError);
    expect(createNativeEngine).toThrow(BackendUnavailableError);
    expect(() => createNativeField(p)).toThrow(new RegExp(`this is ${platform} on ${arch}.*/opt`));
  });

  test('a browser bundle builds, imports quietly, and says that it needs Node.js', () => {
    const { outputFiles, warnings } = buildSync({
      entryPoints: [fileURLToPath(entry)],
      bundle: true,
      write: false,
      platform: 'browser',
      format: 'iife',
      globalName: 'native',
      define: { 'import.meta.url': '"https://example.invalid/bundle.js"' },
    });
    expect(warnings).toEqual([]);
    const page = runInNewContext(`${outputFiles[0].text}; native`, { TextEncoder });
    expect(() => page.createNativeField(p)).toThrow('needs Node.js');
  });

  test('a processor without the instructions is told which ones it lacks', () => {
    const haswell = { features: 1 << 8, savedState: 7 };
    expect(() => requireFeatures(haswell, 'adx')).toThrow('the processor lacks ADX.');
    expect(missingFeatures({ features: -1, savedState: 7 }, 'adx')).toEqual([]);
    expect(missingFeatures({ features: -1, savedState: 7 }, 'ifma')).toEqual(['system support for AVX-512']);
    expect(missingFeatures({ features: ~(1 << 21), savedState: 0xe7 }, 'ifma')).toEqual(['AVX-512 IFMA']);
  });

  test.runIf(runs('adx'))('a process that forbids addons gets the typed error', () => {
    const source = 'try { native.createNativeField(p) } catch (error) { console.log(String(error)) }';
    expect(runModule(['--no-addons'], source)).toMatch(/^BackendUnavailableError: .*addons must be allowed/);
  });
});

test('the built addon is what the generator emits', () => {
  expect(new Uint8Array(readFileSync(new URL('../dist/addon/addon.node', import.meta.url)))).toEqual(
    emitAddon(),
  );
});

describe.runIf(runs('adx'))('once loaded', () => {
  test('a prime of another shape, or an unknown instruction set, is refused', () => {
    for (const other of [(1n << 255n) - 19n, (1n << 127n) - 1n, (3n << 827n) - 1n, 7n, 0n, -p]) {
      expect(() => createNativeField(other)).toThrow(/no native kernels/);
    }
    expect(() => createNativeField(p, { instructionSet: 'neon' })).toThrow(/instructionSet must be/);
  });

  test('when the system refuses to map code, that is named and no earlier code runs again', () => {
    const executable = new Executable();
    const { buffer } = executable.allocate(8);
    const addReturn = () => executable.add((code) => code.routine(() => undefined));
    addReturn();
    executable.run(buffer);
    executable.addon = { ...executable.addon, install: () => -13 };
    expect(addReturn).toThrow('refuses executable memory (errno 13)');
    expect(() => executable.run(buffer)).toThrow(BackendUnavailableError);
  });

  test('workers compute side by side, code is never writable, and it is unmapped after its field or thread', () => {
    const source = `
      import { readFileSync } from 'node:fs';
      import { once } from 'node:events';
      import { Worker } from 'node:worker_threads';
      const maps = () => readFileSync('/proc/self/maps', 'utf8').split('\\n');
      const count = (pattern) => maps().filter((line) => pattern.test(line)).length;
      const regions = () => count(/r-xp 00000000 00:00 0 *$/);
      const collect = async () => { for (let i = 0; i < 3; i++) { gc(); await new Promise(setImmediate); } };
      const job = \`import('${entry}').then(async ({ createNativeField }) => {
        const F = (globalThis.kept = createNativeField(\${p}n));
        const [a] = F.iterate((G, [x]) => [G.add(x, G.mul(x, G.sub(x, x)))], 100000, [F.element(42n)]);
        (await import('node:worker_threads')).parentPort.postMessage(Number(F.value(a)[0]));
      })\`;
      const start = regions();
      let fields = Array.from({ length: 20 }, () => native.createNativeField(p));
      await collect();
      const [held, writable] = [regions() - start, count(/ rwx/)];
      const one = Number(fields[7].value(fields[7].sqr(fields[7].one))[0]);
      fields = [];
      const answers = await Promise.all([0, 1, 2].map(async () => {
        const worker = new Worker(job, { eval: true });
        const [[answer]] = await Promise.all([once(worker, 'message'), once(worker, 'exit')]);
        return answer;
      }));
      await collect();
      console.log(JSON.stringify({ held, writable, one, answers, left: regions() - start }));`;
    // Without V8's own compilers, all anonymous code in the process is ours.
    expect(JSON.parse(runModule(['--expose-gc', '--jitless', '--no-expose-wasm'], source))).toEqual({
      held: 20,
      writable: 0,
      one: 1,
      answers: [42, 42, 42],
      left: 0,
    });
  });
});
