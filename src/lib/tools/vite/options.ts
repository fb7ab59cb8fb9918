import * as is from '../project/options/rules.js';
import { ProjectError } from '../catalog/project-error.js';

export interface PluginOptions {
	/** From Vite's root. By default, the `runeglot.config.ts` that is there. */
	configFile?: string;
	/** Makes warnings fail the build. By default, as the config says. */
	strict?: boolean;
	/** Whether messages are split by route and locale, or locale alone. By default, as the config says. */
	split?: 'route' | 'locale';
	/** Prints the size of the messages after a build, as `RUNEGLOT_REPORT=1` does. */
	report?: boolean;
	/** `false` turns off the editor of translations, which only the development server has. */
	editor?: boolean;
}

const OPTIONS: Record<keyof PluginOptions, is.Rule> = {
	configFile: is.optional(is.text),
	strict: is.optional(is.flag),
	split: is.optional(is.oneOf('route', 'locale')),
	report: is.optional(is.flag),
	editor: is.optional(is.flag)
};

export function validateOptions(options: PluginOptions): void {
	const fault = is.exactly(OPTIONS)(options, '');
	if (!fault) return;
	throw new ProjectError(
		'config',
		`runeglot({ … }) in the Vite config  ${fault} Other settings belong in runeglot.config.ts.`
	);
}
