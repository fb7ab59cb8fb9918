import { join } from 'node:path';
import { catalogFiles } from '../catalog/messages.js';
import { buildPage, template } from '../harness/project.js';
import { MIXED, writeCalls } from './calls.js';

const source = (path) => template(path, import.meta.url);

/** Builds a library's app in a folder of the project, and gives that folder. */
export async function buildLibrary(project, id, library) {
	const folder = join(project, id);
	const shared = ['clock', 'timing', 'values'].map((n) => [`src/${n}.js`, source(`app/${n}.js`)]);
	const files = {
		...Object.fromEntries(shared),
		...library.files({ project, folder }),
		'src/i18n.js': source(`libraries/${library.setup}.js`),
		'src/main.js': writeCalls(library)
	};
	await buildPage(folder, files, library);
	return folder;
}

export async function buildReadCounter(project) {
	const folder = join(project, 'reads');
	const main = source('app/count-reads.js');
	await buildPage(folder, { ...catalogFiles(MIXED, ['en', 'de']), 'src/main.js': main });
	return folder;
}
