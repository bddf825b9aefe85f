import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const program = fileURLToPath(new URL('../dist/main.js', import.meta.url));
const basecvt = (args, input = '') =>
  spawnSync(process.execPath, [program, ...args], { input, encoding: 'utf8' });

test('each argument is converted, negative ones too, and standard input is left alone', () => {
  expect(basecvt(['16', '64', 'FF', '-fff', '0', '+3e'], '1\n')).toMatchObject({
    status: 0,
    stdout: '3/\n-//\n0\n+\n',
    stderr: '',
  });
});

test('lines of standard input are converted, whatever their endings and blanks', () => {
  expect(basecvt(['10', '36'], '\uFEFF35\r\n\n  1295 \n36')).toMatchObject({
    status: 0,
    stdout: 'z\nzz\n10\n',
    stderr: '',
  });
});

test('a value stops at the first character that is no digit, which a warning names', () => {
  const { status, stdout, stderr } = basecvt(['8', '10', '1781', '-x', '']);
  expect([status, stdout]).toEqual([0, '15\n0\n0\n']);
  expect(stderr).toMatch(
    /value 1: "8" is not a digit in base 8.*\n.*value 2: "x".*\n.*value 3: there are no digits/,
  );
});

test.each([
  [[], 'IBASE is missing'],
  [['10'], 'OBASE is missing'],
  [['1', '10'], 'IBASE must be from 2 to 64'],
  [['10', '65'], 'OBASE must be from 2 to 64'],
  [['0x10', '10'], 'IBASE must be from 2 to 64'],
])('the bases %j are refused', (args, reason) => {
  expect(basecvt(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(reason) });
});

test('--help prints the usage', () => {
  expect(basecvt(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('Usage: basecvt') });
});
