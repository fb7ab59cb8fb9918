import { book } from '../../demo/examples/book.server.js';
import bookSource from '../../demo/examples/book.server.ts?raw';
import { excerpt } from '../../demo/showcase/excerpt.server.js';
import type { Actions, PageServerLoad } from './$types.js';

// SvelteKit lets no browser code import a server's module, even as text.
export const load = (() => ({ bookSource, messages: excerpt('booking') })) satisfies PageServerLoad;

export const actions = { default: book } satisfies Actions;
