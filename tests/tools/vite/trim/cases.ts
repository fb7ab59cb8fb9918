/** Apps that each use one feature, or reach the instance in one way. */
export interface Case {
	/** The messages, which are the same in English and German but for `hi`. */
	messages?: object;
	/** The third argument of `makeI18n`. */
	options?: string;
	/** In a component that imports from the app's i18n module what it mentions. */
	script?: string;
	markup: string;
	files?: Record<string, string>;
	query?: string;
	/** The HTML that the page ends up with. */
	shows: string;
}

const DAY = 'new Date(2031, 2, 1, 9, 30)';
const show = (expression: string, shows: string, more: Partial<Case> = {}): Case => ({
	markup: `{${expression}}`,
	shows,
	...more
});
const message = (text: string, values: string, shows: string, options?: string) =>
	show(`t('a', ${values})`, shows, { messages: { a: text }, options });
const after = (script: string, expression: string, shows: string) =>
	show(expression, shows, { script, messages: { a: '{n}' } });
const compiled = (messages: object) => JSON.stringify({ runeglot: 1, messages });
/** A plural, which the project's catalogs do not have. */
const FOREIGN = compiled({ a: [0, [['n', 5, { one: ['one'], other: [0, ' more'] }]]] });
const RICH = { messages: { a: 'a <b>b</b>' }, shows: 'a <b>b</b>' };

export const FEATURES: Record<string, Case> = {
	'plain text': show("t('hi')", 'Hello'),
	'an argument': message('Hi {a}', "{ a: 'Bo' }", 'Hi Bo'),
	'a plural': message('{n, plural, one {#} other {# x}}', '{ n: 1200 }', '1,200 x'),
	'an ordinal': message('{n, selectordinal, two {#nd} other {#th}}', '{ n: 22 }', '22nd'),
	'a select': message('{g, select, f {her} other {their}}', "{ g: 'f' }", 'her'),
	'a number': message('{n, number, percent} {n, number, ::scale/10}', '{ n: 0.5 }', '50% 5'),
	'a date': message('{d, date, long}', `{ d: ${DAY} }`, 'March 1, 2031'),
	'a time in a zone': message('{d, time, ::Hm}', '{ d: 0 }', '09:00', "{ timeZone: 'Asia/Tokyo' }"),
	'a tag in a string': message('<x>b</x>', '{ x: (text) => `[${text}]` }', '[b]'),
	'a kind that only a translation has': {
		files: { 'locales/de.json': '{ "hi": "Hallo", "a": "{n, plural, one {eins} other {#}}" }' },
		...message('{n}', '{ n: 1 }', 'eins'),
		script: "setLocale('de')"
	},
	'a kind that only a default has': show(
		"t('b', { n: 0.5 }, { default: '{n, number, percent}' })",
		'50%'
	),
	't.rich': { markup: "{@render t.rich('a')}", ...RICH },
	'the T of an instance': { markup: '<T key="a" />', ...RICH },
	'the T of the package': {
		script: "import { T as Rich } from 'runeglot/compiled';",
		markup: '<Rich {i18n} key="a" />',
		...RICH
	},
	't.raw and t.has': show("t.raw('a') + t.has('hi')", 'x,ytrue', { messages: { a: ['x', 'y'] } }),
	m: show('m.hi()', 'Hello'),
	'format.number': show("format.number(0.5, 'percent')", '50%'),
	'format.date': show(`format.date(${DAY}, 'long')`, 'March 1, 2031'),
	'format.time': show(`format.time(${DAY}, { hour: 'numeric', hourCycle: 'h23' })`, '09'),
	'format.dateRange': show("format.dateRange(['2031', '2031'], { year: 'numeric' })", '2031'),
	'format.relative': show(
		"format.relative('2031-03-01', { now: new Date(2031, 2, 2) })",
		'yesterday'
	),
	'format.list and displayName': show(
		"format.list([format.displayName('de'), 'b'])",
		'German and b'
	),
	'a switch': after(
		"locale.current = 'de-AT'",
		"t('hi') + locale.dir + locale.list",
		'Halloltren,de'
	),
	'a detector': show("t('hi')", 'Hallo', {
		options: "{ detect: [fromQuery('l')] }",
		query: '?l=de'
	}),
	persist: {
		...after(
			"setLocale('de').then(() => (saved = window.saved)); let saved = $state()",
			'saved',
			'de'
		),
		options: '{ persist: (choice) => (window.saved = choice) }'
	},
	load: after(
		"const done = i18n.load('de').then(() => t('hi', {}, { locale: 'de' }))",
		'#await done then text}{text}{/await',
		'Hallo'
	),
	translator: after(
		"const done = i18n.translator('de')",
		'#await done then it}{it.m.hi()} {it.format.number(0.5)}{/await',
		'Hallo 0,5'
	),
	addMessages: after(`i18n.addMessages('en', ${FOREIGN})`, "t('a', { n: 2 })", '2 more'),
	setMessages: after(
		`i18n.setMessages('en', async () => (${FOREIGN}))`,
		"t('a', { n: 2 })",
		'2 more'
	),
	removeLocale: after("i18n.removeLocale('de')", 'locale.list', 'en'),
	extend: after(
		`const own = i18n.extend({ en: ${FOREIGN} })`,
		"own.m.a({ n: 2 }) + own.t('hi')",
		'2 moreHello'
	)
};

