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
import type { Vector2 } from './matrix.js';
import {
  type Basis,
  differentialAdd,
  differentialAddAffine,
  double,
  doubleWith,
  identity,
  type Point,
} from './point.js';

/** The even, mixed and odd corners. */
type Corners = readonly [...Point, ...Point, ...Point];
type Step = (F: StepArithmetic, corners: Corners, ...constants: [...Differences, Curve]) => Corners;

/** The bits of a step's control byte. */
const [doubleMixed, doubleOdd, edgeEndsOdd, edgeIsQ, diagonalIsDifference] = [0, 1, 2, 3, 4];

function stepWith(
  doubling: (F: Arithmetic, P: Point, curve: Curve) => Point,
  add: typeof differentialAdd = differentialAdd,
): Step {
  return function combinationStep(F, corners, P, Q, sum, difference, curve) {
    const [even, mixed, odd] = [0, 2, 4].map((i): Point => [corners[i], corners[i + 1]]);
    return [
      ...doubling(F, selectPoint(F, doubleOdd, selectPoint(F, doubleMixed, even, mixed), odd), curve),
      ...add(F, mixed, selectPoint(F, edgeEndsOdd, even, odd), selectPoint(F, edgeIsQ, P, Q)),
      ...add(F, even, odd, selectPoint(F, diagonalIsDifference, sum, difference)),
    ];
  };
}

const step = /* @__PURE__ */ stepWith(double);
const affineStep = /* @__PURE__ */ stepWith(double, differentialAddAffine);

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

/** P, Q, P + Q and P − Q: the differences of a chain's sums. */
export type Differences = readonly [Point, Point, Point, Point];

/** The differences for a basis, or `undefined` if one is the identity or (0, 0), which no basis of order 4 or more has. */
export function differencesOf(F: Field, [P, Q, difference]: Basis): Differences | undefined {
  const differences = [P, Q, differentialAdd(F, P, Q, difference), difference] as const;
  return differences.flat().some((coordinate) => F.isZero(coordinate)) ? undefined : differences;
}

/** Where a chain for k·P + l·Q ends. */
export interface Combination {
  readonly point: Point;
  /** Another corner: `point` + Q for an odd l, and otherwise `point` + P for an odd k, or `point` − P. */
  readonly neighbour: Point;
}

/**
 * k·P + l·Q, with k and l taken modulo 2^length into [1, 2^length], for length ≥ 1. Differences that are `affine`, with
 * Z = 1, save two products a step.
 */
export function runChain(
  F: Field,
  curve: Curve,
  differences: Differences,
  [k, l]: Vector2,
  length: number,
  affine: boolean,
): Combination {
  const { controls, mixedIsQ } = planChain([k, l], length);
  const first: Corners = [...identity(F), ...differences[mixedIsQ], ...differences[2]];
  const formula = affine ? affineStep : F.isZero(curve[0]) ? stepOnSpecialCurve : step;
  const last = F.iterate(formula, controls, first, ...differences, curve);
  const corner = (i: number): Point => [last[2 * i], last[2 * i + 1]];
  const oddCoefficients = Number((k & 1n) + (l & 1n));
  return { point: corner(oddCoefficients), neighbour: corner(1 - (oddCoefficients & 1)) };
}

/**
 * k·P + l·Q at the official projective scale, with k and l taken modulo 2^length into [1, 2^length], for length ≥ 1.
 * Returns `undefined` if P, Q, their sum or their difference is the identity or (0, 0).
 */
export function combine(
  F: Field,
  curve: Curve,
  basis: Basis,
  column: Vector2,
  length: number,
): Point | undefined {
  const differences = differencesOf(F, basis);
  return differences && runChain(F, curve, differences, column, length, false).point;
}
