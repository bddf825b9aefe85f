import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as esbuild from 'esbuild';
import * as vite from 'vite';

const html = '<!doctype html><link rel="icon" href="data:,"><script type="module" src="./main.js"></script>';

/** Each bundles `project`/main.js, with no loader, plugin or config file, into a page in `out`. A warning fails. */
export const bundlers = {
  async esbuild(project, out) {
    const { warnings } = await esbuild.build({
      entryPoints: [join(project, 'main.js')],
      bundle: true,
      outdir: out,
    });
    if (warnings.length > 0) throw new Error(warnings[0].text);
    writeFileSync(join(out, 'index.html'), html);
  },
  async vite(project, out) {
    writeFileSync(join(project, 'index.html'), html);
    const customLogger = vite.createLogger('warn');
    await vite.build({
      root: project,
      configFile: false,
      logLevel: 'warn',
      customLogger,
      build: { outDir: out },
    });
    if (customLogger.hasWarned) throw new Error('vite warned');
  },
};
