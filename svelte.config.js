import adapter from '@sveltejs/adapter-node';
import { entryPoints } from './scripts/entry-points.js';

/** @type {import('@sveltejs/kit').Config} */
export default { kit: { adapter: adapter(), alias: entryPoints } };
