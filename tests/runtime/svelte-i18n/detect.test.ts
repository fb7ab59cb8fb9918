import { afterEach, expect, test, vi } from 'vitest';
import { freshDropIn, freshOriginal, type Original } from './fresh.js';

const libraries = [freshOriginal(), (await freshDropIn()) as unknown as Original];
afterEach(() => vi.unstubAllGlobals());

const detectAll = (library: Original) => [
	library.getLocaleFromHostname(/^(\w\w)\./),
	library.getLocaleFromPathname(/^\/([\w-]*)\//),
	library.getLocaleFromQueryString('lang'),
	library.getLocaleFromHash('lang'),
	library.getLocaleFromNavigator()
];

test.each([
	['https://de.example.com/pt-BR/a?x=1&lang=it#lang=fr', 'sv', ['de', 'pt-BR', 'it', 'fr', 'sv']],
	['https://example.com/?language=it#top', '', [null, null, null, null, 'nb']],
	['https://example.com//a?lang=sr%40latin#a=1&lang=', 'sv', [null, null, 'sr%40latin', '', 'sv']]
])('both libraries find the same locales at %s', (url, language, expected) => {
	vi.stubGlobal('window', { location: new URL(url), navigator: { language, languages: ['nb'] } });
	expect(libraries.map(detectAll)).toEqual([expected, expected]);
});

test('both find none on a server', () => {
	expect(libraries.flatMap(detectAll)).toEqual(Array(10).fill(null));
});
