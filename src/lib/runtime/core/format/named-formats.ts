/** Your own format names, for `{n, number, NAME}` and `format.number(n, 'NAME')`. */
export interface Formats {
	number?: Record<string, Intl.NumberFormatOptions>;
	date?: Record<string, Intl.DateTimeFormatOptions>;
	time?: Record<string, Intl.DateTimeFormatOptions>;
	relative?: Record<string, RelativeOptions>;
	list?: Record<string, Intl.ListFormatOptions>;
	displayName?: Record<string, Partial<Intl.DisplayNamesOptions>>;
}

export interface RelativeOptions extends Intl.RelativeTimeFormatOptions {
	/** Without one, the largest unit that fits is used. */
	unit?: Intl.RelativeTimeFormatUnit;
	/** What a date is relative to. Pass it to keep a server and a browser equal. */
	now?: Date | number;
}

const numeric = 'numeric';
const longDate = { month: 'long', day: numeric, year: numeric } as const;
const shortTime = { hour: numeric, minute: numeric } as const;
const mediumTime = { ...shortTime, second: numeric } as const;
const longTime = { ...mediumTime, timeZoneName: 'short' } as const;

export const namedFormats: Formats = {
	number: {
		integer: { maximumFractionDigits: 0 },
		currency: { style: 'currency' },
		percent: { style: 'percent' },
		scientific: { notation: 'scientific' },
		engineering: { notation: 'engineering' },
		compactShort: { notation: 'compact' },
		compactLong: { notation: 'compact', compactDisplay: 'long' }
	},
	date: {
		short: { month: numeric, day: numeric, year: '2-digit' },
		medium: { ...longDate, month: 'short' },
		long: longDate,
		full: { ...longDate, weekday: 'long' }
	},
	time: { short: shortTime, medium: mediumTime, long: longTime, full: longTime }
};
