/** `pnpm precompute [--check] [SET…]` writes the tables in packages/precomp, or checks that they are up to date. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { type TableModule, tableModule } from './source.js';
import { deriveTables } from './tables.js';
import * as thirdRound from './v3/tables.js';
import { variants } from './variants.js';

const sets = new Map<string, () => TableModule[]>();
for (const variant of variants) {
  sets.set(variant.name, () => {
    const { verifier, signer } = deriveTables(variant);
    return [tableModule(variant.name, 'verifier', verifier), tableModule(variant.name, 'signer', signer)];
  });
}
for (const definition of thirdRound.definitions) {
  sets.set(definition.name, () => {
    const tables = thirdRound.deriveTables(definition);
    return (['verifier', 'signer'] as const).map((role) =>
      tableModule(definition.name, role, tables[role], '../v3/index.js'),
    );
  });
}

const options = process.argv.slice(2);
const check = options.includes('--check');
const names = options.filter((option) => option !== '--check');
if (names.some((name) => !sets.has(name))) {
  console.error(`usage: pnpm precompute [--check] [${[...sets.keys()].join(' ')}]`);
  process.exit(names.includes('--help') ? 0 : 2);
}

for (const [name, derive] of sets) {
  if (names.length > 0 && !names.includes(name)) continue;
  for (const { path, text } of derive()) {
    const filepath = fileURLToPath(new URL(`../../../packages/precomp/src/${path}`, import.meta.url));
    const formatted = await format(text, { ...(await resolveConfig(filepath)), filepath });
    const current = existsSync(filepath) && readFileSync(filepath, 'utf8') === formatted;
    console.log(`${path}: ${current ? 'up to date' : check ? 'differs from the derived table' : 'written'}`);
    if (current) continue;
    if (check) {
      process.exitCode = 1;
    } else {
      mkdirSync(dirname(filepath), { recursive: true });
      writeFileSync(filepath, formatted);
    }
  }
}
