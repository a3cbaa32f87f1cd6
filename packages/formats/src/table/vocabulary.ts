// Every heading that we know, by the role that it proposes. A heading only proposes: whoever asks must also see that
// the column's cells bear the role out. The entries are patterns for a heading's key (see `keyOf`). Where a table has
// several headings of one role, the earlier entry is preferred.

const VOCABULARY = {
  // What the rows are. A label could be a chore's or a person's, and also starts many a title.
  chore: "chore choreid chores task taskid tasks job item edge",
  label: "id name label",
  agent:
    "agent agents person people who yourname fullname yourfullname firstname member flatmate housemate roommate attendee participant respondent volunteer reviewer student employee",
  // These name the chores of a matrix only in its first column. Elsewhere they say something about a chore.
  rota: "date day shift shifts duty role paper paperid",
  subject: "question title submission",
  // The terms of a team. We write the first of each with spaces.
  count: "count",
  people: "people (people|persons|volunteers|staff|helpers|number|no)?(needed|required)",
  slot: "slot timeslot",
  turns: "taketurns turns",
  shares: "fairshares?",
  most: "mostchores max(chores|shifts|tasks)",
  rest: "restslots",
  // When a chore happens.
  date: "date when datum",
  firstDate: "(start|begin|from|first)s?(date|day) datefrom",
  lastDate: "(end|finish|to|last)s?(date|day) date(to|until)",
  period: "(week|wk)(no|number|of|commencing|beginning|starting)? wc fortnight month year",
  day: "day weekday",
  time: "time hours",
  start: "(start|begin)s?((date)?time|at)? from von beginn anfang (time|clock|check)?in arriv(es?|al)",
  end: "(end|finish)s?((date)?time|at)? to until till bis ende (time|clock|check)?out leaves? depart(s|ure)?",
  length: "\\w*(duration|length|hours|hrs|break|lunch|pause|dauer|durée|duración|stunden|total)\\w*",
  shift: "shift",
  // A record of who did what.
  doer: "doneby completedby whodidit didit finishedby",
  holder: "agent owner assignee assignedto who assigned responsible user by",
  duty: "activity role duty chorename taskname title what shift",
  week: "week wk weekno weeknumber weekof weekcommencing weekbeginning weekstarting wc month round",
  status: "status state done completed complete finished outcome result",
  tally: "count times timesdone tally qty quantity",
  // What people keep beside the costs.
  counter:
    "(id|no|nr|num|number|index|idx|row|rowid|pos|sn|sno|lfdnr|unnamed0)? (chore|task|item|edge)(id|no|nr|number)",
  frequency:
    "count freq frequency howoften quantity qty repeats? repetitions occurrences anzahl häufigkeit weekly monthly (times|x)?(per|a|each)(day|week|month|year) times(week|month)?",
  remark: "notes? comments? description remarks",
  statistic: "average avg mean median difference durchschnitt mittelwert",
  ofChore:
    "priority points minutes mins hours duration time effort difficulty date due duedate deadline day weekday week when timestamp email emailaddress room category",
  ofPerson:
    "(your)?(age|year|(tele)?phonenumber|mobile(number)?|roomnumber|(zip|post|postal)code|(student|employee|staff|member)(id|no|number)|hours(wanted|available|perweek))",
  capacity:
    "howmany(chores|shifts|tasks|papers|slots|(can|could|would|will|do)you|hours(can|do|per))\\w* (max|maximum|most|cap|limit|capacity)\\w*",
  // A word of a heading such as "Estimated minutes per week".
  amountWord:
    "estimated? est expected total in per of min(ute)?s? h(ou)?rs? days? weeks? duration time effort difficulty points? reward pay value weight cost priority interval every period size score xp coins?",
  // The columns that Google Forms, Microsoft Forms, Qualtrics and their like add. The second kind only a form has.
  ofForm:
    "(start|completion|lastmodified)time (start|end|recorded|submission)date submittedat progress durationinseconds duration finished status ipaddress (response|respondent|submission|user)?id responsetype recipient\\w+ external\\w+ location\\w+ distributionchannel userlanguage (total)?score totalpoints language email emailaddress username",
  signOfForm:
    "timestamp zeitstempel marcatemporal horodateur carimbodedatahora informazionicronologiche tijdstempel completiontime startdate recordeddate submittedat submissiondate",
};

export type Role = keyof typeof VOCABULARY;

const patterns = new Map<Role, RegExp>();

/** Whether a heading with this key proposes one of the roles. */
export function proposes(key: string, ...roles: Role[]): boolean {
  return roles.some((role) => {
    if (!patterns.has(role)) patterns.set(role, new RegExp(`^(${VOCABULARY[role].replaceAll(" ", "|")})$`));
    return patterns.get(role)?.test(key);
  });
}

/** The keys of roles whose entries are plain words, in order of preference. */
export const keysOf = (...roles: Role[]) => roles.flatMap((role) => VOCABULARY[role].split(" "));
