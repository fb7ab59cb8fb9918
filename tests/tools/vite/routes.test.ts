import { describe, expect, test } from 'vitest';
import type { Files } from '../../support/scratch-project.js';
import { appOf, page, prepare } from './routes.js';

const catalog = (...keys: string[]) => ({
	'locales/en.json': Object.fromEntries(keys.map((key) => [key, key.toUpperCase()]))
});

/** The keys of each route, with those of every route under `*`. */
async function keysByRoute(files: Files | ReturnType<typeof appOf>) {
	const { split } = await prepare('load' in files ? (files as never) : appOf(files));
	const all = Object.entries({ '*': split!.server.base, ...split!.server.routes });
	return Object.fromEntries(all.map(([id, { keys }]) => [id, keys.toSorted().join(' ')]));
}

describe("SvelteKit's options", () => {
	test('come from svelte.config.js where its plugin does not tell them', async () => {
		const keys = await keysByRoute({
			...catalog('a'),
			'package.json': { type: 'module' },
			'svelte.config.js': "export default { kit: { files: { routes: 'src/pages' } } };",
			'src/pages/a/+page.svelte': page("t('a')")
		});
		expect(keys).toEqual({ '*': '', '/a': 'a' });
	});

	test.each([
		[{ 'src/hooks.ts': '' }, /not split by route.*Call createRouting/],
		[
			{ 'svelte.config.js': "export default { kit: { output: { bundleStrategy: 'single' } } };" },
			/not split by route.*bundleStrategy is 'single'/
		]
	])('a build that cannot split says why', async (files, reason) => {
		const app = appOf({ ...catalog(), 'package.json': { type: 'module' }, ...files });
		const { split, warnings } = await prepare(app);
		expect([split, warnings]).toEqual([undefined, [expect.stringMatching(reason)]]);
	});
});
