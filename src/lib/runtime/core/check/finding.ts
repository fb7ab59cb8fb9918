export type MessageFindingCode =
	| 'syntax'
	| 'limit'
	| 'swallowed'
	| 'quoted-placeholder'
	| 'html'
	| 'unknown-format'
	| 'missing-plural-form'
	| 'unused-plural-form'
	| 'unknown-argument'
	| 'missing-argument'
	| 'argument-kind'
	| 'unknown-option'
	| 'unknown-tag'
	| 'missing-tag';

/** Something wrong in one message. */
export interface MessageFinding {
	code: MessageFindingCode;
	/** An error makes the message unusable, or wrong wherever it is shown. */
	severity: 'error' | 'warning';
	/** Names the cause and the fix. */
	message: string;
	/** The index in the text at which the fault stands. */
	offset?: number;
	/** The whole text without the fault, when there is only one way to mend it. */
	mended?: string;
}
