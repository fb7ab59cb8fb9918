import { IntlMessageFormat } from 'intl-messageformat';
/** Each difference that docs/migration.md lists, with what both libraries give. */
import { get } from 'svelte/store';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { freshDropIn, freshOriginal, heldLoader, type Original } from './fresh.js';

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));
afterEach(() => vi.restoreAllMocks());

async function both(scenario: (library: Original) => unknown) {
	const outcome = async (library: unknown) => {
		try {
			return await scenario(library as Original);
		} catch {
			return 'throws';
		}
	};
	return { original: await outcome(freshOriginal()), dropIn: await outcome(await freshDropIn()) };
}

function start(library: Original, catalogs: Record<string, object>, options = {}) {
	for (const [name, messages] of Object.entries(catalogs))
		library.addMessages(name, messages as never);
	library.init({ fallbackLocale: 'en', initialLocale: Object.keys(catalogs).at(-1), ...options });
	return get(library._);
}

test('has every export of svelte-i18n, and the native instance', async () => {
	const names = Object.keys(await freshDropIn()).sort();
	expect(names).toEqual([...Object.keys(freshOriginal()), 'i18n'].sort());
});

test('the last of two overlapping switches wins', async () => {
	const result = await both(async (library) => {
		const [de, it] = [heldLoader(), heldLoader()];
		start(library, { en: {} });
		library.register('de', de);
		library.register('it', it);
		const [slow, quick] = [library.locale.set('de'), library.locale.set('it')];
		it.calls[0].resolve({});
		await quick;
		de.calls[0].resolve({});
		await slow;
		return get(library.locale);
	});
	expect(result).toEqual({ original: 'de', dropIn: 'it' });
});

test('a loader that failed is run again by the next switch', async () => {
	const result = await both(async (library) => {
		const loader = vi
			.fn()
			.mockRejectedValueOnce(new Error('offline'))
			.mockResolvedValue({ a: 'Hallo' });
		const $_ = start(library, { en: { a: 'Hello' } });
		library.register('de', loader);
		await library.locale.set('de')?.catch(() => {});
		const isLoading = get(library.isLoading);
		await library.locale.set('de')?.catch(() => {});
		return [isLoading, $_('a')];
	});
	expect(result).toEqual({ original: [false, 'Hello'], dropIn: [false, 'Hallo'] });
});

test('waitLocale() waits for a switch that is under way', async () => {
	const result = await both(async (library) => {
		start(library, { en: {} });
		library.register('de', () => new Promise((resolve) => setImmediate(resolve, {})));
		library.locale.set('de');
		await library.waitLocale();
		return get(library.locale);
	});
	expect(result).toEqual({ original: 'en', dropIn: 'de' });
});

test('locale.update loads the new locale', async () => {
	const result = await both(async (library) => {
		const loader = heldLoader();
		start(library, { en: {} });
		library.register('de', loader);
		library.locale.update(() => 'de');
		return loader.calls.length;
	});
	expect(result).toEqual({ original: 0, dropIn: 1 });
});

test('a message from the fallback takes the plural rules of the fallback', async () => {
	const en = { files: '{n, plural, one {# file} other {# files}}' };
	const result = await both((library) =>
		start(library, { en, ru: {} })('files', { values: { n: 21 } })
	);
	expect(result).toEqual({ original: '21 file', dropIn: '21 files' });
});

test("a call's locale also formats its values", async () => {
	const catalogs = { de: { sum: '{n, number} Euro' }, en: {} };
	const values = { n: 1234.5 };
	const result = await both((library) => [
		start(library, catalogs)('sum', { locale: 'de', values }),
		library.getMessageFormatter('{n, number}', 'de').format(values)
	]);
	expect(result).toEqual({
		original: ['1,234.5 Euro', '1,234.5'],
		dropIn: ['1.234,5 Euro', '1.234,5']
	});
});

test.each([
	['does not parse', 'In {days Tagen'],
	['needs a value that nobody passed', 'In {tage} Tagen']
])('a translation that %s gives way to the fallback', async (_, text) => {
	const catalogs = { en: { due: 'In {days} days' }, de: { due: text } };
	const result = await both((library) => start(library, catalogs)('due', { values: { days: 3 } }));
	expect(result).toEqual({ original: text, dropIn: 'In 3 days' });
});

test('a missing value, or a tag with no function, leaves the other values filled in', async () => {
	const en = { pair: '{a} and {b}', bold: '<b>{a}</b>' };
	const result = await both((library) => {
		const $_ = start(library, { en }, { ignoreTag: false });
		return ['pair', 'bold'].map((id) => $_(id, { values: { a: 1 } }));
	});
	expect(result).toEqual({
		original: ['{a} and {b}', '<b>{a}</b>'],
		dropIn: ['1 and {b}', '<b>1</b>']
	});
});

test.each([true, new Date(0)])('the value %s becomes text', async (a) => {
	const result = await both((library) =>
		start(library, { en: { on: 'On: {a}' } })('on', { values: { a } })
	);
	expect(result).toEqual({ original: ['On: ', a], dropIn: `On: ${a}` });
});

test('messages that are added or replaced show at once', async () => {
	const result = await both((library) => {
		const $_ = start(library, { en: { a: 'Color' }, 'en-GB': {} });
		$_('a');
		library.addMessages('en', { a: 'Colour' });
		return $_('a');
	});
	expect(result).toEqual({ original: 'Color', dropIn: 'Colour' });
});

test('what every object inherits is no message', async () => {
	const result = await both((library) => typeof start(library, { en: { a: 'A' } })('constructor'));
	expect(result).toEqual({ original: 'function', dropIn: 'string' });
});

test("a locale that Intl does not know is formatted as the fallback, not as the host's", async () => {
	const result = await both((library) => {
		start(library, { de: {}, qaa: {} }, { fallbackLocale: 'de' });
		return get(library.number)(1234.5);
	});
	expect(result).toEqual({ original: (1234.5).toLocaleString(), dropIn: '1.234,5' });
});

test('a message past the limits is not formatted', async () => {
	const en = { long: `{a}${'.'.repeat(100_000)}` };
	const result = await both((library) =>
		start(library, { en })('long', { values: { a: 1 } }).slice(0, 3)
	);
	expect(result).toEqual({ original: '1..', dropIn: '{a}' });
});

test('getMessageFormatter gives an IntlMessageFormat, and the same one for the same text', async () => {
	const result = await both((library) => {
		start(library, { de: {} });
		const formatter = library.getMessageFormatter('Hi {a}');
		const methods = [formatter.format({ a: 1 }), formatter.resolvedOptions(), formatter.getAst()];
		const compact = library.getMessageFormatter('{n, number, compactLong}').format({ n: 2e6 });
		const isSame = formatter === library.getMessageFormatter('Hi {a}');
		return [formatter instanceof IntlMessageFormat, isSame, compact, ...methods];
	});
	const ast = [
		{ type: 0, value: 'Hi ' },
		{ type: 1, value: 'a' }
	];
	const same = [true, '2 Millionen', 'Hi 1', { locale: 'de' }, ast];
	// svelte-i18n's is an instance of its own, older copy of the class.
	expect(result).toEqual({ original: [false, ...same], dropIn: [true, ...same] });
});
