import type { App } from '../../source/app.js';
import { CannotEdit } from '../../source/cannot-edit.js';
import { Verbatim } from '../../source/print-data.js';
import { quoted } from '../../source/style.js';
import { trailingSlashOf, type Instance } from '../move/instance-module.js';
import type { Move } from '../move/move.js';
import type { CompilerOptions } from './options.js';
import { addressesOf, addressOf, type Addresses } from './url-patterns.js';

/** How the app finds a visitor's locale. */
export interface Strategy extends Pick<
	Instance,
	'defaultLocale' | 'options' | 'detectors' | 'routing'
> {
	/** Whether the routing reads the locale from the URL. */
	usesUrl: boolean;
	/** The app itself read it from there, in a `load`. */
	wasByHand: boolean;
	/** Whether a choice in `localStorage` has to be taken over. */
	readsStorage: boolean;
}

const SOURCES: Record<string, string> = {
	url: 'url',
	cookie: 'cookie',
	localStorage: 'cookie',
	preferredLanguage: 'header'
};

export const basePathOf = (app: App): string =>
	/\bbase\s*:\s*['"](\/[^'"]+)['"]/.exec(
		app.text(app.findScript('svelte.config')) + app.text(app.findScript('vite.config'))
	)?.[1] ?? '';

export function strategyOf(move: Move, options: CompilerOptions, baseLocale: string): Strategy {
	const { app } = move;
	// The base locale always answers.
	const end = options.strategy.indexOf('baseLocale');
	const order = options.strategy.slice(0, end < 0 ? undefined : end);
	for (const name of order.filter((each) => each.startsWith('custom-'))) {
		const message = `the strategy ${name} is left out. Add a function for it to \`detect\`.`;
		move.note({ code: 'routing', message, ...options.place });
	}
	if (!app.hasPaths) return { ...inBrowser(order, options), defaultLocale: baseLocale };

	const wasByHand = !order.includes('url') && readsUrlByHand(move);
	const usesUrl = wasByHand || order.includes('url');
	const { bare, ...addresses }: Addresses = usesUrl
		? addressesFor(move, options, baseLocale)
		: { prefix: 'never' };
	// Where one locale has no prefix, every URL names a locale, and nothing after it is asked.
	const asked = wasByHand
		? ['url']
		: addresses.prefix
			? order
			: order.slice(0, order.indexOf('url') + 1);
	let detect = [...new Set(asked.flatMap((name) => SOURCES[name] ?? []))];
	// With no prefix, a link names its locale in a query, and only a cookie can keep the choice.
	if (addresses.prefix === 'never')
		detect = [...new Set(['url', ...(detect.includes('cookie') ? [] : ['cookie']), ...detect])];

	const sameSite = options.cookieSameSite === 'lax' ? undefined : options.cookieSameSite;
	const cookie = {
		name: options.cookieName,
		maxAge: options.cookieMaxAge,
		domain: options.cookieDomain || undefined,
		sameSite,
		secure: options.cookieSecure === true || sameSite === 'none' || undefined
	};
	const routing = {
		...addresses,
		detect,
		cookie: order.includes('cookie') || detect.includes('cookie') ? cookie : false,
		trailingSlash: trailingSlashOf(app)
	};
	return {
		defaultLocale: bare ?? baseLocale,
		routing,
		usesUrl,
		wasByHand,
		readsStorage: asked.includes('localStorage')
	};
}

/** A static site may leave `url` out of its strategy, and call `setLocale` with what its URL says. */
function readsUrlByHand(move: Move): boolean {
	const { app } = move;
	const layouts = ['+layout', '+layout.server'].map((name) =>
		app.text(app.findScript(`src/routes/${name}`))
	);
	return (
		app.text(app.findScript('src/hooks')).includes('deLocalizeUrl') &&
		layouts.some((code) => /\bsetLocale\(/.test(code) && /\burl\b/.test(code))
	);
}

function addressesFor(move: Move, options: CompilerOptions, baseLocale: string): Addresses {
	const { urlPatterns, routeStrategies = [], place } = options;
	try {
		const addresses = urlPatterns ? addressesOf(urlPatterns, baseLocale, basePathOf(move.app)) : {};
		const unprefixed = routeStrategies
			.filter(({ strategy }) => !strategy?.includes('url'))
			.map(({ match }) => addressOf(match).route.replace(/\/\[\.\.\.\w+\]$/, ''));
		const computed = unprefixed.find((path) => !path || path.includes('['));
		if (computed !== undefined)
			throw new CannotEdit(
				`routeStrategies has "${computed || '/'}", which is no folder of routes`
			);
		const exclude = [...new Set([...(addresses.exclude ?? []), ...unprefixed])];
		return { ...addresses, exclude: exclude.length > 0 ? exclude : undefined };
	} catch (error) {
		if (!(error instanceof CannotEdit)) throw error;
		const message = `the routing cannot give the same URLs, because ${error.message}. Change that pattern.`;
		move.refuse({ code: 'routing', message, ...place });
		return {};
	}
}

/** An app with no paths has detectors in place of the routing. */
function inBrowser(order: string[], options: CompilerOptions): Omit<Strategy, 'defaultLocale'> {
	const calls: Record<string, string> = {
		url: 'fromPath()',
		cookie: `fromCookie(${quoted(options.cookieName)})`,
		localStorage: `fromStorage(${quoted(options.localStorageKey)})`,
		preferredLanguage: 'fromNavigator()'
	};
	const detect = order.flatMap((name) => calls[name] ?? []);
	const persist = order.includes('cookie') || order.includes('localStorage') || undefined;
	return {
		detectors: detect.map((call) => call.replace(/\(.*/, '')).sort(),
		options: { detect: detect.map((call) => new Verbatim(call)), persist },
		usesUrl: false,
		wasByHand: false,
		readsStorage: false
	};
}
