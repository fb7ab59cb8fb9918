/**
 * Converts between instants and what a zone's clocks show. A clock's reading is kept as the
 * timestamp that it would be in UTC, so that `Date`'s UTC methods give its parts. No zone means the
 * machine's.
 */
import { memoize } from '../memoize.js';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const clockOf = memoize(
	(timeZone: string | undefined) =>
		new Intl.DateTimeFormat('en-u-ca-gregory-nu-latn', {
			timeZone,
			hourCycle: 'h23',
			day: 'numeric',
			hour: 'numeric',
			minute: 'numeric',
			second: 'numeric'
		})
);

export const isTimeZone = memoize((name: string): boolean => {
	try {
		clockOf(name);
		return true;
	} catch {
		return false;
	}
});

/** How far a zone's clocks are ahead of UTC at an instant. */
function offsetAt(instant: number, zone: string | undefined): number {
	const parts = clockOf(zone).formatToParts(instant);
	const local = (type: string): number => Number(parts.find((part) => part.type === type)!.value);
	const utc = new Date(instant);
	const sinceMidnight =
		(local('hour') - utc.getUTCHours()) * HOUR +
		(local('minute') - utc.getUTCMinutes()) * MINUTE +
		(local('second') - utc.getUTCSeconds()) * SECOND;
	if (local('day') === utc.getUTCDate()) return sinceMidnight;
	// A clock that seems to be behind on another day is ahead, past midnight.
	return sinceMidnight < 0 ? sinceMidnight + DAY : sinceMidnight - DAY;
}

export const wallClockAt = (instant: number, zone: string | undefined): number =>
	instant + offsetAt(instant, zone);

/** As `Date` does, it takes the first of a reading that comes twice, and moves a skipped one on. */
export function instantAt(wallClock: number, zone: string | undefined): number {
	const [byOldOffset, byNewOffset] = [wallClock - DAY, wallClock + DAY].map(
		(near) => wallClock - offsetAt(near, zone)
	);
	const fits = (instant: number): boolean => wallClockAt(instant, zone) === wallClock;
	return [byOldOffset, byNewOffset].find(fits) ?? byOldOffset;
}
