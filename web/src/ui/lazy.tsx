import {
  lazy,
  Suspense,
  type ComponentType,
  type LazyExoticComponent,
  type ReactNode,
} from 'react';

/** A component that is fetched when it is first drawn, by its name in its module. */
export function lazily<Name extends string, Props>(
  name: Name,
  load: () => Promise<Record<Name, ComponentType<Props>>>,
): LazyExoticComponent<ComponentType<Props>> {
  return lazy(async () => ({ default: (await load())[name] }));
}

/** Holds the place of what is being fetched. */
export function Lazy({ children }: { children: ReactNode }): ReactNode {
  return <Suspense fallback={<p className="loading">…</p>}>{children}</Suspense>;
}
