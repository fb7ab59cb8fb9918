import { isAbsolute, relative, resolve, sep } from 'node:path';
import { describeFinding } from '../catalog/finding.js';
import type { Checked } from '../api/check-project.js';
import type { Finding } from '../api/index.js';
import { commandLine } from '../catalog/command-line.js';
import { count, inline, paint } from './output.js';

/** These come by the thousand, and would bury the rest. */
const NUMEROUS = ['review', 'unused', 'obsolete'];
const MAX_OF_A_KIND = 10;

export const errorsIn = (findings: Finding[]): number =>
	findings.filter(({ severity }) => severity === 'error').length;

export const tally = (findings: Finding[]): string =>
	`${count(errorsIn(findings), 'error')}, ${count(findings.length - errorsIn(findings), 'warning')}`;

/** Where more than a few messages are not translated, puts one finding a locale in their place. */
export function withMissingCounted({ findings, sourceLocale, locales, files }: Checked): Finding[] {
	const isMissing = ({ code, locale }: Finding): boolean =>
		code === 'missing' && locale !== sourceLocale;
	const missing = findings.filter(isMissing);
	if (missing.length <= MAX_OF_A_KIND) return findings;

	const counted = locales.flatMap((locale): Finding[] => {
		const own = missing.filter((each) => each.locale === locale);
		if (own.length < 2) return own;
		const { code, severity, message } = own[0];
		const list = `${commandLine('check', locale, '--all')} lists them.`;
		const { file } = files.find((each) => each.locale === locale)!;
		return [
			{
				code,
				severity,
				locale,
				file,
				message: `${count(own.length, 'message')} are ${message} ${list}`
			}
		];
	});
	return [...findings.filter((each) => !isMissing(each)), ...counted];
}

/** One line a finding, with paths that an editor's terminal can open. */
export function findingLines(
	findings: Finding[],
	root: string,
	{ isComplete = true, mender = 'check' } = {}
): string[] {
	const seen = new Map<string, number>();
	const lines: string[] = [];
	for (const finding of findings) {
		const { code, severity, locale, file, mended } = finding;
		if (!isComplete && NUMEROUS.includes(code)) {
			const kind = `${code} in ${locale}`;
			seen.set(kind, (seen.get(kind) ?? 0) + 1);
			if (seen.get(kind)! > MAX_OF_A_KIND) continue;
		}
		const path = isAbsolute(file) ? file : relative('.', resolve(root, file));
		const label = paint(severity === 'error' ? 'red' : 'yellow', `[${severity}: ${code}]`);
		const fix = mended === undefined ? '' : ` \`runeglot ${mender} --fix\` does that.`;
		lines.push(`${inline(describeFinding({ ...finding, file: path }))}${fix}  ${label}`);
	}
	for (const [kind, total] of seen) {
		const rest = (total - MAX_OF_A_KIND).toLocaleString('en');
		if (total > MAX_OF_A_KIND) lines.push(paint('dim', `… and ${rest} more ${kind} (see --all)`));
	}
	return lines;
}

const escapeData = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/** Workflow commands, which GitHub shows on the lines of a pull request. It shows few: errors lead. */
export function annotationLines(findings: Finding[], root: string): string[] {
	const repository = process.env.GITHUB_WORKSPACE ?? '.';
	return findings
		.toSorted((a, b) => a.severity.localeCompare(b.severity))
		.map(({ severity, code, file, line = 1, key, message }) => {
			const path = relative(repository, resolve(root, file)).split(sep).join('/');
			const title = escapeProperty(`runeglot ${code}`);
			const text = inline(escapeData(key ? `${key}: ${message}` : message));
			return `::${severity} file=${escapeProperty(path)},line=${line},title=${title}::${text}`;
		});
}
