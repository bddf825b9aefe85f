/** From the solution of the norm equation to the isogeny, by Kani's lemma. */
import {
  applyMatrix,
  type Basis,
  type Curve,
  type CurveWithBasis,
  type Matrix2,
  mapBasis,
  montgomeryCurve,
  oddInverse,
  scaleMatrix,
  torsionPower,
} from '@sqisign/ec/internal';
import { canonicalModel } from '@sqisign/ec/v3';
import type { Field } from '@sqisign/gf';
import { type Factor, goldenStrategy, productIsogeny } from '@sqisign/hd';
import type { SignerTables } from '@sqisign/precomp/v3';
import { type Quaternion, standardOrder } from '@sqisign/quaternion';
import { actionOf } from '../action.js';
import type { IsogenyPair } from './qlapoti.js';

/** The matrix of an element of O₀ on the basis of E₀, not reduced. */
export function actionOnStart({ actions }: SignerTables, element: Quaternion): Matrix2 {
  return actionOf({ order: standardOrder, actions }, element);
}

/** The curve E₀, with A = 0, and the basis of E₀[2^f] that the tables describe. */
export function startingCurve(F: Field, { basis }: SignerTables): CurveWithBasis {
  const [P, Q, difference] = basis.map((x) => [F.element(...x), F.one] as const);
  return [montgomeryCurve(F, F.zero) as Curve, [P, Q, difference]];
}

/** The canonical model of a factor to which a basis was sent, and the image of that basis on it. */
export function canonicalFactor(
  F: Field,
  [, [P, Q, difference], fourTorsion]: Factor,
): CurveWithBasis | undefined {
  const model = canonicalModel(F, fourTorsion);
  return model && [model.curve, mapBasis([P, Q, difference], model.transport)];
}

/**
 * The canonical codomain of φ₁ and its image of `points`, for degrees that add up to 2^(f − 2). The points (P, θ·P/d₁),
 * with θ = φ̂₂∘φ₁, are the kernel of an isogeny from E₀² that restricts to φ₁. The result is `undefined` only if the
 * chain meets a product of curves on its way, with probability about f/p.
 */
export function evaluateFirstIsogeny(
  F: Field,
  tables: SignerTables,
  { degree, endomorphism }: IsogenyPair,
  points: Basis,
): CurveWithBasis | undefined {
  return F.keep(() => {
    const f = torsionPower(F.p);
    const [curve, basis] = startingCurve(F, tables);
    const matrix = scaleMatrix(actionOnStart(tables, endomorphism), oddInverse(degree, f), f);
    const moved = applyMatrix(F, curve, basis, matrix, f);
    const factors =
      moved &&
      productIsogeny(
        F,
        { curves: [curve, curve], bases: [basis, moved], length: f - 2, extraTorsion: true },
        { points, strategy: goldenStrategy },
      );
    return factors && canonicalFactor(F, factors[0]);
  });
}
