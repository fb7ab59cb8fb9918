export type { Entry, EntryState } from './catalog/entry.js';
export type {
	EntryField,
	FileProblem,
	Format,
	FormatContext,
	ReadResult,
	WrittenEntry
} from './catalog/format.js';
export type { CheckOptions } from './check/check.js';
export type { Finding, FindingCode, Severity } from './check/finding.js';
export { compileCatalogs, type CompileOptions, type CompileResult } from './compile/compile.js';
export type { MoveResult } from './edit/move.js';
export type { EntryChange } from './edit/put.js';
export type { ExportedFile, ExportOptions } from './exchange/export.js';
export type { ImportOptions, ImportResult } from './exchange/import.js';
export type { ExtractOptions, ExtractResult } from './extract/extract.js';
export { builtInFormats } from './formats/index.js';
export {
	defineConfig,
	type CatalogConfig,
	type Config,
	type Pipeline,
	type PipelineContext,
	type ResolvedConfig
} from './options/config.js';
export { ProjectError, type ProjectErrorCode } from './project-error.js';
export { loadProject, type LoadProjectOptions } from './project/load-project.js';
export type { Project, ProjectFile } from './project/project.js';
export type { ScannedFile } from './project/sources.js';
export type { ProjectEntry, ProjectProblem } from './project/store.js';
export type { FileChange } from './save/save.js';
export type {
	Alias,
	InlineMessage,
	KeyUse,
	ModuleImport,
	ScanContext,
	Scanner,
	ScanProblem,
	ScanResult,
	Span,
	UnreadableKey
} from './scan/scanner.js';
export type { KeyStats, LocaleStats, Stats } from './stats/stats.js';
