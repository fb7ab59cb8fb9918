import { describeFinding, type Finding, type FindingCode } from '../catalog/finding.js';
import type { Catalogs } from './compiler.js';

/** How far the translators have got. A build says nothing of it, unless the config asks. */
const PROGRESS: FindingCode[] = ['missing', 'unused', 'obsolete', 'stale', 'review', 'unextracted'];

/**
 * Errors that a build only warns of. A file that needs a preprocessor is beyond the scanner, and not
 * beyond the build, and a `msg` that lacks a snippet or a value still shows its words.
 */
const SURVIVED: FindingCode[] = ['source-syntax', 'unfilled'];

/** What `check` found, as a build sees it. */
export interface Verdict {
	/** These fail the build. */
	errors: Finding[];
	warnings: Finding[];
}

/** Only an error in the source language or the code fails a build: a translation falls back. */
export function verdictOn(
	findings: Finding[],
	{ config, sourceLocale }: Pick<Catalogs, 'config' | 'sourceLocale'>,
	strict = config.strict
): Verdict {
	const verdict: Verdict = { errors: [], warnings: [] };
	for (const finding of findings) {
		const { code, severity, locale = sourceLocale, file } = finding;
		const isInsistedOn = config.severity[code] === 'error';
		if ((PROGRESS.includes(code) || file === config.stateFile) && !isInsistedOn) continue;
		const isFatal = severity === 'error' && locale === sourceLocale && !SURVIVED.includes(code);
		verdict[isFatal || isInsistedOn || strict ? 'errors' : 'warnings'].push(finding);
	}
	return verdict;
}

/** Whether a warning of the verdict is about a translation that is passed over. */
export const fallsBack = ({ severity, locale }: Finding): boolean =>
	severity === 'error' && !!locale;

const MAX_LINES = 50;

/** The gravest come first, so that a long list of lesser ones does not cut them off. */
export function describeFindings(findings: Finding[]): string {
	const rest = findings.length - MAX_LINES;
	const sorted = findings.toSorted((a, b) => +(b.severity === 'error') - +(a.severity === 'error'));
	const lines = sorted.slice(0, MAX_LINES).map(describeFinding);
	return [...lines, ...(rest > 0 ? [`… and ${rest} more. See \`runeglot check\`.`] : [])].join(
		'\n'
	);
}
