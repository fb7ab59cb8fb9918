import type { Program } from 'acorn';
import { survey } from '../survey/survey.js';
import { spelledName } from '../syntax/node.js';
import { SourceError } from '../syntax/parse.js';
import { cacheByFile } from './file-cache.js';
import { memberOf, OTHER, UNKNOWN, type Origin } from './origin.js';
import { forEachName, type Scope } from './scope.js';
import { trace, traceName } from './trace.js';

type Exports = Extract<Origin, { type: 'object' }>;

const readExports = cacheByFile((code, path): Exports | undefined => {
	const isComponent = path.endsWith('.svelte');
	if (isComponent && !/<script[^>]*\bmodule\b/.test(code)) {
		return { type: 'object', members: new Map([['default', OTHER]]), spreads: [] };
	}
	try {
		const { program, scope } = survey(code, path);
		const exports = collect(program, scope);
		if (isComponent) exports.members.set('default', OTHER);
		return exports;
	} catch (error) {
		// That file's own scan reports it.
		if (!(error instanceof SourceError || error instanceof RangeError)) throw error;
	}
});

/** What a source file exports, with each `export *` as a spread. Nothing if it cannot be read. */
export const exportsOf = (path: string): Exports | undefined =>
	/\.(svelte|[cm]?[jt]s)$/.test(path) ? readExports(path) : undefined;

function collect(program: Program | undefined, scope: Scope): Exports {
	const members = new Map<string, Origin>();
	const spreads: Origin[] = [];
	const addLocal = (name: string): void => {
		members.set(name, traceName(name, scope));
	};

	for (const node of program?.body ?? []) {
		if ('exportKind' in node && node.exportKind === 'type') continue;
		if (node.type === 'ExportDefaultDeclaration') {
			members.set('default', trace(node.declaration, scope));
		} else if (node.type === 'ExportAllDeclaration') {
			const module: Origin = { type: 'module', source: String(node.source.value) };
			if (node.exported) members.set(spelledName(node.exported), module);
			else spreads.push(module);
		} else if (node.type === 'ExportNamedDeclaration') {
			const { declaration, source } = node;
			if (declaration?.type === 'VariableDeclaration') {
				for (const { id } of declaration.declarations) forEachName(id, () => UNKNOWN, addLocal);
			} else if (declaration?.id) addLocal(declaration.id.name);
			for (const specifier of node.specifiers) {
				const local = spelledName(specifier.local);
				const origin = source
					? memberOf({ type: 'module', source: String(source.value) }, local)
					: traceName(local, scope);
				members.set(spelledName(specifier.exported), origin);
			}
		}
	}
	return { type: 'object', members, spreads };
}
