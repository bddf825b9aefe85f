/** What the formats need of a scheme object, and the names under which they store it. */
import type { RandomSource } from '@sqisign/common';
import type { Fault } from './errors.js';

/** What identifies a parameter set in storage. */
export interface SchemeVersion {
  /** The round of the NIST process whose submission is meant: 2 or 3. */
  readonly version: number;
  /** The NIST security level: 1, 3 or 5. */
  readonly level: number;
}

/** Any scheme object of `@sqisign/verification` or `@sqisign/signature`. */
export interface VerifyingScheme extends SchemeVersion {
  readonly lengths: { readonly publicKey: number; readonly secretKey: number; readonly signature: number };
  verify(signature: Uint8Array, message: Uint8Array, publicKey: Uint8Array): boolean;
  prepare(publicKey: Uint8Array): unknown;
}

/** Any scheme object of `@sqisign/signature`. */
export interface SigningScheme extends VerifyingScheme {
  getPublicKey(secretKey: Uint8Array): Uint8Array;
  sign(message: Uint8Array, secretKey: Uint8Array, options?: { random?: RandomSource }): Uint8Array;
}

/** A parameter set in words, such as "SQIsign round 2, level 1". */
export function describeScheme({ version, level }: SchemeVersion): string {
  return `SQIsign round ${version}, level ${level}`;
}

/** The JOSE `alg`. The draft's names mean the second round, whose sizes it gives; the others are ours. */
export function joseAlgorithm({ version, level }: SchemeVersion): string {
  return version === 2 ? `SQIsign-L${level}` : `SQIsign-v${version}-L${level}`;
}

/** The COSE `alg`: the draft's −61, −62, −63 for the second round, otherwise a number from the private-use range. */
export function coseAlgorithm({ version, level }: SchemeVersion): number {
  return version === 2 ? -61 - (level - 1) / 2 : -(66000 + 10 * version + level);
}

/** The member of `accepted` that is `wanted`. Throws `fault`, naming both, if there is none. */
export function selectScheme<S extends SchemeVersion>(
  accepted: S | readonly S[],
  wanted: SchemeVersion,
  subject: string,
  fault: Fault,
): S {
  const schemes = listSchemes(accepted);
  const scheme = schemes.find(({ version, level }) => version === wanted.version && level === wanted.level);
  if (scheme) return scheme;
  const expected = schemes.map(describeScheme).join(' or ');
  throw new fault(`the ${subject} is for ${describeScheme(wanted)}, not for ${expected}`);
}

/** One scheme or several, as a list. Throws a `TypeError` for anything else. */
export function listSchemes<S extends SchemeVersion>(accepted: S | readonly S[]): readonly S[] {
  const schemes = [accepted].flat() as S[];
  if (schemes.length > 0 && schemes.every((scheme) => typeof scheme?.version === 'number')) return schemes;
  throw new TypeError('schemes must be a scheme object, such as sqisign1, or a list of them');
}

/** The parameter set to which `naming` gives the identifier `alg`. Throws `fault` if there is none. */
export function namedBy(
  naming: (scheme: SchemeVersion) => string | number,
  alg: unknown,
  fault: Fault,
): SchemeVersion {
  const named = [2, 3]
    .flatMap((version) => [1, 3, 5].map((level) => ({ version, level })))
    .find((scheme) => naming(scheme) === alg);
  if (named) return named;
  throw new fault(alg === undefined ? '"alg" is missing' : '"alg" names no SQIsign parameter set');
}
