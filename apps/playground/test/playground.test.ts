import { readdirSync, readFileSync } from 'node:fs';
import { setNames } from '@sqisign/schemes';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { chromiumPath, useBrowser } from '../../../test/support/browser.js';
import { inCheckout } from '../../../test/support/node.js';

const open = useBrowser();

describe.skipIf(!chromiumPath)('the playground, in Chromium', () => {
  let page;
  const errors = [];
  beforeAll(async () => {
    page = await open(
      inCheckout('apps/playground/dist'),
      "default-src 'self' data:; script-src 'self' 'wasm-unsafe-eval'",
    );
    page.on('pageerror', (error) => errors.push(error.message));
  });
  afterAll(() => expect(errors).toEqual([]));

  /** A section's status line, once it holds a verdict. */
  const verdict = (section) => page.textContent(`#${section}-status:is([data-state=good], [data-state=bad])`);

  test('it opens with a valid signature, which a flipped bit or an edited message spoils', async () => {
    expect(await verdict('verify')).toMatch(/^Valid/);
    await page.click('#byte-70');
    expect(await verdict('verify')).toMatch(/^Invalid/);
    expect(await page.locator('.changed').count()).toBe(1);
    await page.click('#byte-70');
    expect(await verdict('verify')).toMatch(/^Valid/);
    await page.fill('#message', 'Another message');
    expect(await verdict('verify')).toMatch(/^Invalid/);
    await page.click('#sign');
    await page.waitForSelector('#sign-status[data-state=idle]');
    expect(await verdict('verify')).toMatch(/^Valid/);
  });

  test('a pasted key of the wrong length is named', async () => {
    await page.fill('#public-key', 'AB CD');
    expect(await verdict('verify')).toBe('The public key has 2 bytes; at lvl1 it has 65.');
  });

  const layouts = {
    lvl1: [64, 1, 1, 16, 16, 16, 16, 16, 1, 1],
    lvl3: [96, 1, 1, 25, 25, 25, 25, 24, 1, 1],
    lvl5: [128, 1, 1, 32, 32, 32, 32, 32, 1, 1],
    p324_3: [82, 25, 25, 25, 25, 16, 1, 1],
    p500_27: [128, 38, 38, 38, 38, 24, 1, 1],
    p664_17: [168, 51, 51, 51, 51, 32, 1, 1],
  };

  test.each(setNames.toReversed())(
    '%s signs and verifies, and its fields spell the signature',
    async (name) => {
      await page.selectOption('#set', name);
      expect(await verdict('verify')).toMatch(/^Valid/);
      const fields = await page.locator('#fields dd').allTextContents();
      expect(fields.map((hex) => hex.length / 2)).toEqual(layouts[name]);
      expect(fields.join('')).toBe(await page.inputValue('#signature'));
    },
  );

  test('the known answers match', async () => {
    const total = readdirSync(inCheckout('kat'), { recursive: true })
      .filter((file) => file.endsWith('.rsp'))
      .flatMap((file) => readFileSync(inCheckout(`kat/${file}`), 'utf8').match(/^count/gm)).length;
    await page.click('#kat-run');
    expect(await verdict('kat')).toBe(`${total} entries match on pk, sk and sm, with opt`);
  });

  test('an opened file with a wrong answer fails', async () => {
    const buffer = Buffer.from(
      readFileSync(inCheckout('kat/short/lvl1.rsp'), 'utf8').replace('sm = 84', 'sm = 85'),
    );
    await page.setInputFiles('#kat-file', { name: 'wrong.rsp', mimeType: 'text/plain', buffer });
    expect(await page.textContent('#kat-status[data-state=bad]')).toMatch(
      /^lvl1, entry 0: sm differs from byte 0/,
    );
  });

  test('the benchmark can be stopped, and plots the three operations', async () => {
    await page.selectOption('#set', 'lvl1');
    await page.click('#bench-all');
    await page.click('#bench-stop');
    expect(await verdict('bench')).toBe('Stopped.');
    await page.selectOption('#bench-iterations', '3');
    await page.click('#bench-run');
    expect(await page.textContent('#bench-status[data-state=good]')).toMatch(/^Done: 3/);
    expect(await page.locator('#plot circle').count()).toBe(3);
  });
});
