/** Tells the user of what is not obeyed or not met. */

export type NoticeListener = (message: string) => void;

function warnOnConsole(message: string): void {
  console.warn(message);
}

/** This goes by listener, so that a program which makes a new instance for each graph stays quiet. */
const topicsTold = new WeakMap<NoticeListener, Set<string>>();

export class Notices {
  constructor(private readonly listener: NoticeListener = warnOnConsole) {}

  tell(message: string): void {
    this.listener(`column: ${message}`);
  }

  /** Stays silent if the listener has heard of the topic before. */
  tellOnce(topic: string, message: string): void {
    const told = topicsTold.get(this.listener) ?? new Set();
    topicsTold.set(this.listener, told);
    if (told.has(topic)) return;
    told.add(topic);
    this.tell(message);
  }
}
