import { parse as parseIcu, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { I18nError } from '../core/errors/i18n-error.js';
import { tagOf } from '../core/locale/tag.js';
import { render, type Rendering } from '../core/message/render.js';
import { fromChunks, TAGS_AS_TEXT, toChunks } from './chunks.js';
import { settings } from './settings.js';
import { outlookOf, parse } from './outlook.js';
import { requiredLocale } from './required-locale.js';

type Values = Record<string, unknown>;

/** The public methods of an `IntlMessageFormat`. */
export interface MessageFormat {
	format<Chunk = void>(values?: Values): string | Chunk | (string | Chunk)[];
	formatToParts<Chunk>(values?: Values): ({ type: 0; value: string } | { type: 1; value: Chunk })[];
	resolvedOptions(): { locale: string };
	getAst(): MessageFormatElement[];
}

/** A formatter for ICU text. Unlike `$_`, it throws on bad syntax and on a missing value. */
export function getMessageFormatter(message: string, locale?: string): MessageFormat {
	const name = requiredLocale(locale);
	const rules = tagOf(name);
	const nodes = [parse(message, rules)].flat();
	const { formatters } = outlookOf(name).view;
	const ignoreTag = settings.ignoreTag;

	const chunksOf = (values: Values = {}): unknown[] => {
		const job: Rendering = { values, formatters, rules, tags: TAGS_AS_TEXT };
		const parts = render(nodes, job);
		for (const [code, subject, cause] of job.faults ?? []) {
			throw new I18nError(code, name, message, subject, cause);
		}
		const chunks = toChunks(parts);
		return chunks.length || !message ? chunks : [''];
	};

	return {
		format: (values) => fromChunks(chunksOf(values)) as string,
		formatToParts: (values) =>
			chunksOf(values).map((value) => ({
				type: typeof value === 'string' ? 0 : 1,
				value
			})) as never,
		resolvedOptions: () => ({ locale: Intl.NumberFormat.supportedLocalesOf(rules)[0] ?? rules }),
		getAst: () => parseIcu(message, { ignoreTag, locale: new Intl.Locale(rules) })
	};
}
