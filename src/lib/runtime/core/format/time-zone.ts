import { DEV } from 'esm-env';
import type { Setup } from '../setup.js';
import { BadValue } from './bad-value.js';
import { isTimeZone } from './wall-clock.js';

/** The zone of one call, given the one that it asks for. No zone means the machine's. */
export type ZoneChooser = (asked?: string) => string | undefined;

export function createZoneChooser(
	setup: Pick<Setup, 'options' | 'onMachineZone'>,
	reportValue: (cause: unknown) => void
): ZoneChooser {
	const { timeZone } = setup.options;

	// A user's zone comes from a cookie or a profile, and a bad one must not cost them every date.
	function orUtc(find: () => string | null | undefined): string | undefined {
		try {
			const zone = find();
			if (!zone) return undefined;
			if (!isTimeZone(zone)) throw new BadValue(zone, 'a time zone');
			return zone;
		} catch (cause) {
			reportValue(cause);
			return 'UTC';
		}
	}

	return (asked) => {
		if (asked) return orUtc(() => asked);
		if (typeof timeZone === 'function') return orUtc(timeZone);
		if (DEV && timeZone === undefined) setup.onMachineZone?.();
		return timeZone;
	};
}
