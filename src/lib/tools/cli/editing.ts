import type { Command } from 'commander';
import type { Project } from '../api/index.js';
import { openProject } from './options.js';

const PATIENCE_MS = 1000;

/**
 * Opens the project for a command that changes it. The lock is held from the reading to the last
 * write, so commands that run at once take turns.
 */
export async function editProject<Result>(
	command: Command,
	edit: (project: Project) => Promise<Result>
): Promise<Result> {
	const project = await openProject(command);
	return underLock(project, () => edit(project));
}

/** Waits for the lock, reads what has changed meanwhile, and runs `edit`. */
export async function underLock<Result>(
	project: Project,
	edit: () => Promise<Result>
): Promise<Result> {
	if (project.dryRun) return edit();

	const { withLock } = await import('../project/lock/lock.js');
	const start = Date.now();
	let hasTold = false;
	const onWait = (pid: number): void => {
		if (hasTold || Date.now() - start < PATIENCE_MS) return;
		hasTold = true;
		console.error(`Waiting for process ${pid}, which is changing the catalogs.`);
	};
	const task = async (): Promise<Result> => {
		await project.reload();
		return edit();
	};
	return withLock(project, task, { onWait, lendsToChildren: true });
}
