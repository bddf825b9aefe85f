/**
 * Level-2 theta coordinates on an abelian surface, which see a point up to sign as x does on a curve. The formulas
 * are those of Dartois, Maino, Pope and Robert, "An algorithmic approach to (2,2)-isogenies in the theta model".
 */
import type { Arithmetic, Field, Fp2 } from '@sqisign/gf';

/** A point of the Kummer surface in projective 3-space. The surface is given by its neutral point, the null point. */
export type Theta = readonly [Fp2, Fp2, Fp2, Fp2];

/** Two points side by side. A kernel's generators travel so, which halves the calls to compiled code. */
export type ThetaPair = readonly [...Theta, ...Theta];

/** The first point of a pair, for `index` 0, or the second. */
export const halfOf = (pair: ThetaPair, index: 0 | 1): Theta => theta((i) => pair[4 * index + i]);

/** The point whose coordinates are `coordinate(0)` to `coordinate(3)`. */
export const theta = (coordinate: (index: number) => Fp2): Theta => [
  coordinate(0),
  coordinate(1),
  coordinate(2),
  coordinate(3),
];

/** The Hadamard transform, which passes between coordinates and dual coordinates. */
export function hadamard(F: Arithmetic, [x, y, z, t]: Theta): Theta {
  const [a, b, c, d] = [F.add(x, y), F.sub(x, y), F.add(z, t), F.sub(z, t)];
  return [F.add(a, c), F.add(b, d), F.sub(a, c), F.sub(b, d)];
}

/** The square of each coordinate. */
export const squares = (F: Arithmetic, P: Theta): Theta => theta((i) => F.sqr(P[i]));

/** The coordinate-wise product. */
export const product = (F: Arithmetic, P: Theta, Q: Theta): Theta => theta((i) => F.mul(P[i], Q[i]));

/** The dual coordinates of P's image under the next isogeny, each times that of the codomain's null point. */
export const dualProducts = (F: Arithmetic, P: Theta): Theta => hadamard(F, squares(F, P));

/** The inverses of the coordinates, up to a common factor. */
function inverses(F: Arithmetic, [x, y, z, t]: Theta): Theta {
  const [xy, zt] = [F.mul(x, y), F.mul(z, t)];
  return [F.mul(zt, y), F.mul(zt, x), F.mul(xy, t), F.mul(xy, z)];
}

const doublingConstants = (F: Arithmetic, nullPoint: Theta): ThetaPair => [
  ...inverses(F, dualProducts(F, nullPoint)),
  ...inverses(F, nullPoint),
];

/** Doubling is a (2,2)-isogeny followed by its dual. */
function double(F: Arithmetic, P: Theta, constants: ThetaPair): Theta {
  const [there, back] = [halfOf(constants, 0), halfOf(constants, 1)];
  return product(F, hadamard(F, product(F, squares(F, dualProducts(F, P)), there)), back);
}

const doublePair = (F: Arithmetic, pair: ThetaPair, constants: ThetaPair): ThetaPair => [
  ...double(F, halfOf(pair, 0), constants),
  ...double(F, halfOf(pair, 1), constants),
];

/** Multiplication by 2^n on the surface with this null point, for n ≥ 0. The surface must not be a product. */
export function thetaDoubler(F: Field, nullPoint: Theta): (pair: ThetaPair, n: number) => ThetaPair {
  let constants: ThetaPair | undefined;
  return (pair, n) => F.iterate(doublePair, n, pair, (constants ??= F.run(doublingConstants, nullPoint)));
}
