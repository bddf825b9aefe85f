import { expect, test } from 'vitest';
import { sampleOf, schemes } from './stored/samples.js';
import { node } from './support/node.js';

test.each(schemes)(
  'in Node, a first verify at $name compiles its field and its hash, and little else',
  (scheme) => {
    const { signature, message, publicKey } = sampleOf(scheme);
    const { stdout } = node([
      '--input-type=module',
      '--eval',
      `let modules = 0;
     WebAssembly.Module = new Proxy(WebAssembly.Module, { construct: (type, bytes) => (modules++, new type(...bytes)) });
     const { sqisign${scheme.level}: scheme } = await import('@sqisign/verification${scheme.version === 3 ? '/v3' : ''}');
     const onImport = modules;
     const valid = scheme.verify(${[signature, message, publicKey].map((bytes) => `Uint8Array.of(${bytes.join()})`)});
     console.log(JSON.stringify({ onImport, valid, modules }));`,
    ]);
    const { modules, ...rest } = JSON.parse(stdout);
    expect(rest).toEqual({ onImport: 0, valid: true });
    // Emitting every kernel would take more than twenty.
    expect(modules).toBeLessThanOrEqual(4);
  },
);
