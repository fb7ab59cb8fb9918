// The files beside this one were written by the release itself. Never write them again.
import { readFileSync } from 'node:fs';
import { makeI18n } from 'runeglot';
import { makeI18n as makeCompiled } from 'runeglot/compiled';
import { compileCatalogs } from 'runeglot/config';
import { describe, expect, test } from 'vitest';
import { setUp } from '../../runtime/kit/routing.js';
import { scratch } from '../../support/scratch-project.js';

const read = (file: string) => readFileSync(new URL(file, import.meta.url), 'utf8');
const FILES = ['src/page.js', 'locales/en.json', 'locales/ru.json', 'locales/.runeglot-state.json'];
const storedProject = () =>
	scratch(Object.fromEntries(FILES.map((file) => [file, read(`project/${file}`)])));

const TEXTS_BY_ID = [
	['v9QCsvbz', {}, 'Sign in'],
	['h1ZnYJMa', { name: 'Ada' }, 'Привет, Ada!'],
	['6NO5vXa4', {}, 'Дом'],
	['701zVDWv', { braced: 'x' }, "It's x & bold"],
	['hvRZYxh8', { count: 21 }, 'You have 21 files.'],
	['_XkrqfG8', { count: 22 }, '22nd'],
	['9ZbWStoP', { gender: 'female' }, 'her']
] as const;

describe.each([
	['runeglot', makeI18n],
	['runeglot/compiled', makeCompiled]
])('a compiled catalog, in %s', (_, make) => {
	const { t } = make({ ru: JSON.parse(read('compiled/ru.json')) }, 'ru', { timeZone: 'UTC' });
	const d = new Date('2025-06-30T23:30Z');

	test.each([
		['plain', {}, 'Просто'],
		['nav.home', {}, 'Начало'],
		['nav.flat', {}, 'Flat'],
		['greeting', { name: 'Ada' }, 'Привет, Ada'],
		['price', { n: 0.5 }, '0,5 or 50 % or 0,50 €'],
		['when', { d }, '30 июня 2025 г. at 23:30 in июнь'],
		['guests', { n: 0 }, 'никого'],
		['guests', { n: 22 }, 'вы и 21 гость'],
		['files', { n: 21 }, '21 files'],
		['rank', { n: 3 }, '3rd'],
		['owner', { gender: 'female' }, 'её'],
		['terms', { name: 'Ada', link: (text) => `[${text}]` }, 'Прочтите [условия Ada]'],
		['steps.0', { name: 'Ada' }, 'Первый Ada'],
		...TEXTS_BY_ID
	])('gives %s with %j', (key, values, text) => {
		expect(t(key, values).replace(/\s/g, ' ')).toBe(text);
	});

	test('gives the source of a list to t.raw', () => {
		expect(t.raw('steps')).toEqual(['Первый {name}', 'Второй']);
	});
});

test('text in the code keeps its keys and its ids', async () => {
	const stored = storedProject();
	await stored.edit((project) => project.extract());
	expect(stored.read('locales/en.json')).toBe(read('project/locales/en.json'));

	const { catalogs } = await compileCatalogs(await stored.load());
	const { t } = makeCompiled(catalogs, 'ru');
	for (const [id, values, text] of TEXTS_BY_ID) expect(t({ id, values })).toBe(text);
});

test('the state file gives the same facts, also after it was saved again', async () => {
	const stored = storedProject();
	const facts = async () => {
		const project = await stored.load();
		const ru = ['plain', 'stale', 'draft', 'machine'].map((key) => project.entries('ru').get(key)!);
		return {
			problems: project.problems,
			states: ru.map(({ state, machine }) => (machine ? `${state} by machine` : state)),
			description: project.entries().get('nav.home')!.description,
			context: project.entries().get('Home @@ real estate')!.context
		};
	};
	const released = {
		problems: [],
		states: ['done', 'stale', 'review', 'review by machine'],
		description: 'The link to the start page',
		context: 'real estate'
	};
	expect(await facts()).toEqual(released);

	await stored.edit((project) => project.set('ru', 'nav.flat', { text: 'Ровно', state: 'review' }));
	expect(await facts()).toEqual(released);

	await stored.edit((project) => project.set('en', 'greeting', 'Good day, {name}'));
	expect((await stored.entry('ru', 'greeting'))!.state).toBe('stale');
});

test.each([
	['pt-BR', 'locale=pt-BR; Path=/; Max-Age=31536000; SameSite=lax'],
	['sr@latin', 'locale=sr%40latin; Path=/; Max-Age=31536000; SameSite=lax']
])('the cookie for %s is read and written as it was', async (locale, cookie) => {
	const { request } = setUp({ prefix: 'never' }, { locales: ['en', 'pt-BR', 'sr@latin'] });
	const page = await request('/cart', { cookie: cookie.split(';')[0] });
	expect(await page.text()).toBe(locale);

	const link = `/cart?locale=${encodeURIComponent(locale)}`;
	const choice = await request(link, { accept: 'text/html' });
	expect(choice.headers.get('set-cookie')).toBe(cookie);
});
