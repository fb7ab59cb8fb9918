import fc from 'fast-check';
import { withLocale } from 'runeglot/server';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { instance, translator } from '../../support/instances.js';

const en = {
	day: 'On {d, date, long}',
	clock: 'At {d, time, long}',
	files: '{n, plural, =0 {No files} one {# file} other {# files}}',
	rank: '{n, selectordinal, one {#st} other {#th}}',
	sum: '{n, number}',
	scaled: '{n, number, ::scale/100}'
};
const spaced = (text: string) => text.replace(/\s/g, ' ');
const ZONES = ['America/New_York', 'Pacific/Kiritimati', 'Pacific/Pago_Pago', 'Asia/Kathmandu'];
const LATE_JUNE = new Date('2025-06-30T23:30Z');

afterEach(() => vi.restoreAllMocks());

describe.each(ZONES)('in %s', (timeZone) => {
	const formats = { date: { lima: { dateStyle: 'long', timeZone: 'America/Lima' } } };
	const { t, format, reports } = translator({ en }, 'en', { timeZone, formats });

	test('a date without a time is that day', () => {
		expect([
			t('day', { d: '2031-03-01' }),
			t('day', { d: '2031-03-01' }, { timeZone: 'America/Lima' }),
			format.date('2031-03-01', 'lima'),
			format.date('2031-03', { month: 'long' }),
			format.date('2031', { year: 'numeric' }),
			// Samoa skipped this day.
			format.date('2011-12-30', { timeZone: 'Pacific/Apia' }),
			spaced(format.dateRange(['2031-03-01', '2031-03-04'], 'long')),
			spaced(format.dateRange(['2031-03-01', '2031-03-04T00:10'], 'long'))
		]).toEqual([
			...['On March 1, 2031', 'On March 1, 2031', 'March 1, 2031', 'March', '2031', '12/30/2011'],
			...['March 1 – 4, 2031', 'March 1 – 4, 2031']
		]);
		expect(reports()).toEqual([]);
	});

	test('a time without an offset is that time', () => {
		const style = { dateStyle: 'short', timeStyle: 'short', hourCycle: 'h23' } as const;
		const minutes = fc.integer({ min: 0, max: 365 * 24 * 60 });
		const property = fc.property(minutes, fc.constantFrom('T', ' '), (minute, separator) => {
			const asUtc = new Date(Date.UTC(2031, 0, 1, 0, minute));
			// The hour that New York skips.
			fc.pre(!asUtc.toISOString().startsWith('2031-03-09T02'));
			const text = asUtc.toISOString().slice(0, 19).replace('T', separator);
			expect(format.date(text, style)).toBe(format.date(asUtc, { ...style, timeZone: 'UTC' }));
		});
		fc.assert(property, { seed: 1, numRuns: 50 });
	});
});

test.each([
	['2031-03-09T01:59', '1:59:00 AM EST'],
	['2031-03-09T02:30', '3:30:00 AM EDT'],
	['2031-03-09T03:00', '3:00:00 AM EDT'],
	['2031-11-02T01:30', '1:30:00 AM EDT'],
	['2031-11-02T02:00', '2:00:00 AM EST'],
	['2031-11-02T12:00+01:00', '6:00:00 AM EST'],
	['Sun, 02 Nov 2031 12:00:00 GMT', '7:00:00 AM EST']
])('%s, around a change of the clocks in New York, is %s', (d, text) => {
	const { t } = translator({ en }, 'en', { timeZone: 'America/New_York' });
	expect(spaced(t('clock', { d }))).toBe(`At ${text}`);
});

