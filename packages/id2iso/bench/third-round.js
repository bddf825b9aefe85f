import { shakeRandom } from '@sqisign/common';
import { torsionPower } from '@sqisign/ec';
import { evaluateFirstIsogeny, findIsogenyPair, startingCurve } from '@sqisign/id2iso/v3';
import { createAlgebra } from '@sqisign/quaternion';
import { randomInertIdeal, smallestEquivalent } from '@sqisign/quaternion/v3';
import { subject } from '../../../test/support/subjects.js';

/** The third round's translation, on sixteen ideals in turn, since its search varies in length. */
export default async function cases(selection) {
  const { F, engine, tables, version, scoped } = await subject(selection);
  if (version !== 3) return {};
  const algebra = createAlgebra(F.p, { engine });
  const random = shakeRandom(Uint8Array.of(1));
  const draw = () =>
    smallestEquivalent(algebra, randomInertIdeal(algebra, tables.secretDegree, random, random));
  const ideals = Array.from({ length: 16 }, () => draw().ideal);
  let turn = 0;
  const solve = () => findIsogenyPair(algebra, ideals[turn++ % ideals.length], torsionPower(F.p) - 2);
  return {
    'degree equation': solve,
    'ideal to isogeny': scoped(() => evaluateFirstIsogeny(F, tables, solve(), startingCurve(F, tables)[1])),
  };
}
