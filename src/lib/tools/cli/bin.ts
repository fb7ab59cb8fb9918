#!/usr/bin/env node
import module from 'node:module';

// From Node 22 on, this spares later runs the compiling of Svelte's parser and the rest.
(module as { enableCompileCache?(): void }).enableCompileCache?.();

// A reader such as `head` may close the pipe once it has seen enough.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
	if (error.code !== 'EPIPE') throw error;
});

const { run } = await import('./program.js');
await run(process.argv);
