import fs from 'node:fs';
import { onTestFinished, vi } from 'vitest';

const STEPS = ['writeFileSync', 'renameSync', 'linkSync', 'unlinkSync', 'rmSync'] as const;

/**
 * Runs `work`, and leaves `root` as a kill before its nth change to the disk would have.
 * Resolves to whether it got that far.
 */
export async function killedAt(step: number, root: string, work: () => Promise<unknown>) {
	const copy = `${root}-killed`;
	let count = 0;
	const spies = STEPS.map((name) => {
		const real = fs[name] as (...args: unknown[]) => never;
		return vi.spyOn(fs, name).mockImplementation((...args: unknown[]) => {
			// The lock's owner lives on here, so its claim must not.
			const filter = (path: string) => !path.includes('.runeglot-lock');
			if (count++ === step) fs.cpSync(root, copy, { recursive: true, filter });
			return real(...args);
		});
	});
	try {
		await work();
	} finally {
		for (const spy of spies) spy.mockRestore();
	}
	if (count <= step) return false;
	fs.rmSync(root, { recursive: true });
	fs.renameSync(copy, root);
	return true;
}

/** Makes the renames onto a file fail, `times` times. */
export function failRenames(file: string, code: string, times = Infinity) {
	const { renameSync } = fs;
	let count = 0;
	const spy = vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
		if (`${to}`.endsWith(file) && count++ < times) throw Object.assign(new Error(code), { code });
		renameSync(from, to);
	});
	onTestFinished(() => spy.mockRestore());
}
