import { SCANNED_EXTENSIONS } from '../scan/extensions.js';
import type { ScanContext, Scanner, ScanResult } from '../scan/scanner.js';

export interface ScanJob {
	code: string;
	context: ScanContext;
}

/** The built-in scanner, which brings parsers that most commands have no use for. */
export class LazyScanner implements Scanner {
	readonly name = 'built-in';
	readonly extensions = SCANNED_EXTENSIONS;
	#loaded?: Scanner;

	/** To be awaited before any of these is scanned. */
	async prepare(jobs: ScanJob[]): Promise<void> {
		if (jobs.length) this.#loaded ??= (await import('../scan/index.js')).builtInScanner;
	}

	scan(code: string, context: ScanContext): ScanResult {
		return this.#loaded!.scan(code, context);
	}
}
