import { Client } from "./client";
import { startOf, weeksOver } from "./dates";
import { button, byId, fill, h, prose } from "./dom";
import { movedOn } from "./past";
import type { Sheet } from "./state";
import { ANSWER_LEGEND, answerLead, answerPanel } from "./views/answer";
import { markCells } from "./views/cells";
import { showSubjects, showTrials } from "./views/compare";
import { GraphView } from "./views/graph";
import { tell } from "./views/messages";
import { showStep } from "./views/steps";
import { pastWeekView } from "./views/weeks";
import type { Answer, Format } from "./worker/shown";

type View = "answer" | "steps" | "compare";

export interface Host {
  sheet(): Sheet;
  /** Tries a change, which leaves an example an example. */
  adjust(change: Partial<Sheet>): void;
  edit(change: Partial<Sheet>): void;
  /** As `adjust`, for a change that leaves what is on show as it is. */
  note(change: Partial<Sheet>): void;
}

const BUSY_AFTER_MS = 150;

const doneIn = (answer?: Answer) => answer?.weeks.flatMap(({ done }) => done ?? []) ?? [];

/** The card of results: it runs the chosen view's task in the worker, and shows what comes back. */
export class Results {
  private view: View = "answer";
  private subject = "This sheet";
  private answer?: Answer;
  /** Whether the answer on show is a draft, on which the worker is still improving. */
  private isDraft = false;
  private week = 0;
  /** Set until the next plan has been compared with the clock. */
  private mayBeOver = false;
  private busyTimer?: number;
  private readonly graph = new GraphView((chore) => this.handOver(chore));
  private readonly client = new Client((stage) => {
    byId("stage").textContent = `Working: ${stage}…`;
  });

  constructor(private readonly host: Host) {
    for (const tab of this.tabs()) {
      tab.onclick = () => {
        if (tab.dataset.view !== this.view) history.pushState({ view: tab.dataset.view }, "");
        this.view = tab.dataset.view as View;
        this.refresh();
      };
    }
    addEventListener("popstate", ({ state }) => {
      this.view = state?.view ?? "answer";
      // A link in the address is opened as such.
      if (!location.hash) this.refresh();
    });
    byId("cancel").onclick = () => {
      if (this.isDraft) return this.client.hurry();
      this.client.cancel();
      this.stop(
        "Cancelled.",
        button("Try again", () => this.refresh()),
      );
    };
  }

  /** Turns to the plan, for the next `refresh`. */
  rewind(): void {
    this.view = "answer";
    this.week = 0;
    this.mayBeOver = false;
  }

  /** If the weeks of the next plan have passed, they count as done, and the page asks what happened. */
  watchClock(): void {
    this.week = 0;
    this.mayBeOver = true;
  }

  async refresh(): Promise<void> {
    const { view, subject } = this;
    for (const tab of this.tabs()) tab.ariaPressed = String(tab.dataset.view === view);
    [this.answer, this.isDraft] = [undefined, false];
    if (-this.week > (this.host.sheet().past?.length ?? 0)) this.week = 0;
    byId("desk").classList.toggle("looking-back", view === "answer" && this.week < 0);
    if (view === "answer" && this.week < 0) {
      this.client.cancel();
      return this.stop(
        "What happened?",
        h(
          "div",
          {},
          pastWeekView({ ...this.host, sheet: this.host.sheet(), week: this.week, showWeek: this.showWeek }),
        ),
      );
    }
    if (view === "compare") this.stop("Comparing…");
    this.setBusy(true);
    const outcome = await this.client.run(view, { ...this.host.sheet(), subject }, (draft) => {
      this.isDraft = true;
      this.showAnswer(draft as Answer);
    });
    if (!outcome) return;
    this.isDraft = false;
    this.setBusy(false);
    if ("failure" in outcome)
      return this.stop("There is no answer.", h("p", { className: "error" }, prose(`⚠ ${outcome.failure.message}`)));
    const { value } = outcome;
    if (!Array.isArray(value)) return this.catchUp(value) ? undefined : this.showAnswer(value);
    if (view === "steps") showStep(value as Parameters<typeof showStep>[0], 0, this.graph);
    else showTrials(value as Parameters<typeof showTrials>[0]);
  }

