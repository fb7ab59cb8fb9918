import { existsSync } from 'node:fs';
import { performance } from 'node:perf_hooks';
import type { Rollup } from 'vite';

/** A module as the bundler has it, after every plugin's transform. */
export interface BundledModule {
	id: string;
	code: string;
	imports: string[];
	/** Whether code that cannot be seen gets its exports: it is an entry, or is loaded by `import()`. */
	isExposed: boolean;
}

/** Another plugin may be waiting for the whole graph too, and then neither would ever go on. */
const PATIENCE_MS = 30_000;
/** The share of its time above which a process is at work. A slow one may compile thousands of modules before it finishes any. */
const BUSY = 0.1;

/**
 * Waits until the bundler has read every module but `own`, which is the one that the caller is
 * loading. Gives nothing if the bundler stands still instead.
 */
export async function readBundleGraph(
	context: Rollup.PluginContext,
	inputs: string[],
	own: string
): Promise<Map<string, BundledModule> | undefined> {
	const modules = new Map<string, BundledModule>();
	const seen = new Set([own]);
	const exposed = new Set<string>();
	let giveUp = (): void => {};
	const stall = new Promise<false>((resolve) => (giveUp = () => resolve(false)));
	let since = performance.eventLoopUtilization();
	const watchdog = setTimeout(() => {
		if (performance.eventLoopUtilization(since).utilization < BUSY) return giveUp();
		since = performance.eventLoopUtilization();
		watchdog.refresh();
	}, PATIENCE_MS);

	async function isExternal(id: string, importer?: string): Promise<boolean> {
		if (id.startsWith('\0') || existsSync(id.split('?')[0])) return false;
		return !!(await context.resolve(id, importer))?.external;
	}

	async function visit(id: string, importer?: string): Promise<void> {
		if (seen.has(id)) return;
		seen.add(id);
		if (await isExternal(id, importer)) return;
		const info = await context.load({ id, resolveDependencies: true });
		watchdog.refresh();
		const { code, importedIds, dynamicallyImportedIds } = context.getModuleInfo(id) ?? info;
		modules.set(id, { id, code: code ?? '', imports: [...importedIds], isExposed: false });
		for (const each of dynamicallyImportedIds) exposed.add(each);
		await Promise.all([...importedIds, ...dynamicallyImportedIds].map((each) => visit(each, id)));
	}

	async function visitAll(): Promise<true> {
		const entries = await Promise.all(inputs.map((input) => context.resolve(input)));
		// Plugins add entries of their own as they go, which only the bundler's list shows.
		let fresh = entries.flatMap((entry) => entry?.id ?? []);
		do {
			await Promise.all(fresh.map((id) => visit(id)));
			fresh = [...context.getModuleIds()].filter((id) => !seen.has(id));
		} while (fresh.length > 0);
		return true;
	}

	try {
		if (!(await Promise.race([visitAll(), stall]))) return undefined;
	} finally {
		clearTimeout(watchdog);
	}
	const imported = new Set([...modules.values()].flatMap(({ imports }) => imports));
	for (const module of modules.values()) {
		const isEntry = !imported.has(module.id) || !!context.getModuleInfo(module.id)?.isEntry;
		module.isExposed = isEntry || exposed.has(module.id);
	}
	return modules;
}
