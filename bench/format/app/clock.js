// Imported first, so that this is the time before any of a library's code has run.
export const started = performance.now();
