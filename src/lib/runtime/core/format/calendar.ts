import { DAY, HOUR, MINUTE, SECOND } from './wall-clock.js';

export type Unit = Intl.RelativeTimeFormatUnitSingular;

interface WeekInfo {
	/** From 1 for Monday to 7 for Sunday. */
	firstDay: number;
}

const MONDAY = 1;
/** The weekday of January 1, 1970, from which days are counted. */
const THURSDAY = 4;

function firstWeekday(tag: string): number {
	// Older engines have a property, newer ones a method, and some neither.
	const locale: Intl.Locale & { weekInfo?: WeekInfo; getWeekInfo?(): WeekInfo } = new Intl.Locale(
		tag
	);
	return (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? MONDAY;
}

/** Numbers the periods of a unit, so that neighbours differ by one. */
function periodAt(wallClock: number, unit: Unit, tag: string): number {
	const date = new Date(wallClock);
	const month = date.getUTCFullYear() * 12 + date.getUTCMonth();
	const day = Math.floor(wallClock / DAY);
	switch (unit) {
		case 'second':
			return Math.floor(wallClock / SECOND);
		case 'minute':
			return Math.floor(wallClock / MINUTE);
		case 'hour':
			return Math.floor(wallClock / HOUR);
		case 'day':
			return day;
		case 'week':
			return Math.floor((day + THURSDAY - firstWeekday(tag)) / 7);
		case 'month':
			return month;
		case 'quarter':
			return Math.floor(month / 3);
		case 'year':
			return date.getUTCFullYear();
	}
}

/**
 * How many periods of the calendar lie between two readings of a clock. From December 31 to January
 * 1 that is one day, one month and one year.
 * @param tag Decides on which day a week begins.
 */
export const periodsBetween = (from: number, to: number, unit: Unit, tag: string): number =>
	periodAt(to, unit, tag) - periodAt(from, unit, tag);
