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
}
