// Tables as people lay them out, each with the right chores and what the user must be told.

const COUPLE = ["dishes Mia:3 Noor:5", "bins Mia:1 Noor:2"];
const STREET = ["1 Ada:3 Bo:3", "2 Bo:1.5 Cy:1.5"];
const UNWEIGHTED = ["1 Ada:1 Bo:1", "2 Bo:1 Cy:1"];
const RING = ["Ada-Bo Ada:3 Bo:3", "Bo-Cy Bo:1.5 Cy:1.5"];
const twice = ["dishes#1 Mia:3 Noor:5", "dishes#2 Mia:3 Noor:5", "bins Mia:1 Noor:2"];
const SILENT = /^$/;

export const LAID_OUT = [
  // A column for each agent.
  {
    given: "chore,Ada,Bo,Cy\nfence,1,0,2\ngate,-,n/a,4",
    want: ["fence Ada:1 Bo:0 Cy:2", "gate Cy:4"],
    says: /"Ada", "Bo" and "Cy"\.$/,
  },
  { given: "#,Chore,Mia,Noor\n1,dishes,3,5\n2,bins,1,2", want: COUPLE, says: /Left out the column "#"/ },
  { given: ",chore,Mia,Noor\n0,dishes,3,5\n1,bins,1,2", want: COUPLE, says: /column without a heading/ },
  {
    given: "Where,Chore,Mia,Noor\nKitchen,dishes,3,5\nYard,bins,1,2",
    want: COUPLE,
    says: /Left out the column "Where"/,
  },
  { given: "Chore,Mia,Noor,Summe\ndishes,3,5,8\nbins,1,2,3", want: COUPLE, says: /Left out the column "Summe"/ },
  {
    given: "Chore,Mia,Noor,Times per week\ndishes,3,5,2\nbins,1,2,1",
    want: COUPLE,
    says: /--columns 'count=Times per week'/,
  },
  { given: "Chore,Mia,Noor,Often\ndishes,3,5,2\nbins,1,2,", options: { columns: { count: "often" } }, want: twice },
  { given: "Chore,Count,Mia,Noor\ndishes,2,3,5\nbins,1,1,2", want: twice, says: /"Count" says how often/ },
  {
    given: "Chore,Mia,Noor,Old\ndishes,3,5,2\nbins,1,2,1",
    options: { skip: ["old"] },
    want: COUPLE,
    says: /"Mia" and "Noor"\.$/,
  },
  { given: "Chore,Mia,Day\ndishes,3,5", options: { keep: ["Day"] }, want: ["dishes Mia:3 Day:5"] },
  { given: "Chore,Rank,Mia,Noor\nx,1,3,5\ny,2,1,2\nz,3,1,1", says: /"Rank" counts the rows.*--skip Rank/ },
  { given: "Chore,Mia,Noor,Both\nx,3,5,8\ny,1,2,3\nz,1,1,2", says: /"Both" is the sum of the others/ },
  { given: "Chore,Mia,Noor\n,(min),(min)\ndishes,3,5\nbins,1,2", want: COUPLE, says: /row of units on line 2/ },
  { given: "Chore;Mia;Noor\ndishes;3;5\nbins;1;2\nGesamt;4;7", want: COUPLE, says: /Left out the row "Gesamt"/ },
  {
    given: "Chore,Mia,Noor\ndishes,3,5\nSubtotal,3,5\nbins,1,2\nSubtotal,1,2\n,4,7",
    want: COUPLE,
    says: /row on line 6, which is the sum/,
  },
  {
    given: "Chore,Mia,Noor\ndishes,3,5\nbins,1,2\nattic,4,7",
    want: [...COUPLE, "attic Mia:4 Noor:7"],
    says: /"attic" was read as a chore/,
  },
  { given: "Chore,Mia,Noor\ndishes,3,5\nSum,3,5", options: { keep: ["Sum"] }, want: [COUPLE[0], "Sum Mia:3 Noor:5"] },
  // The same, turned over.
  {
    given: "Name,dishes,bins\nMia,3,1\nNoor,5,2",
    want: ["Mia dishes:3 bins:1", "Noor dishes:5 bins:2"],
    says: /--layout agent-rows/,
  },
  { given: "Name,dishes,bins\nMia,3,1\nNoor,5,2", options: { layout: "agent-rows" }, want: COUPLE, says: SILENT },
  {
    given: "Timestamp,Your name,Rate [dishes],Rate [bins]\n2026/01/02 10:00,Mia,3,1\n2026/01/02 11:00,Noor,5,2",
    want: COUPLE,
    says: /agents are "Mia" and "Noor"/,
  },
  // A row for each end.
  {
    given: "task,person,cost\ndishes,Mia,3\nbins,Mia,1\ndishes,Noor,5\nbins,Noor,2\nTotal,,11",
    want: COUPLE,
    says: /^Left out the row "Total"/,
  },
  {
    given: "chore,agent,cost,count\ndishes,Mia,3,2\ndishes,Noor,5,\nbins,Mia,1,\nbins,Noor,2,",
    want: twice,
    says: SILENT,
  },
  { given: "chore,agent,cost\nfence,Bo,0\nattic,Ada,2", says: /looks like a result.*efx check/ },
  // Adjacency.
  { given: ",Ada,Bo,Cy\nAda,,3,\nBo,3,,1.5\nCy,,1.5,", want: RING, says: /adjacency matrix/ },
  { given: ",Ada,Bo,Cy\nAda,0,3,0\nBo,0,0,1.5\nCy,0,0,0", want: RING, says: /adjacency matrix/ },
  { given: ",A,B,C\nA,,3,\nB,3,,1\nC,,1,", want: ["A-B A:3 B:3", "B-C B:1 C:1"], says: /adjacency matrix/ },
  { given: ",u,v,w\nu,0,3,0\nv,3,0,1\nw,0,1,0", want: ["u-v u:3 v:3", "v-w v:1 w:1"], says: /adjacency matrix/ },
  { given: "node,A,B\nA,0,3\nB,3,0", want: ["A-B A:3 B:3"], says: /adjacency matrix/ },
  { given: "id,u,v\nu,1,2\nv,2,3", want: ["u 1:1 2:1", "v 2:1 3:1"], says: /list of chores/ },
  {
    given: ",1,2,3\n1,0,3,0\n2,0,0,1\n3,0,2,0",
    want: ["1-2 1:3 2:0", "2-3 2:1 3:2"],
    says: /facing a cost means free/,
  },
  {
    given: ",Ada,Bo\nAda,2,3\nBo,3,",
    options: { layout: "adjacency" },
    want: ["Ada Ada:2 Ada:2", RING[0]],
    says: SILENT,
  },
  // A row for each chore.
  { given: "person 1,person 2,person 3,cost\nA,B,,1\nA,B,C,2", want: ["1 A:1 B:1", "2 A:2 B:2 C:2"], says: SILENT },
  { given: "a,b,c,cost_a,cost_b,cost_c\nA,B,C,1,2,3", want: ["1 A:1 B:2 C:3"], says: SILENT },
  { given: "Origin,Destination,Weight\nAda,Bo,3\nBo,Cy,1.5", want: STREET, says: SILENT },
  { given: "a,b,minutes\nAda,Bo,3\nBo,Cy,1.5", want: STREET, says: /the costs in "minutes"/ },
  {
    given: "Source,Target,Year\nAda,Bo,2020\nBo,Cy,2021",
    want: UNWEIGHTED,
    says: /each chore costs 1[\s\S]*Did not read "Year".*--columns cost=Year/,
  },
  { given: "a,b,cost,n\nAda,Bo,3,2", options: { columns: { count: "n" } }, want: ["1#1 Ada:3 Bo:3", "1#2 Ada:3 Bo:3"] },
  { given: '"","a","b","cost_a","cost_b"\n"1","Ada",NA,2,NA', want: ["1 Ada:2 Ada:2"], says: SILENT },
  { given: '"from" "to" "weight"\n"1" "Ada" "Bo" 3\n"2" "Bo" "Cy" 1.5', want: STREET, says: SILENT },
  { given: "a,b,cost\n1,2.0,3\n2,,1", want: ["1 1:3 2:3", "2 2:1 2:1"], says: SILENT },
  { given: "chore,a,b,cost\nx,A,B,3\nTotal,,,3", want: ["x A:3 B:3"], says: /Left out the row "Total"/ },
  { given: "Id,Label,Source,Target,Weight\n0,fence,A,B,3", want: ["0 A:3 B:3"], says: /--labels/ },
  {
    given: "Id,Label,Source,Target,Weight\n0,fence,A,B,3",
    options: { labels: true },
    want: ["fence A:3 B:3"],
    says: /^Left out the column "Id".$/,
  },
  { given: "a,b,cost\nA,B,1\n#B,C,1", says: /Line 3 starts with #/ },
  { given: "a,b,cost\nA,B,1\nA & B,,1", says: /"A & B" was read as one agent/ },
  { given: "a,b,cost\nZoë,Zoe.,1", says: /"Zoë" and "Zoe." look alike/ },
  { given: "a,b,cost_a (h),cost_b (min)\nA,B,1,30", says: /different units/ },
  { given: 'a,b,cost\nA,B,"610,086"\nA,B,"1,200,300"', says: /"1,200,300" on line 3 has two commas/ },
  // No header.
  { given: "person,x,y\ncount,2,\nA,3,1\nB,1,4", want: ["x#1 A:3 B:1", "x#2 A:3 B:1", "y A:1 B:4"], says: /how often/ },
  { given: "chore,P,Q\nx,3,1\nAverage,3,1", want: ["x P:3 Q:1", "Average P:3 Q:1"], says: /suggests a statistic/ },
  { given: "Ada,Bo,3\nBo,Cy,1.5", want: STREET, says: /without a header/ },
  {
    given: "# An edge list, with commas\n% and more\nAda   Bo\n  Bo   Cy  \n# end",
    want: UNWEIGHTED,
    says: /each chore costs 1/,
  },
  { given: "a,b\nb,c", want: ["1 a:1 b:1", "2 b:1 c:1"], says: /without a header/ },
  {
    given: "x,Ada,Bo,9,3",
    options: { header: false, columns: { chore: "1", cost: "5" } },
    want: ["x Ada:3 Bo:3"],
    says: /Did not read column 4/,
  },
  // Other wrappers of the same tables.
  {
    given:
      "Our rota:\n\n| Chore | Mia | Noor |\n|:--|--:|--:|\n| dishes | 3 | 5 |\n| bins | 1 | 2 |\n| **Total** | 4 | 7 |\n\nThanks",
    want: COUPLE,
  },
  {
    given: "Here it is:\n```csv\na,b,cost\nAda,Bo,3\nBo,Cy,1.5\n```\nEnjoy, all",
    want: STREET,
    says: /code fence on line 2/,
  },
  {
    given: '[{"a": "Ada", "b": "Bo", "cost": 3}, {"a": "Bo", "b": "Cy", "cost": 1.500, "x": null}]',
    want: STREET,
    says: SILENT,
  },
  { given: '{"columns": ["chore", "Mia", "Noor"], "data": [["dishes", 3, 5], ["bins", 1, 2]]}', want: COUPLE },
  {
    given: '{"source": {"0": 1, "1": 2}, "target": {"0": 2, "1": 3}}',
    want: ["1 1:1 2:1", "2 2:1 3:1"],
    says: /each chore costs 1/,
  },
  {
    given: '{"a": {"x": -1}, "b": {"x": 0}, "c": {"x": -2, "y": null}, "d": {"y": -1}}',
    want: ["x a:1 b:0 c:2", "y d:1"],
    says: /outer keys as the agents/,
  },
  {
    given: '{"Mia": [3, 1], "Noor": [5, 2]}',
    want: ["1 Mia:3 Noor:5", "2 Mia:1 Noor:2"],
    says: /positive numbers are goods/,
  },
  {
    given: '{"dishes": {"Mia": 3, "Noor": 5}, "bins": {"Mia": 1, "Noor": 2}}',
    options: { layout: "matrix" },
    want: COUPLE,
    says: SILENT,
  },
  {
    given: '{"Ada": {"Bo": 3}, "Bo": {"Ada": 3, "Cy": {"weight": 1.5}}, "Cy": {"Bo": 1.5}}',
    want: RING,
    says: /adjacency/,
  },
  { given: '{"1": {"1": 3, "2": 1}, "2": {"1": 5, "2": 2}}', want: ["1 1:3 2:5", "2 1:1 2:2"] },
];
