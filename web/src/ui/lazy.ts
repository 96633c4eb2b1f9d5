import { lazy, type ComponentType, type LazyExoticComponent } from 'react';

/** A component that is fetched when it is first drawn, by its name in its module. */
export function lazily<Name extends string, Props>(
  name: Name,
  load: () => Promise<Record<Name, ComponentType<Props>>>,
): LazyExoticComponent<ComponentType<Props>> {
  return lazy(async () => ({ default: (await load())[name] }));
}
