export { createRouting } from './create-routing.js';
export { default as LocaleLinks } from './LocaleLinks.svelte';
export { default as Localize } from './Localize.svelte';
export type { CookieOptions, LocaleSource, RoutingOptions } from './options.js';
export type { Alternate, Routing, SitemapEntry, SitemapPaths } from './routing.js';
export type { LocalePaths } from './urls/versions.js';
