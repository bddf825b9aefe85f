/** What only a new process can show: the cost of starting, and the memory that signing holds. */
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { entryPoint, loadScheme } from '@sqisign/schemes';
import { pairs, type Section, type Selection, table } from './section.js';
import { figure, interleave, timed } from './statistics.js';
import { runTrial } from './workload.js';

/** Runs a module in a new Node, from where the packages resolve by name, and returns what it prints. */
function runModule(source: string): string {
  return execFileSync(process.execPath, ['--input-type=module', '--eval', source], {
    cwd: fileURLToPath(new URL('.', import.meta.url)),
    encoding: 'utf8',
  });
}

/** Times import plus one verification, less the start of an empty Node, for each way to import a verifier. */
export async function measureColdStart({ levels, impls, iterations, progress }: Selection): Promise<Section> {
  const coldStart = [];
  for (const level of levels) {
    progress.show(`${level}: cold start`);
    const { signature, message, publicKey } = runTrial(await loadScheme(level), 0);
    const literals = [signature, message, publicKey].map((bytes) => `Uint8Array.of(${bytes.join()})`);
    const entries = [
      entryPoint('verification', level),
      entryPoint('signature', level),
      ...impls.map((impl) => entryPoint('verification', level, impl)),
    ];
    const sources = entries.map(
      ({ specifier, binding }) =>
        `import { ${binding} } from '${specifier}'; if (!${binding}.verify(${literals.join()})) process.exit(1);`,
    );
    const starts = ['void 0', ...sources].map((source) => () => timed(() => runModule(source))[0]);
    const [empty, ...summaries] = interleave(starts, iterations);
    coldStart.push(
      ...summaries.map(({ medianMs }, i) => ({
        level,
        entry: entries[i].specifier,
        medianMs: medianMs - empty.medianMs,
        emptyNodeMs: empty.medianMs,
      })),
    );
  }
  const method = `Import plus first verify, over an empty Node. Median milliseconds of ${iterations} processes.`;
  const rows = coldStart.map((row) => [row.level, row.entry, figure(row.medianMs), figure(row.emptyNodeMs)]);
  const head = ['set', 'import', 'over empty', 'empty Node'];
  return { data: { coldStart }, markdown: table('Cold start', method, 2, [head, ...rows]) };
}

/** Follows the resident memory of a process that does nothing but sign, `signatures` times. */
export async function measureMemory(selection: Selection, signatures: number): Promise<Section> {
  const marks = [0.1, 0.5, 1].map((fraction) => Math.ceil(fraction * signatures));
  const memory = pairs(selection).map(({ level, impl }) => {
    selection.progress.show(`${level} (${impl}): memory over ${signatures} signatures`);
    const { specifier, binding } = entryPoint('signature', level, impl);
    const output = runModule(`
      import { ${binding} as scheme } from '${specifier}';
      const { secretKey } = scheme.keygen();
      let made = 0;
      const resident = [${marks.join()}].map((mark) => {
        for (; made < mark; made++) scheme.sign(Uint8Array.of(made, made >> 8), secretKey);
        return process.memoryUsage.rss();
      });
      console.log(JSON.stringify([1024 * process.resourceUsage().maxRSS, ...resident]));`);
    const [peakMb, ...residentMb] = (JSON.parse(output) as number[]).map((bytes) => bytes / 1e6);
    return { level, impl, after: marks, residentMb, peakMb };
  });
  const head = ['set', 'impl', ...marks.map((mark) => `after ${mark}`), 'peak'];
  const rows = memory.map((row) => [row.level, row.impl, ...[...row.residentMb, row.peakMb].map(figure)]);
  const method = `Resident megabytes of a process that makes ${signatures} signatures, with no forced collection.`;
  return { data: { memory }, markdown: table('Memory', method, 2, [head, ...rows]) };
}
