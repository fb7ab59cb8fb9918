import type { CallExpression } from 'acorn';
import type { AST } from 'svelte/compiler';
import { nameOf, stringOf, unwrap, type Node } from '../../../../scan/syntax/node.js';
import type { Source } from '../../source.js';

/** An `{@html}` that shows a message. */
export interface Site {
	tag: AST.HtmlTag;
	/** Present if the whole expression is a call with a key that is spelled there. */
	call?: { key: string; node: CallExpression; values?: Node; hasOptions: boolean };
}

/** @param module How the file names the instance's module. */
export function sitesIn(source: Source, module: string): Site[] {
	const [t, m] = ['t', 'm'].map((name) => source.imports.find(name, module));
	const stores = source.imports.all.filter(({ name }) => /^(_|t|format)$/.test(name));
	const references = [m, ...stores].flatMap((each) => each?.references ?? []);

	return source
		.find(({ type }) => (type as string) === 'HtmlTag')
		.flatMap(({ node }) => {
			const tag = node as unknown as AST.HtmlTag;
			if (!references.some(({ parents }) => parents.includes(node))) return [];
			const call = unwrap(tag.expression as Node);
			if (call.type !== 'CallExpression') return { tag };

			const path = pathOf(call.callee);
			const isT = path?.length === 1 && path[0] === t?.local;
			const isM = path && path.length > 1 && path[0] === m?.local;
			const key = isT ? stringOf(call.arguments[0]) : isM ? path.slice(1).join('.') : undefined;
			if (key === undefined) return { tag };
			const [values, options] = call.arguments.slice(isT ? 1 : 0);
			return { tag, call: { key, node: call, values, hasOptions: options !== undefined } };
		});
}

function pathOf(node: Node): string[] | undefined {
	if (node.type === 'Identifier') return [node.name];
	if (node.type !== 'MemberExpression') return;
	const [owner, name] = [pathOf(node.object), nameOf(node)];
	return owner && name !== undefined ? [...owner, name] : undefined;
}
