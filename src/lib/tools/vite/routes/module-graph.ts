import { readFile, stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { glob } from 'tinyglobby';
import type { Project } from '../../api/project.js';
import { importResolver, type Resolve } from '../../scan/bindings/resolve-import.js';
import type { Alias, ModuleImport, ScanResult } from '../../scan/scanner.js';
import { guessUnparsed } from '../../scan/unparsed.js';

export interface Module {
	path: string;
	scan: ScanResult;
	imports: string[];
}

/** Data and documents, whose strings may be keys. */
const TEXT = /\.(json[c5]?|ya?ml|toml|mdx?|svx|[jt]sx|c[jt]s)$/;
const MAX_BYTES = 5 * 2 ** 20;
const NOTHING: ScanResult = { uses: [] };

/**
 * Which modules import which. It is read from the sources, since SvelteKit builds the server, which
 * has to know each route's messages, before the bundler has seen the browser's code.
 */
export class ModuleGraph {
	/** Whether the app has imported runeglot's routing in any module that was reached. */
	usesRouting = false;
	readonly #project: Project;
	readonly #aliases: readonly Alias[];
	readonly #resolve: Resolve;
	readonly #scans: Map<string, ScanResult>;
	readonly #modules = new Map<string, Module>();

	constructor(project: Project, scans: Map<string, ScanResult>, aliases: readonly Alias[]) {
		this.#project = project;
		this.#scans = scans;
		this.#aliases = aliases;
		this.#resolve = importResolver({ root: project.root, aliases });
	}

	/** The file that a path without its extension stands for, if there is one. */
	fileAt(path: string): string[] {
		const file = this.#resolve(path, path);
		return file ? [file] : [];
	}

	/** These modules and all that they load, at once or lazily, without entering what is skipped. */
	async reach(starts: string[], skip?: (path: string) => boolean): Promise<Module[]> {
		const paths = new Set(starts);
		const modules: Module[] = [];
		for (const path of paths) {
			if (skip?.(path)) continue;
			if (!this.#modules.has(path)) this.#modules.set(path, await this.#read(path));
			const module = this.#modules.get(path)!;
			modules.push(module);
			for (const imported of module.imports) paths.add(imported);
		}
		return modules;
	}

	async #read(path: string): Promise<Module> {
		const scan = this.#scans.get(path) ?? (await this.#scan(path));
		const imports = await Promise.all((scan.imports ?? []).map((each) => this.#find(each, path)));
		return { path, scan, imports: imports.flat().map((file) => resolve(file)) };
	}

	async #scan(path: string): Promise<ScanResult> {
		const isCatalog = this.#project.isCatalog(path) || path.endsWith('.i18n.json');
		if (isCatalog || (await stat(path)).size > MAX_BYTES) return NOTHING;
		const code = await readFile(path, 'utf8');
		const scanned = await this.#project.scanCode(code, path);
		return scanned ?? (TEXT.test(path) ? guessUnparsed(code, '', 0) : NOTHING);
	}

	async #find({ source, kind }: ModuleImport, importer: string): Promise<string[]> {
		if (source === 'runeglot/kit') this.usesRouting = true;
		if (/^(virtual:)?runeglot(\/|$)/.test(source)) return [];
		if (kind !== 'glob') {
			const file = this.#resolve(source, importer);
			return file ? [file] : [];
		}
		const { root } = this.#project;
		const alias = this.#aliases.find(({ find }) =>
			typeof find === 'string' ? source.startsWith(`${find}/`) : source.search(find) >= 0
		);
		// The folder stays out of the pattern: a route's name is full of brackets.
		const [cwd, pattern] = alias
			? splitAtGlob(source.replace(alias.find, alias.replacement))
			: source.startsWith('.')
				? [dirname(importer), source]
				: [root, source.replace(/^[$#]lib\//, 'src/lib/').replace(/^\//, '')];
		const ignore = ['**/node_modules/**'];
		return glob(pattern, { cwd: resolve(root, cwd), absolute: true, ignore });
	}
}

function splitAtGlob(path: string): [folder: string, pattern: string] {
	const end = path.lastIndexOf('/', path.search(/[*{]|$/));
	return [path.slice(0, end), path.slice(end + 1)];
}
