import { BadValue } from './bad-value.js';

function isNumeric(value: unknown): boolean {
	switch (typeof value) {
		case 'number':
			return !Number.isNaN(value);
		case 'bigint':
			return true;
		// Databases and forms give numbers as text. JavaScript reads blank text as 0.
		case 'string':
			return value.trim() !== '' && !Number.isNaN(Number(value));
		// The classes of decimal libraries convert themselves. So do lists and dates, to no purpose.
		case 'object':
			if (value === null || Array.isArray(value) || value instanceof Date) return false;
			return !Number.isNaN(Number(value));
		default:
			return false;
	}
}

/** Throws a `BadValue` unless a value stands for a number. */
export function requireNumber(value: unknown): void {
	if (!isNumeric(value)) throw new BadValue(value, 'a number');
}
