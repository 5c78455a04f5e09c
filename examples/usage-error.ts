/** A mistake of the user's. The command prints the message as one line, with no stack. */
export class UsageError extends Error {}
