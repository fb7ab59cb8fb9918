import fc from 'fast-check';

/** Each of these is text for people wherever it stands, so none may outlast a pseudo-locale. */
export const WORDS = ['Garden', 'river', 'Window', 'apple', 'quietly', 'Thunder'];
/** This stands only where nothing may be translated. */
export const KEPT = 'Verbatim';
/** This needs no translation where it stands alone. */
export const NOTATION = 'TCP/IPv6';

/** The module that every component imports. */
export const GUIDE = "export const guide = { tips: ['Garden river', 'Window apple'] };";

type Code = fc.Arbitrary<string>;

const pick = fc.constantFrom;

/** A template whose values are drawn anew for each sample. */
const code = (texts: TemplateStringsArray, ...parts: Code[]): Code =>
	fc.tuple(...parts).map((drawn) => String.raw({ raw: texts }, ...drawn));

const several = (part: Code, between: Code, maxLength: number): Code =>
	fc
		.array(fc.tuple(between, part), { minLength: 1, maxLength })
		.map((pairs) => pairs.flat().slice(1).join(''));

const space = pick(' ', ' ', ' ', '  ', '\n\t', '\n\n  ');
const maybeSpace = fc.oneof(space, pick(''));
const word = pick(...WORDS);
const label = code`${pick('Garden', 'Window', 'Thunder')} ${word}`;

/** What is syntax to HTML, to Svelte, to a template or to a message. */
const oddity = pick(
	...['&amp;', '&nbsp;', '&lt;b&gt;', '&lt;', '&#123;n}', '$&#123;n}', '&quot;', '&copy;', '&#39;'],
	...["'", "''", "l'", '`', '\\', '\\n', '$', '#', '|', '@@', '%s', '}', '>', '—', '😀', '1.5', ',']
);
const text = code`${word}${fc.oneof(pick(''), code`${space}${oddity}`)}${space}${word}`;

const value = fc.oneof(
	pick('{n}', '{n * 1000}', '{user.name}', '{user.none}', '{draft}', '{n > 1}', '{ok}', '{[n, 2]}'),
	pick("{' '}", "{'{'}", '${n}', "'{n}'", '{user.name.toUpperCase()}', '{null}', '{n / 3}'),
	code`{ok ? '${label}' : '${label}'}`,
	code`{user.none ?? "${label}"}`,
	code`{\`${label} \${n}\`}`,
	code`{'${label} ' + user.name}`,
	pick('{heading}', '{describe(n)}', '{tabs[0].label}'),
	pick('{status}', '{steps[1]}', "{names.get('a')}", '{cart.summary}')
);

const plural = fc.oneof(
	code`{n} ${word}{n === 1 ? '' : 's'}`,
	code`{n}${space}${word}{n > 1 ? 's' : ''}`,
	code`{n} ${word}{#if n !== 1}s{/if}`,
	pick("{n} {n == 1 ? 'apple' : 'apples'}", "{n === 1 ? 'Garden' : `${n} Gardens`}")
);

const attribute = fc.oneof(
	pick('', '', ' class="note"', ' class:note={ok}', ' style="white-space: pre-wrap"'),
	pick(` data-id="${KEPT}"`, ` data-click onclick={() => log.push('${KEPT} ' + n)}`),
	code` title="${text}"`,
	code` aria-label='${word} {n}'`,
	code` title={ok ? '${label}' : undefined}`
);

const element = (names: string[], content: Code): Code =>
	fc
		.tuple(pick(...names), attribute, maybeSpace, content, maybeSpace)
		.map(([name, own, ...inside]) => `<${name}${own}>${inside.join('')}</${name}>`);

const SVG = '<svg><path /></svg>';

const atom = fc.oneof(
	pick('<br />', '<!-- why -->', SVG, '<input bind:value={draft} />'),
	pick(`<code>${KEPT}  {n}</code>`, `<span translate="no">${KEPT}</span>`),
	code`<img src="data:," alt="${text}" />`,
	code`<input placeholder="${word}" />`,
	code`<a href="#${pick('terms', 'key', '{n}')}">${text}</a>`,
	code`<button data-click onclick={() => alert('${label}')}>${word}</button>`,
	code`<Badge label="${text}" kind="${pick(KEPT)}">${text}</Badge>`,
	code`<Badge label="${label}" kind="">${pick(SVG)}${space}${text}</Badge>`
);

