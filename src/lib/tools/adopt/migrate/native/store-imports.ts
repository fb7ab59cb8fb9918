import type { ImportDeclaration, ImportSpecifier } from 'acorn';
import type { Binding } from '../../../scan/bindings/scope.js';
import { spelledName } from '../../../scan/syntax/node.js';
import type { Source } from '../source.js';
import type { Names, Reference } from './references.js';

/** One imported name, with its uses. */
export interface Imported {
	declaration: ImportDeclaration;
	specifier: ImportSpecifier;
	binding?: Binding;
	/** Which export of svelte-i18n it is, or `get` for that of svelte/store. */
	role?: string;
	/** Both `name` and `$name`. */
	references: Reference[];
}

/** The file's named imports. */
export function importsOf(source: Source, { programs, references }: Names): Imported[] {
	const byBinding = new Map<Binding | undefined, Reference[]>();
	for (const reference of references) {
		const { node, scope } = reference;
		const binding =
			scope.find(node.name) ??
			(node.name.startsWith('$') ? scope.find(node.name.slice(1)) : undefined);
		if (!byBinding.has(binding)) byBinding.set(binding, []);
		byBinding.get(binding)!.push(reference);
	}

	return programs.flatMap(({ node: { body }, scope }) =>
		body.flatMap((declaration) => {
			if (declaration.type !== 'ImportDeclaration') return [];
			return declaration.specifiers.flatMap((specifier) => {
				if (specifier.type !== 'ImportSpecifier') return [];
				const binding = scope.find(specifier.local.name);
				const isGet =
					declaration.source.value === 'svelte/store' && spelledName(specifier.imported) === 'get';
				const role = isGet ? 'get' : source.exportOf(specifier.local, scope);
				return {
					declaration,
					specifier,
					binding,
					role,
					references: (binding && byBinding.get(binding)) ?? []
				};
			});
		})
	);
}
