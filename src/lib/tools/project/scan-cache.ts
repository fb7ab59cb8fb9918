import { stampOf, withFilesSeen } from '../scan/bindings/file-cache.js';
import type { ScanContext, Scanner, ScanResult } from '../scan/scanner.js';
import { CacheFile, hashOf } from './cache-file.js';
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

/** The built-in scanner, spared each file for which an earlier run read the same code and imports. */
export class RememberingScanner implements Scanner {
	readonly name: string;
	readonly extensions: string[];
	readonly #scanner: Scanner;
	readonly #file: CacheFile<Stored>;
	readonly #old: Stored;
	readonly #isCurrent: boolean[];
	readonly #scans: Stored['scans'] = {};
	/** The position in the next `seen` of each path and stamp, joined by a zero. */
	readonly #positions = new Map<string, number>();
	#hasNews = false;

	constructor(store: Store, scanner: Scanner) {
		this.name = scanner.name;
		this.extensions = scanner.extensions;
		this.#scanner = scanner;
		this.#file = new CacheFile(store, 'scans');
		this.#old = this.#file.read() ?? { seen: [], scans: {} };
		this.#isCurrent = this.#old.seen.map(([path, stamp]) => stampOf(path) === stamp);
	}

	scan(code: string, context: ScanContext): ScanResult {
		const hash = hashOf(code, Object.keys(context).join(), context.sourceLocale ?? '');
		const old = this.#old.scans[context.path];
		const isValid = old?.hash === hash && old.needs.every((at) => this.#isCurrent[at]);
		const { result, seen } = isValid
			? { result: old.result, seen: old.needs.map((at) => this.#old.seen[at]) }
			: withFilesSeen(() => this.#scanner.scan(code, context));
		this.#hasNews ||= !isValid;
		this.#scans[context.path] = { hash, result, needs: seen.map((each) => this.#positionOf(each)) };
		return result;
	}

	save(): void {
		if (!this.#hasNews) return;
		const seen = Array.from(this.#positions.keys(), (each) => each.split('\0') as [string, string]);
		this.#file.write({ seen, scans: this.#scans });
	}

	#positionOf(seen: [string, string]): number {
		const id = seen.join('\0');
		if (!this.#positions.has(id)) this.#positions.set(id, this.#positions.size);
		return this.#positions.get(id)!;
	}
}
