import { FileError } from '../../catalog/file-error.js';

/** Options of `Intl`, as Fluent and i18next pass them inside a message. */
export type IntlOptions = Record<string, string>;

const unknownOption = (name: string, value: string): FileError =>
	new FileError(
		'unsupported',
		`The option ${name}: ${value} has no equal in ICU here. Remove it, or format the value in code.`
	);

const NUMBER_STEMS: Record<string, string> = {
	'useGrouping false': 'group-off',
	'useGrouping true': '',
	'style decimal': '',
	'style percent': 'percent',
	'notation compact': 'compact-short',
	'signDisplay always': 'sign-always',
	'currencyDisplay symbol': '',
	'currencyDisplay name': 'unit-width-full-name',
	'currencyDisplay narrowSymbol': 'unit-width-narrow'
};

/** The ICU format, such as `number, ::.00`, that stands for options of `Intl.NumberFormat`. */
export function numberFormat(options: IntlOptions): string {
	const rest = new Map(Object.entries(options));
	const digits = (name: string): number | undefined => {
		const value = rest.get(name);
		if (value !== undefined && !(/^\d+$/.test(value) && +value <= 20))
			throw unknownOption(name, value);
		return rest.delete(name) ? +value! : undefined;
	};
	const stems: string[] = [];

	if (rest.get('style') === 'currency' && /^[a-z]{3}$/i.test(rest.get('currency') ?? '')) {
		stems.push(`currency/${rest.get('currency')}`);
		rest.delete('style');
		rest.delete('currency');
	}
	const integers = digits('minimumIntegerDigits');
	if (integers) stems.push(`integer-width/*${'0'.repeat(integers)}`);

	const [least, most] = [digits('minimumFractionDigits'), digits('maximumFractionDigits')];
	if (most !== undefined) stems.push('.' + '0'.repeat(least ?? 0).padEnd(most, '#'));
	else if (least) stems.push(`.${'0'.repeat(least)}*`);

	const [fewest, longest] = [
		digits('minimumSignificantDigits'),
		digits('maximumSignificantDigits')
	];
	if (longest) stems.push('@'.repeat(fewest ?? 1).padEnd(longest, '#'));
	else if (fewest) stems.push('@'.repeat(fewest) + '+');

	for (const [name, value] of rest) {
		const stem = NUMBER_STEMS[`${name} ${value}`];
		if (stem === undefined) throw unknownOption(name, value);
		if (stem) stems.push(stem);
	}
	return stems.length ? `number, ::${stems.join(' ')}` : 'number';
}

const DATE_FIELDS: Record<string, IntlOptions> = {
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

/** The ICU format, such as `date, ::yMMMd`, that stands for options of `Intl.DateTimeFormat`. */
export function dateFormat({ hour12, ...options }: IntlOptions): string {
	const entries = Object.entries(options);
	if (!entries.length) return 'date';
	const [[first, style]] = entries;
	if (
		entries.length === 1 &&
		!hour12 &&
		/^(date|time)Style$/.test(first) &&
		/^(short|medium|long|full)$/.test(style)
	) {
		return `${first.slice(0, 4)}, ${style}`;
	}
	const fields = entries.map(([name, value]) => {
		const known = Object.hasOwn(DATE_FIELDS, name) && Object.hasOwn(DATE_FIELDS[name], value);
		if (!known) throw unknownOption(name, value);
		return DATE_FIELDS[name][value];
	});
	const hour = hour12 === 'true' ? 'h' : hour12 === 'false' ? 'H' : 'j';
	return `date, ::${fields.join('').replaceAll('j', hour)}`;
}
