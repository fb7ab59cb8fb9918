import { walk } from 'zimmerframe';
import type { Findings } from './findings.js';
import type { Span } from './scanner.js';
import type { Survey } from './survey/collected.js';
import type { Comment } from './syntax/parse.js';

const MARK = /^[\s*]*i18n:/;
const DIRECTIVE = /^\s*(i18n:|eslint-|@ts-|svelte-ignore|prettier-)/;

/**
 * Gives each `i18n: …` comment to one call: the one before it, if the comment ends that call's
 * line, or else the first in the statement, property or element that follows.
 */
export function addDescriptions(findings: Findings, { comments, root }: Survey): void {
	if (!comments.some(({ value }) => MARK.test(value))) return;
	const { code, lineAt } = findings;
	const targets = [
		...findings.uses.map(({ use, start }) => ({ start, described: use })),
		...findings.messages.map(({ message, start }) => ({ start, described: message }))
	].sort((a, b) => a.start - b.start);
	const ends = nodeEnds(root);
	const sorted = comments.toSorted((a, b) => a.start - b.start);
	const nextCode = (index: number): number => index + code.slice(index).search(/\S|$/);

	sorted.forEach((comment, index) => {
		if (!MARK.test(comment.value)) return;
		const line = lineAt(comment.start);
		const endsLine = lineAt(nextCode(comment.end)) > line || nextCode(comment.end) === code.length;
		let target = endsLine
			? targets.findLast(({ start }) => start < comment.start && lineAt(start) === line)
			: undefined;
		let text = comment.value.replace(MARK, '');

		if (!target) {
			let last = comment;
			let goesOn = true;
			for (let at = index + 1; sorted[at]?.start === nextCode(last.end); at++) {
				goesOn &&= continues(code, last, sorted[at]);
				last = sorted[at];
				if (goesOn) text += `\n${last.value}`;
			}
			const from = nextCode(last.end);
			const next = targets.find(({ start }) => start >= from);
			if (next && (next.start < (ends.get(from) ?? 0) || lineAt(next.start) === lineAt(from)))
				target = next;
		}

		const description = text.replace(/\s*\n\s*\*?\s*/g, ' ').trim();
		for (const { start, described } of targets) {
			if (description && start === target?.start) described.description = description;
		}
	});
}

const continues = (code: string, last: Comment, next: Comment): boolean =>
	code.startsWith('//', last.start) &&
	code.startsWith('//', next.start) &&
	!DIRECTIVE.test(next.value);

/** For each index at which nodes start, where the longest of them ends. */
function nodeEnds(root: Survey['root']): Map<number, number> {
	const ends = new Map<number, number>();
	walk(root as Span & { type: string }, null, {
		_({ type, start, end }, { next }) {
			const isFile = type === 'Program' || type === 'Root';
			if (!isFile && !ends.has(start)) ends.set(start, end);
			next();
		}
	});
	return ends;
}
