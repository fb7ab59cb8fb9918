/** The files that the built-in scanner reads, for code that has no need to load it yet. */
export const SCANNED_EXTENSIONS = ['.svelte', '.ts', '.js', '.mts', '.mjs'];
