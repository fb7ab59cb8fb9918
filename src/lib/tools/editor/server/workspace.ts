import { resolve } from 'node:path';
import type { Project } from '../../api/project.js';
import { Book } from './book.js';
import { changesBetween, stampOf, stampsOf, type Stamps } from './stamps.js';

/**
 * Keeps a book in step with the disk, and runs one task on it at a time.
 *
 * It watches nothing. Each request first looks at the files' dates, and an open editor asks every
 * second, so it costs nothing while closed and works wherever the files are kept.
 */
export class Workspace {
	readonly #load: () => Promise<Project>;
	#book?: Book;
	#queue: Promise<unknown> = Promise.resolve();
	#config = '';
	#state = '';
	#catalogs: Stamps = new Map();
	#sources: Stamps = new Map();

	/** @param load Loads a project that nothing else uses, when the first task needs one. */
	constructor(load: () => Promise<Project>) {
		this.#load = load;
	}

	read<Result>(task: (book: Book) => Result | Promise<Result>): Promise<Result> {
		const result = this.#queue.then(async () => task(await this.#refresh()));
		this.#queue = result.catch(() => {});
		return result;
	}

	/** Saves what `change` stages for a locale, or nothing if it throws. */
	write(locale: string, change: (book: Book) => void | Promise<void>): Promise<void> {
		return this.read(async (book) => {
			const { project } = book;
			const own = project.locale(locale);
			try {
				const { result: isStateKnown } = await project.update(async () => {
					await change(book);
					return this.#state === stateStampOf(project);
				});
				// Any other change of the state file could bear on every locale.
				if (isStateKnown) this.#state = stateStampOf(project);
			} finally {
				book.outdate([own]);
			}
		});
	}

	async #refresh(): Promise<Book> {
		const book = await this.#open();
		const { project } = book;
		const catalogs = await stampsOf(project.root, project.globs.catalogs);
		const state = stateStampOf(project);
		const changed = new Set(changesBetween(this.#catalogs, catalogs));
		if (changed.size || state !== this.#state) {
			const before = project.files;
			await project.reload();
			const files = [...before, ...project.files].filter(({ file }) => changed.has(file));
			book.outdate(state === this.#state ? files.map(({ locale }) => locale) : project.locales);
			this.#catalogs = catalogs;
			this.#state = state;
		}

		const sources = await stampsOf(project.root, project.globs.sources);
		if (changesBetween(this.#sources, sources).some((file) => !project.isCatalog(file))) {
			book.takeCode(await project.scan());
		}
		this.#sources = sources;
		return book;
	}

	async #open(): Promise<Book> {
		if (this.#book && this.#config === configStampOf(this.#book.project)) return this.#book;
		const project = await this.#load();
		this.#book = new Book(project);
		this.#config = configStampOf(project);
		this.#catalogs = new Map();
		this.#sources = new Map();
		return this.#book;
	}
}

const configStampOf = ({ configFile }: Project): string => (configFile ? stampOf(configFile) : '');

const stateStampOf = ({ root, config }: Project): string =>
	stampOf(resolve(root, config.stateFile));
