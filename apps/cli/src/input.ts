/** Reads files and standard input in bounded memory. */
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { isatty } from 'node:tty';
import { maxStoredLength } from '@sqisign/formats';
import { about, CommandError, inputName } from './command.js';
import { progressMeter } from './progress.js';

/** Fills `buffer` from `fd` as far as one read goes; 0 at the end. */
function readSome(fd: number, buffer: Uint8Array): number {
  for (;;) {
    try {
      return readSync(fd, buffer);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows reports the end of a pipe as an error, and a parent process may have made it non-blocking.
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

function withInput<T>(path: string, work: (fd: number) => T): T {
  return about(`cannot read ${inputName(path)}`, () => {
    const fd = path === '-' ? 0 : openSync(path, 'r');
    try {
      if (fstatSync(fd).isDirectory()) throw new Error('it is a directory');
      return work(fd);
    } finally {
      if (path !== '-') closeSync(fd);
    }
  });
}

/** The contents of a key, signature or passphrase file. It stops reading a longer one at the limit, and throws. */
export function readSmall(path: string): Uint8Array {
  return withInput(path, (fd) => {
    const buffer = new Uint8Array(maxStoredLength + 1);
    for (let length = 0; length < buffer.length;) {
      const count = readSome(fd, buffer.subarray(length));
      if (count === 0) return buffer.subarray(0, length);
      length += count;
    }
    throw new CommandError(
      `${inputName(path)} is too large for a key, signature or passphrase: it has over ${maxStoredLength} bytes`,
    );
  });
}

/** Hands all of `path` to `sink` in pieces, which share one buffer, and returns its length. Long work is shown under `activity`. */
export function pour(path: string, sink: { update(chunk: Uint8Array): unknown }, activity?: string): number {
  return withInput(path, (fd) => {
    const meter = activity ? progressMeter(activity, fstatSync(fd).size) : undefined;
    const buffer = new Uint8Array(1 << 20);
    let length = 0;
    try {
      for (let count; (count = readSome(fd, buffer)) > 0;) {
        sink.update(buffer.subarray(0, count));
        meter?.advance((length += count));
      }
      return length;
    } finally {
      meter?.close();
    }
  });
}

/** `file`, or standard input if none is named and something is piped in. */
export function messagePath(file: string | undefined): string {
  if (file === undefined && isatty(0)) throw new CommandError('FILE is missing');
  return file ?? '-';
}
