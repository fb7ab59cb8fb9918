export type ProjectErrorCode =
	| 'config'
	| 'usage'
	| 'unknown-locale'
	| 'unknown-key'
	| 'exists'
	| 'invalid-message'
	| 'unreadable'
	| 'read-only'
	| 'unsafe'
	| 'conflict'
	| 'service'
	| 'write';

/** Why an operation could not run. The message names the place, the cause and the fix. */
export class ProjectError extends Error {
	override readonly name = 'ProjectError';
	readonly code: ProjectErrorCode;

	constructor(code: ProjectErrorCode, message: string, options?: ErrorOptions) {
		super(message, options);
		this.code = code;
	}
}
