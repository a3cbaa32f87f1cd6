// Most methods answer at once. On a small graph, a promise for each would cost more than the answer does.

export type Awaitable<T> = T | Promise<T>;

export function andThen<From, To>(value: Awaitable<From>, next: (value: From) => Awaitable<To>): Awaitable<To> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** Once a module has loaded, it is there without waiting. A load that fails is tried again. */
export function once<Module>(load: () => Awaitable<Module>): () => Awaitable<Module> {
  let module: Module | undefined;
  const keep = (loaded: Module) => {
    module = loaded;
    return loaded;
  };
  return () => module ?? andThen(load(), keep);
}
