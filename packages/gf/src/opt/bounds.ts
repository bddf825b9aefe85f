/** Proves that a program cannot overflow, and decides where its sums must be tightened for that. */
import type { Instruction, Program } from '../compiled/trace.js';
import { type Bound, isWithin, type Layout, storedBound } from './layout.js';
import { type Product, productBound, productNames } from './products.js';
import { tightenedBound } from './tighten.js';

/** An instruction of a program, or the tightening of its operand. */
export interface Step extends Omit<Instruction, 'operation'> {
  readonly operation: Instruction['operation'] | 'tighten';
  /** What its result satisfies, whatever the inputs within the stored bound. */
  readonly bound: Bound;
}

/** A program whose every step is exact, and whose outputs are within the stored bound. */
export interface Plan {
  readonly steps: readonly Step[];
  readonly outputs: readonly number[];
}

/** Whether an operation is a call to a multiplication routine. */
export const isProduct = (operation: string): operation is Product =>
  productNames.includes(operation as Product);

/** Sums stay lazy for as long as the operations that use them allow. Throws a `RangeError` if no plan is exact. */
export function plan(layout: Layout, program: Program): Plan {
  const stored = storedBound(layout);
  const steps: Step[] = [];
  /** For each instruction, the step that holds its tightest form so far. */
  const latest: number[] = [];
  const boundOf = (index: number): Bound => steps[latest[index]].bound;

  function tighten(index: number): void {
    const bound = tightenedBound(layout, boundOf(index));
    if (!bound || steps[latest[index]].operation === 'tighten') {
      throw new RangeError(`the limbs of formula '${program.name}' could overflow`);
    }
    latest[index] = steps.push({ operation: 'tighten', operands: [latest[index]], bound }) - 1;
  }

  function resultBound({ operation, operands }: Instruction): Bound | undefined {
    if (operation === 'input') return stored;
    const [a, b = a] = operands.map(boundOf);
    if (isProduct(operation)) return productBound(layout, operation, a, b);
    if (operation === 'add' || operation === 'sub') return { limb: a.limb + b.limb, top: a.top + b.top };
    return { limb: Math.max(a.limb, b.limb), top: Math.max(a.top, b.top) };
  }

  const looseness = (index: number): number =>
    steps[latest[index]].operation === 'tighten'
      ? 0
      : Math.max(boundOf(index).limb / stored.limb, boundOf(index).top / stored.top);

  for (const instruction of program.instructions) {
    let bound = resultBound(instruction);
    // Every result must itself remain fit for tightening.
    while (!bound || !tightenedBound(layout, bound)) {
      tighten(instruction.operands.reduce((a, b) => (looseness(b) > looseness(a) ? b : a)));
      bound = resultBound(instruction);
    }
    latest.push(
      steps.push({ ...instruction, operands: instruction.operands.map((i) => latest[i]), bound }) - 1,
    );
  }
  for (const output of program.outputs) if (!isWithin(boundOf(output), stored)) tighten(output);
  return { steps, outputs: program.outputs.map((output) => latest[output]) };
}
