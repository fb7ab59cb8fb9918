import { unwrap, type Node } from '../syntax/node.js';
import type { ScriptVisitors, Survey } from './collected.js';

const skip = (): void => {};

/** Types hold string literals too, but none reaches the running program. */
const TYPES = {
	TSTypeAnnotation: skip,
	TSLiteralType: skip,
	TSInterfaceDeclaration: skip,
	TSTypeAliasDeclaration: skip,
	TSImportType: skip
};

/** Collects the expressions that may ask for a message or spell a key. */
export function expressionVisitors(found: Survey): ScriptVisitors {
	/** Property chains that are part of a longer one, or are called, and so are no site themselves. */
	const covered = new Set<Node>();

	return {
		...TYPES,

		Literal({ value }) {
			if (typeof value === 'string') found.literals.add(value);
		},

		TemplateLiteral(node, { state, visit }) {
			if (node.expressions.length) found.joins.push({ node, scope: state });
			else found.literals.add(node.quasis[0].value.cooked ?? '');
			for (const expression of node.expressions) visit(expression);
		},

		BinaryExpression(node, { state, path, next }) {
			const parent = path.at(-1)!;
			const isStart =
				parent.type === 'BinaryExpression' && parent.operator === '+' && parent.left === node;
			if (node.operator === '+' && !isStart) found.joins.push({ node, scope: state });
			next();
		},

		ExpressionStatement({ start }, { next }) {
			found.statements.add(start);
			next();
		},

		CallExpression(node, { state, next }) {
			found.sites.push({ node, scope: state });
			covered.add(unwrap(node.callee));
			next();
		},

		TaggedTemplateExpression(node, { state, visit }) {
			found.sites.push({ node, scope: state });
			visit(node.tag);
			for (const expression of node.quasi.expressions) visit(expression);
		},

		MemberExpression(node, { state, next }) {
			if (!covered.has(node)) found.sites.push({ node, scope: state });
			const object = unwrap(node.object);
			if (object.type === 'MemberExpression') covered.add(object);
			next();
		}
	};
}
