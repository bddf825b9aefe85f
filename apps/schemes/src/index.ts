/**
 * The parameter sets by name, each loaded only when a tool asks for it.
 * @module
 */
import { BackendUnavailableError } from '@sqisign/common';
import type { Scheme } from '@sqisign/signature';

/** Each parameter set's version of the scheme, and its NIST security level. */
export const parameterSets = {
  lvl1: { version: 2, level: 1 },
  lvl3: { version: 2, level: 3 },
  lvl5: { version: 2, level: 5 },
  p324_3: { version: 3, level: 1 },
  p500_27: { version: 3, level: 3 },
  p664_17: { version: 3, level: 5 },
} as const;

/** The name of a parameter set. */
export type SetName = keyof typeof parameterSets;

/** Every parameter set, second round first. */
export const setNames = Object.keys(parameterSets) as SetName[];

/** The implementation types, slowest first. */
export const implementations = ['ref', 'opt', 'x64'] as const;

/** The name of an implementation type. */
export type Implementation = (typeof implementations)[number];

/** The parameter set that `text` names, in any case; `1`, `3` and `5` stand for the second-round levels. */
export function findSetName(text: string): SetName | undefined {
  return setNames.find((name) => [name, name.replace(/^lvl/, '')].includes(text.toLowerCase()));
}

/**
 * What a user writes to get a scheme: `import { binding } from 'specifier'`. With no `impl`, it is the entry
 * point that holds that level alone, in the build's default implementation.
 */
export function entryPoint(
  pack: 'signature' | 'verification',
  name: SetName,
  impl?: Implementation,
): { specifier: string; binding: string } {
  const { version, level } = parameterSets[name];
  return {
    specifier: `@sqisign/${pack}${version === 2 ? '' : `/v${version}`}/${impl ?? `lvl${level}`}`,
    binding: `sqisign${level}`,
  };
}

/** Imports a scheme. Throws a `BackendUnavailableError` if this build does not hold it. */
export async function loadScheme(name: SetName, impl?: Implementation): Promise<Scheme> {
  const { specifier, binding } = entryPoint('signature', name, impl);
  const absent = (cause?: unknown): Error =>
    new BackendUnavailableError(
      `this build has no ${name} in '${specifier}': see SQISIGN_BUILD_TYPE and SQISIGN_LEVELS`,
      { cause },
    );
  const exported = (await import(/* @vite-ignore */ specifier).catch((error: NodeJS.ErrnoException) => {
    throw ['ERR_MODULE_NOT_FOUND', 'ERR_PACKAGE_PATH_NOT_EXPORTED'].includes(error.code ?? '')
      ? absent(error)
      : error;
  })) as Record<string, Scheme | undefined>;
  const scheme = exported[binding];
  if (!scheme) throw absent();
  return scheme;
}

/** Why a scheme cannot run here, or `undefined` if it can. Back ends start lazily, so this makes one call. */
export async function whyUnavailable(name: SetName, impl?: Implementation): Promise<string | undefined> {
  try {
    (await loadScheme(name, impl)).keygen();
    return undefined;
  } catch (error) {
    if (error instanceof BackendUnavailableError) return error.message;
    throw error;
  }
}
