/**
 * Integers written as expressions, such as `33*2**503-1`. The text is parsed, never run.
 *
 *     sum     = product { ("+" | "-") product }
 *     product = signed { ("*" | "/") signed }
 *     signed  = ("+" | "-") signed | atom [ ("**" | "^") signed ]
 *     atom    = decimal | "0x" hexadecimal | "0b" binary | "(" sum ")"
 */
import { abs, bitLength } from '@sqisign/mp';

const maxLength = 4096;
const maxDepth = 100;
/** Of any intermediate value. It keeps every operation quick. */
const maxBits = 16_384;

/** Signs as papers print them. */
const synonyms: Readonly<Record<string, string>> = {
  '−': '-',
  '–': '-',
  '·': '*',
  '⋅': '*',
  '×': '*',
  '^': '**',
};

const literal = /^(0x[0-9a-f]+|0b[01]+|[0-9]+)$/i;

function bounded(value: bigint): bigint {
  if (bitLength(value) > maxBits) throw tooLarge();
  return value;
}

const tooLarge = (): RangeError => new RangeError(`a value in the expression has more than ${maxBits} bits`);

function raise(base: bigint, exponent: bigint): bigint {
  if (exponent < 0n) throw new RangeError('an exponent is negative');
  // The powers of 0, 1 and −1 repeat with period two.
  if (abs(base) <= 1n) return base ** (exponent > 2n ? 2n - (exponent % 2n) : exponent);
  if (BigInt(bitLength(base) - 1) * exponent > maxBits) throw tooLarge();
  return bounded(base ** exponent);
}

function divide(a: bigint, b: bigint): bigint {
  if (b === 0n) throw new RangeError('the expression divides by zero');
  if (a % b !== 0n) throw new RangeError('a division in the expression leaves a remainder');
  return a / b;
}

/**
 * The value of an expression in integers, `+`, `-`, `*`, exact `/`, `**` or `^` for powers, and parentheses.
 * Throws a `SyntaxError` that points at a malformed place, or a `RangeError` for a value that is no integer or huge.
 */
export function parseInteger(text: string): bigint {
  if (text.length > maxLength) throw new RangeError(`the expression is longer than ${maxLength} characters`);
  const tokens = [...text.matchAll(/\w+|\*\*|\S/gu)];
  let position = 0;
  let depth = 0;

  function accept(sign: string): boolean {
    const token = tokens[position]?.[0];
    const found = token === sign || synonyms[token] === sign;
    if (found) position++;
    return found;
  }

  function unexpected(wanted: string): SyntaxError {
    const token = tokens[position];
    const found = token
      ? `${JSON.stringify(token[0])} at character ${token.index + 1}`
      : 'the end of the expression';
    return new SyntaxError(`expected ${wanted}, found ${found}`);
  }

  function sum(): bigint {
    for (let value = product(); ;) {
      if (accept('+')) value += product();
      else if (accept('-')) value -= product();
      else return bounded(value);
    }
  }

  function product(): bigint {
    for (let value = signed(); ;) {
      if (accept('*')) value = bounded(value * signed());
      else if (accept('/')) value = divide(value, signed());
      else return value;
    }
  }

  function signed(): bigint {
    if (++depth > maxDepth) throw new RangeError(`the expression is nested more than ${maxDepth} deep`);
    const value = accept('-') ? -signed() : accept('+') ? signed() : power();
    depth--;
    return value;
  }

  function power(): bigint {
    const base = atom();
    return accept('**') ? raise(base, signed()) : base;
  }

  function atom(): bigint {
    if (literal.test(tokens[position]?.[0] ?? '')) return BigInt(tokens[position++][0]);
    if (!accept('(')) throw unexpected('an integer or "("');
    const value = sum();
    if (!accept(')')) throw unexpected('an operator or ")"');
    return value;
  }

  const value = sum();
  if (position < tokens.length) throw unexpected('an operator');
  return value;
}
