import { afterAll, expect, test, vi } from 'vitest';
import { setUp } from './routing.js';

vi.mock('esm-env', () => ({ BROWSER: false, DEV: false }));
afterAll(() => {
	vi.doUnmock('esm-env');
	vi.resetModules();
});

type App = ReturnType<typeof setUp>;

async function linksOn({ request }: App, page: string, markup: string) {
	const html = await (await request(page, {}, `<html>${markup}`)).text();
	return Array.from(html.matchAll(/ href="([^"]*)"/g), ([, href]) => href);
}

test('a built server gives one link its own address for each page, locale and element', async () => {
	const app = setUp({ links: 'auto' });
	const markup =
		'<a href="/x"><a href="/x" hreflang="en"><a href="/x" rel="external"><a href="..">';
	for (let round = 0; round < 2; round++) {
		expect(await linksOn(app, '/de/a', '<a href="../x">')).toEqual(['/de/x']);
		expect(await linksOn(app, '/de/a/b', '<a href="../x">')).toEqual(['../x']);
		expect(await linksOn(app, '/de/a/b', markup)).toEqual(['/de/x', '/x', '/x', '..']);
		expect(await linksOn(app, '/ar/a', markup)).toEqual(['/ar/x', '/x', '/x', '/ar']);
	}
});

test('links follow a locale that is added or removed while the server runs', async () => {
	const app = setUp({ links: 'auto' });
	const link = () => linksOn(app, '/de', '<a href="/fr/x">');
	expect(await link()).toEqual(['/de/fr/x']);
	app.i18n.addMessages('fr', { name: 'fr' });
	expect(await link()).toEqual(['/fr/x']);
	app.i18n.removeLocale('fr');
	expect(await link()).toEqual(['/de/fr/x']);
});

test('a matcher is asked for each request', async () => {
	const posts = new Set<string>();
	const app = setUp({
		links: 'auto',
		pathnames: { '/blog/[slug=post]': { de: '/artikel/[slug]' } },
		matchers: { post: (slug: string) => posts.has(slug) }
	});
	const link = () => linksOn(app, '/de', '<a href="/blog/tea">');
	expect(await link()).toEqual(['/de/blog/tea']);
	posts.add('tea');
	expect(await link()).toEqual(['/de/artikel/tea']);
});
