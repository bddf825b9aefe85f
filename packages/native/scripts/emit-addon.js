// Writes the Node-API addon beside the compiled loader. The same bytes come out on every platform.
import { renameSync, writeFileSync } from 'node:fs';
import { emitAddon } from '../dist/addon/emit.js';

// A running process may have the old file mapped, so replace the file instead of writing into it.
const temporary = new URL(`../dist/addon/addon.${process.pid}.tmp`, import.meta.url);
writeFileSync(temporary, emitAddon());
renameSync(temporary, new URL('../dist/addon/addon.node', import.meta.url));
