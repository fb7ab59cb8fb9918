import { unsupported } from '../unsupported.js';

/** Options of `Intl`, as other libraries pass them inside a message. */
export type IntlOptions = Record<string, string>;

const DIGITS = ['Integer', 'Fraction', 'Significant'].flatMap((part) => [
	`minimum${part}Digits`,
	`maximum${part}Digits`
]);

const SHARED = ['numberingSystem', 'localeMatcher'];
const KNOWN = {
	NumberFormat: [
		...SHARED,
		...DIGITS,
		...['style', 'notation', 'compactDisplay', 'signDisplay', 'useGrouping', 'unit', 'unitDisplay'],
		...['currency', 'currencyDisplay', 'currencySign', 'trailingZeroDisplay'],
		...['roundingMode', 'roundingPriority', 'roundingIncrement']
	],
	DateTimeFormat: [
		...SHARED,
		...['dateStyle', 'timeStyle', 'calendar', 'timeZone', 'timeZoneName', 'hour12', 'hourCycle'],
		...['era', 'year', 'month', 'day', 'weekday', 'dayPeriod', 'hour', 'minute', 'second'],
		'fractionalSecondDigits'
	]
};

/** Intl ignores an option that it does not know, and would refuse a bad one only at run time. */
function checkOptions(kind: keyof typeof KNOWN, options: IntlOptions): void {
	const fix = 'Remove it, or format the value in code.';
	for (const [name, value] of Object.entries(options)) {
		if (KNOWN[kind].includes(name) && /^[\w/:+-]+$/.test(value)) continue;
		throw unsupported(`The option ${name}: ${value} has no equal in ICU here. ${fix}`);
	}
	const typed = Object.entries(options).map(([name, value]) => [
		name,
		/^(true|false)$/.test(value) ? value === 'true' : value
	]);
	try {
		Reflect.construct(Intl[kind], ['en', Object.fromEntries(typed)]);
	} catch (error) {
		const given = Object.entries(options).map(([name, value]) => `${name}: ${value}`);
		throw unsupported(`Intl refuses ${given.join(', ')} (${(error as Error).message}). ${fix}`);
	}
}

/** Options as a message spells those that no skeleton stands for. */
export const optionList = (options: object): string =>
	Object.entries(options)
		.map(([name, value]) => `${name}=${value}`)
		.join(' ');

const NUMBER_STEMS: Record<string, string> = {
	'useGrouping false': 'group-off',
	'useGrouping true': '',
	'style decimal': '',
	'style percent': 'percent',
	'style currency': '',
	'notation compact': 'compact-short',
	'signDisplay always': 'sign-always',
	'currencyDisplay symbol': '',
	'currencyDisplay name': 'unit-width-full-name',
	'currencyDisplay narrowSymbol': 'unit-width-narrow'
};

/** The ICU format, such as `number, ::.00`, that stands for options of `Intl.NumberFormat`. */
export function numberFormat(options: IntlOptions): string {
	checkOptions('NumberFormat', options);
	const digits = (name: string): number | undefined =>
		name in options ? Number(options[name]) : undefined;
	const stems = options.style === 'currency' ? [`currency/${options.currency}`] : [];

	const integers = digits('minimumIntegerDigits');
	if (integers) stems.push(`integer-width/*${'0'.repeat(integers)}`);

	const [least, most] = [digits('minimumFractionDigits'), digits('maximumFractionDigits')];
	if (most !== undefined) stems.push('.' + '0'.repeat(least ?? 0).padEnd(most, '#'));
	else if (least) stems.push(`.${'0'.repeat(least)}*`);
	// A skeleton cannot ask for no digits at least, where a currency has two by default.
	if (least === 0 && options.style === 'currency') return `number, ${optionList(options)}`;

	const [fewest, longest] = [
		digits('minimumSignificantDigits'),
		digits('maximumSignificantDigits')
	];
	if (longest) stems.push('@'.repeat(fewest ?? 1).padEnd(longest, '#'));
	else if (fewest) stems.push('@'.repeat(fewest) + '+');

	for (const [name, value] of Object.entries(options)) {
		if (name === 'currency' || DIGITS.includes(name)) continue;
		const stem = NUMBER_STEMS[`${name} ${value}`];
		if (stem === undefined) return `number, ${optionList(options)}`;
		if (stem) stems.push(stem);
	}
	return stems.length ? `number, ::${stems.join(' ')}` : 'number';
}

const DATE_FIELDS: Record<string, IntlOptions | undefined> = {
	era: { short: 'G', long: 'GGGG', narrow: 'GGGGG' },
	year: { numeric: 'y', '2-digit': 'yy' },
	month: { numeric: 'M', '2-digit': 'MM', short: 'MMM', long: 'MMMM', narrow: 'MMMMM' },
	day: { numeric: 'd', '2-digit': 'dd' },
	weekday: { short: 'E', long: 'EEEE', narrow: 'EEEEE' },
	hour: { numeric: 'j', '2-digit': 'jj' },
	minute: { numeric: 'm', '2-digit': 'mm' },
	second: { numeric: 's', '2-digit': 'ss' },
	timeZoneName: { short: 'z', long: 'zzzz' }
};

/**
 * The ICU format, such as `date, ::yMMMd`, that stands for options of `Intl.DateTimeFormat`. A
 * `dateStyle` stays an option, since ICU's format of the same name differs in many languages.
 */
export function dateFormat(options: IntlOptions): string {
	checkOptions('DateTimeFormat', options);
	const fields = Object.entries(options).map(([name, value]) => DATE_FIELDS[name]?.[value]);
	if (!fields.length) return 'date';
	return fields.every(Boolean) ? `date, ::${fields.join('')}` : `date, ${optionList(options)}`;
}
