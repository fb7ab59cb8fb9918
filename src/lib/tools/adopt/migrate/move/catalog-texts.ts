import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Project } from '../../../api/project.js';
import { FileError } from '../../../catalog/file-error.js';
import { readCatalogBytes, renderCatalogFile } from '../../../catalog/file.js';
import { findFormat } from '../../../project/find-format.js';
import type { Move } from './move.js';

/** A message in one locale, as ICU. */
export interface CatalogText {
	key: string;
	locale: string;
	file: string;
	line?: number;
	text: string;
}

/** The app's messages as they will be. They go into its draft, to be written with the code or not at all. */
export class CatalogTexts {
	readonly project: Project;
	readonly #byKey = new Map<string, CatalogText[]>();
	readonly #changed = new Set<CatalogText>();

	constructor(project: Project) {
		this.project = project;
		for (const locale of project.locales) {
			for (const { key, text, file, line } of project.entries(locale).values()) {
				if (!this.#byKey.has(key)) this.#byKey.set(key, []);
				if (text) this.#byKey.get(key)!.push({ key, locale, file, line, text });
			}
		}
	}

	get keys(): string[] {
		return [...this.#byKey.keys()];
	}

	has(key: string): boolean {
		return this.#byKey.has(key);
	}

	/** The source locale's comes first. */
	of(key: string): CatalogText[] {
		return this.#byKey.get(key) ?? [];
	}

	set(message: CatalogText, text: string): void {
		if (text !== message.text) this.#changed.add(Object.assign(message, { text }));
	}

	isChanged(locale: string | undefined, key = ''): boolean {
		return this.of(key).some((each) => each.locale === locale && this.#changed.has(each));
	}

	async draft(move: Move): Promise<void> {
		const { root, config, sourceLocale, files } = this.project;
		for (const { file, locale, namespace, format: name } of files) {
			const prefix = namespace && namespace !== '_default' ? `${namespace}.` : '';
			const own = [...this.#changed].filter((each) => each.file === file);
			const texts = new Map(own.map(({ key, text }) => [key.slice(prefix.length), text]));
			if (texts.size === 0) continue;

			const format = findFormat(config, { format: name }, 'config');
			const context = { path: join(root, file), locale, sourceLocale };
			const before = await readCatalogBytes(format, context, readFileSync(context.path));
			const entries = before.entries.map((entry) => ({
				...entry,
				text: texts.get(entry.key) ?? entry.text
			}));
			try {
				const bytes = await renderCatalogFile(format, context, entries, before);
				const { draft } = move.app;
				draft.write(file, bytes.toString(draft.isUtf8(file) ? 'utf8' : 'latin1'));
			} catch (error) {
				if (!(error instanceof FileError)) throw error;
				const message = `${own[0].key} has to be respelled to show the same text, but: ${error.message}`;
				move.refuse({ code: 'catalogs', message, file, line: own[0].line });
			}
		}
	}
}
