import { compile } from 'svelte/compiler';
import { expect, test } from 'vitest';
import type { Files } from '../../../support/scratch-project.js';
import { places, scratchApp, SETUP } from './scratch-app.js';

const STORES = `import { _, date, json, number, time } from 'svelte-i18n';`;

async function rewritten(code: string, file = 'src/A.svelte', more: Files = {}) {
	const app = scratchApp({ [file]: code, ...more });
	const result = await app.migrate({ native: true });
	const text = app.read(file);
	if (file.endsWith('.svelte')) compile(text, { generate: false });
	return { app, result, text, left: result.notes.map(({ code }) => code) };
}

async function inMarkup(markup: string, script = '', more: Files = {}) {
	const { text, ...rest } = await rewritten(
		`<script lang="ts">${STORES}${script}</script>${markup}`,
		undefined,
		more
	);
	return { ...rest, markup: text.split('</script>')[1] };
}

test.each([
	[`$_('a')`, `t('a')`],
	[`$_('a', {})`, `t('a')`],
	[`$_('hi', { values: { name } })`, `t('hi', { name })`],
	[`$_("hi", {values})`, `t("hi", values)`],
	[`$_({ id: 'a' })`, `t('a')`],
	[`$_({ values: { name }, id: 'hi' })`, `t('hi', { name })`],
	[`$_('new', { default: 'New' })`, `t('new', undefined, { default: 'New' })`],
	[
		`$_('new', { default: '{n}', values: { n }, locale })`,
		`t('new', { n }, { default: '{n}', locale })`
	],
	[
		`$_('hi', { values: { name: $_('hi', { values: { name: $date(d) } }) } })`,
		`t('hi', { name: t('hi', { name: format.date(d, 'short') }) })`
	],
	[`$_(on ? 'a' : 'b')`, `t(on ? 'a' : 'b')`],
	['$_(`status.${state}`)', 't(`status.${state}`)'],
	[`$_('link')`, `t('link')`],
	[`$json('status')`, `t.raw('status')`],
	[`$date(d, {})`, `format.date(d, 'short')`],
	[`$date(d, { format: 'long' })`, `format.date(d, 'long')`],
	[`$date(d, { month: 'long' })`, `format.date(d, { month: 'long' })`],
	[`$time(new Date())`, `format.time(new Date(), 'short')`],
	[`$time(d, { hour: '2-digit' })`, `format.time(d, { hour: '2-digit' })`],
	[`$number(n)`, `format.number(n)`],
	[
		`$number(n, { format: big ? 'compactShort' : 'compactLong' })`,
		`format.number(n, big ? 'compactShort' : 'compactLong')`
	]
])('rewrites %s', async (before, after) => {
	const { markup, left } = await inMarkup(`{${before}}`);
	expect([markup, left]).toEqual([`{${after}}`, []]);
});

test.each([
	[`{@html $_('a')}`, 'html'],
	[`{@html clean($_('a'))}`, 'html'],
	[`{$_('bold')}`, 'tags'],
	["{$_('help.' + topic)}", 'tags'],
	[`{$_('new', { default: '<i>x</i>' })}`, 'tags'],
	[`{$_('hi').replace('{name}', name)}`, 'syntax'],
	[`{$_('quoted')}`, 'syntax'],
	[`{$_('absent')}`, 'unknown-key'],
	[`{$_('status')}`, 'unknown-key'],
	[`{$_(item.label)}`, 'dynamic-key'],
	[`{$_(...args)}`, 'dynamic-key'],
	[`{$_(message)}`, 'options'],
	[`{$_('hi', options)}`, 'options'],
	[`{$_('hi', { ...options })}`, 'options'],
	[`{$_('hi', { name })}`, 'options'],
	[`{$_('a', { default: text })}`, 'options'],
	[`{$_('hi', { /* why */ values })}`, 'options'],
	[`{$json('status', 'de')}`, 'options'],
	[`{$date(d, { locale: 'de' })}`, 'options'],
	[`{$date(d, { format })}`, 'options'],
	[`{$date((a, d))}`, 'options'],
	[`{$time(d, { timeZone: 'UTC' })}`, 'options'],
	[`{$number(n, { format: 'compactShort', useGrouping: false })}`, 'options'],
	[`<Child translate={$_} />`, 'wrapped'],
	[`{derived(_, (translate) => translate('a'))}`, 'wrapped']
])('leaves %s, as %s', async (code, reason) => {
	const { markup, left, app } = await inMarkup(code, `const message = { id: 'a', locale: 'de' };`);
	expect([markup, left, app.exists('src/lib/i18n.ts')]).toEqual([code, [reason], false]);
});

