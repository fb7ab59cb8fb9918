import type { Entry } from '../catalog/entry.js';
import { describeFinding } from '../catalog/finding.js';
import { isWithin } from '../tasks/edit/keys.js';
import { ProjectError } from '../catalog/project-error.js';
import type { OpenProject } from '../tasks/open-project.js';
import { didYouMean } from '../catalog/similarity.js';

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
	const { sourceLocale } = project;
	if (!project.files.some(({ locale }) => locale === sourceLocale)) {
		const message = `The source locale ${sourceLocale} has no catalog. Check \`catalogs\` and \`sourceLocale\` in the config.`;
		throw new ProjectError('config', message);
	}
	const named = options.locales?.map((name) => project.locale(name));
	const locales = project.locales.filter((locale) => !named?.length || named.includes(locale));
	requireReadable(project, locales);

	if (!options.keys?.length) return { locales, hasKey: () => true };
	const keys = new Set(options.keys.flatMap((name) => keysNamed(project, name)));
	return { locales, hasKey: (key) => keys.has(key) };
}

/** A file that cannot be read looks empty, and all that it holds would pass as missing. */
export function requireReadable({ problems, sourceLocale }: OpenProject, locales: string[]): void {
	const fatal = problems.filter(
		({ fatal, locale = sourceLocale }) =>
			fatal && (locale === sourceLocale || locales.includes(locale))
	);
	if (fatal.length) throw new ProjectError('unreadable', fatal.map(describeFinding).join('\n'));
}

function keysNamed(project: OpenProject, name: string): string[] {
	const source = project.entries();
	const keys = source.has(name) ? [name] : [...source.keys()].filter((key) => isWithin(key, name));
	if (keys.length) return keys;
	const hint = didYouMean(name, source.keys()) || ' List the keys with `runeglot stats --keys`.';
	throw new ProjectError('unknown-key', `There is no key "${name}".${hint}`);
}

/** Whether a source entry is the stand-in that `extract` adds for a key without a text. */
export const isOnlyKey = ({ key, text, state }: Entry): boolean =>
	state === 'review' && text === key;
