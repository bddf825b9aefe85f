/**
 * Short addition chains. An exponent is spelt from the left in words of two kinds: odd windows of a few bits, and
 * runs of ones, where 2^(m + n) − 1 is made from 2^m − 1 and 2^n − 1. The search tries each window width with each
 * longest run, and keeps the cheapest chain.
 */

/** One product: a power of x from two earlier ones, named by their exponents. It is a squaring if they are equal. */
export interface Link {
  readonly left: bigint;
  readonly right: bigint;
}

/** Links in order, starting from the exponent 1. Each is used by a later one, except the last. */
export type Chain = readonly Link[];

/** What a chain takes. */
export interface Cost {
  readonly squarings: number;
  readonly multiplications: number;
}

/** Counts the products of a chain. */
export function costOf(chain: Chain): Cost {
  const squarings = chain.filter(({ left, right }) => left === right).length;
  return { squarings, multiplications: chain.length - squarings };
}

function weight(chain: Chain): number {
  const { squarings, multiplications } = costOf(chain);
  return 0.8 * squarings + multiplications;
}

/** Knuth's power tree: for each n up to `limit`, a short chain from 1 to n in which each step adds to the latest term. */
function powerTree(limit: number): Map<number, number[]> {
  const paths = new Map([[1, [1]]]);
  for (const [n, path] of paths) {
    for (const m of path) if (n + m <= limit && !paths.has(n + m)) paths.set(n + m, [...path, n + m]);
  }
  return paths;
}

const ones = (n: number): bigint => (1n << BigInt(n)) - 1n;

/** How to spell an exponent. */
interface Spelling {
  readonly window: number;
  /** The lengths of the runs to make, as a path in the power tree. */
  readonly runs: readonly number[];
  /**
   * Whether to start at the first run of the greatest length n. With a head h before it, the exponent begins
   * h·2^n + (2^n − 1), so the squarings that made the run serve the head as well.
   */
  readonly fromRun: boolean;
}

function spell(exponent: bigint, { window, runs, fromRun }: Spelling): Chain {
  // Hexadecimal keys, as engines hash a BigInt by its lowest word, which is the same for all long runs.
  const links = new Map<string, Link>();
  const key = (n: bigint): string => n.toString(16);
  const isKnown = (n: bigint): boolean => n === 1n || links.has(key(n));
  const add = (left: bigint, right: bigint): bigint => {
    if (!isKnown(left + right)) links.set(key(left + right), { left, right });
    return left + right;
  };
  const shift = (n: bigint, bits: number): bigint => {
    for (let i = 0; i < bits; i++) n = add(n, n);
    return n;
  };
  const odd = (n: bigint): bigint => (isKnown(n) ? n : add(odd(n - 2n), add(1n, 1n)));

  runs.slice(1).forEach((length, i) => add(shift(ones(runs[i]), length - runs[i]), ones(length - runs[i])));

  const digits = exponent.toString(2);
  const longest = runs[runs.length - 1];
  const head = fromRun ? digits.indexOf('1'.repeat(longest)) : 0;
  let [sum, position] = [0n, 0];
  if (head > 0) {
    const unit = add(ones(longest), 1n);
    sum = unit;
    for (const digit of digits.slice(1, head)) sum = digit === '1' ? add(shift(sum, 1), unit) : shift(sum, 1);
    [sum, position] = [add(sum, ones(longest)), head + longest];
  }
  while (position < digits.length) {
    if (digits[position] === '0') {
      [sum, position] = [shift(sum, 1), position + 1];
      continue;
    }
    const run = runs.findLast((length) => digits.startsWith('1'.repeat(length), position)) as number;
    const text = digits.slice(position, position + window).replace(/0+$/, '');
    const [word, length] = run >= text.length ? [ones(run), run] : [odd(BigInt(`0b${text}`)), text.length];
    sum = sum === 0n ? word : add(shift(sum, length), word);
    position += length;
  }

  const needed = new Set([key(exponent)]);
  const chain: Link[] = [];
  for (const [name, link] of [...links].reverse()) {
    if (!needed.has(name)) continue;
    needed.add(key(link.left)).add(key(link.right));
    chain.push(link);
  }
  return chain.reverse();
}

/** The cheapest chain found for a positive exponent. That of 1 is empty. */
export function searchChain(exponent: bigint): Chain {
  const lengths = exponent
    .toString(2)
    .split('0')
    .map((run) => run.length);
  const longest = Math.max(...lengths);
  const tree = powerTree(longest);
  // A run is made whole, or in equal parts.
  const targets = new Set([
    1,
    ...lengths.flatMap((n) => [1, 2, 4, 8].map((parts) => Math.floor(n / parts))).filter((n) => n >= 8),
  ]);
  const chains = [...targets].flatMap((target) =>
    [1, 2, 3, 4, 5, 6].flatMap((window) =>
      (target === longest ? [false, true] : [false]).map((fromRun) =>
        spell(exponent, { window, runs: tree.get(target) as number[], fromRun }),
      ),
    ),
  );
  return chains.reduce((best, chain) => (weight(chain) < weight(best) ? chain : best));
}
