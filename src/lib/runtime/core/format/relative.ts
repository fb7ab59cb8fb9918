/**
 * A date as seen from now. A number measures the time between the two, except for days, which
 * people count by the midnights between them. A word such as "last month" speaks of the calendar,
 * and is used only where the calendar agrees with it.
 */
import { periodsBetween, type Unit } from './calendar.js';
import { instantOf, readDate, type Moment } from './date-value.js';
import type { Formatters } from './formatters.js';
import type { RelativeOptions } from './named-formats.js';
import { DAY, HOUR, MINUTE, SECOND, wallClockAt } from './wall-clock.js';

const YEAR = 365.2425 * DAY;

const LENGTH: Record<Unit, number> = {
	second: SECOND,
	minute: MINUTE,
	hour: HOUR,
	day: DAY,
	week: 7 * DAY,
	month: YEAR / 12,
	quarter: YEAR / 4,
	year: YEAR
};

const CLOCK_UNITS: Unit[] = ['second', 'minute', 'hour'];

/** The way from now to a date. */
interface Distance {
	/** In milliseconds, and negative for the past. */
	elapsed: number;
	/** How many of a unit's periods lie between the two in the calendar: -1 is the one before. */
	periods(unit: Unit): number;
}

/** `Math.round` would make 90 minutes two hours ahead, and one hour ago. */
const round = (value: number): number => Math.sign(value) * Math.round(Math.abs(value));

function countOf(unit: Unit, { elapsed, periods }: Distance): number {
	if (CLOCK_UNITS.includes(unit)) return round(elapsed / LENGTH[unit]);
	const days = periods('day');
	// Within one date this is 0, with the sign that tells "0 days ago" from "in 0 days".
	return days === 0 ? Math.sign(elapsed) * 0 : round((days * DAY) / LENGTH[unit]);
}

/** The smallest unit whose count, once rounded, does not make a whole of the next. */
function fittingUnit(distance: Distance, isDay: boolean): Unit {
	const size = (unit: Unit): number => Math.abs(countOf(unit, distance));
	if (!isDay) {
		if (size('second') < 60) return 'second';
		if (size('minute') < 60) return 'minute';
		if (size('hour') < 24) return 'hour';
	}
	if (size('day') < 7) return 'day';
	if (size('day') < 30) return 'week';
	return size('month') < 12 ? 'month' : 'year';
}

/** What to say in a unit that the caller chose: January 31 is "last month" on February 1. */
function countInChosenUnit(unit: Unit, distance: Distance): number {
	const count = countOf(unit, distance);
	if (CLOCK_UNITS.includes(unit) || Math.abs(count) > 1) return count;
	const periods = distance.periods(unit);
	return Math.abs(periods) <= 1 ? periods : count;
}

/** Some languages have words for up to two periods from now, and none for more. */
const wouldBeWrongWord = (count: number, unit: Unit, distance: Distance): boolean =>
	unit !== 'second' &&
	Math.abs(count) <= (CLOCK_UNITS.includes(unit) ? 0 : 2) &&
	distance.periods(unit) !== count;

/** @param zone It is asked only if the calendar matters, which for "5 minutes ago" it does not. */
function distanceTo(
	then: Moment,
	now: Moment,
	zone: () => string | undefined,
	tag: string
): Distance {
	const instant = (moment: Moment): number =>
		Number(moment.kind === 'instant' ? moment.time : instantOf(moment, zone()));
	const wallClock = ({ kind, time }: Moment): number =>
		kind === 'instant' ? wallClockAt(Number(time), zone()) : Number(time);

	let clocks: [now: number, then: number] | undefined;
	return {
		elapsed: instant(then) - instant(now),
		periods(unit) {
			clocks ??= [wallClock(now), wallClock(then)];
			return periodsBetween(...clocks, unit, tag);
		}
	};
}

export function formatRelative(
	{ intl, resolve, zone }: Formatters,
	value: unknown,
	style?: string | RelativeOptions
): string {
	const options: RelativeOptions & { type?: RelativeOptions['unit'] } = resolve('relative', style);
	const {
		type,
		unit: chosen = type,
		now = Date.now(),
		timeZone,
		numeric = 'auto',
		...rest
	} = options;
	const phrases = intl('RelativeTimeFormat', { ...rest, numeric });
	if (chosen && typeof value === 'number') return phrases.format(value, chosen);

	const then = readDate(value);
	const { locale } = phrases.resolvedOptions();
	const distance = distanceTo(then, readDate(now), () => zone(timeZone), locale);
	const unit = chosen
		? (chosen.replace(/s$/, '') as Unit)
		: fittingUnit(distance, then.kind === 'day');
	if (numeric === 'always') {
		// From just after midnight to just before the next is "today", but it is not "0 days".
		const isFullDay =
			!chosen && unit === 'day' && then.kind !== 'day' && distance.periods('day') === 0;
		return phrases.format(isFullDay ? Math.sign(distance.elapsed) : countOf(unit, distance), unit);
	}

	const count = chosen ? countInChosenUnit(unit, distance) : countOf(unit, distance);
	if (!wouldBeWrongWord(count, unit, distance)) return phrases.format(count, unit);
	return intl('RelativeTimeFormat', { ...rest, numeric: 'always' }).format(count, unit);
}
