import { describe, expect, test } from 'vitest';
import { ORIGIN, setUp, watchWarnings } from './routing.js';

const { request, handle, i18n } = setUp({
	links: 'auto',
	pathnames: { '/about': { de: '/ueber-uns' } },
	exclude: ['/api']
});

async function serve(markup: string) {
	const html = await (await request('/de/blog/tea', {}, `<html>${markup}`)).text();
	return html.replace(/^<html[^>]*>/, '').replace(/ data-unlocalized="[^"]*"/g, '');
}

test.each([
	['<a href="/about">', '<a href="/de/ueber-uns">'],
	["<A class=x HREF='/about'>", '<A class=x href="/de/ueber-uns">'],
	['<a href=/cart id=a>', '<a href="/de/cart" id=a>'],
	['<a title="a > b" data-href="/x" href="/x">', '<a title="a > b" data-href="/x" href="/de/x">'],
	['<a href="../../about">', '<a href="/de/ueber-uns">'],
	['<a href="/x?a=1&amp;b=&quot;#c">', '<a href="/de/x?a=1&amp;b=%22#c">'],
	[`<a href="${ORIGIN}/x">`, `<a href="${ORIGIN}/de/x">`],
	['<a href="/users/ada.byron">', '<a href="/de/users/ada.byron">'],
	['<a href="/about?locale=en">', '<a href="/about">'],
	[
		'<area href="/x"><input formaction="/x?/a">',
		'<area href="/de/x"><input formaction="/de/x?/a">'
	],
	['<form action="/login?/enter">', '<form action="/de/login?/enter">']
])('%s is served as %s, and stays so', async (markup, localized) => {
	expect(await serve(markup)).toBe(localized);
	if (!markup.includes('locale=')) expect(await serve(localized)).toBe(localized);
});

test.each([
	'<a href="milk">',
	'<a href="/ar/cart">',
	'<a href="/api/x">',
	'<a href="/terms.PDF?a=1">',
	'<a href="https://other.test/about"><a href="//other.test">',
	'<a href="mailto:a@b.test"><a href="javascript:void 0"><a href="http://[">',
	'<a href="#x"><a href=""><a href><a><form action="?/save">',
	'<a href="/x" hreflang="en"><a href="/x" rel="nofollow external">',
	'<link href="/x"><img src="/x"><abbr href="/x">',
	'<!-- <a href="/x"> --><script>"<a href=/x>"</script><textarea><a href="/x"></textarea>',
	'<p title=\'<a href="/x">\'>'
])('%s is left alone', async (markup) => {
	expect(await serve(markup)).toBe(markup);
});

describe('a fetch from a German page', () => {
	const headers = { referer: `${ORIGIN}/de`, 'sec-fetch-dest': 'empty' };
	function ask(path: string, answer: () => string) {
		const url = new URL(path, ORIGIN);
		const event = {
			url,
			request: new Request(url, { headers }),
			route: { id: path },
			cookies: new Map()
		};
		return handle({ event: event as never, resolve: () => new Response(answer()) });
	}

	test('is warned of once, if it gets English text', async () => {
		const warnings = watchWarnings();
		await ask('/hello', () => i18n.t('name') + i18n.t('name'));
		expect(warnings).toEqual([expect.stringContaining("Fetch routing.href('/hello')")]);
	});

	test('is not, if it gets no text, German, or the English that it chose', async () => {
		const warnings = watchWarnings();
		await ask('/numbers', () => '1');
		for (const path of ['/de/x', '/api/x', '/x?locale=en']) await ask(path, () => i18n.t('name'));
		expect(warnings).toEqual([]);
	});
});
