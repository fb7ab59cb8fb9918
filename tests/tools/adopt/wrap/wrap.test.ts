import { describe, expect, test } from 'vitest';
import { loadProject } from 'runeglot/config';
import { wrap } from '../../../../src/lib/tools/adopt/wrap/wrap.js';
import { I18N, PAGE, scratchApp, wrapPage } from './scratch-app.js';

/** Each pair is a line of markup, and what it becomes. One page holds them all. */
async function expectLines(pairs: [string, string][], script = '') {
	const page = (side: number) =>
		script + pairs.map((pair) => `<div>${pair[side]}</div>`).join('\n');
	const result = await wrapPage(page(0));
	expect(result.code.replace(/\n\t|\n(?=<\/T)/g, '')).toBe(page(1));
	return result;
}

const same = (lines: string[]) => lines.map((line): [string, string] => [line, line]);
const snippet = (name: string, open: string, close: string) =>
	`{#snippet ${name}(content)}${open}{@render content()}${close}{/snippet}`;

describe('markup', () => {
	test('wraps text with its values, and leaves the white space around it', async () => {
		const { added } = await expectLines([
			['<h1>Hello {user.name}!</h1>', '<h1>{t`Hello ${user.name}!`}</h1>'],
			[' <Icon /> Save ', ' <Icon /> {t`Save`} '],
			['Name <input />', '{t`Name`} <input />'],
			[
				'<a href="/a">Home</a> | <a href="/b">Blog</a>',
				'<a href="/a">{t`Home`}</a> | <a href="/b">{t`Blog`}</a>'
			],
			['Before<p>Inside</p>after', '{t`Before`}<p>{t`Inside`}</p>{t`after`}'],
			["{ok ? 'Saved' : 'failed'}", '{ok ? t`Saved` : t`failed`}'],
			["{name ?? 'Guest'}", '{name ?? t`Guest`}'],
			["{'Sum: ' + (a + b) + ' in all'}", '{t`Sum: ${a + b} in all`}'],
			['{#snippet row()}In a snippet{/snippet}', '{#snippet row()}{t`In a snippet`}{/snippet}'],
			['{#await job}Wait{:then}Done{/await}', '{#await job}{t`Wait`}{:then}{t`Done`}{/await}'],
			['Open: {a > b}, {isOn}', "{t`Open: ${String(a > b)}, ${String(isOn ?? '')}`}"],
			['AutorInnen', '{t`AutorInnen`}'],
			['FAQ', '{t`FAQ`}'],
			['{size} MB', '{t`${size} MB`}'],
			['{n} URLs', '{t`${n} URLs`}'],
			['DNS lookup', '{t`DNS lookup`}'],
			['example.com or 10.0.0.1', '{t`example.com or 10.0.0.1`}'],
			['是', '{t`是`}']
		]);
		expect(added).toContain('Hello {name}!');
	});

	test('decodes entities, and escapes what a template or a message would take for syntax', async () => {
		const { added } = await expectLines([
			['Tom &amp; Jerry&nbsp;&copy;', '{t`Tom & Jerry\\u00a0©`}'],
			['Run `it` for \\ $&#123;x}', '{t`Run \\`it\\` for \\\\ \\${x}`}'],
			['Type &lt;b&gt;so&lt;/b&gt;', "{t`Type ${'<'}b>so${'<'}/b>`}"],
			['Use &#123;name} <b>now</b>', "<T msg={msg`Use ${'{'}name} <b>now</b>`} />"]
		]);
		expect(added).toContain("Type '<'b>so'<'/b>");
	});

	test('spells out a space that Svelte would drop beside an <svg>', async () => {
		await expectLines([
			['<Button><svg /> Save </Button>', "<Button><svg />{' '}{t`Save`} </Button>"],
			['{#if on}Next <svg />{/if}', "{#if on}{t`Next`}{' '}<svg />{/if}"],
			['<button><svg /> Save</button>', '<button><svg /> {t`Save`}</button>'],
			['{#if on}<svg /> {n} left{/if}', '{#if on}<svg /> {t`${n} left`}{/if}']
		]);
	});

	test('keeps line breaks only where the page shows them', async () => {
		const { added } = await wrapPage(
			'<p>One\n  two</p><p class="poem">Three\n  four</p><p style="white-space: pre-line">Five\nsix</p>' +
				'{#snippet verse()}Seven\neight{/snippet}<p class="poem">{@render verse()}</p>' +
				'<style lang="scss">$gap: 1px; .poem { white-space: pre-wrap; }</style>'
		);
		expect(added.sort()).toEqual(['Five\nsix', 'One two', 'Seven\neight', 'Three\n  four']);
	});

	test('makes one message of a sentence with markup in it', async () => {
		await expectLines([
			[
				'Read the <a href="/terms" onclick={track} title="Our terms">terms</a> first.',
				'<T msg={msg`Read the <termsLink>terms</termsLink> first.`}>' +
					snippet('termsLink', '<a href="/terms" onclick={track} title={t`Our terms`}>', '</a>') +
					'</T>'
			],
			[
				'Show <input bind:value={form.rows} /> rows',
				'<T msg={msg`Show {rowsField} rows`}>{#snippet rowsField()}<input bind:value={form.rows} />{/snippet}</T>'
			],
			[
				'Run <code>npm test</code> now',
				'<T msg={msg`Run {code} now`}>{#snippet code()}<code>npm test</code>{/snippet}</T>'
			],
			[
				'<strong>Note:</strong> one<br />two <em>{n}</em>',
				'<T msg={msg`<strong>Note:</strong> one<br/>two <em>${n}</em>`} />'
			],
			[
				'See <!-- svelte-ignore a11y_missing_attribute --><a><Icon /> the docs</a>.',
				'<T msg={msg`See <docsLink>the docs</docsLink>.`}>' +
					snippet('docsLink', '<!-- svelte-ignore a11y_missing_attribute --><a><Icon /> ', '</a>') +
					'</T>'
			],
			[
				'You have {#if fresh}new{/if} mail',
				'<T msg={msg`You have {freshOptional} mail`}>{#snippet freshOptional()}{#if fresh}{t`new`}{/if}{/snippet}</T>'
			]
		]);
	});

	test('keeps the elements that scoped styles match where Svelte sees them', async () => {
		const { code, left } = await wrapPage(
			'<p>A <b>bold</b> word</p><p>Go <a href="/up">up <u>here</u></a> now</p><p>So <i>one</i> <s>two</s> more</p>' +
				'<style>b, a u, i + s { color: red }</style>'
		);
		expect(code).toContain(snippet('bold', '<b>', '</b>'));
		expect(code).toMatch(/<a href="\/up"><T msg=\{msg`up <underline>here<\/underline>`\}>/);
		expect(left).toEqual([expect.stringMatching(/^"So one two more" has elements that a \+ or ~/)]);
	});

	test('repeats in a snippet the condition that TypeScript needs there', async () => {
		const { code } = await wrapPage(
			'<script lang="ts">let { data } = $props();</script>' +
				'{#if data.user}{#if data.open}See <a href={data.user.url}>them</a>.{/if}{/if}'
		);
		expect(code).toContain(
			snippet('themLink', '{#if data.user}<a href={data.user.url}>', '</a>{/if}')
		);
	});

	test('wraps the attributes and props that people read', async () => {
		await expectLines([
			[
				'<input placeholder="search" type="search" />',
				'<input placeholder={t`search`} type="search" />'
			],
			[
				'<img alt=Logo title="By {name}" src="a.png" />',
				'<img alt={t`Logo`} title={t`By ${name}`} src="a.png" />'
			],
			[
				'<i aria-label=\'close\' data-id="Main menu"></i>',
				'<i aria-label={t`close`} data-id="Main menu"></i>'
			],
			['<input type="submit" value="Send" />', '<input type="submit" value={t`Send`} />'],
			[
				'<Field label="name" helpText="Be brief" kind="Wide" text="sm" />',
				'<Field label={t`name`} helpText={t`Be brief`} kind="Wide" text="sm" />'
			],
			[
				"<Select items={[{ name: 'Central time', value: 'Cet' }]} />",
				"<Select items={[{ name: t`Central time`, value: 'Cet' }]} />"
			],
			[
				"<i use:tooltip={{ text: 'More', position: 'top' }}></i>",
				"<i use:tooltip={{ text: t`More`, position: 'top' }}></i>"
			]
		]);
		const { code } = await wrapPage(
			'<svelte:head><title>About {site}</title><meta name="description" content="Our story" /><meta name="robots" content="noindex, nofollow" /></svelte:head>'
		);
		expect(code).toBe(
			'<svelte:head><title>{t`About ${site}`}</title><meta name="description" content={t`Our story`} /><meta name="robots" content="noindex, nofollow" /></svelte:head>'
		);
	});

	test("looks into the app's own components to tell their text from their values", async () => {
		const { code, left } = await wrapPage(
			`<script>import { Card } from '$lib';</script><Card cta="Buy now" title="Basic" tone="Dark" rows={[{ name: 'Disk' }]} show={(row) => row.name} />`,
			{
				'src/lib/index.ts': "export { default as Card } from './Card.svelte';",
				'src/lib/Card.svelte':
					'<script>let { cta, title, tone, rows, show } = $props();</script><h2 id={title} class={tone}>{title}</h2>{cta}{#each rows as row}{show(row)}{/each}'
			}
		);
		expect(code).toContain('cta={t`Buy now`} title="Basic" tone="Dark" rows={[{ name: t`Disk` }]}');
		expect(left).toEqual([expect.stringMatching(/^"Basic" is shown, but the code also depends/)]);
	});

	test('takes more names from the config, and fewer', async () => {
		const literals = {
			attributes: ['blurb', 'use:say'],
			functions: ['ui.flash'],
			ignore: ['label']
		};
		const { code } = await wrapPage(
			`<Box blurb="hi" label="Raw" /><i use:say={'Yo'} onclick={() => ui.flash('saved')}></i>`,
			{},
			{ literals }
		);
		expect(code).toBe(
			'<Box blurb={t`hi`} label="Raw" /><i use:say={t`Yo`} onclick={() => ui.flash(t`saved`)}></i>'
		);
	});

	test('leaves what is no text, without a word', async () => {
		const { left, whole } = await expectLines(
			same([
				'<code>npm install it</code><pre>Some output</pre><kbd>Ctrl</kbd>',
				'<p translate="no" title="Acme Inc">Acme <b>Cloud</b></p><a lang="fr" href="/fr">Français</a>',
				'<span class="material-icons">home</span><textarea>Draft text</textarea>',
				'<i>Deutsch</i><i>🇨🇦 Français (Canada)</i><i>日本語</i>',
				'<i>.env</i><i>0xC0.0xA8.0x01</i><i>h2,http/1.1</i><i>device-001</i><i>xn--bcher-kva</i>',
				'<h2>UserMenu</h2><a title="GitHub">GitHub</a>',
				'<i>UInt32</i><i>EUI-64 → IPv6</i><i>TCP/UDP</i><i>TTL: {n}</i><i>MySQL</i><i>URLs</i>',
				'<i>GitHub API</i><i>eth0</i><i>pools[{n}].end</i><i>fe80::1%eth0</i><i>2001:db8::1,2001:db8::2</i>',
				'42 × {n} → 7%',
				'<a href="https://example.com/some page">https://example.com/docs</a><i>me@example.com</i>',
				'<input placeholder="192.168.0.1" class={on ? "Big Red" : "small"} />',
				"<input onkeydown={(e) => e.key === 'Escape' && console.log('Closing it now')} />",
				'<!-- i18n-ignore --><p title="Not this">Nor <b>this</b></p>',
				"<!-- i18n-ignore: a brand --> Acme {big ? 'Pro' : 'Lite'}",
				"<!-- i18n-ignore -->{#if a}Hidden{:else}{'Too'}{/if}"
			])
		);
		expect(left).toEqual([]);
		expect(whole).not.toContain('import');
		expect((await wrapPage('<!-- i18n-ignore-file --><p>One</p><p>Two</p>')).added).toEqual([]);
	});

	test.each([
		['<select><option>Red</option></select>', 'the value of its <option>'],
		['<input type="submit" name="do" value="Delete" />', 'the value that its form sends'],
		["<p>Now {open ? 'un' : ''}locked</p>", 'put together at run time'],
		["<p>The file{many && 's'}</p>", 'put together at run time'],
		['<p>It is <b transition:fade>new</b> here</p>', 'a transition'],
		['<p>See <a href="/x">this</a>.</p><slot />', 'beside <slot>'],
		["{@html ok ? 'It is <b>done</b>' : 'Not done yet'}", 'reaches {@html}']
	])('leaves %s, and says why', async (page, reason) => {
		const { whole, left } = await wrapPage(page);
		expect(whole).toBe(page);
		expect(left[0]).toContain(reason);
	});

	test('uses <T> in a legacy component, where t would keep its first language', async () => {
		const { code, left } = await wrapPage(
			'<script>export let n;</script><p title="Tip">Hi {n}</p>'
		);
		expect(code).toContain('<p title="Tip"><T msg={msg`Hi ${n}`} /></p>');
		expect(left).toEqual([expect.stringContaining('sv migrate')]);
	});
});

