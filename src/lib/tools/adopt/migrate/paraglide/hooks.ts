import type { ArrowFunctionExpression, CallExpression } from 'acorn';
import { directionOf, tagOf } from '../../../../runtime/core/locale/tag.js';
import { nameOf, type Node } from '../../../scan/syntax/node.js';
import { findExport, valueOf } from '../../source/exports.js';
import type { InstanceModule } from '../move/instance-module.js';
import type { Move } from '../move/move.js';
import { isWithin, Pruner } from '../pruner.js';
import type { Source } from '../source.js';
import { isOnlyUsedIn } from './purity.js';

const TEMPLATE = 'src/app.html';
const PLACEHOLDER = /%(?!sveltekit\.)[\w.]+%/g;
const PARAGLIDES_OWN = ['paraglideMiddleware', 'getTextDirection'];

/** Gives `<html>` the base locale's `lang` and `dir`, which the routing then sets for each page. */
export function fillTemplate({ app }: Move, baseLocale: string): void {
	const values: Record<string, string> = { lang: tagOf(baseLocale), dir: directionOf(baseLocale) };
	if (!app.has(TEMPLATE)) return;
	const filled = app
		.text(TEMPLATE)
		.replace(/<html\b[^>]*>/i, (tag) =>
			tag.replace(
				/\b(lang|dir)=(["']?)%[\w.]+%\2/g,
				(_, name: string, quote: string) => `${name}=${quote}${values[name]}${quote}`
			)
		);
	app.draft.write(TEMPLATE, filled);
}

/** Replaces a hook that only runs the middleware with ours, and unwraps one that does more. */
export function replaceMiddleware(source: Source, module: InstanceModule): void {
	const pruner = new Pruner(source);
	const later: (() => void)[] = [];
	for (const {
		node,
		parents: [call]
	} of source.imports.find('paraglideMiddleware')?.references ?? []) {
		if (call.type !== 'CallExpression' || call.callee !== node) continue;
		const [, callback] = call.arguments;
		if (callback?.type !== 'ArrowFunctionExpression') continue;
		const hook = hookAround(source, call);
		if (hook && isUsual(source, callback) && isSelfContained(source, hook)) {
			pruner.forget(hook);
			later.push(() => {
				source.imports.add('createHandle', 'runeglot/kit/server');
				const value = `createHandle(${module.use(source, 'routing', hook)})`;
				const name = hook.type === 'FunctionDeclaration' && hook.id?.name;
				source.edits.replace(hook, name ? source.styled(`const ${name} = ${value};`) : value);
			});
		} else {
			pruner.forget(node);
			later.push(() => unwrapMiddleware(source, module, call, callback));
		}
	}
	pruner.finish();
	for (const edit of later) edit();
}

/** The function that does nothing but return a call. */
function hookAround(source: Source, call: Node): Node | undefined {
	const [parent, block, outer] = source
		.parentsOf(call)
		.filter(({ type }) => type !== 'AwaitExpression');
	if (parent.type === 'ArrowFunctionExpression') return parent;
	const isAll =
		parent.type === 'ReturnStatement' && block.type === 'BlockStatement' && block.body.length === 1;
	return isAll && outer.type.includes('Function') ? outer : undefined;
}

/** Whether a callback only passes the request on, and fills placeholders that are gone. */
function isUsual(source: Source, callback: ArrowFunctionExpression): boolean {
	const inside = source.find((node) => isWithin(node, callback.body)).map(({ node }) => node);
	const left: string[] = source.app.text(TEMPLATE).match(PLACEHOLDER) ?? [];
	return inside.every((node) => {
		if (node.type === 'CallExpression')
			return /(^resolve|^getTextDirection|\.replace(All)?)$/.test(source.textOf(node.callee));
		if (node.type === 'AssignmentExpression') return source.textOf(node.left) === 'event.request';
		if (node.type === 'Property')
			return /^(transformPageChunk|html|request)$/.test(nameOf(node) ?? '');
		if (node.type === 'Literal')
			return /^%[\w.]+%$/.test(String(node.value)) && !left.includes(String(node.value));
		return !/^(If|Try|Throw|Conditional|Logical|Template|New)/.test(node.type);
	});
}

/** Whether a hook uses nothing of the app's, such as options for `resolve` that stand elsewhere. */
function isSelfContained(source: Source, hook: Node): boolean {
	const ownName = hook.type === 'FunctionDeclaration' ? hook.id : undefined;
	return source.variables.references
		.filter(({ node }) => isWithin(node, hook) && node !== ownName)
		.every(({ node, scope }) => {
			const imported = source.imports.all.find(({ local }) => local === node.name);
			if (imported) return PARAGLIDES_OWN.includes(imported.name);
			return isOnlyUsedIn(source, hook, node, scope);
		});
}

/** Our hook goes before the app's, whose callback then gets the locale that ours has chosen. */
function unwrapMiddleware(
	source: Source,
	module: InstanceModule,
	call: CallExpression,
	callback: ArrowFunctionExpression
): void {
	const { edits, style } = source;
	const given: Record<string, string> = {
		request: source.textOf(call.arguments[0]),
		locale: `${module.locale(source, call)}.current`
	};
	const [param] = callback.params;
	const all = `{ request: ${given.request}, locale: ${given.locale} }`;
	const hook = source.parentsOf(call)[0];
	const isInlined =
		hook.type === 'ArrowFunctionExpression' &&
		callback.body.type === 'BlockStatement' &&
		(hook.async || !callback.async);
	if (!isInlined)
		return edits.replace(call, () => `(${edits.print(callback)})(${param ? all : ''})`);

	const margin = style.newline + edits.indentAt(hook.start) + style.indent;
	const first = param ? `${margin}const ${source.textOf(param)} = ${all}${source.styled(';')}` : '';
	const arrow = source.code.lastIndexOf('=>', call.start) + 2;
	edits.replace(
		{ start: arrow, end: call.end },
		() => ` {${first}${edits.printAt(callback.body, hook.start).slice(1)}`
	);
}

/** A `reroute` that only takes the locale out of the URL becomes the routing's. */
export function replaceReroute(source: Source, module: InstanceModule): void {
	const statement = findExport(source, 'reroute');
	const value = statement && valueOf(statement);
	if (!value || !('body' in value) || !value.body || Array.isArray(value.body)) return;
	const body = source.textOf(value.body).replace(/\/\/.*|[\s;{}]|\breturn\b/g, '');
	if (!/^deLocalizeUrl\((\w+\.)?url\)\.pathname$/.test(body)) return;

	const pruner = new Pruner(source);
	pruner.forget(value);
	pruner.finish();
	const reroute = `${module.use(source, 'routing', value)}.reroute`;
	source.edits.replace(
		value,
		value.type === 'FunctionDeclaration' ? source.styled(`const reroute = ${reroute};`) : reroute
	);
}
