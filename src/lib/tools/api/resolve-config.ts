import { ProjectError } from '../catalog/project-error.js';
import { OPTION_RULES, resolveOptions } from '../project/options/resolve.js';
import * as is from '../project/options/rules.js';
import { translateRule } from '../translate/settings.js';
import type { Config } from './config.js';
import type { ResolvedConfig } from './project.js';

const RULES: Record<keyof Config, is.Rule> = {
	...OPTION_RULES,
	translate: is.optional(translateRule),
	pipelines: is.optional(is.recordOf(is.callable))
};

const exported = is.must(
	'an object such as defineConfig({ sourceLocale, catalogs })',
	(value) => !is.record(value, '')
);

/** @param origin What an error calls the config: its file, if it has one. */
export function resolveConfig(input: unknown, origin: string): ResolvedConfig {
	const fault = exported(input, 'the default export') ?? is.exactly(RULES)(input, '');
	if (fault) throw new ProjectError('config', `${origin}  ${fault}`);

	const { translate, pipelines = {}, ...options } = input as Config;
	return { ...resolveOptions(options), ...(translate && { translate }), pipelines };
}
