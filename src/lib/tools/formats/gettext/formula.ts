/** The index of the plural form for a count. */
export type Formula = (n: number) => number;

const MAX_TOKENS = 1000;

// C's operators, from the loosest to the tightest.
const LEVELS: Record<string, (a: number, b: number) => number | boolean>[] = [
	{ '||': (a, b) => !!(a || b) },
	{ '&&': (a, b) => !!(a && b) },
	{ '==': (a, b) => a === b, '!=': (a, b) => a !== b },
	{ '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b },
	// gettext computes with unsigned numbers, so a difference below zero wraps around.
	{ '+': (a, b) => a + b, '-': (a, b) => (a < b ? a - b + 2 ** 52 : a - b) },
	{ '*': (a, b) => a * b, '/': (a, b) => Math.trunc(a / b), '%': (a, b) => a % b }
];

/** Reads the C expression of a `Plural-Forms` header. Anything else gives undefined. */
export function parseFormula(source: string): Formula | undefined {
	const tokens = source.match(/\d+|[<>=!]=|&&|\|\||\S/g) ?? [];
	if (tokens.length > MAX_TOKENS) return;
	let position = 0;
	let valid = true;

	const accept = (token: string): boolean => tokens[position] === token && ++position > 0;
	const expect = (token: string): void => {
		if (!accept(token)) valid = false;
	};

	const conditional = (): Formula => {
		const test = binary(0);
		if (!accept('?')) return test;
		const yes = conditional();
		expect(':');
		const no = conditional();
		return (n) => (test(n) ? yes(n) : no(n));
	};

	const binary = (level: number): Formula => {
		if (level === LEVELS.length) return operand();
		let formula = binary(level + 1);
		while (Object.hasOwn(LEVELS[level], tokens[position])) {
			const [left, operate, right] = [
				formula,
				LEVELS[level][tokens[position++]],
				binary(level + 1)
			];
			formula = (n) => +operate(left(n), right(n));
		}
		return formula;
	};

	const operand = (): Formula => {
		if (accept('n')) return (n) => n;
		if (accept('!')) {
			const negated = operand();
			return (n) => +!negated(n);
		}
		if (accept('(')) {
			const inner = conditional();
			expect(')');
			return inner;
		}
		const value = Number(tokens[position++]);
		if (Number.isNaN(value)) valid = false;
		return () => value;
	};

	const formula = conditional();
	return valid && position === tokens.length ? formula : undefined;
}
