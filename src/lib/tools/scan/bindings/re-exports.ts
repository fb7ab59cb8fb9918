import type { ImportDeclaration, Program } from 'acorn';
import { walk } from 'zimmerframe';
import { spelledName, type Node } from '../syntax/node.js';
import { parseSource, SourceError } from '../syntax/parse.js';
import { cacheByFile } from './file-cache.js';

/** An export of another module. Without a name, all of them. */
export interface Borrowed {
	source: string;
	name?: string;
}

/** What a module only passes on, as a barrel `index.ts` does. */
export interface ReExports {
	/** By the name under which each is exported here. */
	named: Map<string, Borrowed>;
	/** The sources of `export *`. */
	all: string[];
	/** What the module's own code takes from those modules, whichever export is asked of it. */
	used: Borrowed[];
}

const read = cacheByFile((code, path): ReExports | undefined => {
	if (!/\bexport\s*(\*|\{|default\s+[\w$]+\s*(;|$))/m.test(code)) return undefined;
	try {
		return collect(parseSource(code, path).root as Program);
	} catch (error) {
		// That file's own scan reports it.
		if (error instanceof SourceError || error instanceof RangeError) return undefined;
		throw error;
	}
});

/** Nothing for a module that passes nothing on, or cannot be read. */
export const reExportsOf = (path: string): ReExports | undefined =>
	/\.[cm]?[jt]s$/.test(path) ? read(path) : undefined;

/** The export that an import specifier takes, or nothing for `* as name`. */
export function importedName(
	specifier: ImportDeclaration['specifiers'][number]
): string | undefined {
	if (specifier.type === 'ImportSpecifier') return spelledName(specifier.imported);
	return specifier.type === 'ImportDefaultSpecifier' ? 'default' : undefined;
}

function collect({ body }: Program): ReExports {
	const imports = new Map<string, Borrowed>();
	for (const node of body) {
		if (node.type !== 'ImportDeclaration') continue;
		for (const specifier of node.specifiers) {
			const source = String(node.source.value);
			imports.set(specifier.local.name, { source, name: importedName(specifier) });
		}
	}

	const found: ReExports = { named: new Map(), all: [], used: [] };
	const passOn = (exported: string, borrowed?: Borrowed): void => {
		if (borrowed) found.named.set(exported, borrowed);
	};
	for (const node of body) {
		if (node.type === 'ImportDeclaration') continue;
		if ('exportKind' in node && node.exportKind === 'type') continue;
		if (node.type === 'ExportAllDeclaration') {
			const source = String(node.source.value);
			if (node.exported) passOn(spelledName(node.exported), { source });
			else found.all.push(source);
		} else if (node.type === 'ExportNamedDeclaration' && !node.declaration) {
			const source = node.source && String(node.source.value);
			for (const { local, exported } of node.specifiers) {
				const name = spelledName(local);
				passOn(spelledName(exported), source ? { source, name } : imports.get(name));
			}
		} else if (node.type === 'ExportDefaultDeclaration' && node.declaration.type === 'Identifier') {
			passOn('default', imports.get(node.declaration.name));
		} else found.used.push(...namesIn(node).flatMap((name) => imports.get(name) ?? []));
	}
	return found;
}

/** The identifiers in some code, other than the names of properties. */
export function namesIn(node: Node): string[] {
	const names: string[] = [];
	walk(node, null, {
		Identifier({ name }) {
			names.push(name);
		},
		MemberExpression({ object, property, computed }, { visit }) {
			visit(object);
			if (computed) visit(property);
		},
		Property({ key, value, computed }, { visit }) {
			if (computed) visit(key);
			visit(value);
		}
	});
	return names;
}
