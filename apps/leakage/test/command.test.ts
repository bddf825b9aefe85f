import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { levels, subjects } from '../src/subjects.js';

const program = fileURLToPath(new URL('../dist/main.js', import.meta.url));
const leakage = (...args) => spawnSync(process.execPath, [program, ...args], { encoding: 'utf8' });

// Verdicts depend on the clock, so they are left to `pnpm leakage` itself.
test.each(subjects)('both classes of $name can be run', ({ setUp }) => {
  const { prepare, scope = (batch) => batch() } = setUp(levels.lvl1);
  expect(() => scope(() => [true, false].forEach((fixed) => prepare(fixed)()))).not.toThrow();
});

test('--json reports each chosen subject, and the exit status follows its verdict', () => {
  const { status, stdout } = leakage('ladder', '--seconds', '0.05', '--json');
  const { results } = JSON.parse(stdout);
  expect(results).toMatchObject([{ subject: 'ladder', control: false, t: expect.any(Number) }]);
  expect(status).toBe(results[0].leaks ? 1 : 0);
});

test.each([
  [['nothing'], "unknown subject 'nothing'"],
  [['--level', 'lvl2'], "unknown level 'lvl2'"],
  [['--seconds', 'soon'], '--seconds must be'],
])('%j is refused', (args, reason) => {
  expect(leakage(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(reason) });
});
