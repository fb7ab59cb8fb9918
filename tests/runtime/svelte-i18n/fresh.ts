import { createRequire } from 'node:module';
import { vi } from 'vitest';

export type Original = typeof import('svelte-i18n');

/** Both libraries are singletons, so each test loads its own. */
export async function freshDropIn() {
	vi.resetModules();
	return import('runeglot/svelte-i18n');
}

const require = createRequire(import.meta.url);
const path = new URL('../../../node_modules/svelte-i18n/dist/runtime.cjs', import.meta.url)
	.pathname;

export function freshOriginal(): Original {
	delete require.cache[path];
	return require(path);
}

/** A loader that delivers, or fails, when it is told to. */
export function heldLoader() {
	const calls: { resolve(messages: object): void; reject(error: Error): void }[] = [];
	const loader = () => new Promise((resolve, reject) => calls.push({ resolve, reject }));
	return Object.assign(loader, { calls });
}
