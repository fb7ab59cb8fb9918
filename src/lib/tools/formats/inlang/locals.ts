import { argumentName } from '../icu/compose.js';
import { dateFormat, numberFormat, type IntlOptions } from '../icu/intl-options.js';
import { selectorOf, type Selector } from '../icu/variants.js';
import { unsupported } from '../unsupported.js';
import type { Local } from './message.js';

/** What Paraglide gives a formatter of dates whose options name no part of a date. */
const DEFAULT_STYLES: Record<string, IntlOptions> = {
	date: { dateStyle: 'medium' },
	time: { timeStyle: 'medium' },
	datetime: { dateStyle: 'medium', timeStyle: 'short' }
};
const DATE_PART = /Style|weekday|era|year|month|day|^hour$|minute|second|Second|timeZoneName/;

export const inputName = (name: string): string => argumentName(name.trim());

/** The ICU format with which a local prints its input, or undefined if it prints it as it is. */
export function formatOf({ formatter, options, source }: Local): string | undefined {
	const fix = 'Format the value in code, and pass the text.';
	if (Object.values(options).some((value) => value.startsWith('$'))) {
		throw unsupported(`In ICU, an option cannot come from a variable as in "${source}". ${fix}`);
	}
	if (formatter === 'relativetime' || formatter === 'plural') {
		throw unsupported(`ICU cannot print "${source}". ${fix}`);
	}
	const { style, ...rest } = options;
	if (formatter === 'number') {
		return numberFormat(style === 'integer' ? { maximumFractionDigits: '0', ...rest } : options);
	}
	// Paraglide ignores a formatter that it does not know.
	if (!Object.hasOwn(DEFAULT_STYLES, formatter)) return;
	const styled =
		style && formatter !== 'datetime' ? { [`${formatter}Style`]: style, ...rest } : rest;
	const hasPart = Object.keys(styled).some((name) => DATE_PART.test(name));
	return dateFormat(hasPart ? styled : { ...DEFAULT_STYLES[formatter], ...styled });
}

/** What a local of the formatter `plural` chooses by. */
export function pluralOf({ input, options, source }: Local): Selector {
	const { type, offset = '0', ...rest } = options;
	if (Object.keys(rest).length || !/^\d+$/.test(offset)) {
		throw unsupported(`ICU counts a value as it is passed, unlike "${source}". Round it in code.`);
	}
	return selectorOf(inputName(input), type === 'ordinal' ? 'selectordinal' : 'plural', +offset);
}
