import { createInstance } from 'i18next';
import { expect, test } from 'vitest';
import { COUNTS, projectOf, read, texts, textsOf, translatorOf } from './files.js';

const json = (value: object) => JSON.stringify(value, null, 1);
const forms = (base: string) =>
	Object.fromEntries(
		['zero', 'one', 'two', 'few', 'many', 'other'].map((form) => [
			`${base}_${form}`,
			`{{count}} l'${form} #{x}`
		])
	);

const RESOURCE = {
	app: "Kim's",
	hi: "$t(app) d'{{name}}, {{- name}} and {{ name }}",
	price: '{{count, number(minimumFractionDigits: 2)}} {{count, currency(USD)}}',
	cart: forms('items'),
	...forms('place_ordinal')
};

test.each(['en', 'ru', 'ar', 'ja'])('gives what i18next gives from 0 to 200 in %s', async (lng) => {
	const i18next = createInstance();
	await i18next.init({ lng, resources: { [lng]: { translation: RESOURCE } } });
	const { entries, problems } = await read('i18next', json(RESOURCE), lng);
	expect(problems).toEqual([]);
	expect(entries.map(({ key }) => key)).toEqual(['app', 'hi', 'price', 'cart.items', 'place']);

	const t = translatorOf(entries, lng);
	for (const { key } of entries) {
		const all = COUNTS.map((count) => ({ count, name: 'A' }));
		expect(all.map((values) => t(key, values))).toEqual(
			all.map((values) => i18next.t(key, { ...values, ordinal: key === 'place' }))
		);
	}
});

test.each([
	[{ a: 'One', a_plural: 'Many' }, 'de', { a: '{count, plural, one {One} other {Many}}' }],
	[{ step_one: 'A', step_two: 'B' }, 'de', { step_one: 'A', step_two: 'B' }],
	[
		{ a_one: '{{count}}', a_two: 'B', a_other: 'C' },
		'de',
		{ a: '{count, plural, one {{count}} two {B} other {C}}' }
	],
	[{ g_male: 'A', g_other: 'B' }, 'ja', { g_male: 'A', g_other: 'B' }],
	[{ a: '{{user.name}}' }, 'de', { a: '{user_name}' }],
	[{ 'Hi {{name}}': '' }, 'en', { 'Hi {{name}}': 'Hi {name}' }],
	[{ 'Hi {{name}}': '' }, 'de', { 'Hi {{name}}': null }]
])('reads %j in %s', async (resource, locale, expected) => {
	expect(await texts('i18next', json(resource), locale)).toEqual(expected);
});

test.each([
	['{{name, uppercase}}', '"uppercase" has no equal'],
	['$t(other:key)', 'ICU has no references'],
	['$t(b)', 'Break the circle']
])('reports %s at its place, and reads the rest', async (b, fix) => {
	expect(await read('i18next', json({ a: 'A', b }))).toMatchObject({
		entries: [{ key: 'a' }],
		problems: [{ key: 'b', line: 3, message: expect.stringContaining(fix) }]
	});
});

test('lets the source locale decide what is a plural, and drops no text', async () => {
	const steps = { step_one: 'One', step_two: 'Two', step_other: 'More' };
	const project = await projectOf(
		{
			'en.json': json({ ...steps, gender_other: 'Other', file_one: 'File', file_other: 'Files' }),
			'ja.json': json({ step_other: '次', gender_other: '他', file_other: '本', kind_other: '別' }),
			'sl.json': json(steps)
		},
		{ format: 'i18next' }
	);
	expect(textsOf(project.entries('en').values())).toMatchObject(steps);
	expect(textsOf(project.entries('sl').values())).toEqual(steps);
	expect(textsOf(project.entries('ja').values())).toEqual({
		step_other: '次',
		gender_other: '他',
		file: '{count, plural, other {本}}',
		kind_other: '別'
	});
});
