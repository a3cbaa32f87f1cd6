/** It starts an adjacency list with the command and the time. */
export const isByNetworkX = (head: string) => /^#.*\r?\n# GMT /.test(head);
