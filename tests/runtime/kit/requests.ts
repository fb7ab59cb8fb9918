import { expect, test } from 'vitest';
import { HELLO, languagesIn, send, type Variant } from './site.js';

const FORM = { 'content-type': 'application/x-www-form-urlencoded' };

/** What a server with the default routing answers. The first test needs it cold. */
export function testRequests(
	site: () => { url: string; home: string },
	{ base = '', kit, dev }: Variant
) {
	const get = (path: string, headers = {}) => send(site().home + path, headers);
	const root = (body: string) => /<html[^>]*>/.exec(body)![0];
	const headLinks = (body: string) =>
		[
			...body.matchAll(/<link rel="(?:canonical|alternate)"(?: hreflang="(.*?)")? href="(.*?)"/g)
		].map(([, tag, href]) => [tag, decodeURI(href).replace(site().home, '')]);

	test('answers a first request that is a POST in its locale', async () => {
		const headers = { ...FORM, origin: site().url, accept: 'text/html' };
		const { status, body } = await send(`${site().home}/ru?/save`, headers, {
			method: 'POST',
			body: 'name=Ada'
		});
		expect(status).toBe(200);
		expect(body).toContain(`"action">${HELLO.ru}<`);
		expect(body).toContain('<output>Ada</output>');
		expect(languagesIn(body)).toEqual(['ru']);
	});

	test('writes a 404 in a locale that is not loaded yet', async () => {
		const { status, body, headers } = await get('/de/nope');
		expect([status, headers['content-language']]).toEqual([404, 'de']);
		expect(body).toContain('<h1>Nicht gefunden</h1>');
		expect(body).not.toMatch(/rel="(canonical|alternate)"/);
	});

	test('translates the message of an expected error', async () => {
		const { status, body } = await get('/fr/broken');
		expect(status).toBe(410);
		expect(body).toMatch(/message:\s*"Introuvable"/);
	});

	test('keeps a request that waits in its language while another finishes', async () => {
		const waiting = get('/ar/slow?gate');
		await expect.poll(async () => (await get('/api/gate')).body).toBe('true');
		const japanese = await get('/ja/slow');
		await send(`${site().home}/api/gate`, { origin: site().url }, { method: 'DELETE' });
		const arabic = await waiting;
		expect([languagesIn(arabic.body), languagesIn(japanese.body)]).toEqual([['ar'], ['ja']]);
		expect(root(arabic.body)).toBe('<html lang="ar" dir="rtl" data-locale="ar">');
		expect(root(japanese.body)).toBe('<html lang="ja" dir="ltr" data-locale="ja">');
		expect(arabic.body.split('</html>')[1]).toContain(HELLO.ar);
	});

	test.each([
		['/de/cart', 'de'],
		['/cart', 'en'],
		['/design', 'en'],
		['/de', 'de']
	])('leaves %s cacheable, whatever the visitor prefers', async (path, locale) => {
		const { status, headers, body } = await get(path, {
			'accept-language': 'ja',
			cookie: 'locale=fr'
		});
		expect([status, headers['content-language'], languagesIn(body)]).toEqual([
			200,
			locale,
			[locale]
		]);
		expect(headers.vary ?? '').not.toMatch(/cookie|language|referer|fetch/i);
		expect(headers).not.toHaveProperty('set-cookie');
		expect(headers).not.toHaveProperty('cache-control');
	});

	test('gives data in the language of its URL', async () => {
		const { body } = await get('/de/cart/__data.json', { 'accept-language': 'en' });
		expect(languagesIn(body)).toEqual(['de']);
	});

	test('sends a visitor from the home page to their language, for now', async () => {
		const { status, headers } = await get('/?from=mail&q=a%20b', { 'accept-language': 'fr' });
		expect([status, headers.location]).toEqual([307, `${base}/fr?from=mail&q=a%20b`]);
		expect(headers.vary).toMatch(/Cookie.*Accept-Language/);
		expect(headers).not.toHaveProperty('set-cookie');
	});

	test.each([
		[{ 'accept-language': 'fr', cookie: 'locale=de' }, '/de'],
		[{ 'accept-language': 'fr', cookie: 'locale=%E0%A4%A' }, '/fr'],
		[{ 'accept-language': 'it, ja-JP;q=0.5', cookie: 'locale=__proto__' }, '/ja'],
		[{ 'accept-language': 'fr', cookie: 'locale=en' }, undefined],
		[{ 'accept-language': '*' }, undefined],
		[{}, undefined]
	])('asks the cookie, then the header, then takes the default: %o', async (sent, path) => {
		const { status, headers } = await get('/', sent);
		expect([status, headers.location]).toEqual(path ? [307, base + path] : [200, undefined]);
		expect(headers.vary).toMatch(/Cookie.*Accept-Language/);
	});

	test.each([
		['/de/about?a=1', '/de/ueber-uns?a=1'],
		['/DE/cart', '/de/cart'],
		['/en/about', '/about'],
		['/de/blog/x', '/de/artikel/x']
	])('redirects %s for good', async (path, location) => {
		const { status, headers } = await get(path);
		expect([status, headers.location]).toEqual([308, base + location]);
	});

	test.each([
		'/en//other.test',
		'/en///other.test/',
		'/en/\\other.test',
		'/en/%2F/other.test',
		'/DE//other.test',
		'/en/%09/other.test',
		'/en/.//other.test'
	])('keeps the redirect of %s on this origin', async (path) => {
		const { status, headers } = await get(path);
		expect([308, 404]).toContain(status);
		expect(new URL(headers.location ?? path, site().url).origin).toBe(site().url);
	});

	// The development server of SvelteKit 2 fails on these before any hook runs.
	test.skipIf(dev && kit === 2).each(['/de/%E0%A4%A', '/de/artikel/%', '/%zz'])(
		'refuses the malformed %s',
		async (path) => {
			expect([400, 404]).toContain((await get(path)).status);
		}
	);

	test('serves paths and slugs in Arabic script', async () => {
		expect((await get(encodeURI('/ar/من-نحن'))).body).toContain('<h1>about</h1>');
		expect((await get(encodeURI('/de/artikel/سلام'))).body).toContain('<h1>سلام</h1>');
		expect((await get('/de/artikel/a%2Fb%25')).body).toContain('<h1>a/b%</h1>');
	});

	test('gives an endpoint the locale of its prefix, or else of the visitor', async () => {
		expect((await get('/fr/hello')).body).toBe(HELLO.fr);
		const { body, headers } = await get('/api/hello', { 'accept-language': 'ru' });
		expect([body, headers['content-language']]).toEqual([HELLO.ru, 'ru']);
		expect(headers.vary).toMatch(/Accept-Language/);
		expect((await get('/de/api/hello')).status).toBe(404);
	});

	test('writes canonical and hreflang links', async () => {
		const { body } = await get('/de/ueber-uns?utm=1&page=2');
		expect(headLinks(body)).toEqual([
			[undefined, '/de/ueber-uns?page=2'],
			['en', '/about?page=2'],
			['de', '/de/ueber-uns?page=2'],
			['fr', '/fr/about?page=2'],
			['ja', '/ja/about?page=2'],
			['ar', '/ar/من-نحن?page=2'],
			['ru', '/ru/about?page=2'],
			['x-default', '/about?page=2']
		]);
	});

	test('serves a sitemap', async () => {
		const { body } = await get('/sitemap.xml', { 'accept-language': 'de' });
		expect(body.match(/<loc>/g)).toHaveLength(18);
		expect(body).toContain(`<loc>${site().home}/de/artikel/q&amp;a&apos;s</loc>`);
	});

	test('serves a prerendered page, and a prerendered endpoint, in each locale', async () => {
		expect(languagesIn((await get('/ja/terms')).body)).toEqual(['ja']);
		expect(languagesIn((await get('/terms')).body)).toEqual(['en']);
		expect((await get('/de/feed.txt')).body).toBe(HELLO.de);
		expect((await get('/feed.txt')).body).toBe(HELLO.en);
	});

	test('translates a route only where its matcher accepts the value', async () => {
		expect((await get('/de/ticket/7')).headers.location).toBe(`${base}/de/vorgang/7`);
		expect((await get('/de/vorgang/7')).body).toContain('<h1>ticket</h1>');
		expect((await get('/de/ticket/billing')).body).toContain('<h1>queue</h1>');
	});

	test('reads the stream of an endpoint in its locale', async () => {
		expect((await get('/de/stream')).body).toBe(`${HELLO.de};`.repeat(3));
	});

	test.each(['before', 'after'])('shares the locale with a hook %s ours', async (place) => {
		const { headers } = await get('/fr/cart', { 'x-fault': `${place} works` });
		expect(headers['x-said']).toBe(HELLO.fr);
	});

	test.each(
		['before', 'after'].flatMap((place) =>
			['throws', 'throws-late', 'stumbles', 'breaks'].map((fault) => `${place} ${fault}`)
		)
	)('answers with one German error page when the hook %s', async (fault) => {
		const { status, body } = await get('/de/cart', { 'x-fault': fault, accept: 'text/html' });
		expect([status, body.match(/<html/g)!.length]).toEqual([500, 1]);
		expect(body).toContain('Nicht gefunden');
		// What a hook throws goes past ours, to a page that SvelteKit writes from error.html.
		if (!fault.includes('throws')) expect(root(body)).toContain('lang="de"');
	});

	test('answers with one page when a later hook renders it twice', async () => {
		const { body } = await get('/de/cart', { 'x-fault': 'after retries' });
		expect(body.match(/<html/g)).toHaveLength(1);
	});

	test('names each slug of a page in its links for search engines', async () => {
		const { body } = await get('/de/beitraege/tee?page=2');
		expect(headLinks(body)).toEqual([
			[undefined, '/de/beitraege/tee?page=2'],
			['en', '/posts/tea?page=2'],
			['de', '/de/beitraege/tee?page=2'],
			['ar', '/ar/posts/شاي?page=2'],
			['x-default', '/posts/tea?page=2']
		]);
	});
}
