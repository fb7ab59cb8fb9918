import { tagOf } from '../../runtime/core/locale/tag.js';
import * as is from '../project/options/rules.js';
import { isLocaleName } from '../catalog/locale-name.js';
import type { TranslationService } from './service.js';

/** One text for every locale, or texts by locale. `de` also serves `de-AT`, and `*` serves all. */
export type PerLocale = string | Record<string, string>;

export interface TranslateConfig {
	/** By default `openai()`. */
	service?: TranslationService;
	/** What a translator should know: the product, its audience, its tone. */
	guidance?: PerLocale;
	/** Terms, each with its rendering: `{ Acme: 'Acme', cart: { de: 'Warenkorb' } }`. */
	glossary?: Record<string, PerLocale>;
	/** The most messages in one batch. By default 25. */
	batchSize?: number;
	/** The most batches under way at once. By default 4. */
	concurrency?: number;
}

export const wholeNumber = (least: number): is.Rule =>
	is.must(
		`a whole number from ${least} up`,
		(value) => Number.isSafeInteger(value) && (value as number) >= least
	);

export const perLocale =
	(rule: is.Rule): is.Rule =>
	(value, name) => {
		if (typeof value !== 'object' || !value) return rule(value, name);
		const stray = Object.keys(value).find((key) => key !== '*' && !isLocaleName(key));
		return (
			is.recordOf(rule)(value, name) ??
			(stray && `${name} has "${stray}" where a language tag such as 'de', or '*', belongs.`)
		);
	};

export const translateRule: is.Rule = is.exactly({
	service: is.optional(
		is.having({ name: is.text, translate: is.callable, measure: is.optional(is.callable) })
	),
	guidance: is.optional(perLocale(is.text)),
	glossary: is.optional(is.recordOf(perLocale(is.text))),
	batchSize: is.optional(wholeNumber(1)),
	concurrency: is.optional(wholeNumber(1))
});

/** The texts that hold for a locale, from the most general to the most specific. */
export function textsFor(setting: PerLocale | undefined, locale: string): string[] {
	if (typeof setting !== 'object') return setting === undefined ? [] : [setting];
	return Object.keys(setting)
		.filter((name) => name === '*' || `${tagOf(locale)}-`.startsWith(`${tagOf(name)}-`))
		.sort((a, b) => a.length - b.length)
		.map((name) => setting[name]);
}

/** The glossary's terms that occur in some texts, each with its rendering in a locale. */
export function termsIn(
	glossary: TranslateConfig['glossary'] = {},
	texts: string[],
	locale: string
): Record<string, string> {
	const all = texts.join('\n').toLowerCase();
	return Object.fromEntries(
		Object.entries(glossary)
			.filter(([term]) => all.includes(term.toLowerCase()))
			.flatMap(([term, renderings]) =>
				textsFor(renderings, locale)
					.slice(-1)
					.map((rendering) => [term, rendering])
			)
	);
}
