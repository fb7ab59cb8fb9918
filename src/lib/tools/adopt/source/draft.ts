import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { ProjectError } from '../../catalog/project-error.js';
import type { FileChange } from '../../project/save/save.js';
import { writeFiles } from '../../project/save/write-files.js';
import { statFile } from '../../scan/bindings/file-cache.js';
import { tracked } from '../../project/progress.js';
import { keepsOtherLines } from './other-lines.js';
import { loadFormatter } from './prettier.js';

interface DraftFile {
	/** As it was read. Either text is absent where there is no file. */
	before: string | undefined;
	text: string | undefined;
	/** Latin-1 gives back the very bytes that it was given, whatever their code page. */
	encoding: 'utf8' | 'latin1';
}

/** A file that the app's Prettier failed on, and which keeps the text that we gave it. */
export interface Unformatted {
	file: string;
	reason: string;
}

/** An app's files as they will be. Nothing is written until all is known, and then all or none. */
export class Draft {
	readonly #root: string;
	readonly #files = new Map<string, DraftFile>();

	constructor(root: string) {
		this.#root = root;
	}

	/** Whether there will be such a file or folder. */
	has(file: string): boolean {
		const known = this.#files.get(file);
		const isDrafted = known && known.text !== known.before;
		return isDrafted ? known.text !== undefined : existsSync(join(this.#root, file));
	}

	read(file: string): string | undefined {
		return this.#open(file).text;
	}

	/** Other files are read as Latin-1, so their text outside ASCII is kept, and cannot be trusted. */
	isUtf8(file: string): boolean {
		return this.#open(file).encoding === 'utf8';
	}

	write(file: string, text: string): void {
		this.#open(file).text = text;
	}

	remove(file: string): void {
		this.#open(file).text = undefined;
	}

	/** New files first, then by name. */
	get changes(): FileChange[] {
		const changes = this.#changed().map(([file, drafted]) => ({ file, action: actionOf(drafted) }));
		const isNew = ({ action }: FileChange): boolean => action === 'create';
		return [...changes.filter(isNew), ...changes.filter((change) => !isNew(change))];
	}

	/** Runs the app's Prettier over the new files, and over the edited ones that it had formatted. */
	async format(): Promise<Unformatted[]> {
		const changed = this.#changed();
		const format = changed.length > 0 ? await loadFormatter(this.#root) : undefined;
		if (!format) return [];
		const failures: Unformatted[] = [];
		for (const [file, drafted] of tracked('Formatting', changed)) {
			const { before, text, encoding } = drafted;
			if (text === undefined || encoding !== 'utf8') continue;
			try {
				const formatted = await format(file, text);
				if (formatted === text) continue;
				const isWelcome =
					before === undefined ||
					keepsOtherLines(before, text, formatted) ||
					(await format(file, before)) === before;
				if (isWelcome) drafted.text = formatted;
			} catch (error) {
				failures.push({ file, reason: (error as Error).message.split('\n')[0] });
			}
		}
		return failures;
	}

	/** All the changes as a unified diff, which `git apply` takes. */
	diff(): string {
		const patches = this.#changed().map(([file, { before, text }]) =>
			createTwoFilesPatch(
				before === undefined ? '/dev/null' : `a/${file}`,
				text === undefined ? '/dev/null' : `b/${file}`,
				before ?? '',
				text ?? '',
				undefined,
				undefined,
				{ context: 3, headerOptions: FILE_HEADERS_ONLY }
			)
		);
		return patches.join('');
	}

	/** Writes every change or none. It refuses if one of the files has changed since it was read. */
	commit(): void {
		const changed = this.#changed();
		const stale = changed.find(([file, { before }]) => this.#fromDisk(file).before !== before);
		if (stale) {
			throw new ProjectError(
				'conflict',
				`${stale[0]}  changed while the command ran, so nothing was written. Run it again.`
			);
		}
		const writes = changed.map(([file, { text, encoding }]) => ({
			path: join(this.#root, file),
			bytes: text === undefined ? undefined : Buffer.from(text, encoding)
		}));
		writeFiles(writes, this.#root);
	}

	#changed(): [file: string, drafted: DraftFile][] {
		return [...this.#files]
			.filter(([, { before, text }]) => text !== before)
			.sort(([a], [b]) => (a < b ? -1 : 1));
	}

	#open(file: string): DraftFile {
		if (!this.#files.has(file)) this.#files.set(file, this.#fromDisk(file));
		return this.#files.get(file)!;
	}

	#fromDisk(file: string): DraftFile {
		const path = join(this.#root, file);
		const bytes = statFile(path) && readFileSync(path);
		const encoding = !bytes || isUtf8(bytes) ? 'utf8' : 'latin1';
		const text = bytes?.toString(encoding);
		return { before: text, text, encoding };
	}
}

function actionOf({ before, text }: DraftFile): FileChange['action'] {
	if (before === undefined) return 'create';
	return text === undefined ? 'delete' : 'update';
}
