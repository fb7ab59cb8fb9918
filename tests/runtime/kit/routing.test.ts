import { withLocale } from 'runeglot/server';
import { describe, expect, test, vi } from 'vitest';
import { ORIGIN, setUp, watchWarnings } from './routing.js';

describe('href', () => {
	const pathnames = {
		'/about': { de: '/ueber-uns' },
		'/list/[[page=number]]': { de: '/liste/[[page]]' },
		'/docs/[...path]': { de: '/doku/[...path]' },
		'/docs/api': {}
	};
	const { routing } = setUp({ pathnames, exclude: ['/admin', /\.pdf$/] }, { base: '/shop' });

	test.each([
		['/cart', 'de', '/shop/de/cart'],
		['/shop/de/cart', 'en', '/shop/cart'],
		['/', 'de', '/shop/de'],
		['/', 'en', '/shop/'],
		['/about/?a=1#b', 'de', '/shop/de/ueber-uns/?a=1#b'],
		['/de/ueber-uns', 'ar', '/shop/ar/about'],
		['/list', 'de', '/shop/de/liste'],
		['/list/2', 'de', '/shop/de/liste/2'],
		['/docs/a/b', 'de', '/shop/de/doku/a/b'],
		['/docs/api', 'de', '/shop/de/docs/api'],
		['/design', 'en', '/shop/design'],
		['/admin/users', 'en', '/shop/admin/users'],
		['/admin/users', 'de', '/shop/admin/users?locale=de'],
		['/administer', 'de', '/shop/de/administer'],
		['/terms.pdf', 'en', '/shop/terms.pdf'],
		['/cart', 'de-AT', '/shop/de/cart']
	])('localizes %s to %s', (path, locale, href) => {
		expect(routing.href(path, locale)).toBe(href);
	});

	test.each([
		'https://other.test/about',
		'//other.test',
		'mailto:a@example.com',
		'http://',
		`${ORIGIN}/elsewhere`
	])('leaves %s as it is', (link) => expect(routing.href(link, 'de')).toBe(link));

	test('lists the alternates of a page', () => {
		expect(routing.alternates('/de/ueber-uns?a=1')).toEqual([
			{ locale: 'en', tag: 'en', href: `${ORIGIN}/shop/about?a=1` },
			{ locale: 'de', tag: 'de', href: `${ORIGIN}/shop/de/ueber-uns?a=1` },
			{ locale: 'ar', tag: 'ar', href: `${ORIGIN}/shop/ar/about?a=1` }
		]);
		expect(routing.alternates('https://other.test/')).toEqual([]);
	});

	test('takes a route id even where the default locale translates it', () => {
		const { routing, reroute } = setUp({ pathnames: { '/about': { en: '/about-us' } } });
		expect([routing.href('/about'), routing.href('/about', 'de')]).toEqual([
			'/about-us',
			'/de/about'
		]);
		expect(reroute('/about-us')).toBe('/about');
	});
});

describe('names of locales', () => {
	const { request, routing } = setUp({}, { locales: ['en_US', 'tl', 'fil', 'sr@latin'] });

	test.each([
		['tl', 'tl'],
		['fil', 'fil'],
		['sr@latin', 'sr%40latin']
	])('keeps %s apart in the URL and the cookie', async (locale, stored) => {
		expect(await (await request(`/${locale}/x`)).text()).toBe(locale);
		expect((await request('/', { cookie: `locale=${stored}` })).headers.get('location')).toBe(
			`/${locale}`
		);
	});

	test('stores a locale URI-encoded', async () => {
		const { headers } = await request('/?locale=sr%40latin', { accept: 'text/html' });
		expect(headers.get('set-cookie')).toBe(
			'locale=sr%40latin; Path=/; Max-Age=31536000; SameSite=lax'
		);
	});

	test('gives each tag one hreflang link', () => {
		const [entry] = routing.sitemap(ORIGIN, ['/']).split('</url>');
		expect(entry.match(/(?<=hreflang=")[^"]+/g)).toEqual([
			'en-US',
			'tl',
			'fil',
			'sr-Latn',
			'x-default'
		]);
	});
});

