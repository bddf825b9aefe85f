/**
 * Binds the third-round signer to a backend and a parameter set.
 * Internal: it carries no compatibility promise.
 * @module
 */
import type { IntegerEngine } from '@sqisign/mp';
import type { SignerTables, VerifierTables } from '@sqisign/precomp/v3';
import { createAlgebra, type Reducer } from '@sqisign/quaternion';
import { once, type Primitives, primitivesOf } from '@sqisign/verification/internal';
import {
  encodeSignature,
  expandPublicKey,
  hashToChallenge,
  schemeInfo,
  verifyingProtocol,
} from '@sqisign/verification/internal/v3';
import type { Scheme } from '../api.js';
import { createScheme, retry, type SigningBackend, type SigningProtocol, wiping } from '../scheme.js';
import { commit } from './commitment.js';
import { keygen } from './keygen.js';
import { respond } from './response.js';
import { checkPairing, decodeSecretKey, encodeSecretKey } from './secret-key.js';
import { seedGenerators, type Signer } from './signer.js';

function signingProtocol(
  { F, shake }: Primitives,
  engine: IntegerEngine,
  tables: Signer['tables'],
): SigningProtocol {
  const signerWith = (reduce?: Reducer): Signer => ({
    F,
    algebra: createAlgebra(F.p, { engine, reduce }),
    tables,
  });
  const inScratch = <T>(body: () => T): T => wiping(engine, () => F.scope(body));
  const plain = signerWith();
  return {
    keygen({ random }) {
      const key = retry(() => {
        const generators = seedGenerators(random);
        return inScratch(() => keygen(plain, generators));
      });
      return { publicKey: key.publicKey, secretKey: encodeSecretKey(plain, key) };
    },
    loadSecretKey(bytes) {
      const secret = inScratch(() => decodeSecretKey(plain, bytes));
      const key = { ...secret, expanded: expandPublicKey(F, tables, secret.publicKey) };
      checkPairing(plain, key, key.expanded);
      return {
        attempts:
          ({ random, reduce }) =>
          () => {
            const signer = signerWith(reduce);
            const { generators, commitment } = retry(() => {
              const generators = seedGenerators(random);
              const commitment = inScratch(() => commit(signer, generators));
              return commitment && { generators, commitment };
            });
            const hash = hashToChallenge(shake, tables, key.publicKey, commitment.image.A);
            return {
              update: hash.update,
              finish() {
                const signature = inScratch(() =>
                  respond(signer, key, commitment, hash.finish(), generators('res')),
                );
                return signature && encodeSignature(tables, signature);
              },
            };
          },
      };
    },
  };
}

/** The scheme of a third-round parameter set. It builds its field and its integer engine on first use. */
export function defineScheme(
  backend: SigningBackend,
  verifier: VerifierTables,
  signer: SignerTables,
): Scheme {
  const primitives = once(() => primitivesOf(backend, verifier.p));
  return createScheme(
    schemeInfo(verifier),
    once(() => verifyingProtocol(primitives(), verifier)),
    once(() => signingProtocol(primitives(), backend.createEngine(), { ...verifier, ...signer })),
  );
}
