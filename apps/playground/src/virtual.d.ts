// The modules that vite.config.js writes, from what the build holds.

declare module 'virtual:offered' {
  import type { SchemeInfo } from '@sqisign/signature';
  const offered: readonly (SchemeInfo & { readonly impl: string })[];
  export default offered;
}

declare module 'virtual:loaders' {
  import type { Scheme } from '@sqisign/signature';
  /** By parameter set and implementation type, as in `'lvl1 opt'`. */
  const loaders: Record<string, () => Promise<Scheme>>;
  export default loaders;
}