test('a note names the call and the message, in whichever locale it is', async () => {
	const { result } = await inMarkup(`\n\n{$_('bold')}`);
	expect(result.notes).toEqual([
		{
			code: 'tags',
			file: 'src/A.svelte',
			line: 3,
			message: expect.stringContaining('bold (src/locales/de.json:3) has the tag <b>')
		}
	]);
});

test.each([
	[
		`formats: { number: { currency: { currency: 'EUR' } } }`,
		`{$_('price', { values })}`,
		'formats'
	],
	['handleMissingMessage', `{$_('new', { default: 'New' })}`, 'unknown-key']
])('leaves what `%s` in init would change', async (option, code, reason) => {
	const setup = { 'src/locales/setup.ts': SETUP.replace("'en' }", `'en', ${option} }`) };
	const { markup, left } = await inMarkup(`${code}{$_('a')}`, '', setup);
	expect([markup, left]).toEqual([`${code}{t('a')}`, [reason]]);
});

test('checks messages that are written in addMessages', async () => {
	const app = scratchApp(
		{
			'src/setup.js': `import { addMessages } from 'svelte-i18n';\naddMessages('en', { a: { b: 'B', c: '<b>C</b>' } });`,
			'src/A.svelte': `<script>${STORES}</script>{$_('a.b')}{$_('a.c')}`
		},
		{}
	);
	await app.migrate({ native: true });
	expect(app.read('src/A.svelte')).toContain(`{t('a.b')}{$_('a.c')}`);
});

test('keeps the layout, quotes, comments and line ends of a file', async () => {
	const crlf = (text: string) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
	const { text } = await rewritten(
		crlf(`<script>
  import {
    _,
    locale, // for the picker
    date
  } from "svelte-i18n" // stores
  let { user } = $props()
</script>

<p title="{$date(user.since)} 🙂">
  {$_("hi", {
    values: {
      // the first name
      name: user.name,
    },
  })}
  {$_("new", {
    default: "Hi {name}",
    values: { name: $locale },
  })}
</p>
`)
	);
	expect(text).toBe(
		crlf(`<script>
  import {
    locale, // for the picker
  } from "runeglot/svelte-i18n" // stores
  import { format, t } from "$lib/i18n"
  let { user } = $props()
</script>

<p title="{format.date(user.since, "short")} 🙂">
  {t("hi", {
    // the first name
    name: user.name,
  })}
  {t("new", { name: $locale }, {
    default: "Hi {name}",
  })}
</p>
`)
	);
});

const component = (script: string, markup: string) => `<script>\n\t${script}\n</script>\n${markup}`;
const NATIVE = `import { t } from '$lib/i18n';`;

