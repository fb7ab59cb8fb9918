import type { Instance } from '../../core/internals.js';
import type { RoutingOptions } from '../options.js';

/** Which host serves which locales. */
export interface Sites {
	/** Whether a host is one of `domains`. */
	has(host: string): boolean;
	/** The locales that a host serves, its own default first. */
	localesOf(host: string): string[];
	/** The domain of a locale, if there are any. */
	originOf(locale: string): URL | undefined;
}

/** Without `domains`, any host serves every locale. */
export const oneSite = (i18n: Instance, defaultLocale: string): Sites => ({
	has: () => false,
	localesOf: () => [
		defaultLocale,
		...i18n.locale.list.filter((locale) => locale !== defaultLocale)
	],
	originOf: () => undefined
});

export function createSites(
	i18n: Instance,
	defaultLocale: string,
	domains: NonNullable<RoutingOptions['domains']>
): Sites {
	const origins = new Map(Object.entries(domains).map(([locale, url]) => [locale, new URL(url!)]));
	const hosts = new Set([...origins.values()].map(({ host }) => host));
	const originOf: Sites['originOf'] = (locale) => origins.get(locale) ?? origins.get(defaultLocale);

	return {
		originOf,
		has: (host) => hosts.has(host),
		localesOf(host) {
			const all = [...new Set([defaultLocale, ...origins.keys(), ...i18n.locale.list])];
			// Any other host, such as that of a development server, serves every locale.
			return hosts.has(host) ? all.filter((locale) => originOf(locale)!.host === host) : all;
		}
	};
}
