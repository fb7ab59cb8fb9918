import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';
import { compilerOf } from '../compile/compile.js';
import { generateTypes } from '../compile/types.js';
import { loadProject } from '../api/load-project.js';
import type { Project } from '../api/project.js';
import { besideModule } from './beside-file.js';
import { prepareBuild, type Build } from './build.js';
import { serveEditor, VITE_CLIENT, withProbe } from './editor.js';
import { kitAppOf } from './kit.js';
import { validateOptions, type PluginOptions } from './options.js';
import { reportOf } from './report.js';
import { rewrite } from './rewrite.js';
import { knownPathsCode } from './routing/known-paths.js';
import { FEATURES, isFeatures, trim, type Trimming } from './trim/trim.js';
import { checkVersions } from './versions.js';
import * as virtual from './virtual.js';
import { Watch } from './watch.js';

/** It has `build` in a build, and `watch` in development. */
interface Session {
	project: Project;
	build?: Build;
	watch?: Watch;
}

// SvelteKit 2 builds the browser's code inside the server's build, from a second copy of the Vite
// config. Both must get the same split, and the user one set of warnings.
const running = ((globalThis as Record<symbol, unknown>)[Symbol.for('runeglot.builds')] ??=
	new Map()) as Map<string, Promise<Session>>;

