/** Regenerates known answers: the short files of this repository, or any `.rsp` file that the visitor opens. */
import offered from 'virtual:offered';
import { parseResponses } from '@sqisign/kat';
import { createEngine, type Subject } from './engine.js';
import { byId, create, say, whileBusy } from './page.js';

const shortFiles = import.meta.glob<string>('../../../kat/**/*.rsp', { query: '?raw', import: 'default' });

/** Wires up the section. `selected` gives the implementation type to check. */
export function setUpKnownAnswers(selected: () => Subject): void {
  const engine = createEngine();

  const check = (load: () => Promise<(string | Uint8Array)[]>, strict: boolean): Promise<void> =>
    whileBusy('kat', async () => {
      const { impl } = selected();
      byId('kat-results').replaceChildren();
      let total = 0;
      for (const { entries } of (await load()).map(parseResponses)) {
        const { length } = entries[0].sk;
        const subject = offered.find((scheme) => scheme.impl === impl && scheme.lengths.secretKey === length);
        if (!subject && strict) throw new Error(`No parameter set here has ${length}-byte secret keys.`);
        if (!subject) continue;
        for (const [index, entry] of entries.entries()) {
          say('kat-status', 'busy', `${subject.name} (${impl}): ${index + 1} of ${entries.length}…`);
          const fault = await engine.call(subject, 'checkEntry', entry);
          if (fault) throw new Error(`${subject.name}, entry ${entry.count}: ${fault}`);
        }
        total += entries.length;
        byId('kat-results').append(
          create('li', {}, `${subject.name}: ${entries.length} of ${entries.length}`),
        );
      }
      say('kat-status', total > 0 ? 'good' : 'bad', `${total} entries match on pk, sk and sm, with ${impl}`);
    });

  const chooser = byId<HTMLInputElement>('kat-file');
  byId('kat-run').onclick = () =>
    check(() => Promise.all(Object.values(shortFiles).map((load) => load())), false);
  byId('kat-open').onclick = () => chooser.click();
  byId('kat-stop').onclick = () => engine.stop('Stopped.');
  chooser.onchange = async () => {
    const files = [...(chooser.files ?? [])];
    if (files.length === 0) return;
    await check(() => Promise.all(files.map(async (file) => new Uint8Array(await file.arrayBuffer()))), true);
    // The same file can then be chosen again.
    chooser.value = '';
  };
}