describe('prefixes', () => {
	const { routing, request, reroute } = setUp(
		{ prefixes: { 'pt-BR': '/brasil', 'fr-CH': '/ch/fr', 'de-CH': '/ch', ar: '/عربي' } },
		{ locales: ['en', 'pt-BR', 'fr-CH', 'de-CH', 'ar'], base: '/shop' }
	);

	test.each([
		['pt-BR', '/cart', '/shop/brasil/cart'],
		['fr-CH', '/cart', '/shop/ch/fr/cart'],
		['de-CH', '/cart', '/shop/ch/cart'],
		['de-CH', '/france', '/shop/ch/france'],
		['ar', '/', encodeURI('/shop/عربي')],
		['en', '/brasilia', '/shop/brasilia']
	])('%s has %s at %s', async (locale, path, href) => {
		expect(routing.href(path, locale)).toBe(href);
		expect([routing.unlocalize(href), reroute(href)]).toEqual([path, `/shop${path}`]);
		expect(await (await request(href)).text()).toBe(locale);
	});

	test("redirects a locale's name to its prefix, for good", async () => {
		const { status, headers } = await request('/shop/pt-BR/cart?a=1');
		expect([status, headers.get('location')]).toEqual([308, '/shop/brasil/cart?a=1']);
	});
});

test.each([
	['/shop/de/ueber-uns?a=1#b', '/about'],
	[new URL('/shop/de', ORIGIN), '/'],
	['/shop/about', '/about'],
	['https://other.test/de', 'https://other.test/de']
])('unlocalize makes %s %s', (url, path) => {
	const { routing } = setUp({ pathnames: { '/about': { de: '/ueber-uns' } } }, { base: '/shop' });
	expect(routing.unlocalize(url)).toBe(path);
});

test('a route with a matcher may be listed beside its sibling', () => {
	const { routing } = setUp({
		pathnames: {
			'/ticket/[queue]': { de: '/x/[queue]' },
			'/ticket/[id=int]': { de: '/y/[id]' },
			'/a/[b]': {},
			'/a/[c=int]': {}
		},
		matchers: { int: (value) => /^\d+$/.test(value) }
	});
	const hrefs = ['/ticket/7', '/ticket/billing'].map((path) => routing.href(path, 'de'));
	expect(hrefs).toEqual(['/de/y/7', '/de/x/billing']);
});

describe('hreflang', () => {
	const locales = ['en', 'es-419', 'haw'];

	test('warns of the tags that search engines reject, with the fix', () => {
		const warnings = watchWarnings();
		setUp({}, { locales: [...locales, 'tl', 'zh-Hant-TW'] });
		expect(warnings).toEqual([
			expect.stringContaining("hreflang: { 'es-419': 'es' }"),
			expect.stringContaining("hreflang: { 'haw': false }")
		]);
	});

	test('gives them another tag, or none', () => {
		const warnings = watchWarnings();
		const { routing } = setUp({ hreflang: { 'es-419': 'es', haw: false } }, { locales });
		const [entry] = routing.sitemap(ORIGIN, ['/']).split('</url>');
		expect(entry.match(/(?<=hreflang=")[^"]+/g)).toEqual(['en', 'es', 'x-default']);
		expect(warnings).toEqual([]);
	});
});

