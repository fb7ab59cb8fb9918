import { get } from 'svelte/store';
import { expect, test, vi } from 'vitest';
import { freshDropIn, heldLoader } from './fresh.js';

async function started() {
	const library = await freshDropIn();
	library.addMessages('en', { hello: 'Hello {name}', only: 'English' });
	library.register('de', async () => ({ default: { hello: 'Hallo {name}', only: '' } }));
	library.init({
		fallbackLocale: 'en',
		formats: { number: { eur: { style: 'currency', currency: 'EUR' } } }
	});
	return library;
}

test("the instance follows the stores' locale, messages, fallback and formats", async () => {
	const { i18n, locale } = await started();
	await i18n.ready;
	await locale.set('de');
	expect([i18n.locale.current, i18n.locale.list]).toEqual(['de', ['en', 'de']]);
	expect([i18n.t('hello', { name: 'Ada' }), i18n.t('only')]).toEqual(['Hallo Ada', 'English']);
	expect(i18n.format.number(2, 'eur')).toBe('2,00\u00A0€');
});

test("the stores follow the instance's locale and messages", async () => {
	const { i18n, locale, locales, _ } = await started();
	await i18n.setLocale('de');
	i18n.addMessages('de', { bye: 'Tschüs' });
	i18n.addMessages('it', {});
	expect([get(locale), get(locales), get(_)('bye')]).toEqual(['de', ['en', 'de', 'it'], 'Tschüs']);
	i18n.removeLocale('de');
	expect([get(locale), get(locales), get(_)('bye')]).toEqual(['en', ['en', 'it'], 'bye']);
});

test('the last switch wins, whichever kind it is', async () => {
	const { i18n, locale, register } = await started();
	const loader = heldLoader();
	register('it', loader);
	const slow = i18n.setLocale('it');
	expect(i18n.locale.pending).toBe('it');
	await locale.set('de');
	loader.calls[0].resolve({});
	await slow;
	expect([get(locale), i18n.locale.current, i18n.locale.pending]).toEqual(['de', 'de', undefined]);
});

test('t asks handleMissingMessage too', async () => {
	const { i18n, init } = await started();
	init({ fallbackLocale: 'en', handleMissingMessage: ({ locale, id }) => `${locale}: no ${id}` });
	expect(i18n.t('absent')).toBe('en: no absent');
});

test('an unwrapped store follows the locale, and freeze unsubscribes', async () => {
	const { unwrapFunctionStore, _, locale } = await started();
	const subscribe = vi.fn(_.subscribe);
	const translate = unwrapFunctionStore({ subscribe });
	await locale.set('de');
	expect(translate('hello', { values: { name: 'Ada' } })).toBe('Hallo Ada');
	expect(translate.freeze).toBe(subscribe.mock.results[0].value);
});
