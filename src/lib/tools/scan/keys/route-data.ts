import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { walk } from 'zimmerframe';
import { Evaluator } from '../bindings/evaluator.js';
import { statFile } from '../bindings/file-cache.js';
import { memberOf } from '../bindings/origin.js';
import type { Located } from '../bindings/scope.js';
import { functionScopes, trace } from '../bindings/trace.js';
import type { ScanContext, UnreadableKey } from '../scanner.js';
import { survey } from '../survey/survey.js';
import { propertyOf, unwrap, type Node } from '../syntax/node.js';

/** As in `t(form.error)` and `t.rich(page.data?.notice.text, …)`. */
const ROUTE_DATA = /^[\w$.]+\( ?(?:\$?page\.)?(form|data)((?:[!?]?\.[\w$]+)+)!? ?[,)]/;

const PROVIDERS = {
	form: ['+page.server'],
	data: ['+page.server', '+page', '+layout.server', '+layout']
};

/**
 * Whether a call takes its message from its route's actions or loads, and those only ever put a `msg`
 * or a written-out key there. It can then name no key that a scan does not see.
 * @param context Of the file with the call. The route's other files must parse.
 */
export function isFedByRoute({ code }: UnreadableKey, context: ScanContext): boolean {
	const match = ROUTE_DATA.exec(code);
	if (!match || !/^\+(page|layout)\b.*\.svelte$/.test(basename(context.path))) return false;
	const [first, ...rest] = match[2].match(/[\w$]+/g)!;
	const files = PROVIDERS[match[1] as keyof typeof PROVIDERS]
		.flatMap((name) => [`${name}.ts`, `${name}.js`])
		.map((name) => join(dirname(context.path), name))
		.filter((path) => statFile(path));

	const meanings = files.flatMap((path) => {
		const evaluator = new Evaluator({ ...context, path });
		return resultsIn(path).flatMap(({ node, scope }) => {
			const value = propertyOf(node, first);
			if (!value) return [];
			const origin = rest.reduce((owner, name) => memberOf(owner, name), trace(value, scope));
			return evaluator.meanings(origin);
		});
	});
	const given = meanings.filter(({ is }) => is !== 'other');
	return (
		given.length > 0 &&
		given.every((each) => each.is === 'text' || (each.is === 'ours' && each.role === 'descriptor'))
	);
}

/** What a module's functions return, seen through SvelteKit's `fail`. */
function resultsIn(path: string): Located[] {
	const { root } = survey(readFileSync(path, 'utf8'), path);
	const results: Located[] = [];
	walk(root as Node, null, {
		_(node, { next }) {
			for (const { node: value, scope } of functionScopes.get(node)?.returns ?? []) {
				results.push(...alternativesOf(value).map((each) => ({ node: each, scope })));
			}
			next();
		}
	});
	return results;
}

function alternativesOf(wrapped: Node): Node[] {
	const node = unwrap(wrapped);
	if (node.type === 'ConditionalExpression') {
		return [node.consequent, node.alternate].flatMap(alternativesOf);
	}
	const isFail =
		node.type === 'CallExpression' &&
		node.callee.type === 'Identifier' &&
		node.callee.name === 'fail';
	return isFail ? node.arguments.slice(1) : [node];
}
