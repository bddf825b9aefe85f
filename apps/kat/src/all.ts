/** `kat all`: every recorded digest, every implementation type, and the official files where they are at hand. */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { findSetName, type SetName, whyUnavailable } from '@sqisign/schemes';
import { InputError } from '@sqisign/schemes/command';
import { generateFiles, readResponses } from './commands.js';
import type { Entry } from './format.js';
import { firstDifference, officialCount } from './procedure.js';
import { describe, Mismatch, runTasks } from './run.js';

/** What {@link checkAll} is to check. */
export interface Plan {
  /** A list in the format of `sha256sum`, of the full `.req` and `.rsp` files. */
  readonly digests: string;
  /** A folder that may hold official `.rsp` files, at any depth. It need not exist. */
  readonly official: string;
  /** The one parameter set to check, or all that have digests. */
  readonly only: SetName | undefined;
  /** How many entries of each set `ref` and `x64` compute again. */
  readonly count: number;
  readonly jobs: number;
}

async function readDigests(path: string): Promise<Map<string, string>> {
  const lines = (await readFile(path, 'utf8')).matchAll(/^([\da-f]{64}) [ *](\S+)/gm);
  return new Map([...lines].map(([, digest, file]) => [file, digest]));
}

async function compareWithFile(path: string, computed: readonly Entry[]): Promise<void> {
  const { entries } = await readResponses(path);
  if (entries.length !== computed.length) {
    throw new Mismatch(`${path} has ${entries.length} entries, not ${computed.length}`);
  }
  entries.forEach((entry, i) => {
    const difference = firstDifference(entry, computed[i]);
    if (difference) throw new Mismatch(`${path}, entry ${entry.count}: ${difference}`);
  });
}

/** Yields a line for each check that passes. `opt` computes each entry once, and the rest is compared with that. */
export async function* checkAll({ digests, official, only, count, jobs }: Plan): AsyncGenerator<string> {
  const recorded = await readDigests(digests);
  const names = [...recorded.keys()]
    .flatMap((file) => findSetName(/_SQIsign_(\w+)\.rsp$/.exec(file)?.[1] ?? '') ?? [])
    .filter((name) => name === (only ?? name));
  if (names.length === 0) throw new InputError(`${digests} has no digest for ${only ?? 'any .rsp file'}`);
  const officialFiles = existsSync(official) ? (readdirSync(official, { recursive: true }) as string[]) : [];

  for (const name of names) {
    const { entries, files } = await generateFiles({ name, impl: 'opt' }, officialCount, jobs);
    for (const path of officialFiles.filter((path) => path.endsWith('.rsp') && files.has(basename(path)))) {
      await compareWithFile(join(official, path), entries);
      yield `${name} (opt): ${entries.length} entries match ${join(official, path)}`;
    }
    for (const [file, text] of files) {
      const digest = createHash('sha256').update(text).digest('hex');
      if (digest !== recorded.get(file)) {
        throw new Mismatch(`${file} has SHA-256 ${digest}, not the recorded ${recorded.get(file)}`);
      }
    }
    yield `${name} (opt): ${entries.length} entries open; the .req and .rsp files have the recorded digests`;

    for (const impl of ['ref', 'x64'] as const) {
      const subject = { name, impl };
      const obstacle = impl === 'x64' && (await whyUnavailable(name, impl));
      if (obstacle) {
        yield `${describe(subject)}: skipped: ${obstacle}`;
        continue;
      }
      const tasks = entries.slice(0, count).map((entry) => ({ ...subject, action: 'check' as const, entry }));
      await runTasks(tasks, jobs);
      yield `${describe(subject)}: the first ${tasks.length} entries match`;
    }
  }
}
