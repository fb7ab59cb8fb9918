import { setImmediate as tick } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { fromCookie, fromNavigator, fromQuery, fromStorage } from 'runeglot';
import { withLocale } from 'runeglot/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { instance } from '../../support/instances.js';

const translations = {
	en: { hi: 'en' },
	de: async () => ({ hi: 'de' }),
	ar: async () => ({ hi: 'ar' })
};

describe('withLocale', () => {
	test('keeps concurrent requests apart', async () => {
		const { i18n, t, m, locale, format } = instance(translations);
		const locales = Array.from({ length: 60 }, (_, index) => ['en', 'de', 'ar'][index % 3]);
		const request = async (turns: number) => {
			const before = t('hi');
			while (turns--) await tick();
			return [before, m.hi(), locale.current, format.list(['a', 'b']), locale.dir];
		};
		const results = locales.map((name, index) => withLocale(i18n, name, () => request(index % 7)));
		expect(await Promise.all(results)).toEqual(
			locales.map((name) => [
				...[name, name, name],
				new Intl.ListFormat(name).format(['a', 'b']),
				name === 'ar' ? 'rtl' : 'ltr'
			])
		);
		expect(t('hi')).toBe('en');
	});

	test('lets setLocale change one request only', async () => {
		const persist = vi.fn();
		const { i18n, t, locale, setLocale } = instance(translations, { persist });
		const switched = withLocale(i18n, 'en', () => setLocale('de').then(() => t('hi')));
		const other = withLocale(i18n, 'en', () => switched.then(() => t('hi')));
		expect([await switched, await other, locale.current]).toEqual(['de', 'en', 'en']);
		expect(persist).not.toHaveBeenCalled();
	});

	test('nests, and scopes each instance by itself', async () => {
		const [a, b] = [instance(translations), instance(translations)];
		const both = () => a.t('hi') + b.t('hi');
		const seen = await withLocale(a.i18n, 'de', async () => [
			await withLocale(b.i18n, 'ar', both),
			await withLocale(a.i18n, 'ar', both),
			both()
		]);
		expect(seen).toEqual(['dear', 'aren', 'deen']);
	});

	test('loads the messages of an extension too', async () => {
		const { i18n, extend } = instance(translations);
		const { t } = extend({ en: { save: 'Save' }, de: async () => ({ save: 'Sichern' }) });
		expect(await withLocale(i18n, 'de', () => t('save'))).toBe('Sichern');
	});

	test('rejects without running for a locale that is unknown or does not load', async () => {
		const { i18n } = instance({ en: {}, de: () => Promise.reject(new Error()) });
		const run = vi.fn();
		await expect(withLocale(i18n, 'fr', run)).rejects.toMatchObject({ code: 'unknown-locale' });
		await expect(withLocale(i18n, 'de', run)).rejects.toMatchObject({ code: 'load-failed' });
		expect(run).not.toHaveBeenCalled();
	});
});

test("detectors ignore the server's own navigator and storage", () => {
	vi.stubGlobal('navigator', { languages: ['de'] });
	vi.stubGlobal('localStorage', { getItem: () => 'de' });
	const detect = [fromNavigator(), fromStorage(), fromCookie(), fromQuery()];
	expect(instance(translations, { detect }).locale.current).toBe('en');
	vi.unstubAllGlobals();
});

describe('what a long-running server keeps', () => {
	setFlagsFromString('--expose-gc');
	const collect = runInNewContext('gc');
	const heap = async () => (await tick(), collect(), process.memoryUsage().heapUsed);
	const sentence = (index: number) => Buffer.alloc(2000, `${index} `).toString();
	const i18n = instance({ en: { hi: 'Hi' } }, { onError: () => {} });

	// Each case would keep 2 KB or more a call without its bound.
	test.each<[string, (index: number) => unknown]>([
		['missing keys', (index) => i18n.t(sentence(index))],
		['defaults', (index) => i18n.t('x', { a: 1 }, { default: `{a} ${sentence(index)}` })],
		['locales', (index) => i18n.t('hi', {}, { locale: sentence(index) })],
		['formats', (index) => i18n.format.number(1, { note: sentence(index) } as object)],
		['extensions', (index) => i18n.extend({ en: { a: sentence(index) }, de: async () => ({}) })]
	])('does not grow with %s', async (_, call) => {
		for (let index = 0; index < 1000; index++) call(index);
		const before = await heap();
		for (let index = 1000; index < 4000; index++) call(index);
		expect((await heap()) - before).toBeLessThan(3_000_000);
	});
});

test('a lazy extension is loaded for a request where there is no WeakRef', async () => {
	vi.stubGlobal('WeakRef', undefined);
	onTestFinished(() => void vi.unstubAllGlobals());
	const { i18n } = instance({ en: {}, de: {} });
	const { t } = i18n.extend({ en: { save: 'Save' }, de: async () => ({ save: 'Sichern' }) });
	expect(await withLocale(i18n, 'de', () => t('save'))).toBe('Sichern');
});
