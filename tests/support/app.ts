import { execFile, execFileSync, spawn } from 'node:child_process';
import * as fs from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { basename, delimiter, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { inject } from 'vitest';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export type Env = Record<string, string>;
export interface Result {
	code: number;
	stdout: string;
	stderr: string;
}
export interface Server {
	url: string;
	output(): string;
	stop(): Promise<void>;
}

/**
 * A user's project outside the checkout, with the packed package in its node_modules.
 * It has the repository's own Svelte, Vite and SvelteKit 2, or else SvelteKit 3 on Node 24.
 */
export class App {
	readonly dir = fs.realpathSync(fs.mkdtempSync(join(inject('scratch'), 'app-')));

	/** @param fixtures Folders, from the repository's root, that are copied in one over another. */
	constructor(fixtures: string[] = [], { kit = 2 }: { kit?: 2 | 3 } = {}) {
		const modules = join(this.dir, 'node_modules');
		linkTree(join(root, kit === 3 ? 'tests/kit3' : '', 'node_modules'), modules);
		fs.mkdirSync(join(modules, 'runeglot'));
		const unpack = ['-xzf', inject('tarball'), '--strip-components=1'];
		execFileSync('tar', unpack, { cwd: join(modules, 'runeglot') });
		fs.symlinkSync('../runeglot/dist/tools/cli/bin.js', join(modules, '.bin/runeglot'));
		const bin = join(modules, 'runeglot/dist/tools/cli/bin.js');
		if (fs.existsSync(bin)) fs.chmodSync(bin, 0o755);
		const manifest = { private: true, type: 'module', dependencies: { runeglot: '*' } };
		this.write({ 'package.json': JSON.stringify(manifest) });
		for (const fixture of fixtures) fs.cpSync(join(root, fixture), this.dir, { recursive: true });
	}

	write(files: Record<string, string | Uint8Array>) {
		for (const [path, content] of Object.entries(files)) {
			fs.mkdirSync(dirname(join(this.dir, path)), { recursive: true });
			fs.writeFileSync(join(this.dir, path), content);
		}
	}

	read(path: string) {
		return fs.readFileSync(join(this.dir, path), 'utf8');
	}

	/** Runs a command with the app's binaries on the PATH, whatever its exit code. */
	exec([command, ...args]: string[], env: Env = {}) {
		return new Promise<Result>((resolve) => {
			const options = { cwd: this.dir, env: this.#env(env), maxBuffer: 1 << 28 };
			execFile(command, args, options, (error, stdout, stderr) =>
				resolve({ code: error ? Number(error.code) || -1 : 0, stdout, stderr })
			);
		});
	}

	/** Like `exec`, for a command that must succeed. */
	async run(command: string[], env: Env = {}) {
		const result = await this.exec(command, env);
		if (result.code) throw new Error(`${command.join(' ')}\n${result.stdout}\n${result.stderr}`);
		return result;
	}

	/** Starts a server on a free loopback port, given as `$PORT` in arguments and environment. */
	async serve([command, ...args]: string[], env: Env = {}): Promise<Server> {
		const port = String(await freePort());
		const url = `http://127.0.0.1:${port}`;
		const child = spawn(
			command,
			args.map((arg) => arg.replace('$PORT', port)),
			{ cwd: this.dir, env: this.#env({ PORT: port, HOST: '127.0.0.1', ORIGIN: url, ...env }) }
		);
		let output = '';
		for (const stream of [child.stdout, child.stderr]) stream.on('data', (d) => (output += d));
		const closed = new Promise((resolve) => child.on('exit', resolve));
		// The first line of output, and not a request, is the sign of life: a cold server stays cold.
		while (!output.includes(port)) {
			if (child.exitCode !== null) throw new Error(`${command} exited:\n${output}`);
			await sleep(25);
		}
		const stop = async () => void (child.kill('SIGKILL'), await closed);
		return { url, output: () => output, stop };
	}

	/** `vite dev` or `vite preview`. */
	vite(mode: 'dev' | 'preview', env: Env = {}) {
		return this.serve(['vite', mode, '--host=127.0.0.1', '--port=$PORT', '--strictPort'], env);
	}

	#env(extra: Env) {
		const inherited = Object.entries(process.env).filter(
			([name]) => !/^(NODE_ENV|VITEST.*|TEST|MODE|DEV|PROD|SSR|BASE_URL|npm_.*)$/.test(name)
		);
		const bins = ['node_modules/node/bin', 'node_modules/.bin'].map((bin) => join(this.dir, bin));
		const PATH = [...bins, process.env.PATH].join(delimiter);
		return { ...Object.fromEntries(inherited), NO_COLOR: '1', PATH, ...extra };
	}
}

/** Hard links are far quicker than an install, and unlike symlinks they resolve inside the app. */
function linkTree(from: string, to: string) {
	fs.mkdirSync(to);
	for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
		// Caches and npm's own records, which an app would write to.
		if (basename(from) === 'node_modules' && /^\.(?!bin$)/.test(entry.name)) continue;
		const [source, target] = [join(from, entry.name), join(to, entry.name)];
		if (entry.isDirectory()) linkTree(source, target);
		else if (entry.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(source), target);
		else {
			try {
				fs.linkSync(source, target);
			} catch {
				fs.copyFileSync(source, target, fs.constants.COPYFILE_FICLONE);
			}
		}
	}
}

async function freePort() {
	const server = createServer().listen(0, '127.0.0.1');
	await new Promise((resolve) => server.once('listening', resolve));
	const { port } = server.address() as AddressInfo;
	await new Promise((resolve) => server.close(resolve));
	return port;
}
