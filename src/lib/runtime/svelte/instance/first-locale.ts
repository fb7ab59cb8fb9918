import { DEV } from 'esm-env';
import { lineageOf } from '../../core/locale/lineage.js';
import type { I18nOptions } from '../i18n.js';

/** The first of `available` that a detector asks for. */
export function detectLocale(
	available: string[],
	{ detect = [], persist }: I18nOptions
): string | undefined {
	if (DEV && persist === true && !detect.some(({ save }) => save)) {
		console.warn(
			'[runeglot] persist: true has nowhere to store a choice. Add fromStorage() or fromCookie() to `detect`.'
		);
	}
	const wanted = detect.flatMap((detector) => detector() ?? []);
	return wanted.flatMap((name) => lineageOf(name, available)).at(0);
}
