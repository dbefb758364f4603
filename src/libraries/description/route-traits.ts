/** For a decorator that maps requests to a method. */
export interface RouteTraits {
  readonly route?: Routing;
  /** The name of the decorator whose HTTP method it serves, or `*` for all. Default: its own name. */
  readonly httpMethod?: string;
  /** Handlers that differ in this decorator do not compete for a request, as with API versions. */
  readonly separatesRoutes?: boolean;
}

/** The first handler that matches takes a request, and a subclass's come before inherited ones. */
export interface Routing {
  /** The argument that holds the path, or a list of paths. */
  readonly pathArgument: number;
  /** The order does not matter in a project that imports one of these classes. */
  readonly sortingAdapters?: readonly string[];
  /** Nor in a project that gives one of these options this value. */
  readonly sortingOptions?: Readonly<Record<string, string>>;
}