function sentence(depth: number): Code {
	const plain = [text, text, text, value, plural, atom];
	if (!depth) return several(fc.oneof(...plain), space, 3);
	const inner = sentence(depth - 1);
	const markup = [
		element(['b', 'em', 'strong', 'span', 'small'], inner),
		code`${pick('', '(', '“')}${element(['b', 'i', 'span'], inner)}${pick('', '.', ')')}`,
		code`{#if ok}${pick(SVG)}${maybeSpace}${inner}${maybeSpace}${pick('', SVG)}{/if}`,
		code`{#if ok}${maybeSpace}${inner}${maybeSpace}${pick('', '{:else} apple ')}{/if}`
	];
	return several(fc.oneof(...plain, ...markup), space, 4);
}

function block(depth: number): Code {
	const plain = [
		sentence(1),
		element(['p', 'h2', 'div'], sentence(2)),
		code`<div class="poem">${sentence(1)}</div>`,
		code`<select><option value="${pick(KEPT)}">${text}</option></select>`,
		code`{#each tabs as tab (tab.id)}<p id={tab.id}>{tab.label}${space}${sentence(0)}</p>{/each}`,
		pick(`<p>${NOTATION}</p>`),
		pick('{#each guide.tips as tip (tip)}<p>{tip}</p>{/each}'),
		code`{@render row('${label}')}`,
		pick(`<pre>${KEPT}\n  text</pre>`, `<!-- i18n-ignore -->\n<p>${KEPT} <b>${KEPT}</b></p>`)
	];
	if (!depth) return fc.oneof(...plain);
	const inner = several(block(depth - 1), space, 2);
	return fc.oneof(
		...plain,
		element(['section'], inner),
		code`{#if n > 1}${inner}{:else}${inner}{/if}`,
		code`{#each [n, 7] as ${pick('t', 'msg', 'content', 'item')}}${inner}{/each}`,
		code`{#key n}${inner}{/key}`
	);
}

const table = code`const tabs = [{ id: '${pick(KEPT)}', label: '${label}' }, { id: 'b', label: '${label}' }];`;
const scripts = fc
	.tuple(pick('', ' lang="ts"'), fc.boolean(), table, label, label, pick('t', 'T', 'plural', 'x'))
	.map(
		([lang, isShared, tabs, heading, described, taken]) => `
${isShared ? `<script module${lang}>${tabs}</script>` : ''}
<script${lang}>
	import Badge from '../Badge.svelte';
	import { guide } from './guide.js';
	let { log } = $props();
	let n = $state(0);
	let ok = $state(true);
	let draft = $state('');
	const ${taken} = 1;
	const user = { name: String.fromCharCode(60, 65, 62), none: undefined };
	const heading = '${heading}';
	const describe = (count) => (count ? \`${described} \${count}\` : '');
	${isShared ? '' : tabs}
	const steps = [1, 2].map((step) => \`${described} \${step}\`);
	const names = new Map([['a', '${heading}']]);
	let status = $state('${heading}');
	class Cart {
		#size = () => n;
		get summary() {
			return this.#size() ? '${described}' : '${heading}';
		}
	}
	const cart = new Cart();
	function next() {
		n++;
		ok = !ok;
		status = \`${described} \${n}\`;
	}
</script>`
	);

const style = pick(
	'',
	'b { color: red }',
	'.note { color: blue }',
	'p span, em b { color: green }'
);

const component = code`${scripts}
{#snippet row(caption)}<p>{caption}${space}${sentence(1)}</p>{/snippet}
<button data-next onclick={next} title={status}></button>
${several(block(1), space, 4)}
<style>.poem { white-space: pre-wrap } ${style}</style>
`;

export const sampleComponents = (seed: number, numRuns: number) =>
	fc.sample(fc.noBias(component), { seed, numRuns });
