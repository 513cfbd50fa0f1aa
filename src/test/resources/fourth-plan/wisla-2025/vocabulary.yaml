names: {}
choices: {}
nouns: {}
tables:
  years: {en: Years of the plan, pl: Lata programu}
  pool-size: {en: Size of the pool, pl: Wielkość puli}
  membership: {en: Points, pl: Punkty}
  leavers: {en: Leavers, pl: Odejścia}
  board-cap: {en: Cap for board members, pl: Limit dla zarządu}
