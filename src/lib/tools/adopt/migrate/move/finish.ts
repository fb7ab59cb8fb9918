import { directionOf } from '../../../../runtime/core/locale/tag.js';
import { generateTypes } from '../../../compile/types.js';
import { loadProject } from '../../../api/load-project.js';
import type { Finding } from '../../../catalog/finding.js';
import { verdictOn } from '../../../compile/verdict.js';
import type { Note } from '../note.js';
import { packageChanges, type MigrateResult } from '../result.js';
import type { CatalogTexts } from './catalog-texts.js';
import type { Move } from './move.js';

/**
 * Refuses the faults of the source catalog that would fail a build, and notes the translations
 * that a build passes over. Gives the calls of keys that do not exist.
 */
export async function judgeCatalogs(
	move: Move,
	texts: CatalogTexts,
	locales: string[]
): Promise<Finding[]> {
	const { project } = texts;
	const findings = (await project.check()).filter(
		({ locale, key }) => !texts.isChanged(locale, key) && (!locale || locales.includes(locale))
	);
	const { errors, warnings } = verdictOn(findings, project, false);
	const noteOf = ({ file, line, key, message }: Finding): Note => ({
		code: 'translations',
		message: key ? `${key}: ${message}` : message,
		file,
		line
	});
	for (const finding of errors) if (finding.code !== 'unknown-key') move.refuse(noteOf(finding));
	for (const finding of warnings) {
		if (finding.severity !== 'error' || !finding.locale) continue;
		const note = noteOf(finding);
		move.note({ ...note, message: `${note.message} Until then the fallback's text is shown.` });
	}
	return findings.filter(({ code }) => code === 'unknown-key');
}

/** runeglot sets `<html dir>`, which an app that never did may not be laid out for. */
export function noteDirection(move: Move, locales: string[], file: string): void {
	const mirrored = locales.filter((locale) => directionOf(locale) === 'rtl');
	if (mirrored.length === 0 || move.filesWith(/\bdir\s*=|['"]dir['"]/).length > 0) return;
	const message = `pages in ${mirrored.join(', ')} now get <html dir="rtl">. Look at their layout.`;
	move.note({ code: 'direction', message, file });
}

export interface Finishing {
	dryRun?: boolean;
	/** The packages that the app no longer needs. */
	leaving: string[];
}

/** Writes all of a move, or nothing. */
export async function finish(
	move: Move,
	texts: CatalogTexts,
	{ dryRun, leaving }: Finishing
): Promise<MigrateResult> {
	const { app } = move;
	const { root, configFile } = texts.project;
	await texts.draft(move);
	move.requireNoRefusal();
	const unformatted = await app.draft.format();

	// The project only reports. It refuses here if a person's file has the name of the types.
	let types = await generateTypes(texts.project);
	if (!dryRun) {
		app.draft.commit();
		types = await generateTypes(await loadProject({ root, configFile }));
	}
	return {
		changes: [...types, ...app.draft.changes],
		calls: move.calls,
		notes: move.notes(dryRun ? 'before' : 'after'),
		...(await packageChanges(app, leaving)),
		diff: dryRun ? app.draft.diff() : undefined,
		unformatted
	};
}