describe('handle', () => {
	const { request, handle, i18n } = setUp();
	const set = 'lang="ar" dir="rtl" data-locale="ar"';

	test.each([
		['<html>', `<html ${set}>`],
		[`<HTML class="a > b" LANG=%lang% dir='ltr'>`, `<html ${set} class="a > b">`],
		[
			'<!-- <html> --><html\n\tlang="en" data-lang="x">',
			`<!-- <html> --><html ${set} data-lang="x">`
		],
		['<!doctype html><title>a</title>', `<!doctype html><html ${set}><title>a</title>`]
	])('sets lang and dir in %s', async (template, html) => {
		expect(await (await request('/ar', {}, template)).text()).toBe(html);
	});

	const answer = (path: string, resolve: () => Response | Promise<Response>, more = {}) => {
		const url = new URL(path, ORIGIN);
		const event = {
			url,
			request: new Request(url),
			route: { id: '/' },
			cookies: new Map(),
			...more
		};
		return handle({ event: event as never, resolve });
	};

	test('adds to the headers of the app, even those that cannot be changed', async () => {
		const headers = { vary: 'Origin, cookie', 'content-language': 'la' };
		const own = await answer('/', () => new Response('', { headers }));
		expect(own.headers.get('vary')).toBe(
			'Origin, cookie, Accept-Language, Sec-Fetch-Site, Referer'
		);
		expect(own.headers.get('content-language')).toBe('la');
		const fixed = await answer('/de', () => Response.redirect(`${ORIGIN}/x`, 303));
		expect([fixed.status, fixed.headers.get('content-language')]).toEqual([303, 'de']);
	});

	test('follows setLocale in one request, and in no other', async () => {
		const response = await answer('/de', async () => (await i18n.setLocale('ar'), new Response()));
		expect([response.headers.get('content-language'), i18n.locale.current]).toEqual(['ar', 'en']);
	});

	test('keeps the URL of the request in a scope that is opened inside it', async () => {
		const { routing, handle, i18n } = setUp();
		const url = new URL('https://shop.example/de/blog/tea');
		const event = {
			url,
			request: new Request(url),
			route: { id: '/' },
			cookies: new Map()
		} as never;
		const links = () => Response.json([routing.href('milk'), routing.alternates('/')[0].href]);
		const response = await handle({ event, resolve: () => withLocale(i18n, 'ar', links) });
		expect(await response.json()).toEqual(['/ar/blog/milk', 'https://shop.example/']);
	});

	test('answers the fetch of a load by its URL, as it would a browser', async () => {
		const inner = () => answer('/data', () => new Response(i18n.t('name')), { isSubRequest: true });
		expect(await (await answer('/de', inner)).text()).toBe('en');
	});

	test('redirects a navigation that a service worker has passed on', async () => {
		const headers = { accept: 'text/html', 'sec-fetch-dest': 'empty', 'accept-language': 'de' };
		expect((await request('/', headers)).headers.get('location')).toBe('/de');
	});
});

describe('sitemap', () => {
	const { routing } = setUp({ prefix: 'always' });

	test('lists each locale of a page with its alternates, escaped', () => {
		const entry = { path: '/a&b?c="<d>"', lastmod: '2025-06-30', locales: ['en', 'de'] };
		const path = '/a&amp;b?c=%22%3Cd%3E%22';
		const details = [
			'<lastmod>2025-06-30</lastmod>',
			`<xhtml:link rel="alternate" hreflang="en" href="https://example.com/en${path}"/>`,
			`<xhtml:link rel="alternate" hreflang="de" href="https://example.com/de${path}"/>`,
			`<xhtml:link rel="alternate" hreflang="x-default" href="https://example.com${path}"/>`
		];
		expect(
			routing.sitemap('https://example.com/', [entry, entry]).trim().split(/\n\t*/).slice(2, -1)
		).toEqual(
			['en', 'de'].flatMap((locale) => [
				'<url>',
				`<loc>https://example.com/${locale}${path}</loc>`,
				...details,
				'</url>'
			])
		);
	});

	test('lists the slug of each locale, and no locale that lacks one', () => {
		const { routing } = setUp({ pathnames: { '/blog/[slug]': { de: '/artikel/[slug]' } } });
		const xml = routing.sitemap(ORIGIN, [
			{ paths: { en: '/blog/tea', de: '/blog/tee', ar: null } }
		]);
		const urls = [`${ORIGIN}/blog/tea`, `${ORIGIN}/de/artikel/tee`];
		expect(xml.match(/(?<=<loc>)[^<]+/g)).toEqual(urls);
		expect(xml.match(/(?<=href=")[^"]+/g)).toEqual([...urls, urls[0], ...urls, urls[0]]);
	});

	test.each([
		['example.com', ['/'], /is no origin/],
		[ORIGIN, ['https://other.test/'], /is not a page of/],
		[ORIGIN, [{ path: '/', lastmod: 'soon' }], /lastmod of "\/" is no date/],
		[
			ORIGIN,
			Array.from({ length: 16_667 }, (_, index) => `/${index}`),
			/at "\/16666" it passes 50,000/
		]
	])('refuses what search engines would (%#)', (origin, paths, message) => {
		expect(() => routing.sitemap(origin, paths)).toThrow(message);
	});
});

