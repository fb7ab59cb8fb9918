import { expect, test } from 'vitest';
import { App } from '../../support/app.js';

const I18N = `
import { makeI18n } from 'runeglot';
import loose from './loose.json';
const en = {
	hello: 'Hello',
	count: '{n, plural, one {# file} other {# files}}',
	profile: '{name}, see <link>the <b>profile</b></link>'
} as const;
export const i18n = makeI18n({ en, de: async () => ({}) }, 'en');
export const { t, m, T, locale, format, setLocale } = i18n;
export const json = makeI18n({ en: loose }, 'en');`;

const PAGE = `<script lang="ts">
	import type { Snippet } from 'svelte';
	import { LocaleSelect, msg, T as Unbound } from 'runeglot';
	import { i18n, json, locale, m, T, t } from './i18n';
	const name = $state('Ada');
</script>
{#snippet link(content: Snippet)}<a href="/">{@render content()}</a>{/snippet}
{#snippet avatar()}<img alt="" />{/snippet}
{#snippet row(index: number)}{index}{/snippet}

{t('count', { n: 1 })} {m.count({ n: 1 })}
{@render t.rich('hello')}
{@render t.rich('profile', { name, link })}
{@render t.rich('profile', { name: avatar, link, b: link })}
{@render t.rich(msg\`Read <link>this</link>\`, { link })}
{@render json.t.rich('terms', { link, any: 1 })}
<T key="hello" />
<T key={\`pro\${String(name)}\`} values={{ name }} {link} />
<T msg={{ id: String(name) }} />
<Unbound {i18n} key={\`pro\${String(name)}\`} />
<T key="count" values={{ n: 1 }} />
<T key="profile" values={{ name, link }} />
<T key="profile" values={{ name }} {link} />
<T key="profile" values={{ name }}>{#snippet link(content)}{@render content()}{/snippet}</T>
<T key="profile" {link}>{#snippet name()}Ada{/snippet}</T>
<T msg={msg\`<x>a</x> {y}\`}>{#snippet x(content)}{@render content()}{/snippet}{#snippet y()}y{/snippet}</T>
<json.T key="terms" values={{ any: 1 }}>{#snippet x(content)}{@render content()}{/snippet}</json.T>
<Unbound {i18n} key="profile" values={{ name }}>{#snippet link(content)}{@render content()}{/snippet}</Unbound>
<Unbound {i18n} msg={msg\`Hi\`} />
<LocaleSelect {i18n} class="wide" />
<select bind:value={locale.current}></select>

{t('helo')} <!-- wrong -->
{m.count()} <!-- wrong -->
{@render t.rich('helo')} <!-- wrong -->
{@render t.rich('count')} <!-- wrong -->
{@render t.rich('count', { n: 'one' })} <!-- wrong -->
{@render t.rich('profile', { name })} <!-- wrong -->
{@render t.rich('profile', { name, link: row })} <!-- wrong -->
{@render t.rich('hello', {}, { locale: 'fr' })} <!-- wrong -->
{@render json.t.rich('term')} <!-- wrong -->
<T /> <!-- wrong -->
<T key="helo" /> <!-- wrong -->
<T key={\`con\${String(name)}\`} /> <!-- wrong -->
<T key={String(name)} /> <!-- wrong -->
<T key="count" /> <!-- wrong -->
<T key="count" values={{ n: 'one' }} /> <!-- wrong -->
<T key="profile" values={{ name }} /> <!-- wrong -->
<T key="profile" {link} /> <!-- wrong -->
<T key="profile" values={{ name }} {link}>{#snippet lnik()}x{/snippet}</T> <!-- wrong -->
<json.T key="term" /> <!-- wrong -->
<Unbound {i18n} key="helo" /> <!-- wrong -->
<Unbound {i18n} key="count" values={{ n: 'one' }} /> <!-- wrong -->
<Unbound key="hello" /> <!-- wrong -->
<button onclick={() => (locale.current = 'fr')}>fr</button> <!-- wrong -->
`;

test('svelte-check finds each wrong line, and no other', async () => {
	const app = new App();
	const compilerOptions = {
		strict: true,
		skipLibCheck: true,
		target: 'esnext',
		module: 'esnext',
		moduleResolution: 'bundler',
		resolveJsonModule: true,
		// A library that exports its instance needs a name for each type in it.
		declaration: true
	};
	app.write({
		'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
		'svelte.config.js': 'export default {};',
		'src/i18n.ts': I18N,
		'src/loose.json': '{ "terms": "<link>Terms</link>" }',
		'src/Page.svelte': PAGE
	});
	const { stdout } = await app.exec(['svelte-check', '--output=machine', '--threshold=error']);
	const lines = PAGE.split('\n');
	const found = Array.from(stdout.matchAll(/ERROR "(.*?)" (\d+).*/g), ([whole, file, line]) =>
		file.endsWith('Page.svelte') ? lines[+line - 1] : whole
	);
	expect([...new Set(found)].sort(), stdout).toEqual(
		lines.filter((line) => /wrong/.test(line)).sort()
	);
});
