import type { Finding } from '../catalog/finding.js';
import type { ResolvedOptions } from '../project/options/options.js';
import type { FileChange } from '../project/save/save.js';
import type { ScannedFile } from '../project/sources.js';
import type { ProjectEntry, ProjectProblem } from '../project/store.js';
import type { CheckOptions } from './check/check.js';
import type { EntryChange } from './edit/put.js';

/** One catalog file. */
export interface ProjectFile {
	/** From the project's folder. */
	file: string;
	locale: string;
	namespace?: string;
	/** The name of its format. */
	format: string;
}

/**
 * What compiling and translating ask of a project. `Project`, which `loadProject` gives, is one,
 * and says what each member does.
 */
export interface OpenProject {
	readonly root: string;
	readonly config: ResolvedOptions;
	readonly dryRun: boolean;
	readonly sourceLocale: string;
	readonly locales: string[];
	readonly files: ProjectFile[];
	readonly problems: ProjectProblem[];
	locale(name: string): string;
	entries(locale?: string): ReadonlyMap<string, Readonly<ProjectEntry>>;
	isCatalog(path: string): boolean;
	scan(): Promise<ScannedFile[]>;
	check(options?: CheckOptions): Promise<Finding[]>;
	set(locale: string, key: string, change: string | EntryChange): void;
	reload(): Promise<string[]>;
	save(options?: { dryRun?: boolean }): Promise<FileChange[]>;
	update<Result>(
		change: () => Result | Promise<Result>
	): Promise<{ result: Result; changes: FileChange[] }>;
	discard(): Promise<void>;
}
