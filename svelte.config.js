import { basename } from 'node:path';
import adapter from '@sveltejs/adapter-node';
import { entryPoints } from './scripts/entry-points.js';

// svelte-package rewrites aliases even inside strings, which would spoil the imports that
// `runeglot init` writes. Only the demo site needs them.
const isPackaging = basename(process.argv[1] ?? '').startsWith('svelte-package');

/** @type {import('@sveltejs/kit').Config} */
export default { kit: { adapter: adapter(), alias: isPackaging ? {} : entryPoints } };
