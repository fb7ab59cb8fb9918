import { tagOf, UNDETERMINED } from '../../core/locale/tag.js';
import type { RoutingOptions } from '../options.js';
import { refuse } from '../routing-error.js';
import { hreflangOf } from './hreflang.js';

/** An ISO 639-1 language, then perhaps a script and an ISO 3166-1 country. */
const ACCEPTED = /^[a-z]{2}(-[a-z]{4})?(-(?!eu|un|uk)[a-z]{2})?$/i;

export function validateHreflang(options: RoutingOptions, list: readonly string[]): void {
	for (const [locale, tag] of Object.entries(options.hreflang ?? {})) {
		if (tag === undefined || tag === false) continue;
		if (typeof tag !== 'string' || !/^[a-z\d-]+$/i.test(tag) || tagOf(tag) === UNDETERMINED) {
			refuse(
				`hreflang["${locale}"]`,
				`is ${JSON.stringify(tag)}. Write a language tag such as "es-MX", or false for no link.`
			);
		}
		const twin = list.find(
			(other) => other !== locale && hreflangOf(other, options)?.toLowerCase() === tag.toLowerCase()
		);
		if (twin) {
			refuse(
				`hreflang["${locale}"]`,
				`is "${tag}", as that of ${twin} is, and a page has one link for each. Add a country to one of them, or write false for no link.`
			);
		}
	}

	// Where all locales share their URLs, no page has such links.
	if (options.prefix === 'never' && !options.domains && !options.pathnames) return;
	for (const locale of list) {
		const tag = hreflangOf(locale, options);
		if (!tag || ACCEPTED.test(tag)) continue;
		const language = /^[a-z]{2}\b/i.exec(tag);
		const example = language ? `'${language[0]}'` : 'false';
		console.warn(
			`[runeglot] Search engines reject hreflang="${tag}": they take a two-letter language, a script and a two-letter country. Give createRouting another tag, or false for no link: hreflang: { '${locale}': ${example} }.`
		);
	}
}
