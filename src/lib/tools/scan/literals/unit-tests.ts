const TEST = /\.(test|spec)\.\w+$|(^|\/)(tests?|__tests__)\//;
const OTHER_RUNNER = /['"](@playwright\/test|node:test|bun:test|@jest\/globals)['"]/;

/** Whether Vitest runs a file, which is given from the app's root. */
export const isUnitTest = (file: string, code: string): boolean =>
	TEST.test(file) && !OTHER_RUNNER.test(code);

/**
 * Whether `t` works in an app's unit tests: Vitest has the plugin, and a setup file loads a catalog.
 * @param others The code of the files that are no sources of the app, by their paths from its root.
 */
export function testsHaveCatalog(others: Map<string, string>): boolean {
	const named = (name: RegExp): string[] =>
		[...others].filter(([file]) => name.test(file)).map(([, code]) => code);
	return (
		named(/^vitest\.config\./).every((code) => /runeglot\/vite|\/vite\.config/.test(code)) &&
		named(/setup/i).some((code) => /\bi18n\.load\(/.test(code))
	);
}
