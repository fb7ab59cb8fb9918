// A spreadsheet runs a cell that starts with one of these signs, unless an apostrophe goes first.
// A text that already has apostrophes there gets one more, so that reading can always take one.
const FORMULA = /^'*[=+\-@＝＋－＠\t\r\n]/;
export const guard = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);
export const unguard = (cell: string): string =>
	cell[0] === "'" && FORMULA.test(cell) ? cell.slice(1) : cell;
