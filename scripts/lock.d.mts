export function exclusively<T>(path: string, job: () => T | Promise<T>): Promise<T>;
export function tryLock(path: string): boolean;
