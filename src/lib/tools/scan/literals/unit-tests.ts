const TEST = /\.(test|spec)\.\w+$|(^|\/)(tests?|__tests__)\//;
const OTHER_RUNNER = /['"](@playwright\/test|node:test|bun:test|@jest\/globals)['"]/;

/** Whether Vitest runs a file, which is given from the app's root. */
export const isUnitTest = (file: string, code: string): boolean =>
	TEST.test(file) && !OTHER_RUNNER.test(code);

/**
 * Whether `t` works in an app's unit tests: Vitest has no config of its own that lacks the plugin.
 * @param others The code of the files that are no sources of the app, by their paths from its root.
 */
export function testsHavePlugin(others: Map<string, string>): boolean {
	return [...others]
		.filter(([file]) => /^vitest\.config\./.test(file))
		.every(([, code]) => /runeglot\/vite|\/vite\.config/.test(code));
}
