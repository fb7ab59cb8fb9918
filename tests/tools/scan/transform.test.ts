import { SourceMap } from 'node:module';
import { runInNewContext } from 'node:vm';
import { compile } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { messageId } from '../../../src/lib/tools/scan/message-id.js';
import type { TransformOptions } from '../../../src/lib/tools/scan/transform.js';
import { IMPORTS, project } from './project.js';

/** The rewritten code, with each id spelled as its key in «». */
function rewrite(code: string, options: Partial<TransformOptions> = {}) {
	const result = project().transform(IMPORTS + code, 'src/a.ts', options);
	expect(result.problems).toEqual([]);
	return result.messages!.reduce(
		(text, { key }) => text.replaceAll(`"${messageId(key)}"`, () => `«${key}»`),
		result.code!.replace(IMPORTS, '')
	);
}

test.each([
	['t`Hi ${user.name}`', 't(«Hi {name}», { name: user.name })'],
	['i18n.t`Hi`', 'i18n.t(«Hi»)'],
	['(await i18n.translator(l)).t`Hi`', '(await i18n.translator(l)).t(«Hi»)'],
	["(t as X)\n.context('a.b')`Hi`", '(t as X)\n(«Hi @@ a.b»)'],
	['x = () => msg`Hi`', 'x = () => ({ id: «Hi» })'],
	[
		"x = msg.context('c')`${a}${(b, c)}`",
		'x = ({ id: «{a}{value} @@ c», values: { a: a, value: (b, c) } })'
	],
	[
		"t(plural(n, { 1: 'a', other: `${n} ${who}` }))",
		't(({ id: «{n, plural, =1 {a} other {{n} {who}}}», values: { n: n, who: who } }))'
	],
	[
		't`a ${t`b ${c}`}${{ d: t("k", {}, { default: "K" }) }}`',
		't(«a {value}{d}», { value: t(«b {c}», { c: c }), d: t("k", {}, { default: [0,["K"]] }) })'
	],
	[
		"m.a({}, { default: `A` }); t(key, {}, { default: 'B' })",
		'm.a({}, { default: [0,["A"]] }); t(key, {}, { default: [0,["B"]] })'
	]
])('rewrites %s', (before, after) => expect(rewrite(before)).toBe(after));

test('keeps the text as a compiled default on request', () => {
	expect(rewrite('f(t`a`, t`${b}`, msg`c`)', { inlineDefault: true })).toBe(
		'f(t(«a», undefined, { default: [0,["a"]] }), t(«{b}», { b: b }, { default: [0,["{b}"]] }), ({ id: «c», default: [0,["c"]] }))'
	);
});

test('evaluates each expression once, in order, and gives a plain descriptor', () => {
	const code = `let i = 0; const next = () => ++i
		next()
		msg\`only marked\`
		result = msg\`\${next()} \${plural(next(), { one: \`\${next()}\`, other: \`\${i}\${i}\` })} \${next()}\``;
	const sandbox = { result: undefined };
	runInNewContext(
		project()
			.transform(IMPORTS + code)
			.code!.replace(IMPORTS, ''),
		sandbox
	);
	expect(sandbox.result).toEqual({
		id: expect.any(String),
		values: { next: 2, next2: 3, next3: 4, i: 4, next4: 5 }
	});
});

test('gives a scan and no code for a module with nothing to rewrite', () => {
	const code = `${IMPORTS} import { _ } from 'svelte-i18n'; t('a'); css\`b\`; $_('c', { default: 'C' })`;
	const result = project().transform(code);
	expect([result.code, result.map, result.uses.length]).toEqual([undefined, undefined, 2]);
});

test('reports a default text that does not compile', () => {
	const compileDefault = () => {
		throw new Error('unclosed brace');
	};
	const { problems } = project().transform(`${IMPORTS}\nt('a', {}, { default: '{' })`, 'src/a.ts', {
		compileDefault
	});
	expect(problems).toEqual([{ line: 2, message: expect.stringContaining('unclosed brace') }]);
});

const COMPONENT = `\uFEFF<script lang="ts">
	${IMPORTS}
	let { visitor, count } = $props();
	const tip = t('a', {}, { default: '<\\/script>' });
</script>
<h1 title="{t\`Secret one\`}!" lang='{t\`Secret two\`}'>{t\`
	Secret three,
	\${visitor.name}
\`}</h1>
<T msg={msg\`Secret <b>four</b> \${plural(count, { one: 'Secret', other: 'Secrets' })}\`} />
<style>h1 { color: red }</style>`;

test('leaves a component that compiles, with its styles and without its text', () => {
	const { code } = project().transform(COMPONENT, 'src/A.svelte');
	expect(code).not.toContain('Secret');
	for (const generate of ['client', 'server'] as const) {
		expect(compile(code!, { generate }).css!.code).toContain('color: red');
	}
});

test('maps each expression back to its place', () => {
	const { code, map } = project().transform(COMPONENT, 'src/A.svelte');
	const placeOf = (text: string, part: string) => {
		const lines = text.slice(0, text.indexOf(part)).split('\n');
		return [lines.length - 1, lines.at(-1)!.length] as const;
	};
	for (const part of ['visitor.name', '<T msg']) {
		const entry = new SourceMap(JSON.parse(map!.toString())).findEntry(...placeOf(code!, part));
		const [originalLine, originalColumn] = placeOf(COMPONENT, part);
		expect(entry).toMatchObject({ originalLine, originalColumn });
	}
});

test('keeps every element on its line in development', () => {
	const { code } = project().transform(COMPONENT, 'src/A.svelte', { inlineDefault: true });
	const lineOf = (text: string) => text.slice(0, text.indexOf('<T msg')).split('\n').length;
	expect(lineOf(code!)).toBe(lineOf(COMPONENT));
	expect(compile(code!, {}).js.code).toContain('visitor.name');
});
