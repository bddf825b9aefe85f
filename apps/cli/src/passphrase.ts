/** Obtains passphrases: from a file, the environment or the terminal, but never from the command line. */
import { openSync, writeSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { ReadStream } from 'node:tty';
import { about, CommandError, inputName } from './command.js';
import { readSmall } from './input.js';

/** The variable that holds the passphrase of a key. */
export const passphraseVariable = 'SQISIGN_PASSPHRASE';

/** The first line of `path`, without its line end or byte order mark. Blanks count. */
function firstLine(path: string): string {
  const bytes = readSmall(path);
  const encoding = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]] ?? 'utf-8';
  // A lenient decoder would turn different bytes into the same passphrase.
  const text = about(inputName(path), () => new TextDecoder(encoding, { fatal: true }).decode(bytes));
  const [line] = text.split(/[\r\n]/);
  if (line === '')
    throw new CommandError(`the first line of ${inputName(path)} is empty, so it holds no passphrase`);
  return line;
}

/** Asks each of `prompts` on the terminal, without echo. Standard input stays free for the message. */
async function ask(prompts: readonly string[], instead: string): Promise<string[]> {
  let input: ReadStream;
  let screen: number;
  try {
    const [keyboard, display] =
      process.platform === 'win32' ? ['\\\\.\\CONIN$', '\\\\.\\CONOUT$'] : ['/dev/tty', '/dev/tty'];
    input = new ReadStream(openSync(keyboard, 'r+'));
    screen = openSync(display, 'w');
  } catch {
    throw new CommandError(`a passphrase is needed and there is no terminal to ask on; use ${instead}`);
  }
  const reader = createInterface({ input, terminal: true, historySize: 0 });
  const lines = reader[Symbol.asyncIterator]();
  try {
    const answers: string[] = [];
    for (const prompt of prompts) {
      writeSync(screen, prompt);
      const { done, value } = await lines.next();
      writeSync(screen, '\n');
      if (done) throw new CommandError('cancelled');
      answers.push(value);
    }
    return answers;
  } finally {
    reader.close();
    input.destroy();
  }
}

/** The passphrase in `file`, or else in the environment, if there is one. */
export function givenPassphrase(file: string | undefined): string | undefined {
  return file === undefined ? process.env[passphraseVariable] || undefined : firstLine(file);
}

/** The passphrase that opens the key at `keyPath`. */
export async function currentPassphrase(keyPath: string, file: string | undefined): Promise<string> {
  const instead = `--passphrase-file or ${passphraseVariable}`;
  return givenPassphrase(file) ?? (await ask([`Passphrase for ${keyPath}: `], instead))[0];
}

/** A new passphrase, typed twice. `instead` names the option that would avoid the terminal. */
export async function askNewPassphrase(instead: string): Promise<string> {
  const [first, second] = await ask(['New passphrase: ', 'The same again: '], instead);
  if (first !== second) throw new CommandError('the passphrases differ; nothing was written');
  if (first === '') throw new CommandError('the passphrase is empty; nothing was written');
  return first;
}
