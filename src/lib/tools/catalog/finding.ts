import type { MessageFindingCode } from '../../runtime/core/check/index.js';
import type { FileProblem } from './format.js';

export type Severity = 'error' | 'warning' | 'off';

export type FindingCode =
	| MessageFindingCode
	| FileProblem['code']
	| 'missing'
	| 'unused'
	| 'unknown-key'
	| 'unextracted'
	| 'obsolete'
	| 'stale'
	| 'review'
	| 'source-syntax'
	| 'source-text'
	| 'unfilled'
	| 'unreadable-key'
	| 'literal-text'
	| 'ignored-file'
	| 'conflict'
	| 'damaged-text';

/** Something wrong in a project. */
export interface Finding {
	code: FindingCode;
	severity: 'error' | 'warning';
	/** Names the cause and the fix. */
	message: string;
	/** From the project's folder, with forward slashes. */
	file: string;
	line?: number;
	locale?: string;
	key?: string;
	/** The entry's text without the fault, when `fix` can mend it. */
	mended?: string;
}

/** Every code with its usual severity. A finding in a message brings its own. */
export const SEVERITIES: Record<FindingCode, Severity> = {
	syntax: 'error',
	limit: 'error',
	swallowed: 'error',
	'quoted-placeholder': 'warning',
	html: 'warning',
	'unknown-format': 'error',
	'missing-plural-form': 'warning',
	'unused-plural-form': 'warning',
	'unknown-argument': 'error',
	'missing-argument': 'warning',
	'argument-kind': 'error',
	'unknown-option': 'warning',
	'unknown-tag': 'error',
	'missing-tag': 'warning',
	'file-syntax': 'error',
	encoding: 'error',
	'duplicate-key': 'error',
	ambiguous: 'error',
	unsupported: 'error',
	dialect: 'warning',
	'ignored-part': 'warning',
	missing: 'warning',
	unused: 'warning',
	'unknown-key': 'error',
	unextracted: 'warning',
	obsolete: 'warning',
	stale: 'warning',
	review: 'warning',
	'source-syntax': 'error',
	'source-text': 'error',
	unfilled: 'error',
	'unreadable-key': 'off',
	'literal-text': 'off',
	'ignored-file': 'warning',
	conflict: 'error',
	'damaged-text': 'error'
};

/** `file:line  key  message`, leaving out what is not known. */
export function describeFinding(
	finding: Pick<Finding, 'file' | 'line' | 'key' | 'message'>
): string {
	const { file, line, key, message } = finding;
	const shortKey = key && key.length > 60 ? `${[...key].slice(0, 57).join('')}…` : key;
	return [line ? `${file}:${line}` : file, shortKey?.replace(/\s+/g, ' '), message]
		.filter(Boolean)
		.join('  ');
}

/** The part of a finding that is the same wherever it is found. */
export const finding = (
	code: FindingCode,
	message: string
): Pick<Finding, 'code' | 'severity' | 'message'> => ({
	code,
	severity: SEVERITIES[code] === 'error' ? 'error' : 'warning',
	message
});
