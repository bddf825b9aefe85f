import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { inCheckout, scratchFolder } from '../support/node.js';
import { emptyProject, roundTrip, roundTripOutput } from './project.js';

const scratch = scratchFolder();

test('the last commit, installed from a git URL, signs and verifies', () => {
  const { write, run, install } = emptyProject(scratch);
  const commit = run('git', '-C', inCheckout(''), 'rev-parse', 'HEAD').trim();
  install(`git+${pathToFileURL(inCheckout('')).href.replace(/\/$/, '')}#${commit}`);
  write('main.js', `import '@sqisign/formats';\nimport '@sqisign/verification';\n${roundTrip}`);
  expect(run('node', 'main.js')).toBe(roundTripOutput);
});