  private tabs(): NodeListOf<HTMLElement> {
    return document.querySelectorAll<HTMLElement>("[data-view]");
  }

  private setBusy(isBusy: boolean): void {
    clearTimeout(this.busyTimer);
    byId("view").ariaBusy = String(isBusy);
    byId("stage").textContent = "Solving…";
    if (!isBusy) byId("busy").hidden = true;
    else this.busyTimer = window.setTimeout(() => byId("busy").removeAttribute("hidden"), BUSY_AFTER_MS);
  }

  private stop(headline: string, content?: HTMLElement): void {
    this.setBusy(false);
    byId("headline").textContent = headline;
    this.graph.show(undefined);
    fill(byId("panel"), content);
    if (this.view !== "compare") fill(byId("lead"), []);
    else
      showSubjects(this.subject, (subject) => {
        this.subject = subject;
        this.refresh();
      });
  }

  private showAnswer(answer: Answer): void {
    if (this.week >= answer.weeks.length) this.week = 0;
    const { week, showWeek, move, save, moveOn, publish } = this;
    const actions = { sheet: this.host.sheet(), adjust: this.host.adjust, week, showWeek, move, moveOn, save, publish };
    this.answer = answer;
    byId("headline").textContent = answer.headline;
    markCells(answer.remarks, answer.conflictRows);
    fill(byId("lead"), answerLead(answer, actions));
    this.graph.show(answer.picture && { picture: answer.picture }, ANSWER_LEGEND);
    fill(byId("panel"), answerPanel(answer, actions));
  }

  private readonly move = (chore: string, agent: string): void => {
    const others = this.host.sheet().moves.filter(([moved]) => moved !== chore);
    this.host.adjust({ moves: others.concat([[chore, agent]]), kept: this.answer?.proposed });
  };

  private readonly showWeek = (week: number): void => {
    this.week = week;
    if (this.answer && week >= 0) this.showAnswer(this.answer);
    else this.refresh().then(() => byId("result").scrollIntoView({ block: "nearest" }));
  };

  private readonly moveOn = (): void => {
    const change = movedOn(this.host.sheet(), doneIn(this.answer), this.week + 1);
    this.week = 0;
    this.host.edit(change);
  };

  /** Returns whether any week was over. */
  private catchUp(answer: Answer): boolean {
    const sheet = this.host.sheet();
    const count = this.mayBeOver && !answer.isDated && answer.formats.length > 0 ? weeksOver(sheet) : 0;
    const over = doneIn(answer).slice(0, count);
    this.mayBeOver = false;
    if (over.length === 0) return false;
    this.week = -over.length;
    byId("desk").classList.add("plan-first");
    this.host.edit(movedOn(sheet, over, count));
    return true;
  }

  /** People rely on a rota that they have been given, so later changes move as little of it as they can. */
  private readonly publish = (): void => {
    if (this.answer?.weeks[0]?.rota && this.host.sheet().moves.length === 0)
      this.host.note({ kept: this.answer.moved });
  };

  private handOver(number: number): void {
    const { picture, weeks = [] } = this.answer ?? {};
    const { id, ends, heldAt } = picture?.chores[number] ?? {};
    if (picture && id && ends && heldAt !== undefined && weeks.length > 0)
      this.move(id, picture.agents[ends[1 - heldAt]].name);
  }

  private readonly save = async (format: Format): Promise<void> => {
    const outcome = this.answer && (await this.client.run("download", { format, start: startOf(this.host.sheet()) }));
    if (!outcome) return;
    if ("failure" in outcome) return tell(outcome.failure.message, true);
    const href = URL.createObjectURL(outcome.value);
    h("a", { href, download: `chores.${format}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  };
}
