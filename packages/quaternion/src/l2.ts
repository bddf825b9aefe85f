import { bitLength } from '@sqisign/mp';
import type { Reduction } from './algebra.js';
import { divideRows, type Matrix4, scaleRows } from './matrix.js';

const eta = 0.505;
const delta = 0.995;
const epsilon = 2 ** -53;

function truncate(n: bigint, shift: number): number {
  const magnitude = n < 0n ? -n : n;
  const excess = Math.max(0, bitLength(magnitude) - 53);
  const value = Number(magnitude >> BigInt(excess)) * 2 ** (excess - shift);
  return n < 0n ? -value : value;
}

function absorbs(large: number, small: number): boolean {
  return Math.abs(small) < Math.abs(large) * epsilon && large + large * epsilon === large;
}

function subtract(a: number, b: number): number {
  return absorbs(a, b) ? a : absorbs(b, a) ? -b : a - b;
}

/** The L² algorithm of Nguyen and Stehlé, with η = 0.505 and δ = 0.995, and SQIsign's rounding. */
export function reduceL2(input: Matrix4, scale: bigint = 1n): Reduction {
  const gram = scaleRows(input, scale).map((row) => [...row]);
  const basis = gram.map((row, i) => row.map((_, j): bigint => (i === j ? 1n : 0n)));
  const shift = Math.max(0, ...gram.map((row, i) => bitLength(row[i]) - 990));
  const tiny = 2 ** (-54 - shift);
  const r = gram.map(() => [0, 0, 0, 0]);
  const mu = gram.map(() => [0, 0, 0, 0]);
  r[0][0] = truncate(gram[0][0], shift);
  for (let k = 1; k < 4; k++) {
    for (let changed = true; changed;) {
      for (let j = 0; j < k; j++) {
        let value = truncate(gram[k][j], shift);
        let untouched = value === 0;
        for (let i = 0; i < j; i++) {
          const term = r[k][i] * mu[j][i];
          if (untouched && Math.abs(term) < tiny) continue;
          untouched = false;
          value = subtract(value, term);
        }
        r[k][j] = value;
        mu[k][j] = value / r[j][j];
      }
      changed = false;
      for (let i = k - 1; i >= 0; i--) {
        if (Math.abs(mu[k][i]) <= eta) continue;
        changed = true;
        const rounded = Math.sign(mu[k][i]) * Math.round(Math.abs(mu[k][i]));
        const x = BigInt(rounded);
        for (let j = 0; j < 4; j++) basis[k][j] -= x * basis[i][j];
        const before = gram[k][i];
        for (let j = 0; j < 4; j++) if (j !== k) gram[j][k] = gram[k][j] -= x * gram[i][j];
        gram[k][k] -= x * (before + gram[k][i]);
        for (let j = 0; j < i; j++) mu[k][j] = subtract(mu[k][j], rounded * mu[i][j]);
      }
    }
    const projected = [truncate(gram[k][k], shift)];
    for (let i = 0; i < k; i++) projected.push(subtract(projected[i], mu[k][i] * r[k][i]));
    let place = k;
    while (place > 0 && delta * r[place - 1][place - 1] >= projected[place - 1]) place--;
    for (const rows of [basis, gram, r, mu, ...gram] as unknown[][])
      rows.splice(place, 0, ...rows.splice(k, 1));
    r[place][place] = projected[place];
    k = place;
  }
  return { gram: divideRows(gram, scale), transformation: basis };
}
