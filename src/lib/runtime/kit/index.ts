export { createRouting } from './create-routing.js';
export { default as Localize } from './Localize.svelte';
export type { CookieOptions, LocaleSource, RoutingOptions } from './options.js';
export type { Alternate, Routing, SitemapEntry } from './routing.js';
