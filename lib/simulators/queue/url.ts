import { InputError } from "../../model/errors.js";

export function checkRedisUrl(url: string): void {
  if (URL.canParse(url) && /^rediss?:$/.test(new URL(url).protocol) && new URL(url).hostname) return;
  throw new InputError("the Redis URL must look like redis://host:6379 or rediss://user:password@host:6380");
}

/** For messages, which must not show a password. */
export const redisAddress = (url: string): string => new URL(url).host;
