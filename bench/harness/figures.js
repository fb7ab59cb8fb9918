/** Three significant digits, but never fewer than the whole number has. */
export function formatNumber(value) {
	if (!Number.isFinite(value)) return 'n/a';
	const digits =
		Math.abs(value) < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 };
	return value.toLocaleString('en-US', digits);
}

export function formatQuantity(value, unit = '') {
	const space = ['', '×', '%'].includes(unit) ? '' : ' ';
	return Number.isFinite(value) ? formatNumber(value) + space + unit : 'not measured';
}

/** A target has one of these, with its figure. */
export const GOALS = {
	atLeast: { words: 'at least', holds: (measured, goal) => measured >= goal },
	atMost: { words: 'at most', holds: (measured, goal) => measured <= goal },
	above: { words: 'above', holds: (measured, goal) => measured > goal },
	below: { words: 'below', holds: (measured, goal) => measured < goal }
};

export function formatGoal(target) {
	const goal = Object.keys(GOALS).find((each) => each in target);
	return `${GOALS[goal].words} ${formatQuantity(target[goal], target.unit)}`;
}

/** A table as rows of text, the heading first. */
export const tableCells = ({ columns, rows }) => [
	['', ...columns],
	...rows.map(({ name, values }) => [
		name,
		...values.map((value) => (typeof value === 'string' ? value : formatNumber(value)))
	])
];

export const tableTitle = ({ title, unit }) => (unit ? `${title} (${unit})` : title);
