import { Store } from "../store.js";
import type { Message, Responder } from "./responder.js";

/** A message as it was typed, and with its pastes unfolded. */
export interface Question {
  readonly typed: string;
  readonly text: string;
}

export interface Exchange {
  readonly question: Question;
  readonly reply: string;
  readonly state: "streaming" | "done" | "cancelled" | "failed";
  /** What went wrong, or a remark on a reply that is done. */
  readonly note?: string;
  /** When the last sign of life came, or else when it began. */
  readonly heardAt: number;
}

export interface ConversationState {
  /** Only the last can be streaming. */
  readonly exchanges: readonly Exchange[];
  /** Sent while a reply was coming. */
  readonly waiting: readonly Question[];
}

/** Whether the model is told of it. The question of any other goes back to the user. */
export const isAnswered = ({ state, reply }: Exchange): boolean =>
  state === "done" || (state === "cancelled" && reply !== "");

/** Asks one question at a time, and keeps the replies. */
export class Conversation extends Store {
  state: ConversationState = { exchanges: [], waiting: [] };
  /** Gets the questions that will not be answered, so that nothing typed is lost. */
  onUnanswered: (questions: readonly Question[]) => void = () => {};
  /** What the model is told of. */
  private context: Exchange[] = [];
  private asking: AbortController | undefined;

  constructor(readonly responder: Responder) {
    super();
  }

  send(question: Question): void {
    if (this.asking) this.set({ waiting: [...this.state.waiting, question] });
    else void this.ask(question);
  }

  cancel(): void {
    if (this.asking) this.finish({ state: "cancelled" });
  }

  /** Starts afresh: the model is told nothing of what came before. */
  forget(): void {
    this.cancel();
    this.context = [];
  }

  /** Asks the last question again, in place of its reply. Returns whether that had ended. */
  retry(): boolean {
    const last = this.state.exchanges.at(-1);
    if (last === undefined || this.asking) return false;
    this.context = this.context.filter((exchange) => exchange !== last);
    this.send(last.question);
    return true;
  }

  private async ask(question: Question): Promise<void> {
    this.asking = new AbortController();
    const { signal } = this.asking;
    const messages = this.context.flatMap((exchange): Message[] => [
      { role: "user", content: exchange.question.text },
      { role: "assistant", content: exchange.reply },
    ]);
    messages.push({ role: "user", content: question.text });
    let reply = "";
    let note: string | undefined;
    const exchange: Exchange = { question, reply, state: "streaming", heardAt: Date.now() };
    this.set({ exchanges: [...this.state.exchanges, exchange] });
    try {
      for await (const { text = "", remark } of this.responder.reply(messages, signal)) {
        if (signal.aborted) return;
        reply += text;
        note ??= remark;
        this.changeLast({ reply, heardAt: Date.now() });
      }
      if (reply.trim() === "") throw new Error(note ?? "The reply was empty.");
      if (!signal.aborted) this.finish({ state: "done", note });
    } catch (error) {
      if (!signal.aborted) this.finish({ state: "failed", note: (error as Error).message });
    }
  }

  private finish(outcome: Pick<Exchange, "state" | "note">): void {
    this.asking?.abort();
    this.asking = undefined;
    const exchange = this.changeLast(outcome);
    if (isAnswered(exchange)) this.context.push(exchange);
    const { waiting } = this.state;
    this.set({ waiting: [] });
    if (outcome.state === "done") for (const question of waiting) this.send(question);
    else this.onUnanswered(isAnswered(exchange) ? waiting : [exchange.question, ...waiting]);
  }

  private changeLast(changes: Partial<Exchange>): Exchange {
    const { exchanges } = this.state;
    const changed = { ...exchanges[exchanges.length - 1], ...changes };
    this.set({ exchanges: exchanges.with(-1, changed) });
    return changed;
  }

  private set(changes: Partial<ConversationState>): void {
    this.state = { ...this.state, ...changes };
    this.notify();
  }
}
