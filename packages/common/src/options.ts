/**
 * Throws a `TypeError` unless `options` is absent, or an object that sets nothing but `known` names. Other signature
 * libraries have options, such as a context, which it would be dangerous to ignore in silence.
 */
export function requireOptions(options: unknown, known: readonly string[]): void {
  if (options === undefined) return;
  if (typeof options !== 'object' || options === null || ArrayBuffer.isView(options)) {
    throw new TypeError('options must be an object');
  }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || known.includes(name)) continue;
    throw new TypeError(
      `options.${name} must be left out: this call takes ${known.join(' and ') || 'no options'}`,
    );
  }
}
