/** What every subcommand is made of. */
import { getSystemErrorMap } from 'node:util';

/** A failure that the user can mend. The message says how. */
export class CommandError extends Error {}

/** The options of every subcommand. */
export const commonOptions = {
  json: { type: 'boolean' },
  quiet: { type: 'boolean', short: 'q' },
  help: { type: 'boolean', short: 'h' },
} as const;

/** Parsed options, by long name. */
export type Values = Readonly<Record<string, string | boolean | undefined>>;

/** What a subcommand has to say. */
export interface Outcome {
  /** 1 for an invalid signature. */
  readonly status?: 0 | 1;
  /** The result for `--json`. */
  readonly facts: Readonly<Record<string, unknown>>;
  /** The result in words. */
  readonly text?: string;
  /** A key or signature bound for standard output. `facts` must hold it too. */
  readonly data?: string | Uint8Array;
}

/** A subcommand. */
export interface Command {
  readonly synopsis: string;
  readonly help: string;
  readonly options: Readonly<Record<string, { type: 'string' | 'boolean'; short?: string }>>;
  readonly takesFile?: boolean;
  run(values: Values, file: string | undefined): Promise<Outcome> | Outcome;
}

/** The text of the option `name`, if it was given. It must not be empty. */
export function optional(values: Values, name: string): string | undefined {
  if (values[name] === '') throw new CommandError(`--${name} is empty`);
  return values[name] as string | undefined;
}

/** The text of the option `name`, which must be given. */
export function required(values: Values, name: string, placeholder: string): string {
  const text = optional(values, name);
  if (text === undefined) throw new CommandError(`--${name} ${placeholder} is missing`);
  return text;
}

/** Throws if more than one of `paths` means standard input. */
export function requireOneStdin(...paths: (string | undefined)[]): void {
  if (paths.filter((path) => path === '-').length > 1) {
    throw new CommandError('only one input can come from standard input');
  }
}

/** The name of an input in messages. */
export const inputName = (path: string): string => (path === '-' ? 'standard input' : path);

/** The result of `work`. Its error gets `subject` in front, and a system error is put in plain words. */
export function about<T>(subject: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof CommandError) throw error;
    const { errno, message } = error as NodeJS.ErrnoException;
    throw new CommandError(`${subject}: ${getSystemErrorMap().get(errno ?? 0)?.[1] ?? message}`, {
      cause: error,
    });
  }
}
