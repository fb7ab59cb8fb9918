import { readFile, stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { glob } from 'tinyglobby';
import type { Project } from '../../api/project.js';
import { reExportsOf } from '../../scan/bindings/re-exports.js';
import { importResolver, type Resolve } from '../../scan/bindings/resolve-import.js';
import type { Alias, ModuleImport, ScanResult } from '../../scan/scanner.js';
import { guessUnparsed } from '../../scan/unparsed.js';
import { importsFor } from './barrels.js';

export interface Module {
	path: string;
	scan: ScanResult;
}

/** A module that some code loads, and the one that imports it on the shortest way there. */
export interface Reached {
	module: Module;
	via?: Reached;
}

/** A file that is imported, and the exports that are taken from it. Without them, any may be. */
interface Edge {
	path: string;
	names?: string[];
}

/** The files on the way to a module, from where the search began. */
export const chainTo = ({ module, via }: Reached): string[] => [
	...(via ? chainTo(via) : []),
	module.path
];

/** Stands for the name of an export where any may be taken, and where none is. */
const ANY = '*';
const NONE = '';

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
	readonly #files = new Map<string, string[]>();
	readonly #barrels = new Map<string, boolean>();
	readonly #edges = new Map<string, Edge[]>();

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
	async reach(starts: string[], skip?: (path: string) => boolean): Promise<Reached[]> {
		const reached = new Map<string, Reached>();
		const followed = new Set<Edge[]>();
		const queue: (Edge & { via?: Reached })[] = starts.map((path) => ({ path }));
		for (const { path, names = [ANY], via } of queue) {
			if (skip?.(path)) continue;
			const here = reached.get(path) ?? { module: await this.#module(path), via };
			reached.set(path, here);
			for (const name of names.length > 0 ? names : [NONE]) {
				const edges = await this.#edgesOf(here.module, name);
				if (followed.has(edges)) continue;
				followed.add(edges);
				queue.push(...edges.map((edge) => ({ ...edge, via: here })));
			}
		}
		return [...reached.values()];
	}

	/** The files that an import loads. */
	async filesOf(imported: ModuleImport, importer: string): Promise<string[]> {
		// Most of a folder's modules import the same few names.
		const id = [dirname(importer), imported.kind === 'glob', imported.source].join('\0');
		const files =
			this.#files.get(id) ?? (await this.#find(imported, importer)).map((file) => resolve(file));
		this.#files.set(id, files);
		return files;
	}

	async #module(path: string): Promise<Module> {
		const module = this.#modules.get(path) ?? {
			path,
			scan: this.#scans.get(path) ?? (await this.#scan(path))
		};
		this.#modules.set(path, module);
		return module;
	}

	/** What a module imports for the sake of one of its exports. The same list each time. */
	async #edgesOf({ path, scan: { imports = [] } }: Module, name: string): Promise<Edge[]> {
		const isBarrel = this.#barrels.get(path) ?? !!reExportsOf(path);
		this.#barrels.set(path, isBarrel);
		const isWhole = name === ANY || !isBarrel;
		const id = isWhole ? path : `${path}\0${name}`;
		const known = this.#edges.get(id);
		if (known) return known;

		const edges: Edge[] = [];
		for (const each of isWhole
			? imports
			: importsFor(path, imports, name || undefined, this.#resolve)) {
			const files = await this.filesOf(each, path);
			edges.push(...files.map((file) => ({ path: file, names: each.names })));
		}
		this.#edges.set(id, edges);
		return edges;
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
