export * from './exports.js';
export { loadProject, type LoadProjectOptions } from './load-project.js';
