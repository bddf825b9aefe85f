/** Writes files so that each is either whole or untouched, whenever the process or the machine stops. */
import { randomUUID } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  fsyncSync,
  linkSync,
  lstatSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { about, CommandError } from './command.js';

/** A file to write. */
export interface Output {
  readonly path: string;
  readonly data: string | Uint8Array;
  /** Whether only its owner may read it. */
  readonly secret?: boolean;
}

const exists = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;
const alreadyThere = (path: string): CommandError =>
  new CommandError(`${path} exists; use --force to replace it`);

/** The file that a write to `path` would make or replace, behind any symbolic link. Throws if it must not or cannot. */
export function writeTarget(path: string, replace: boolean): string {
  return about(`cannot write ${path}`, () => {
    const present = exists(path);
    if (present && !replace) throw alreadyThere(path);
    if (present && !statSync(path).isFile()) throw new Error('it is not a regular file');
    const target = present ? realpathSync(path) : path;
    accessSync(dirname(target), constants.W_OK);
    return target;
  });
}

function withFile(path: string, flags: string, mode: number | undefined, work: (fd: number) => void): void {
  const fd = openSync(path, flags, mode);
  try {
    work(fd);
  } finally {
    closeSync(fd);
  }
}

/** Gives `draft` the name `target` unless that is taken, even by a process that races with this one. */
function claim(draft: string, target: string): void {
  try {
    linkSync(draft, target);
  } catch {
    if (exists(target)) throw alreadyThere(target);
    // File systems without hard links, such as FAT: take the name exclusively, then fill it.
    withFile(target, 'wx', 0o600, () => {});
    renameSync(draft, target);
  }
}

function syncDirectory(path: string): void {
  try {
    withFile(path, 'r', undefined, fsyncSync);
  } catch {
    // Windows and some network file systems cannot sync a directory. The file itself is already on disk.
  }
}

/**
 * Writes `outputs` under temporary names and syncs them, and only then gives each its name, in order. So a full
 * disk changes none of them. Existing files are kept unless `replace` is set.
 */
export function writeAtomically(outputs: readonly Output[], replace: boolean): void {
  const files = outputs.map((output) => {
    const target = writeTarget(output.path, replace);
    return { ...output, target, draft: join(dirname(target), `.sqisign-${randomUUID()}.tmp`) };
  });
  if (new Set(files.map(({ target }) => target)).size < files.length) {
    throw new CommandError(`${outputs.map(({ path }) => path).join(' and ')} are the same file`);
  }
  try {
    for (const { path, data, secret, draft } of files) {
      about(`cannot write ${path}`, () =>
        withFile(draft, 'wx', secret ? 0o600 : 0o666, (fd) => {
          writeFileSync(fd, data);
          fsyncSync(fd);
        }),
      );
    }
    for (const { path, target, draft } of files) {
      about(`cannot write ${path}`, () => (replace ? renameSync : claim)(draft, target));
      syncDirectory(dirname(target));
    }
  } finally {
    for (const { draft } of files) rmSync(draft, { force: true });
  }
}
