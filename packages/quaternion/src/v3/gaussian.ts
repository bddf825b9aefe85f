/** The ring ℤ[i], which lies in O₀ and makes every left ideal a module of rank 2. */
import { mod, modInverse } from '@sqisign/mp';

/** The Gaussian integer re + im·i. */
export type Gaussian = readonly [re: bigint, im: bigint];

/** The sum. */
export function plus(a: Gaussian, b: Gaussian): Gaussian {
  return [a[0] + b[0], a[1] + b[1]];
}

/** The difference. */
export function minus(a: Gaussian, b: Gaussian): Gaussian {
  return [a[0] - b[0], a[1] - b[1]];
}

/** The product. */
export function times(a: Gaussian, b: Gaussian): Gaussian {
  return [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
}

/** `a` times an integer. */
export function scaled(a: Gaussian, factor: bigint): Gaussian {
  return [a[0] * factor, a[1] * factor];
}

/** The complex conjugate. */
export function bar(a: Gaussian): Gaussian {
  return [a[0], -a[1]];
}

/** The scalar product Re(ā·b). */
export function inner(a: Gaussian, b: Gaussian): bigint {
  return a[0] * b[0] + a[1] * b[1];
}

/** Both parts in [0, modulus). */
export function residue(a: Gaussian, modulus: bigint): Gaussian {
  return [mod(a[0], modulus), mod(a[1], modulus)];
}

/** The Gaussian integer nearest to `a` / `divisor`, for a positive divisor. Halves round up. */
export function nearest(a: Gaussian, divisor: bigint): Gaussian {
  const round = (x: bigint): bigint => (x < 0n ? x - ((divisor - 1n) >> 1n) : x + (divisor >> 1n)) / divisor;
  return [round(a[0]), round(a[1])];
}

/** a / b modulo an integer, or `undefined` if the norm of `b` shares a factor with it. */
export function quotientMod(a: Gaussian, b: Gaussian, modulus: bigint): Gaussian | undefined {
  const inverse = modInverse(inner(b, b), modulus);
  return inverse === undefined ? undefined : residue(scaled(times(a, bar(b)), inverse), modulus);
}

/** A greatest common divisor, by Euclid's algorithm. It is defined up to a unit. */
export function commonFactor(a: Gaussian, b: Gaussian): Gaussian {
  for (let size; (size = inner(b, b)) !== 0n;)
    [a, b] = [b, minus(a, times(nearest(times(a, bar(b)), size), b))];
  return a;
}

/** The unit that turns `a` into the quadrant where neither part is negative. */
export function turningUnit([re, im]: Gaussian): Gaussian {
  if (re >= 0n) return im >= 0n ? [1n, 0n] : [0n, 1n];
  return im >= 0n ? [0n, -1n] : [-1n, 0n];
}
