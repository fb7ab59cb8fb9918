import type { ImportDeclaration, Program } from 'acorn';
import type { Binding, Located, Scope } from '../../scan/bindings/scope.js';
import type { Reference } from '../../scan/survey/names.js';
import { spelledName } from '../../scan/syntax/node.js';
import { CannotEdit } from './cannot-edit.js';
import { printImport, reprintImport, type Specifier } from './print-import.js';
import {
	insertAfter,
	insertAtTop,
	mainProgram,
	moduleProgram,
	type EditedFile
} from './scripts.js';
import type { Variables } from './variables.js';

/** One name that a file imports. */
export interface Imported {
	declaration: ImportDeclaration;
	specifier: Specifier;
	source: string;
	/** The export's name: `default` for that one, and `*` for the whole module. */
	name: string;
	local: string;
	/** An imported type has none. */
	binding?: Binding;
	scope: Scope;
	references: Reference[];
}

export interface ImportOptions {
	/** Where the name will be used. By default, it must be free in the whole file. */
	scopes?: Scope[];
	/** The local name, if the export's own is taken. */
	otherwise?: string;
	/** Whether a component needs it in its `<script module>`. */
	inModule?: boolean;
	/** The import that a new one follows, or replaces. By default, the last. */
	after?: ImportDeclaration;
}

interface Added extends Pick<ImportOptions, 'inModule' | 'after'> {
	name: string;
	local: string;
	source: string;
}

const bare = (source: unknown): string => String(source).replace(/\.[jt]s$/, '');

/** The imports of a file. Changes are gathered, and made in the file's own style at the end. */
export class Imports {
	readonly all: Imported[];
	readonly declarations: ImportDeclaration[];
	readonly #file: EditedFile;
	readonly #variables: Variables;
	readonly #added: Added[] = [];
	/** The new text of a specifier, or none to drop it. */
	readonly #changed = new Map<Specifier, string | undefined>();
	readonly #keptForEffects = new Set<ImportDeclaration>();
	readonly #dropped = new Set<ImportDeclaration>();

	constructor(file: EditedFile, variables: Variables, found: Located<ImportDeclaration>[]) {
		this.#file = file;
		this.#variables = variables;
		this.declarations = found.map(({ node }) => node);
		this.all = found.flatMap(({ node: declaration, scope }) =>
			declaration.specifiers.map((specifier) => {
				const local = specifier.local.name;
				const binding = scope.find(local);
				const source = String(declaration.source.value);
				const references = variables.referencesTo(binding);
				const name = exportNameOf(specifier);
				return { declaration, specifier, source, name, local, binding, scope, references };
			})
		);
	}

	find(name: string, source?: string): Imported | undefined {
		return this.all.find(
			(each) => each.name === name && (source === undefined || bare(each.source) === bare(source))
		);
	}

	/** The local name of an export, which is imported under a free name unless the file has it. */
	use(name: string, source: string, options: ImportOptions = {}): string {
		const { scopes, otherwise = name, inModule, after } = options;
		const isVisible = (local: string, binding?: Binding): boolean =>
			(scopes ?? []).every((scope) => scope.find(local) === binding);
		const present = this.all.find(
			(each) =>
				each.name === name &&
				bare(each.source) === bare(source) &&
				each.binding &&
				!this.#changed.has(each.specifier) &&
				isVisible(each.local, each.binding)
		);
		if (present) return present.local;

		const earlier = this.#added.find(
			(each) =>
				each.name === name &&
				each.source === source &&
				(scopes ?? []).every((scope) => this.#variables.isUnhidden(each.local, scope))
		);
		if (earlier) {
			earlier.inModule ||= inModule;
			return earlier.local;
		}
		const local = this.#variables.claim([name, otherwise], scopes);
		this.#added.push({ name, local, source, inModule, after });
		return local;
	}

	/** Imports an export under its own name, or throws `CannotEdit`. */
	add(name: string, source: string): void {
		if (this.use(name, source) !== name) throw new CannotEdit(`the name ${name} is taken there`);
	}

