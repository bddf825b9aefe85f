import { fromLittleEndian, shake256, shakeRandom, toLittleEndian } from '@sqisign/common';
import { nistDrbg } from '@sqisign/common/drbg';

/** Hashing, random bytes and integer encoding. They depend on neither level nor implementation. */
export default function cases() {
  const stream = shakeRandom(Uint8Array.of(1));
  const drbg = nistDrbg(stream(48));
  const [block, message] = [stream(32), stream(65_536)];
  const integer = fromLittleEndian(block);
  return {
    'SHAKE256 of 32 bytes': () => shake256(block),
    'SHAKE256 of 64 KiB': () => shake256(message),
    '32 bytes from a SHAKE stream': () => stream(32),
    '32 bytes from the NIST generator': () => drbg(32),
    '32 bytes to an integer': () => fromLittleEndian(block),
    'an integer to 32 bytes': () => toLittleEndian(integer, 32),
  };
}