/** Compiles the catalogs and the text in the code, and serves them as `virtual:runeglot`. */
export function runeglot(options: PluginOptions = {}): Plugin {
	validateOptions(options);
	let vite: ResolvedConfig;
	let session: Promise<Session> | undefined;
	let isOutermost = false;
	let inputs: string[] = [];
	let trimming: Trimming | undefined;

	async function open(): Promise<Session> {
		const project = await loadProject({ root: vite.root, configFile: options.configFile });
		if (vite.command === 'serve') {
			return { project, watch: new Watch(project, await compilerOf(project, true)) };
		}
		const build = await prepareBuild(project, vite, options);
		await generateTypes(project, build.compiler.needs);
		return { project, build };
	}

	function current(): Promise<Session> {
		if (vite.command === 'serve') {
			session ??= open();
			return session;
		}
		session ??= running.get(vite.root);
		if (!session) {
			isOutermost = true;
			session = open();
			running.set(vite.root, session);
			session.catch(finish);
		}
		return session;
	}

	// A worker's build is named `client` too.
	const isPages = ({ name }: { name: string }): boolean => name === 'client' && !vite.isWorker;

	// Not by Vitest's variable, which a development server that a test starts has too.
	const isTest = (): boolean => vite.plugins.some(({ name }) => /^vitest(:|$)/.test(name));

	const hasEditor = (): boolean =>
		vite.command === 'serve' && options.editor !== false && !isTest();

	function finish(): void {
		if (isOutermost) running.delete(vite.root);
		isOutermost = false;
	}

	return {
		name: 'runeglot',
		enforce: 'pre',
		sharedDuringBuild: true,

		// An inline config keeps its plugins for a restart, and for another build.
		configResolved(config) {
			checkVersions(config);
			vite = config;
			session = undefined;
		},
		// Ahead of the bundler where possible, which would count the work as a slow hook and warn.
		buildApp: { order: 'pre', handler: async () => void (await current()) },
		async buildStart({ input }) {
			const { project, build } = await current();
			if (!build) return;
			if (isPages(this.environment)) inputs = Object.values(input ?? []);
			for (const { file } of project.files) this.addWatchFile(resolve(project.root, file));
			this.addWatchFile(project.configFile!);
		},
		buildEnd: (error) => error && finish(),
		closeBundle: finish,
		watchChange() {
			if (vite.command === 'build') session = undefined;
		},

		async configureServer(server) {
			(await current()).watch!.start(server);
			if (hasEditor()) serveEditor(server, options.configFile);
		},

		// Tailwind counts a catalog among its sources, and would reload the page for it.
		hotUpdate: {
			order: 'pre',
			async handler({ file, modules }) {
				if ((await current()).project.isCatalog(file)) return modules.filter(({ id }) => id);
			}
		},

		resolveId: {
			order: 'pre',
			filter: { id: [/^virtual:runeglot(\/|$)/, /^\..*\/features\.js$/] },
			handler(id, importer) {
				if (id.startsWith('virtual:')) return `\0${id}`;
				if (vite.command === 'build' && isFeatures(id, importer)) return FEATURES;
			}
		},

		load: {
			filter: { id: [/^\0virtual:runeglot(\/|$)/, /\/runtime\/core\/features\.[jt]s$/] },
			async handler(id) {
				const { project, build, watch } = await current();
				if (!id.startsWith('\0')) {
					// A library's instance is for code that this build does not have.
					if (id !== FEATURES || !build || !isPages(this.environment) || vite.build.lib) return;
					trimming = await trim(this, inputs, build, project.root);
					return trimming.code;
				}
				const { compiler } = build ?? watch!;
				const { locales } = compiler;
				const isServer = this.environment.config.consumer === 'server';
				if (id !== `\0${virtual.INDEX}`) {
					const locale = id.slice(virtual.LOCALE_PREFIX.length + 1);
					if (!locales.includes(locale)) this.error(`There is no locale "${locale}".`);
					const catalog = watch?.catalog(locale) ?? compiler.catalog(locale);
					return watch && !isServer && !isTest()
						? virtual.hotLocaleModule(catalog, { locale, edition: watch.editionOf(locale) })
						: virtual.localeModule(catalog);
				}
				const app = build ? build.usesRouting && build.app : await kitAppOf(vite);
				const knownPaths = app ? knownPathsCode(app) : '';
				if (watch && isTest()) return virtual.preloadedIndex(locales) + knownPaths;
				if (watch && !isServer) return virtual.hotIndex(locales) + knownPaths;
				if (build?.split && isServer) return virtual.serverIndex(locales, build.split) + knownPaths;
				return build?.split && isPages(this.environment)
					? virtual.browserIndex(locales, build.split) + knownPaths
					: virtual.wholeIndex(locales) + knownPaths;
			}
		},

		transform: {
			// Before any preprocessor, so that lines are the user's.
			order: 'pre',
			filter: {
				id: {
					include: [/\.(svelte|m?[jt]s|i18n\.json)$/],
					exclude: [
						/^\0/,
						/\/\.svelte-kit\//,
						/\/node_modules\/.*(?<!\.i18n\.json|\/vite\/dist\/client\/client\.mjs)$/
					]
				}
			},
			async handler(code, id) {
				if (VITE_CLIENT.test(id)) return hasEditor() ? withProbe(code) : undefined;
				const { project, build, watch } = await current();
				const strict = !!build && (options.strict ?? project.config.strict);
				const warn = (message: string): void => this[strict ? 'error' : 'warn'](message);
				if (id.endsWith('.json')) {
					const { compiler } = build ?? watch!;
					return besideModule(code, id, { project, compiler, strict, warn });
				}
				const path = resolve(id);
				const { compiler, scans, kinds } = build ?? {};
				const aliases = vite.resolve.alias;
				const isServer = this.environment.config.consumer === 'server';
				return rewrite(code, path, {
					project,
					aliases,
					compiler,
					scan: scans?.get(path),
					kinds,
					isServer,
					warn
				});
			}
		},

		// Not as assets, of which Vite would compress and list thousands for its report.
		async writeBundle({ dir }) {
			if (!isPages(this.environment)) return;
			const { project, build } = await current();
			for (const [name, source] of build!.split?.files ?? []) {
				const path = join(dir!, build!.app!.appDir, name);
				mkdirSync(dirname(path), { recursive: true });
				writeFileSync(path, source);
			}
			const report = reportOf(build!, project.root, options.report, trimming);
			if (report) vite.logger.info(report);
		}
	};
}
