import { prepareBuild } from '../../../src/lib/tools/vite/build.js';
import { I18N, scratch, type Files } from '../../support/scratch-project.js';

export const script = (body: string) => `import { t } from '$lib/i18n.js'; ${body}`;
export const page = (body: string) => `<script>${script(body)}</script>`;

export const appOf = (files: Files) =>
	scratch({ 'src/lib/i18n.ts': I18N, 'src/hooks.ts': "import 'runeglot/kit';", ...files });

/** What a build works out for an app, under a SvelteKit that does not tell its options. */
export async function prepare(app: ReturnType<typeof appOf>, config: object = {}) {
	const project = await app.load(config);
	const warnings: string[] = [];
	const vite = {
		root: project.root,
		plugins: [{ name: 'vite-plugin-sveltekit-setup' }],
		logger: { warn: (message: string) => warnings.push(message) },
		resolve: { alias: [] }
	};
	return { ...(await prepareBuild(project, vite as never, {})), warnings };
}
