import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import type { KitApp } from '../../../../src/lib/tools/vite/kit.js';
import { knownPathsCode } from '../../../../src/lib/tools/vite/routing/known-paths.js';
import { setUp } from '../../../runtime/kit/routing.js';
import { scratch } from '../../../support/scratch-project.js';

function codeFor(...files: string[]) {
	const { root } = scratch(Object.fromEntries(files.map((file) => [file, ''])));
	return knownPathsCode({ assets: join(root, 'static'), routes: join(root, 'routes') } as KitApp);
}

test('an app whose names do not mislead is sent nothing', () => {
	expect(codeFor('static/favicon.svg', 'static/robots.txt', 'routes/a/+page.svelte')).toBe('');
});

test('links tell files from routes, whatever their names end in', async () => {
	const code = codeFor(
		'static/LICENSE',
		'static/storybook/index.html',
		'static/docs/model.stl',
		'routes/docs/+page.svelte',
		'routes/(site)/tags/[tag]/+page.svelte',
		'routes/feed.xml/+server.js',
		'routes/secret/+server.js'
	);
	expect(code).not.toContain('secret');
	await import(`data:text/javascript,${encodeURIComponent(code)}`);
	onTestFinished(() => void Reflect.deleteProperty(globalThis, Symbol.for('runeglot.paths')));

	const files = ['/LICENSE', '/storybook/', '/docs/model.stl'];
	const routes = ['/docs', '/tags/node.js', '/feed.xml'];
	const markup = [...files, ...routes].map((path) => `<a href="${path}">`).join('');
	const html = await (await setUp({ links: 'auto' }).request('/de', {}, markup)).text();
	expect(html.match(/(?<= href=")[^"]+/g)).toEqual([
		...files,
		...routes.map((path) => `/de${path}`)
	]);
});
