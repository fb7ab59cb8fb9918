import { isAbsolute, relative, resolve } from 'node:path';
import type { DevEnvironment, ViteDevServer } from 'vite';
import { compilerOf, examine } from '../compile/compile.js';
import type { Compiler } from '../compile/compiler.js';
import { generateTypes, sourceFaults } from '../compile/types.js';
import type { CompiledCatalog } from '../../runtime/core/catalog/compiled-catalog.js';
import { chainOf } from '../../runtime/core/locale/chain.js';
import type { Project } from '../api/project.js';
import { CATALOGS_EVENT } from '../editor/protocol.js';
import { Overlay } from './overlay.js';
import { INDEX, LOCALE_PREFIX, RECEIVED_EVENT, type Received } from './virtual.js';

/**
 * An editor's save, or a change of branch, is a burst of events. Vite's watcher drops a file's
 * changes for 50 ms after one, so a read within that time could be the last of a half-written file.
 */
const QUIET_MS = 100;

/** Keeps the compiled catalogs, the types and Vite's overlay in step with the files. */
export class Watch {
	compiler: Compiler;
	readonly #project: Project;
	/** The catalogs that pages have got. One stays as it is while its file cannot be read. */
	readonly #served = new Map<string, CompiledCatalog>();
	readonly #editions = new Map<string, number>();
	/** The files that could not be read at the start, nor since. They have no messages to keep. */
	#neverRead: string[];
	#queue: Promise<unknown> = Promise.resolve();

	constructor(project: Project, compiler: Compiler) {
		this.#project = project;
		this.compiler = compiler;
		this.#neverRead = unreadableIn(project).map(({ file }) => file);
	}

