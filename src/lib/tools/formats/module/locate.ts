import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser, type AnyNode, type Program } from 'acorn';
import type { FileProblem } from '../../catalog/format.js';
import { duplicateProblem } from '../duplicate.js';

const TypeScriptParser = Parser.extend(tsPlugin());

function commonJsExport(statement: AnyNode): AnyNode | undefined {
	const expression = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
	if (expression?.type !== 'AssignmentExpression') return;
	const { left, right } = expression;
	const name = left.type === 'MemberExpression' && left.property;
	return name && name.type === 'Identifier' && name.name === 'exports' ? right : undefined;
}

/** The line of each key that the module's source spells out. Running it would hide duplicates. */
export function locateKeys(
	text: string,
	mainExport?: string
): { lines: Map<string, number>; problems: FileProblem[] } {
	const lines = new Map<string, number>();
	const problems: FileProblem[] = [];
	let program: Program;
	try {
		program = TypeScriptParser.parse(text, {
			ecmaVersion: 'latest',
			sourceType: 'module',
			locations: true
		});
	} catch {
		// Running the module reports a syntax error.
		return { lines, problems };
	}

	const constants = new Map<string, AnyNode | null | undefined>();
	const exported: string[] = [];
	for (const statement of program.body) {
		const isExport = statement.type === 'ExportNamedDeclaration';
		const declaration = isExport ? statement.declaration : statement;
		if (declaration?.type !== 'VariableDeclaration') continue;
		for (const { id, init } of declaration.declarations) {
			if (id.type !== 'Identifier') continue;
			constants.set(id.name, init);
			if (isExport) exported.push(id.name);
		}
	}

	const visitMember = (key: string, at: AnyNode, value: AnyNode | null | undefined): void => {
		lines.set(key, at.loc!.start.line);
		visit(value, key + '.');
	};

	const visit = (node: AnyNode | null | undefined, prefix: string): void => {
		if (node?.type === 'Identifier') {
			// Taking it out ends a cycle.
			const value = constants.get(node.name);
			constants.delete(node.name);
			visit(value, prefix);
		} else if (node?.type === 'ArrayExpression') {
			node.elements.forEach((item, index) => item && visitMember(prefix + index, item, item));
		} else if (node?.type === 'ObjectExpression') {
			const seen = new Map<string, number>();
			for (const property of node.properties) {
				if (property.type !== 'Property' || property.computed) continue;
				const { key } = property;
				const name = key.type === 'Identifier' ? key.name : `${(key as { value: unknown }).value}`;
				const { line } = property.loc!.start;
				if (seen.has(name)) problems.push(duplicateProblem(prefix + name, line, seen.get(name)));
				seen.set(name, line);
				visitMember(prefix + name, property, property.value);
			}
		} else if (node?.type === 'CallExpression') visit(node.arguments[0], prefix);
		else if (node?.type.startsWith('TS'))
			visit((node as { expression?: AnyNode }).expression, prefix);
	};

	const main = program.body.find((statement) => statement.type === 'ExportDefaultDeclaration');
	const assigned = program.body.map(commonJsExport).find(Boolean);
	if (main || assigned) visit((main?.declaration as AnyNode) ?? assigned, '');
	else if (mainExport) visit(constants.get(mainExport), '');
	else {
		for (const name of exported) {
			const value = constants.get(name);
			if (value) visitMember(name, value, value);
		}
	}
	return { lines, problems };
}
