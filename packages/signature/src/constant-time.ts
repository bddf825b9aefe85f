/**
 * Constant-time lattice reduction for the option `reduce` of keygen and signing. It replaces that one step: the rest
 * of signing is still variable-time, as docs/constant-time.md lists.
 * @module
 */
import type { Reducer } from '@sqisign/quaternion';
import { constantTimeReducer } from '@sqisign/quaternion/constant-time';
import type { SchemeInfo } from '@sqisign/verification';

export { ReductionError, WidthError } from '@sqisign/quaternion/constant-time';

/** Each prime as c and f in c·2^f − 1. Taking it from the set's tables would bundle those of every set. */
const primes: Readonly<Record<string, readonly [c: bigint, f: bigint]>> = {
  lvl1: [5n, 248n],
  lvl3: [65n, 376n],
  lvl5: [27n, 500n],
  p324_3: [3n, 324n],
  p500_27: [27n, 500n],
  p664_17: [17n, 664n],
};

/**
 * The constant-time reducer for a scheme's prime. Keys and signatures made with it are valid everywhere, but are not
 * the known answers. It compiles WebAssembly on its first use, so make it once and keep it.
 *
 * ```ts
 * const reduce = constantTimeReducerFor(sqisign1);
 * const { secretKey } = sqisign1.keygen(undefined, { reduce });
 * sqisign1.sign(message, secretKey, { reduce });
 * ```
 */
export function constantTimeReducerFor(scheme: SchemeInfo): Reducer {
  if (!Object.hasOwn(primes, scheme?.name)) {
    throw new TypeError(`scheme must be one of the parameter sets ${Object.keys(primes).join(', ')}`);
  }
  const [c, f] = primes[scheme.name];
  return constantTimeReducer((c << f) - 1n);
}
