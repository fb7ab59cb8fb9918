const TEST = /\.(test|spec)\.\w+$|^(?!src\/routes\/)(.*\/)?(tests?|__tests__)\//;
const OTHER_RUNNER = /['"](@playwright\/test|node:test|bun:test|@jest\/globals)['"]/;

/** Whether a file, given from the app's root, is a test. A folder of routes may have any name. */
export const isTest = (file: string): boolean => TEST.test(file);

/** Whether Vitest runs a file, which is given from the app's root. */
export const isUnitTest = (file: string, code: string): boolean =>
	isTest(file) && !OTHER_RUNNER.test(code);

/**
 * Whether `t` works in an app's unit tests: Vitest has no config of its own that lacks the plugin.
 * @param others The code of the files that are no sources of the app, by their paths from its root.
 */
export function testsHavePlugin(others: Map<string, string>): boolean {
	return [...others]
		.filter(([file]) => /^vitest\.config\./.test(file))
		.every(([, code]) => /runeglot\/vite|\/vite\.config/.test(code));
}
