import { mkdtempSync, rmSync } from 'node:fs';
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
	return () => {
		if (!process.env.KEEP_APPS) rmSync(scratch, { recursive: true, force: true });
	};
}
