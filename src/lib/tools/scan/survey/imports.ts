import { posix } from 'node:path';
import type { CallExpression, ExportNamedDeclaration, ImportDeclaration } from 'acorn';
import { memberOf, type Origin } from '../bindings/origin.js';
import { importedName } from '../bindings/re-exports.js';
import type { ModuleImport } from '../scanner.js';
import { nameOf, propertyOf, stringOf, unwrap, type Node } from '../syntax/node.js';
import type { ScriptVisitors, Survey, SurveyedImport } from './collected.js';

const isType = (node: object): boolean =>
	('importKind' in node && node.importKind === 'type') ||
	('exportKind' in node && node.exportKind === 'type');

const onlyTypes = (node: ImportDeclaration | ExportNamedDeclaration): boolean =>
	isType(node) || (node.specifiers.length > 0 && node.specifiers.every(isType));

/** Declares imported names, and lists the modules that this one loads. */
export function importVisitors(found: Survey): ScriptVisitors {
	const add = (source: unknown, kind: ModuleImport['kind'] = 'static'): void => {
		found.imports.push({ source: String(source), kind });
	};

	return {
		ImportDeclaration(node) {
			if (onlyTypes(node)) return;
			const source = String(node.source.value);
			const taken = node.specifiers.filter((specifier) => !isType(specifier));
			const whole = taken.find(({ type }) => type === 'ImportNamespaceSpecifier');
			const names = taken.flatMap((specifier) => importedName(specifier) ?? []);
			found.imports.push({ source, kind: 'static', names, namespace: whole?.local.name });
			const module: Origin = { type: 'module', source };
			for (const specifier of taken) {
				const name = importedName(specifier);
				const origin = name === undefined ? module : memberOf(module, name);
				// Svelte hoists a component's imports, so its `<script module>` sees them too.
				if (!found.scope.find(specifier.local.name))
					found.scope.declare(specifier.local, () => origin);
			}
		},

		ExportAllDeclaration(node) {
			if (!isType(node)) add(node.source.value);
		},

		ExportNamedDeclaration(node, { visit }) {
			if (node.declaration) visit(node.declaration);
			else if (node.source && !onlyTypes(node)) add(node.source.value);
		},

		ImportExpression(node, { next }) {
			const source = stringOf(node.source);
			if (source !== undefined) return add(source, 'dynamic');
			const pattern = patternOf(node.source).replace(/\0+/g, '*');
			if (!pattern.startsWith('*')) add(pattern, 'glob');
			next();
		},

		MetaProperty(_, { path }) {
			const [call, callee] = path.slice(-2);
			if (callee.type !== 'MemberExpression' || nameOf(callee) !== 'glob') return;
			if (call.type === 'CallExpression') for (const glob of globsOf(call)) add(glob, 'glob');
		}
	};
}

/** A path with a NUL for each part that is filled at run time. */
function patternOf(wrapped: Node): string {
	const node = unwrap(wrapped);
	if (node.type === 'BinaryExpression') return patternOf(node.left) + patternOf(node.right);
	if (node.type !== 'TemplateLiteral') return stringOf(node) ?? '\0';
	return node.quasis.map((quasi) => quasi.value.cooked).join('\0');
}

/** Exclusions are left out: a module too many costs a few bytes, and one too few a message. */
function globsOf({ arguments: [patterns, options] }: CallExpression): string[] {
	const base = stringOf(propertyOf(options, 'base'));
	const list = patterns?.type === 'ArrayExpression' ? patterns.elements : [patterns];
	return list.flatMap((node) => {
		const glob = stringOf(node);
		if (!glob || glob.startsWith('!')) return [];
		if (!base || !glob.startsWith('.')) return [glob];
		return [posix.join(base, glob).replace(/^(?!\.\.\/|\/)/, './')];
	});
}

/** Names what is taken from an `import * as ui`, unless the code uses `ui` other than as `ui.name`. */
export function withNames({ namespace, ...plain }: SurveyedImport, code: string): ModuleImport {
	if (!namespace) return plain;
	const name = namespace.replaceAll('$', '\\$');
	const mentions = code.matchAll(
		new RegExp(`(?<![\\w$/]|\\*\\s*as\\s+)${name}(?![\\w$])(?:\\.([\\w$]+))?`, 'g')
	);
	const members = Array.from(mentions, ([, member]) => member);
	const names = members.every(Boolean) ? [...new Set([...plain.names!, ...members])] : undefined;
	return { ...plain, names };
}
