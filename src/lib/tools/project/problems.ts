import { describeFinding } from '../catalog/finding.js';
import { ProjectError } from '../catalog/project-error.js';
import type { ProjectProblem, Store } from './store.js';
import type { StoredFile } from './stored-file.js';

const ownProblems = ({ file, locale, prefix, saved }: StoredFile): ProjectProblem[] =>
	(saved?.problems ?? []).map((problem) => ({
		...problem,
		...(problem.key === undefined ? {} : { key: prefix + problem.key }),
		file,
		locale
	}));

const stateProblems = ({ stateFile: { problem }, config }: Store): ProjectProblem[] =>
	problem ? [{ ...problem, file: config.stateFile }] : [];

/** What is wrong in the files themselves, whatever their messages say. */
export function problemsOf(store: Store, locales = store.locales): ProjectProblem[] {
	return [
		...store.namingProblems,
		...stateProblems(store),
		...locales.flatMap((locale) => problemsIn(store, locale))
	];
}

export const problemsIn = (store: Store, locale: string): ProjectProblem[] => [
	...store.filesOf(locale).flatMap(ownProblems),
	...repeatedKeys(store, locale)
];

function repeatedKeys(store: Store, locale: string): ProjectProblem[] {
	const problems: ProjectProblem[] = [];
	for (const { file, prefix, entries } of store.filesOf(locale).slice(1)) {
		for (const { key, line } of entries) {
			const first = store.entries(locale).get(prefix + key)!;
			if (first.file === file) continue;
			const message = `this key is also in ${first.file}${first.line ? `:${first.line}` : ''}, which wins. Remove one of the two.`;
			problems.push({ code: 'duplicate-key', message, file, line, locale, key: first.key });
		}
	}
	return problems;
}

export const isReadable = (store: Store, locale: string): boolean =>
	!store.filesOf(locale).some(({ saved }) => saved?.problems.some(({ fatal }) => fatal));

/** Stops an operation that would take an unreadable file for an empty one. */
export function requireReadable(store: Store, locales = store.locales): void {
	const files = [...new Set(locales)].flatMap((locale) => store.filesOf(locale));
	requireNoFatal([...stateProblems(store), ...files.flatMap(ownProblems)], locales);
}

/** Throws the fatal ones among the problems of `locales` and of the project as a whole. */
export function requireNoFatal(problems: ProjectProblem[], locales: string[]): void {
	const found = problems.filter(
		({ fatal, locale }) => fatal && (!locale || locales.includes(locale))
	);
	if (found.length) throw new ProjectError('unreadable', found.map(describeFinding).join('\n'));
}

/** Stops a report that would pass only because the catalogs' path is wrong. */
export function requireSourceCatalog({
	files,
	config,
	sourceLocale
}: Pick<Store, 'config' | 'sourceLocale'> & { files: { locale: string }[] }): void {
	if (files.some(({ locale }) => locale === sourceLocale)) return;
	const paths = config.catalogs.map(({ path }) => path.replaceAll('{locale}', sourceLocale));
	throw new ProjectError(
		'config',
		`${paths.join(', ')}  the source locale has no catalog. Check \`catalogs\` and \`sourceLocale\` in the config, or create it with \`runeglot extract\`.`
	);
}
