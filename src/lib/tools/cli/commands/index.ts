import type { Command } from 'commander';
import { approveCommand } from './approve.js';
import { checkCommand } from './check.js';
import { compileCommand } from './compile.js';
import { editCommand } from './edit.js';
import { exportCommand } from './export.js';
import { extractCommand } from './extract.js';
import { generateCommand } from './generate.js';
import { importCommand } from './import.js';
import { initCommand } from './init.js';
import { localeCommand } from './locale.js';
import { migrateCommand } from './migrate.js';
import { moveCommand } from './move.js';
import { removeCommand } from './remove.js';
import { runCommand } from './run.js';
import { setCommand } from './set.js';
import { statsCommand } from './stats.js';
import { translateCommand } from './translate.js';
import { wrapCommand } from './wrap.js';

/** In the order of the help. Each file loads at start-up, so it imports its work when it runs. */
export const commands: ((program: Command) => void)[] = [
	initCommand,
	migrateCommand,
	wrapCommand,
	extractCommand,
	checkCommand,
	statsCommand,
	setCommand,
	editCommand,
	moveCommand,
	removeCommand,
	localeCommand,
	translateCommand,
	approveCommand,
	importCommand,
	exportCommand,
	generateCommand,
	compileCommand,
	runCommand
];
