import { makeI18n } from 'runeglot';
import { createStores } from 'runeglot/stores';
import { flushSync } from 'svelte';
import { get } from 'svelte/store';
import { expect, onTestFinished, test, vi } from 'vitest';

function setUp() {
	const en = { hi: 'Hi {name}', go: 'Go <a>on</a>', list: ['x'] };
	const i18n = makeI18n({ en, de: async () => ({ hi: 'Hallo {name}' }) }, 'en', { onError() {} });
	return { i18n, ...createStores(i18n) };
}

test("the stores take svelte-i18n's arguments", () => {
	const { _, json, number, date, getNumberFormatter } = setUp();
	expect([
		get(_)('hi', { values: { name: 'Ann' } }),
		get(_)({ id: 'new', default: 'New {n}', values: { n: 1 } }),
		get(_)('hi'),
		get(_)('go', { values: { a: (chunks) => `[${chunks.join('')}]` } }),
		get(json)('list'),
		get(_)('list'),
		get(number)(1234.5, { locale: 'de' }),
		get(date)(new Date(2031, 2, 1)),
		getNumberFormatter({ format: 'compactShort' }).format(2000)
	]).toEqual(['Hi Ann', 'New 1', 'Hi {name}', 'Go [on]', ['x'], ['x'], '1.234,5', '3/1/31', '2K']);
});

test('a key that a table lacks shows nothing, as in svelte-i18n', () => {
	const keys: Record<string, string> = {};
	expect(get(setUp()._)(keys.absent)).toBeUndefined();
});

test('they follow the instance, and it follows them', async () => {
	const { i18n, _, locale, isLoading, waitLocale } = setUp();
	const texts = new Set();
	const stop = _.subscribe((translate) => texts.add(translate('hi')));
	locale.set('de-AT');
	await waitLocale();
	flushSync();
	expect([i18n.locale.current, get(isLoading), ...texts]).toEqual([
		'de',
		false,
		'Hi {name}',
		'Hallo {name}'
	]);

	await locale.set(null);
	expect(get(locale)).toBe('de');
	await locale.set('ja');
	expect(get(locale)).toBe('en');
	stop();
});

test('isLoading lets a quick switch pass, since apps unmount their page for it', async () => {
	vi.useFakeTimers();
	onTestFinished(() => void vi.useRealTimers());
	const { locale, isLoading } = setUp();
	const seen: boolean[] = [];
	onTestFinished(isLoading.subscribe((value) => seen.push(value)));
	const switching = locale.set('de');
	flushSync();
	vi.advanceTimersByTime(199);
	expect(seen).toEqual([false]);
	vi.advanceTimersByTime(1);
	await switching;
	flushSync();
	expect(seen).toEqual([false, true, false]);
});