describe('plurals', () => {
	const ITEMS = '{n, plural, one {{n} item} other {{n} items}}';
	const WITH_ZERO = '{n, plural, =0 {{n} item} one {{n} item} other {{n} items}}';

	test.each([
		["{n} item{n === 1 ? '' : 's'}", ITEMS],
		["{n} item{n != 1 ? 's' : ''}", ITEMS],
		["{n} {1 === n ? 'item' : 'items'}", ITEMS],
		["{n} item{n !== 1 ? 's' : null}", ITEMS],
		["{n} item{n === 1n ? undefined : 's'}", ITEMS],
		['{n} item{#if n !== 1}s{/if}', ITEMS],
		['{n} {#if n === 1}item{:else}items{/if}', ITEMS],
		["{`${n} item${n === 1 ? '' : 's'}`}", ITEMS],
		["{n + (n === 1 ? ' item' : ' items')}", '{n, plural, one {{n} item} other {{n} items}}'],
		["{n} item{n > 1 ? 's' : ''}", WITH_ZERO],
		["{n === 1 ? 'One file' : `${n} files`}", '{n, plural, one {One file} other {{n} files}}'],
		[
			"There {n === 1 ? 'is' : 'are'} {n} entr{n === 1 ? 'y' : 'ies'} in #1.",
			'There {n, plural, one {is {n} entry} other {are {n} entries}} in #1.'
		],
		[
			"<b>{a}</b> cat{a === 1 ? '' : 's'}, {c} dog{c === 1 ? '' : 's'}",
			'<b>{a}</b> {a, plural, one {cat} other {cats}}, {c, plural, one {{c} dog} other {{c} dogs}}'
		]
	])('makes a plural of %s', async (markup, message) => {
		expect((await wrapPage(`<p>${markup}</p>`)).added).toEqual([message]);
	});

	test('counts 0 for a property that an imported type says may be absent', async () => {
		const { code } = await wrapPage(
			`<script lang="ts">import type { Zone } from '$lib/zone.js';</script>level{zone.depth !== 1 ? 's' : ''}`,
			{ 'src/lib/zone.ts': 'export interface Zone { depth?: number }' }
		);
		expect(code).toContain('plural(zone.depth ?? 0,');
	});

	test('takes no other choice for a plural', async () => {
		const { added } = await wrapPage("{step === 1 ? 'Next' : 'Finish'}");
		expect(added).toEqual(['Next', 'Finish']);
	});

	test.each([
		['fr', '{n, plural, =0 {ys} one {y} other {ys}}'],
		['ru', '{n, plural, =1 {y} one {ys} few {ys} many {ys} other {ys}}']
	])('says in %s what the code said, whatever the rules', async (sourceLocale, message) => {
		const { added } = await wrapPage("xy{n === 1 ? '' : 's'}", {}, { sourceLocale });
		expect(added).toEqual([message.replaceAll('{y', '{xy')]);
	});
});

