/** One entry's work, as a thread of the pool does it. */
import { BackendUnavailableError } from '@sqisign/common';
import { type Implementation, loadScheme, type SetName } from '@sqisign/schemes';
import { nist } from '@sqisign/signature/nist';
import type { Entry, Request } from './format.js';
import { answer, checkEntry, openingFault } from './procedure.js';

/** Which code does the work. With no `impl`, the build's default. */
export interface Subject {
  readonly name: SetName;
  readonly impl: Implementation | undefined;
}

/** `generate` answers a request and opens the answer; `check` regenerates an entry; `open` only verifies it. */
export type Task = Subject &
  (
    | { readonly action: 'generate'; readonly entry: Request }
    | { readonly action: 'check' | 'open'; readonly entry: Entry }
  );

/** The entry that a task made or was given, or what is wrong with it, or why the subject cannot run here. */
export type Outcome = { readonly entry: Entry } | { readonly fault: string } | { readonly obstacle: string };

/** Does one task. It returns errors as text, because their types do not cross between threads. */
export default async function perform(task: Task): Promise<Outcome> {
  try {
    const scheme = nist(await loadScheme(task.name, task.impl));
    const entry = task.action === 'generate' ? answer(scheme, task.entry) : task.entry;
    const fault = (task.action === 'check' ? checkEntry : openingFault)(scheme, entry);
    return fault ? { fault } : { entry };
  } catch (error) {
    if (error instanceof BackendUnavailableError) return { obstacle: error.message };
    return { fault: (error as Error).stack ?? String(error) };
  }
}
