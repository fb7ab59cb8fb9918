const LONGEST_QUOTE = 40;

/** A value that `Intl` would print as another one, as it prints `null` as a day in 1970. */
export class BadValue extends TypeError {
	readonly value: unknown;

	/** @param wanted What it should have been, such as `a number`. */
	constructor(value: unknown, wanted: string) {
		super(`${describe(value)} is not ${wanted}`);
		this.value = value;
	}
}

function describe(value: unknown): string {
	if (typeof value === 'string') return JSON.stringify(value.slice(0, LONGEST_QUOTE));
	if (Array.isArray(value)) return 'a list';
	if (value instanceof Date) return 'a Date';
	return typeof value === 'object' && value !== null ? 'an object' : String(value);
}
