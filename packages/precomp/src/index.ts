/**
 * The shapes of a parameter set's tables. The tables themselves are plain data, written by `pnpm precompute`, under
 * `@sqisign/precomp/lvl1/verifier`, `@sqisign/precomp/lvl1/signer` and so on.
 * @module
 */

/** The element re + im·i of Fp2. */
export type Complex = readonly [re: bigint, im: bigint];

/** A matrix modulo 2^f, by rows. Its columns are the images of a basis. */
export type Action = readonly [readonly [bigint, bigint], readonly [bigint, bigint]];

/** A lattice of quaternions: each row holds coordinates on 1, i, j and k, over the denominator. */
export interface LatticeTable {
  readonly basis: readonly (readonly bigint[])[];
  readonly denominator: bigint;
}

/** What a verifier must know of a parameter set. */
export interface VerifierTables {
  readonly name: string;
  /** NIST's security category. */
  readonly level: 1 | 3 | 5;
  /** The prime, an odd cofactor times 2^f less one. */
  readonly p: bigint;
  /** λ, a multiple of 8. */
  readonly securityBits: number;
  /** A response's degree is below 2 to this power. */
  readonly responseLength: number;
  /** How often the challenge is hashed. The work makes up for a challenge of fewer than λ bits. */
  readonly hashIterations: number;
  /** The x-coordinates of the basis of E₀[2^f], where E₀ is y² = x³ + x. */
  readonly specialBasis: readonly [Complex, Complex];
}

/** A curve whose endomorphism ring is known, and holds a small square root. */
export interface SpecialCurve {
  /** The Montgomery coefficient. */
  readonly A: Complex;
  /** X and Z of P, Q and P − Q: the image of E₀'s basis under the connecting isogeny. */
  readonly basis: readonly Complex[];
  /** The Tate pairing of that basis. */
  readonly pairing: Complex;
  /** 1 or 3, for a pairing whose fourth root of unity is i or −i. */
  readonly orientation: number;
  /** The endomorphism ring, which holds j and a square root of −q. */
  readonly order: {
    readonly lattice: LatticeTable;
    readonly q: bigint;
    readonly sqrtMinusQ: { readonly numerator: readonly bigint[]; readonly denominator: bigint };
  };
  /** How each basis element of that order acts on `basis`. */
  readonly actions: readonly Action[];
  /** The ideal of the connecting isogeny from E₀. Its norm is odd. */
  readonly connectingIdeal: { readonly lattice: LatticeTable; readonly norm: bigint };
}

/** What only a signer must know of a parameter set. */
export interface SignerTables {
  /** The prime degree of secret and commitment isogenies, so large that their codomains are uniform. */
  readonly secretDegree: bigint;
  /** A prime just above p, which makes a small norm large enough to represent. */
  readonly primeCofactor: bigint;
  /** By how many bits a norm must exceed p for its equation to have enough solutions. */
  readonly normMargin: number;
  /** The bound on coefficients in the search for an equivalent ideal of prime norm. */
  readonly equivalenceBound: number;
  /** The bound on coefficients in the search for a solution of the degree equation. */
  readonly boxSize: number;
  /** E₀ first. The others give the degree equation more chances. */
  readonly specialCurves: readonly SpecialCurve[];
}
