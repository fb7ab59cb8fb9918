import { BadValue } from './bad-value.js';
import { instantAt } from './wall-clock.js';

/** What a date value says. Where it is no instant, `time` is what it would be in UTC. */
export interface Moment {
	/**
	 * - `instant`: a point in time, which each zone shows differently.
	 * - `day`: a calendar date, such as `2031-03-01`.
	 * - `clock`: a date and time with no offset, such as `2031-03-01T09:30`.
	 */
	kind: 'instant' | 'day' | 'clock';
	/** It may also be an object that `Intl` converts, such as one of Temporal or Day.js. */
	time: Date | number;
}

const ISO_DAY = /^\d{4}(-\d\d){0,2}$/;
const ISO_CLOCK = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)?$/;

/** Throws a `BadValue` for what is no date. An invalid one is left for `Intl` to refuse. */
export function readDate(value: unknown): Moment {
	if (typeof value === 'string') return readText(value);
	const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
	if (typeof value !== 'number' && !isObject) throw new BadValue(value, 'a date');
	return { kind: 'instant', time: value as Date | number };
}

function readText(text: string): Moment {
	if (Number.isNaN(Date.parse(text))) return { kind: 'instant', time: NaN };
	// Engines find a date in nearly anything, such as "5" or "room 1", and read February 30 as March.
	if (!/\d{4}/.test(text) || overrunsMonth(text)) throw new BadValue(text, 'a date');

	if (ISO_DAY.test(text)) return { kind: 'day', time: Date.parse(text) };
	if (ISO_CLOCK.test(text))
		return { kind: 'clock', time: Date.parse(`${text.replace(' ', 'T')}Z`) };
	return { kind: 'instant', time: Date.parse(text) };
}

function overrunsMonth(text: string): boolean {
	const [date, day] = /^\d{4}-\d\d-(\d\d)/.exec(text) ?? [];
	return date !== undefined && new Date(date).getUTCDate() !== Number(day);
}

/** The point in time that a moment stands for in a zone. A day begins at midnight. */
export const instantOf = ({ kind, time }: Moment, zone: string | undefined): Date | number =>
	kind === 'instant' ? time : instantAt(Number(time), zone);
