import { format, t } from '../i18n.js';

/** As bench/results.json spells them, with the factor to each `Intl` unit. */
const UNITS: Partial<Record<string, [unit: string, factor: number]>> = {
	B: ['kilobyte', 1 / 1024],
	MB: ['megabyte', 1],
	ns: ['nanosecond', 1],
	ms: ['millisecond', 1],
	s: ['second', 1],
	'%': ['percent', 1]
};

/** A measured figure in the current locale, to three digits, and never parted from its unit. */
export function quantity(value: number, written: string): string {
	const isFewBytes = written === 'B' && Math.abs(value) < 1024;
	const [unit, factor = 1] = isFewBytes ? ['byte'] : (UNITS[written] ?? []);
	const text = format.number(value * factor, {
		maximumSignificantDigits: isFewBytes ? 4 : 3,
		...(unit && { style: 'unit', unit, unitDisplay: isFewBytes ? 'long' : 'short' })
	});
	return written === '×' ? t('bench.times', { value: text }) : text.replaceAll(' ', '\u00a0');
}
