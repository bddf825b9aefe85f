/** The commitment: a random curve, with an isogeny from E₀ that only the signer knows. */
import { type CurveWithBasis, doubleBasis, storeCurve, type StoredCurve, torsionPower } from '@sqisign/ec';
import { evaluateFirstIsogeny, findIsogenyPair, startingCurve } from '@sqisign/id2iso/v3';
import type { Quaternion } from '@sqisign/quaternion';
import { type InertIdeal, randomInertIdeal, smallestEquivalent } from '@sqisign/quaternion/v3';
import type { Generators, Signer } from './signer.js';

/** A commitment as plain data. The signature depends on its class alone, so any ideal in the class will do. */
export interface Commitment {
  /** The smallest ideal in the class. */
  readonly ideal: InertIdeal;
  /** Goes out along that ideal and back along ψ, an isogeny of odd degree. */
  readonly element: Quaternion;
  /** The canonical curve, and the image under ψ of the basis of E₀[2^(e + 2)]. */
  readonly image: StoredCurve;
}

/** E₀ and its basis of the 2^(e + 2)-torsion, where the response is described. */
export function responseTorsion({ F, tables }: Signer): CurveWithBasis {
  const [curve, basis] = startingCurve(F, tables);
  return [curve, doubleBasis(F, curve, basis, torsionPower(F.p) - tables.responseLength - 2)];
}

/** A new commitment, or `undefined` with negligible probability. Variable-time. */
export function commit(signer: Signer, generators: Generators): Commitment | undefined {
  const { F, algebra, tables } = signer;
  const long = randomInertIdeal(algebra, tables.secretDegree, generators('com'), generators('def'));
  const { ideal } = smallestEquivalent(algebra, long);
  const pair = findIsogenyPair(algebra, ideal, torsionPower(F.p) - 2);
  const image = pair && evaluateFirstIsogeny(F, tables, pair, responseTorsion(signer)[1]);
  return image && { ideal, element: pair.element, image: storeCurve(F, image) };
}
