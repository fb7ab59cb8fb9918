/** Joins the editor to the development server. A build gets nothing from here. */
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ViteDevServer } from 'vite';
import { loadProject } from '../api/load-project.js';
import { Calls } from '../editor/calls.js';
import { EDITOR_PATH } from '../editor/protocol.js';
import { createHandler } from '../editor/server/handler.js';
import { Workspace } from '../editor/server/workspace.js';

/** Every page loads Vite's client before the app, whichever framework wrote its HTML. */
export const VITE_CLIENT = /\/vite\/dist\/client\/client\.mjs$/;

/** Vite's client, with the editor's probe. The import goes last, so that no line moves. */
export function withProbe(client: string): { code: string; map: null } {
	const here = import.meta.url;
	const path = fileURLToPath(new URL(`../editor/page/probe${extname(here)}`, here));
	return { code: `${client}\nimport ${JSON.stringify(path.replaceAll('\\', '/'))};`, map: null };
}

export function serveEditor(server: ViteDevServer, configFile?: string): void {
	const { root, base, logger } = server.config;
	const calls = new Calls();
	calls.observe();
	const handle = createHandler({
		// Not the plugin's own project, whose watcher would then find no change to send to the page.
		workspace: new Workspace(() => loadProject({ root, configFile })),
		codeLink: () => `${base}__open-in-editor?file=${encodeURIComponent(root)}/`,
		log: (message) => logger.error(`[runeglot] ${message}`),
		calls
	});

	const home = EDITOR_PATH.slice(0, -1);
	const aliases = [home, base + home.slice(1), base + EDITOR_PATH.slice(1)];
	server.middlewares.use((request, response, next) => {
		const url = request.url!;
		if (url.startsWith(EDITOR_PATH)) handle(request, response);
		else if (aliases.includes(url)) response.writeHead(302, { location: EDITOR_PATH }).end();
		else next();
	});

	// A moment later, so that it stands under Vite's own addresses.
	server.httpServer?.once('listening', () =>
		setTimeout(() => {
			const local = server.resolvedUrls?.local.at(0);
			if (!local) return;
			logger.info(`  ➜  Texts:   ${new URL(EDITOR_PATH, local)}, or Alt-click one in the page`);
		})
	);
}
