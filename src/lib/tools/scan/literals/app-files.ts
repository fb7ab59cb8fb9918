import { existsSync, readFileSync } from 'node:fs';
import { basename, relative, resolve, sep } from 'node:path';
import { globSync } from 'tinyglobby';
import { importResolver, type Resolve } from '../bindings/resolve-import.js';
import type { ScanContext } from '../scanner.js';
import { SourceError } from '../syntax/parse.js';
import { Source } from './source.js';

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

/** The app's files as they are on disk, and which of them import which. Each is parsed once. */
export class AppFiles {
	readonly resolve: Resolve;
	readonly #context: Omit<ScanContext, 'path'>;
	readonly #runesAreOff: boolean;
	readonly #sources: Set<string>;
	readonly #opened = new Map<string, Source | undefined>();
	#importers?: Map<string, string[]>;
	#outsiders?: Map<string, string>;

	/** @param sources The project's source files, from its root. */
	constructor(context: Omit<ScanContext, 'path'>, sources: string[], runesAreOff: boolean) {
		this.resolve = importResolver(context);
		this.#context = context;
		this.#runesAreOff = runesAreOff;
		this.#sources = new Set(sources.map((file) => resolve(context.root, file)));
	}

	/** Throws a `SourceError` for code that has no syntax tree. */
	parse(code: string, file: string): Source {
		const path = resolve(this.#context.root, file);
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

	importersOf(path: string): string[] {
		this.#importers ??= this.#findImporters();
		return this.#importers.get(path) ?? [];
	}

	/**
	 * A file that keeps a module from importing `t`, by loading it: a config, a script, a test or a
	 * worker, which may run without the Vite plugin, or the module that makes `t`.
	 */
	outsiderOf(path: string): string | undefined {
		if (path.endsWith('.svelte')) return;
		this.#outsiders ??= this.#findOutsiders();
		const outsider = this.#outsiders.get(path);
		return outsider && relative(this.#context.root, outsider).replaceAll(sep, '/');
	}

	#findImporters(): Map<string, string[]> {
		const importers = new Map<string, string[]>();
		for (const path of this.#all()) {
			for (const target of this.#importsOf(path)) {
				if (!importers.has(target)) importers.set(target, []);
				importers.get(target)!.push(path);
			}
		}
		return importers;
	}

	#findOutsiders(): Map<string, string> {
		const isOutside = (path: string): boolean =>
			!this.#sources.has(path) ||
			/worker\b/i.test(basename(path.replace(/[/\\]index\.\w+$/, ''))) ||
			/\bmakeI18n\b/.test(read(path));
		const isScript = (path: string): boolean => /\.m?[jt]s$/.test(path);
		const roots = this.#all().filter((path) => isScript(path) && isOutside(path));
		const outsiders = new Map(roots.map((path) => [path, path]));
		for (const [path, outsider] of outsiders)
			for (const target of this.#importsOf(path))
				if (isScript(target) && !outsiders.has(target)) outsiders.set(target, outsider);
		return outsiders;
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

/** A source that a project has only staged is not on disk yet. */
const read = (path: string): string =>
	existsSync(path) ? readFileSync(path, 'utf8').replace(/^\uFEFF/, '') : '';