describe('scripts', () => {
	const TABLE = "const tabs = [{ id: 'home', label: 'Home' }];";
	const LOOP = '{#each tabs as tab (tab.id)}<a href="#{tab.id}">{tab.label}</a>{/each}';

	test('derives a table in a component with runes, and what is made from it', async () => {
		const { code } = await wrapPage(
			`<script>let n = $state(0); ${TABLE} const first = tabs[0];</script>${LOOP}{first.label}`
		);
		expect(code).toContain(
			"const tabs = $derived([{ id: 'home', label: t`Home` }]); const first = $derived(tabs[0]);"
		);
	});

	test('marks a table with msg where a rune would change the component, or cannot stand', async () => {
		for (const script of ['<script>let n = 0; n++;', '<script module>']) {
			const { code } = await wrapPage(
				`${script}${TABLE} const title = 'Tabs';</script>${LOOP}<i {title}></i>`
			);
			expect(code).toContain("[{ id: 'home', label: msg`Home` }]; const title = msg`Tabs`;");
			expect(code).toContain('{t(tab.label)}</a>{/each}<i title={t(title)}>');
		}
	});

	test('gives a getter to an entry that must stay the same object', async () => {
		const { code } = await wrapPage(
			`<script>${TABLE} let open = $state(tabs[0]);</script>{#each tabs as tab (tab.label)}{tab.label}{/each}`
		);
		expect(code).toContain("{ id: 'home', get label() { return t`Home`; } }");
		expect(code).toContain('{#each tabs as tab (tab)}');
	});

	test('derives a Map, and a list that is made by a callback', async () => {
		const { code } = await wrapPage(
			"<script>const names = new Map([['Up key', 'Go up']]); const days = [1, 2].map((n) => `Day ${n}`);</script>" +
				'{names.get(key)}{#each days as day}{day}{/each}'
		);
		expect(code).toContain(
			"$derived(new Map([['Up key', t`Go up`]])); const days = $derived([1, 2].map((n) => t`Day ${n}`));"
		);
	});

	test('marks with msg every text of a variable that holds nothing else', async () => {
		const { code } = await wrapPage(
			"<script>let label = $state('Send'); function send() { label = ok ? 'Sent' : `Failed: ${why}`; }</script>" +
				'<i title={label}>{label}</i>'
		);
		expect(code).toContain(
			'$state(msg`Send`); function send() { label = ok ? msg`Sent` : msg`Failed: ${why}`; }'
		);
		expect(code).toContain('<i title={t(label)}>{t(label)}</i>');
	});

	test('wraps what functions show, and the fallbacks of props', async () => {
		const { added } = await wrapPage(`<script lang="ts">
			let { label = 'Send', kind = 'primary' } = $props();
			let error = $state('');
			const nameOf = (code: number): string => (code ? 'Bad request' : 'Fine');
			function remove() {
				if (!confirm(\`Remove \${label}?\`)) error = 'Not removed';
				// i18n-ignore
				alert('Debug only');
				alert('Also debug'); // i18n-ignore
				fetch('/api', { headers: { 'X-Kind': 'Removal' } });
			}
		</script><button class={kind} onclick={remove}>{label}</button>{#if error}{error}{/if}{nameOf(1)}`);
		expect(added).toEqual(['Send', 'Bad request', 'Fine', 'Remove {label}?', 'Not removed']);
	});

	test('wraps the stages of a toast, and what is written into an element', async () => {
		const { added } = await wrapPage(`<script>
			function save(button, sheet) {
				toast.promise(job, { loading: 'Saving', error: () => 'Not saved', position: 'Top' });
				button.textContent = 'Please wait';
				sheet.textContent = 'body { color: red }';
			}
		</script>`);
		expect(added.sort()).toEqual(['Not saved', 'Please wait', 'Saving']);
	});

	test('wraps an alert in a module', async () => {
		const app = scratchApp({
			'src/lib/ask.ts': "export const ask = () => window.confirm('Sure?');\n"
		});
		await app.wrap();
		expect(app.read('src/lib/ask.ts')).toContain('window.confirm(t`Sure?`)');
	});

	test.each([
		[
			"const all = ['Day', 'Week'];",
			"{#each all as one}{one}{#if one === 'Day'}!{/if}{/each}",
			'depends on its spelling'
		],
		[
			"const all = ['Day', 'Week'];",
			'<select>{#each all as one}<option>{one}</option>{/each}</select>',
			'depends on its spelling'
		],
		[
			"const all = [{ size: 'Large' }];",
			'<i onclick={() => send(all)}>{all[0].size}</i>',
			'also passed'
		],
		["let state: 'Idle' | 'Busy' = $derived(on ? 'Busy' : 'Idle');", '{state}', 'a type names it'],
		[
			"let status = $state('Not started'); load(() => (status = code));",
			'{status}',
			'read only once'
		],
		[
			"let status = $state('Not started'); load(() => ([status] = all));",
			'{status}',
			'read only once'
		],
		[
			'let n = $state(0); const all = [1, 2].map((id) => `Day ${id + n}`);',
			'{all[0]}',
			'read only once'
		],
		['const all = [1, 2].map((id) => `Day ${draw(id)}`);', '{all[0]}', 'read only once'],
		[
			"const all = new Map([[1, 'Day off']]); const on = () => all.get(1) === a;",
			'{all.get(1)}',
			'depends on its spelling'
		],
		[
			"const all = new Map([[1, 'Day off']]); const on = () => all.forEach(send);",
			'{all.get(1)}',
			'also passed'
		],
		[
			'const ids = [1]; const all = ids.map((id) => `Day ${id}`); ids.pop();',
			'{all[0]}',
			'read only once'
		],
		["const note = 'It is <b>done</b>';", '{@html note}', 'reaches {@html}'],
		["const chart = draw({ title: 'Monthly sales' });", '', 'cannot be seen']
	])('leaves %s, and says why', async (script, markup, reason) => {
		const page = `<script lang="ts">${script}</script>${markup}`;
		const { whole, left } = await wrapPage(page);
		expect(whole).toBe(page);
		expect(left[0]).toContain(reason);
	});
});

