/**
 * The parts of the runtime that an app may do without. As written here, all are present. For an
 * app's pages the Vite plugin writes this module anew (tools/vite/trim), with `false` for each that
 * the app cannot reach, and the bundler then drops the code behind it.
 */

/** `extend`, with the catalogs that it lays over the instance's. */
export const EXTEND: boolean = true;
/** `addMessages`, `setMessages`, `removeMessages` and `removeLocale`. */
export const EDITS: boolean = true;
/** The instance's `load` and `translator`. */
export const OTHER_LOCALES: boolean = true;
/** `m`. */
export const PROPERTIES: boolean = true;
/** `t.rich` and `<T>`. */
export const RICH: boolean = true;
export const RAW: boolean = true;
export const FORMAT: boolean = true;
export const FORMAT_RELATIVE: boolean = true;
/** The options `detect` and `persist`. */
export const DETECTORS: boolean = true;
/** The option `fallback`. */
export const FALLBACKS: boolean = true;
/** Catalogs that come whole from a loader, and not in parts for routes. */
export const LOADERS: boolean = true;
/** Catalogs other than the plugin's. */
export const OWN_CATALOGS: boolean = true;
/** Messages that are still ICU text. */
export const PARSER: boolean = true;
/** What the routing needs of an instance: scopes, and a switcher. */
export const ROUTING: boolean = true;
/** What svelte-i18n's stores need of an instance. */
export const STORES: boolean = true;

/** What messages hold, and for the first three what `format` writes. */
export const NUMBERS: boolean = true;
export const DATES: boolean = true;
/** Format names and skeletons. */
export const STYLES: boolean = true;
export const PLURALS: boolean = true;
export const SELECTS: boolean = true;
export const TAGS: boolean = true;

/** The options of `createRouting` with these names. */
export const AUTOMATIC_LINKS: boolean = true;
export const DOMAINS: boolean = true;
export const EXCLUDE: boolean = true;
export const PATHNAMES: boolean = true;
export const PREFIXES: boolean = true;
/** The `alternates` of `<Localize>`. */
export const PAGE_ALTERNATES: boolean = true;
/** The routing's `resolve` and `alternates`. */
export const ROUTING_RESOLVE: boolean = true;
export const ROUTING_ALTERNATES: boolean = true;
/** The checks of SvelteKit's options, where no build has made them. */
export const KIT_CHECKS: boolean = true;
