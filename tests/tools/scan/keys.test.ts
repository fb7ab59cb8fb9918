import { describe, expect, test } from 'vitest';
import { keys, project, scanMarkup, scanScript } from './project.js';

describe('calls', () => {
	test.each([
		[`t('a'); t("b"); t(\`c\`); t?.('d'); t('e' as Key)!`, ['a', 'b', 'c', 'd', 'e']],
		[`t.rich('a'); t.has('b'); t.raw('c')`, ['a', 'b optional', 'c subtree']],
		[`i18n.t('a'); i18n['t'].rich('b'); i18n?.t('c')`, ['a', 'b', 'c']],
		[
			`const tr = t; const { t: say } = i18n; const { rich } = tr; tr('a'); say('b'); rich('c')`,
			['a', 'b', 'c']
		],
		[`t(['a', 'b', 'c'])`, ['a optional', 'b optional', 'c']],
		[`t(x ? 'a' : y ? 'b' : 'c')`, ['a', 'b', 'c']],
		['t(`errors.${code}.title`); t("menu." + id + ".x")', ['errors. prefix', 'menu. prefix']],
		['t([`errors.${code}`, "errors.other"])', ['errors. prefix', 'errors.other']],
		['const BASE = "nav"; t(`${BASE}.home`); t(BASE + "." + id)', ['nav.home', 'nav. prefix']],
		[`const key = x ? 'a' : 'b'; t(key)`, ['a', 'b']],
		[`const KEYS = { ok: 'a', bad: 'b' } as const; t(KEYS[state])`, ['a optional', 'b optional']],
		[`for (const { key } of [{ key: 'a' }, { key: 'b' }]) t(key)`, ['a optional', 'b optional']],
		[`t('a', {}, { default: fallback })`, ['a optional']],
		[`t('a', { inner: t('b') })`, ['a', 'b']],
		[`function early() { return late('a') } const late = t;`, ['a']],
		[
			`const fixed = await i18n.translator(l); fixed.t('a'); (await i18n.translator(l)).t('b')`,
			['a', 'b']
		],
		[`i18n.translator(l).then(({ t }) => t('a'))`, ['a']],
		[`const say = l ? (await i18n.translator(l)).t : t; say('a')`, ['a']],
		[`const { t: lazy } = await import('$lib/i18n'); lazy('a')`, ['a']],
		[
			`import { createTranslator } from 'runeglot/core'; createTranslator({ en }, 'en').t('a')`,
			['a']
		]
	])('finds the keys of %s', (code, expected) => {
		const result = scanScript(code);
		expect(keys(result)).toEqual(expected);
		expect(result.unreadable).toEqual([]);
	});

	test.each([
		`t(key)`,
		`t(row.key ?? 'a')`,
		't(`${section}.title`)',
		`t(...args)`,
		`m[name]()`,
		`t.raw(f())`
	])('says that %s could name any key', (code) =>
		expect(scanScript(`\n${code}`).unreadable).toEqual([{ line: 2, code }])
	);

	test('knows that a descriptor names no key, wherever it is kept', () => {
		const result = scanMarkup(
			'{#each menu as item}{t(item.label)}{/each}{t(one)}<T msg={one} />',
			'const one = msg`One`; const menu = [{ label: msg`Home` }, { label: one }]; menu.map((x) => t(x.label));'
		);
		expect([result.uses, result.unreadable]).toEqual([[], []]);
	});

	test('gives the default text to the last key of a list', () => {
		const { uses } = scanScript(`t(['a', 'b'], undefined, { locale, default: 'It\\'s {n}' })`);
		expect(uses.map((use) => use.default?.text)).toEqual([undefined, "It's {n}"]);
	});

	test('counts lines with any line end', () => {
		expect(scanScript(`\r\nt('a');\r\n\r\nt(\n'b')`).uses.map((use) => use.line)).toEqual([2, 5]);
	});

	test('ends on constants that name each other', () => {
		const result = scanScript(
			'const a = b, b = a, c = `${c}${c}`, f = () => f(); t(a); t(c); f()("x")'
		);
		expect(result.uses).toEqual([]);
	});
});

