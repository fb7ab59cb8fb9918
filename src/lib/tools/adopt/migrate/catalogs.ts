import { escapePath } from 'tinyglobby';
import type { Config } from '../../api/config.js';
import { loadProject } from '../../api/load-project.js';
import { isLocaleName } from '../../catalog/locale-name.js';
import type { KeyUse } from '../../scan/scanner.js';
import { listFiles } from '../source/app-files.js';
import type { Setup } from './setup.js';

export type Catalogs = Pick<Config, 'sourceLocale'> & { catalogs: string[] };

/** The files among what a module loads that may be catalogs. */
export async function filesAt(root: string, loaded: string[]): Promise<string[]> {
	const patterns = loaded
		.filter((path) => !path.startsWith('../'))
		.map((path) => path.replace(/[^*{},]+/g, escapePath));
	return (await listFiles(root, patterns)).filter((file) => /\.(jsonc?|ya?ml|m?[jt]s)$/.test(file));
}

/**
 * Finds the catalogs of an app that does not spell out its fallback locale. Where the source cannot
 * be told, `sourceLocale` is any of them, and `candidates` has them all.
 */
export async function guessCatalogs(
	root: string,
	setup: Setup
): Promise<(Catalogs & { candidates?: string[] }) | undefined> {
	for (const locale of new Set([...setup.mayFallBackTo.filter(isLocaleName), 'en'])) {
		const found = await findCatalogs(root, setup, locale);
		if (found) return found;
	}
	const names = (await filesAt(root, setup.loaded)).flatMap(
		(file) => /(?:^|[/.])([a-z]{2}(?:[-_][a-z]{2,4})?)(?:\/[^/]+)?\.\w+$/i.exec(file)?.[1] ?? []
	);
	const found = names.length > 0 ? await findCatalogs(root, setup, names[0]) : undefined;
	if (!found) return;

	// Messages are first written in the source locale, so it has those that the others lack.
	const project = await loadProject({ root, config: found });
	const most = Math.max(...project.locales.map((locale) => project.entries(locale).size));
	const fullest = project.locales.filter((locale) => project.entries(locale).size === most);
	return { ...found, sourceLocale: fullest[0], ...(fullest.length > 1 && { candidates: fullest }) };
}

/**
 * Finds the app's catalogs among the files that its setup loads or, where that is too indirect to
 * follow, among the data files that hold keys which the code uses.
 */
export async function findCatalogs(
	root: string,
	setup: Setup,
	locale: string
): Promise<Catalogs | undefined> {
	const named = await filesAt(root, setup.loaded);
	let uses: KeyUse[] | undefined;

	/** How many of the code's uses a set of catalogs answers. */
	const score = async (config: Catalogs): Promise<number> => {
		const project = await loadProject({ root, config });
		uses ??= (await project.scan()).flatMap((file) => file.uses);
		return uses.filter(({ key }) => project.entries().has(key)).length;
	};

	const direct = patternsOf(named, locale);
	const found = direct ?? patternsOf(await listFiles(root, ['**/*.{json,yaml,yml}']), locale);
	if (!found) return;
	const { sourceLocale } = found;

	// svelte-i18n merges a locale's files as they are, but an app may first put each under its name.
	const catalogs: string[] = [];
	for (const [shared, paths] of groupByNamespace(found.catalogs)) {
		const merged = await score({ sourceLocale, catalogs: paths });
		const nested = shared.includes('{namespace}')
			? await score({ sourceLocale, catalogs: [shared] })
			: 0;
		if (nested > merged) catalogs.push(shared);
		else if (merged || direct) catalogs.push(...paths);
	}
	return catalogs.length ? { sourceLocale, catalogs } : undefined;
}

/** The paths of one locale's files, with `{locale}` for its name. The files may spell it otherwise. */
function patternsOf(files: string[], locale: string): Catalogs | undefined {
	const [language] = locale.split(/[-_]/);
	const spellings = [locale.replace(/\W|_/g, '[-_]'), language, `${language}[-_][a-z]{2,4}`];
	for (const spelling of spellings) {
		// After a dash it could be a region, as in `fr-FR`.
		const name = new RegExp(`(?<=^|[/.]|\\w{4}[-_])${spelling}(?=[/.])`, 'gi');
		const own = files.filter((file) => file.match(name) && !/[{}*]/.test(file));
		const sourceLocale = own[0]?.match(name)!.at(-1);
		if (sourceLocale && isLocaleName(sourceLocale)) {
			return {
				sourceLocale,
				catalogs: [...new Set(own.map((file) => file.replace(name, '{locale}')))]
			};
		}
	}
}

/** Paths by the one path with a `{namespace}` that could stand for them. */
function groupByNamespace(paths: string[]): Map<string, string[]> {
	const groups = new Map<string, string[]>();
	for (const path of paths) {
		const shared = /\{locale\}\/[^/{]+$/.test(path)
			? path.replace(/[^/]+(?=\.\w+$)/, '{namespace}')
			: path.replace(/(?<=\/)[^/{]+(?=[/.]\{locale\}\.\w+$)/, '{namespace}');
		groups.set(shared, [...(groups.get(shared) ?? []), path]);
	}
	return groups;
}
