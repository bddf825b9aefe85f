#!/usr/bin/env node
/** The `sqisign` command. Exit status: 0 done or valid, 1 invalid signature, 2 anything else. */
import type { Outcome } from './command.js';
import { execute } from './execute.js';

function report({ status = 0, text, data }: Outcome): void {
  process.exitCode = status;
  if (data !== undefined) process.stdout.write(data);
  if (text) (status === 0 && data === undefined ? process.stdout : process.stderr).write(`${text}\n`);
}

/** Status 1 must mean an invalid signature and nothing else, so every failure ends here. */
function fail(error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  process.exitCode = 2;
  process.stderr.write(`sqisign: ${message}\n`);
  if (process.argv.includes('--json') && process.stdout.writable)
    console.log(JSON.stringify({ error: message }));
}

process.stdout.once('error', fail).on('error', () => {});
process.stderr.on('error', () => {});
// `pnpm sqisign` starts in the checkout's root, but paths mean what they meant where it was typed.
const { INIT_CWD, npm_lifecycle_event: script, npm_package_name: owner } = process.env;
if (INIT_CWD && script === 'sqisign' && owner === 'sqisign') process.chdir(INIT_CWD);
await execute(process.argv.slice(2)).then(report).catch(fail);
