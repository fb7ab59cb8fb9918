import type { Formatters } from './formatters.js';
import type { RelativeOptions } from './named-formats.js';

const SECONDS_IN: Record<string, number> = {
	year: 31_536_000,
	quarter: 7_884_000,
	month: 2_592_000,
	week: 604_800,
	day: 86_400,
	hour: 3600,
	minute: 60,
	second: 1
};

const largestUnitIn = (seconds: number): Intl.RelativeTimeFormatUnit =>
	(['year', 'month', 'week', 'day', 'hour', 'minute'] as const).find(
		(unit) => Math.abs(seconds) >= SECONDS_IN[unit]
	) ?? 'second';

export function formatRelative(
	{ intl, resolve }: Formatters,
	value: Date | number | string,
	style?: string | RelativeOptions
): string {
	const options: RelativeOptions & { type?: RelativeOptions['unit'] } = resolve('relative', style);
	const { type, unit = type, now = Date.now(), ...rest } = options;
	const words = intl('RelativeTimeFormat', { numeric: 'auto', ...rest });
	if (unit && typeof value === 'number') return words.format(value, unit);

	const seconds = (new Date(value).getTime() - Number(now)) / 1000;
	const fitting = unit ?? largestUnitIn(seconds);
	return words.format(Math.round(seconds / SECONDS_IN[fitting.replace(/s$/, '')]), fitting);
}
