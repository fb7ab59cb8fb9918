import type { Options } from '../project/options/options.js';
import type { TranslateConfig } from '../translate/settings.js';
import type { Pipeline } from './project.js';

export interface Config extends Options {
	/** The service, guidance and glossary for `runeglot translate`. */
	translate?: TranslateConfig;
	/** Tasks for `runeglot run`, by name. */
	pipelines?: Record<string, Pipeline>;
}

/** Types the default export of `runeglot.config.ts`. */
export const defineConfig = (config: Config): Config => config;
