import { ProjectError } from '../../../catalog/project-error.js';
import type { Scope } from '../../../scan/bindings/scope.js';
import type { Span } from '../../../scan/scanner.js';
import { locateI18n } from '../../init/i18n-module.js';
import type { App } from '../../source/app.js';
import { findExport } from '../../source/exports.js';
import { printData, Verbatim } from '../../source/print-data.js';
import { SourceEditor } from '../../source/source-editor.js';
import { quoted } from '../../source/style.js';
import { NATIVE_MODULE } from '../native/module.js';
import type { Source } from '../source.js';
import { isWithin } from '../pruner.js';

/** Code that the module gets if the app imports its name. */
export interface Definition {
	/** In TypeScript. Each annotation is between `«` and `»`, so that JavaScript can go without. */
	code: string;
	/** The JSDoc that stands in for those in JavaScript. */
	jsDoc?: string;
	/** Other definitions that it uses. */
	needs?: string[];
	imports?: [name: string, source: string][];
}

export interface Instance {
	defaultLocale: string;
	/** The catalog of each locale, where the app has not all of them, or names them otherwise. */
	locales?: Record<string, string>;
	options?: object;
	/** The exports of `runeglot/compiled` that the options name. */
	detectors?: string[];
	/** Absent in an app that has no paths. */
	routing?: object;
	/** Whether keys, values and locales may be any string. */
	isLoose?: boolean;
}

/** What the module takes from the instance, unless it has a definition of that name. */
const MEMBERS = ['t', 'm', 'T', 'locale', 'setLocale', 'format'];
const SECOND_CHOICES: Record<string, string> = { t: 'translate', m: 'messages' };

/** The module of the app's that calls `makeI18n`, and how the other files get at it. */
export class InstanceModule {
	readonly file: string;
	readonly #app: App;
	readonly #definitions: Record<string, Definition>;
	readonly #wanted = new Set<string>();

	constructor(app: App, file: string, definitions: Record<string, Definition>) {
		this.#app = app;
		this.file = file;
		this.#definitions = definitions;
	}

	specifierIn(file: string): string {
		return this.#app.specifier(this.file, file);
	}

