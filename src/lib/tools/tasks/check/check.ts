import { chooseLocales } from '../../project/coverage.js';
import { problemsOf, requireSourceCatalog } from '../../project/problems.js';
import type { Sources } from '../../project/sources.js';
import type { ProjectProblem, Store } from '../../project/store.js';
import { checkCode } from './code.js';
import { checkEntries } from './entries.js';
import { finding, type Finding } from '../../catalog/finding.js';
import { withSeverities } from '../../project/options/severity.js';

export interface CheckOptions {
	/** By default, all. */
	locales?: string[];
	/** Whether to check the code too. By default it is checked with the source locale. */
	code?: boolean;
	/** Whether to list the text that is no message yet. By default, if `literal-text` has a severity. */
	literals?: boolean;
	/** Makes every warning an error. By default, as the config says. */
	strict?: boolean;
}

/** @param checkLocales Finds what is wrong in the entries. It may be the first to parse them. */
export async function check(
	store: Store,
	sources: Sources,
	{ locales: names, code, literals, strict = store.config.strict }: CheckOptions,
	checkLocales: (store: Store, locales: string[]) => Finding[] | Promise<Finding[]> = checkEntries
): Promise<Finding[]> {
	requireSourceCatalog(store);
	const locales = chooseLocales(store, names);
	const hasSource = locales.includes(store.sourceLocale);
	const scanned = (code ?? hasSource) ? await sources.scan() : undefined;

	const inEntries = await checkLocales(store, locales);
	// A broken source file bears on every locale.
	const problems = problemsOf(store, hasSource ? locales : [store.sourceLocale, ...locales]).filter(
		({ locale, fatal }) => fatal || !locale || locales.includes(locale)
	);
	const others = [
		...problems.filter(({ fatal }) => !fatal).map(findingOf),
		...(scanned ? checkCode(store, scanned) : []),
		...inEntries
	];
	// No setting hides a file that could not be read, since nothing in it was checked.
	const fatal = problems.filter((problem) => problem.fatal).map(findingOf);
	const isLiteralsOn = (store.config.severity['literal-text'] ?? 'off') !== 'off';
	const wantsLiterals = literals ?? (isLiteralsOn && scanned !== undefined);
	return [
		...fatal,
		...withSeverities(store.config, others, strict),
		...(wantsLiterals ? await literalFindings(store, sources, strict) : [])
	].sort(byPlace);
}

/** Once they are asked for, these are warnings at least. */
async function literalFindings(
	store: Store,
	sources: Sources,
	strict?: boolean
): Promise<Finding[]> {
	// The detector brings Svelte's compiler.
	const { checkLiterals } = await import('./literals.js');
	const isError = strict || store.config.severity['literal-text'] === 'error';
	const severity = isError ? 'error' : 'warning';
	return checkLiterals(store, sources, await sources.scan()).map((one) => ({ ...one, severity }));
}

export function findingOf({ code, message, file, line, locale, key }: ProjectProblem): Finding {
	return { ...finding(code, message), file, line, locale, key };
}

const byPlace = (a: Finding, b: Finding): number =>
	a.file === b.file ? (a.line ?? 0) - (b.line ?? 0) : a.file < b.file ? -1 : 1;
