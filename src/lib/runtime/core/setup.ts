import type { Reader } from './catalog/reader.js';
import type { Report } from './errors/reporter.js';
import type { Options } from './options.js';

/** What every part of one instance works with. */
export interface Setup {
	defaultLocale: string;
	options: Options;
	reader: Reader;
	report: Report;
	/** Stands in for the usual fallback chain: those of `available` that are asked, in order. */
	chainOf?(locale: string, available: string[]): string[];
	/** Called when a date is written in the machine's zone, for want of a `timeZone`. */
	onMachineZone?(): void;
	/** Leaves a number or date unchecked, for `Intl` to convert: `null` is then 0, or a day in 1970. */
	coercesValues?: boolean;
}
