import { memoize } from '../../core/memoize.js';
import type { CurrentView } from '../../core/translate/t.js';
import type { View } from '../../core/translate/view.js';
import type { Changes } from './changes.svelte.js';
import type { Locale } from './locale.svelte.js';

/** Gives each call the view of its locale, and makes views anew when the catalogs have changed. */
export function followViews(
	create: (locale: string) => View,
	{ ofCall }: Locale,
	{ edition }: Changes
): CurrentView {
	let seen: object | undefined;
	let views = create;
	// Nearly every call is in the locale of the one before.
	let last: View | undefined;

	return (key, locale = ofCall(key)) => {
		const current = edition();
		if (seen !== current) {
			seen = current;
			views = memoize(create);
			last = undefined;
		}
		if (last?.locale !== locale) last = views(locale);
		return last;
	};
}
