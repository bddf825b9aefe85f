/** Strategies: which multiples of a kernel's generators to keep, so that a chain of n steps costs n·log n. */

/** How often to double points that are `height` ≥ 2 steps from being used up: from 1 to `height` − 1 times. */
export type Split = (height: number) => number;

/** The splits before and after the gluing, whose images cost more than the later ones. */
export interface Strategy {
  readonly onProduct: Split;
  readonly onJacobian: Split;
}

/** Halving, as the official implementation does. Chains that end in square roots must use it to get its bytes. */
export const balancedStrategy: Strategy = {
  onProduct: (height) => (height >= 16 ? height >> 1 : height - 1),
  onJacobian: (height) => height >> 1,
};

/** A doubling costs two images, and for that ratio the optimal strategy splits in the golden section. */
export const goldenStrategy: Strategy = {
  onProduct: (height) => (height >= 16 ? Math.round(0.45 * height) : height - 1),
  onJacobian: (height) => Math.round(0.382 * height),
};

/** Pushes multiples of the last pair of points, and their heights, until that height is 1. */
export function descend<Generators>(
  multiples: Generators[],
  heights: number[],
  split: Split,
  double: (generators: Generators, n: number) => Generators,
): void {
  for (let height = heights[heights.length - 1]; height > 1; heights.push(height)) {
    const doublings = split(height);
    multiples.push(double(multiples[multiples.length - 1], doublings));
    height -= doublings;
  }
}
