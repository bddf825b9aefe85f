import type { RandomSource } from '@sqisign/common';
import { isqrt } from '@sqisign/mp';
import type { Algebra } from '../algebra.js';
import { norm, type Quaternion } from '../element.js';
import { latticeConjugate, latticeElement, latticeProduct, traceForm } from '../lattice.js';
import { cofactors, divideRows, multiplyMatrices } from '../matrix.js';
import { drawCentred } from './draw.js';
import { type InertIdeal, inertLattice } from './inert-ideal.js';
import { reduceMinkowski } from './minkowski.js';

/** An isogeny between the curves of two ideals, as an element of a lattice. */
export interface ConnectingElement {
  /** The endomorphism of E₀ that goes out along the source, then along the isogeny, then back along the target. */
  readonly element: Quaternion;
  /** The isogeny's degree: the element's norm over those of the two ideals. */
  readonly degree: bigint;
}

/** Far more draws than a ball with an odd element needs: more than one point in 20 of the box is usually one. */
const patience = 1 << 12;

/**
 * A uniform isogeny of odd degree below `bound` from the curve of `source` to the curve of `target`, or `undefined`
 * if none is found. Up to its sign it depends on the two classes and on `random` alone. Variable-time.
 */
export function sampleOddIsogeny(
  algebra: Algebra,
  source: InertIdeal,
  target: InertIdeal,
  bound: bigint,
  random: RandomSource,
): ConnectingElement | undefined {
  const { p, reduce } = algebra;
  const { basis, denominator } = latticeProduct(
    algebra,
    latticeConjugate(inertLattice(target)),
    inertLattice(source),
  );
  const latticeNorm = source.norm * target.norm;
  // Twice the degree is a form of determinant p², and p times its inverse is integral.
  const gram = divideRows(traceForm(algebra, basis), denominator * denominator * latticeNorm);
  const dual = reduceMinkowski(divideRows(cofactors(gram).cofactors, p), reduce);

  // On the basis dual to the reduced one, coefficient i of a point is at most its length times that of dual vector i.
  const sides = dual.gram.map((row, i) => isqrt((2n * bound * row[i]) / p));
  const lattice = { basis: multiplyMatrices(cofactors(dual.transformation).cofactors, basis), denominator };
  for (let attempt = 0; attempt < patience; attempt++) {
    const longestFirst = [3, 2, 1, 0].map((i) => drawCentred(random, sides[i]));
    const element = latticeElement(lattice, longestFirst.reverse());
    const degree = norm(algebra, element) / latticeNorm;
    if (degree & 1n && degree < bound) return { element, degree };
  }
  return undefined;
}