test.each([
	[
		'takes the name of a store that is gone',
		[`import { t } from 'svelte-i18n';`, `{$t('a')}`],
		[NATIVE, `{t('a')}`]
	],
	[
		'moves a store that is still needed aside',
		[`import { t } from 'svelte-i18n';`, `{$t('a')}{@html $t('link')}`],
		[`import { _ } from 'runeglot/svelte-i18n';\n\t${NATIVE}`, `{t('a')}{@html $_('link')}`]
	],
	[
		'leaves a store its name where that is also a property',
		[`import { t } from 'svelte-i18n';`, `{$t('a')}{f({ $t })}`],
		[
			`import { t } from 'runeglot/svelte-i18n';\n\timport { t as translate } from '$lib/i18n';`,
			`{translate('a')}{f({ $t })}`
		]
	],
	[
		'avoids a variable that would hide t',
		[`import { _ } from 'svelte-i18n';`, `{#each tabs as t}{$_('a')}{t}{/each}`],
		[`import { t as translate } from '$lib/i18n';`, `{#each tabs as t}{translate('a')}{t}{/each}`]
	],
	[
		'is not misled by parameters and properties',
		[`import { _ } from 'svelte-i18n';`, `{$_('a')}{list.map((_, t) => x._ + t)}`],
		[NATIVE, `{t('a')}{list.map((_, t) => x._ + t)}`]
	],
	[
		"avoids another library's format",
		[`import { format } from 'date-fns';\n\timport { number as n } from 'svelte-i18n';`, `{$n(1)}`],
		[
			`import { format } from 'date-fns';\n\timport { format as formatValue } from '$lib/i18n';`,
			`{formatValue.number(1)}`
		]
	]
])('%s', async (_, [script, markup], [newScript, newMarkup]) => {
	expect((await rewritten(component(script, markup))).text).toBe(component(newScript, newMarkup));
});

test('adds to the native import of a file that is half moved', async () => {
	const { app } = await inMarkup(`{$_('a')}`);
	app.write({
		'src/B.svelte': component(
			`import { _, number } from 'svelte-i18n';\n\t${NATIVE}`,
			`{$_('a')}{$number(1)}`
		)
	});
	expect((await app.migrate({ native: true })).changes).toEqual([
		{ file: 'src/B.svelte', action: 'update' }
	]);
	expect(app.read('src/B.svelte')).toBe(
		component(`import { t, format } from '$lib/i18n';`, `{t('a')}{format.number(1)}`)
	);
});

test('rewrites get(_) in a script, and drops the import of get', async () => {
	const code = `import { get } from 'svelte/store';\nimport { _ } from 'svelte-i18n';\n\nexport const hi = (name: string) => get(_)('hi', { values: { name } });\n`;
	expect((await rewritten(code, 'src/lib/hi.ts')).text).toBe(
		`${NATIVE}\n\nexport const hi = (name: string) => t('hi', { name });\n`
	);
});

test("follows the app's own exports of the stores, and still runs their module", async () => {
	const { text, app, left } = await rewritten(
		component(`import { tr, date } from '$lib/i18n';`, `{$tr('a')}{$date(d)}`),
		undefined,
		{
			'src/lib/i18n/index.ts': `import { _ as tr } from 'svelte-i18n';\nexport { tr };\nexport * from 'svelte-i18n';`
		}
	);
	expect(text).toBe(
		component(
			`import '$lib/i18n';\n\timport { format, t } from '$lib/runeglot';`,
			`{t('a')}{format.date(d, 'short')}`
		)
	);
	expect([app.read('src/lib/runeglot.ts'), left]).toEqual([
		expect.stringContaining('export const { t, format } = i18n;'),
		[]
	]);
});

test.each([
	['export let name;', ''],
	['let name; export { name };', ''],
	['$: upper = name;', ''],
	['', '<p {...$$restProps}></p>'],
	['', '<svelte:options runes={false} />']
])('leaves a legacy component on the stores: %s%s', async (script, rest) => {
	const { markup, left } = await inMarkup(`{$_('a')}${rest}`, script);
	expect([markup, left]).toEqual([`{$_('a')}${rest}`, ['legacy']]);
});

test('lists wrapped stores, mocks and files that do not parse', async () => {
	const app = scratchApp({
		'src/wrap.ts': `import { _, unwrapFunctionStore } from 'svelte-i18n';\nexport const $_ = unwrapFunctionStore(_);`,
		'src/whole.ts': `import * as all from 'svelte-i18n';\nall.locale.set('de');\nuse(all._);`,
		'src/a.test.ts': `vi.mock('svelte-i18n', () => ({ _: store }));`,
		'src/Broken.svelte': `<script>${STORES}</script>\n{$_('a'}`
	});
	expect(places(await app.migrate({ native: true }))).toEqual([
		'src/a.test.ts:1 mention',
		'src/Broken.svelte:2 source-syntax',
		'src/whole.ts:3 wrapped',
		'src/wrap.ts:2 wrapped'
	]);
});
