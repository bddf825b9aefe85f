import { shakeRandom } from '@sqisign/common';
import { createAlgebra } from '@sqisign/quaternion';
import * as v3 from '@sqisign/quaternion/v3';
import { subject } from '../../../test/support/subjects.js';

/** Operations on inert ideals, at the sizes that third-round signing meets. */
export default async function cases(selection) {
  const { engine, tables, version } = await subject(selection);
  if (version !== 3) return {};
  const algebra = createAlgebra(tables.p, { engine });
  const random = shakeRandom(Uint8Array.of(1));
  const draw = () => v3.randomInertIdeal(algebra, tables.secretDegree, random, random);
  const long = draw();
  const [source, target] = [long, draw()].map((ideal) => v3.smallestEquivalent(algebra, ideal).ideal);
  const bound = 1n << BigInt(tables.responseLength - 1);
  let degree = bound + 1n;
  return {
    'lattice reduction': () => v3.smallestEquivalent(algebra, long),
    'norm equation': () => v3.randomIdealOfOddNorm(algebra, (degree += 2n), tables.primeCofactor, random),
    'random ideal': draw,
    'prime-norm equivalent': () => v3.primeEquivalent(algebra, long, tables.equivalenceBound, random),
    'ball sampling': () => v3.sampleOddIsogeny(algebra, source, target, bound, random),
  };
}
