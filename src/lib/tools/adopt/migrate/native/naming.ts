import type { Scope } from '../../../scan/bindings/scope.js';
import type { Reference } from '../../../scan/survey/names.js';
import type { Imported, ImportOptions } from '../../source/imports.js';
import { DROP_IN, ORIGINAL } from '../package-exports.js';
import type { Source } from '../source.js';

/** An import, and which export of svelte-i18n it is, or `get` for that of svelte/store. */
export interface StoreImport extends Imported {
	role?: string;
}

const SECOND_CHOICE = { t: 'translate', format: 'formatValue' };

export const storeImportsOf = (source: Source): StoreImport[] =>
	source.imports.all.map((each) => {
		const isGet = each.source === 'svelte/store' && each.name === 'get';
		return { ...each, role: isGet ? 'get' : source.exportOf(each.specifier.local, each.scope) };
	});

/** Drops the imports of the stores that are no longer used, and finds names for `t` and `format`. */
export class Naming {
	readonly #source: Source;
	readonly #imports: StoreImport[];
	readonly #rewritten: Set<Reference>;

	/**
	 * @param rewritten The references that will be gone.
	 * @param storesModule How the file names the module that calls `createStores`, if there is one.
	 */
	constructor(
		source: Source,
		imports: StoreImport[],
		rewritten: Set<Reference>,
		storesModule?: string
	) {
		this.#source = source;
		this.#imports = imports;
		this.#rewritten = rewritten;
		for (const each of imports) {
			const { references } = each;
			if (references.length === 0 || !references.every((one) => rewritten.has(one))) continue;
			// A module of the app's that passes the stores on may also be the one that calls `init`.
			const isInert = [DROP_IN, ORIGINAL, 'svelte/store', storesModule].includes(each.source);
			source.imports.remove(each, !isInert);
		}
	}

	/** The local name of an export of `module`, for calls in these scopes. */
	nameFor(
		name: 't' | 'format',
		module: string,
		options: ImportOptions & { scopes: Scope[] }
	): string {
		const { variables, imports } = this.#source;
		const { scopes } = options;
		if (!variables.isFree(name, scopes)) this.#moveStoreAside(name, scopes);
		return imports.use(name, module, { ...options, otherwise: SECOND_CHOICE[name] });
	}

	/** Turns the calls that stay on a store named `t` or `format` from `$t` into `$_`. */
	#moveStoreAside(name: string, scopes: Scope[]): void {
		const { variables, imports, edits } = this.#source;
		const store = this.#imports.find(
			({ local, role }) => local === name && /^(_|t|format)$/.test(role ?? '')
		);
		if (!store || !variables.isFree(name, scopes, store.binding)) return;
		const staying = store.references.filter((each) => !this.#rewritten.has(each));
		// Elsewhere the name may also be that of a property, as in `{ $t }`.
		const areCalls = staying.every(({ parents }) => parents[0].type === 'CallExpression');
		const places = staying.map(({ scope }) => scope);
		if (!areCalls || !variables.isFree('_', places) || !variables.isFree('$_', places)) return;

		variables.claim(['_'], places);
		for (const { node } of staying) edits.replace(node, node.name === name ? '_' : '$_');
		const imported = [DROP_IN, ORIGINAL].includes(store.source) ? '_' : store.name;
		imports.respell(store, imported === '_' ? '_' : `${imported} as _`);
	}
}
