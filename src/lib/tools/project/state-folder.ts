import { dirname, resolve } from 'node:path';

/** As much of a project as tells where its files are. */
export interface Located {
	root: string;
	config: { stateFile: string };
}

/** Where the lock and the journal are: with the catalogs, which several apps may share. */
export const stateFolderOf = ({ root, config }: Located): string =>
	dirname(resolve(root, config.stateFile));

/** The name of the list of files that a save is replacing. It is there only during the save. */
export const JOURNAL = '.runeglot-journal';

/** How the name of each claim to the lock starts. */
export const LOCK = '.runeglot-lock';

/** From the project's folder: what only this checkout keeps. It tells git to ignore it. */
export const LOCAL_FOLDER = '.runeglot';

export const LOCAL_IGNORE = { file: `${LOCAL_FOLDER}/.gitignore`, text: '*\n' };
