/** Keygen, sign and verify: ours and the peers', taking turns so that the ratios survive a noisy machine. */
import { loadScheme, type SetName } from '@sqisign/schemes';
import { type Counter, counterFrequency, type Peer, type Round, roundSize, runPeer } from './peer.js';
import { type Section, type Selection, table } from './section.js';
import { figure, summarise, warmUp } from './statistics.js';
import { operations, type Result, runTrial } from './workload.js';

/** A result's median over a baseline's, at the same level and in the same run. */
interface Ratio extends Pick<Result, 'level' | 'impl' | 'op'> {
  readonly baseline: string;
  readonly ratio: number;
}

/** A contender at one level, and the rounds that it has run. */
interface Contender {
  readonly level: SetName;
  readonly impl: string;
  readonly rounds: Round[];
}

async function race(level: SetName, selection: Selection, peers: readonly Peer[]): Promise<Contender[]> {
  const { impls, iterations, progress } = selection;
  const runners = new Map<string, (first: number, size: number) => Round>();
  for (const impl of impls) {
    progress.show(`${level} (${impl}): warming up`);
    const scheme = await loadScheme(level, impl);
    warmUp((call) => runTrial(scheme, -1 - call), Math.min(250 * iterations, 3000));
    runners.set(impl, (first, size) => {
      const trials = Array.from({ length: size }, (_, i) => runTrial(scheme, first + i));
      const [keygen, sign, verify] = operations.map((op) => trials.map((trial) => trial[op]));
      return { samples: { keygen, sign, verify } };
    });
  }
  for (const { label, programs } of peers) {
    const program = programs.get(level);
    if (program) runners.set(label, (_, size) => runPeer(program, size));
  }
  const contenders = [...runners.keys()].map((impl): Contender => ({ level, impl, rounds: [] }));
  // A peer is a process to start for each turn. Without one, the shortest turns share the noise best.
  const turn = peers.length > 0 ? roundSize : 1;
  for (let first = 0; first < iterations; first += turn) {
    progress.show(`${level}: iteration ${first + 1} of ${iterations}`);
    const size = Math.min(turn, iterations - first);
    [...runners.values()].forEach((run, i) => contenders[i].rounds.push(run(first, size)));
  }
  return contenders;
}

function ratiosOf(results: readonly Result[], baselines: readonly string[]): Ratio[] {
  return results
    .filter(({ impl }) => !baselines.includes(impl))
    .flatMap(({ level, impl, op, medianMs }) =>
      results
        .filter((other) => other.level === level && other.op === op && baselines.includes(other.impl))
        .map((other) => ({ level, impl, op, baseline: other.impl, ratio: medianMs / other.medianMs })),
    );
}

function format(results: readonly Result[], ratios: readonly Ratio[], counter: Counter | undefined): string {
  // Results come in threes, one for each operation.
  const triples = results.flatMap((_, i) => (i % 3 === 0 ? [results.slice(i, i + 3)] : []));
  const cell = ({ medianMs, q1Ms, q3Ms, minMs }: Result): string =>
    `${figure(medianMs)} (${figure(q1Ms)}–${figure(q3Ms)}, min ${figure(minMs)})`;
  const conversion = counter
    ? ` Peers' cycles count at ${counter.gigahertz.toFixed(3)} GHz, ${counter.source}.`
    : '';
  const times = table(
    'Keygen, sign and verify',
    `Milliseconds over ${results[0].samples} keys and messages: median (quartiles, minimum).${conversion}`,
    2,
    [['set', 'impl', ...operations], ...triples.map((row) => [row[0].level, row[0].impl, ...row.map(cell)])],
  );
  if (ratios.length === 0) return times;
  const rows = new Map<string, string[]>();
  for (const { level, impl, baseline, ratio } of ratios) {
    const key = `${level} ${impl} ${baseline}`;
    const speedUp = baseline === 'ref' ? ` (${figure(1 / ratio)}× as fast)` : '';
    rows.set(key, [...(rows.get(key) ?? [level, impl, baseline]), figure(ratio) + speedUp]);
  }
  const method = "Median time ÷ the baseline's, taking turns in one run. Below 1 is faster.";
  return `${times}\n${table('Ratios', method, 3, [['set', 'impl', 'baseline', ...operations], ...rows.values()])}`;
}

/** Times every selected implementation beside the peers, and compares with them, or else with `ref`. */
export async function compare(
  selection: Selection,
  peers: readonly Peer[],
): Promise<Section & { results: Result[] }> {
  const contenders: Contender[] = [];
  for (const level of selection.levels) contenders.push(...(await race(level, selection, peers)));
  const counter = counterFrequency(contenders.flatMap(({ rounds }) => rounds));
  const results = contenders.flatMap(({ level, impl, rounds }) =>
    operations.map((op) => {
      const durations = rounds.flatMap(({ samples, gigahertz }) =>
        samples[op].map((sample) =>
          counter && gigahertz !== undefined ? sample / counter.gigahertz : sample,
        ),
      );
      return { level, impl, op, ...summarise(durations) };
    }),
  );
  const ratios = ratiosOf(results, peers.length > 0 ? peers.map(({ label }) => label) : ['ref']);
  return { results, data: { results, ratios, counter }, markdown: format(results, ratios, counter) };
}
