#!/usr/bin/env node
import module from 'node:module';
import { setFlagsFromString } from 'node:v8';

// From Node 22 on, this spares later runs the compiling of Svelte's parser and the rest.
(module as { enableCompileCache?(): void }).enableCompileCache?.();

// With memory to spare, V8 lets its heap grow fourfold before it collects. The tree of one large
// XLIFF file is over 100 MB, and a command would hold the remains of ten.
setFlagsFromString('--heap-growing-percent=15');

// A reader such as `head` may close the pipe once it has seen enough.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
	if (error.code !== 'EPIPE') throw error;
});

const { run } = await import('./program.js');
await run(process.argv);
