import type { Project } from '../../api/project.js';
import { ProjectError } from '../../catalog/project-error.js';
import { hasText } from '../../project/coverage.js';
import { approve } from '../../translate/approve.js';
import { requireReadable } from '../../translate/selection.js';
import type { RequestOf, Seen } from '../protocol.js';
import type { Book } from './book.js';

/** From the project, since the book may be a moment behind the disk. */
function textOf(project: Project, locale: string, key: string): string | null {
	const entry = project.entries(locale).get(key);
	return hasText(entry) ? entry!.text : null;
}

const changedMeanwhile = (locale: string, key: string): ProjectError =>
	new ProjectError(
		'conflict',
		`${locale}  ${key}  was changed elsewhere in the meantime, so nothing was saved.`
	);

/** Stages a text as `runeglot set` would, unless it replaces one that the user has not seen. */
export async function saveText(book: Book, request: RequestOf<'save'>): Promise<void> {
	const { project, code } = book;
	const { key, text, base } = request;
	const locale = project.locale(request.locale);
	requireReadable(project, [locale]);
	const wanted = code.wanted.get(key);
	const isSource = locale === project.sourceLocale;
	if (isSource && wanted?.isInline) {
		const { file, line } = wanted.place;
		const message = `${file}:${line}  this text is written in the code. Change it there.`;
		throw new ProjectError('read-only', message);
	}

	const isExtracted = project.entries().has(key);
	const current = isSource && !isExtracted ? (wanted?.text ?? null) : textOf(project, locale, key);
	if (current !== base && current !== text) throw changedMeanwhile(locale, key);
	if (isSource) return project.set(locale, key, { text });

	// Not only this key, or the other locales would miss the translations of its earlier wording.
	if (!isExtracted && wanted) await project.extract();
	// With the source that was on the screen, it is stale at once if that has changed since.
	if (text) project.set(locale, key, { text, source: request.source ?? undefined });
	else if (current !== null) project.set(locale, key, { state: 'untranslated' });
}

/** Stages an approval of just the text, and the source, that the user has seen. */
export function approveText({ project }: Book, { key, base, source, ...request }: Seen): void {
	const locale = project.locale(request.locale);
	requireReadable(project, [locale]);
	if (textOf(project, project.sourceLocale, key) !== source) {
		throw changedMeanwhile(project.sourceLocale, key);
	}
	if (textOf(project, locale, key) !== base) throw changedMeanwhile(locale, key);
	if (base === null) {
		throw new ProjectError('usage', `"${key}" has no text in ${locale} yet. Give it one.`);
	}
	const [failure] = approve(project, { locales: [locale], keys: [key] }).failed;
	if (failure) throw new ProjectError('invalid-message', `${locale}  ${key}  ${failure.reason}`);
}
