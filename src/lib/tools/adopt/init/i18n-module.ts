import { globSync } from 'tinyglobby';
import type { App } from '../source/app.js';
import { addExport, findExport } from '../source/exports.js';
import { CannotEdit } from '../source/cannot-edit.js';
import type { Step } from './plan.js';

const ROUTING = "createRouting(i18n, { links: 'auto' })";

/** The module that calls `makeI18n`: the app's own if it has one, or else a new one. */
export function i18nModuleStep(app: App, sourceLocale: string): Step {
	const fresh = app.hasPaths ? withRouting(sourceLocale) : withDetectors(sourceLocale);
	return {
		file: locateI18n(app),
		code: fresh,
		fresh,
		isDone: (editor) =>
			Boolean(
				editor.imports.find('makeI18n') && findExport(editor, app.hasPaths ? 'routing' : 'i18n')
			),
		merge(editor) {
			if (!editor.imports.find('makeI18n') || !findExport(editor, 'i18n')?.declaration) {
				throw new CannotEdit('it does not export the result of makeI18n as i18n');
			}
			if (editor.count('routing')) throw new CannotEdit('the name routing is taken there');
			editor.imports.add('createRouting', 'runeglot/kit');
			addExport(editor, 'routing', ROUTING);
		}
	};
}

/** The module that calls `makeI18n`, or where it would go. */
export function locateI18n(app: App): string {
	const scripts = globSync('src/**/*.{ts,js,mts,mjs}', {
		cwd: app.root,
		ignore: ['**/node_modules', '**/*.{d,test,spec}.*']
	});
	const usual = app.findScript('src/lib/i18n');
	const isOurs = (file: string): boolean =>
		/\bmakeI18n\b[^;]*from\s*['"]runeglot/.test(app.text(file));
	const own = [usual ?? [], scripts.sort()].flat().find(isOurs);
	if (own) return own;
	// An app that is moving from another library has the usual name taken.
	return usual
		? (app.findScript('src/lib/runeglot') ?? `src/lib/runeglot${app.extension}`)
		: `src/lib/i18n${app.extension}`;
}

const withRouting = (locale: string): string => `import { makeI18n } from 'runeglot/compiled';
import { createRouting } from 'runeglot/kit';
import { translations } from 'virtual:runeglot';

export const i18n = makeI18n(translations, '${locale}');
export const { t, m, T, locale, setLocale, format } = i18n;
export const routing = ${ROUTING};
`;

const withDetectors = (
	locale: string
): string => `import { fromNavigator, fromStorage, makeI18n } from 'runeglot/compiled';
import { translations } from 'virtual:runeglot';

export const i18n = makeI18n(translations, '${locale}', {
	detect: [fromStorage(), fromNavigator()],
	persist: true
});
export const { t, m, T, locale, setLocale, format } = i18n;
`;
