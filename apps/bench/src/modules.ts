/** Runs each layer's own benchmarks, `packages/NAME/bench/*.js`. */
import { existsSync, readdirSync } from 'node:fs';
import type { Implementation, SetName } from '@sqisign/schemes';
import { type Section, type Selection, table } from './section.js';
import { duration, interleave, type Summary, timed, warmUp } from './statistics.js';

/** A benchmark file's default export: it sets up, and returns the work to time by name. */
type Cases = (subject: { level: SetName; impl: Implementation }) => Work | Promise<Work>;
type Work = Record<string, () => unknown>;

interface ModuleResult extends Summary {
  readonly level: SetName;
  readonly impl: Implementation;
  readonly package: string;
  readonly name: string;
}

const packagesFolder = new URL('../../../packages/', import.meta.url);

function benchmarkFiles(): { pack: string; file: string }[] {
  return readdirSync(packagesFolder).flatMap((pack) => {
    const folder = new URL(`${pack}/bench/`, packagesFolder);
    const files = existsSync(folder) ? readdirSync(folder).filter((file) => file.endsWith('.js')) : [];
    return files.map((file) => ({ pack, file: `${pack}/bench/${file}` }));
  });
}

/** A function that times one call of `work`, as the mean of a batch that is long enough for the clock. */
export function batchTimer(work: () => unknown, iterations: number): () => number {
  warmUp(work, Math.min(10 * iterations, 100));
  const calls = warmUp(work, 4);
  const batch = (): void => {
    for (let i = 0; i < calls; i++) work();
  };
  return () => timed(batch)[0] / calls;
}

/** Times every case of every benchmark file, the implementation types taking turns. */
export async function measureModules({ levels, impls, iterations, progress }: Selection): Promise<Section> {
  const modules: ModuleResult[] = [];
  const notRun: string[] = [];
  const rows: string[][] = [];
  for (const level of levels) {
    for (const { pack, file } of benchmarkFiles()) {
      progress.show(`${level}: ${file}`);
      const { default: cases } = (await import(new URL(file, packagesFolder).href)) as { default: Cases };
      const works = new Map<Implementation, Work>();
      for (const impl of impls) {
        try {
          works.set(impl, await cases({ level, impl }));
        } catch (error) {
          notRun.push(`${file} at ${level} (${impl}): ${(error as Error).message}`);
        }
      }
      for (const name of new Set([...works.values()].flatMap(Object.keys))) {
        const offered = [...works].filter(([, work]) => name in work);
        const timers = offered.map(([, work]) => batchTimer(work[name], iterations));
        const results = interleave(timers, iterations).map((summary, i): ModuleResult => ({
          level,
          impl: offered[i][0],
          package: pack,
          name,
          ...summary,
        }));
        modules.push(...results);
        const medians = new Map(results.map(({ impl, medianMs }) => [impl, duration(medianMs)]));
        rows.push([level, pack, name, ...impls.map((impl) => medians.get(impl) ?? '')]);
      }
    }
  }
  const head = ['set', 'layer', 'operation', ...impls];
  const times = table('Layers', `Median time of one call, over ${iterations} batches.`, 3, [head, ...rows]);
  const notes = notRun.map((note) => `\nNot run: ${note}\n`).join('');
  return { data: { modules, modulesNotRun: notRun }, markdown: times + notes };
}
