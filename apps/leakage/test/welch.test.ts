import { expect, test } from 'vitest';
import { compareCropped, THRESHOLD, welch } from '../src/welch.js';

test("Welch's statistic is the difference of the means over its standard error", () => {
  // Means 3 and 8; variances 5/2 and 4.
  const { t, difference, resolution } = welch([1, 2, 3, 4, 5], [6, 8, 10]);
  expect(difference).toBe(-5);
  expect(t).toBeCloseTo(-5 / Math.sqrt(2.5 / 5 + 4 / 3), 12);
  expect(resolution).toBeCloseTo(THRESHOLD * Math.sqrt(2.5 / 5 + 4 / 3), 12);
  expect(welch([1, 1], [1, 1]).t).toBe(0);
});

test('cropping finds a small shift under rare long interruptions, and invents none', () => {
  let state = 1;
  const uniform = () => (state = (state * 48271) % 0x7fffffff) / 0x7fffffff;
  const sample = (shift) =>
    Array.from({ length: 5000 }, () => shift + 10 * uniform() + (uniform() < 0.02 ? 1e4 : 0));
  const [a, b, shifted] = [sample(0), sample(0), sample(1)];
  expect(Math.abs(welch(a, shifted).t)).toBeLessThan(THRESHOLD);
  expect(compareCropped(a, shifted).t).toBeLessThan(-THRESHOLD);
  expect(Math.abs(compareCropped(a, b).t)).toBeLessThan(THRESHOLD);
});

test('too few measurements give no verdict', () => {
  expect(() => compareCropped([1, 2, 3], [4, 5, 6])).toThrow(RangeError);
});
