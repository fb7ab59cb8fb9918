import { UNDETERMINED } from '../locale/tag.js';

const CLASSES = ['NumberFormat', 'DateTimeFormat', 'RelativeTimeFormat', 'ListFormat'] as const;

/** For some languages Chromium claims to have data, and has only CLDR's stand-ins, such as `M01`. */
const hasStandInMonths = (tag: string): boolean =>
	new Intl.DateTimeFormat(tag, { month: 'long', timeZone: 'UTC' }).format(0) === 'M01';

const warned = new Set<string>();

/**
 * For development. Browsers ship `Intl` data for fewer languages than Node does, so what a server
 * wrote rightly turns into another language's on hydration.
 */
export function warnOfMissingData(tag: string, className: string): void {
	const needed = CLASSES.find((name) => name === className);
	if (!needed || tag === UNDETERMINED || warned.has(tag)) return;

	const isKnown = (Intl[needed] as typeof Intl.NumberFormat).supportedLocalesOf(tag).length > 0;
	// A polyfill of one class leaves the others as they were, so the months speak only for those.
	const isNative = `${Intl[needed]}`.includes('[native code]');
	if (isKnown && !(isNative && hasStandInMonths(tag))) return;

	warned.add(tag);
	console.warn(
		`[runeglot] ${tag}: this browser's Intl.${needed} has no data for this language, so its numbers and dates are written as in another, and what a server rendered changes on hydration. Load a polyfill: see "Languages that a browser lacks" in runeglot's docs/values.md.`
	);
}
