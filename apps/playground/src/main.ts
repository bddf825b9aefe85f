/** The choice of scheme, which the three sections follow. */
import offered from 'virtual:offered';
import { setUpBenchmark } from './benchmark.js';
import { setUpKnownAnswers } from './known-answers.js';
import { byId, create } from './page.js';
import { setUpSigning } from './signing.js';

const [sets, impls] = ['set', 'impl'].map((id) => byId<HTMLSelectElement>(id));
const implLabels: Record<string, string> = { opt: 'opt: WebAssembly', ref: 'ref: BigInt, slow' };

for (const { name, version, level } of new Map(offered.map((scheme) => [scheme.name, scheme])).values()) {
  sets.append(create('option', { value: name }, `${name}: round ${version}, NIST level ${level}`));
}
for (const impl of new Set(offered.map((scheme) => scheme.impl))) {
  impls.append(create('option', { value: impl }, implLabels[impl]));
}

const selected = (): (typeof offered)[number] =>
  offered.find(({ name, impl }) => name === sets.value && impl === impls.value) ?? offered[0];

const restartSigning = setUpSigning();
setUpKnownAnswers(selected);
setUpBenchmark(selected);
sets.onchange = impls.onchange = () => restartSigning(selected());
restartSigning(selected());
