export const MOST_WORKERS = 64;
