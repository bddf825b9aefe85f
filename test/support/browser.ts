import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { delimiter, extname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll } from 'vitest';

/** `SQISIGN_CHROMIUM`, or a Chromium on the PATH. Browser tests are skipped without one. */
export const chromiumPath =
  process.env.SQISIGN_CHROMIUM ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
    .find(existsSync);

const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

async function serve(folder, headers) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const body = await readFile(join(folder, pathname)).catch(() => undefined);
    response.writeHead(body ? 200 : 404, {
      'content-type': types[extname(pathname)] ?? 'text/plain',
      ...headers,
    });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return server;
}

/** Returns a function that serves a folder on loopback and opens its index.html. All of it ends with the file's tests. */
export function useBrowser() {
  const servers = [];
  let browser;
  afterAll(async () => {
    await browser?.close();
    for (const server of servers) server.close();
  });
  return async (folder, policy) => {
    browser ??= await chromium.launch({
      executablePath: chromiumPath,
      args: ['--disable-gpu', '--disable-quic'],
    });
    const server = await serve(folder, policy ? { 'content-security-policy': policy } : {});
    servers.push(server);
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    await page.goto(`http://127.0.0.1:${server.address().port}/index.html`);
    return page;
  };
}
