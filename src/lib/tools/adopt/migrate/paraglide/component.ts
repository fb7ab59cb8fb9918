import type { AST } from 'svelte/compiler';
import { nameOf, unwrap, type Node } from '../../../scan/syntax/node.js';
import { CannotEdit } from '../../source/cannot-edit.js';
import { quoted } from '../../source/style.js';
import type { CatalogText, CatalogTexts } from '../move/catalog-texts.js';
import type { InstanceModule } from '../move/instance-module.js';
import type { Move } from '../move/move.js';
import { isWithin, Pruner } from '../pruner.js';
import type { Source } from '../source.js';
import { messagesIn } from './imports.js';
import { keyNamed } from './messages.js';

export const COMPONENT_PACKAGE = '@inlang/paraglide-js-svelte';

/** `<ParaglideMessage message={m.cta} inputs={…}>` becomes `<T key="cta" values={…}>`. */
export function rewriteComponents(
	move: Move,
	source: Source,
	module: InstanceModule,
	texts: CatalogTexts
): void {
	const imported = source.imports.all.filter((each) => each.source === COMPONENT_PACKAGE);
	const local = imported.find(({ name }) => name === 'ParaglideMessage')?.local;
	for (const each of imported) {
		if (each.local === local && each.references.length === 0) source.imports.remove(each);
		else
			move.refuseAt(
				source,
				each.specifier,
				`${each.name} has no counterpart. Write <ParaglideMessage message={m.key}> where each message is shown, which becomes <T>.`
			);
	}

	const pruner = new Pruner(source);
	for (const { node } of source.find((each) => (each.type as string) === 'Component')) {
		const component = node as unknown as AST.Component;
		if (component.name !== local) continue;
		try {
			rewriteOne(source, component, module, texts, pruner);
			move.calls += 1;
		} catch (error) {
			if (!(error instanceof CannotEdit)) throw error;
			move.refuseAt(source, component, `this cannot become <T>, because ${error.message}.`);
		}
	}
	pruner.finish();
}

function expressionOf({ value }: AST.Attribute): Node | undefined {
	const [first] = [value].flat();
	return typeof first === 'object' && first.type === 'ExpressionTag'
		? unwrap(first.expression as Node)
		: undefined;
}

function rewriteOne(
	source: Source,
	component: AST.Component,
	module: InstanceModule,
	texts: CatalogTexts,
	pruner: Pruner
): void {
	const { edits } = source;
	const attributes = new Map(
		component.attributes.map((each) => [
			each.type === 'Attribute' ? each.name : '...',
			each as AST.Attribute
		])
	);
	const other = [...attributes.keys()].find((name) => name !== 'message' && name !== 'inputs');
	if (other)
		throw new CannotEdit(
			`it has the prop ${other}. Give it only message, inputs and snippets between its tags`
		);

	const message = attributes.has('message') ? expressionOf(attributes.get('message')!) : undefined;
	const isOfM =
		message?.type === 'MemberExpression' &&
		messagesIn(source, module).some(({ local }) => local === source.textOf(message.object));
	const name = isOfM ? nameOf(message) : undefined;
	if (name === undefined)
		throw new CannotEdit('its message is only known at run time. Write message={m.key}');
	const key = keyNamed(texts, name);

	const inputs = attributes.get('inputs');
	const values = inputs && expressionOf(inputs);
	for (const snippet of component.fragment.nodes)
		if (snippet.type === 'SnippetBlock') rewriteSnippet(source, snippet, texts.of(key), values);

	const T = module.use(source, 'T', component);
	const [opening, closing] = [
		component.start + 1,
		source.code.lastIndexOf(`</${component.name}`, component.end) + 2
	];
	const hasEndTag = !source.textOf(component).endsWith('/>');
	for (const start of hasEndTag ? [opening, closing] : [opening])
		edits.replace({ start, end: start + component.name.length }, T);
	pruner.replace(
		attributes.get('message')!,
		/["{&]/.test(key) ? `key={${quoted(key)}}` : `key="${key}"`
	);
	if (!inputs || !values) return;
	const isEmpty = values.type === 'ObjectExpression' && values.properties.length === 0;
	if (isEmpty)
		edits.remove({ start: source.code.slice(0, inputs.start).trimEnd().length, end: inputs.end });
	else edits.replace(inputs, () => `values={${edits.print(values)}}`);
}

/** A snippet gets only its content, so the options of its tag move from the message into it. */
function rewriteSnippet(
	source: Source,
	snippet: AST.SnippetBlock,
	messages: CatalogText[],
	values?: Node
): void {
	const { edits } = source;
	const pattern = snippet.parameters[0] as Node | undefined;
	if (!pattern) return;
	if (pattern.type !== 'ObjectPattern')
		throw new CannotEdit(
			'a snippet takes one object. Write { children, options } as its parameter'
		);

	let content = '';
	for (const property of pattern.properties) {
		if (property.type !== 'Property' || property.value.type !== 'Identifier')
			throw new CannotEdit(
				'a snippet takes its parameter apart further. Write { children, options }'
			);
		const [role, local] = [nameOf(property), property.value.name];
		if (role === 'children') {
			content = local;
			continue;
		}
		const uses = source.variables.references.filter(
			({ node }) => node.name === local && isWithin(node, snippet) && !isWithin(node, pattern)
		);
		for (const {
			node,
			parents: [parent]
		} of uses) {
			const option = parent.type === 'MemberExpression' ? nameOf(parent) : undefined;
			if (role === 'inputs' && values) edits.replace(node, `(${source.textOf(values)})`);
			else if (option && (role === 'options' || role === 'attributes'))
				edits.replace(
					parent,
					optionOf(
						source,
						messages,
						snippet.expression.name,
						role === 'options' ? option : `@${option}`
					)
				);
			else throw new CannotEdit(`a snippet uses ${local} whole. Read one of its properties`);
		}
	}
	const annotation = (pattern as { typeAnnotation?: Node }).typeAnnotation;
	edits.replace(
		{ start: pattern.start, end: Math.max(pattern.end, annotation?.end ?? 0) },
		content
	);
}

/** The code for what `{#link to=|/docs|}` gives an option, which must be the same wherever the tag is. */
function optionOf(source: Source, messages: CatalogText[], tag: string, option: string): string {
	const found = messages.flatMap(({ file, key }) => {
		const catalog: unknown = JSON.parse(source.app.text(file).replace(/^\uFEFF/, ''));
		const at = (tree: unknown, name: string): unknown =>
			(tree as Record<string, unknown> | undefined)?.[name];
		const text = JSON.stringify(at(catalog, key) ?? key.split('.').reduce(at, catalog));
		return Array.from(text.matchAll(/\{#([\w-]+)((?:[^|}]|\|[^|]*\|)*?)\/?\}/g))
			.filter(([, name]) => name === tag)
			.map(([, , options]) => {
				const given = options.matchAll(/(@?[\w-]+)(?:\s*=\s*(\|[^|]*\||\S+))?/g);
				const own = [...given].find(([, name]) => name === option);
				return own && (own[2] ?? true);
			});
	});
	const [value, ...others] = new Set(found);
	if (others.length > 0 || (typeof value === 'string' && value.startsWith('$')))
		throw new CannotEdit(
			`the option ${option} of {#${tag}} varies. Give each value a tag of its own, and write it in the snippet`
		);
	if (typeof value !== 'string') return String(value);
	return quoted(JSON.parse(`"${value.replace(/^\||\|$/g, '')}"`), source.style.quote);
}
