import type { RoutingOptions } from '../options.js';
import { refuse } from '../routing-error.js';
import { isUnder } from './path.js';

const NAME_AS_PREFIX = /^\w[\w.@+-]*$/;
const PREFIX = /^(\/(?!\.\.?(\/|$))[^/[\]?#%\\\s]+)+$/;

export function validatePrefixes(options: RoutingOptions, list: readonly string[]): void {
	const { prefix: mode, prefixes = {}, exclude = [] } = options;
	if (mode === 'never') {
		if (Object.keys(prefixes).length === 0) return;
		refuse('prefixes', "has no effect with prefix: 'never'. Remove one of the two.");
	}

	const owners = new Map<string, string>();
	for (const locale of list) {
		const given = Object.hasOwn(prefixes, locale) ? prefixes[locale] : undefined;
		if (given === undefined && !NAME_AS_PREFIX.test(locale)) {
			refuse(
				`the locale "${locale}"`,
				"cannot be a prefix. Name it by its language tag, give it one in prefixes, or use prefix: 'never'."
			);
		}
		if (given !== undefined) validatePrefix(locale, given, exclude);

		const prefix = given ?? `/${locale}`;
		const owner = owners.get(prefix.toLowerCase());
		if (owner && (given ?? prefixes[owner])) {
			refuse('prefixes', `gives "${prefix}" to both ${owner} and ${locale}. Give each its own.`);
		}
		owners.set(prefix.toLowerCase(), locale);
	}
}

function validatePrefix(
	locale: string,
	prefix: unknown,
	exclude: NonNullable<RoutingOptions['exclude']>
): void {
	if (typeof prefix !== 'string' || !PREFIX.test(prefix)) {
		refuse(
			`prefixes["${locale}"]`,
			`is ${JSON.stringify(prefix)}. Write an unencoded path with no slash at its end, such as "/brasil" or "/ch/fr".`
		);
	}
	const rule = exclude.find((each) => typeof each === 'string' && isUnder(prefix, each));
	if (rule) {
		refuse(`prefixes["${locale}"]`, `is under "${rule}", which is excluded. Choose another.`);
	}
}
