import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { fingerprint } from '../fingerprint.js';
import { LOCK } from '../state-folder.js';

/** A process's bid for the lock: an empty file, whose name says all, so it is never half written. */
export interface Claim {
	name: string;
	/** Tells the machine or container, within which alone `pid` has a meaning. */
	machine: string;
	pid: number;
	/** Tells the process from a later one with its `pid`. Empty where the system does not say. */
	birth: string;
}

const PARTS = /^\.(\w+)\.([1-9]\d*)\.(\d*)\.\w+$/;

/** The holder touches its claim this often, for those who cannot look at its process. */
export const HEARTBEAT_MS = 2000;
const SILENCE_MS = 30_000;

function fromProc(read: () => string): string {
	try {
		return read();
	} catch {
		return '';
	}
}

const machine = fingerprint(hostname() + fromProc(() => fs.readlinkSync('/proc/self/ns/pid')));

function processOf(pid: number): { isZombie: boolean; birth: string } {
	const stat = fromProc(() => fs.readFileSync(`/proc/${pid}/stat`, 'utf8'));
	// The fields follow the program's name, which may hold spaces and brackets.
	const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
	return { isZombie: fields[0] === 'Z', birth: fields[19] ?? '' };
}

export function newClaimName(): string {
	const { pid } = process;
	return [LOCK, machine, pid, processOf(pid).birth, randomBytes(4).toString('hex')].join('.');
}

/** The claims in a folder. Those of dead processes are deleted: no two share a name, so it is safe. */
export function liveClaims(folder: string): Claim[] {
	const claims: Claim[] = [];
	for (const name of fs.readdirSync(folder)) {
		const match = name.startsWith(LOCK) && PARTS.exec(name.slice(LOCK.length));
		if (!match) continue;
		const claim = { name, machine: match[1], pid: Number(match[2]), birth: match[3] };
		if (isAlive(claim, folder)) claims.push(claim);
		else sweep(join(folder, name));
	}
	return claims;
}

function sweep(path: string): void {
	try {
		fs.unlinkSync(path);
	} catch {
		// Another process was quicker, or it is not ours to delete. It blocks nobody either way.
	}
}

function isAlive(claim: Claim, folder: string): boolean {
	if (claim.machine === machine) {
		if (!exists(claim.pid)) return false;
		const { isZombie, birth } = processOf(claim.pid);
		if (birth) return !isZombie && birth === claim.birth;
	}
	const touched = fs.statSync(join(folder, claim.name), { throwIfNoEntry: false })?.mtimeMs;
	return touched !== undefined && Math.abs(Date.now() - touched) < SILENCE_MS;
}

function exists(pid: number): boolean {
	try {
		return process.kill(pid, 0);
	} catch (error) {
		// It is another user's.
		return (error as NodeJS.ErrnoException).code === 'EPERM';
	}
}
