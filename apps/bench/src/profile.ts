/** Where one signature's and one verification's time goes, and how much of it the field's products explain. */
import { countOperations, type Arithmetic, type Field, type Fp2 } from '@sqisign/gf';
import { createWasmField } from '@sqisign/gf/opt';
import { createBigIntField } from '@sqisign/gf/ref';
import { createWasmEngine } from '@sqisign/mp/opt';
import { createNativeField } from '@sqisign/native';
import { loadScheme, parameterSets, type SetName } from '@sqisign/schemes';
import type { Scheme } from '@sqisign/signature';
import { batchTimer } from './modules.js';
import { sampleByLayer } from './sampling.js';
import { pairs, type Section, type Selection, table } from './section.js';
import { figure, interleave, timed, warmUp } from './statistics.js';
import { randomFor, requireValid, runTrial, type Signed } from './workload.js';

const fields = { ref: createBigIntField, opt: createWasmField, x64: createNativeField };

/** Products in Fp2, then in Fp. */
const products = ['mul', 'sqr', 'mulReal', 'sqrReal'] as const;
type ByProduct = Record<(typeof products)[number], number>;
const byProduct = (values: readonly number[]): ByProduct =>
  Object.fromEntries(products.map((product, i) => [product, values[i]])) as ByProduct;

/** The profiled work: the same for the real scheme and for the one that counts. */
const works = {
  sign: (scheme: Scheme, { message, secretKey }: Signed, index: number) =>
    scheme.sign(message, secretKey, { random: randomFor('profile', index) }),
  verify: (scheme: Scheme, { signature, message, publicKey }: Signed) =>
    requireValid(scheme.verify(signature, message, publicKey)),
};

/** The scheme on a field that tells `count` of its operations, and the field's prime. */
async function countingScheme(
  name: SetName,
  count: (operation: keyof Arithmetic, times: number) => void,
): Promise<{ scheme: Scheme; p: bigint }> {
  const { defineScheme } = await import(`@sqisign/signature/internal/v${parameterSets[name].version}`);
  const { verifier } = await import(`@sqisign/precomp/${name}/verifier`);
  const { signer } = await import(`@sqisign/precomp/${name}/signer`);
  const backend = {
    createField: (p: bigint) => countOperations(createWasmField(p), count),
    createEngine: createWasmEngine,
  };
  return { scheme: defineScheme(backend, verifier, signer), p: verifier.p };
}

/** The least time of each product in milliseconds, in a compiled loop with several independent ones in flight. */
function bestProductTimes(F: Field): ByProduct {
  const [steps, width] = [200, 8];
  const state = Array.from({ length: width }, (_, i) => F.element(F.p / BigInt(3 + i), F.p / BigInt(17 + i)));
  const timers = products.map((product) => {
    const step = (A: Arithmetic, values: Fp2[], [factor]: Fp2[]): Fp2[] =>
      values.map((a) => (product === 'sqr' || product === 'sqrReal' ? A[product](a) : A[product](a, factor)));
    return batchTimer(() => F.scope(() => void F.iterate(step, steps, state, [state[0]])), 10);
  });
  return byProduct(interleave(timers, 25).map(({ minMs }) => minMs / (steps * width)));
}

/** One operation's means. */
interface Profile {
  readonly level: string;
  readonly impl: string;
  readonly op: string;
  readonly totalMs: number;
  readonly layers: { layer: string; ms: number; ownMs: number; fieldMs: number; integersMs: number }[];
  readonly products: ByProduct;
  readonly bestProductMs: ByProduct;
  /** The time that the products alone would take at their best. */
  readonly limitMs: number;
}

function format(profile: readonly Profile[], iterations: number): string {
  const ms = (value: number): string => (value > 0 ? figure(value) : '');
  const layerRows = profile.flatMap(({ level, impl, op, totalMs, layers }) =>
    layers.map((row) => [
      ...[level, impl, op, row.layer],
      ...[row.ownMs, row.fieldMs, row.integersMs, row.ms].map(ms),
      `${((100 * row.ms) / totalMs).toFixed(1)}%`,
    ]),
  );
  const productRows = profile.map(({ level, impl, op, totalMs, limitMs, ...row }) => [
    ...[level, impl, op],
    ...products.map(
      (name) =>
        `${Math.round(row.products[name]).toLocaleString('en-US')} × ${figure(1e6 * row.bestProductMs[name])}`,
    ),
    ...[limitMs, totalMs, totalMs / limitMs].map(figure),
  ]);
  return [
    table(
      'Profile by layer',
      `Mean milliseconds over ${iterations} keys, split by sampling: in a layer's own code, and in the field ` +
        'arithmetic and number theory that it calls.',
      4,
      [['set', 'impl', 'op', 'layer', 'own', 'field', 'integers', 'sum', 'share'], ...layerRows],
    ),
    table(
      'Distance to the limit',
      'Mean number of field products × best nanoseconds for one. The limit is their sum, in milliseconds.',
      3,
      [
        ['set', 'impl', 'op', 'Fp2 mul', 'Fp2 sqr', 'Fp mul', 'Fp sqr', 'limit', 'time', 'time ÷ limit'],
        ...productRows,
      ],
    ),
  ].join('\n');
}

/** Profiles signing and verifying. The total is timed without the profiler, which only gives the shares. */
export async function measureProfile(selection: Selection): Promise<Section> {
  const { iterations, progress } = selection;
  const profile: Profile[] = [];
  for (const { level, impl } of pairs(selection)) {
    progress.show(`${level} (${impl}): profile`);
    const scheme = await loadScheme(level, impl);
    const inputs = Array.from({ length: iterations }, (_, i) => runTrial(scheme, i));
    const counts = new Map<string, number>();
    const counting = await countingScheme(level, (name, times) =>
      counts.set(name, (counts.get(name) ?? 0) + times),
    );
    const bestProductMs = bestProductTimes(fields[impl](counting.p));
    for (const [op, work] of Object.entries(works)) {
      const onAll = (subject: Scheme): void => inputs.forEach((input, i) => work(subject, input, i));
      // Work that a scheme does once is left out of the count.
      work(counting.scheme, inputs[0], 0);
      counts.clear();
      onAll(counting.scheme);
      const means = byProduct(products.map((name) => (counts.get(name) ?? 0) / iterations));

      const passes = warmUp(() => onAll(scheme), Math.min(200 * iterations, 1000));
      const repeat = (): void => {
        for (let pass = 0; pass < passes; pass++) onAll(scheme);
      };
      const totalMs = timed(repeat)[0] / (passes * iterations);
      const layers = (await sampleByLayer(repeat)).map(({ layer, own, field, integers }) => {
        const [ownMs, fieldMs, integersMs] = [own, field, integers].map((share) => share * totalMs);
        return { layer, ms: ownMs + fieldMs + integersMs, ownMs, fieldMs, integersMs };
      });
      layers.sort((a, b) => b.ms - a.ms);
      const limitMs = products.reduce((sum, name) => sum + means[name] * bestProductMs[name], 0);
      profile.push({ level, impl, op, totalMs, layers, products: means, bestProductMs, limitMs });
    }
  }
  return { data: { profile }, markdown: format(profile, iterations) };
}
