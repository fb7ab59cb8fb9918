import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { pack } from '../../scripts/pack.js';
import { MANIFEST } from './project.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const PEERS = join(root, 'bench/node_modules');

/** Makes the scratch folder of a run. It goes when the run ends, unless `KEEP_APPS` is set. */
export function createScratchFolder() {
	const work = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'runeglot-bench-')));
	if (process.env.KEEP_APPS) console.log(`Working in ${work}`);
	else process.on('exit', () => fs.rmSync(work, { recursive: true, force: true }));
	process.on('SIGINT', () => process.exit(130));
	return work;
}

/**
 * @param {string} work The run's scratch folder.
 * @param {{ types?: boolean }} [options] Whether the package needs its declarations.
 * @returns {(folder: string) => Promise<string>} Makes a folder into a project that has the packed
 * package, the repository's dependencies and the peers, and gives its full path. A relative folder
 * lies in the scratch folder.
 */
export function createInstaller(work, { types = process.env.PACK_TYPES !== '0' } = {}) {
	let tarball = process.env.BENCH_TARBALL;
	return async (folder) => {
		tarball ??= pack(join(work, '.pack'), { types });
		const project = resolve(work, folder);
		const modules = join(project, 'node_modules');
		linkTree(join(root, 'node_modules'), modules);
		// `npm run size`, and a run of runeglot alone, do without the peers.
		if (fs.existsSync(PEERS)) linkTree(PEERS, modules);

		const ours = join(modules, 'runeglot');
		fs.mkdirSync(ours);
		execFileSync('tar', ['-xzf', resolve(tarball), '--strip-components=1'], { cwd: ours });
		const bin = join(ours, 'dist/tools/cli/bin.js');
		if (fs.existsSync(bin)) fs.chmodSync(bin, 0o755);
		fs.symlinkSync('../runeglot/dist/tools/cli/bin.js', join(modules, '.bin/runeglot'));

		const manifest = join(project, 'package.json');
		if (!fs.existsSync(manifest)) fs.writeFileSync(manifest, JSON.stringify(MANIFEST));
		return project;
	};
}

/** Hard links are far quicker than an install, and unlike symlinks they resolve inside the app. */
function linkTree(from, to) {
	fs.mkdirSync(to, { recursive: true });
	for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
		if (entry.name.startsWith('.') && entry.name !== '.bin') continue;
		const [source, target] = [join(from, entry.name), join(to, entry.name)];
		if (entry.isDirectory()) linkTree(source, target);
		else if (entry.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(source), target);
		// Neither call overwrites, so a package that both trees hold is an error and not a blend.
		else if (!tryLink(source, target)) fs.copyFileSync(source, target, fs.constants.COPYFILE_EXCL);
	}
}

/** A hard link cannot cross file systems. */
function tryLink(source, target) {
	try {
		fs.linkSync(source, target);
		return true;
	} catch {
		return false;
	}
}
