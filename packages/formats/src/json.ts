import { decodeOrThrow, type Fault } from './errors.js';

/** The JSON object that `json` is, or spells if it is a string. Throws `fault` for any other value. */
export function jsonObject(json: unknown, subject: string, fault: Fault): Record<string, unknown> {
  const value: unknown =
    typeof json === 'string'
      ? decodeOrThrow(() => JSON.parse(json), fault, `${subject} is not valid JSON`)
      : json;
  if (typeof value === 'object' && value !== null && !Array.isArray(value))
    return value as Record<string, unknown>;
  throw new fault(`${subject} is not a JSON object`);
}
