import type { RoutingInternals } from './routing.js';

/**
 * During a build for Vercel, outlines the routing to the Vite plugin, which adds the localized URLs
 * to the adapter's routes. See tools/vite/routing/vercel.ts.
 */
export function tellBuild({ i18n, options }: RoutingInternals): void {
	const name = globalThis.process?.env.RUNEGLOT_BUILD_CHANNEL;
	if (!name) return;
	const { prefix, prefixes = {}, pathnames = {}, detect = ['cookie'], domains } = options;
	const spellings = i18n.locale.list.flatMap((locale) => [`/${locale}`, prefixes[locale] ?? []]);

	let negotiates = 'home';
	if (detect.every((source) => source === 'url')) negotiates = 'nowhere';
	else if (prefix === 'always' || (prefix === 'never' && !domains)) negotiates = 'everywhere';

	const channel = new BroadcastChannel(name);
	channel.postMessage({
		prefixes: prefix === 'never' ? [] : spellings.flat(),
		translations: Object.fromEntries(
			Object.entries(pathnames).map(([id, paths]) => [id, Object.values(paths).filter(Boolean)])
		),
		negotiates
	});
	channel.close();
}
