import { Observable, type OperatorFunction } from 'rxjs';

export type Outcome<T> = { value: T; error?: undefined } | { value?: undefined; error: unknown };

/**
 * Does `work` on one value at a time, and then on the latest that arrived meanwhile. Slow work thus
 * neither piles up nor starves. A failure is reported only if no later value is there to try.
 */
export function onLatest<T, R>(work: (value: T) => Promise<R>): OperatorFunction<T, Outcome<R>> {
  return (source) =>
    new Observable((observer) => {
      const waiting: T[] = [];
      let isBusy = false;

      async function drain(): Promise<void> {
        isBusy = true;
        while (waiting.length > 0 && !observer.closed) {
          try {
            observer.next({ value: await work(waiting.splice(0)[0]) });
          } catch (error) {
            if (waiting.length === 0) observer.next({ error });
          }
        }
        isBusy = false;
      }

      return source.subscribe({
        next(value) {
          waiting[0] = value;
          if (!isBusy) void drain();
        },
        error: (error) => observer.error(error),
      });
    });
}
