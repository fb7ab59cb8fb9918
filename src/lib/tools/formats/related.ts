import type { FormatContext, RelatedFile } from '../catalog/format.js';
import { ifReadable } from './attempt.js';
import { isSameLocale } from './same-locale.js';

/** Derives something from a related file once, however many files ask for it. */
export function oncePerFile<Result, Rest extends unknown[]>(
	derive: (file: RelatedFile, ...rest: Rest) => Result
): (file: RelatedFile | undefined, ...rest: Rest) => Result | undefined {
	const results = new WeakMap<RelatedFile, Result | undefined>();
	return (file, ...rest) => {
		if (!file) return;
		if (!results.has(file))
			results.set(
				file,
				ifReadable(() => derive(file, ...rest))
			);
		return results.get(file);
	};
}

/** Where a reference is looked up: in the locale's own files, and then in the source locale's. */
export async function filesInReach({
	related,
	locale,
	sourceLocale
}: FormatContext): Promise<RelatedFile[]> {
	if (!related) return [];
	const locales =
		!locale || isSameLocale(locale, sourceLocale) ? [sourceLocale] : [locale, sourceLocale];
	return (await Promise.all(locales.map((each) => related.inLocale(each)))).flat();
}
