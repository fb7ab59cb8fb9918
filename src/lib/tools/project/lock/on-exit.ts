import { setImmediate as nextTurn } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const cleanUps = new Set<() => void>();

function cleanUpAll(): void {
	for (const cleanUp of cleanUps) cleanUp();
}

function onSignal(signal: NodeJS.Signals): void {
	// Stepping aside first, since some listeners end the process only when they are the last.
	process.off(signal, onSignal);
	if (process.listenerCount(signal)) return;
	cleanUpAll();
	process.kill(process.pid, signal);
}

/** Lets a signal be heard that came during synchronous work. The first turn may be half over. */
export async function hearSignals(): Promise<void> {
	await nextTurn();
	await nextTurn();
}

/**
 * Runs `task`, and then `cleanUp`, even if the process is told to end meanwhile. Node hears a
 * signal only between turns, so until then Ctrl-C cannot cut synchronous work in two.
 */
export async function withCleanUp<Result>(
	task: () => Promise<Result>,
	cleanUp: () => void
): Promise<Result> {
	if (!cleanUps.size) {
		for (const signal of SIGNALS) process.prependListener(signal, onSignal);
		process.on('exit', cleanUpAll);
	}
	cleanUps.add(cleanUp);
	try {
		return await task();
	} finally {
		await hearSignals();
		cleanUps.delete(cleanUp);
		if (!cleanUps.size) {
			for (const signal of SIGNALS) process.off(signal, onSignal);
			process.off('exit', cleanUpAll);
		}
		cleanUp();
	}
}