const I18N =
	"import { makeI18n } from 'runeglot/compiled'; import { translations } from 'virtual:runeglot';";
const PERCENT = "format.number(0.5, 'percent')";
const through = (use: string, code: string, name = 'src/other.js'): Case => ({
	script: `import * as other from '../${name}';`,
	files: { [name]: code },
	...show(use, '50%')
});

const selecting = (code: string, shows = '2'): Case =>
	show("t('a', { n: 2 })", shows, {
		files: { 'src/i18n.js': `${I18N} ${code} export const { t } = makeI18n(chosen, 'en');` },
		messages: { a: '{n}' }
	});

export const WAYS: Record<string, Case> = {
	'an instance that is passed to a package': through(
		'other.percent(i18n)',
		`export const percent = (it) => it.${PERCENT};`,
		'node_modules/percent/index.js'
	),
	'a t that is passed on': {
		script: 'const pass = (it) => it;',
		markup: "{@render pass(t).rich('a')}",
		...RICH
	},
	'a global': after('window.it = i18n', `window.it.${PERCENT}`, '50%'),
	'a computed name': after(
		"const name = ['for', 'mat'].join('')",
		"i18n[name].number(0.5, 'percent')",
		'50%'
	),
	'a rest': after('const { t: _, ...rest } = i18n', `rest.${PERCENT}`, '50%'),
	'a spread': after('const copy = { ...i18n }', `copy.${PERCENT}`, '50%'),
	'a barrel': through(`other.${PERCENT}`, "export * from './i18n.js';"),
	'a renamed export': through(
		`other.default.${PERCENT}`,
		"import { i18n as it } from './i18n.js'; export default it;"
	),
	'a namespace that is exported': through(
		`other.all.${PERCENT}`,
		"export * as all from './i18n.js';"
	),
	'import()': after(
		"const loaded = import('./i18n.js')",
		`#await loaded then it}{it.${PERCENT}}{/await`,
		'50%'
	),
	'a prop': {
		script: "import Child from './Child.svelte';",
		files: { 'src/Child.svelte': `<script>const { i18n } = $props();</script>{i18n.${PERCENT}}` },
		markup: '<Child {i18n} />',
		shows: '50%'
	},
	'options from elsewhere': {
		...FEATURES['a detector'],
		options: "Object.assign({ detect: [fromQuery('l')] })"
	},
	'a remote catalog': show("t('a', { n: 2 })", '2 more', {
		files: {
			'src/i18n.js': `${I18N} export const { t } = makeI18n({ ...translations, en: async () => (${FOREIGN}) }, 'en');`
		},
		messages: { a: '{n}' }
	}),
	'some of the locales': selecting(
		'const chosen = { en: translations.en, at: translations["de"] };'
	),
	'some of the locales, and a remote one': selecting(
		`const chosen = { en: async () => (${FOREIGN}), de: translations.de };`,
		'2 more'
	),
	'some of the locales, of which one is replaced': selecting(
		`const chosen = { en: translations.en }; chosen.en = async () => (${FOREIGN});`,
		'2 more'
	),
	'a second instance with the parser': through(
		"other.t('p', { n: 0.5 })",
		"import { makeI18n } from 'runeglot'; export const { t } = makeI18n({ en: { p: '{n, number, percent}' } }, 'en');"
	),
	'a translator without Svelte': through(
		`other.${PERCENT}`,
		"import { createTranslator } from 'runeglot/core'; export const { format } = createTranslator({ en: {} }, 'en');"
	)
};

const NAMES = ['i18n', 't', 'm', 'T', 'locale', 'setLocale', 'format'];

export function filesOf({ messages, options = '', script = '', markup, files }: Case) {
	const mentioned = NAMES.filter((name) =>
		new RegExp(`(?<![\\w.]|as |{ T as Rich)(?<!import { )${name}\\b(?![:/])|\\.\\.\\.${name}`).test(
			script + markup
		)
	);
	return {
		'index.html':
			'<link rel="icon" href="data:,"><main></main><script type="module" src="./src/main.js"></script>',
		'runeglot.config.js':
			"export default { sourceLocale: 'en', catalogs: 'locales/{locale}.json' };",
		'locales/en.json': JSON.stringify({ hi: 'Hello', ...messages }),
		'locales/de.json': JSON.stringify({ hi: 'Hallo', ...messages }),
		'src/main.js': `import { mount } from 'svelte'; import App from './App.svelte';
			mount(App, { target: document.querySelector('main') });`,
		'src/i18n.js': `${I18N} import { fromQuery } from 'runeglot';
			export const i18n = makeI18n(translations, 'en', ${options});
			export const { t, m, T, locale, setLocale, format } = i18n;`,
		'src/App.svelte': `<script>import { ${mentioned} } from './i18n.js'; ${script}</script>${markup}`,
		...files
	};
}
