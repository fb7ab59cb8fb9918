import { BaseSequencer, type TestSpecification } from 'vitest/node';

const keepsModules = ({ project, moduleId }: TestSpecification) =>
	project.name === 'node' && !moduleId.includes('/tests/runtime/');

/** Runs the runtime's files first, as each discards the modules that the others share and warm up. */
export class RuntimeFirst extends BaseSequencer {
	override async sort(files: TestSpecification[]) {
		const sorted = await super.sort(files);
		return [...sorted.filter((file) => !keepsModules(file)), ...sorted.filter(keepsModules)];
	}
}
