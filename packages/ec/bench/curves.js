import * as ec from '@sqisign/ec/internal';
import { subject } from '../../../test/support/subjects.js';

/** Operations on the supersingular curve A = 6 and its full 2^f-torsion. */
export default async function cases(selection) {
  const { F, scoped } = await subject(selection);
  const f = ec.torsionPower(F.p);
  const curve = ec.montgomeryCurve(F, F.element(6n));
  const hint = ec.basisHint(F, curve);
  const basis = ec.basisFromHint(F, curve, hint);
  const [k, l] = [3n ** 500n, 5n ** 400n].map((x) => BigInt.asUintN(f, x));
  const matrix = ec.fromColumns([k, 2n * l], [l, k]);
  const moved = ec.applyMatrix(F, curve, basis, matrix, f);
  return {
    'doubling × 1000': scoped(() => ec.doubleRepeatedly(F, curve, basis[0], 1000)),
    'torsion basis from a hint': scoped(() => ec.basisFromHint(F, curve, hint)),
    'matrix on a basis': scoped(() => ec.applyMatrix(F, curve, basis, matrix, f)),
    '4-isogeny chain of degree 2^f': scoped(() => ec.evenIsogeny(F, curve, basis[0], f)),
    pairing: scoped(() => ec.tatePairing(F, curve, basis, f)),
    'coordinates of a basis': scoped(() => ec.coordinatesOn(F, curve, basis, moved, f)),
  };
}
