import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { pack } from '../../scripts/pack.js';

declare module 'vitest' {
	interface ProvidedContext {
		tarball: string;
		scratch: string;
	}
}

/** Packs the package once for all end-to-end tests. `PACK_TYPES=0` leaves declarations out. */
export default function setup(project: TestProject) {
	const scratch = mkdtempSync(join(tmpdir(), 'runeglot-'));
	const types = process.env.PACK_TYPES !== '0';
	project.provide('scratch', scratch);
	project.provide('tarball', pack(join(scratch, 'package'), { types }));
	// Not `rmSync`: Vitest is stopping its last worker meanwhile, and would report that it timed out.
	return async () => {
		if (!process.env.KEEP_APPS) await rm(scratch, { recursive: true, force: true });
	};
}