	/** Has a name defined. False if there is no such definition. */
	want(name: string): boolean {
		if (!Object.hasOwn(this.#definitions, name)) return false;
		for (const other of this.#definitions[name].needs ?? []) this.want(other);
		this.#wanted.add(name);
		return true;
	}

	wants(name: string): boolean {
		return this.#wanted.has(name);
	}

	/** The local name of an export, for use at a place. Remove the imports that it replaces first. */
	use(source: Source, name: string, place: Span): string {
		this.want(name);
		const { tree, imports } = source;
		return imports.use(name, this.specifierIn(source.file), {
			scopes: scopesOf(source),
			otherwise: SECOND_CHOICES[name] ?? `app${name[0].toUpperCase()}${name.slice(1)}`,
			inModule: tree.type === 'Root' && !!tree.module && isWithin(place, tree.module)
		});
	}

	/** The instance's `locale`, a name that apps often have a variable of. */
	locale(source: Source, place: Span): string {
		if (!localeIsFree.has(source))
			localeIsFree.set(source, source.variables.isFree('locale', scopesOf(source)));
		return localeIsFree.get(source)
			? this.use(source, 'locale', place)
			: `${this.use(source, 'i18n', place)}.locale`;
	}

	/** Drafts the module, unless the app has an instance, and then the definitions that it lacks. */
	write(instance: Instance): void {
		const app = this.#app;
		const isTyped = this.file.endsWith('ts');
		const members = MEMBERS.filter((name) => !this.wants(name));
		if (!hasInstance(app.text(this.file)))
			app.create(this.file, printInstance(instance, members, isTyped));

		const editor = new SourceEditor(app, this.file);
		for (const name of this.#wanted) {
			const { code, jsDoc, imports = [] } = this.#definitions[name];
			const isDefined = new RegExp(`(\\b(let|const|type) |\\} )${name}\\b`).test(editor.code);
			if (isDefined || findExport(editor, name)) continue;
			for (const [imported, from] of imports) editor.imports.add(imported, from);
			editor.append(isTyped ? code.replace(/[«»]/g, '') : withoutTypes(code, jsDoc));
		}
		editor.save();
	}
}

const localeIsFree = new WeakMap<Source, boolean>();

const scopesOf = ({ variables }: Source): Scope[] => [
	...new Set(variables.references.map(({ scope }) => scope))
];

/** Where the instance goes. It takes the place of a module that has nothing of its own left to do. */
export function locateModule(app: App): string {
	const own = locateI18n(app);
	if (hasInstance(app.text(own))) return own;
	const essence = (code: string): string => code.replace(/\/\*[^]*?\*\/|\/\/.*|[\s;'"]/g, '');
	const isSpent = (file: string): boolean =>
		['', essence(NATIVE_MODULE)].includes(essence(app.text(file)));
	const scripts = ['src/lib/runeglot', 'src/lib/i18n'].flatMap(
		(name) => app.findScript(name) ?? []
	);
	const file = scripts.find(isSpent) ?? own;
	if (!isSpent(file)) {
		throw new ProjectError(
			'exists',
			`${scripts.join(' and ')}  are both taken, so there is no place for the instance. Rename one.`
		);
	}
	// Emptied, so that no pass takes it for code of the app's.
	app.draft.write(file, '');
	return file;
}

/** The routing's option of that name, as the root layout has it. */
export function trailingSlashOf(app: App): 'always' | undefined {
	const layouts = ['+layout', '+layout.server'].map((name) =>
		app.text(app.findScript(`src/routes/${name}`))
	);
	return /\btrailingSlash\b[^=\n]*=\s*['"]always/.test(layouts.join()) ? 'always' : undefined;
}

const hasInstance = (code: string): boolean => /\bmakeI18n\b[^;]*from\s*['"]runeglot/.test(code);

function withoutTypes(code: string, jsDoc?: string): string {
	const plain = code.replace(/«[^»]*»/g, '');
	if (!jsDoc) return plain;
	const [, summary] = /^\/\*\* (.*) \*\/\n/.exec(plain) ?? [];
	if (!summary) return `/** ${jsDoc} */\n${plain}`.trimEnd();
	return plain.replace(/^.*/, () => `/**\n * ${summary}\n * ${jsDoc}\n */`);
}

function printInstance(instance: Instance, members: string[], isTyped: boolean): string {
	const { defaultLocale, locales, options, detectors = [], routing, isLoose } = instance;
	const catalogOf = (name: string): Verbatim =>
		new Verbatim(/^\w+$/.test(name) ? `translations.${name}` : `translations[${quoted(name)}]`);
	const chosen = Object.entries(locales ?? {}).map(([name, own]) => [name, catalogOf(own)]);
	const given = [
		locales ? 'catalogs' : 'translations',
		quoted(defaultLocale),
		...optional(options)
	];
	const call = `makeI18n(${given.join(', ')})`;
	const loose = isTyped
		? `${call} as unknown as I18n`
		: `/** @type {import('runeglot').I18n} */ (/** @type {unknown} */ (${call}))`;
	const imported = [...detectors, 'makeI18n', ...(isLoose && isTyped ? ['type I18n'] : [])];

	return [
		`import { ${imported.join(', ')} } from 'runeglot/compiled';`,
		routing && "import { createRouting } from 'runeglot/kit';",
		"import { translations } from 'virtual:runeglot';",
		'',
		locales &&
			`// The locales that the app offers. Add a new one here too.\nconst catalogs = ${printData(Object.fromEntries(chosen))};\n`,
		isLoose && '// Remove the cast to have TypeScript check keys, values and locales.',
		`export const i18n = ${isLoose ? loose : call};`,
		`export const { ${members.join(', ')} } = i18n;`,
		routing &&
			`export const routing = createRouting(${['i18n', ...optional(routing)].join(', ')});`,
		''
	]
		.filter((line) => typeof line === 'string')
		.join('\n');
}

/** An argument of options, unless there are none. */
function optional(options: object = {}): string[] {
	const printed = printData(options);
	return printed === '{}' ? [] : [printed];
}
