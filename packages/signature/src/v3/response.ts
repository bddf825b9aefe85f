/**
 * The response: a random isogeny σ of odd degree q < 2^(e − 1) from the commitment curve to the challenge curve.
 *
 * It is followed by a random isogeny τ of degree 2^e − q. By Kani's lemma, the graph of τ∘σ is the kernel of an
 * isogeny onto a product of the challenge curve and an auxiliary curve, and the signature describes its dual.
 */
import { InvalidKeyError, type RandomSource } from '@sqisign/common';
import {
  applyMatrix,
  basisHint,
  coordinatesOn,
  type CurveWithBasis,
  invertMatrix,
  loadCurve,
  type Matrix2,
  matrixProduct,
  oddInverse,
  scaleMatrix,
  torsionPower,
  transform,
} from '@sqisign/ec/internal';
import { basisAboveCanonical, normalizeSign } from '@sqisign/ec/v3';
import { equal, type Fp2Value } from '@sqisign/gf';
import { goldenStrategy, productIsogeny } from '@sqisign/hd';
import {
  evaluateFirstIsogeny,
  findIsogenyPair,
  type IsogenyPair,
  kernelIdeal,
  canonicalFactor,
  actionOnStart,
} from '@sqisign/id2iso/v3';
import { conjugate, divide, multiply, quaternion } from '@sqisign/quaternion';
import { intersect, randomIdealOfOddNorm, sampleOddIsogeny } from '@sqisign/quaternion/v3';
import { challengeCurve, type Signature } from '@sqisign/verification/internal/v3';
import { type Commitment, responseTorsion } from './commitment.js';
import type { SecretKey, SigningKey } from './secret-key.js';
import type { Signer } from './signer.js';

/** The response in quaternions. */
interface Plan {
  /** q. */
  readonly degree: bigint;
  /** Its φ₁ leads from E₀ to the codomain of τ. */
  readonly pair: IsogenyPair;
  /** The endomorphism μ of E₀, as a matrix, with φ₁∘μ = τ∘σ∘ψ/q. */
  readonly matrix: Matrix2;
}

/** Draws σ and τ. The result is `undefined` with negligible probability. */
function planResponse(
  { algebra, tables }: Signer,
  key: SecretKey,
  commitment: Commitment,
  challenge: bigint,
  random: RandomSource,
): Plan | undefined {
  const { securityBits, responseLength } = tables;
  const total = 1n << BigInt(responseLength);
  const kernel = transform(key.matrix, [1n, challenge], securityBits);
  const toChallenge = intersect(kernelIdeal(tables, kernel, securityBits), key.ideal)?.inert;
  const sigma = toChallenge && sampleOddIsogeny(algebra, commitment.ideal, toChallenge, total / 2n, random);
  if (!sigma) return undefined;

  // τ is the push-forward to the challenge curve of a random isogeny from E₀.
  const tau = randomIdealOfOddNorm(algebra, total - sigma.degree, tables.primeCofactor, random);
  const toEnd = tau && intersect(tau, toChallenge);
  const pair = toEnd && findIsogenyPair(algebra, toEnd.inert, torsionPower(algebra.p) - 2);
  if (!pair) return undefined;

  // In this product each ideal's isogeny meets its dual, and leaves only its degree.
  const loop = [
    pair.element,
    quaternion([...toEnd.factor, 0n, 0n]),
    sigma.element,
    conjugate(commitment.element),
  ];
  const product = loop.reduce((a, b) => multiply(algebra, a, b));
  const matrix = actionOnStart(tables, divide(product, toChallenge.norm * commitment.ideal.norm));
  const n = responseLength + 2;
  return {
    degree: sigma.degree,
    pair,
    matrix: scaleMatrix(matrix, oddInverse(pair.degree * sigma.degree, n), n),
  };
}

/** A curve's hint, and the coordinates of its marked basis on the canonical one. */
function locate(
  { F, tables }: Signer,
  [curve, points]: CurveWithBasis,
): { A: Fp2Value; hint: number; coordinates: Matrix2 } | undefined {
  const n = tables.responseLength + 2;
  const hint = basisHint(F, curve);
  const basis = basisAboveCanonical(F, curve, hint, n);
  return basis && { A: F.value(curve[0]), hint, coordinates: coordinatesOn(F, curve, basis, points, n) };
}

/**
 * The signature, or `undefined` with negligible probability. Throws an `InvalidKeyError` if it does not end on the
 * verifier's challenge curve. Variable-time.
 */
export function respond(
  signer: Signer,
  key: SigningKey,
  commitment: Commitment,
  challenge: bigint,
  random: RandomSource,
): Signature | undefined {
  const { F, tables } = signer;
  const [length, n] = [tables.responseLength, tables.responseLength + 2];
  const plan = planResponse(signer, key, commitment, challenge, random);
  const points = plan && applyMatrix(F, ...responseTorsion(signer), plan.matrix, n);
  const end = points && evaluateFirstIsogeny(F, tables, plan.pair, points);
  if (!end) return undefined;

  const [curve, basis] = loadCurve(F, commitment.image);
  const factors = productIsogeny(
    F,
    { curves: [curve, end[0]], bases: [basis, end[1]], length, extraTorsion: true },
    { points: basis, strategy: goldenStrategy },
  );
  const [target, auxiliary] = (factors ?? []).map((factor) => {
    const marked = canonicalFactor(F, factor);
    return marked && locate(signer, marked);
  });
  if (!target || !auxiliary) return undefined;
  const expected = challengeCurve(F, tables, loadCurve(F, key.expanded.curve), challenge);
  if (!expected || !equal(F, expected[0], F.element(...target.A))) {
    throw new InvalidKeyError('the secret isogeny does not lead to the public curve');
  }

  // The two images of the basis generate the dual's kernel. So do the canonical auxiliary basis and these points.
  const matrix = matrixProduct(target.coordinates, invertMatrix(auxiliary.coordinates, n), n);
  return {
    auxiliaryA: auxiliary.A,
    matrix: normalizeSign(matrix, n),
    challenge,
    auxiliaryHint: auxiliary.hint,
    challengeHint: target.hint,
  };
}
