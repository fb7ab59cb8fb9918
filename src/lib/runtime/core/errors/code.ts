/** What went wrong. docs/errors.md gives the cause and the fix of each. */
export type I18nErrorCode =
	| 'missing-key'
	| 'missing-value'
	| 'missing-snippet'
	| 'bad-value'
	| 'syntax'
	| 'limit'
	| 'unknown-locale'
	| 'load-failed'
	| 'bad-catalog'
	| 'not-compiled'
	| 'catalog-version'
	| 'needs-plugin'
	| 'needs-instance';
