import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

/** The absolute form of a path in the checkout. */
export const inCheckout = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Runs Node on these arguments, by default in the checkout's root, and waits for it. */
export const node = (args, options = {}) =>
  spawnSync(process.execPath, args, { cwd: inCheckout(''), encoding: 'utf8', timeout: 240_000, ...options });

/** An empty folder outside the checkout, removed after the calling file's tests. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'sqisign-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
