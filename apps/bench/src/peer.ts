/** Runs another implementation's benchmark program: the official `benchmark_lvlN`, or one that prints like it. */
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { findSetName, type SetName, setNames } from '@sqisign/schemes';
import { InputError, userPath } from '@sqisign/schemes/command';
import { quantile, timed } from './statistics.js';
import { type Operation, operations } from './workload.js';

/** The program prints a minimum, a median and a maximum, so up to three iterations give every sample. */
export const roundSize = 3;

/** A peer's benchmark programs, by parameter set. */
export interface Peer {
  /** Its name in results, which begins with `peer:`. */
  readonly label: string;
  readonly programs: ReadonlyMap<SetName, string>;
}

/** A contender's turn. */
export interface Round {
  /** In milliseconds, or in megacycles of the time-stamp counter if there is a `gigahertz`. */
  readonly samples: Record<Operation, number[]>;
  /** All the megacycles that it printed over the milliseconds that it ran: the counter's frequency. */
  readonly gigahertz?: number;
}

function execute(program: string, argument: string): { ms: number; output: string; failure?: string } {
  const [ms, { stdout, stderr, error, status, signal }] = timed(() =>
    spawnSync(program, [argument], { encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'], timeout: 300_000 }),
  );
  if (error) throw new InputError(`the peer ${program} cannot be run: ${error.message}`);
  const failure = status === 0 ? undefined : `ended with ${signal ?? `status ${status}`}: ${stderr.trim()}`;
  return { ms, output: stdout, failure };
}

const setNamedIn = (text: string): SetName | undefined =>
  findSetName(new RegExp(setNames.join('|'), 'i').exec(text)?.[0] ?? '');

/**
 * Finds the programs behind `--peer [LABEL=]PATH`: one program, a folder of them, or a build folder with them
 * in `apps`. A program whose name and heading give no parameter set is taken for `fallback`.
 */
export function findPeer(argument: string, fallback: SetName | undefined): Peer {
  const [, given, typed] = /^(?:([\w .+-]+)=)?(.*)$/s.exec(argument) ?? [];
  const path = userPath('bench', typed);
  if (!existsSync(path)) throw new InputError(`the peer ${path} does not exist`);
  const programs = new Map<SetName, string>();
  const isFolder = statSync(path).isDirectory();
  if (isFolder) {
    for (const name of setNames) {
      const program = ['.', 'apps'].map((under) => join(path, under, `benchmark_${name}`)).find(existsSync);
      if (program) programs.set(name, program);
    }
    if (programs.size === 0) throw new InputError(`${path} holds no program such as benchmark_lvl1`);
  } else {
    const name = setNamedIn(basename(path)) ?? setNamedIn(execute(path, '--iterations=1').output) ?? fallback;
    if (!name) throw new InputError(`the peer ${path} does not name its parameter set; give one --level`);
    programs.set(name, path);
  }
  const folder = isFolder ? path : dirname(path);
  return {
    label: `peer:${given ?? basename(basename(folder) === 'apps' ? dirname(folder) : folder)}`,
    programs,
  };
}

/** Runs a peer's program for 1 to {@link roundSize} iterations. */
export function runPeer(program: string, iterations: number): Round {
  const startUp = Math.min(...[1, 2, 3].map(() => execute(program, '--help').ms));
  const { ms, output, failure } = execute(program, `--iterations=${iterations}`);
  if (failure) throw new InputError(`the peer ${program} ${failure}`);
  const [keygen, sign, verify] = ['keypair', 'sign', 'verify'].map((word) => {
    const line = new RegExp(`^\\s*${word}\\b.*`, 'm').exec(output)?.[0] ?? '';
    const read = (name: string): number => Number(new RegExp(`\\b${name}\\s+([\\d.]+)`).exec(line)?.[1]);
    if (!(read('median') > 0)) throw new InputError(`the peer ${program} printed no median for ${word}`);
    const all = [read('min'), read('max'), read('median')].slice(0, iterations);
    return all.every((sample) => sample > 0) ? all : [read('median')];
  });
  const samples = { keygen, sign, verify };
  const total = operations.flatMap((op) => samples[op]).reduce((sum, sample) => sum + sample);
  return /\(milliseconds\)/.test(output) ? { samples } : { samples, gigahertz: total / (ms - startUp) };
}

/** The frequency of the time-stamp counter, and where the figure comes from. */
export interface Counter {
  readonly gigahertz: number;
  readonly source: 'measured' | 'reported by the system';
}

/**
 * The counter's frequency as the rounds measured it, unless they spent their time on something else; or
 * `undefined` if none counts cycles.
 */
export function counterFrequency(
  rounds: readonly Round[],
  nominal: number = (cpus()[0]?.speed ?? 0) / 1000,
): Counter | undefined {
  const estimates = rounds.flatMap(({ gigahertz }) => gigahertz ?? []);
  if (estimates.length === 0) return undefined;
  const measured = quantile(estimates, 0.5);
  // A core's present clock strays from the counter's by its power states, but within a factor of a few.
  const plausible = nominal === 0 || (measured > nominal / 3 && measured < nominal * 5);
  return plausible
    ? { gigahertz: measured, source: 'measured' }
    : { gigahertz: nominal, source: 'reported by the system' };
}
