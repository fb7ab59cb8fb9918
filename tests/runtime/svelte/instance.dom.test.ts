import { flushSync } from 'svelte';
import { makeI18n } from 'runeglot';
import * as compiled from 'runeglot/compiled';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { gate, instance } from '../../support/instances.js';
import { cell, effect, watch } from './reactivity.svelte.js';

const en = { hi: 'Hello', only: 'English', inbox: { count: '{n} mails' } };
const [de, it] = [{ hi: 'Hallo' }, { hi: 'Ciao' }];
const html = document.documentElement;

afterEach(() => ['lang', 'dir'].forEach((name) => html.removeAttribute(name)));

describe('switching', () => {
	test('to a loaded locale takes effect at once, and every member follows', () => {
		const { t, m, format, locale, setLocale } = instance({ en, 'ar-eg': { hi: 'أهلا', x: 'x' } });
		const members = [
			() => t('hi'),
			() => m.hi(),
			() => t.has('x'),
			() => t.raw('hi'),
			() => format.number(1),
			() => locale.current,
			() => locale.tag,
			() => locale.dir
		].map(watch);
		setLocale('ar-eg');
		expect(t('hi')).toBe('أهلا');
		flushSync();
		expect(members).toEqual([
			['Hello', 'أهلا'],
			['Hello', 'أهلا'],
			[false, true],
			['Hello', 'أهلا'],
			['1', '١'],
			['en', 'ar-eg'],
			['en', 'ar-EG'],
			['ltr', 'rtl']
		]);
		expect([html.lang, html.dir]).toEqual(['ar-EG', 'rtl']);
	});

	test.each([
		['en_US', 'en-US'],
		['sr@latin', 'sr-Latn']
	])('keeps the spelling %s, and writes lang=%s', async (name, lang) => {
		const { t, locale, ready } = instance({ [name]: { sum: '{n, plural, other {#}}' } });
		await ready;
		expect([locale.current, html.lang, t('sum', { n: 1 })]).toEqual([name, lang, '1']);
	});

	test('keeps tl and fil apart', () => {
		const { t, locale } = instance({ tl: { hi: 'tl' }, fil: { hi: 'fil' } });
		locale.current = 'fil';
		expect([t('hi'), locale.current, locale.list]).toEqual(['fil', 'fil', ['tl', 'fil']]);
	});

	test('leaves the document alone on request', async () => {
		await instance({ en, de }, { document: false }).setLocale('de');
		expect(html.hasAttribute('lang')).toBe(false);
	});

	test('takes the closest locale for another spelling', async () => {
		const { locale, setLocale } = instance({ en, de });
		await setLocale('DE-at');
		expect(locale.current).toBe('de');
	});

	test.each(['fr', '__proto__', '', undefined])(
		'to %s rejects and changes nothing',
		async (name) => {
			const { locale, setLocale, errors } = instance({ en, de });
			await expect(setLocale(name as string)).rejects.toThrow('Use one of en, de');
			expect([locale.current, errors.map(({ code }) => code)]).toEqual(['en', ['unknown-locale']]);
		}
	);

	test('inside an effect does not make the effect follow the locale', () => {
		const { locale, setLocale } = instance({ en, de, it });
		const run = vi.fn(() => void setLocale('de'));
		effect(run);
		expect(locale.current).toBe('de');
		locale.current = 'it';
		flushSync();
		expect([run.mock.calls.length, locale.current]).toEqual([1, 'it']);
	});
});

