import type { OpenProject } from '../tasks/open-project.js';
import type { TranslateConfig } from './settings.js';

/** A project with the part of its config that only translating reads. */
export interface TranslatedProject extends OpenProject {
	readonly config: OpenProject['config'] & { translate?: TranslateConfig };
}
