import {
	translate,
	type Config,
	type TranslateConfig,
	type TranslateOptions
} from 'runeglot/config';
import { scratch, type Files } from '../../support/scratch-project.js';

/** `count` messages, `m1` and on. */
export const numbered = (count: number, text = (n: number) => `Text ${n}`) =>
	Object.fromEntries(Array.from({ length: count }, (_, at) => [`m${at + 1}`, text(at + 1)]));

/** A scratch project with JSON catalogs by locale, and a way to translate it. */
export function translatable(
	catalogs: Record<string, object>,
	settings: TranslateConfig & Required<Pick<TranslateConfig, 'service'>>,
	config: Partial<Config> = {},
	files: Files = {}
) {
	const named = Object.entries(catalogs).map(([locale, each]) => [`locales/${locale}.json`, each]);
	const project = scratch(
		{ ...Object.fromEntries(named), ...files },
		{ translate: settings, ...config }
	);
	return {
		...project,
		catalog: (locale: string) => project.json(`locales/${locale}.json`),
		translate: async (options?: TranslateOptions) => translate(await project.load(), options)
	};
}
