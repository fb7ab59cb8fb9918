import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ORIGIN, setUp } from './routing.js';

const locales = ['en', 'de', 'pt-BR', 'ar'];
const pathnames = {
	'/about': { de: '/ueber-uns', ar: '/من-نحن' },
	'/blog/new': { de: '/artikel/neu' },
	'/blog/[slug]': { de: '/artikel/[slug]', ar: '/مقال/[slug]' },
	'/list/[[page]]': { de: '/liste/[[page]]', 'pt-BR': '/lista/[[page]]/tudo' },
	'/(manual)/docs/[...path]/edit': { de: '/bearbeiten/[...path]' },
	'/trip/[from]-to-[to]': { de: '/reise/nach/[to]/von/[from]' }
};
const domains = { en: ORIGIN, de: 'https://example.de', ar: 'https://example.de' };

const sites = (['always', 'as-needed', 'never'] as const).flatMap((prefix) =>
	['', '/shop'].flatMap((base) =>
		[undefined, domains].map((domains) => ({
			...setUp({ prefix, pathnames, domains, exclude: ['/api'] }, { locales, base }),
			prefix,
			base,
			toString: () => JSON.stringify({ prefix, base, domains: !!domains })
		}))
	)
);
const site = fc.constantFrom(...sites);

const segment = fc
	.oneof(
		fc.constantFrom(
			'de',
			'en',
			'neu',
			'new',
			'edit',
			'tudo',
			'von',
			'سلام',
			'100%',
			'a/b',
			'a?b#c',
			'$&',
			'%2F'
		),
		fc.string({ unit: 'grapheme', minLength: 1, maxLength: 5 }),
		fc.string({ minLength: 1, maxLength: 5 })
	)
	.filter((text) => !/^\.\.?$/.test(text))
	.map(encodeURIComponent);
const path = fc.oneof(
	fc.constantFrom('/', '/about', '/about/', '/design', '/list', '/blog/new', '/docs/edit'),
	segment.map((slug) => `/blog/${slug}`),
	segment.map((page) => `/list/${page}/`),
	fc.array(segment, { minLength: 1 }).map((rest) => `/docs/${rest.join('/')}/edit`),
	fc.tuple(segment, segment).map(([from, to]) => `/trip/${from}-to-${to}`),
	fc.array(segment, { minLength: 1 }).map((rest) => `/api/${rest.join('/')}`),
	fc.array(segment, { minLength: 1 }).map((rest) => `/other/${rest.join('/')}`)
);
const segmentsOf = (pathname: string) => pathname.split('/').map(decodeURIComponent);

test('localizing a path and rerouting it gives the path back, in that locale', async () => {
	const locale = fc.constantFrom(...locales);
	const property = fc.asyncProperty(
		site,
		path,
		locale,
		locale,
		async (site, path, first, locale) => {
			const { routing, reroute, request, base } = site;
			const href = routing.href(`${path}?q=a%20b#top`, locale);
			expect(segmentsOf(reroute(href))).toEqual(segmentsOf(base + path));
			expect(href).toMatch(/\?q=a%20b(&locale=[\w-]+)?#top$/);

			// The address is final, and needs no help to be understood.
			const response = await request(href, { 'sec-fetch-site': 'same-origin' });
			expect([response.status, await response.text()]).toEqual([200, locale]);

			const indirect = routing.href(routing.href(path, first), locale);
			expect(segmentsOf(reroute(indirect))).toEqual(segmentsOf(base + path));
		}
	);
	await fc.assert(property, { seed: 3, numRuns: 3000 });
});

test('no redirect leaves the origin, and they end', async () => {
	const piece = fc.constantFrom(
		...[
			'/',
			'/',
			'//',
			'\\',
			'/en',
			'/EN',
			'/de',
			'/De',
			'/ar',
			'/pt-br',
			'/about',
			'/ueber-uns',
			'/artikel'
		],
		...[
			'/blog',
			'/bearbeiten',
			'/docs',
			'/edit',
			'/liste',
			'/api',
			'/.',
			'/..',
			'/%2e%2e',
			'/%252e'
		],
		...[
			'other.test',
			'@',
			':',
			'%2F',
			'%5C',
			'%09',
			'%0d%0a',
			'%',
			'%E0%A4',
			'?',
			'?locale=de',
			'&locale=en'
		]
	);
	const language = fc.constantFrom(...locales, '*');
	let redirects = 0;
	const property = fc.asyncProperty(
		site,
		fc.array(piece),
		language,
		async (site, pieces, language) => {
			const headers = { accept: 'text/html', 'accept-language': language, cookie: '' };
			let url = new URL(`${ORIGIN}${site.base}/${pieces.join('').replace(/^\//, '')}`);
			for (let hops = 0; ; hops++) {
				const response = await site.request(url.href, headers);
				const location = response.headers.get('location');
				if (!location) return;
				redirects++;
				headers.cookie = response.headers.get('set-cookie')?.split(';')[0] ?? headers.cookie;
				url = new URL(location, url);
				expect(url.origin).toBe(ORIGIN);
				expect(`${url.pathname}/`.startsWith(`${site.base}/`)).toBe(true);
				expect(hops).toBeLessThan(pieces.length + 1);
			}
		}
	);
	await fc.assert(property, { seed: 3, numRuns: 6000 });
	expect(redirects).toBeGreaterThan(1000);
});
