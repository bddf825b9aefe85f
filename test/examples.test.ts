import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inCheckout, node } from './support/node.js';

const outputs = {
  'demo.js': expect.stringMatching(/^(\w+ \(round .*\n.*\n.*\n.* true; for another message, false\n){6}$/),
  'large-file.js': 'valid: true\n',
  'many-signatures.js': 'prepared: true\nbatch: false true false\n',
  'nist-api.js': 'pk begins: 07ccd21425136f6e\nsm begins: 84228651f271b0f3\nopens to: 33 bytes\n',
  'verify-only.js': 'genuine: true\ncut short: false\n',
  'workers.js': 'batch: true true true\naborted: AbortError\n',
};

test.each(readdirSync(inCheckout('examples')).filter((file) => file.endsWith('.js')))(
  'examples/%s prints what it should, and exits',
  (file) => {
    expect(node([`examples/${file}`])).toMatchObject({ status: 0, stdout: outputs[file], stderr: '' });
  },
);