describe('start-up', () => {
	test.each([
		[
			{ pathnames: { '/a': { de: '/x' }, '/b': { de: '/x' } } },
			/"\/x" is the path of both \/a in de and \/b in de/
		],
		[{ pathnames: { '/a/[id]': { de: '/x/[id]' }, '/b/[slug]': { de: '/x/[slug]' } } }, /both/],
		[{ pathnames: { '/a/[[id]]': { de: '/x/[[id]]' }, '/b': { de: '/x/' } } }, /both/],
		[{ pathnames: { '/a': { de: '/b' }, '/b': {} } }, /both/],
		[{ pathnames: { '/a': { de: '/x' }, '/b': { ar: '/x' } }, prefix: 'never' }, /both/],
		[{ pathnames: { '/a/[id]': { de: '/x/[slug]' } } }, /other parameters/],
		[{ pathnames: { '/a': { it: '/x' } } }, /"it", which is no locale/],
		[{ pathnames: { '/a': { de: 'x' } } }, /Begin it with a slash/],
		[{ pathnames: { '/a': { de: '/%C3%BC' } } }, /unencoded/],
		[{ pathnames: { '/a/[x=int]': { de: '/x/[x]' }, '/b/[y=int]': { de: '/x/[y]' } } }, /both/],
		[{ matchers: { int: /\d/ } }, /matchers\.int is no matcher/],
		[{ links: true }, /links is true/],
		[{ prefixes: { it: '/it' } }, /a locale in prefixes is "it"/],
		[{ prefixes: { de: 'deutsch' } }, /such as "\/brasil"/],
		[{ prefixes: { de: '/ar' } }, /to both de and ar/],
		[{ prefixes: { de: '/api/de' }, exclude: ['/api'] }, /which is excluded/],
		[{ prefixes: { de: '/d' }, prefix: 'never' }, /has no effect/],
		[{ hreflang: { de: 'de"' } }, /Write a language tag/],
		[{ hreflang: { de: 'ar' } }, /as that of ar is/],
		[{ prefix: 'sometimes' }, /prefix is "sometimes"/],
		[{ prefixed: 'always' }, /an option is "prefixed"/],
		[{ exclude: ['/api/*'] }, /use a RegExp/],
		[{ detect: ['navigator'] }, /url, cookie, header/],
		[{ cookie: { name: 'a;b' } }, /cookie\.name/],
		[{ cookie: { sameSite: 'none' } }, /secure: true/],
		[{ domains: { en: 'example.com' } }, /Write an origin/],
		[{ domains: { de: 'https://example.de' } }, /Add "en"/]
	])('refuses %j', (options, message) => {
		expect(() => setUp(options as never)).toThrow(message);
	});

	test('warns in development when the handle hook is missing', async () => {
		const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
		const { routing, handle } = setUp();
		const url = new URL('/de', ORIGIN);
		const event = {
			url,
			request: new Request(url),
			route: { id: '/' },
			data: null,
			cookies: new Map()
		} as never;
		await handle({ event, resolve: async () => new Response(await routing.load(event)) });
		expect(warn).not.toHaveBeenCalled();
		await routing.load(event);
		expect(warn).toHaveBeenCalledWith(expect.stringContaining('src/hooks.server.ts'));
		warn.mockRestore();
	});

	test('refuses the hash router', () => {
		expect(() => setUp({}, { base: '#' })).toThrow(/hash router/);
	});
});
