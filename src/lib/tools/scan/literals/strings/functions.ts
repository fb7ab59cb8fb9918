import { propertyOf, spelledName, stringOf, unwrap, type Node } from '../../syntax/node.js';
import type { AppFiles } from '../app-files.js';
import type { Source } from '../source.js';
import { classOf, isClass, methodOf } from './classes.js';
import { keyOf } from './path.js';
import { isFunction } from './timing.js';

/** Where a value is written. */
interface Definition<Value = Node> {
	source: Source;
	node: Value;
}

// Barrels may export each other in a ring.
const MAX_DEPTH = 20;

/** The code of one of the app's functions: one that a module exports, or a method. */
export function openFunction(
	files: AppFiles,
	user: Source,
	callee: Node
): Definition<Extract<Node, { params: unknown }>> | undefined {
	function valueOf(source: Source, wrapped: Node, depth: number): Definition | undefined {
		if (depth > MAX_DEPTH) return;
		const node = unwrap(wrapped);
		if (node.type === 'MemberExpression') {
			const name = keyOf(node);
			const owner = valueOf(source, node.object, depth + 1);
			if (!owner || name === undefined) return;
			if (owner.node.type === 'ImportNamespaceSpecifier')
				return imported(owner.source, owner.node, name, depth);
			const value = isClass(owner.node) ? methodOf(owner.node, name) : propertyOf(owner.node, name);
			return value && valueOf(owner.source, value, depth + 1);
		}
		// A class stands for its instances.
		if (node.type === 'ThisExpression' || node.type === 'NewExpression') {
			const own = node.type === 'ThisExpression' ? classOf(source, node) : node.callee;
			const made = own && valueOf(source, own, depth + 1);
			return made && isClass(made.node) ? made : undefined;
		}
		if (node.type !== 'Identifier') return { source, node };

		const binding = source.bindingOf(node);
		if (binding?.constant) return valueOf(source, binding.constant.node, depth + 1);
		const declared = [...source.all('FunctionDeclaration'), ...source.all('ClassDeclaration')].find(
			({ id }) => id?.name === node.name && source.bindingOf(id) === binding
		);
		if (declared) return { source, node: declared };
		for (const { node: program, scope } of source.names.programs) {
			if (!binding || scope.find(node.name) !== binding) continue;
			const specifier = program.body
				.flatMap((statement) =>
					statement.type === 'ImportDeclaration' ? statement.specifiers : []
				)
				.find(({ local }) => local.name === node.name);
			if (!specifier) continue;
			if (specifier.type === 'ImportNamespaceSpecifier') return { source, node: specifier };
			const name = 'imported' in specifier ? spelledName(specifier.imported) : 'default';
			return imported(source, specifier, name, depth);
		}
	}

	function imported(
		source: Source,
		specifier: Node,
		name: string,
		depth: number
	): Definition | undefined {
		const statement = source.names.programs
			.flatMap(({ node }) => node.body)
			.find(({ start, end }) => start <= specifier.start && specifier.end <= end);
		const from = statement && 'source' in statement ? stringOf(statement.source) : undefined;
		const path = from && files.resolve(from, source.context.path);
		const module = path && !path.includes('node_modules') ? files.open(path) : undefined;
		return module && depth <= MAX_DEPTH ? exportOf(module, name, depth + 1) : undefined;
	}

	function exportOf(module: Source, name: string, depth: number): Definition | undefined {
		if (module.root.type !== 'Program') return;
		const { body } = module.root;
		for (const statement of body) {
			if (statement.type === 'ExportDefaultDeclaration' && name === 'default')
				return valueOf(module, statement.declaration, depth);
			if (statement.type !== 'ExportNamedDeclaration') continue;
			const { declaration, specifiers } = statement;
			const declared =
				declaration?.type === 'VariableDeclaration' ? declaration.declarations : [declaration];
			const own = declared.find((one) => one?.id?.type === 'Identifier' && one.id.name === name);
			if (own) return valueOf(module, own.id, depth);
			const local = specifiers.find(({ exported }) => spelledName(exported) === name)?.local;
			if (!local) continue;
			return statement.source
				? imported(module, local, spelledName(local), depth)
				: valueOf(module, local, depth);
		}
		for (const statement of body) {
			if (statement.type !== 'ExportAllDeclaration' || statement.exported) continue;
			const found = imported(module, statement, name, depth);
			if (found) return found;
		}
	}

	const found = valueOf(user, callee, 0);
	return found && isFunction(found.node) ? { source: found.source, node: found.node } : undefined;
}
