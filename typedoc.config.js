// The API site: a page for each entry point in the packages' `exports`, under the name that users import.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Converter, ReflectionKind } from 'typedoc';
import { released } from './scripts/pack-stage.js';

const entries = [...released.values()].flatMap(({ folder, manifest }) =>
  Object.entries(manifest.exports ?? {})
    .map(([path, conditions]) => [path, conditions.default ?? conditions])
    .map(([path, target]) => ({
      specifier: manifest.name + path.slice(1),
      // The async entries are written after compiling, and all export this one interface.
      source: join(
        folder,
        target.includes('/async/') ? 'src/async/api.ts' : target.replace(/dist(.*)js$/, 'src$1ts'),
      ),
    })),
);

/** Tables, internals, and the entries that only choose a level or an implementation type. */
const omitted = /\*|\/v3\/async|^@sqisign\/(signature|verification).*\/(lvl\d|ref|opt|x64)$/;
const isInternal = (source) => /no\s+(\* )?compatibility promise/.test(readFileSync(source, 'utf8'));
const pages = entries.filter(({ specifier, source }) => !omitted.test(specifier) && !isInternal(source));

/** What most users import comes first. */
const isScheme = (specifier) => /^@sqisign\/(signature|verification|formats)/.test(specifier);
pages.sort((a, b) => isScheme(b.specifier) - isScheme(a.specifier));

function nameModules(app) {
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    if (reflection.kind !== ReflectionKind.Module) return;
    const { fileName } = context.getSymbolFromReflection(reflection).declarations[0];
    reflection.name = pages.find(({ source }) => source === join(fileName)).specifier;
  });
}

export default {
  name: 'SQIsign for TypeScript',
  entryPoints: pages.map(({ source }) => source),
  tsconfig: 'tsconfig.typedoc.json',
  // With one program over the sources, a type links to its page from every package.
  compilerOptions: {
    paths: Object.fromEntries(entries.map(({ specifier, source }) => [specifier, [source]])),
  },
  plugin: [nameModules],
  out: 'docs/api',
  readme: 'docs/api-guide.md',
  // Comments that come with the re-exports of @noble/hashes link to these.
  externalSymbolLinkMappings: {
    '@noble/hashes': { '*': '#' },
    typescript: { TypeError: '#', RangeError: '#' },
  },
  sortEntryPoints: false,
  useFirstParagraphOfCommentAsSummary: true,
  navigation: { includeFolders: false },
  disableSources: true,
  skipErrorChecking: true,
  treatWarningsAsErrors: true,
  validation: { notDocumented: true },
  requiredToBeDocumented: ['Class', 'Function', 'Interface', 'TypeAlias', 'Variable'],
};
