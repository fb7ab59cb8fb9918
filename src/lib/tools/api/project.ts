import { check, type CheckOptions } from '../tasks/check/check.js';
import type { Finding } from '../catalog/finding.js';
import { ProjectError } from '../catalog/project-error.js';
import { fix } from '../tasks/check/fix.js';
import { addLocale, removeLocale } from '../tasks/edit/locales.js';
import type { MoveResult } from '../tasks/edit/move.js';
import type { EntryChange } from '../tasks/edit/put.js';
import { remove } from '../tasks/edit/remove.js';
import { set } from '../tasks/edit/set.js';
import type { ExportedFile, ExportOptions } from '../tasks/exchange/export.js';
import type { ImportOptions, ImportResult } from '../tasks/exchange/import.js';
import type { ImportAllResult } from '../tasks/exchange/import-all.js';
import type { ExtractOptions, ExtractResult } from '../tasks/extract/extract.js';
import type { ResolvedOptions } from '../project/options/options.js';
import type { OpenProject, ProjectFile } from '../tasks/open-project.js';
import type { TranslateConfig } from '../translate/settings.js';
import type { FileChange } from '../project/save/save.js';
import type { Stats } from '../tasks/stats/stats.js';
import { fileOf } from '../project/catalog-set.js';
import { betweenSaves } from '../project/lock/between-saves.js';
import { problemsOf } from '../project/problems.js';
import { readFiles } from '../project/read-files.js';
import { Sources, type ScannedFile } from '../project/sources.js';
import type { ProjectEntry, ProjectProblem, Store } from '../project/store.js';

export interface PipelineContext {
	/** The words after the pipeline's name. */
	args: string[];
	/** Whether `--dry-run` was given. Nothing is saved then, and nothing should be sent. */
	dryRun: boolean;
}

/** A task for `runeglot run`. Its edits are saved when it returns, and dropped if it throws. */
export type Pipeline = (project: Project, context: PipelineContext) => unknown;

/** A valid config with its defaults filled in. */
export interface ResolvedConfig extends ResolvedOptions {
	translate?: TranslateConfig;
	pipelines: Record<string, Pipeline>;
}

/**
 * A project's catalogs and code. Edits show at once in what is read, and reach the disk together
 * with `save`. Every `file` is a path from `root` with forward slashes.
 */
export class Project implements OpenProject {
	// Loading modules is much of a command's time, so the asynchronous methods import their own.

	/** The absolute path of the project's folder. */
	readonly root: string;
	/** The absolute path of the config file, if the config came from one. */
	readonly configFile?: string;
	readonly config: ResolvedConfig;
	/** Whether `save` only reports. */
	readonly dryRun: boolean;
	readonly #store: Store;
	readonly #sources: Sources;
	#queue: Promise<unknown> = Promise.resolve();

	/** @internal Use `loadProject`. */
	constructor(
		store: Store,
		config: ResolvedConfig,
		configFile: string | undefined,
		dryRun: boolean
	) {
		this.root = store.root;
		this.configFile = configFile;
		this.config = config;
		this.dryRun = dryRun;
		this.#store = store;
		this.#sources = new Sources(store);
	}

	/** The source locale, as its files spell it. */
	get sourceLocale(): string {
		return this.#store.sourceLocale;
	}

	/** The source locale, then the others in order, as their files spell them. */
	get locales(): string[] {
		return this.#store.locales;
	}

