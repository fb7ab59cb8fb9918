import { describe, expect, test } from 'vitest';
import { openProject } from '../../support/language-service.js';

const PRELUDE = `
	import type { Snippet } from 'svelte';
	import { makeI18n, msg, plural, type Dictionary, type GetLocaleType } from 'runeglot';
	import { createTranslator, matchLocale } from 'runeglot/core';
	declare const link: Snippet<[Snippet]>;
	declare const control: Snippet;
	declare const dynamic: string;
	type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;`;

/** Each line that ends in `// wrong` must have an error, and no other line may. */
function check(source: string, files: Record<string, string> = {}) {
	const marked = source.replace(/^.*\/\/ wrong$/gm, '// @ts-expect-error $&\n$&');
	expect(openProject({ ...files, 'main.ts': PRELUDE + marked }).errors()).toEqual([]);
}

const AS_CONST = `
	const en = {
		hello: 'Hello',
		/** Beside the tray. */
		count: '{n, plural, =0 {No mail} one {# message from {who}} other {# messages}}',
		inbox: { due: 'Due {day, date, ::MMMd} for { sum , number }', title: 'Inbox' },
		profile: '{name}, see <link>{gender, select, female {her} other {their}} profile</link>.',
		file: 'File',
		'file.open': 'Open {path}',
		'a.b.c': 'Deep {x}',
		'a.b.d': 'Deep',
		'Hello. Bye.': 'Sentence',
		quoted: "Type '{'id'}', it''s {mood}",
		marks: '<b>Bold</b><br/> <0>go</0><1/> <me@example.com> <name> < 5',
		tips: ['First', { title: 'Second {n}' }],
		errors: { 404: 'Not found' },
		shout: (values: { word: string }) => values.word,
		constant: () => 'Always'
	} as const;
	const i18n = makeI18n({ 'en-us': en, ar: async () => ({ default: { hello: 'x' } }) }, 'en-us');
	const { t, m, locale, setLocale } = i18n;`;

