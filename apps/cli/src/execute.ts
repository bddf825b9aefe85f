/** From a command line to the subcommand that it names. */
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { type Command, CommandError, commonOptions, type Outcome } from './command.js';
import { inspect } from './inspect.js';
import { keygen } from './keygen.js';
import { passphrase } from './change-passphrase.js';
import { pubkey } from './pubkey.js';
import { sign } from './sign.js';
import { verify } from './verify.js';

const commands = new Map<string, Command>(
  Object.entries({ keygen, sign, verify, inspect, pubkey, passphrase }),
);

const sharedHelp = `  --json                  print the result, or the error, as one JSON object
  -q, --quiet             print only errors
  -h, --help              print this text

A file named - is standard input or output.
Exit status: 0 done or valid, 1 invalid signature, 2 wrong usage or unreadable input.`;

const overview = `Signs and verifies files with SQIsign.

Usage:
${[...commands].map(([name, { synopsis }]) => `  sqisign ${name} ${synopsis}`).join('\n')}

Run "sqisign COMMAND --help" for a command's options. All take:
${sharedHelp}`;

const commandHelp = (name: string, { synopsis, help }: Command): string =>
  `Usage: sqisign ${name} ${synopsis}\n\n${help}\n${sharedHelp}`;

function packageVersion(): string {
  const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

const says = (text: string): Outcome => ({ facts: {}, text });

/** Carries out a command line, given as the words after `sqisign`. Throws on any failure. */
export async function execute(words: string[]): Promise<Outcome> {
  const [name, ...args] = words[0] === '--' ? words.slice(1) : words;
  if (name === undefined) throw new CommandError(`a command is missing\n\n${overview}`);
  if (['--version', '-v'].includes(name)) return says(packageVersion());
  if (['--help', '-h', 'help'].includes(name)) {
    const topic = commands.get(args[0]);
    return says(topic ? commandHelp(args[0], topic) : overview);
  }
  const command = commands.get(name);
  if (!command)
    throw new CommandError(`"${name}" is no command; use one of ${[...commands.keys()].join(', ')}`);

  const options = { ...commonOptions, ...command.options };
  const { values, positionals, tokens } = parseArgs({ args, options, allowPositionals: true, tokens: true });
  if (values.help) return says(commandHelp(name, command));
  const given = tokens.flatMap((token) => (token.kind === 'option' ? [token.name] : []));
  const repeated = given.find((option, i) => given.indexOf(option) !== i);
  if (repeated) throw new CommandError(`--${repeated} is given twice`);
  if (positionals.length > (command.takesFile ? 1 : 0)) {
    throw new CommandError(`unexpected "${positionals.at(-1)}"; usage: sqisign ${name} ${command.synopsis}`);
  }
  const outcome = await command.run(values, positionals[0]);
  if (values.json) return { ...outcome, data: `${JSON.stringify(outcome.facts)}\n`, text: undefined };
  return values.quiet && !outcome.status ? { ...outcome, text: undefined } : outcome;
}