	get files(): ProjectFile[] {
		return this.locales
			.flatMap((locale) => this.#store.filesOf(locale))
			.map(({ file, locale, name: { namespace }, set }) => ({
				file,
				locale,
				...(namespace && { namespace }),
				format: set.format.name
			}));
	}

	/** What is wrong in the files themselves. A `fatal` one means that its file gave no entries. */
	get problems(): ProjectProblem[] {
		return problemsOf(this.#store);
	}

	/** Globs, from `root`, for a watcher. */
	get globs(): { catalogs: string[]; sources: string[] } {
		return { catalogs: this.#store.sets.map(({ glob }) => glob), sources: this.config.sources };
	}

	/** The project's spelling of a locale: `pt_BR` for `pt-br`. Throws if it has no such locale. */
	locale(name: string): string {
		return this.#store.locale(name);
	}

	/** A locale's entries by key. An `untranslated` one has no text to show. */
	entries(locale: string = this.sourceLocale): ReadonlyMap<string, Readonly<ProjectEntry>> {
		return this.#store.entries(this.locale(locale));
	}

	/** Whether a file at `path`, which need not exist, would be one of the catalogs. */
	isCatalog(path: string): boolean {
		const file = fileOf(this.root, path);
		return file !== this.config.stateFile && this.#store.sets.some((each) => each.match(file));
	}

	/** Scans the code as it is now. A file that has not changed gives the same object as before. */
	scan(): Promise<ScannedFile[]> {
		return this.#sources.scan();
	}

	/** Scans code from anywhere, if a scanner takes files such as `path`. */
	scanCode(code: string, path: string): Promise<ScannedFile | undefined> {
		return this.#sources.scanCode(code, path);
	}

	/**
	 * Reads the catalogs that were changed, added or deleted, except those with unsaved edits.
	 * Resolves to their locales.
	 */
	async reload(): Promise<string[]> {
		const changed = new Set<string>();
		await betweenSaves(this, async () => {
			for (const locale of await this.#inTurn(() => readFiles(this.#store))) changed.add(locale);
		});
		return [...changed];
	}

	/** Changes or adds an entry. Throws if `check` would find an error in its text. */
	set(locale: string, key: string, change: string | EntryChange): void {
		const full = typeof change === 'string' ? { text: change } : change;
		set(this.#store, this.locale(locale), key, full);
	}

	/**
	 * Replaces or creates a file that is no catalog, or with `null` deletes it, as part of the next
	 * save. Scans see the new code at once, in a file that is on disk. `path` starts from `root`.
	 */
	setFile(path: string, content: string | Uint8Array | null): void {
		const file = fileOf(this.root, path);
		if (file === this.config.stateFile || this.files.some((each) => each.file === file)) {
			const message = `${file}  this file holds the project's messages. Change them with \`set\` or \`import\`.`;
			throw new ProjectError('usage', message);
		}
		this.#sources.replace(file, content === null ? undefined : Buffer.from(content));
	}

	/** Removes a key, or else the subtree of that name, from one locale or all. Returns the keys. */
	remove(key: string, options: { locale?: string } = {}): string[] {
		const locales = options.locale ? [this.locale(options.locale)] : this.locales;
		return remove(this.#store, key, locales);
	}

	/** Renames a key, or else the subtree of that name, in every locale and in the code. */
	async move(from: string, to: string): Promise<MoveResult> {
		const { move } = await import('../tasks/edit/move.js');
		return move(this.#store, this.#sources, from, to);
	}

	/** Adds the keys and messages that the code has and the catalogs lack. */
	async extract(options: ExtractOptions = {}): Promise<ExtractResult> {
		const { extract } = await import('../tasks/extract/extract.js');
		return extract(this.#store, this.#sources, options);
	}

	/** Everything that is wrong in the project, with the severities of the config. */
	check(options: CheckOptions = {}): Promise<Finding[]> {
		return check(this.#store, this.#sources, options);
	}

	/** Mends what has only one way to be mended. Returns those findings. */
	fix(options: { locales?: string[] } = {}): Finding[] {
		return fix(this.#store, options.locales);
	}

	async stats(options: { locales?: string[] } = {}): Promise<Stats> {
		const { stats } = await import('../tasks/stats/stats.js');
		return stats(this.#store, this.#sources, options.locales);
	}

	/** Takes in the valid entries of a translator's file. `path` starts from `root`. */
	async import(path: string, options: ImportOptions = {}): Promise<ImportResult> {
		const { importFile } = await import('../tasks/exchange/import.js');
		return importFile(this.#store, this.#sources, path, options);
	}

	/** As `import`, for several files, for folders, and for sheets with several locales. */
	async importAll(
		paths: string[],
		options: Omit<ImportOptions, 'content'> = {}
	): Promise<ImportAllResult> {
		const { importAll } = await import('../tasks/exchange/import-all.js');
		return importAll(this.#store, this.#sources, paths, options);
	}

	/** One file a locale, for translators. Nothing is written, but the next save notes what was sent. */
	async export(options: ExportOptions): Promise<ExportedFile[]> {
		const { exportFiles } = await import('../tasks/exchange/export.js');
		return exportFiles(this.#store, this.#sources, options);
	}

	addLocale(locale: string): void {
		addLocale(this.#store, locale);
	}

	removeLocale(locale: string): void {
		removeLocale(this.#store, this.locale(locale));
	}

	/**
	 * Writes every edit, or none if one cannot be written or a file has changed since it was read.
	 * Resolves to the files whose bytes changed.
	 */
	async save(options: { dryRun?: boolean } = {}): Promise<FileChange[]> {
		const { save } = await import('../project/save/save.js');
		const dryRun = this.dryRun || !!options.dryRun;
		const task = (): Promise<FileChange[]> =>
			this.#inTurn(() => save(this.#store, this.#sources, dryRun));
		const hasEdits = this.#store.hasEdits || this.#sources.edits.size > 0;
		if (!hasEdits) return [];
		return dryRun ? task() : this.#withLock(task);
	}

	/**
	 * Reads the files again, calls `change` and saves, all under the lock that every command takes,
	 * so that it neither loses nor refuses another's edit. If it fails, the edits are dropped.
	 */
	update<Result>(
		change: () => Result | Promise<Result>
	): Promise<{ result: Result; changes: FileChange[] }> {
		return this.#withLock(async () => {
			try {
				await this.reload();
				const result = await change();
				return { result, changes: await this.save() };
			} catch (error) {
				await this.discard();
				throw error;
			}
		});
	}

	/** Drops the unsaved edits, and reads the files again. */
	async discard(): Promise<void> {
		await this.#inTurn(() => {
			this.#store.files = this.#store.files.filter(({ pending }) => !pending);
			this.#store.stateFile = {};
			this.#sources.edits.clear();
			return readFiles(this.#store);
		});
	}

	async #withLock<Result>(task: () => Promise<Result>): Promise<Result> {
		if (this.dryRun) return task();
		const { withLock } = await import('../project/lock/lock.js');
		return withLock(this, task);
	}

	#inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
		const result = this.#queue.then(task);
		this.#queue = result.catch(() => {});
		return result;
	}
}
