/* global module, process */
// pnpm 10 announces a script on standard output, which would spoil the output of these tools in a pipe.
const tools = ['basecvt', 'bench', 'sqisign'];

function updateConfig(config) {
  const words = process.argv.slice(2).filter((word) => word !== 'run' && !word.startsWith('-'));
  // The value of --dir may come before the script's name.
  const script = words[process.argv.some((word) => ['-C', '--dir'].includes(word)) ? 1 : 0];
  return tools.includes(script) ? { ...config, reporter: 'silent' } : config;
}

module.exports = { hooks: { updateConfig } };
