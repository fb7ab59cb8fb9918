import type { ExportNamedDeclaration } from 'acorn';
import { spelledName, stringOf, type Node } from '../../syntax/node.js';
import type { Syntax } from '../source.js';
import type { Tracker } from './flow.js';
import type { Path } from './path.js';

/** A statement exports `node`, whose value holds the text at `path`. */
export function exported(
	tracker: Tracker,
	statement: ExportNamedDeclaration,
	node: Syntax,
	path: Path
): void {
	const id = 'id' in node ? node.id : undefined;
	const names =
		id?.type === 'Identifier'
			? [id.name]
			: statement.specifiers
					.filter(({ local }) => local === node)
					.map((specifier) => spelledName(specifier.exported));
	// What a component's own script exports is a prop or a method.
	if (!names.length || !tracker.source.isShared(statement)) return tracker.lose(path);
	for (const name of names) tracker.leave([name, ...path]);
}

/**
 * Starts an importer's tracker wherever it takes from a module.
 * @param exports The export's name, then the path in its value.
 */
export function importsOf(
	tracker: Tracker,
	isModule: (specifier: string) => boolean,
	exports: Path
): void {
	const { source, reach, leave, lose } = tracker;
	const [name, ...path] = exports;
	const isFromModule = (specifier: Node | null | undefined): boolean => {
		const text = specifier ? stringOf(specifier) : undefined;
		return text !== undefined && isModule(text);
	};

	for (const { node: program, scope } of source.names.programs) {
		for (const statement of program.body) {
			if (!('source' in statement) || !isFromModule(statement.source)) continue;
			if (statement.type === 'ExportAllDeclaration') {
				leave(statement.exported ? [spelledName(statement.exported), ...exports] : exports);
				continue;
			}
			for (const specifier of statement.specifiers) {
				if (specifier.type === 'ExportSpecifier') {
					if (spelledName(specifier.local) === name)
						leave([spelledName(specifier.exported), ...path]);
					continue;
				}
				const isWhole = specifier.type === 'ImportNamespaceSpecifier';
				const taken = 'imported' in specifier ? spelledName(specifier.imported) : 'default';
				if (!isWhole && taken !== name) continue;
				for (const use of source.usesOfBinding(scope.find(specifier.local.name)))
					reach(use, isWhole ? exports : path);
			}
		}
	}
	if (source.all('ImportExpression').some((call) => isFromModule(call.source))) lose(path);
}
