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

export function formatGoal({ atLeast, atMost, unit }) {
	return atLeast === undefined
		? `at most ${formatQuantity(atMost, unit)}`
		: `at least ${formatQuantity(atLeast, unit)}`;
}

/** A table as rows of text, the heading first. */
export const tableCells = ({ columns, rows }) => [
	['', ...columns],
	...rows.map(({ name, values }) => [name, ...values.map(formatNumber)])
];

export const tableTitle = ({ title, unit }) => (unit ? `${title} (${unit})` : title);
