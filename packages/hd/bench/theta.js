import { subject } from '../../../test/support/subjects.js';
import { evaluate, stepFromEightTorsion } from '../dist/step.js';
import { theta, thetaDoubler } from '../dist/theta.js';

/** The three formulas that a chain consists of. Their time does not depend on the points, so these are arbitrary. */
export default async function cases(selection) {
  const { F, scoped } = await subject(selection);
  const [P, Q] = [3n, 11n].map((base) =>
    theta((i) => F.element(base ** BigInt(500 + i), 7n ** BigInt(400 + i))),
  );
  const step = stepFromEightTorsion(F, [...P, ...Q]);
  const hundredTimes = (work) => scoped(() => Array.from({ length: 100 }, work));
  return {
    '(2,2) step × 100': hundredTimes(() => stepFromEightTorsion(F, [...P, ...Q])),
    'theta image × 100': hundredTimes(() => evaluate(F, step, P)),
    'theta doubling × 100': scoped(() => thetaDoubler(F, Q)([...P, ...Q], 50)),
  };
}
