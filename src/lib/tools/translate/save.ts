import { setTimeout as sleep } from 'node:timers/promises';
import { FileError } from '../catalog/file-error.js';
import { ProjectError } from '../catalog/project-error.js';
import { hasText } from '../project/coverage.js';
import type { FileChange } from '../project/save/save.js';
import type { OpenProject } from '../tasks/open-project.js';
import type { Translation } from './inbox.js';
import { requireReadable } from './selection.js';

/** Hears what a save has done, as soon as it is done. */
export interface Tally {
	wrote(changes: FileChange[]): void;
	settle(list: 'translated' | 'failed' | 'kept', translation: Translation, reason?: string): void;
}

const ATTEMPTS = 6;
const PAUSE_MS = 250;

/** Saves translations beside whatever people do to the files meanwhile. */
export async function saveTranslations(
	project: OpenProject,
	translations: Translation[],
	tally: Tally,
	attempt = 1
): Promise<void> {
	if (!translations.length) return;
	try {
		await project.reload();
		const locales = new Set(translations.map(({ locale }) => locale));
		requireReadable(project, [...locales]);
		const changed = translations.map((each) => changeSince(project, each));
		for (const [index, { locale, key, text }] of translations.entries()) {
			if (!changed[index]) project.set(locale, key, { text, state: 'review', machine: true });
		}
		tally.wrote(await project.save());
		for (const [index, each] of translations.entries()) {
			tally.settle(changed[index] ? 'kept' : 'translated', each, changed[index]);
		}
	} catch (error) {
		await project.discard();
		if (!(error instanceof ProjectError)) throw error;
		// An editor has just written the file, or is halfway through.
		if (['conflict', 'unreadable'].includes(error.code) && attempt < ATTEMPTS) {
			await sleep(PAUSE_MS);
			return saveTranslations(project, translations, tally, attempt + 1);
		}
		// One entry that its format cannot hold must not cost the others.
		if (error.code !== 'invalid-message' && !(error.cause instanceof FileError)) throw error;
		if (translations.length === 1) return tally.settle('failed', translations[0], error.message);
		const half = Math.ceil(translations.length / 2);
		await saveTranslations(project, translations.slice(0, half), tally);
		await saveTranslations(project, translations.slice(half), tally);
	}
}

/** What someone has done since the run began that makes a translation unwanted. */
function changeSince(project: OpenProject, translation: Translation): string | undefined {
	const { locale, key, source, before, text } = translation;
	if (!project.locales.includes(locale)) return 'the locale was removed during the run.';
	if (project.entries().get(key)?.text !== source) {
		return 'its source changed during the run. Run the command again.';
	}
	const entry = project.entries(locale).get(key);
	const now = hasText(entry) ? entry : undefined;
	// A run that started meanwhile has found it in the inbox.
	if (now?.machine && now.text === text) return;
	if (now?.text !== before?.text) return 'it was edited during the run.';
	if (before?.machine && !now?.machine) return 'it was approved during the run.';
}