	/** @param keepsEffects Whether the module must still run, when nothing is imported from it. */
	remove({ declaration, specifier, binding }: Imported, keepsEffects = false): void {
		this.#changed.set(specifier, undefined);
		this.#variables.release(binding);
		if (keepsEffects) this.#keptForEffects.add(declaration);
	}

	/** Removes an import whole, as one that is only there for its effects. */
	removeDeclaration(declaration: ImportDeclaration): void {
		for (const each of this.all) if (each.declaration === declaration) this.remove(each);
		this.#dropped.add(declaration);
	}

	/** Gives a specifier new text, such as `t as _`. Its old name is free afterwards. */
	respell({ specifier, binding }: Imported, text: string): void {
		this.#changed.set(specifier, text);
		this.#variables.release(binding);
	}

	/** Makes the edits. The source editor calls it, once. */
	apply(prefersTypes: boolean): void {
		const { tree, style, code } = this.#file;
		const joining = new Map<ImportDeclaration, string[]>();
		const following = new Map<ImportDeclaration, string[]>();
		const leading = new Map<Program | undefined, string[]>();
		const isPadded = !this.declarations.some(({ start, end }) =>
			/\{[^\s}]/.test(code.slice(start, end))
		);

		for (const group of this.#groups()) {
			const [{ source, inModule, after }] = group;
			const program = (inModule && moduleProgram(tree)) || mainProgram(tree);
			const own = this.declarations.filter((node) => program?.body.includes(node));
			const specifiers = group.map(({ name, local }) =>
				name === local ? name : `${name} as ${local}`
			);
			const line = printImport(specifiers, source, style, isPadded);
			const same = own.find((node) => this.#canJoin(node, source));
			const anchor = after && !inModule ? after : own.at(-1);
			if (same) append(joining, same, specifiers);
			else if (anchor) append(following, anchor, [line]);
			else append(leading, program, [line]);
		}
		for (const node of this.declarations)
			this.#edit(node, joining.get(node) ?? [], following.get(node) ?? []);
		for (const [program, lines] of leading) insertAtTop(this.#file, program, lines, prefersTypes);
	}

	/** The new imports, by the statement that each will be in. */
	#groups(): Added[][] {
		const groups = new Map<string, Added[]>();
		for (const added of this.#added)
			append(groups, `${Boolean(added.inModule)} ${added.source}`, [added]);
		return [...groups.values()];
	}

	#canJoin(node: ImportDeclaration, source: string): boolean {
		return (
			bare(node.source.value) === bare(source) &&
			node.specifiers.at(-1)?.type === 'ImportSpecifier' &&
			!this.#dropped.has(node) &&
			!('importKind' in node && node.importKind === 'type')
		);
	}

	#edit(node: ImportDeclaration, joining: string[], following: string[]): void {
		const { code, edits, style } = this.#file;
		const isChanged =
			joining.length > 0 ||
			this.#dropped.has(node) ||
			node.specifiers.some((specifier) => this.#changed.has(specifier));
		if (isChanged) {
			let kept = reprintImport(code, node, this.#changed, joining);
			if (!kept && this.#keptForEffects.has(node) && !this.#dropped.has(node))
				kept = `import ${code.slice(node.source.start, node.end)}`;
			if (kept) edits.replace(node, kept);
			else if (following.length > 0)
				return edits.replace(node, following.join(style.newline + edits.indentAt(node.start)));
			else edits.removeLines(node);
		}
		if (following.length > 0) insertAfter(this.#file, node, following);
	}
}

function exportNameOf(specifier: Specifier): string {
	if (specifier.type === 'ImportSpecifier') return spelledName(specifier.imported);
	return specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
}

function append<Key, Item>(map: Map<Key, Item[]>, key: Key, items: Item[]): void {
	map.set(key, [...(map.get(key) ?? []), ...items]);
}
