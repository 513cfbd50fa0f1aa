title: {en: Wisła Example share plan 2025, pl: Przykładowy program motywacyjny Wisła 2025}
company: Wisła Example S.A. (invented)
texts:
  - {id: "2024", from: "2024-12-01", clause: "1", periods: ["2025"]}
kinds:
  allocation:
    rules:
      [common/allocation, common/by-tables, common/standing, common/split, common/forfeits, common/pro-rata,
       common/cap, common/totals]
cites: {period: "1", totals: "2", split: "3", pro-rata: "4", cap: "5"}
steps: {period: years, pools: pool-size, membership: membership, standing: leavers, cap: board-cap}
