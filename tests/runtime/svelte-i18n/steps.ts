import fc from 'fast-check';

const CATALOGS = ['en', 'en-GB', 'de', 'de-AT', 'ru', 'zh', 'ar'];
const catalog = fc.constantFrom(...CATALOGS);
const locale = fc.constantFrom(...CATALOGS, 'de-AT-1996', 'en-gb', 'zh-TW', 'fr', 'hi-IN');
const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 2 });
const some = <T extends object>(model: { [K in keyof T]: fc.Arbitrary<T[K]> }) =>
	fc.record(model, { requiredKeys: [], noNullPrototype: true });

const piece = fc.constantFrom(
	'text',
	"it''s",
	"l'eau",
	"'{'quoted'}'",
	'1 < 2',
	'<b>{name}</b>',
	'<i>a <b>b</b></i>',
	'<br/>',
	'{name}',
	'{n}',
	'{n, number}',
	'{n, number, percent}',
	'{n, number, integer}',
	'{n, number, compactShort}',
	'{n, number, money}',
	'{n, number, ::currency/JPY}',
	'{n, number, ::percent scale/100 .0}',
	'{d, date}',
	'{d, date, long}',
	'{d, date, year}',
	'{d, date, ::yMMMd}',
	'{d, time}',
	'{d, time, short}',
	'{d, time, ::jmm}',
	'{name, select, Ann {her} other {their}}',
	'{n, plural, =0 {none} =1 {just #} other {# of <b>them</b>}}',
	'{n, plural, offset:1 =0 {nobody} other {{name} and #}}'
);
const text = fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join(' '));
const leaf = fc.oneof({ arbitrary: text, weight: 8 }, fc.constantFrom('', null));

export const messages = some({
	a: leaf,
	b: leaf,
	'flat.key': leaf,
	tree: some({ a: leaf, 'b.c': leaf, deep: some({ a: leaf }) }),
	list: fc.array(fc.oneof(text, some({ a: text })), { maxLength: 2 }),
	count: fc.constantFrom(
		'{n, plural, zero {z} one {# o} two {t} few {# f} many {# m} other {#}}',
		'{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}'
	)
});

const id = fc.constantFrom(
	...['a', 'b', 'flat.key', 'tree.a', 'tree.b.c', 'tree.deep.a', 'list.0', 'list.1.a', 'count'],
	...['a', 'b', 'count', 'tree', 'list', 'absent', 'count.b', 'An id with {name}']
);

const amount = fc.oneof(fc.nat(25), fc.constantFrom(-3, 0.5, 1234.567, 2e6));
const moment = fc.integer({ min: 0, max: 2e9 }).map((seconds) => seconds * 1000);
const values = fc.record({
	name: fc.constantFrom('Ann', '<u>{n}</u>', '', 0, null, undefined, false),
	n: amount,
	d: moment
});

const dateOptions = some({
	locale: maybe(locale),
	format: maybe(fc.constantFrom('short', 'medium', 'long', 'full', 'year', 'unknown')),
	month: maybe(fc.constant('long' as const)),
	timeZone: maybe(fc.constant('Asia/Tokyo'))
});

const numberOptions = some({
	locale: maybe(locale),
	format: maybe(fc.constantFrom('scientific', 'engineering', 'compactLong', 'money', 'unknown')),
	minimumFractionDigits: maybe(fc.nat(3))
});

export const initOptions = fc
	.tuple(
		fc.constantFrom('en', 'en-GB', 'de-AT'),
		some({
			initialLocale: fc.oneof(locale, fc.constantFrom(null, '', 'en_US', '*')),
			loadingDelay: fc.constantFrom(0, 50, 200),
			ignoreTag: fc.boolean(),
			warnOnMissingMessages: fc.boolean(),
			handler: fc.constantFrom('silent', 'text'),
			formats: fc.constantFrom(
				{ number: { money: { style: 'currency', currency: 'EUR' } } },
				{ date: { year: { year: 'numeric' }, short: { month: 'long' } } },
				{ number: { percent: { minimumFractionDigits: 1 } } },
				{ time: { medium: { hour: '2-digit' } } }
			)
		})
	)
	.map(([fallbackLocale, rest]) => ({ fallbackLocale, ...rest }));

const step = <Kind extends string, T extends object>(
	kind: Kind,
	weight: number,
	model: { [K in keyof T]: fc.Arbitrary<T[K]> }
) => ({ weight, arbitrary: fc.record(model).map((rest) => ({ kind, ...rest })) });

const add = step('add', 3, { catalog, partials: fc.array(messages, { maxLength: 2 }) });
const register = step('register', 3, {
	catalog,
	messages,
	delay: fc.constantFrom(0, 20, 120, 300),
	asModule: fc.boolean()
});
const init = step('init', 1, { options: initOptions });

export const any = fc.oneof(
	add,
	register,
	init,
	step('set', 5, { locale: fc.oneof({ arbitrary: locale, weight: 15 }, fc.constant(null)) }),
	step('wait', 1, { locale: maybe(locale) }),
	step('advance', 3, { time: fc.constantFrom(10, 100, 400) }),
	step('replace', 1, { catalog, messages, inPlace: fc.boolean() }),
	step('translate', 20, {
		id,
		asObject: fc.boolean(),
		options: some({ values, locale: maybe(locale), default: maybe(text) })
	}),
	step('json', 2, { id, locale: maybe(locale) }),
	step('number', 2, { amount, options: maybe(numberOptions) }),
	step('date', 2, { moment, options: maybe(dateOptions) }),
	step('time', 2, { moment, options: maybe(dateOptions) }),
	step('formatter', 1, { text, values, locale: maybe(locale) })
);

/** Most apps add their messages and then call `init`; anything may follow, or come first. */
export const sequence = fc
	.tuple(
		fc.array(any, { maxLength: 3 }),
		fc.array(fc.oneof(add, register), { minLength: 3, maxLength: 10 }),
		init.arbitrary,
		fc.array(any, { minLength: 60, maxLength: 120, size: 'max' })
	)
	.map((parts) => parts.flat());

export type Step = (typeof sequence extends fc.Arbitrary<infer Steps> ? Steps : never)[number];
