/** For a decorator that concerns the HTTP status of a handler's response. */
export interface StatusTraits {
  /** Its first argument is the status. */
  readonly setsStatus?: boolean;
  /** The status of its route when no decorator sets one. */
  readonly defaultStatus?: number;
  /** The status that it lists in the API documentation, or the option that holds it. */
  readonly documentsStatus?: number | { readonly option: string };
}
