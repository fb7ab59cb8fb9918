export { refreshAll } from '$app/navigation';
