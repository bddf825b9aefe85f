// Lays the built packages out as they are released, for the tarballs and for an install from git.
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const checkout = fileURLToPath(new URL('..', import.meta.url));

export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Every workspace package that is not private, by name. */
export const released = new Map(
  ['packages', 'apps']
    .flatMap((parent) => readdirSync(join(checkout, parent)).map((name) => join(checkout, parent, name)))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => ({ folder, manifest: readManifest(folder) }))
    .filter(({ manifest }) => !manifest.private)
    .map((pack) => [pack.manifest.name, pack]),
);

/** `name` and the workspace packages that it depends on, directly or not. */
export function closure(name) {
  const found = new Set([name]);
  for (const member of found) {
    for (const dependency of Object.keys(released.get(member).manifest.dependencies ?? {})) {
      if (released.has(dependency)) found.add(dependency);
    }
  }
  return [...found];
}

/** The manifest as users get it: no scripts or development tools, and versions in place of `workspace:`. */
export function releasedManifest(name) {
  const manifest = structuredClone(released.get(name).manifest);
  delete manifest.scripts;
  delete manifest.devDependencies;
  for (const ranges of [manifest.dependencies, manifest.peerDependencies, manifest.optionalDependencies]) {
    for (const dependency in ranges) {
      if (released.has(dependency)) ranges[dependency] = released.get(dependency).manifest.version;
    }
  }
  return manifest;
}

/** Copies a package's released files into `target`, under `manifest`. */
export function stage(manifest, target) {
  const { folder } = released.get(manifest.name);
  for (const file of manifest.files) {
    if (!existsSync(join(folder, file))) throw new Error(`${manifest.name} has no ${file}: run pnpm build`);
    cpSync(join(folder, file), join(target, file), { recursive: true });
  }
  if (existsSync(join(folder, 'README.md'))) cpSync(join(folder, 'README.md'), join(target, 'README.md'));
  cpSync(join(checkout, 'LICENSE'), join(target, 'LICENSE'));
  writeFileSync(join(target, 'package.json'), `${JSON.stringify(manifest, undefined, 2)}\n`);
}
