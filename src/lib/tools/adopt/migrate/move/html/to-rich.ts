import { propertyOf, stringOf, unwrap, type Node } from '../../../../scan/syntax/node.js';
import { quoted } from '../../../source/style.js';
import type { Source } from '../../source.js';
import type { CatalogTexts } from '../catalog-texts.js';
import { argumentsOf } from '../icu-text.js';
import type { InstanceModule } from '../instance-module.js';
import type { Move } from '../move.js';
import { Pruner } from '../../pruner.js';
import { Markup, type Element } from './markup.js';
import { sitesIn, type Site } from './sites.js';

const HTML = /\{@html\b/;
/** Why an `{@html}` stays. */
const REASONS = {
	computed: 'its message is only chosen at run time',
	markup: 'its HTML differs between locales, or is more than inline elements',
	legacy: 'the component is in legacy mode',
	values: 'a value or an option may bring HTML of its own',
	styles: "the component's styles would reach its elements",
	shared: 'other code may use the same message'
};
type Reason = keyof typeof REASONS;

interface Use {
	source: Source;
	site: Site;
}

interface Converted {
	elements: Element[];
	hasTags: boolean;
}

/** Turns `{@html}` of a message into `t.rich`, wherever the page is sure to stay the same. */
export function htmlToRich(move: Move, module: InstanceModule, texts: CatalogTexts): void {
	const sitesOf = (source: Source): Site[] => sitesIn(source, module.specifierIn(source.file));
	const byKey = new Map<string, Use[]>();
	for (const source of move.sources(HTML)) {
		for (const site of sitesOf(source)) {
			if (site.call)
				byKey.set(site.call.key, [...(byKey.get(site.call.key) ?? []), { source, site }]);
		}
	}

	const code = byKey.size > 0 ? move.files.map((file) => move.app.text(file)).join('\n') : '';
	const outcomes = new Map([...byKey].map(([key, uses]) => [key, convert(key, uses, texts, code)]));
	move.edit(HTML, (source) => rewrite(move, module, source, sitesOf(source), outcomes));
}

/** Gives a message tags in place of its HTML. @param code All of the app's. */
function convert(key: string, uses: Use[], texts: CatalogTexts, code: string): Converted | Reason {
	const messages = texts.of(key);
	const all = messages.flatMap(({ text }) => [...argumentsOf(text)]);
	const markup = new Markup(all.map(([name]) => name));
	const results = markup.convert(messages.map(({ text }) => text));
	if (!results || messages[0]?.locale !== texts.project.sourceLocale) return 'markup';

	const textNames = all.flatMap(([name, { isText }]) => (isText ? name : []));
	for (const { source, site } of uses) {
		const { hasOptions, values } = site.call!;
		if (source.legacySign !== undefined) return 'legacy';
		if (hasOptions || !textNames.every((name) => isPlainText(propertyOf(values, name))))
			return 'values';
		if (markup.elements.some((element) => wouldBeStyled(source, element))) return 'styles';
	}
	const hasTags = messages.some(({ text }) => /[<&]/.test(text));
	if (hasTags && mayBeUsedElsewhere(code, key, uses.length)) return 'shared';
	if (hasTags) messages.forEach((message, index) => texts.set(message, results[index]));
	return { elements: markup.elements, hasTags };
}

/** A value may have been HTML too, which `t.rich` would show as text. */
function isPlainText(value: Node | undefined): boolean {
	if (!value) return false;
	const node = unwrap(value);
	const text = stringOf(node);
	if (text !== undefined) return !/[<&]/.test(text);
	if (node.type === 'Literal') return true;
	const last = node.type === 'CallExpression' ? node.callee : node;
	return (
		last.type === 'MemberExpression' &&
		last.property.type === 'Identifier' &&
		/^(length|size|getFullYear|toFixed)$/.test(last.property.name)
	);
}

/** A component's scoped styles reach the elements of its snippets, and did not reach those of `{@html}`. */
function wouldBeStyled({ tree, code }: Source, { tag, attributes }: Element): boolean {
	if (tree.type !== 'Root' || !tree.css) return false;
	const selectors = code
		.slice(tree.css.content.start, tree.css.content.end)
		.replace(/\/\*[^]*?\*\/|:global\([^)]*\)|\{[^{}]*\}/g, ' ');
	const names = [tag, ...attributes.split(/[^\w-]+/)];
	return (
		/[*[]|(^|\s):/.test(selectors) ||
		selectors.split(/[^\w-]+/).some((word) => word && names.includes(word))
	);
}

/** Any other call of the key would lose the markup, since `t` drops tags. */
function mayBeUsedElsewhere(code: string, key: string, sites: number): boolean {
	const escaped = key.replace(/[^\w]/g, '\\$&');
	const mentions = code.match(new RegExp(`(['"\`])${escaped}\\1|\\bm\\.${escaped}(?![\\w$])`, 'g'));
	const starts = Array.from(
		code.matchAll(/['"`]([\w.-]+)(?:\$\{|['"`]\s*\+)/g),
		([, start]) => start
	);
	return mentions?.length !== sites || starts.some((start) => key.startsWith(start));
}

function rewrite(
	move: Move,
	module: InstanceModule,
	source: Source,
	sites: Site[],
	outcomes: Map<string, Converted | Reason>
): void {
	const pruner = new Pruner(source);
	const snippets = new Map<string, string>();
	for (const { tag, call } of sites) {
		const message = (call && outcomes.get(call.key)) ?? 'computed';
		if (typeof message === 'string') {
			const note = `{@html} stays, since ${REASONS[message]}. It shows the same, but lets a translation inject markup, which {@render t.rich(key, values)} does not.`;
			move.note(source.note(tag, { code: 'html', message: note }));
			continue;
		}
		if (!call) continue;
		if (!message.hasTags) {
			source.edits.replace(tag, `{${source.textOf(call.node)}}`);
			continue;
		}
		const named = message.elements.map(({ name, tag, attributes }) => {
			const markup = `<${tag}${attributes}>{@render content()}</${tag}>`;
			if (!snippets.has(markup))
				snippets.set(markup, source.variables.claim(namesFor(name, call.key)));
			return snippets.get(markup) === name ? name : `${name}: ${snippets.get(markup)}`;
		});
		const t = module.use(source, 't', tag);
		const given = [quoted(call.key, source.style.quote), ...valuesOf(source, call.values, named)];
		source.edits.replace(tag, `{@render ${t}.rich(${given.join(', ')})}`);
		if (call.node.callee.type !== 'Identifier') pruner.forget(call.node.callee);
	}
	pruner.finish();
	addSnippets(source, snippets);
}

/** A second `link` in a file is named after its message: `termsLink`. */
function namesFor(tag: string, key: string): string[] {
	const own = key
		.split('.')
		.at(-1)!
		.replace(/^[^a-z]+|\W/gi, '');
	return own ? [tag, `${own}${tag[0].toUpperCase()}${tag.slice(1)}`] : [tag];
}

function valuesOf(source: Source, values: Node | undefined, snippets: string[]): string[] {
	if (snippets.length === 0) return values ? [source.textOf(values)] : [];
	const own =
		values?.type === 'ObjectExpression'
			? values.properties.map((property) => source.textOf(property))
			: values
				? [`...${source.textOf(values)}`]
				: [];
	return [`{ ${[...own, ...snippets].join(', ')} }`];
}

/** At the end of the markup, where they add no white space to the page. */
function addSnippets(source: Source, snippets: Map<string, string>): void {
	const { tree, code, style } = source;
	if (tree.type !== 'Root' || snippets.size === 0) return;
	const type = source.styled("import('svelte').Snippet");
	const isTyped = /<script[^>]*\blang=["']?ts/.test(code);
	const parameter = isTyped ? `content: ${type}` : `/** @type {${type}} */ content`;
	const lines = [...snippets].map(
		([markup, name]) => `{#snippet ${name}(${parameter})}${markup}{/snippet}`
	);
	const last = tree.fragment.nodes.findLast((node) => source.textOf(node).trim())!;
	const end = last.start + source.textOf(last).trimEnd().length;
	source.edits.insert(end, ['', '', ...lines].join(style.newline));
}
