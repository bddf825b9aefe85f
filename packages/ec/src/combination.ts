/**
 * k·P + l·Q from x-coordinates, by Bernstein's two-dimensional differential chain.
 *
 * The chain holds three corners of a unit square of coefficient pairs: the even one (both coefficients even), the odd
 * one and one mixed one. Each step moves to a square at twice the distance from the origin: the new even corner is
 * the double of an old corner, the new odd corner the sum of a diagonal, and the new mixed corner the sum of an edge.
 */
import { type Arithmetic, type Field, type StepArithmetic, twice } from '@sqisign/gf';
import type { Curve } from './curve.js';
import { bitsOf, selectPoint } from './ladder.js';
import type { Matrix2, Vector2 } from './matrix.js';
import { type Basis, differentialAdd, double, doubleWith, identity, type Point } from './point.js';

/** The even, mixed and odd corners. */
type Corners = readonly [...Point, ...Point, ...Point];
type Step = (
  F: StepArithmetic,
  corners: Corners,
  ...constants: [Point, Point, Point, Point, Curve]
) => Corners;

/** The bits of a step's control byte. */
const [doubleMixed, doubleOdd, edgeEndsOdd, edgeIsQ, diagonalIsDifference] = [0, 1, 2, 3, 4];

function stepWith(doubling: (F: Arithmetic, P: Point, curve: Curve) => Point): Step {
  return function combinationStep(F, corners, P, Q, sum, difference, curve) {
    const [even, mixed, odd] = [0, 2, 4].map((i): Point => [corners[i], corners[i + 1]]);
    return [
      ...doubling(F, selectPoint(F, doubleOdd, selectPoint(F, doubleMixed, even, mixed), odd), curve),
      ...differentialAdd(F, mixed, selectPoint(F, edgeEndsOdd, even, odd), selectPoint(F, edgeIsQ, P, Q)),
      ...differentialAdd(F, even, odd, selectPoint(F, diagonalIsDifference, sum, difference)),
    ];
  };
}

const step = /* @__PURE__ */ stepWith(double);

/** For A = 0, (A + 2)/4 is the fraction 1/2, which needs no product. */
const stepOnSpecialCurve = /* @__PURE__ */ stepWith((F, P) =>
  doubleWith(
    F,
    P,
    (a) => a,
    (a) => twice(F, a),
  ),
);

/** Plans the chain backwards from its last square. `mixedIsQ` says which mixed corner the first square has. */
function planChain([k, l]: Vector2, length: number): { controls: Uint8Array; mixedIsQ: number } {
  const [kBits, lBits] = [k, l].map((x) => bitsOf(BigInt.asUintN(length, (x - 1n) | 1n), length + 1));
  const controls = new Uint8Array(length);
  // 1 if the mixed corner's odd coefficient is that of Q.
  let axis = Number(~k & l & 1n);
  for (let i = 0; i < length; i++) {
    // The parities of the corner that is doubled. The edge that is summed leaves it along `axis`.
    const kOdd = kBits[i] ^ kBits[i + 1];
    const lOdd = lBits[i] ^ lBits[i + 1];
    const mixed = kOdd ^ lOdd;
    const endsOdd = (kOdd & axis) | (lOdd & ~axis);
    controls[length - 1 - i] =
      (mixed << doubleMixed) |
      ((kOdd & lOdd) << doubleOdd) |
      (endsOdd << edgeEndsOdd) |
      (axis << edgeIsQ) |
      ((kBits[i + 1] ^ lBits[i + 1]) << diagonalIsDifference);
    axis ^= endsOdd;
  }
  return { controls, mixedIsQ: axis };
}

/**
 * k·P + l·Q, with k and l taken modulo 2^length into [1, 2^length], for length ≥ 1. Returns `undefined` if P, Q, their
 * sum or their difference is the identity or (0, 0), which no basis of order 4 or more has.
 */
export function combine(
  F: Field,
  curve: Curve,
  basis: Basis,
  [k, l]: Vector2,
  length: number,
): Point | undefined {
  const [P, Q, difference] = basis;
  const sum = differentialAdd(F, P, Q, difference);
  if ([...P, ...Q, ...sum, ...difference].some((coordinate) => F.isZero(coordinate))) return undefined;
  const { controls, mixedIsQ } = planChain([k, l], length);
  const first: Corners = [...identity(F), ...basis[mixedIsQ], ...sum];
  const formula = F.isZero(curve[0]) ? stepOnSpecialCurve : step;
  const last = F.iterate(formula, controls, first, P, Q, sum, difference, curve);
  const oddCoefficients = Number((k & 1n) + (l & 1n));
  return [last[2 * oddCoefficients], last[2 * oddCoefficients + 1]];
}

/** The points whose coordinates on a basis of the 2^n-torsion are the matrix's columns. Fails as {@link combine}. */
export function applyMatrix(
  F: Field,
  curve: Curve,
  basis: Basis,
  matrix: Matrix2,
  n: number,
): Basis | undefined {
  const [[a, b], [c, d]] = matrix;
  const columns: Vector2[] = [
    [a, c],
    [b, d],
    [a - b, c - d],
  ];
  const [P, Q, difference] = columns.map((column) => combine(F, curve, basis, column, n));
  return P && Q && difference && [P, Q, difference];
}
