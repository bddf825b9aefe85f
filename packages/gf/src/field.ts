/**
 * The field Fp2 = Fp(i), i² = −1, for a prime p ≡ 3 (mod 4), as the upper layers see it.
 *
 * Straight-line formulas are written once, against {@link Arithmetic}. `ref` runs them on BigInt;
 * `opt` runs them once on symbols and compiles what it saw.
 */

declare const opaque: unique symbol;

/** An element of Fp2. It means something only to the {@link Field} that made it. */
export interface Fp2 {
  readonly [opaque]: true;
}

/** The element re + im·i as plain data, with 0 ≤ re, im < p. */
export type Fp2Value = readonly [re: bigint, im: bigint];

/** A fixed number of elements that travel together, such as a point's coordinates. */
export type Tuple = readonly Fp2[];

/** Elements in nested arrays, or their absence. */
export type Nested = Fp2 | undefined | readonly Nested[];

/** The operations that a straight-line formula may use. None of them lets it see a value. */
export interface Arithmetic {
  add(a: Fp2, b: Fp2): Fp2;
  sub(a: Fp2, b: Fp2): Fp2;
  neg(a: Fp2): Fp2;
  mul(a: Fp2, b: Fp2): Fp2;
  sqr(a: Fp2): Fp2;
  /** a·i. */
  timesI(a: Fp2): Fp2;
  /** The Frobenius image a^p: re − im·i. */
  conjugate(a: Fp2): Fp2;
  /** re, as an element. */
  realPart(a: Fp2): Fp2;
  /** The product of the real parts: multiplication in Fp, at a third of the cost. */
  mulReal(a: Fp2, b: Fp2): Fp2;
  /** The square of the real part. */
  sqrReal(a: Fp2): Fp2;
}

/** What a step of {@link Field.iterate} may use. */
export interface StepArithmetic extends Arithmetic {
  /** `ifSet` or `ifClear`, by bit number `bit` (0 to 7) of this step's control byte. Compiled code masks. */
  select(bit: number, ifClear: Fp2, ifSet: Fp2): Fp2;
}

/**
 * A pure function from tuples to a tuple. A field compiles each formula once and remembers it by identity, so
 * define it at module level and always pass tuples of the same lengths, 48 elements at most in all.
 */
export type Formula<In extends readonly Tuple[], Out extends Tuple> = (
  F: StepArithmetic,
  ...inputs: In
) => Out;

/** An implementation of Fp2. */
export interface Field extends Arithmetic {
  /** The characteristic. */
  readonly p: bigint;
  readonly zero: Fp2;
  readonly one: Fp2;
  /** The element re + im·i, for any integers. Variable-time. */
  element(re: bigint, im?: bigint): Fp2;
  /** The element as plain data, which outlives every scope. Variable-time. */
  value(a: Fp2): Fp2Value;
  isZero(a: Fp2): boolean;
  /** The inverse of the real part, or any element if that is zero. Only a field that beats a power has it. */
  readonly invertReal?: (a: Fp2) => Fp2;
  /** Applies a formula, as one compiled kernel where the field compiles. */
  run<In extends readonly Tuple[], Out extends Tuple>(formula: Formula<In, Out>, ...inputs: In): Out;
  /** Applies `step` to `state` repeatedly: `steps` is a count, or a control byte for each step. */
  iterate<State extends Tuple, In extends readonly Tuple[]>(
    step: Formula<[State, ...In], State>,
    steps: number | Uint8Array,
    state: State,
    ...constants: In
  ): State;
  /**
   * Runs `body`, then frees the elements made in it; the outermost scope also wipes their memory. The result
   * must hold none of them. Elements made outside every scope live as long as the field.
   */
  scope<T>(body: () => T): T;
  /** Like {@link Field.scope}, but the elements that `body` returns move to the enclosing scope. */
  keep<T extends Nested>(body: () => T): T;
}

/** Applies `transform` to every element of `nested`, in order, keeping the shape. */
export function mapNested<T extends Nested>(nested: T, transform: (a: Fp2) => Fp2): T {
  if (nested === undefined) return nested;
  const mapped: Nested = Array.isArray(nested)
    ? nested.map((part: Nested) => mapNested(part, transform))
    : transform(nested as Fp2);
  return mapped as T;
}

/** Builds an {@link Arithmetic} whose every operation is `apply` under the operation's name. */
export function arithmeticFrom(apply: (operation: keyof Arithmetic) => (a: Fp2, b?: Fp2) => Fp2): Arithmetic {
  return {
    add: apply('add'),
    sub: apply('sub'),
    neg: apply('neg'),
    mul: apply('mul'),
    sqr: apply('sqr'),
    timesI: apply('timesI'),
    conjugate: apply('conjugate'),
    realPart: apply('realPart'),
    mulReal: apply('mulReal'),
    sqrReal: apply('sqrReal'),
  };
}