describe('a bad value', () => {
	const NO_DATES = [null, true, false, [], '5', 'room 1', '2031-02-30', '2031-02-29T10:00Z'];
	const NO_NUMBERS = [null, '1,234', '', ' ', 'one', NaN, true, [], {}, new Date(0)];

	test.each([...NO_DATES, '', 'soon', NaN, new Date(NaN), {}].map((d) => [d]))(
		'%j for a date is reported',
		(d) => {
			const { t, reports } = translator({ en }, 'en');
			expect([t('day', { d }), t('clock', { d })]).toEqual(['On {d}', 'At {d}']);
			expect(reports()).toEqual(['bad-value en day', 'bad-value en clock']);
		}
	);

	test.each(NO_NUMBERS.map((n) => [n]))('%j for a number is reported', (n) => {
		const { t, reports } = translator({ en }, 'en');
		const keys = ['files', 'rank', 'sum', 'scaled'];
		expect(keys.map((key) => t(key, { n }))).toEqual(keys.map(() => '{n}'));
		expect(reports()).toEqual(keys.map((key) => `bad-value en ${key}`));
	});

	test('is not one that only has another type', () => {
		const { t, reports } = translator({ en }, 'en', { timeZone: 'UTC' });
		const counts = ['0', '1234', '1.5', 2n, { valueOf: () => '3' }, Infinity];
		expect(counts.map((n) => t('files', { n })).join('; ')).toBe(
			'No files; 1,234 files; 1.5 files; 2 files; 3 files; ∞ files'
		);
		for (const n of ['9007199254740993', 9007199254740993n])
			expect(t('files', { n })).toBe('9,007,199,254,740,993 files');
		const dates = [0, { valueOf: () => 0 }, '1970-01-01T00:00:00.000Z'];
		expect(dates.map((d) => t('day', { d }))).toEqual(dates.map(() => 'On January 1, 1970'));
		expect(reports()).toEqual([]);
	});

	test('is named in the error', () => {
		const { t, errors } = translator({ en }, 'en');
		t('files', { n: '1,234' });
		expect(errors[0].message).toContain('{n} could not be formatted ("1,234" is not a number)');
	});

	test("leaves the visitor's language only for one that can show it", () => {
		const de = { day: 'Am {d, date}', bare: '{n, number} Stück' };
		const { t } = translator({ en: { ...en, bare: '{n} pieces' }, de }, 'de');
		expect([t('day', { d: null }), t('bare', { n: '1,234' })]).toEqual(['Am {d}', '1,234 pieces']);
	});

	test('given to format is reported, and shown as text', () => {
		const { format, errors } = translator({ en }, 'en');
		const none = null as never;
		expect([
			format.date(none),
			format.time(undefined as never),
			format.relative(false as never),
			format.dateRange([0, 'room 1']),
			format.number('1,234' as never),
			format.number(none, 'percent')
		]).toEqual(['', '', 'false', 'room 1', '1,234', '']);
		expect(errors.map(({ code }) => code)).toEqual(Array(6).fill('bad-value'));
		expect(() => format.date(new Date(NaN))).toThrow(RangeError);
		expect(() => format.relative('soon')).toThrow(RangeError);
	});
});

test('a key that is undefined or null is reported, and shows nothing or its default', () => {
	const { t, reports } = translator({ en }, 'en');
	const texts = [
		t(undefined as never),
		t(null as never),
		t(null as never, {}, { default: 'None' })
	];
	expect(texts).toEqual(['', '', 'None']);
	expect(reports()).toEqual(['missing-key en undefined', 'missing-key en null']);
});

describe('a time zone', () => {
	test('is asked for at each call, so that each request has its own', async () => {
		const { i18n, t, m, format, locale } = instance(
			{ en, 'en-JP': {}, 'en-PE': {} },
			{ timeZone: () => (locale.current === 'en-JP' ? 'Asia/Tokyo' : 'America/Lima') }
		);
		const request = async () => {
			await null;
			const d = LATE_JUNE;
			const month = { month: 'long' } as const;
			const now = new Date('2025-07-01T06:00Z');
			const rest = [format.dateRange([d, d], month), format.relative(d, { now, unit: 'day' })];
			return [t('day', { d }), m.day({ d }), format.date(d, month), ...rest].join('; ');
		};
		expect(
			await Promise.all([withLocale(i18n, 'en-JP', request), withLocale(i18n, 'en-PE', request)])
		).toEqual([
			'On July 1, 2025; On July 1, 2025; July; July; today',
			'On June 30, 2025; On June 30, 2025; June; June; yesterday'
		]);
	});

	test("of a call comes before the option, and a format's own before both", () => {
		const formats = { date: { utc: { month: 'long', timeZone: 'UTC' } } } as const;
		const timeZone = vi.fn(() => 'America/Lima');
		const { t, m } = instance({ en: { ...en, utc: '{d, date, utc}' } }, { formats, timeZone });
		const values = { d: LATE_JUNE };
		const tokyo = { timeZone: 'Asia/Tokyo' };
		expect([
			t('day', values, tokyo),
			m.day(values, tokyo),
			t({ id: 'day', values }, undefined, tokyo),
			t('new', values, { ...tokyo, default: en.day }),
			t('utc', values, tokyo),
			t('files', { n: 1 })
		]).toEqual([...Array(4).fill('On July 1, 2025'), 'June', '1 file']);
		expect(timeZone).not.toHaveBeenCalled();
	});

	test.each([
		['is none', () => 'Mars/Olympus', '"Mars/Olympus" is not a time zone'],
		['cannot be found', () => JSON.parse('{'), 'JSON']
	])('that %s is reported, and UTC is used', (_, timeZone, reason) => {
		const { t, format, errors } = translator({ en }, 'en', { timeZone });
		expect(spaced(t('clock', { d: LATE_JUNE }))).toBe('At 11:30:00 PM UTC');
		expect(format.date(LATE_JUNE)).toBe('6/30/2025');
		expect(errors).toMatchObject([{ code: 'bad-value', message: expect.stringContaining(reason) }]);
	});

	test('is missed once by a development server, and only where it matters', () => {
		const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
		const { t, format } = instance({ en });
		t('day', { d: '2031-03-01' });
		t('day', { d: LATE_JUNE }, { timeZone: 'UTC' });
		format.date(LATE_JUNE, { timeZone: 'UTC' });
		format.relative(Date.now() - 300_000);
		instance({ en }, { timeZone: 'UTC' }).t('day', { d: LATE_JUNE });
		translator({ en }, 'en').t('day', { d: LATE_JUNE });
		expect(warn).not.toHaveBeenCalled();

		t('day', { d: LATE_JUNE });
		format.time(LATE_JUNE);
		expect(warn.mock.calls).toEqual([[expect.stringContaining('Give makeI18n a `timeZone`')]]);
	});
});

