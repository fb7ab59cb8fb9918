import { checkMessage } from '../../runtime/core/check/index.js';
import { withSeverities } from '../project/options/severity.js';
import { builtInFormats } from '../formats/index.js';
import { hasText } from '../project/coverage.js';
import type { Format } from '../catalog/format.js';
import { parentsOf } from '../catalog/locale-name.js';
import type { OpenProject } from '../tasks/open-project.js';
import type { ProjectEntry } from '../project/store.js';
import { newLists } from './lists.js';
import type { SkippedMessage } from './result.js';
import { isOnlyKey } from '../tasks/edit/keys.js';
import type { Selection } from './selection.js';
import type { Neighbour } from './service.js';
import type { Task } from './task.js';

export interface PlanOptions {
	/** Translates every selected message again, and replaces what people wrote too. */
	force?: boolean;
	/** Also fills what a regional locale takes from its language, as `pt-BR` does from `pt`. */
	inherited?: boolean;
}

interface Plan {
	tasks: Task[];
	failed: SkippedMessage[];
	kept: SkippedMessage[];
	inherited: number;
}

const NEIGHBOURS_A_SIDE = 2;
const MAX_NEIGHBOUR_LENGTH = 300;

/** Decides what to send. Whatever could not be saved afterwards is left out before it is paid for. */
export function plan(
	project: OpenProject,
	{ locales, hasKey }: Selection,
	{ force, inherited }: PlanOptions
): Plan {
	const result: Plan = { tasks: [], failed: [], kept: [], inherited: 0 };
	const sources = [...project.entries().values()].filter(hasText);
	const readOnly = readOnlyFiles(project);
	const faults = new Map<string, string | undefined>();

	for (const locale of locales) {
		const entries = project.entries(locale);
		const parents = parentsOf(locale, project.locales).map((parent) => project.entries(parent));
		const listOf = newLists(project.entries().keys(), entries.keys());
		for (const [index, source] of sources.entries()) {
			const { key, text, description, context } = source;
			if (!hasKey(key)) continue;
			const entry = entries.get(key);
			const before = hasText(entry) ? entry : undefined;

			if (!inherited && !before && parents.some((parent) => hasText(parent.get(key)))) {
				result.inherited++;
				continue;
			}
			if (!force && before && !(before.state === 'stale' && before.machine)) {
				const reason = 'stale, but a person wrote or approved it. Correct it, or use --force.';
				if (before.state === 'stale') result.kept.push({ locale, key, reason });
				continue;
			}

			if (!faults.has(key)) faults.set(key, faultOfSource(project, source));
			const { file } = entry ?? source;
			const reason = readOnly.has(file)
				? `the format of ${file} is read only. Convert it with \`runeglot export --format json\`.`
				: faults.get(key);
			if (reason) {
				result.failed.push({ locale, key, reason });
				continue;
			}
			const neighbours = neighboursOf(sources, index, entries);
			const outdated = before?.state === 'stale' ? before.text : undefined;
			const message = { key, text, description, context, neighbours, outdated };
			result.tasks.push({ locale, message, before, list: listOf(key) });
		}
	}
	return result;
}

function readOnlyFiles({ config, files }: OpenProject): Set<string> {
	const formats = [...config.fileFormats, ...builtInFormats];
	// A workbook is written only as a new file.
	const isEdited = (format?: Format): boolean => !!format?.write && format.name !== 'xlsx';
	return new Set(
		files
			.filter(({ format }) => !isEdited(formats.find(({ name }) => name === format)))
			.map(({ file }) => file)
	);
}

function faultOfSource(
	{ config, sourceLocale }: OpenProject,
	source: ProjectEntry
): string | undefined {
	if (isOnlyKey(source)) return `the source text is only the key. Write it in ${source.file}.`;
	const found = checkMessage(source.text, { locale: sourceLocale, formats: config.formats });
	const error =
		found.find(({ code }) => code === 'syntax' || code === 'limit') ??
		withSeverities(config, found).find(({ severity }) => severity === 'error');
	return error && `the source in ${source.file} has an error: ${error.message}`;
}

function neighboursOf(
	sources: ProjectEntry[],
	index: number,
	translations: ReadonlyMap<string, ProjectEntry>
): Neighbour[] {
	const own = sources[index];
	return sources
		.slice(Math.max(0, index - NEIGHBOURS_A_SIDE), index + NEIGHBOURS_A_SIDE + 1)
		.filter((each) => each !== own && each.file === own.file)
		.filter(({ text }) => text && text.length <= MAX_NEIGHBOUR_LENGTH)
		.map(({ key, text }) => {
			const entry = translations.get(key);
			return entry?.state === 'done' ? { key, text, translation: entry.text } : { key, text };
		});
}
