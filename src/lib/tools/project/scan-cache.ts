import { stampOf, withFilesSeen } from '../scan/bindings/file-cache.js';
import type { ScanContext, ScanResult } from '../scan/scanner.js';
import { CacheFile, hashOf } from './cache-file.js';
import { LazyScanner, type ScanJob } from './lazy-scanner.js';
import type { Store } from './store.js';

interface Scan {
	/** Of the code and its context. */
	hash: string;
	/** The other files that the scan looked for, as positions in `seen`. */
	needs: number[];
	result: ScanResult;
}

interface Stored {
	/** Each path with its stamp, which is empty if the file was absent. */
	seen: [path: string, stamp: string][];
	/** By path. */
	scans: Record<string, Scan>;
}

const hashOfJob = ({ code, context }: ScanJob): string =>
	hashOf(code, Object.keys(context).join(), context.sourceLocale ?? '');

/** The built-in scanner, spared each file for which an earlier run read the same code and imports. */
export class RememberingScanner extends LazyScanner {
	readonly #file: CacheFile<Stored>;
	readonly #old: Stored;
	readonly #isCurrent: boolean[];
	readonly #scans: Stored['scans'] = {};
	/** The position in the next `seen` of each path and stamp, joined by a zero. */
	readonly #positions = new Map<string, number>();
	#hasNews = false;

	constructor(store: Store) {
		super();
		this.#file = new CacheFile(store, 'scans');
		this.#old = this.#file.read() ?? { seen: [], scans: {} };
		this.#isCurrent = this.#old.seen.map(([path, stamp]) => stampOf(path) === stamp);
	}

	override prepare(jobs: ScanJob[]): Promise<void> {
		return super.prepare(jobs.filter((job) => !this.#recall(job.context.path, hashOfJob(job))));
	}

	override scan(code: string, context: ScanContext): ScanResult {
		const hash = hashOfJob({ code, context });
		const old = this.#recall(context.path, hash);
		const { result, seen } = old
			? { result: old.result, seen: old.needs.map((at) => this.#old.seen[at]) }
			: withFilesSeen(() => super.scan(code, context));
		this.#hasNews ||= !old;
		this.#scans[context.path] = { hash, result, needs: seen.map((each) => this.#positionOf(each)) };
		return result;
	}

	save(): void {
		if (!this.#hasNews) return;
		const seen = Array.from(this.#positions.keys(), (each) => each.split('\0') as [string, string]);
		this.#file.write({ seen, scans: this.#scans });
	}

	/** An earlier run's scan, if it still holds. */
	#recall(path: string, hash: string): Scan | undefined {
		const old = this.#old.scans[path];
		return old?.hash === hash && old.needs.every((at) => this.#isCurrent[at]) ? old : undefined;
	}

	#positionOf(seen: [string, string]): number {
		const id = seen.join('\0');
		if (!this.#positions.has(id)) this.#positions.set(id, this.#positions.size);
		return this.#positions.get(id)!;
	}
}
