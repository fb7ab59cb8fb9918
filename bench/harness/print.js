import { formatGoal, formatQuantity, tableCells, tableTitle } from './figures.js';

export function printSuite({ title, tables, targets }) {
	console.log(`\n${title}\n${'='.repeat(title.length)}`);
	for (const table of tables.filter(({ rows }) => rows.length))
		console.log(`\n${tableTitle(table)}\n${align(tableCells(table))}`);
	console.log();
	for (const target of targets) {
		const measured = formatQuantity(target.measured, target.unit);
		const verdict = target.met ? 'met   ' : 'MISSED';
		console.log(`${verdict}  ${target.name}: ${measured} (${formatGoal(target)})`);
	}
}

function align(rows) {
	const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
	const pad = (cell, column) => cell[column ? 'padStart' : 'padEnd'](widths[column]);
	return rows.map((row) => row.map(pad).join('  ')).join('\n');
}
