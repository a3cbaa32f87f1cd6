import { listed } from "@efx-orient/model/internal";
import { button, byId, saveFile } from "./dom";
import type { Reply } from "./state";
import { backUp, restore } from "./store/backup";
import type { Desk } from "./store/desk";
import { linkTo, linkToSheet } from "./store/links";
import { listSheets } from "./store/shelf";
import { ask, overwrittenBy, receive, requestOf } from "./survey";
import { copy, offer, tell } from "./views/messages";

/** Sheets and numbers that leave this browser or come into it. `act` makes a change and redraws the page. */
export class Sharing {
  constructor(
    private readonly desk: Desk,
    private readonly act: (change: () => unknown) => Promise<void>,
  ) {
    byId("share").onclick = () => this.share();
    byId("ask").onclick = () => this.askEveryone();
    byId("back-up").onclick = async () =>
      saveFile(await backUp(new Map(desk.isOwn ? [[desk.key, desk.sheet]] : [])), "my-sheets.json");
  }

  async takeReply(reply: Reply, isConfirmed = false): Promise<void> {
    const { desk, act } = this;
    const key =
      desk.sheet.survey === reply.survey
        ? desk.key
        : listSheets().findLast(({ survey }) => survey === reply.survey)?.key;
    await act(() => key && desk.open(key));
    if (!key) {
      const advice = "Paste it into the page where that sheet is.";
      return offer(`These are ${reply.person}'s numbers for "${reply.name}", which is not in this browser.`, [
        button("Copy their link", () => copy(String(linkTo({ reply })), "link", byId("messages"), advice)),
      ]);
    }
    const replaced = isConfirmed ? [] : overwrittenBy(desk.sheet, reply);
    if (replaced.length > 0) {
      return offer(
        `This reply from ${reply.person} has other numbers for ${listed(replaced, String)} than the sheet has now.`,
        [button("Keep the sheet's", () => tell()), button("Use the reply's", () => this.takeReply(reply, true))],
      );
    }
    const { change, message } = receive(desk.sheet, reply);
    await act(() => desk.edit(change));
    tell(message);
  }

  async openBackup(file: File): Promise<void> {
    const outcome = await restore(file).catch(() => undefined);
    if (!outcome) return tell(`${file.name} is damaged or cut off, or this browser has no room for its sheets.`, true);
    const { counts, lastKey } = outcome;
    await this.act(() => lastKey && this.desk.open(lastKey));
    const sentences = [
      `Sheets added from ${file.name}: ${counts.added}.`,
      counts.present > 0 && `Here already: ${counts.present}.`,
      counts.later > 0 && `Left out, since a later version of this page saved them: ${counts.later}.`,
      counts.damaged > 0 && `Left out, since they are damaged: ${counts.damaged}.`,
    ];
    tell(sentences.filter(Boolean).join(" "), counts.later + counts.damaged > 0);
  }

  private share(): void {
    const link = linkToSheet(this.desk.sheet);
    if (link) copy(link, "link", byId("messages"), "It holds the whole sheet, with everyone's numbers.");
    else tell("These chores are too many for a link. Share the file instead.", true);
  }

  private async askEveryone(): Promise<void> {
    const { desk } = this;
    const { people, chores } = requestOf(desk.sheet);
    if (people.length < 2 || chores.length === 0) return tell("First type everyone's name, and the chores.", true);
    const twice = people.find((name, at) => people.indexOf(name) < at);
    if (twice) return tell(`Two people are called ${twice}. Which is which? Give them different names first.`, true);
    await this.act(() => desk.edit({ ...ask(desk.sheet), comparison: "team" }));
    const link = linkTo({ request: requestOf(desk.sheet) });
    const advice =
      "Send it to everyone. It holds the chores and nobody's numbers. Open each link that comes back in this browser, or paste it into this page.";
    if (link) copy(link, "link", byId("messages"), advice);
    else tell("These chores are too many for a link.", true);
  }
}
