import { expect, test } from 'vitest';
import { translator } from '../../support/instances.js';

const formats = {
	number: {
		euro: { style: 'currency', currency: 'EUR' },
		percent: { style: 'unit', unit: 'percent' }
	},
	date: { month: { month: 'long' } },
	time: { hour: { hour: 'numeric' } },
	list: { short: { style: 'short' } }
};
const { format } = translator({ en: {} }, 'en', { timeZone: 'Asia/Tokyo' });
const moment = new Date('2025-06-30T23:30:05Z');
const after = (seconds: number) => new Date(+moment + seconds * 1000);
const spaced = (text: string) => text.replace(/\s/g, ' ');

test.each([
	[() => format.number(1234.5), '1,234.5'],
	[() => format.number(10n ** 20n + 1n), '100,000,000,000,000,000,001'],
	[() => format.number(1234.5, 'integer'), '1,235'],
	[() => format.number(0.25, 'percent'), '25%'],
	[() => format.number(12345, 'scientific'), '1.235E4'],
	[() => format.number(12345, 'engineering'), '12.345E3'],
	[() => format.number(12345, 'compactShort'), '12K'],
	[() => format.number(12345, 'compactLong'), '12 thousand'],
	[() => format.number(3, { style: 'currency', currency: 'USD' }), '$3.00'],
	[() => format.date(moment), '7/1/2025'],
	[() => format.date(+moment, 'medium'), 'Jul 1, 2025'],
	[() => format.date(moment.toISOString(), 'full'), 'Tuesday, July 1, 2025'],
	[() => format.date(moment, { timeZone: 'UTC' }), '6/30/2025'],
	[() => format.time(moment), '8:30:05 AM'],
	[() => format.time(moment, 'short'), '8:30 AM'],
	[() => format.time(moment, { timeZone: 'UTC' }), '11:30:05 PM'],
	[() => format.time(moment, { hour12: false }), '08:30:05'],
	[() => format.time(moment, { timeStyle: 'short' }), '8:30 AM'],
	[() => format.dateRange([moment, '2025-07-04'], 'medium'), 'Jul 1 – 4, 2025'],
	[() => format.relative(-1, 'day'), 'yesterday'],
	[() => format.relative(2, { unit: 'weeks', style: 'short' }), 'in 2 wk.'],
	[() => format.relative(moment, { now: moment }), 'now'],
	[() => format.relative(after(-300), { now: moment }), '5 minutes ago'],
	[() => format.relative(after(86400 * 120), { now: moment }), 'in 4 months'],
	[() => format.relative(after(86400 * 180), { now: moment, unit: 'quarter' }), 'in 2 quarters'],
	[() => format.relative(after(86400 * 2), { now: +moment, unit: 'hours' }), 'in 48 hours'],
	[() => format.relative(Date.now() - 7_200_000), '2 hours ago'],
	[() => format.list(new Set('abc')), 'a, b, and c'],
	[() => format.list(['a', 'b'], 'disjunction'), 'a or b'],
	[() => format.displayName('pt_BR'), 'Brazilian Portuguese'],
	[() => format.displayName('JP', 'region'), 'Japan'],
	[() => format.displayName('EUR', { type: 'currency' }), 'Euro']
])('%# gives $1', (call, text) => {
	expect(spaced(call())).toBe(text);
});

test('named formats serve messages and format alike, and come before the built-in ones', () => {
	const en = { all: '{n, number, euro} {n, number, percent} {d, date, month} {d, time, hour}' };
	const { t, format } = translator({ en }, 'en', { formats, timeZone: 'UTC' });
	expect(spaced(t('all', { n: 2, d: moment }))).toBe('€2.00 2% June 11 PM');
	expect([format.number(2, 'euro'), format.list(['a', 'b'], 'short')]).toEqual(['€2.00', 'a & b']);
});

test('options that the caller changes are read again', () => {
	const options = { minimumFractionDigits: 1 };
	expect(format.number(1, options)).toBe('1.0');
	options.minimumFractionDigits = 2;
	expect(format.number(1, options)).toBe('1.00');
});

test('instances do not share their locale, formats or zone', () => {
	const other = translator({ en: {} }, 'de', { timeZone: 'UTC', formats }).format;
	expect([format.number(999, 'percent'), format.date(moment)]).toEqual(['99,900%', '7/1/2025']);
	expect([spaced(other.number(999, 'percent')), other.date(moment)]).toEqual([
		'999 %',
		'30.6.2025'
	]);
});
