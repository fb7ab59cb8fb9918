import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, relative, resolve, sep } from 'node:path';
import { globSync } from 'tinyglobby';
import { importResolver, type Resolve } from '../bindings/resolve-import.js';
import type { ScanContext } from '../scanner.js';
import { SourceError } from '../syntax/parse.js';
import { rawImportsOf } from './raw-imports.js';
import { Source } from './source.js';
import { isTest, isUnitTest, testsHavePlugin } from './unit-tests.js';

/** Whether a file is one that the detector reads. */
export const mayHoldLiterals = (file: string): boolean =>
	/\.(svelte|m?[jt]s)$/.test(file) && !/\.d\.m?ts$/.test(file);

/** What may import the app's modules without being one of its sources. */
const BYSTANDERS = [
	'*.{js,ts,mjs,mts}',
	'{src,scripts,test,tests,e2e}/**/*.{js,ts,mjs,mts,svelte,svx,md}'
];

// A comment may match too, which at worst makes an importer too many.
const SPECIFIER = /\b(?:from|import)\s*\(?\s*['"`]([^'"`\s]+)['"`]/g;

/** A file that runs where `t` may have no catalog. */
export interface Outsider {
	file: string;
	isUnitTest: boolean;
}

/** The app's files as they are on disk, and which of them import which. Each is parsed once. */
export class AppFiles {
	readonly resolve: Resolve;
	readonly components: string[];
	readonly #context: Omit<ScanContext, 'path'>;
	readonly #runesAreOff: boolean;
	readonly #sources: Set<string>;
	readonly #opened = new Map<string, Source | undefined>();
	#importers?: Map<string, string[]>;
	#outsiders?: Map<string, Outsider>;
	#quoted?: Set<string>;
	#pageReaders?: string[];

	/** @param sources The project's source files, from its root. */
	constructor(context: Omit<ScanContext, 'path'>, sources: string[], runesAreOff: boolean) {
		this.resolve = remembering(importResolver(context));
		this.#context = context;
		this.#runesAreOff = runesAreOff;
		this.#sources = new Set(sources.map((file) => resolve(context.root, file)));
		this.components = [...this.#sources].filter((path) => path.endsWith('.svelte'));
	}

	/** The components that read SvelteKit's `page.data` or `page.form`. */
	get pageReaders(): string[] {
		this.#pageReaders ??= this.components.filter((path) =>
			/\bpage\??\.(data|form)\b/.test(read(path))
		);
		return this.#pageReaders;
	}

	/** Throws a `SourceError` for code that has no syntax tree. */
	parse(code: string, file: string): Source {
		const path = resolve(this.#context.root, file);
		const opened = this.#opened.get(path);
		if (opened?.code === code) return opened;
		return new Source(code, { ...this.#context, path }, this.#runesAreOff);
	}

	/** Nothing for a file that cannot be parsed, which its own turn reports. */
	open(path: string): Source | undefined {
		if (!this.#opened.has(path)) {
			try {
				this.#opened.set(path, mayHoldLiterals(path) ? this.parse(read(path), path) : undefined);
			} catch (error) {
				if (!(error instanceof SourceError || error instanceof RangeError)) throw error;
				this.#opened.set(path, undefined);
			}
		}
		return this.#opened.get(path);
	}

	/** The outsider that keeps a file from importing `t`. A component's text is wrapped regardless. */
	blockerOf(path: string): Outsider | undefined {
		return path.endsWith('.svelte') ? undefined : this.outsiderOf(path);
	}

	/** Whether the app imports a file's source as text, and is not seen to render it. */
	isOnlyQuoted(path: string): boolean {
		if (!this.isQuoted(path)) return false;
		// A script's source may be run as a worker or put in a page, where it can import nothing.
		if (!path.endsWith('.svelte')) return true;
		return !basename(path).startsWith('+') && !this.importersOf(path).length;
	}

	/** Whether the app imports a file's source as text. */
	isQuoted(path: string): boolean {
		const { root } = this.#context;
		this.#quoted ??= new Set(
			[...this.#sources].flatMap((file) => rawImportsOf(read(file), file, root, this.resolve))
		);
		return this.#quoted.has(path);
	}

	/** Tests are none: they run in the source locale, so what they expect of a text stays true. */
	importersOf(path: string): string[] {
		this.#importers ??= this.#findImporters();
		return this.#importers.get(path) ?? [];
	}

	/**
	 * A file that loads this one where `t` may not work: a config, a script, a test or a worker,
	 * which may run without the Vite plugin, or the module that makes `t`.
	 */
	outsiderOf(path: string): Outsider | undefined {
		this.#outsiders ??= this.#findOutsiders();
		return this.#outsiders.get(path);
	}

	#findImporters(): Map<string, string[]> {
		const importers = new Map<string, string[]>();
		for (const path of this.#all()) {
			if (isTest(this.#fileOf(path))) continue;
			for (const target of this.#importsOf(path)) {
				if (!importers.has(target)) importers.set(target, []);
				importers.get(target)!.push(path);
			}
		}
		return importers;
	}

	#findOutsiders(): Map<string, Outsider> {
		const isOutside = (path: string): boolean =>
			!this.#sources.has(path) ||
			/worker\b/i.test(basename(path.replace(/[/\\]index\.\w+$/, ''))) ||
			/\bmakeI18n\b/.test(read(path));
		const isScript = (path: string): boolean => /\.m?[jt]s$/.test(path);
		const { root } = this.#context;
		const roots = new Map(
			this.#all()
				.filter((path) => isScript(path) && isOutside(path))
				.map((path) => [this.#fileOf(path), read(path)])
		);

		const outsiders = new Map<string, Outsider>();
		const mark = (path: string, outsider: Outsider): void => {
			if (outsiders.has(path)) return;
			outsiders.set(path, outsider);
			if (isScript(path)) for (const target of this.#importsOf(path)) mark(target, outsider);
		};
		const all = [...roots].map(([file, code]) => ({ file, isUnitTest: isUnitTest(file, code) }));
		// Tests come last, since setting them up frees only what nothing else loads.
		const tests = testsHavePlugin(roots) ? [] : all.filter((one) => one.isUnitTest);
		for (const outsider of [...all.filter((one) => !one.isUnitTest), ...tests])
			mark(resolve(root, outsider.file), outsider);
		return outsiders;
	}

	#fileOf(path: string): string {
		return relative(this.#context.root, path).replaceAll(sep, '/');
	}

	#all(): string[] {
		const { root } = this.#context;
		const others = globSync(BYSTANDERS, { cwd: root, ignore: ['**/node_modules', '**/*.d.ts'] });
		return [...new Set([...this.#sources, ...others.sort().map((file) => resolve(root, file))])];
	}

	#importsOf(path: string): Set<string> {
		const code = read(path).replace(/\b(import|export)\s+type\b[^'"]*?\bfrom\b/g, '');
		return new Set(
			[...code.matchAll(SPECIFIER)].flatMap(([, source]) => this.resolve(source, path) || [])
		);
	}
}

/** A module's importers are visited once for each of its texts. */
function remembering(find: Resolve): Resolve {
	const found = new Map<string, ReturnType<Resolve>>();
	return (specifier, importer) => {
		const key = `${specifier}\0${dirname(importer)}`;
		if (!found.has(key)) found.set(key, find(specifier, importer));
		return found.get(key);
	};
}

/** A source that a project has only staged is not on disk yet. */
const read = (path: string): string =>
	existsSync(path) ? readFileSync(path, 'utf8').replace(/^\uFEFF/, '') : '';