describe('properties of m', () => {
	test.each([
		[`m.inbox.count({ n }); m.hello(); i18n.m.bye()`, ['inbox.count', 'hello', 'bye']],
		[`m['sign-in'].title(); m.steps[0]()`, ['sign-in.title', 'steps.0']],
		['m.errors[code](); m.errors[`http_${code}`]()', ['errors. prefix', 'errors.http_ prefix']],
		[`const label = m.nav.home`, ['nav.home subtree']],
		[`const { inbox } = m; inbox.count()`, ['inbox subtree', 'inbox.count']],
		[`m.constructor(); m.t(); m.__proto__.x()`, ['constructor', 't', '__proto__.x']]
	])('finds the keys of %s', (code, expected) => expect(keys(scanScript(code))).toEqual(expected));
});

describe('markup', () => {
	test('finds keys in text, attributes, directives, blocks and snippets', () => {
		const markup = `
			<svelte:head><title>{t('a')}</title></svelte:head>
			<p title={t('b')} aria-label="x {t('c')}" use:tip={t('d')} {...{ alt: t('e') }} {@attach f(t('f'))}></p>
			{#snippet row<X>(x: X, label = t('g'))}{@render t.rich('h')}{/snippet}
			{#if t.has('i')}{@const text = t('j')}{:else}{@html t('k')}{/if}
			{#each [t('l')] as x (t('m'))}{:else}{t('n')}{/each}
			{#await f(t('o'))}{t('p')}{:then}{t('q')}{:catch}{t('r')}{/await}
			<svelte:element this={t('s')}>{t('t')}</svelte:element>
			<!-- {t('not')} --> t('this')`;
		expect(
			scanMarkup(markup)
				.uses.map((use) => use.key)
				.join('')
		).toBe('abcdefghijklmnopqrst');
	});

	test('reads a script with generics, and a module script', () => {
		const code = `<script module lang="ts">export const title = () => t('a');</script>
			<script lang="ts" generics="X extends Record<string, number>">
				import { t } from '$lib/i18n';
				const f = <Y,>(y: Y) => t<'b'>('b');
			</script>`;
		expect(keys(project().scan(code, 'src/A.svelte'))).toEqual(['a', 'b']);
	});

	test('finds the key of <T>', () => {
		const markup = `<T key="a" /><T key={x ? 'b' : 'c'} /><i18n.T key=d /><T key="e.{x}" />
			<Free {i18n} key="f" /><Other key="no" /><Free i18n={given} key="g" />`;
		const result = scanMarkup(markup, `import { T as Free } from 'runeglot';`);
		expect(keys(result)).toEqual(['a', 'b', 'c', 'd', 'e. prefix', 'f', 'g optional unproved']);
		expect(scanMarkup('<T {key} /><T {...rest} />').unreadable).toHaveLength(2);
	});

	test('does not read styles, in whatever language', () => {
		const result = scanMarkup(
			`<style lang="scss">\n$a: t('no'); // it's\n.a { &-b { #{$c}: 1 } }</style>\n{t('a')}`
		);
		expect(result.uses).toMatchObject([{ key: 'a', line: 4 }]);
		expect(result.literals).not.toContain('no');
	});

	test('is not misled by a style tag in a string', () => {
		const result = scanMarkup(
			"{@html `<style>a::after{content:'${t('b')}'}</style>`}",
			`f('<style>', t('a'), '</style>')`
		);
		expect(keys(result)).toEqual(['a', 'b']);
	});
});