describe('loading', () => {
	test('keeps the old language whole until the new one and its parent have arrived', async () => {
		const [pt, brazil] = [gate(), gate()];
		const { t, locale, setLocale } = instance({ en, pt: pt.load, 'pt-BR': brazil.load });
		const painted = watch(() => `${t('hi')} ${t('only')}`);
		const switched = setLocale('pt-BR');
		brazil.calls[0].resolve({ hi: 'Oi' });
		await vi.waitFor(() => expect(t('hi', {}, { locale: 'pt-BR' })).toBe('Oi'));
		expect([locale.current, locale.pending]).toEqual(['en', 'pt-BR']);
		pt.calls[0].resolve({ only: 'Português' });
		await switched;
		flushSync();
		expect([...new Set(painted)]).toEqual(['Hello English', 'Oi Português']);
		expect(locale.pending).toBeUndefined();
	});

	test('lets the last call win', async () => {
		const [slow, quick, persist] = [gate(), gate(), vi.fn()];
		const { t, locale, setLocale } = instance({ en, de: slow.load, it: quick.load }, { persist });
		const [first, second] = [setLocale('de'), setLocale('it')];
		quick.calls[0].resolve(it);
		await second;
		slow.calls[0].resolve(de);
		await first;
		expect([t('hi'), html.lang, locale.pending]).toEqual(['Ciao', 'it', undefined]);
		expect(persist.mock.calls).toEqual([['it']]);
	});

	test('is called off by a switch back', async () => {
		const slow = gate();
		const { locale, setLocale } = instance({ en, de: slow.load });
		const first = setLocale('de');
		setLocale('en');
		expect(locale.pending).toBeUndefined();
		slow.calls[0].resolve(de);
		await first;
		expect(locale.current).toBe('en');
	});

	test('keeps the old language when a catalog fails to load, and tries again', async () => {
		const loader = vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue(de);
		const { t, locale, setLocale, reports, ready } = instance({ en, de: loader });
		await expect(setLocale('de')).rejects.toMatchObject({ cause: { message: 'offline' } });
		await ready;
		expect([t('hi'), locale.pending, reports()]).toEqual(['Hello', undefined, ['load-failed de']]);
		await setLocale('de');
		expect(t('hi')).toBe('Hallo');
	});

	// Vitest fails the run on an unhandled rejection.
	test('by assignment reports a failure and rejects nothing', async () => {
		const { locale, reports, ready } = instance({ en, de: () => Promise.reject(new Error()) });
		await ready;
		locale.current = 'de';
		await vi.waitFor(() => expect(locale.pending).toBeUndefined());
		expect([locale.current, reports()]).toEqual(['en', ['load-failed de']]);
	});

	test('of the first locale paints no key and no other language', async () => {
		const slow = gate();
		const { t, locale, ready, reports } = instance({ en, de: slow.load }, { detect: [() => 'de'] });
		const painted = watch(() => [t('hi'), t('only'), t('x', {}, { default: 'X' })].join());
		expect(locale.pending).toBe('de');
		slow.calls[0].resolve(de);
		await ready;
		flushSync();
		expect([...new Set(painted)]).toEqual([',,', 'Hallo,English,X']);
		expect([reports(), slow.calls.length]).toEqual([[], 1]);
	});

	test('of a detected locale falls back to the default if it fails', async () => {
		const broken = () => Promise.reject(new Error());
		const { t, locale, ready } = instance({ en, de: broken }, { detect: [() => 'de'] });
		await ready;
		expect([t('hi'), locale.current, locale.pending]).toEqual(['Hello', 'en', undefined]);
	});

	test('of the default rejects ready if it fails, and renders do not retry', async () => {
		const loader = vi.fn().mockRejectedValueOnce(new Error()).mockResolvedValue(en);
		const { t, ready, setLocale } = instance({ en: loader });
		await expect(ready).rejects.toMatchObject({ code: 'load-failed' });
		expect([t('hi'), loader.mock.calls.length]).toEqual(['hi', 1]);
		await setLocale('en');
		expect(t('hi')).toBe('Hello');
	});

	test('skips the detected locale if setLocale comes first', async () => {
		const loader = vi.fn(async () => de);
		const { t, ready, setLocale } = instance(
			{ en, de: loader, it: async () => it },
			{ detect: [() => 'de'] }
		);
		setLocale('it');
		await ready;
		expect([t('hi'), loader.mock.calls]).toEqual(['Ciao', []]);
	});

	test('runs a loader once, and load does not switch', async () => {
		const loader = vi.fn(async () => de);
		const { t, load, setLocale } = instance({ en, de: loader });
		await Promise.all([load('de'), load('de')]);
		expect(t('hi')).toBe('Hello');
		setLocale('de');
		expect([t('hi'), loader.mock.calls.length]).toEqual(['Hallo', 1]);
	});

	test.each([
		['a dictionary', { hi: 'Hallo' }],
		['a module', { default: { hi: 'Hallo' } }],
		['a module with named exports', { default: { hi: 'Hallo', 'a b': '' }, hi: 'Hallo' }],
		['a dictionary with a key named default', { default: { size: 'M' }, hi: 'Hallo' }],
		['a response', Response.json({ hi: 'Hallo' })],
		['a compiled catalog', { runeglot: 1, messages: { hi: 'Hallo' } }]
	])('takes %s', async (_, result) => {
		const { t, setLocale } = instance({ en, de: async () => result });
		await setLocale('de');
		expect(t('hi')).toBe('Hallo');
	});

	test.each([
		['an HTTP error', new Response('{}', { status: 404 }), 'HTTP 404'],
		['a page of HTML', new Response('<!doctype html>'), 'did not load'],
		['nothing', undefined, 'not a dictionary'],
		['a later format', { runeglot: 2, messages: {} }, 'format version 2']
	])('refuses %s', async (_, result, hint) => {
		await expect(instance({ en, de: async () => result }).setLocale('de')).rejects.toThrow(hint);
	});

	test('gives a translator that stays in its locale', async () => {
		const { translator, setLocale } = instance({ en, it, de: async () => de });
		const { t, m, format, dir } = await translator('de-CH');
		await setLocale('it');
		expect([t('hi'), m.only(), format.number(1.5), dir]).toEqual([
			'Hallo',
			'English',
			'1.5',
			'ltr'
		]);
	});
});

