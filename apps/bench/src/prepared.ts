/** What prepared keys and batches save, on the same signatures as the plain calls. */
import { loadScheme } from '@sqisign/schemes';
import type { Scheme } from '@sqisign/signature';
import { pairs, type Section, type Selection, table } from './section.js';
import { figure, interleave, timed, warmUp } from './statistics.js';
import { messageFor, randomFor, requireValid, runTrial } from './workload.js';

const batchSize = 8;

/** Each way to sign or verify, as a function that times one signature's share of it. */
function ways(scheme: Scheme): Record<string, (iteration: number) => number> {
  const { publicKey, secretKey } = runTrial(scheme, 0);
  const [verifier, signer] = [scheme.prepare(publicKey), scheme.prepareSecretKey(secretKey)];
  const signing = (sign: typeof signer.sign) => (i: number) => {
    const [message, random] = [messageFor(i), randomFor('prepared', i)];
    return timed(() => sign(message, { random }))[0];
  };
  const batch = Array.from({ length: batchSize }, (_, i) => ({
    publicKey,
    message: messageFor(i),
    signature: signer.sign(messageFor(i), { random: randomFor('batch', i) }),
  }));
  const verifying = (verifyAll: () => boolean[]) => () => {
    const [ms, verdicts] = timed(verifyAll);
    verdicts.forEach(requireValid);
    return ms / batchSize;
  };
  return {
    verify: verifying(() =>
      batch.map(({ signature, message }) => scheme.verify(signature, message, publicKey)),
    ),
    prepare: () => timed(() => scheme.prepare(publicKey))[0],
    'prepared verify': verifying(() =>
      batch.map(({ signature, message }) => verifier.verify(signature, message)),
    ),
    verifyBatch: verifying(() => scheme.verifyBatch(batch)),
    sign: signing((message, options) => scheme.sign(message, secretKey, options)),
    prepareSecretKey: () => timed(() => scheme.prepareSecretKey(secretKey))[0],
    'prepared sign': signing((message, options) => signer.sign(message, options)),
  };
}

/** Times plain, prepared and batched calls in turns. */
export async function measurePrepared(selection: Selection): Promise<Section> {
  const prepared: object[] = [];
  const rows: string[][] = [];
  for (const { level, impl } of pairs(selection)) {
    selection.progress.show(`${level} (${impl}): prepared keys`);
    const timers = ways(await loadScheme(level, impl));
    const [names, works] = [Object.keys(timers), Object.values(timers)];
    warmUp(() => interleave(works, 1), 500);
    const summaries = interleave(works, selection.iterations);
    prepared.push(...summaries.map((summary, i) => ({ level, impl, op: names[i], ...summary })));
    if (rows.length === 0) rows.push(['set', 'impl', ...names]);
    rows.push([level, impl, ...summaries.map(({ medianMs }) => figure(medianMs))]);
  }
  const method = `Median milliseconds for each signature or key. A batch is ${batchSize} signatures under one key.`;
  return { data: { prepared }, markdown: table('Prepared keys and batches', method, 2, rows) };
}
