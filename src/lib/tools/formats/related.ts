import type { RelatedFile } from '../catalog/format.js';
import { ifReadable } from './attempt.js';

/** Derives something from a related file once, however many files ask for it. */
export function oncePerFile<Result>(
	derive: (text: string) => Result
): (file: RelatedFile | undefined) => Result | undefined {
	const results = new WeakMap<RelatedFile, Result | undefined>();
	return (file) => {
		if (!file) return;
		if (!results.has(file))
			results.set(
				file,
				ifReadable(() => derive(file.text))
			);
		return results.get(file);
	};
}
