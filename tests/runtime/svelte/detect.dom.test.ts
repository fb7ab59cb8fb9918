import { fireEvent, render, screen } from '@testing-library/svelte';
import {
	fromCookie,
	fromHash,
	fromHost,
	fromNavigator,
	fromPath,
	fromQuery,
	fromStorage,
	LocaleSelect,
	type Detector
} from 'runeglot';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { gate, instance } from '../../support/instances.js';

const translations = { en: {}, de: {}, 'pt-BR': {}, 'sr@latin': {} };
const detected = (...detect: Detector[]) => instance(translations, { detect }).locale.current;

afterEach(() => {
	vi.restoreAllMocks();
	vi.unstubAllGlobals();
	localStorage.clear();
	for (const name of ['locale', 'my-locale']) document.cookie = `${name}=; Max-Age=0`;
});

describe('detect', () => {
	test.each([
		['https://example.com/?a=1&lang=de', fromQuery(), 'de'],
		['https://example.com/?hl=pt', fromQuery('hl'), 'pt-BR'],
		['https://example.com/?lang=%E0%A4', fromQuery(), 'en'],
		['https://example.com/#lang=de', fromHash(), 'de'],
		['https://example.com/#/page?a=1&lang=de', fromHash(), 'de'],
		['https://example.com/pt-br/about', fromPath(), 'pt-BR'],
		['https://example.com/app/de', fromPath(1), 'de'],
		['https://example.com/design', fromPath(), 'en'],
		['https://de.example.com/', fromHost(), 'de'],
		['https://example.de/', fromHost({ 'example.de': 'de' }), 'de'],
		['https://constructor/', fromHost({ 'example.de': 'de' }), 'en']
	])('%s', (url, detector, locale) => {
		vi.stubGlobal('location', new URL(url));
		expect(detected(detector)).toBe(locale);
	});

	test("takes the first of the browser's languages that matches", () => {
		vi.spyOn(navigator, 'languages', 'get').mockReturnValue(['fr', 'de-CH', 'en']);
		expect(detected(fromNavigator())).toBe('de');
	});

	test('goes on past what matches nothing', () => {
		expect(
			detected(
				() => null,
				() => 'fr',
				() => ['*', '__proto__', 'pt'],
				() => 'de'
			)
		).toBe('pt-BR');
	});

	test('reads only the cookie of its name, and survives a broken one', () => {
		document.cookie = 'my-locale=de';
		document.cookie = 'locale=%';
		expect([detected(fromCookie()), detected(fromCookie('my-locale'))]).toEqual(['en', 'de']);
	});
});

describe('persist', () => {
	test.each([fromStorage, fromCookie])('remembers a switch through %o', async (from) => {
		const options = { detect: [from(), () => 'de'], persist: true };
		const { ready, setLocale } = instance(translations, options);
		await ready;
		expect(from()()).toBeFalsy();
		await setLocale('sr@latin');
		expect(detected(from())).toBe('sr@latin');
	});

	test('stores nothing unless asked', async () => {
		await instance(translations, { detect: [fromStorage(), fromCookie()] }).setLocale('de');
		expect([localStorage.length, document.cookie]).toEqual([0, '']);
	});

	test('survives storage that is blocked', async () => {
		for (const method of ['getItem', 'setItem'] as const) {
			vi.spyOn(Storage.prototype, method).mockImplementation(() => {
				throw new DOMException('blocked', 'SecurityError');
			});
		}
		const { locale, setLocale } = instance(translations, {
			detect: [fromStorage()],
			persist: true
		});
		await setLocale('de');
		expect(locale.current).toBe('de');
	});

	test('warns if it has nowhere to store', () => {
		const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
		instance(translations, { detect: [fromNavigator()], persist: true });
		expect(warn.mock.calls).toEqual([[expect.stringContaining('Add fromStorage()')]]);
	});
});

describe('LocaleSelect', () => {
	test('names each language in that language', () => {
		const codes = ['en', 'es', 'ar', 'ka', 'tl', 'fil', 'not a tag'];
		const { i18n } = instance(Object.fromEntries(codes.map((code) => [code, {}])));
		render(LocaleSelect, { i18n });
		const options = screen.getAllByRole<HTMLOptionElement>('option');
		expect(options.map(({ text, lang, dir }) => `${text} ${lang} ${dir}`)).toEqual([
			'English en ltr',
			'Español es ltr',
			'العربية ar rtl',
			'ქართული ka ltr',
			'Filipino (tl) fil ltr',
			'Filipino (fil) fil ltr',
			'not a tag und ltr'
		]);
	});

	test('has a name, and passes attributes on', () => {
		const { i18n } = instance(translations);
		render(LocaleSelect, { i18n });
		render(LocaleSelect, { i18n, label: 'Sprache', class: 'wide' });
		expect(screen.getByRole('combobox', { name: 'Language' }).className).toBe('');
		expect(screen.getByRole('combobox', { name: 'Sprache' }).className).toBe('wide');
	});

	test('shows the choice while it loads, and goes back if that fails', async () => {
		const slow = gate();
		const { i18n, locale } = instance({ en: {}, de: slow.load });
		render(LocaleSelect, { i18n });
		const select = screen.getByRole<HTMLSelectElement>('combobox');
		await fireEvent.change(select, { target: { value: 'de' } });
		expect([select.value, locale.current]).toEqual(['de', 'en']);
		slow.calls[0].reject(new Error());
		await expect.poll(() => select.value).toBe('en');

		await fireEvent.change(select, { target: { value: 'de' } });
		slow.calls[1].resolve({});
		await expect.poll(() => locale.current).toBe('de');
	});
});
