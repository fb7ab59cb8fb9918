import { escapePath } from 'tinyglobby';
import type { Config } from '../../api/config.js';
import { loadProject } from '../../api/load-project.js';
import { isLocaleName } from '../../catalog/locale-name.js';
import type { KeyUse } from '../../scan/scanner.js';
import { listFiles } from '../source/app-files.js';
import type { Setup } from './setup.js';

export type Catalogs = Pick<Config, 'sourceLocale'> & { catalogs: string[] };

/**
 * Finds the app's catalogs among the files that its setup loads or, where that is too indirect to
 * follow, among the data files that hold keys which the code uses.
 */
export async function findCatalogs(
	root: string,
	setup: Setup,
	locale: string
): Promise<Catalogs | undefined> {
	const loaded = setup.loaded
		.filter((path) => !path.startsWith('../'))
		.map((path) => path.replace(/[^*{},]+/g, escapePath));
	const named = (await listFiles(root, loaded)).filter((file) =>
		/\.(jsonc?|ya?ml|m?[jt]s)$/.test(file)
	);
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
