import { expect, test } from 'vitest';
import { I18N, scratch, type Files } from '../../support/scratch-project.js';

const MENU = `import { msg } from 'runeglot';
export const terms = msg\`Read the <link>terms</link>\`;
export const menu = [{ label: msg\`Home\` }, { label: msg\`Hi {name}\` }];`;

const instance = (options: string) =>
	I18N.replace('t, m', 't, T').replace("'en')", `'en', ${options})`);

async function unfilled(markup: string, files: Files = {}) {
	const project = await scratch({
		'locales/en.json': {},
		'src/i18n.ts': instance('{}'),
		'src/menu.ts': MENU,
		'src/Page.svelte': `<script>
			import { t, T } from './i18n.js'; import { menu, terms } from './menu.js'; import { msg, plural } from 'runeglot';
			const { name, n, link, more, other } = $props(); const hello = msg\`Hello {name}\`;
		</script>\n${markup}`,
		...files
	}).load();
	return (await project.check()).filter(({ code }) => code === 'unfilled');
}

const brief = async (...given: Parameters<typeof unfilled>) =>
	(await unfilled(...given)).map(
		({ severity, message }) => `${severity}: ${message.split('.')[0]}`
	);

const NO_NAME = 'error: the message needs {name}';
const NO_LINK = 'error: <link> has no snippet';

test('names the place, the text and the snippet that was given instead', async () => {
	const markup = '<T msg={terms}>{#snippet lnk(content)}{@render content()}{/snippet}</T>';
	expect(await unfilled(markup)).toMatchObject([
		{
			file: 'src/Page.svelte',
			line: 5,
			key: 'Read the <link>terms</link>',
			message: expect.stringMatching(/^<link> has no snippet\. It is given "lnk"/)
		}
	]);
});

test.each([
	['{t(msg`Hi {name}`)}', NO_NAME],
	['{t(hello, { nmae: name })}', NO_NAME],
	['{t(hello, undefined, { locale: "en" })}', NO_NAME],
	['{t(msg.context("chat")`${n} for {name}`)}', NO_NAME],
	["{t(plural(n, { one: '# for {name}', other: '#' }))}", NO_NAME],
	['<T msg={hello} values={{ n }} />', NO_NAME],
	['{@render t.rich(terms)}', NO_LINK],
	['{@render t.rich(msg`<b><link>Go</link></b>`, { a: link })}', NO_LINK],
	['<T msg={terms}>terms</T>', NO_LINK],
	['{#each menu as { label }}{t(label)}{/each}', 'warning: the message needs {name}']
])('finds what %s lacks', async (markup, expected) => {
	expect(await brief(markup)).toEqual([expected]);
});

test('passes what is filled, and what cannot be read', async () => {
	const markup = `
		{t(hello, { name })} {t(msg\`Hi \${name}\`)} {t\`Type {name}\`} {t(terms)}
		{t(plural(n, { one: '# day', other: '# days' }))}
		{t(hello, more)} {t(hello, { ...more })} {t(hello, { [other]: name })} {t(other)}
		{@render t.rich(terms, { link })} {@render t.rich(msg\`<b>One</b><br/>two\`)}
		<T msg={terms} {link} /> <T msg={terms} values={{ link }} /> <T msg={terms} {...more} />
		<T msg={hello} values={more} /> <T msg={msg\`A {children}\`}>child</T>
		<T msg={hello}>{#snippet name()}Ada{/snippet}</T> <Other msg={hello} />`;
	expect(await brief(markup)).toEqual([]);
});

test.each([
	['{ tags: { link } }', '', []],
	['{ tags: { kbd } }', '', [NO_LINK]],
	['{ tags }', '', []],
	['{ ...options }', '', []],
	['{ tags }', ', { lnk: link }', ['warning: <link> has no snippet']]
])('knows the default snippets of %s, given "%s"', async (options, values, expected) => {
	const files = { 'src/i18n.ts': instance(options) };
	expect(await brief(`{@render t.rich(terms${values})}`, files)).toEqual(expected);
});
