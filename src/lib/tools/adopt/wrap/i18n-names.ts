import { join } from 'node:path';
import { ProjectError } from '../../catalog/project-error.js';
import { exportsOf } from '../../scan/bindings/module-exports.js';
import { importResolver } from '../../scan/bindings/resolve-import.js';
import type { Scope } from '../../scan/bindings/scope.js';
import type { Span } from '../../scan/scanner.js';
import { locateI18n } from '../init/i18n-module.js';
import type { App } from '../source/app.js';
import type { SourceEditor } from '../source/source-editor.js';

type Name = 't' | 'T' | 'msg' | 'plural';

const ALIASES: Record<Name, string> = {
	t: 'translate',
	T: 'Translate',
	msg: 'message',
	plural: 'pluralOf'
};

/** The module in which the app calls `makeI18n`. */
export interface I18nModule {
	file: string;
	exports: Set<string>;
	/** The entry point that it takes `makeI18n` from, which has `msg` and `plural` too. */
	entry: string;
}

export function findI18nModule(app: App): I18nModule {
	const file = locateI18n(app);
	const entry = /\bmakeI18n\b[^;]*?from\s*['"](runeglot[^'"]*)/.exec(app.text(file))?.[1];
	if (!entry) {
		const message =
			'No module of this app calls makeI18n, so there is no `t` to wrap text in. Run `runeglot init` first.';
		throw new ProjectError('usage', message);
	}
	const exports = new Set(exportsOf(join(app.root, file))?.members.keys());
	if (!exports.has('i18n') && !(exports.has('t') && exports.has('T'))) {
		const message = `${file}  does not export what wrapped text needs. Add \`export const { t, T } = …\` with the result of makeI18n.`;
		throw new ProjectError('usage', message);
	}
	return { file, exports, entry };
}

/** How one file spells `t` and the rest. Each is imported when it is first asked for. */
export class I18nNames {
	readonly #editor: SourceEditor;
	readonly #module: I18nModule;
	readonly #scopes: Scope[];
	readonly #inModule: boolean;
	readonly #known = new Map<Name, string>();

	/** @param places Where the names will stand. */
	constructor(editor: SourceEditor, module: I18nModule, places: Span[]) {
		const { tree, code, names } = editor;
		this.#editor = editor;
		this.#module = module;
		const script = tree.type === 'Root' ? tree.module : undefined;
		this.#inModule = places.some(
			({ start }) => script && script.start < start && start < script.end
		);

		const isEdited = new Uint8Array(code.length);
		for (const { start, end } of places) isEdited.fill(1, start, end);
		const scopes = new Set<Scope>();
		for (const [node, { scope }] of names.places) {
			const { type, start, end } = node as Span & { type: string };
			const isLeaf = /^(Text|Literal|TemplateElement|Identifier)$/.test(type);
			if (isLeaf && isEdited.subarray(start, end).includes(1)) scopes.add(scope);
		}
		this.#scopes = [...scopes];
	}

	get(name: Name): string {
		if (!this.#known.has(name)) this.#known.set(name, this.#import(name));
		return this.#known.get(name)!;
	}

	#import(name: Name): string {
		const { imports, variables, code } = this.#editor;
		const options = { scopes: this.#scopes, inModule: this.#inModule, otherwise: ALIASES[name] };
		if (name === 'msg' || name === 'plural') return imports.use(name, this.#module.entry, options);
		if (!this.#module.exports.has(name))
			return `${imports.use('i18n', this.#specifier(), { ...options, otherwise: 'appI18n' })}.${name}`;
		// A type parameter is no variable, but it has a claim on its name.
		if (name === 'T' && /\bgenerics=["'][^>]*\bT\b|\b(type|interface) T\b/.test(code))
			variables.claim(['T']);
		return imports.use(name, this.#specifier(), options);
	}

	/** As the file has it already, or else as is usual in the app. */
	#specifier(): string {
		const { app, file, path, imports } = this.#editor;
		const resolve = importResolver({ root: app.root });
		const target = join(app.root, this.#module.file);
		const known = imports.all.find(
			({ source }) => /i18n|runeglot/.test(source) && resolve(source, path) === target
		);
		return known?.source ?? app.specifier(this.#module.file, file);
	}
}
