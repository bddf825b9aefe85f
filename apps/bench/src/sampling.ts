/** Splits a computation's time by layer, with V8's sampling profiler. */
import type { Profiler } from 'node:inspector';
import { Session } from 'node:inspector/promises';

/** A layer's part of the time, as fractions of the whole. */
export interface Share {
  readonly layer: string;
  /** In the layer's own code. */
  own: number;
  /** In the field arithmetic that it called. */
  field: number;
  /** In the number theory that it called. */
  integers: number;
}

/** These serve the others, so their time is shown under whichever called them. */
const servants: Record<string, 'field' | 'integers' | undefined> = {
  gf: 'field',
  native: 'field',
  mp: 'integers',
};

function sharesOf({ nodes }: Profiler.Profile): Share[] {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const shares = new Map<string, Share>();
  let total = 0;
  // A frame outside our packages, such as a wasm function or a hash, belongs to its caller.
  function visit(id: number, layer: string | undefined, part: 'own' | 'field' | 'integers'): void {
    const { callFrame, hitCount = 0, children = [] } = byId.get(id) as Profiler.ProfileNode;
    const pack = /\/packages\/([\w-]+)\/dist\//.exec(callFrame.url)?.[1];
    if (callFrame.functionName === '(garbage collector)') layer = 'garbage collector';
    else if (pack && servants[pack]) part = part === 'own' ? servants[pack] : part;
    else if (pack && (pack !== 'common' || part === 'own')) [layer, part] = [pack, 'own'];
    if (layer && hitCount > 0) {
      const share = shares.get(layer) ?? { layer, own: 0, field: 0, integers: 0 };
      shares.set(layer, share);
      share[part] += hitCount;
      total += hitCount;
    }
    for (const child of children) visit(child, layer, part);
  }
  visit(nodes[0].id, undefined, 'own');
  return [...shares.values()].map(({ layer, own, field, integers }) => ({
    layer,
    own: own / total,
    field: field / total,
    integers: integers / total,
  }));
}

/** Runs `work` under the profiler. The shares add up to 1. */
export async function sampleByLayer(work: () => void): Promise<Share[]> {
  const session = new Session();
  session.connect();
  try {
    await session.post('Profiler.enable');
    await session.post('Profiler.setSamplingInterval', { interval: 250 });
    await session.post('Profiler.start');
    work();
    return sharesOf((await session.post('Profiler.stop')).profile);
  } finally {
    session.disconnect();
  }
}
