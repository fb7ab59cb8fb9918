import { AsyncLocalStorage } from 'node:async_hooks';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { patiently, writeError } from '../save/disk.js';
import { recover } from '../save/journal.js';
import { stateFolderOf, type Located } from '../state-folder.js';
import { HEARTBEAT_MS, liveClaims, newClaimName, type Claim } from './claim.js';
import { withCleanUp } from './on-exit.js';

export interface LockOptions {
	/** Called again and again while another process has the lock. */
	onWait?: (pid: number) => void;
	/** Lets the programs that the task starts work under its lock, instead of waiting for it. */
	lendsToChildren?: boolean;
}

const POLL_MS = 40;
const LENT = 'RUNEGLOT_LOCK';

/** The claims under which the running code was called. It must not wait for those. */
const outerClaims = new AsyncLocalStorage<string[]>();
/** The last task in each line, so that those of one process take their turns in order. */
const lines = new Map<string, Promise<unknown>>();

/**
 * Runs `task` while no other task does on these catalogs, in any process. A save that was cut off
 * is settled first. The task may take the lock again.
 */
export function withLock<Result>(
	project: Located,
	task: () => Promise<Result>,
	options: LockOptions = {}
): Promise<Result> {
	const folder = stateFolderOf(project);
	const outer = outerClaims.getStore() ?? process.env[LENT]?.split(' ') ?? [];
	const line = [folder, ...outer].join('\n');
	const result = Promise.resolve(lines.get(line)).then(() => hold(folder, outer, task, options));
	const end = result
		.catch(() => {})
		.then(() => {
			if (lines.get(line) === end) lines.delete(line);
		});
	lines.set(line, end);
	return result;
}

async function hold<Result>(
	folder: string,
	outer: string[],
	task: () => Promise<Result>,
	{ onWait, lendsToChildren }: LockOptions
): Promise<Result> {
	const lock = new Lock(folder, outer);
	const claims = [...outer, lock.name];
	const lent = process.env[LENT];
	try {
		return await withCleanUp(
			async () => {
				await lock.acquire(onWait);
				recover(folder);
				if (lendsToChildren) process.env[LENT] = claims.join(' ');
				return outerClaims.run(claims, task);
			},
			() => lock.release()
		);
	} finally {
		if (lendsToChildren) process.env[LENT] = lent ?? '';
	}
}

/** Whoever makes a claim and then sees no other has the lock. Two that see each other try again. */
class Lock {
	readonly name = newClaimName();
	readonly #folder: string;
	readonly #path: string;
	readonly #outer: string[];
	/** The topmost folder that was made only to hold the claim. */
	#made?: string;
	#heartbeat?: NodeJS.Timeout;

	constructor(folder: string, outer: string[]) {
		this.#folder = folder;
		this.#path = join(folder, this.name);
		this.#outer = outer;
	}

	async acquire(onWait: LockOptions['onWait']): Promise<void> {
		while (!this.#claim(onWait)) await sleep(POLL_MS * (0.5 + Math.random()));
		const touch = (): void => fs.utimes(this.#path, new Date(), new Date(), () => {});
		this.#heartbeat = setInterval(touch, HEARTBEAT_MS).unref();
	}

	release(): void {
		clearInterval(this.#heartbeat);
		try {
			this.#withdraw();
			let folder = this.#folder;
			while (this.#made && folder.length >= this.#made.length) {
				fs.rmdirSync(folder);
				folder = dirname(folder);
			}
		} catch {
			// The folder has got files meanwhile. A claim that is left ends with its process.
		}
	}

	#claim(onWait: LockOptions['onWait']): boolean {
		try {
			this.#made = fs.mkdirSync(this.#folder, { recursive: true }) ?? this.#made;
			const holder = this.#rival();
			if (holder) {
				onWait?.(holder.pid);
				return false;
			}
			fs.writeFileSync(this.#path, '');
			if (!this.#rival()) return true;
			this.#withdraw();
			return false;
		} catch (error) {
			const { code, syscall } = error as NodeJS.ErrnoException;
			// The last holder has just removed the folder that it made.
			if (code === 'ENOENT' && syscall !== 'mkdir' && !fs.existsSync(this.#folder)) return false;
			throw writeError(this.#folder, error);
		}
	}

	#rival(): Claim | undefined {
		return liveClaims(this.#folder).find(
			({ name }) => name !== this.name && !this.#outer.includes(name)
		);
	}

	#withdraw(): void {
		patiently(() => fs.rmSync(this.#path, { force: true }));
	}
}