describe('scopes', () => {
	test.each([
		`{ const t = (x) => x; t('a') }`,
		`function f() { t('a'); function t() {} }`,
		`function f() { if (x) { var t = () => 1 } t('a') }`,
		`try {} catch (t) { t('a') }`,
		`rows.map((m) => m.text.trim())`,
		`for (const m of rows) m.save()`,
		`function f(msg, plural) { msg\`a\`; plural(1, {}) }`
	])('leaves alone %s', (code) => {
		expect(scanScript(code)).toMatchObject({
			uses: [],
			messages: [],
			problems: [],
			unreadable: []
		});
	});

	test('ends the scope of an each block at its else', () => {
		expect(keys(scanMarkup('{#each rows as m}{m.a()}{:else}{m.b()}{/each}{m.c()}'))).toEqual([
			'b',
			'c'
		]);
	});

	test('follows t through an await block, a const tag and $derived', () => {
		const markup = `{#await i18n.translator(l) then { t: x }}{@const y = x}{y('a')}{/await}{z('b')}{t(key)}`;
		expect(
			keys(scanMarkup(markup, `const z = $derived(i18n.t), key = $derived('c.' + id)`))
		).toEqual(['a', 'b', 'c. prefix']);
	});

	test.each([
		`<script>let { t } = $props();</script>{t('a')}`,
		`<script>let { t: say } = $props();</script>{say('a')}`,
		`<script>import { i18n } from '$lib/i18n'; export let t = i18n.t;</script>{t('a')}`,
		`<script>import { i18n } from '$lib/i18n'; let t = i18n.t; t = other;</script>{t('a')}`,
		`<script>import { getContext } from 'svelte'; const i18n = getContext('x');</script>{i18n.t('a')}`,
		`<script>import { t } from '$lib/i18n';</script>{#snippet row(t)}{t('a')}{/snippet}`,
		`<script>import { t } from '$lib/i18n';</script><List let:t>{t('a')}</List>`,
		`<script>import { t } from '@unknown/alias';</script>{t('a', {}, { default: 'A' })}`,
		`<script>let { m } = $props();</script>{m.a()}`,
		`<script>let { t } = $props();</script>{t\`a\`}{t\`\${{}}\`}`
	])('keeps the key, and neither insists on it nor rewrites it, in %s', (code) => {
		const result = project().transform(code, 'src/A.svelte');
		expect(result.uses).toEqual([{ key: 'a', kind: 'optional', doubt: 'unproved', line: 1 }]);
		expect([result.code, result.problems, result.messages]).toEqual([undefined, [], []]);
	});

	test('does not insist on the keys of a t that has its own messages', () => {
		const result = scanScript(`
			import { makeI18n } from 'runeglot';
			const own = i18n.extend(translations); own.t('a'); own.t.raw('b');
			const en = { c: 'C' }; makeI18n({ en }, 'en').t('c');`);
		expect(keys(result)).toEqual([
			'a optional own-messages',
			'b subtree own-messages',
			'c optional own-messages'
		]);
	});
});

describe.each(['svelte-i18n', 'runeglot/svelte-i18n'])('the stores of %s', (source) => {
	const scan = (script: string, markup = '') =>
		project().scan(
			`<script>import { _, t, format, json, defineMessages, unwrapFunctionStore, date } from '${source}';${script}</script>${markup}`,
			'src/A.svelte'
		);

	test('finds keys in both call signatures', () => {
		const result = scan(
			'',
			`{$_('a')}{$t('b', { default: 'B' })}{$format({ id: 'c', default: 'C' })}{$json('d')}{$date('e')}`
		);
		expect(keys(result)).toEqual(['a', 'b', 'c', 'd subtree']);
		expect(result.uses.map((use) => use.default?.text)).toEqual([undefined, 'B', 'C', undefined]);
		expect(result.uses.every((use) => use.store)).toBe(true);
	});

	test('reads defineMessages, and knows its messages when they are used', () => {
		const result = scan(
			`const all = defineMessages({ x: { id: 'a', default: 'A' }, y: { id: 'b' } });`,
			'{$_(all.x)}{$_(all[name].id)}'
		);
		expect([keys(result), result.unreadable]).toEqual([['a', 'b'], []]);
	});

	test('follows a store that is unwrapped', () => {
		const result = scan(
			`import { get } from 'svelte/store'; get(_)('a'); const $say = unwrapFunctionStore(format); $say('b');`
		);
		expect(keys(result)).toEqual(['a', 'b']);
	});
});

describe('comments for translators', () => {
	const described = ({ uses, messages }: ReturnType<typeof scanScript>) =>
		Object.fromEntries([...uses, ...messages].map((one) => [one.key, one.description]));

	test('go to one call in a script', () => {
		const result = scanScript(`
			// i18n: above,
			// on two lines
			// eslint-disable-next-line
			const x = {
				y: t('a'), z: t('b')
			};
			t('c'); // i18n: behind
			t('d');
			f(t('e'), /* i18n: before */ msg\`f\`);
			// i18n: astray
			g();
			t('g');
			/**
			 * i18n: in a
			 * block
			 */
			m.h();`);
		expect(described(result)).toEqual({
			a: 'above, on two lines',
			c: 'behind',
			f: 'before',
			h: 'in a block'
		});
	});

	test('go to the first call in the next element', () => {
		const result = scanMarkup(`
			<!-- i18n: a verb -->
			<button
				class="x"
			>
				{t\`Book\`}
			</button>
			<!-- i18n: rich --><T key="a" />
			{t('b')}`);
		expect(described(result)).toEqual({ Book: 'a verb', a: 'rich' });
	});
});
