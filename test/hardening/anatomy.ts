import { fromLittleEndian, toLittleEndian } from '@sqisign/common';
import { schemes } from '../stored/samples.js';

/** Each set's verifier tables, by name. */
export const tablesOf = Object.fromEntries(
  await Promise.all(
    schemes.map(async ({ name }) => [name, (await import(`@sqisign/precomp/${name}/verifier`)).verifier]),
  ),
);

export const entryNames = ['a', 'b', 'c', 'd'];

/** The fields of a signature or a public key, as [name, bytes]. Written apart from the decoders that it tests. */
export function layoutOf(scheme, kind = 'signature') {
  const { responseLength, securityBits } = tablesOf[scheme.name];
  const curve = ['re', 'im'].map((name) => [name, (scheme.lengths.publicKey - 1) / 2]);
  if (kind === 'publicKey') return [...curve, ['hint', 1]];
  return [
    ...curve,
    ...(scheme.version === 2 ? ['backtracking', 'evenLength'] : []).map((name) => [name, 1]),
    ...entryNames.map((name) => [name, Math.ceil((responseLength + 2) / 8)]),
    ['challenge', securityBits / 8],
    ['auxiliaryHint', 1],
    ['challengeHint', 1],
  ];
}

/** The value of each field. */
export function split(layout, bytes) {
  let offset = 0;
  return Object.fromEntries(
    layout.map(([name, width]) => [name, fromLittleEndian(bytes.subarray(offset, (offset += width)))]),
  );
}

/** `bytes` with some fields replaced. A value is cut to its field's width. */
export function replace(layout, bytes, changes) {
  const fields = { ...split(layout, bytes), ...changes };
  return Uint8Array.from(
    layout.flatMap(([name, width]) => [
      ...toLittleEndian(BigInt.asUintN(8 * width, BigInt(fields[name])), width),
    ]),
  );
}

/** The matrix's entries are residues modulo 2 to this power. */
export const matrixBits = (scheme, { backtracking = 0n }) =>
  tablesOf[scheme.name].responseLength + 2 - Number(backtracking);

/** The same signature with each matrix entry mapped and reduced. */
export function mapMatrix(scheme, signature, map) {
  const layout = layoutOf(scheme);
  const fields = split(layout, signature);
  const n = Math.max(0, matrixBits(scheme, fields));
  return replace(
    layout,
    signature,
    Object.fromEntries(entryNames.map((name, i) => [name, BigInt.asUintN(n, map(fields[name], i))])),
  );
}

/** `bytes` with one bit changed. */
export const flip = (bytes, bit) => bytes.map((byte, i) => (i === bit >> 3 ? byte ^ (1 << (bit & 7)) : byte));

/** Every bit of a layout, as its index, its field and its place there. */
export function bitsOf(layout) {
  return layout
    .flatMap(([name, width]) =>
      Array.from({ length: 8 * width }, (_, place) => ({ name, place, width: 8 * width })),
    )
    .map((bit, index) => ({ ...bit, index }));
}

/** The rule in SECURITY.md: whether a valid signature stays valid when this bit is flipped. */
export function isMalleable(scheme, fields, { name, place }) {
  const k = matrixBits(scheme, fields) - 1 - place;
  if (!entryNames.includes(name) || k < 0) return false;
  const otherRow = name === 'a' || name === 'b' ? fields.c | fields.d : fields.a | fields.b;
  return BigInt.asUintN(k, otherRow) === 0n && (scheme.version === 2 || name !== 'a');
}
