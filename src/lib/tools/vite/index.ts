export type { PluginOptions } from './options.js';
export { runeglot } from './plugin.js';
