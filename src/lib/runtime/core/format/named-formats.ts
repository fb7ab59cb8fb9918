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
	/** The zone whose midnights divide the days. The default is the `timeZone` option. */
	timeZone?: string;
}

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
		short: { month: 'numeric', day: 'numeric', year: '2-digit' },
		medium: { month: 'short', day: 'numeric', year: 'numeric' },
		long: { month: 'long', day: 'numeric', year: 'numeric' },
		full: { month: 'long', day: 'numeric', year: 'numeric', weekday: 'long' }
	},
	time: {
		short: { hour: 'numeric', minute: 'numeric' },
		medium: { hour: 'numeric', minute: 'numeric', second: 'numeric' },
		long: { hour: 'numeric', minute: 'numeric', second: 'numeric', timeZoneName: 'short' },
		full: { hour: 'numeric', minute: 'numeric', second: 'numeric', timeZoneName: 'short' }
	}
};

/** Whether ICU itself defines a format's name, as opposed to runeglot or the app. */
export const isIcuFormatName = (name: string): boolean =>
	/^(integer|currency|percent|short|medium|long|full)$/.test(name);
