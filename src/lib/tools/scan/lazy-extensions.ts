import type { CallExpression } from 'acorn';
import type { AST } from 'svelte/compiler';
import type MagicString from 'magic-string';
import { PRELOAD_NAME } from '../../runtime/core/internals.js';
import type { Evaluator } from './bindings/evaluator.js';
import { namesIn } from './bindings/re-exports.js';
import type { Located } from './bindings/scope.js';
import { trace } from './bindings/trace.js';
import type { Findings } from './findings.js';
import type { Survey } from './survey/survey.js';
import { unwrap, type Node } from './syntax/node.js';

const PRELOAD = `[Symbol.for('${PRELOAD_NAME}')]`;

/**
 * Makes the loaders of an `extend` run before the page that calls it is rendered.
 *
 * A component's call is made once more as its module is imported, which is when a router looks for
 * catalogs to load. On a server, where nothing comes between that import and the render, the module
 * also waits for them.
 */
export function loadExtensionsEarly(
	found: Survey,
	{ code, evaluator }: Findings,
	edited: MagicString,
	isServer: boolean
): void {
	if (!/\bextend\b/.test(code)) return;
	const early: string[] = [];

	for (const site of found.sites as Located<CallExpression>[]) {
		const { node, scope } = site;
		if (node.type !== 'CallExpression' || scope.isInFunction || node.arguments.length !== 1)
			continue;
		if (evaluator.ours(trace(node.callee, scope))?.role !== 'extend') continue;
		if (!mayHaveLoaders(site, evaluator)) continue;

		if (scope.owner === found.scope) {
			if (!isServer) continue;
			edited.appendLeft(node.start, '(await ');
			edited.appendLeft(node.end, `${PRELOAD}())`);
		} else if (isSameEveryTime(site, found)) {
			const [callee, given] = [node.callee, node.arguments[0]].map(({ start, end }) =>
				code.slice(start, end)
			);
			const name = `__runeglot_${early.length}`;
			const call = isServer ? `await ${callee}(${name})${PRELOAD}()` : `${callee}(${name})`;
			// A circle of imports may not have made the instance yet. The component's own call remains.
			early.push(`let ${name}; try { ${name} = ${given}; ${call}; } catch {}`);
			edited.appendLeft(node.arguments[0].start, `${name} ?? (`);
			edited.appendLeft(node.arguments[0].end, ')');
		}
	}

	if (early.length > 0) addToModule(edited, found.root as AST.Root, early.join('\n'));
}

/** False for dictionaries that are written out, and for an imported JSON file. */
function mayHaveLoaders({ node, scope }: Located<CallExpression>, evaluator: Evaluator): boolean {
	const origin = trace(node.arguments[0], scope);
	if (
		origin.type === 'member' &&
		origin.of.type === 'module' &&
		origin.of.source.endsWith('.json')
	) {
		return false;
	}
	return evaluator
		.meanings({ type: 'member', of: origin })
		.some((each) => each.is !== 'structure' || each.origin.type === 'function');
}

/** Whether a call in a component would do the same in its module. */
function isSameEveryTime({ node, scope }: Located<CallExpression>, found: Survey): boolean {
	const isStable = (wrapped: Node): boolean => {
		const value = unwrap(wrapped);
		if (value.type === 'MemberExpression') return !value.computed && isStable(value.object);
		if (value.type !== 'ObjectExpression')
			return /^Identifier$|FunctionExpression$/.test(value.type);
		return value.properties.every((each) => each.type === 'Property' && isStable(each.value));
	};
	const assigned = new Set(
		found.assigned.flatMap(({ node }) => (node.type === 'MemberExpression' ? [] : namesIn(node)))
	);
	const isOfModule = (name: string): boolean =>
		!name.startsWith('$') && !assigned.has(name) && scope.find(name) === found.scope.find(name);
	const parts = [node.callee, node.arguments[0]];
	return parts.every(isStable) && parts.flatMap(namesIn).every(isOfModule);
}

/** At the end of `<script module>`, which is made if there is none. */
function addToModule(edited: MagicString, { module, instance }: AST.Root, code: string): void {
	if (module) {
		edited.appendLeft((module.content as Node).end, `\n;${code}\n`);
		return;
	}
	const tag = instance && edited.original.slice(instance.start, (instance.content as Node).start);
	const lang = /\slang=["']?\w+["']?/.exec(tag ?? '')?.[0] ?? '';
	edited.append(`<script module${lang}>${code}</script>`);
}
