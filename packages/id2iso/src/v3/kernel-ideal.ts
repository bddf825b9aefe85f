import { determinant, fromColumns, invertMatrix, transform, type Vector2 } from '@sqisign/ec/internal';
import type { SignerTables } from '@sqisign/precomp/v3';
import type { FactoredIdeal } from '@sqisign/quaternion/v3';

/**
 * The ideal of the isogeny from E₀ whose kernel has these coordinates on the basis of E₀[2^n], one of them odd. Its
 * factor is 1 − i if the kernel holds (0, 0), and 1 if it does not.
 */
export function kernelIdeal(tables: SignerTables, kernel: Vector2, n: number): FactoredIdeal {
  const [, timesI, timesHalf] = tables.actions;
  const turned = transform(timesI, kernel, n);
  const frame = fromColumns(kernel, turned);
  if ((determinant(frame) & 1n) === 0n) {
    const { inert } = kernelIdeal(
      tables,
      [(kernel[0] - turned[0]) >> 1n, (kernel[1] - turned[1]) >> 1n],
      n - 1,
    );
    return { inert, factor: [1n, -1n] };
  }
  // The kernel and its image under i are a basis, so exactly one x + y·i + (i + j)/2 kills it.
  const [x, y] = transform(invertMatrix(frame, n), transform(timesHalf, [-kernel[0], -kernel[1]], n), n);
  return { inert: { norm: 1n << BigInt(n), root: [2n * x, 2n * y + 1n] }, factor: [1n, 0n] };
}
