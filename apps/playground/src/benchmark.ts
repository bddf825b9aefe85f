/** The command-line benchmark's workload and plot, in this browser. Results gather until the page is left. */
import offered from 'virtual:offered';
import { operations, plot, type Result, summarise, type Trial } from '@sqisign/bench';
import { createEngine, type Subject } from './engine.js';
import { byId, say, whileBusy } from './page.js';

/** Wires up the section. `selected` gives the scheme to time. */
export function setUpBenchmark(selected: () => Subject): void {
  const engine = createEngine();
  const measured = new Map<Subject, Trial[]>();

  function draw(): void {
    const results = offered.flatMap((subject): Result[] => {
      const trials = measured.get(subject);
      const { name: level, impl } = subject;
      return trials
        ? operations.map((op) => ({ level, impl, op, ...summarise(trials.map((trial) => trial[op])) }))
        : [];
    });
    byId('plot').innerHTML = plot(results, 'Measured in this browser.');
  }

  const run = (subjects: readonly Subject[]): Promise<void> =>
    whileBusy('bench', async () => {
      const iterations = Number(byId<HTMLSelectElement>('bench-iterations').value);
      for (const subject of subjects) {
        const label = `${subject.name} (${subject.impl})`;
        say('bench-status', 'busy', `${label}: warming up…`);
        const warm = performance.now() + 1000;
        for (let i = -1; performance.now() < warm; i--) await engine.call(subject, 'runTrial', i);
        const trials: Trial[] = [];
        while (trials.length < iterations) {
          say('bench-status', 'busy', `${label}: ${trials.length + 1} of ${iterations}…`);
          trials.push(await engine.call(subject, 'runTrial', trials.length));
          measured.set(subject, trials);
          draw();
        }
      }
      say('bench-status', 'good', `Done: ${iterations} keys and messages each`);
    });

  byId('bench-run').onclick = () => run([selected()]);
  byId('bench-all').onclick = () => run(offered.filter(({ impl }) => impl === selected().impl));
  byId('bench-stop').onclick = () => engine.stop('Stopped.');
}