	catalog(locale: string): CompiledCatalog {
		if (!this.#served.has(locale)) this.#served.set(locale, this.compiler.catalog(locale));
		return this.#served.get(locale)!;
	}

	/** How often the catalog that pages get for a locale has changed. */
	editionOf(locale: string): number {
		return this.#editions.get(locale) ?? 0;
	}

	start(server: ViteDevServer): void {
		const { root, configFile, globs } = this.#project;
		const { watcher, config } = server;
		const folders = globs.catalogs.map((glob) => resolve(root, glob.replace(/[^/]*\*.*/, '')));
		watcher.add([configFile!, ...folders].filter((path) => !isInside(config.root, path)));

		const overlay = new Overlay(server, root);
		let timer: NodeJS.Timeout | undefined;
		const inTurn = (task: () => Promise<void>): void => {
			this.#queue = this.#queue.then(task).catch((error: Error) => {
				config.logger.error(`[runeglot] ${error.message}`);
			});
		};
		watcher.on('all', (event, path) => {
			if (resolve(path) === configFile) {
				server.restart();
				return;
			}
			if (event === 'addDir' || !(this.#project.isCatalog(path) || this.#isCode(path))) return;
			clearTimeout(timer);
			const task = async (): Promise<void> => this.#examine(overlay, await this.#update(server));
			timer = setTimeout(() => inTurn(task), QUIET_MS);
		});
		const { client } = server.environments;
		client.hot.on(RECEIVED_EVENT, (received: Received) => {
			if (!this.#isOutdated(received)) return;
			inTurn(() => this.#sendAgain(client, received.locale));
		});
		inTurn(() => this.#examine(overlay));
	}

	// A later edition than ours is from before a restart, which reloads the page.
	#isOutdated({ locale, edition }: Received): boolean {
		return edition < this.editionOf(locale);
	}

	async #sendAgain(client: DevEnvironment, locale: string): Promise<void> {
		const module = client.moduleGraph.getModuleById(`\0${LOCALE_PREFIX}${locale}`);
		if (!module) return;
		await client.reloadModule(module);
		client.hot.send(CATALOGS_EVENT);
	}

	#isCode(path: string): boolean {
		const extensions = this.#project.config.scanners.flatMap((scanner) => scanner.extensions);
		if (/\.d\.ts$|[/\\](\.svelte-kit|node_modules)[/\\]/.test(path)) return false;
		return /\.(svelte|m?[jt]s)$/.test(path) || extensions.some((each) => path.endsWith(each));
	}

	/** Resolves to the locales whose files have changed. */
	async #update(server: ViteDevServer): Promise<string[]> {
		const edited = await this.#project.reload();
		const before = this.compiler;
		const now = await compilerOf(this.#project, true);
		const ids: string[] = [];
		if (edited.length > 0 || needsOf(before) !== needsOf(now)) {
			this.compiler = now;
			ids.push(...this.#renewServed().map((locale) => LOCALE_PREFIX + locale));
			if (`${before.locales}` !== `${now.locales}`) ids.push(INDEX);
		}

		// The server first: a page that reloads must not be rendered from the old messages.
		const { client, ...others } = server.environments;
		for (const environment of [...Object.values(others), client]) {
			const { moduleGraph } = environment;
			const modules = ids.flatMap((id) => moduleGraph.getModuleById(`\0${id}`) ?? []);
			// A file beside a component also keeps the source texts that `t.raw` reads.
			if (JSON.stringify(before.needs.raw) !== JSON.stringify(now.needs.raw)) {
				for (const [id, module] of moduleGraph.idToModuleMap) {
					if (id.endsWith('.i18n.json')) modules.push(module);
				}
			}
			for (const module of modules) {
				// A reload alone lets a request that is under way put the old version back in the cache.
				moduleGraph.invalidateModule(module);
				await environment.reloadModule(module);
			}
		}
		// A new index reloads the page anyway.
		if (ids.length && !ids.includes(INDEX)) client.hot.send(CATALOGS_EVENT);
		return edited;
	}

	/** Compiles the served catalogs anew, and gives the locales of those that differ or are gone. */
	#renewServed(): string[] {
		const { locales, sourceLocale, config } = this.#project;
		const unreadable = unreadableIn(this.#project);
		this.#neverRead = this.#neverRead.filter((name) =>
			unreadable.some(({ file }) => file === name)
		);
		const broken = unreadable.filter(({ file }) => !this.#neverRead.includes(file));
		const isStuck = (locale: string): boolean =>
			chainOf(locale, locales, sourceLocale, config.fallback).some((link) =>
				broken.some((each) => each.locale === link)
			);

		const changed: string[] = [];
		for (const [locale, old] of this.#served) {
			if (!this.compiler.locales.includes(locale)) {
				this.#served.delete(locale);
				changed.push(locale);
			} else if (!isStuck(locale)) {
				const catalog = this.compiler.catalog(locale);
				if (JSON.stringify(catalog) === JSON.stringify(old)) continue;
				this.#served.set(locale, catalog);
				this.#editions.set(locale, this.editionOf(locale) + 1);
				changed.push(locale);
			}
		}
		return changed;
	}

	/** Checks the code, the source locale and the edited locales, and writes the types. */
	async #examine(overlay: Overlay, edited?: string[]): Promise<void> {
		const project = this.#project;
		const { sourceLocale } = project;
		// Every translation is checked against the source.
		const locales = edited?.includes(sourceLocale) ? undefined : edited;
		const verdict = await examine(project, this.compiler, {
			locales: locales?.filter((locale) => project.locales.includes(locale)),
			strict: false
		});
		overlay.update(
			verdict,
			({ locale = sourceLocale }) => !locales || locale === sourceLocale || locales.includes(locale)
		);
		if (!sourceFaults(project).length) await generateTypes(project, this.compiler.needs);
	}
}

const unreadableIn = ({ problems }: Project): Project['problems'] =>
	problems.filter(({ fatal }) => fatal);

const needsOf = ({ needs }: Compiler): string =>
	JSON.stringify([[...needs.inline.keys()].sort(), [...needs.alsoKeyed].sort(), needs.raw]);

function isInside(folder: string, path: string): boolean {
	const way = relative(folder, path);
	return !way.startsWith('..') && !isAbsolute(way);
}
