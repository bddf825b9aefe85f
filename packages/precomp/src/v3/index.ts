/**
 * The shapes of a third-round parameter set's tables. The tables themselves are under
 * `@sqisign/precomp/p324_3/verifier`, `@sqisign/precomp/p324_3/signer` and so on.
 * @module
 */
import type { Action, Complex } from '../index.js';

/** What a verifier must know of a parameter set. */
export interface VerifierTables {
  readonly name: string;
  /** NIST's security category. */
  readonly level: 1 | 3 | 5;
  /** The prime, an odd cofactor times 2^f less one. */
  readonly p: bigint;
  /** λ, a multiple of 8. The challenge isogeny has the degree 2^λ. */
  readonly securityBits: number;
  /** e: the degrees of the response and of the auxiliary isogeny add up to 2^e. */
  readonly responseLength: number;
}

/** What only a signer must know of a parameter set. */
export interface SignerTables {
  /** The least prime above p·2^(2λ): so large that a random isogeny of this degree has a uniform codomain. */
  readonly secretDegree: bigint;
  /** A prime that lifts every auxiliary degree far enough above p to be represented as a norm. */
  readonly primeCofactor: bigint;
  /** The bound on coefficients in the search for an equivalent ideal of prime norm. */
  readonly equivalenceBound: number;
  /** The x-coordinates of P, Q and P − Q, for the basis of E₀[2^f] that secret keys refer to. */
  readonly basis: readonly Complex[];
  /** The Tate pairing of that basis. */
  readonly pairing: Complex;
  /** How 1, i, (i + j)/2 and (1 + k)/2 act on it. */
  readonly actions: readonly Action[];
}