describe('with as const', () => {
	test('keys are checked', () => {
		check(`${AS_CONST}
			t('hello') satisfies string;
			t('inbox.title'); t('file'); t('Hello. Bye.'); t('tips.0'); t('errors.404'); t('constant');
			t(dynamic ? 'hello' : 'inbox.title');
			t([dynamic, 'hello']); t(['file', 'hello']);
			t(dynamic, {}, { default: 'Text' });
			t.has(dynamic);
			t('helo'); // wrong
			t('inbox'); // wrong
			t('tips.2'); // wrong
			t('tips.length'); // wrong
			t('toString'); // wrong
			t('hello.length'); // wrong
			t(dynamic); // wrong
			t(dynamic ? 'hello' : 'helo'); // wrong
			t(['helo']); // wrong
			const label = (key: Parameters<typeof t>[0]) => t(key) + t(key, { any: 1 });
			label('hello');
			label('helo'); // wrong`);
	});

	test('a key may be finished at run time, or be any string in { id }', () => {
		check(`${AS_CONST}
			declare const code: number;
			t(\`inbox.\${dynamic}\`); t(\`inbox.\${dynamic}\`, { any: 1 }); t.rich(\`a.\${dynamic}.c\`, { link });
			t(\`errors.\${code}\`); t([dynamic, \`in\${dynamic}\`]);
			t.raw(\`a.b.\${dynamic}\`) satisfies string;
			t({ id: dynamic }); t.rich({ id: dynamic }, { link }); t(dynamic ? 'hello' : msg\`Hi\`);
			t(\`outbox.\${dynamic}\`); // wrong
			t(\`inbox.\${code}\`); // wrong
			t(\`\${dynamic}\`); // wrong
			t([dynamic, \`outbox.\${dynamic}\`]); // wrong
			t.raw(\`outbox.\${dynamic}\`); // wrong`);
	});

	test('t can be wrapped and passed on', () => {
		check(`${AS_CONST}
			type Key = Parameters<typeof t>[0];
			true satisfies Equal<Extract<Key, \`inbox\${string}\`>, 'inbox.due' | 'inbox.title'>;
			const spread = (...args: Parameters<typeof t>) => t(...args);
			const listed = <K extends Key>(key: K) => t([key]);
			const defaulted = <K extends string>(key: K) => t(key, {}, { default: 'Text' });
			const marked = <D extends ReturnType<typeof msg>>(message: D) => t(message);
			t satisfies (key: Key) => string;
			t satisfies (text: TemplateStringsArray, ...values: unknown[]) => string;
			t(JSON.parse(''), { any: 1 });`);
	});

	test('arguments are checked', () => {
		check(`${AS_CONST}
			t('count', { n: 1, who: 'Ada' });
			t('inbox.due', { day: new Date(), sum: 5n });
			t('file.open', { path: 'a' }, { locale: 'ar' });
			t('quoted', { mood: 'fine' });
			t('tips.1.title', { n: 1 });
			t('shout', { word: 'a' });
			t('hello', undefined, { locale: 'ar' });
			t('count'); // wrong
			t('count', { n: 1 }); // wrong
			t('count', { n: '1', who: 'Ada' }); // wrong
			t('inbox.due', { day: true, sum: 5 }); // wrong
			t('file.open', { path: {} }); // wrong
			t('file.open', { path: 'a', extra: 1 }); // wrong
			t('quoted', { mood: 'fine', id: 1 }); // wrong
			t('hello', { name: 'a' }); // wrong
			t('shout', { word: 1 }); // wrong
			t('shout'); // wrong`);
	});

	test('tags need a snippet in t.rich, and nothing in t', () => {
		check(`${AS_CONST}
			t('profile', { name: 'a', gender: 'b' });
			t('profile', { name: 'a', gender: 'b', link: (content) => content.toUpperCase() });
			t.rich('profile', { name: control, gender: 'b', link });
			t.rich('marks', { 0: link, 1: control });
			t.rich('marks', { 0: link, 1: control, b: link });
			t.rich('profile', { name: 'a', gender: 'b' }); // wrong
			t.rich('profile', { name: 'a', gender: 'b', link: 'text' }); // wrong
			t.rich('profile', { name: 'a', gender: control, link }); // wrong
			t.rich('marks', { 0: link }); // wrong
			t('profile', { name: 'a', gender: 'b', link }); // wrong
			makeI18n({ en }, 'en', { tags: { link } }).t.rich('profile', { name: 'a', gender: 'b' });`);
	});

	test('locales are checked', () => {
		check(`${AS_CONST}
			true satisfies Equal<GetLocaleType<typeof i18n>, 'en-us' | 'ar'>;
			setLocale(matchLocale(dynamic, locale.list) ?? 'ar');
			makeI18n({ en, de: en }, 'en', { fallback: { de: ['en'] }, persist: (name) => name satisfies 'en' | 'de' });
			setLocale('de'); // wrong
			locale.current = 'de'; // wrong
			i18n.load('de'); // wrong
			t('hello', {}, { locale: 'de' }); // wrong
			makeI18n({ en }, 'de'); // wrong
			makeI18n({ en }, 'en', { fallback: 'de' }); // wrong`);
	});

	test('m is typed like t', () => {
		check(`${AS_CONST}
			m.hello(); m.inbox.title(); m.file(); m.tips[0](); m.errors[404](); m.a.b.d();
			m.file.open({ path: 'a' }); m.a.b.c({ x: 1 }); m['file.open']({ path: 'a' });
			m.count({ n: 1, who: 'a' }, { locale: 'ar' });
			m.helo(); // wrong
			m.inbox(); // wrong
			m.a.b.c(); // wrong
			m.a.b.e(); // wrong
			m.count({ n: '1', who: 'a' }); // wrong`);
	});

	test('raw, extend, translator and text in the code are typed', () => {
		check(`${AS_CONST}
			true satisfies Equal<ReturnType<typeof t.raw<'inbox'>>, { readonly due: string; readonly title: string }>;
			t.raw('tips').length;
			t.raw('tip'); // wrong
			const own = i18n.extend({ 'en-us': { save: 'Save {what}', inbox: { empty: 'Empty' } } });
			own.t('save', { what: 'a' }); own.t('hello'); own.t('inbox.title'); own.m.inbox.empty();
			own.t('save'); // wrong
			t('save', { what: 'a' }); // wrong
			(await i18n.translator(dynamic)).t('helo'); // wrong
			createTranslator({ en }, dynamic).t('file.open', { path: 'a' });
			createTranslator({ de: {}, en }, 'de', { defaultLocale: 'en' }).t('hello');
			createTranslator({ en }, 'en').t('file.open'); // wrong
			t\`Hi \${plural(1, { one: '#', other: '#' })}\` satisfies string;
			t.context('verb')\`Book\`; t(msg\`Hi\`); t.rich(msg\`Hi\`, { link });
			plural(1, { one: '#' }); // wrong`);
	});

	test('an editor shows the text, suggests keys and names what is wrong', () => {
		const main = `${PRELUDE}${AS_CONST} /* a */ t('file'); m.count;
			/* b */ t('helo');
			t.rich('helo');
			t('cuont', { n: 1 });
			t('file.open', {});
			t.rich('file.open');`;
		const project = openProject({ 'main.ts': main });
		expect(project.hover('/* a */ t').signature).toContain('"File"');
		expect(project.hover('m.count').documentation).toBe('Beside the tray.');
		expect(project.completions("/* b */ t('")).toContain('inbox.title');
		expect(project.errors().join()).not.toMatch(/Descriptor|TemplateStrings/);
		expect(project.errors()).toEqual([
			...Array(3).fill(expect.stringMatching(/'"(helo|cuont)"' is not assignable to .* '"/)),
			expect.stringContaining("Property 'path' is missing"),
			expect.stringContaining('needsValues: { path:')
		]);
	});

	test("an error's first line names the cause", () => {
		const causes = {
			"t('helo')": 'No message has the key helo.',
			"t.rich('cuont', { n: 1 }, { locale: 'ar' })": 'No message has the key cuont.',
			"t('inbox')": 'inbox is a group of messages.',
			't(dynamic)': 'pass { id: theString }',
			"t(dynamic ? 'hello' : undefined)": 'this may be undefined',
			't(`outbox.${dynamic}`)': 'No message has a key of this form.',
			"t([dynamic, 'helo'])": 'helo',
			"t('hello', { name: 'a' })": 'This message takes no values.',
			"m.hello({ name: 'a' })": 'This message takes no values.',
			"t('file.open', { path: 'a', extra: 1 })": "'extra' does not exist",
			"t('file.open', { pth: 'a' })": "Did you mean to write 'path'?",
			"t('file.open')": 'needsValues: { path:',
			"t(msg`Hi`, {}, { locale: 'de' })": `'"de"' is not assignable`
		};
		const main = `${PRELUDE}${AS_CONST}\n${Object.keys(causes).join('\n')}`;
		const firstLines = openProject({ 'main.ts': main })
			.errors()
			.map((error) => error.split('\n')[0].replace(/^.*?: TS\d+ /, ''));
		expect(firstLines).toEqual(
			Object.values(causes).map((cause) => expect.stringContaining(cause))
		);
	});
});

describe('keys are checked and values are loose', () => {
	const calls = `
		t('hello'); t('inbox.count', { any: 1 }); t.rich('hello', { link }); t('tips.3'); m.inbox.count({ n: 1 });
		t('helo'); // wrong
		t('inbox'); // wrong
		t('tips.x'); // wrong
		m.inbox.cuont(); // wrong`;
	const json = '{ "hello": "Hi", "inbox": { "count": "{n}" }, "tips": ["a"] }';

	test.each([
		['without as const', `const en = ${json};`],
		['from JSON', `import en from './en.json';`],
		['from JSON that is loaded lazily', `const en = () => import('./en.json');`],
		[
			'from an interface',
			'interface En { hello: string; inbox: { count: string }; tips: string[] } declare const en: En;'
		]
	])('%s', (_, en) => {
		check(`${en} const { t, m } = makeI18n({ en }, 'en'); ${calls}`, { 'en.json': json });
	});
});

test('an open subtree takes any key, and the rest stays checked', () => {
	check(`
		declare const remote: Dictionary;
		declare const colors: Record<string, string>;
		const { t, m } = makeI18n({ en: { hello: 'Hi', remote, colors } }, 'en');
		t('remote.a.b', { n: 1 }); t(\`colors.\${dynamic}\`); t.raw('remote.a'); m.colors.red();
		t('helo'); // wrong`);
});

test.each([
	['a fetch', `const en = () => fetch('/en.json');`],
	['parsed JSON', `const en = () => fetch('/en.json').then((response) => response.json());`],
	['a record', 'declare const en: Record<string, string>;'],
	['a Dictionary', 'declare const en: Dictionary;'],
	['any', 'declare const en: any;']
])('any key goes when the default locale is %s', (_, en) => {
	check(`${en}
		const { t, m, setLocale } = makeI18n({ en }, 'en');
		t('a.b', { n: 1 }); t(dynamic); t.rich(dynamic, { link }); t.raw(dynamic); m.a({ n: 1 }); m.a.b();
		setLocale('de'); // wrong`);
});
