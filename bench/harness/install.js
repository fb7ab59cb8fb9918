import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { pack } from '../../scripts/pack.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const PEERS = join(root, 'bench/node_modules');

/**
 * @param {string} work The run's scratch folder.
 * @returns {(folder: string) => Promise<string>} Makes a folder into a project that has the packed
 * package, the repository's dependencies and the peers, and gives its full path. A relative folder
 * lies in the scratch folder, which goes when the run ends.
 */
export function createInstaller(work) {
	let tarball = process.env.BENCH_TARBALL;
	return async (folder) => {
		tarball ??= pack(join(work, '.pack'), { types: process.env.PACK_TYPES !== '0' });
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
		if (!fs.existsSync(manifest)) {
			const content = { private: true, type: 'module', dependencies: { runeglot: '*' } };
			fs.writeFileSync(manifest, JSON.stringify(content));
		}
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
