import { buildWasmField, precompile } from '@sqisign/gf/opt/internal';
import { expect, test } from 'vitest';

const p = 5n * 2n ** 248n - 1n;
const aSquaredLessB = (F, [a, b]) => [F.sub(F.sqr(a), b)];
const bLessASquared = (F, [a, b]) => [F.sub(b, F.sqr(a))];
const run = (F, formula) => F.value(F.run(formula, [F.element(3n), F.element(2n, 1n)])[0]);

const programs = [];
run(buildWasmField(p, { onProgram: (program) => programs.push(program) }), aSquaredLessB);
const precompiled = precompile(p, programs);

test('a precompiled kernel serves its own formula and no other', () => {
  const emitted = [];
  const F = buildWasmField(p, { precompiled, onModule: (_, name) => emitted.push(name) });
  expect([run(F, aSquaredLessB), run(F, bLessASquared)]).toEqual([
    [7n, p - 1n],
    [p - 7n, 1n],
  ]);
  expect(emitted).toEqual(['bLessASquared']);
});

test('code for another prime is refused', () => {
  expect(() => buildWasmField(3n * 2n ** 324n - 1n, { precompiled })).toThrow(/another prime/);
});
