import { join, posix, resolve } from 'node:path';
import { ProjectError } from '../../catalog/project-error.js';
import { statFile } from '../../scan/bindings/file-cache.js';
import { foldersUpFrom, readJson } from '../../scan/bindings/path-maps.js';
import { Draft } from './draft.js';
import { restyle, styleOf, type Style } from './style.js';

const SCRIPT_EXTENSIONS = ['.ts', '.js', '.mts', '.mjs'];

/** The app that a command edits, as its draft has it. Files are named from its folder, with forward slashes. */
export class App {
	readonly root: string;
	readonly kind: 'sveltekit' | 'vite';
	/** Of the scripts that are created. */
	readonly extension: '.ts' | '.js';
	readonly draft: Draft;
	/** For new files, and for what a file does not show of its own style. */
	readonly style: Style;
	readonly #manifest: Record<string, unknown>;

	/** @param folder By default, the nearest with a package.json. */
	constructor(folder?: string) {
		const start = resolve(folder ?? '.');
		const places = folder ? [start] : [...foldersUpFrom(start)];
		this.root = places.find((place) => statFile(join(place, 'package.json'))) ?? start;
		this.draft = new Draft(this.root);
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
		this.style = styleOf(viteConfig);
	}

	has(file: string): boolean {
		return this.draft.has(file);
	}

	/** A file's text, to look for signs in. Empty if there is no such file. */
	text(file: string | undefined): string {
		return (file && this.draft.read(file)) ?? '';
	}

	/** Drafts a new file from code in our style, which becomes the app's. */
	create(file: string, code: string): void {
		this.draft.write(file, restyle(code, this.style));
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
			if (this.kind === 'sveltekit' && this.versionOf('@sveltejs/kit')?.[0] === 2)
				return short.replace('src/', '$');
		}
		return posix.relative(posix.dirname(importer), short).replace(/^(?!\.\.\/)/, './');
	}

	/** Whether SvelteKit's `files` option may have put hooks and routes somewhere else. */
	get movesFiles(): boolean {
		return /\bfiles\s*:\s*\{[^}]*\b(src|lib|routes|hooks)\b/.test(this.#configs);
	}

	/** Whether it can have a URL for each locale: SvelteKit's hash router has no paths. */
	get hasPaths(): boolean {
		return this.kind === 'sveltekit' && !/\btype['"]?\s*:\s*['"`]hash['"`]/.test(this.#configs);
	}

	/** Whether the compiler is told to treat every component as a legacy one. */
	get runesAreOff(): boolean {
		return /\bcompilerOptions\s*:\s*\{(?:[^{}]|\{[^{}]*\})*?\brunes\s*:\s*false\b/.test(
			this.#configs
		);
	}

	/** The range of a package's versions that package.json asks for. */
	rangeOf(name: string): string | undefined {
		return this.#dependencies[name] as string | undefined;
	}

	/** The major and minor version of a package: as installed, or else the least that is asked for. */
	versionOf(name: string): [major: number, minor: number] | undefined {
		const version = this.manifestOf(name)?.version ?? this.#dependencies[name];
		const [, major, minor = '0'] = /(\d+)(?:\.(\d+))?/.exec(String(version)) ?? [];
		return major === undefined ? undefined : [Number(major), Number(minor)];
	}

	/** The package.json of an installed package. */
	manifestOf(name: string): Record<string, unknown> | undefined {
		return Array.from(foldersUpFrom(this.root), (folder) =>
			readJson(join(folder, 'node_modules', name, 'package.json'))
		).find(Boolean);
	}

	get #configs(): string {
		return ['svelte.config', 'vite.config'].map((name) => this.text(this.findScript(name))).join();
	}

	get #dependencies(): Record<string, unknown> {
		const { dependencies, devDependencies, peerDependencies } = this.#manifest;
		return Object.assign({}, peerDependencies, dependencies, devDependencies) as Record<
			string,
			unknown
		>;
	}
}
