import { tagOf, UNDETERMINED } from '../../core/locale/tag.js';
import type { RoutingOptions } from '../options.js';

/** What search engines are told that a locale is, or nothing if they are not told of it. */
export function hreflangOf(locale: string, { hreflang = {} }: RoutingOptions): string | undefined {
	const given = Object.hasOwn(hreflang, locale) ? hreflang[locale] : undefined;
	if (given !== undefined) return given || undefined;
	const tag = tagOf(locale);
	if (tag === UNDETERMINED) return;
	// They know two-letter languages only, and the canonical tag of `tl` is `fil`.
	const written = /^[a-z]{2}(?![a-z])/i.exec(locale);
	return written ? tag.replace(/^[a-z]{3}\b/, written[0].toLowerCase()) : tag;
}
