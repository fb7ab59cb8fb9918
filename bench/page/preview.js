// Serves the built app of the working folder, which must have a process of its own, and
// sends its address to the parent.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const vite = createRequire(join(process.cwd(), 'index.js')).resolve('vite');
const { preview } = await import(pathToFileURL(vite));
const server = await preview({
	logLevel: 'error',
	build: { outDir: process.argv[2] },
	preview: { host: '127.0.0.1', port: 0 }
});
process.on('disconnect', () => process.exit());
process.send(server.resolvedUrls.local[0]);