describe('makeI18n', () => {
	test('reads no message', async () => {
		const read = vi.fn(() => 'text');
		const dictionary = Object.defineProperty({}, 'hi', { get: read, enumerable: true });
		await instance({ en: dictionary, de: dictionary }).ready;
		expect(read).not.toHaveBeenCalled();
	});

	test('takes keys that are named like its own fields', () => {
		const names = ['attach', 'default', 'messages', 'runeglot', 'id', 'raw', 'then'];
		const { t } = instance({ en: Object.fromEntries(names.map((name) => [name, `${name}!`])) });
		expect(names.map((name) => t(name))).toEqual(names.map((name) => `${name}!`));
	});

	test('refuses an unknown default, and an import that is not in a function', () => {
		expect(() => makeI18n({ en }, 'de' as never)).toThrow('Use one of en');
		expect(() => makeI18n({ en, de: Promise.resolve(de) }, 'en')).toThrow('() => import(');
	});

	test('lets onError write state during a render', () => {
		const count = cell(0);
		const { t } = instance({ en }, { onError: () => void count.value++ });
		const painted = watch(() => t('absent'));
		flushSync();
		expect([painted, count.value]).toEqual([['absent'], 1]);
	});
});

describe('m', () => {
	const { m, reports } = instance({
		en: { ...en, 'a.b': 'flat', name: 'N', length: 'L', call: { apply: 'C' }, tips: ['T'] },
		de
	});

	test('reaches every key, again and again', () => {
		const texts = () => [
			m.inbox.count({ n: 2 }),
			m.a.b(),
			m.name(),
			m.length(),
			m.call.apply(),
			m.tips[0]()
		];
		expect([texts(), texts()]).toEqual(Array(2).fill(['2 mails', 'flat', 'N', 'L', 'C', 'T']));
	});

	test('works destructured, with options', () => {
		const { hi } = m;
		expect(hi({}, { locale: 'de' })).toBe('Hallo');
	});

	test('treats a wrong key as t does', () => {
		expect([m.inbox.x.y(), m.constructor()]).toEqual(['inbox.x.y', 'constructor']);
		expect(reports()).toEqual(['missing-key en inbox.x.y', 'missing-key en constructor']);
	});
});

describe('catalogs at run time', () => {
	test('are merged, replaced and removed, and the page follows', () => {
		const given = structuredClone(en);
		const { t, addMessages, setMessages, removeMessages } = instance({ en: given });
		const painted = watch(() => `${t('inbox.count', { n: 1 })}|${t('inbox.new')}`);
		for (const change of [
			() => addMessages('en', { inbox: { new: 'New' } }),
			() => removeMessages('en', 'inbox.count'),
			() => removeMessages('en', 'inbox'),
			() => setMessages('en', { 'inbox.count': 'One' })
		]) {
			flushSync(change);
		}
		expect(painted).toEqual([
			'1 mails|inbox.new',
			'1 mails|New',
			'inbox.count|New',
			'inbox.count|inbox.new',
			'One|inbox.new'
		]);
		expect(given).toEqual(en);
	});

	test('take the later message, whether it is spelled flat or nested', () => {
		const { t, addMessages } = instance({ en: { 'a.b': 'old', c: { d: 'old' }, 'a.e': 'kept' } });
		addMessages('en', { a: { b: 'new' }, 'c.d': 'new' });
		expect([t('a.b'), t('c.d'), t('a.e')]).toEqual(['new', 'new', 'kept']);
	});

	test('lose all that is under a removed key, flat or nested', () => {
		const { t, removeMessages } = instance({ en: { 'a.b': '1', a: { c: '2' }, ab: '3' } });
		removeMessages('en', 'a');
		expect(['a.b', 'a.c', 'ab'].map(t.has)).toEqual([false, false, true]);
	});

	test('keep a key that only starts like a removed message', () => {
		const { t, removeMessages } = instance({ en: { file: 'A', 'file.open': 'B' } });
		removeMessages('en', 'file');
		expect(['file', 'file.open'].map(t.has)).toEqual([false, true]);
	});

	test('replace a list whole', () => {
		const { t, addMessages } = instance({ en: { tips: ['a', 'b'] } });
		addMessages('en', { tips: ['c'] });
		expect(t.raw('tips')).toEqual(['c']);
	});

	test('gain and lose locales', () => {
		const { t, locale, addMessages, removeLocale, setLocale } = instance({ en });
		const lists = watch(() => locale.list.join());
		flushSync(() => addMessages('de', de));
		setLocale('de');
		expect(t('hi')).toBe('Hallo');
		flushSync(() => removeLocale('de'));
		expect([t('hi'), locale.current, lists]).toEqual(['Hello', 'en', ['en', 'en,de', 'en']]);
		removeLocale('en');
		expect([t.has('hi'), locale.list]).toEqual([false, ['en']]);
	});

	test('do not switch to a locale that is removed while it loads', async () => {
		const slow = gate();
		const { locale, setLocale, removeLocale } = instance({ en, de: slow.load });
		const switched = setLocale('de');
		removeLocale('de');
		slow.calls[0].resolve(de);
		await switched;
		expect([locale.current, locale.pending]).toEqual(['en', undefined]);
	});

	test('keep edits that were made before the catalog arrived', async () => {
		const loader = async () => ({ hi: 'Hallo', only: 'Deutsch', more: 'Mehr' });
		const { t, addMessages, removeMessages, setLocale } = instance({ en, de: loader });
		addMessages('de', { hi: 'Servus' });
		removeMessages('de', 'only');
		await setLocale('de');
		expect([t('hi'), t('only'), t('more')]).toEqual(['Servus', 'English', 'Mehr']);
	});

	test('leave Object.prototype alone', () => {
		const { t, addMessages, removeMessages } = instance({ en });
		const hostile = JSON.parse('{"__proto__":{"x":"1"},"constructor":{"prototype":{"x":"2"}}}');
		for (const name of ['en', '__proto__']) addMessages(name, hostile);
		removeMessages('en', '__proto__.toString');
		expect(['x' in {}, Object.hasOwn(Object.prototype, 'toString')]).toEqual([false, true]);
		expect(t.has('x')).toBe(false);
	});
});

