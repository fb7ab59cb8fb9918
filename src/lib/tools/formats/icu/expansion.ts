import { FileError } from '../../catalog/file-error.js';

const MAX_DEPTH = 20;

/**
 * Bounds what references add to a file's messages. One that names another twice, which names
 * another twice, and so on, would otherwise fill the memory.
 */
export class Expansion {
	#left: number;
	readonly #open = new Set<string>();

	constructor(source: string) {
		this.#left = 1e6 + source.length * 10;
	}

	/** Copies in the message `name`, whose source is `length` characters long. */
	of<Result>(name: string, length: number, expand: () => Result): Result {
		if (this.#open.has(name) || this.#open.size > MAX_DEPTH) {
			throw new FileError(
				'unsupported',
				`The references from ${name} do not end. Break the circle.`
			);
		}
		if ((this.#left -= length + 10) < 0) {
			throw new FileError('limit', 'References make this file too large. Use fewer of them.');
		}
		this.#open.add(name);
		try {
			return expand();
		} finally {
			this.#open.delete(name);
		}
	}
}
