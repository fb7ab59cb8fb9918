import { INTERNALS, internalsOf, type Instance } from '../core/internals.js';
import type { RoutingOptions } from './options.js';
import { refuse } from './routing-error.js';
import { validateHreflang } from './seo/validate-hreflang.js';
import { validatePathnames } from './urls/validate-pathnames.js';
import { validatePrefixes } from './urls/validate-prefixes.js';

const OPTIONS = [
	'links',
	'prefix',
	'prefixes',
	'pathnames',
	'matchers',
	'hreflang',
	'exclude',
	'domains',
	'cookie',
	'detect',
	'trailingSlash'
];

function oneOf(place: string, value: unknown, allowed: string[]): void {
	if (value !== undefined && !allowed.includes(value as string)) {
		refuse(place, `is ${JSON.stringify(value)}. Use one of ${allowed.join(', ')}.`);
	}
}

/** Throws at start-up what would otherwise be a wrong link or an unreachable page. */
export function validate(i18n: Instance, options: RoutingOptions): void {
	if (!(INTERNALS in Object(i18n))) {
		refuse('the first argument', 'is not an instance. Pass the whole result of makeI18n.');
	}
	const { list } = i18n.locale;
	const { prefix, exclude = [], detect = [], domains, cookie } = options;

	for (const name of Object.keys(options)) oneOf('an option', name, OPTIONS);
	oneOf('links', options.links, ['auto', 'manual']);
	oneOf('prefix', prefix, ['always', 'as-needed', 'never']);
	oneOf('trailingSlash', options.trailingSlash, ['always', 'never', 'ignore']);

	for (const name of ['prefixes', 'hreflang'] as const) {
		const byLocale: unknown = options[name] ?? {};
		if (typeof byLocale !== 'object') refuse(name, 'is no object. Give a value for each locale.');
		for (const locale of Object.keys(byLocale!)) oneOf(`a locale in ${name}`, locale, [...list]);
	}
	for (const [name, matcher] of Object.entries(options.matchers ?? {})) {
		if (typeof matcher !== 'function' && !matcher?.['~standard']) {
			refuse(`matchers.${name}`, 'is no matcher. Pass the function or the schema itself.');
		}
	}

	for (const [name, value] of Object.entries({ exclude, detect })) {
		if (!Array.isArray(value)) refuse(name, 'is not a list. Put it in brackets.');
	}
	for (const source of detect) {
		if (typeof source !== 'function')
			oneOf('a source in detect', source, ['url', 'cookie', 'header']);
	}
	for (const rule of exclude) {
		if (!(rule instanceof RegExp) && !/^\/[^*]*$/.test(rule)) {
			refuse(
				`exclude "${rule}"`,
				'is no path. Write "/api" for it and all under it, or use a RegExp.'
			);
		}
	}

	if (cookie) validateCookie(cookie);
	if (domains) validateDomains(domains, list, internalsOf(i18n).setup.defaultLocale);
	validatePrefixes(options, list);
	validatePathnames(options, list, internalsOf(i18n).setup.defaultLocale);
	validateHreflang(options, list);
}

function validateCookie(cookie: Exclude<RoutingOptions['cookie'], false | undefined>): void {
	if (typeof cookie !== 'object')
		refuse('cookie', "is no object. Write { name: 'lang' }, or false.");
	const { name = 'locale', maxAge = 1, path = '/', domain = 'a', sameSite, secure } = cookie;
	if (!/^[\w.-]+$/.test(name)) refuse('cookie.name', 'may only hold letters, digits and _ . -');
	if (!Number.isInteger(maxAge) || maxAge < 1)
		refuse('cookie.maxAge', 'must be a whole number of seconds, above 0.');
	if (!/^\/[!-:<-~]*$/.test(path))
		refuse('cookie.path', 'is no encoded path. Write one such as "/".');
	if (!/^[\w.-]+$/.test(domain))
		refuse('cookie.domain', 'is no host name. Write one such as "example.com".');
	oneOf('cookie.sameSite', sameSite, ['lax', 'strict', 'none']);
	if (sameSite === 'none' && !secure)
		refuse('cookie.sameSite', 'is "none", which browsers drop unless you add secure: true.');
}

function validateDomains(
	domains: NonNullable<RoutingOptions['domains']>,
	list: readonly string[],
	defaultLocale: string
): void {
	for (const [locale, origin] of Object.entries(domains)) {
		oneOf('a locale in domains', locale, [...list]);
		if (!/^https?:\/\/[^/?#@]+\/?$/.test(`${origin}`) || !URL.canParse(origin!)) {
			refuse(
				`domains.${locale}`,
				`is "${origin}". Write an origin with no path, such as "https://example.de".`
			);
		}
	}
	if (Object.keys(domains).length > 0 && !domains[defaultLocale]) {
		refuse('domains', `has no origin for the default locale. Add "${defaultLocale}".`);
	}
}
