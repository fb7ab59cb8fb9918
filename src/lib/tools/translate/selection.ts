import { chooseLocales } from '../project/coverage.js';
import { requireNoFatal, requireSourceCatalog } from '../project/problems.js';
import { keysNamed } from '../tasks/edit/keys.js';
import type { OpenProject } from '../tasks/open-project.js';

export interface SelectionOptions {
	/** By default, all. */
	locales?: string[];
	/** Keys, or else subtrees of those names. By default, all. */
	keys?: string[];
}

export interface Selection {
	locales: string[];
	hasKey(key: string): boolean;
}

/** What the options name. Throws if it is not there, or is in a file that cannot be read. */
export function select(project: OpenProject, options: SelectionOptions): Selection {
	requireSourceCatalog(project);
	const locales = chooseLocales(project, options.locales);
	requireReadable(project, locales);

	if (!options.keys?.length) return { locales, hasKey: () => true };
	const keys = new Set(
		options.keys.flatMap((name) => keysNamed(project, name, [project.sourceLocale]))
	);
	return { locales, hasKey: (key) => keys.has(key) };
}

export const requireReadable = ({ problems, sourceLocale }: OpenProject, locales: string[]): void =>
	requireNoFatal(problems, [sourceLocale, ...locales]);
