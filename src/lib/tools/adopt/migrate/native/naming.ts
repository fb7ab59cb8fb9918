import type { ImportSpecifier } from 'acorn';
import type { Binding, Scope } from '../../../scan/bindings/scope.js';
import { spelledName } from '../../../scan/syntax/node.js';
import { DROP_IN } from '../package-exports.js';
import type { Printer } from './printer.js';
import type { Names, Reference } from './references.js';
import type { Imported } from './store-imports.js';

const SECOND_CHOICE = { t: 'translate', format: 'formatValue' };

/** Finds names for `t` and `format` that nothing in the file hides, or is hidden by. */
export class Naming {
	/** The new text of the stores' specifiers, or none for one that is no longer used. */
	readonly specifiers = new Map<ImportSpecifier, string | undefined>();
	/** The specifiers to import from the native module. */
	readonly added: string[] = [];
	readonly #names: Names;
	readonly #imports: Imported[];
	readonly #printer: Printer;
	readonly #rewritten: Set<Reference>;
	readonly #released = new Set<Binding | undefined>();

	/** @param rewritten The references that will be gone. */
	constructor(names: Names, imports: Imported[], rewritten: Set<Reference>, printer: Printer) {
		this.#names = names;
		this.#imports = imports;
		this.#printer = printer;
		this.#rewritten = rewritten;
		for (const { references, specifier, binding } of imports) {
			if (!references.length || !references.every((each) => rewritten.has(each))) continue;
			this.specifiers.set(specifier, undefined);
			this.#released.add(binding);
		}
	}

	/** The local name of an export of `module`, for calls in these scopes. */
	nameFor(name: 't' | 'format', module: string, scopes: Scope[]): string {
		const present = this.#imports.find(
			({ declaration, specifier, binding }) =>
				declaration.source.value === module &&
				spelledName(specifier.imported) === name &&
				binding &&
				scopes.every((scope) => scope.find(specifier.local.name) === binding)
		);
		if (present) return present.specifier.local.name;

		let local: string = name;
		if (!this.#isFree(name, scopes) && !this.#moveStoreAside(name, scopes)) {
			local = SECOND_CHOICE[name];
			for (let count = 2; !this.#isFree(local, scopes); count++)
				local = SECOND_CHOICE[name] + count;
		}
		this.added.push(local === name ? name : `${name} as ${local}`);
		return local;
	}

	#isFree(name: string, scopes: Scope[], leaving?: Binding): boolean {
		const { programs, references } = this.#names;
		const isGlobal = references.some(({ node, scope }) => node.name === name && !scope.find(name));
		return (
			!isGlobal &&
			[...programs.map(({ scope }) => scope), ...scopes].every((scope) => {
				const binding = scope.find(name);
				return !binding || binding === leaving || this.#released.has(binding);
			})
		);
	}

	/** Turns the calls that stay on a store named `t` or `format` from `$t` into `$_`. */
	#moveStoreAside(name: string, scopes: Scope[]): boolean {
		const store = this.#imports.find(
			({ specifier, role }) => specifier.local.name === name && /^(_|t|format)$/.test(role ?? '')
		);
		if (!store || !this.#isFree(name, scopes, store.binding)) return false;
		const staying = store.references.filter((each) => !this.#rewritten.has(each));
		// Elsewhere the name may also be that of a property, as in `{ $t }`.
		const areCalls = staying.every(({ parents }) => parents[0].type === 'CallExpression');
		const places = staying.map(({ scope }) => scope);
		const isTaken = [...this.specifiers.values()].some((text) => text?.endsWith('_'));
		if (!areCalls || isTaken || !this.#isFree('_', places) || !this.#isFree('$_', places))
			return false;

		for (const { node } of staying) {
			this.#printer.add({
				start: node.start,
				end: node.end,
				print: () => (node.name === name ? '_' : '$_')
			});
		}
		const imported =
			store.declaration.source.value === DROP_IN ? '_' : spelledName(store.specifier.imported);
		this.specifiers.set(store.specifier, imported === '_' ? '_' : `${imported} as _`);
		return true;
	}
}
