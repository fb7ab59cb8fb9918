/**
 * What a service throws when one batch has failed and the run can go on.
 * - `too-large`, `refused`: the batch is sent again in halves, to single out what causes it.
 * - `unsupported-locale`: the rest of that locale is skipped.
 */
export class BatchError extends Error {
	override readonly name = 'BatchError';
	readonly code: 'too-large' | 'refused' | 'unsupported-locale';

	constructor(code: BatchError['code'], message: string) {
		super(message);
		this.code = code;
	}
}
