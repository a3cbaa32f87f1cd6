/** The words that an app may choose. They are a setting of its whole process or worker, as a locale is. */
export interface Vocabulary {
  /** In what the readers say of a file. */
  readonly agent: string;
  readonly anAgent: string;
  readonly agents: string;
  /** In what a division guarantees. */
  readonly costs: string;
  /** One copy of a chore, where a team's limits are explained. */
  copy(id: string): string;
}

/** Read when a message is made. */
export const WORDS: Vocabulary = {
  agent: "agent",
  anAgent: "an agent",
  agents: "agents",
  costs: "costs",
  copy: (id) => id,
};

export function speakWith(vocabulary: Vocabulary): void {
  Object.assign(WORDS, vocabulary);
}
