/**
 * The kernel that runs a loop, which spares JavaScript writing a command for each step. Its inputs are three counts,
 * two commands that take turns, and the control bytes, a word each.
 */
import { callKernel, commandRegister, commandWord, commandWords } from '../addon/queue.js';
import { type Assembler, at, r8, r9, rax, rcx, rdi, rdx, rsi } from '../x64/assembler.js';

/** The loop's inputs. Sizes count bytes; a stride of 0 gives every step the same control byte. */
export const loopWords = { steps: 0, commandSize: 1, controlStride: 2, commands: 3 };

/** The most steps in one command. It is even, and leaves the command a small part of the queue. */
export const maxLoopSteps = 256;

/** Emits the kernel's body. It takes at least one step. */
export function emitLoop(code: Assembler): void {
  const [steps, current, other, control, stride] = [rcx, rsi, rdi, r8, r9];
  code.load32(steps, commandWord(commandWords.inputs + loopWords.steps));
  code.load32(rdx, commandWord(commandWords.inputs + loopWords.commandSize));
  code.load32(stride, commandWord(commandWords.inputs + loopWords.controlStride));
  code.load(current, commandRegister);
  code.applyConstant('add', current, 4 * (commandWords.inputs + loopWords.commands));
  code.load(other, current);
  code.apply('add', other, rdx);
  code.lea(control, at(other));
  code.apply('add', control, rdx);
  code.preserving([commandRegister], () => {
    const next = code.position;
    code.load(commandRegister, current);
    code.load32(rax, at(control));
    code.store32(commandWord(commandWords.control), rax);
    code.preserving([steps, other, control, stride], () => callKernel(code));
    code.load(current, other);
    code.load(other, commandRegister);
    code.apply('add', control, stride);
    code.applyConstant('sub', steps, 1);
    code.jumpIf('notZero', next);
  });
}
