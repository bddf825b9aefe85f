import {
  basisHint,
  coordinatesOn,
  invertMatrix,
  matrixProduct,
  scaleMatrix,
  torsionPower,
} from '@sqisign/ec/internal';
import { canonicalBasis, normalizeSign } from '@sqisign/ec/v3';
import { actionOnStart, evaluateFirstIsogeny, findIsogenyPair, startingCurve } from '@sqisign/id2iso/v3';
import { primeEquivalent, randomInertIdeal } from '@sqisign/quaternion/v3';
import { encodePublicKey } from '@sqisign/verification/internal/v3';
import type { SecretKey } from './secret-key.js';
import type { Generators, Signer } from './signer.js';

/**
 * A random isogeny from E₀ is the secret, and its codomain is the public key. The result is `undefined` with negligible
 * probability. Variable-time.
 */
export function keygen({ F, algebra, tables }: Signer, generators: Generators): SecretKey | undefined {
  const random = generators('key');
  const long = randomInertIdeal(algebra, tables.secretDegree, random, generators('def'));
  const ideal = primeEquivalent(algebra, long, tables.equivalenceBound, random);
  const pair = ideal && findIsogenyPair(algebra, ideal, torsionPower(F.p) - 2);
  const image = pair && evaluateFirstIsogeny(F, tables, pair, startingCurve(F, tables)[1]);
  if (!image) return undefined;

  const [curve, points] = image;
  const n = tables.securityBits;
  const hint = basisHint(F, curve);
  const canonical = canonicalBasis(F, curve, hint, n + 2);
  if (!canonical) return undefined;
  // The secret isogeny is φ₁∘element/degree, so a matrix takes φ₁'s image of the basis to its own.
  const toSecret = scaleMatrix(invertMatrix(actionOnStart(tables, pair.element), n), pair.degree, n);
  const matrix = matrixProduct(toSecret, coordinatesOn(F, curve, points, canonical, n + 2), n);
  return {
    publicKey: encodePublicKey(tables, { A: F.value(curve[0]), hint }),
    ideal,
    matrix: normalizeSign(matrix, n),
  };
}
