import { t } from '../i18n.js';
import { figures, isOurs } from './results.server.js';

export interface Chart {
	id: string;
	title: string;
	about: string;
	unit: string;
	isHigherBetter: boolean;
	/** The columns of its table, of which one is shown at a time. */
	views: { id: string; label: string; bars: Bar[] }[];
}

export interface Bar {
	label: string;
	value: number;
	isOurs: boolean;
}

export const COLUMNS = {
	added: 'Added',
	whole: 'Whole page',
	size: 'Size',
	mix: 'Mix',
	plain: 'Plain',
	argument: 'One argument',
	arguments: 'Two arguments',
	select: 'Select',
	plural: 'Plural',
	newNumbers: 'Plural, new numbers',
	number: 'Number',
	date: 'Date',
	tag: 'Tag',
	both: 'Both',
	start: 'Start',
	firstUse: 'First use',
	first: 'First',
	later: 'Later',
	layout: 'Later, with layout',
	requests: 'Requests a second',
	build: 'vite build'
};

// prettier-ignore
const CHARTS = [
	{ id: 'bytes', suite: 'page', table: 'bytes', unit: 'B', columns: ['added', 'whole'] },
	{ id: 'small', suite: 'small', table: 'bytes', unit: 'B', columns: ['added', 'whole'] },
	{ id: 'growth', suite: 'page', table: 'growth', unit: 'B', columns: ['added', 'whole'] },
	{ id: 'warm', suite: 'format', table: 'warm', unit: 'ns', columns: ['mix', 'plain', 'argument', 'arguments', 'select', 'plural', 'newNumbers', 'number', 'date', 'tag'] },
	{ id: 'cold', suite: 'format', table: 'cold', unit: 'ms', columns: ['both', 'start', 'firstUse'] },
	{ id: 'size', suite: 'size', table: 'size', unit: 'B', columns: ['size'] },
	{ id: 'switch', suite: 'switch', table: 'switch', unit: 'ms', columns: ['first', 'later', 'layout'] },
	{ id: 'server', suite: 'server', table: 'page', unit: '', columns: ['requests'] },
	{ id: 'build', suite: 'build', table: 'build', unit: 's', columns: ['build'] }
] as const;

/** Any other row is named after a package, which is the same in every language. */
function labelOf(name: string): string {
	const [, locales, messages] =
		/^(\d+) locales, (\d+) messages$/.exec(name.replace(/,(?=\d)/g, '')) ?? [];
	if (locales) return t('bench.rows.app', { locales: +locales, messages: +messages });
	if (name === 'Text written in') return t('bench.rows.written');
	if (name === 'runeglot with the Vite plugin') return t('bench.rows.plugin');
	if (name === 'runeglot/compiled, text in the code') return t('bench.rows.inline');
	return name;
}

/** The charts of the suites that have been run, in the request's language. */
export function charts(): Chart[] {
	return CHARTS.map(({ id, suite, table, unit, columns }) => {
		const isHigherBetter = id === 'server';
		const views = columns.map((column) => {
			const bars = figures(suite, table, COLUMNS[column]).map(({ name, value }) => ({
				label: labelOf(name),
				value,
				isOurs: id === 'growth' || isOurs(name)
			}));
			if (id !== 'growth') bars.sort((a, b) => (a.value - b.value) * (isHigherBetter ? -1 : 1));
			return { id: column, label: t(`bench.columns.${column}`), bars };
		});
		return {
			id,
			title: t(`bench.charts.${id}.title`),
			about: t(`bench.charts.${id}.about`),
			unit,
			isHigherBetter,
			views: views.filter(({ bars }) => bars.length)
		};
	}).filter(({ views }) => views.length);
}