describe('files', () => {
	test('avoids the names that are taken', async () => {
		const { whole } = await wrapPage(
			'<script lang="ts" generics="T">let { msg, content, helpLink } = $props();</script>' +
				'{#each list as t}<p>Ask <a href="/help" title={content}>us</a> {t}</p><p>Bye</p>{/each}'
		);
		expect(whole).toContain("import { t as translate, T as Translate } from '$lib/i18n';");
		expect(whole).toContain('<Translate msg={message`Ask <link>us</link> ${t}`}>');
		expect(whole).toContain('{#snippet link(inner)}');
	});

	test("keeps a file's style, comments and byte order mark", async () => {
		const lines = (...all: string[]) => `\uFEFF${all.join('\r\n')}`;
		const { whole } = await wrapPage(
			lines(
				'<script>',
				'  import { m } from "../lib/i18n.js" // ours',
				'</script>',
				'<p>One <!-- why --> two',
				'  three</p>'
			)
		);
		expect(whole).toBe(
			lines(
				'<script>',
				'  import { m, t } from "../lib/i18n.js" // ours',
				'</script>',
				'<p><!-- why -->{t`One two',
				'  three`}</p>'
			)
		);
	});

	test('reaches t through the instance if that is all that the app exports', async () => {
		const only = { 'src/lib/i18n.ts': I18N.replace(/export const \{.*/, '') };
		expect((await wrapPage('Hi', only)).code).toBe('{i18n.t`Hi`}');
	});

	test('leaves a file that it cannot handle, says why, and does the others', async () => {
		const latin1 = Buffer.from('<p>Caf\xe9 au lait</p>', 'latin1');
		const app = scratchApp({
			'src/A.svelte': '<p>One</p>\n{#if}',
			'src/B.svelte': latin1,
			[PAGE]: 'Two'
		});
		const before = app.snapshot();
		const { skipped, added } = await app.wrap();
		expect(skipped).toMatchObject([
			{ file: 'src/A.svelte', line: 2, message: expect.stringContaining('cannot be parsed') },
			{ file: 'src/B.svelte', message: expect.stringContaining('UTF-8') }
		]);
		expect(added).toEqual(['Two']);
		for (const { file } of skipped) expect(app.snapshot()[file]).toEqual(before[file]);
	});

	test.each([
		"import code from '$lib/demos/A.svelte?raw';",
		"const all = import.meta.glob('../lib/demos/*.svelte', { query: '?raw', eager: true });",
		"const all = import.meta.glob(['/src/lib/demos/*'], { as: 'raw' });"
	])('wraps a component that %s reads only if it is rendered too', async (script) => {
		const files = { 'src/lib/demos/A.svelte': 'An example', 'src/lib/B.svelte': 'Real text' };
		const { added, left } = await wrapPage(`<script>${script}</script>`, files);
		expect(added).toEqual(['Real text']);
		expect(left).toEqual([expect.stringMatching(/^"An example" .* imported with \?raw/)]);

		const rendered = `<script>${script} import A from '$lib/demos/A.svelte';</script><A />`;
		expect(await scratchApp({ ...files, [PAGE]: rendered }).wrap()).toMatchObject({
			added: expect.arrayContaining(['An example']),
			quoted: ['src/lib/demos/A.svelte']
		});
	});

	test('takes files, folders and globs, and refuses a path that names nothing', async () => {
		const app = scratchApp({
			'src/routes/(a)/[id]/+page.svelte': 'One',
			'src/lib/Two.svelte': 'Two',
			'src/Three.svelte': 'Three'
		});
		expect((await app.wrap('src/routes/(a)/[id]')).added).toEqual(['One']);
		expect((await app.wrap('src/lib/*.svelte')).added).toEqual(['Two']);
		await expect(app.wrap('src/nope')).rejects.toThrow('src/nope  is no component');
	});

	test('asks for init in an app that has no t', async () => {
		await expect(scratchApp({ 'src/lib/i18n.ts': '' }).wrap()).rejects.toThrow('runeglot init');
	});

	test('gives a diff in a dry run, and writes nothing', async () => {
		const app = scratchApp({ [PAGE]: '<p>Hi</p>\n' });
		const before = app.snapshot();
		const config = { sourceLocale: 'en', catalogs: 'locales/{locale}.json' };
		const project = await loadProject({ root: app.root, config, dryRun: true });
		expect((await wrap(project, [])).diff).toMatch(/^-<p>Hi<\/p>$[^]*^\+<p>\{t`Hi`\}<\/p>$/m);
		await project.save();
		expect(app.snapshot()).toEqual(before);
	});
});
