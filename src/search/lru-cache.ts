/** The results last used: at most `most` of them, and together no longer than `longest`. */
export class LruCache<Result extends { length: number }> {
  private readonly results = new Map<string, Result>();
  private length = 0;

  constructor(
    private readonly maxEntries: number,
    private readonly maxTotalLength: number,
  ) {}

  get(key: string): Result | undefined {
    const result = this.results.get(key);
    return result && this.set(key, result);
  }

  set(key: string, result: Result): Result {
    this.remove(key);
    this.results.set(key, result);
    this.length += result.length;
    for (const oldest of this.results.keys()) {
      if (this.results.size <= this.maxEntries && this.length <= this.maxTotalLength) break;
      this.remove(oldest);
    }
    return result;
  }

  clear(): void {
    this.results.clear();
    this.length = 0;
  }

  private remove(key: string): void {
    this.length -= this.results.get(key)?.length ?? 0;
    this.results.delete(key);
  }
}
