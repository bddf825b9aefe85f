import { bigintEngine, type IntegerEngine } from './engine.js';
import { isqrt } from './roots.js';
import { sqrtMod } from './square-root.js';

/** Non-negative `[x, y]` with x² + d·y² = p, for d > 0 and a prime p, or `undefined`. For d = 1, x ≥ y. */
export function cornacchia(
  d: bigint,
  p: bigint,
  engine: IntegerEngine = bigintEngine,
): [x: bigint, y: bigint] | undefined {
  let x = sqrtMod(-d, p, engine);
  if (x === undefined) return undefined;
  const bound = isqrt(p);
  for (let previous = p; x > bound;) [previous, x] = [x, previous % x];
  const rest = p - x * x;
  const y = isqrt(rest / d);
  return d * y * y === rest ? [x, y] : undefined;
}
