import { join, resolve } from 'node:path';
import { glob } from 'tinyglobby';
import { ProjectError } from '../catalog/project-error.js';
import type { ScanContext, Scanner, ScanResult } from '../scan/scanner.js';
import { fileOf } from './catalog-set.js';
import { LazyScanner } from './lazy-scanner.js';
import { tracked } from './progress.js';
import { bytesAt } from './snapshot.js';
import type { Store } from './store.js';

/** What the scanner found in one source file. */
export interface ScannedFile extends ScanResult {
	/** From the project's folder. */
	file: string;
}

const IGNORED = ['**/node_modules/**', '**/*.d.ts'];
const BOM = '\uFEFF';

/** The project's code, with its unsaved edits. A file is scanned again only when it has changed. */
export class Sources {
	/** By file. `before` is what is on disk. One of the two is absent where the file is. */
	readonly edits = new Map<string, { before?: Buffer; after?: Buffer }>();
	readonly #store: Store;
	readonly #builtIn: LazyScanner;
	#scanned = new Map<string, { code: string; result: ScannedFile }>();
	/** Whether some file takes its messages from the Vite plugin. */
	#usesPlugin = false;

	constructor(store: Store, builtIn = new LazyScanner()) {
		this.#store = store;
		this.#builtIn = builtIn;
	}

	async scan(): Promise<ScannedFile[]> {
		const { root, config, sets } = this.#store;
		const listed = await glob(config.sources, { cwd: root, ignore: IGNORED });
		const files = listed.filter((file) => !sets.some((set) => set.match(file)));
		const sources = files.sort().flatMap((file) => {
			const scanner = this.#scannerFor(file);
			return scanner ? { file, scanner, code: this.#read(file).replace(/^\uFEFF/, '') } : [];
		});
		const usesPlugin = sources.some(({ code }) => code.includes('virtual:runeglot'));
		const jobs = sources.map((each) => ({
			...each,
			context: this.#contextOf(each.file, usesPlugin)
		}));
		await this.#builtIn.prepare(jobs.filter(({ scanner }) => scanner === this.#builtIn));
		if (usesPlugin !== this.#usesPlugin) this.#scanned.clear();
		this.#usesPlugin = usesPlugin;

		const scanned = new Map<string, { code: string; result: ScannedFile }>();
		for (const { file, scanner, code, context } of tracked('Reading the code', jobs)) {
			const old = this.#scanned.get(file);
			scanned.set(
				file,
				old?.code === code ? old : { code, result: run(scanner, code, context, file) }
			);
		}
		this.#scanned = scanned;
		return [...scanned.values()].map(({ result }) => result);
	}

	async scanCode(code: string, path: string): Promise<ScannedFile | undefined> {
		const file = fileOf(this.#store.root, path);
		const scanner = this.#scannerFor(path);
		const context = this.#contextOf(file, this.#usesPlugin);
		if (scanner === this.#builtIn) await this.#builtIn.prepare([{ code, context }]);
		return scanner && run(scanner, code, context, file);
	}

	/** The code that the last scan read, which its spans refer to. */
	codeOf(file: string): string {
		return this.#scanned.get(file)!.code;
	}

	/** Stages new code for a scanned file, which keeps its byte-order mark. */
	edit(file: string, code: string): void {
		const mark = this.#read(file).startsWith(BOM) ? BOM : '';
		this.#stage(file, Buffer.from(mark + this.codeOf(file)), Buffer.from(mark + code));
	}

	/** Stages the whole contents of any file, or without them its deletion. */
	replace(file: string, contents?: Buffer): void {
		this.#stage(file, bytesAt(join(this.#store.root, file)), contents);
	}

	#contextOf(file: string, usesPlugin: boolean): ScanContext {
		const { root, sourceLocale, sets } = this.#store;
		const context: ScanContext = { path: resolve(root, file), root, sourceLocale };
		if (usesPlugin) {
			context.isCatalog = (path) => sets.some((set) => set.match(fileOf(root, path)));
		}
		return context;
	}

	#stage(file: string, before?: Buffer, after?: Buffer): void {
		this.edits.set(file, { before, ...this.edits.get(file), after });
		this.#store.revision++;
	}

	/** A file as it will be saved, if it is there. */
	bytesOf(file: string): Buffer | undefined {
		const edit = this.edits.get(file);
		return edit ? edit.after : bytesAt(join(this.#store.root, file));
	}

	/** A file may be gone: an editor may have moved it since it was listed. */
	#read(file: string): string {
		return this.bytesOf(file)?.toString() ?? '';
	}

	#scannerFor(file: string): Scanner | undefined {
		return [...this.#store.config.scanners, this.#builtIn].find(({ extensions }) =>
			extensions.some((extension) => file.endsWith(extension))
		);
	}
}

function run(scanner: Scanner, code: string, context: ScanContext, file: string): ScannedFile {
	try {
		return { ...scanner.scan(code, context), file };
	} catch (error) {
		if (error instanceof ProjectError) throw error;
		const message = `the ${scanner.name} scanner failed: ${(error as Error).message}. Mend the file, or leave it out of \`sources\`.`;
		return { file, uses: [], unparsed: { line: 1, message } };
	}
}