describe('format.relative', () => {
	const { format } = translator({ en: {} }, 'en', { timeZone: 'America/New_York' });
	const at = (clock: string) => new Date(`${clock}-05:00`);

	test.each([
		[0.4, 'now', 'now'],
		[59, '59 seconds ago', 'in 59 seconds'],
		[59.6, '1 minute ago', 'in 1 minute'],
		[90, '2 minutes ago', 'in 2 minutes'],
		[59 * 60 + 29, '59 minutes ago', 'in 59 minutes'],
		[59 * 60 + 50, '1 hour ago', 'in 1 hour'],
		[23.4 * 3600, '23 hours ago', 'in 23 hours'],
		[23.6 * 3600, 'yesterday', 'tomorrow'],
		[6.4 * 86400, '6 days ago', 'in 6 days'],
		[6.6 * 86400, 'last week', 'next week'],
		[29 * 86400, '4 weeks ago', 'in 4 weeks'],
		[30 * 86400, 'last month', 'next month'],
		[345 * 86400, '11 months ago', 'in 11 months'],
		[360 * 86400, 'last year', 'next year'],
		[3650 * 86400, '10 years ago', 'in 10 years']
	])('rounds %d seconds to "%s" and "%s"', (seconds, past, future) => {
		const now = +at('2031-01-15T12:00');
		const texts = [-1, 1].map((sign) => format.relative(now + sign * seconds * 1000, { now }));
		expect(texts).toEqual([past, future]);
	});

	test.each([
		['2031-01-15T00:30', '2031-01-13T23:00', {}, '2 days ago'],
		['2031-01-15T23:00', '2031-01-14T00:30', {}, 'yesterday'],
		['2031-01-15T23:55', '2031-01-15T00:05', {}, 'today'],
		['2031-01-15T23:55', '2031-01-15T00:05', { numeric: 'always' }, '1 day ago'],
		['2031-01-15T00:10', '2031-01-14T23:50', { unit: 'day' }, 'yesterday'],
		['2031-01-15T00:10', '2031-01-14T23:50', { unit: 'day', timeZone: 'UTC' }, 'today'],
		['2031-01-15T23:00', '2031-01-15T01:00', { unit: 'days' }, 'today'],
		['2031-01-15T12:10', '2031-01-15T11:55', { unit: 'hour' }, '0 hours ago'],
		['2031-01-15T12:20', '2031-01-15T12:05', { unit: 'hour' }, 'this hour'],
		// January 12 is a Sunday, on which an American week begins.
		['2031-01-12T12:00', '2031-01-04T12:00', {}, '1 week ago'],
		['2031-01-12T12:00', '2031-01-11T12:00', { unit: 'week' }, 'last week'],
		['2031-03-02T12:00', '2031-01-30T12:00', {}, '1 month ago'],
		['2031-01-31T12:00', '2031-01-01T12:00', {}, '1 month ago'],
		['2031-02-01T12:00', '2031-01-31T12:00', { unit: 'month' }, 'last month'],
		['2031-01-31T12:00', '2031-01-01T12:00', { unit: 'month' }, 'this month'],
		['2031-01-05T12:00', '2030-12-20T12:00', { unit: 'quarter' }, 'last quarter'],
		['2031-01-15T12:00', '2029-12-15T12:00', {}, '1 year ago'],
		['2031-12-30T12:00', '2031-01-02T12:00', {}, '1 year ago'],
		['2031-01-01T12:00', '2030-12-31T12:00', { unit: 'year' }, 'last year']
	])('on %s, %s with %j is "%s"', (now, then, options, text) => {
		expect(format.relative(at(then), { now: at(now), ...(options as object) })).toBe(text);
	});

	test('counts a date without a time in days', () => {
		const now = at('2031-01-15T23:30');
		const days = ['2031-01-14', '2031-01-15', '2031-01-16', '2031-01-18'];
		expect(days.map((day) => format.relative(day, { now })).join()).toBe(
			'yesterday,today,tomorrow,in 3 days'
		);
	});

	test("follows the language's week, and its words for two days", () => {
		const german = translator({ en: {} }, 'de', { timeZone: 'America/New_York' }).format;
		const now = at('2031-01-12T00:30');
		expect(german.relative(at('2031-01-11T12:00'), { now, unit: 'week' })).toBe('diese Woche');
		expect(german.relative(at('2031-01-10T23:00'), { now })).toBe('vorgestern');
	});
});