describe('extend', () => {
	test("looks in its own messages first, and follows the parent's locale", () => {
		const { t, extend, setLocale } = instance({ en, de });
		const own = extend({ en: { hi: 'Hey', save: 'Save' }, de: { hi: 'Moin' } });
		const painted = watch(() => [own.t('hi'), own.m.save(), own.t('only')].join());
		flushSync(() => setLocale('de'));
		expect(painted).toEqual(['Hey,Save,English', 'Moin,Save,English']);
		expect([t('hi'), t.has('save')]).toEqual(['Hallo', false]);
	});

	test('holds a switch back until its own catalog has arrived', async () => {
		const slow = gate();
		const { extend, setLocale, locale } = instance({ en, de });
		const { t } = extend({ en: { save: 'Save' }, de: slow.load });
		const switched = setLocale('de');
		expect([t('save'), locale.pending]).toEqual(['Save', 'de']);
		slow.calls[0].resolve({ save: 'Sichern' });
		await switched;
		expect(t('save')).toBe('Sichern');
	});

	test('loads by itself when it comes after the switch', async () => {
		const { extend, setLocale } = instance({ en, de });
		await setLocale('de');
		const { t } = extend({ en: { save: 'Save' }, de: async () => ({ save: 'Sichern' }) });
		const painted = watch(() => t('save'));
		await vi.waitFor(() => expect(painted).toEqual(['', 'Sichern']));
	});
});

describe('runeglot/compiled', () => {
	const catalog = (messages: object) => ({ runeglot: 1, messages });
	const files = [0, [['n', 5, { one: [0, ' file'], other: [0, ' files'] }]], 'en'];

	test('reads format version 1, and needs no fallback catalog', async () => {
		const english = vi.fn(async () => catalog({}));
		const ru = async () => ({ default: catalog({ files, id: "Type {id}, it's fine" }) });
		const { t, ready } = compiled.makeI18n({ en: english, ru }, 'en', { detect: [() => 'ru'] });
		await ready;
		expect([t('files', { n: 21 }), t('id')]).toEqual(['21 files', "Type {id}, it's fine"]);
		expect(english).not.toHaveBeenCalled();
	});

	test('loads the default for a locale that is added in part', async () => {
		const i18n = compiled.makeI18n({ en: async () => catalog({ a: 'A' }) }, 'en');
		i18n.addMessages('fr', catalog({ b: 'B' }));
		await i18n.setLocale('fr' as never);
		expect([i18n.t('a'), i18n.t('b')]).toEqual(['A', 'B']);
	});

	test('refuses raw text', () => {
		expect(() => compiled.makeI18n({ en } as never, 'en' as never)).toThrow(
			'compiled catalogs only'
		);
	});

	test('has the exports of runeglot', async () => {
		expect(Object.keys(compiled).sort()).toEqual(Object.keys(await import('runeglot')).sort());
	});
});

test('an effect that reads the direction runs only when the direction changes', () => {
	const { locale } = instance({ en: {}, de: {}, ar: {} });
	const seen: string[] = [];
	effect(() => void seen.push(locale.dir));
	for (const next of ['de', 'ar']) {
		locale.current = next;
		flushSync();
	}
	expect(seen).toEqual(['ltr', 'rtl']);
});
