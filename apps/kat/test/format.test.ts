import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { formatRequests, formatResponses, KatFormatError, parseResponses } from '../src/format.js';
import { officialRequests } from '../src/procedure.js';

const filler = (length, start) => Uint8Array.from({ length }, (_, i) => start + 7 * i);
const entries = officialRequests(2).map((request) => ({
  ...request,
  pk: filler(65, 1),
  sk: filler(353, 2),
  sm: filler(148 + request.msg.length, 3),
}));
const text = formatResponses('lvl1', entries);

test('the requests make the .req file that has the recorded digest', () => {
  const digest = createHash('sha256').update(formatRequests(officialRequests())).digest('hex');
  expect(readFileSync(new URL('../../../kat/SHA256SUMS', import.meta.url), 'utf8')).toContain(
    `${digest}  PQCsignKAT_353_SQIsign_lvl1.req`,
  );
});

test.each([
  ['as written', text],
  ['with CRLF', text.replaceAll('\n', '\r\n')],
  ['with CR alone', text.replaceAll('\n', '\r')],
  ['with a BOM', Buffer.from(`\uFEFF${text}`)],
  ['in UTF-16LE', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['in UTF-16BE', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['in UTF-16LE with no BOM', Buffer.from(text, 'utf16le')],
  ['in lower case', text.toLowerCase()],
  ['in upper case', text.toUpperCase()],
  ['wrapped at an odd column', text.replace(/.{61}/g, '$&\n  ')],
  ['with values on the next line', text.replaceAll('= ', '=\n')],
  ['with blanks between bytes', text.replace(/[\dA-F]{8}/g, '$& ')],
  ['with trailing blanks', `${text.replaceAll('\n', ' \t\u00a0\n')}\n\n\x1a`],
  ['with no blanks at all', text.replace(/\n+/g, '\n').replaceAll(' ', '').trim()],
  ['with comments', text.replaceAll('\npk', ' # note\n# more\npk')],
])('a file reads the same %s', (_, file) => {
  expect(parseResponses(file)).toEqual({ name: 'lvl1', entries });
});

test('a file that is cut anywhere inside an entry is refused', () => {
  const second = text.indexOf('count = 1');
  const passing = [];
  for (let length = 0; length < text.trimEnd().length; length++) {
    try {
      parseResponses(text.slice(0, length));
      passing.push(length);
    } catch (error) {
      if (!(error instanceof KatFormatError)) throw error;
    }
  }
  // What is left at these three is the first entry whole, with none to two of its line ends.
  expect(passing).toEqual([second - 2, second - 1, second]);
});

test.each([
  ['', 'the file has no entries'],
  [formatRequests(entries), 'line 5, entry 0: pk is empty; is this a .req file'],
  [text.replace('mlen = 66', 'mlen = 65'), 'line 15, entry 1: msg has 66 bytes, but mlen says 65'],
  [text.replace('smlen = 181', 'smlen = x'), 'line 9, entry 0: smlen is not a whole number'],
  [text.replace('pk = 01', 'pk = 0G'), 'line 7, entry 0: pk holds "G", which is no hex digit'],
  [text.replace('count = 1\n', ''), 'line 12: seed appears twice in one entry'],
  [text.replace('seed = 06', 'seed = '), 'line 4, entry 0: seed has 47 bytes'],
  ['<!doctype html>', 'line 1: expected one of count, seed'],
])('fault %# is named with its place', (file, message) => {
  expect(() => parseResponses(file)).toThrow(message);
});
