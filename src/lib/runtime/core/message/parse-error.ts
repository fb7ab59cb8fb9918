/** Why a text is not a message. `offset` is the index in the text at which reading stopped. */
export class ParseError extends Error {
	readonly code: 'syntax' | 'limit';
	readonly offset: number;

	constructor(code: 'syntax' | 'limit', reason: string, offset = 0) {
		super(reason);
		this.code = code;
		this.offset = offset;
	}
}
