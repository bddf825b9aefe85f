/** Follows secrets through x86-64 code. The decoder is iced-x86, which shares nothing with our assembler. */
import iced from 'iced-x86';

const { Decoder, FlowControl, InstructionInfoFactory, Mnemonic, OpAccess, Register, RegisterExt } = iced;
const reads = [OpAccess.Read, OpAccess.CondRead, OpAccess.ReadWrite, OpAccess.ReadCondWrite];
const overwrites = [OpAccess.Write, OpAccess.ReadWrite];
const variableTime = /div|sqrt|gather|scatter|bsf|bsr|pdep|pext|movs[bwdq]$/i;
/** The bytes of a command that hold the control byte. */
const [controlStart, controlEnd] = [8, 12];

/**
 * The leaks of the routine at `entry`, and of those that it calls. `initial` gives the registers that hold a `public`
 * value or the address of a `command`. All other registers, the flags, and all memory but commands are secret.
 * `allowLoop` permits branches on public values, which are then not followed.
 */
export function findLeaks(code, entry, initial, { allowLoop = false, queueStart } = {}) {
  const known = new Map(Object.entries({ RSP: 'public', ...initial }));
  const nameOf = (register) => Register[RegisterExt.fullRegister(register)];
  const decoder = new Decoder(64, code, 0);
  const factory = new InstructionInfoFactory();
  const [stack, leaks] = [[], []];
  let [position, flagsAreSecret] = [entry, true];
  while (position !== undefined) {
    decoder.position = position;
    decoder.ip = BigInt(position);
    const instruction = decoder.decode();
    const info = factory.info(instruction);
    const leak = (what) => leaks.push(`${what}: ${instruction}`);
    const mnemonic = Mnemonic[instruction.mnemonic];
    position += instruction.length;

    const used = info.usedRegisters().map(({ register, access }) => ({ name: nameOf(register), access }));
    const sources = used.filter(({ access }) => reads.includes(access)).map(({ name }) => known.get(name));
    let loadsSecret = false;
    for (const { base, index, displacement, access } of info.usedMemory()) {
      const registers = [base, index, instruction.opMask].filter(Boolean).map(nameOf);
      if (registers.some((name) => !known.has(name))) leak('secret address');
      const isCommand = base && known.get(nameOf(base)) === 'command';
      const isWord = iced.MemorySizeExt.size(instruction.memorySize) === 4;
      const isControl = displacement >= controlStart && displacement < controlEnd;
      if (isCommand && access !== OpAccess.Read && !(isWord && isControl)) leak('overwritten command');
      loadsSecret ||= !isCommand || !isWord || isControl;
    }
    const isSecret = loadsSecret || sources.includes(undefined) || (instruction.rflagsRead && flagsAreSecret);
    if (instruction.isInvalid || variableTime.test(mnemonic)) leak('unknown timing');

    const flow = instruction.flowControl;
    if (flow === FlowControl.Call) {
      stack.push(position);
      position = Number(instruction.nearBranchTarget);
    } else if (flow === FlowControl.Return) {
      position = stack.pop();
    } else if (flow !== FlowControl.Next) {
      const isSafe = flow === FlowControl.IndirectCall ? !sources.includes(undefined) : !isSecret;
      if (!allowLoop || !isSafe) leak('branch');
      // A kernel keeps only these.
      for (const name of [...known.keys()]) {
        if (flow === FlowControl.IndirectCall && !['RSP', 'RBP', 'RBX'].includes(name)) known.delete(name);
      }
      flagsAreSecret = true;
    } else if (mnemonic === 'Push') {
      stack.push(known.get(nameOf(instruction.op0Register)));
    } else if (mnemonic === 'Pop') {
      const [name, kind] = [nameOf(instruction.op0Register), stack.pop()];
      if (kind) known.set(name, kind);
      else known.delete(name);
    } else {
      const isCommand =
        (/^(Add|Mov)$/.test(mnemonic) && !info.usedMemory().length && sources.includes('command')) ||
        (mnemonic === 'Lea' && Number(instruction.memoryDisplacement) === queueStart);
      for (const { name, access } of used) {
        if (access === OpAccess.Read || access === OpAccess.CondRead) continue;
        if (isSecret) known.delete(name);
        else if (overwrites.includes(access)) known.set(name, isCommand ? 'command' : 'public');
      }
      // An instruction that sets only some flags leaves the others as they were.
      if (instruction.rflagsModified)
        flagsAreSecret = isSecret || (flagsAreSecret && !/^(Or|Cmp|Sub)$/.test(mnemonic));
    }
    info.free();
    instruction.free();
  }
  decoder.free();
  factory.free();
  return { leaks, known };
}
