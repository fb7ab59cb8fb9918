import { existsSync, readFileSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { ProjectError } from '../../catalog/project-error.js';
import { statFile } from '../../scan/bindings/file-cache.js';
import { foldersUpFrom, readJson } from '../../scan/bindings/path-maps.js';

const SCRIPT_EXTENSIONS = ['.ts', '.js', '.mts', '.mjs'];

/** The app that is being set up. Files are named from its folder, with forward slashes. */
export class App {
	readonly root: string;
	readonly kind: 'sveltekit' | 'vite';
	/** Of the scripts that are created. */
	readonly extension: '.ts' | '.js';
	readonly #manifest: Record<string, unknown>;

	/** @param folder By default, the nearest with a package.json. */
	constructor(folder?: string) {
		const start = resolve(folder ?? '.');
		const places = folder ? [start] : [...foldersUpFrom(start)];
		this.root = places.find((place) => statFile(join(place, 'package.json'))) ?? start;
		this.#manifest = readJson(join(this.root, 'package.json')) ?? {};

		const viteConfig = this.text(this.findScript('vite.config'));
		const isKit =
			viteConfig.includes('@sveltejs/kit') ||
			(this.dependsOn('@sveltejs/kit') && !this.has('index.html'));
		if (
			!isKit &&
			!viteConfig.includes('@sveltejs/vite-plugin-svelte') &&
			!this.dependsOn('svelte')
		) {
			throw new ProjectError(
				'usage',
				`There is no Svelte app in ${this.root}. Run this in the app's folder, or name it with --root. \`npx sv create\` makes a new app.`
			);
		}
		this.kind = isKit ? 'sveltekit' : 'vite';
		this.extension = this.has('tsconfig.json') ? '.ts' : '.js';
	}

	has(file: string): boolean {
		return existsSync(join(this.root, file));
	}

	/** A file's text, to look for signs in. Empty if there is no such file. */
	text(file: string | undefined): string {
		const path = file && join(this.root, file);
		return path && statFile(path) ? readFileSync(path, 'utf8') : '';
	}

	/** The script of this name, whatever its extension, or the index of the folder of this name. */
	findScript(name: string): string | undefined {
		return [name, `${name}/index`]
			.flatMap((base) => SCRIPT_EXTENSIONS.map((extension) => base + extension))
			.find((file) => this.has(file));
	}

	dependsOn(name: string): boolean {
		return name in this.#dependencies;
	}

	/** How `importer` names the script `file`, in the way that is usual in this app. */
	specifier(file: string, importer: string): string {
		const compiled = file.replace(/\.(m?)ts$/, '.$1js');
		const needsExtension = /"node(16|next)"/i.test(
			this.text('tsconfig.json') + this.text('jsconfig.json')
		);
		const short = needsExtension ? compiled : compiled.replace(/(\/index)?\.js$/, '');
		if (file.startsWith('src/lib/') && !this.movesFiles) {
			const { imports } = this.#manifest as { imports?: Record<string, unknown> };
			// TypeScript does not guess the extension of a subpath import.
			if (imports?.['#lib/*'] === './src/lib/*') return compiled.replace('src/', '#');
			if (this.kind === 'sveltekit' && this.#kitMajor === 2) return short.replace('src/', '$');
		}
		return posix.relative(posix.dirname(importer), short).replace(/^(?!\.\.\/)/, './');
	}

	/** Whether SvelteKit's `files` option may have put hooks and routes somewhere else. */
	get movesFiles(): boolean {
		const configs = ['svelte.config', 'vite.config'].map((name) =>
			this.text(this.findScript(name))
		);
		return /\bfiles\s*:\s*\{[^}]*\b(src|lib|routes|hooks)\b/.test(configs.join());
	}

	get #dependencies(): Record<string, unknown> {
		const { dependencies, devDependencies, peerDependencies } = this.#manifest;
		return Object.assign({}, peerDependencies, dependencies, devDependencies) as Record<
			string,
			unknown
		>;
	}

	get #kitMajor(): number | undefined {
		const installed = [...foldersUpFrom(this.root)]
			.map((folder) => readJson(join(folder, 'node_modules/@sveltejs/kit/package.json'))?.version)
			.find(Boolean);
		const wanted = this.#dependencies['@sveltejs/kit'];
		return Number(/\d+/.exec(String(installed ?? wanted))?.[0]) || undefined;
	}
}
