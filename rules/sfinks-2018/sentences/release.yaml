pending:
  en: "Pool {pool} is pending: it has no awards yet."
  pl: "Pula „{pool}” czeka na rozstrzygnięcie: nie ma w niej jeszcze przydziałów."
tranches:
  en: "For {lastYear}, pool {pool} earns {#ownTranches} × {#tranche} as its own tranche and {#releasedCarried} × {#tranche} carried from earlier years, which makes {earnedNow}. Earlier years released {#earnedBefore}, and {#unearned} remain unearned."
  pl: "Za rok {lastYear} w puli „{pool}” przypada {#ownTranches} × {#tranche} z transzy tego roku i {#releasedCarried} × {#tranche} z lat poprzednich, razem {earnedNow}. Wcześniej uruchomiono {#earnedBefore}, a nieuruchomionych pozostaje {#unearned}."
resolved-too-early:
  en: "Nothing of pool {pool} can be released by resolution until the period's EBITDA is given."
  pl: "Z puli „{pool}” nie można niczego przyznać uchwałą, dopóki nie podano EBITDA za ten okres."
unresolved:
  en: "The Supervisory Board may still release up to {ceiling} of pool {pool}. No such resolution is given, so none are counted."
  pl: "Rada Nadzorcza może jeszcze przyznać z puli „{pool}” najwyżej {ceiling}. Nie podano takiej uchwały, więc nie zostały wliczone."
pool:
  en: "Pool {pool} for this period is {#own} + {#carriedUnits} carried + {#resolved} by resolution = {size}."
  pl: "Pula „{pool}” za ten okres to {#own} + {#carriedUnits} z przeniesienia + {#resolved} z uchwały = {size}."
serials:
  en: "The numbers of pool {pool} begin at {poolBeginsAt} and earlier years took {#earnedBefore}, so this period's warrants bear the numbers {firstSerial} to {lastSerial}."
  pl: "Numeracja puli „{pool}” zaczyna się od {poolBeginsAt}, a na lata poprzednie przypadło {#earnedBefore}, więc warranty za ten okres mają numery od {firstSerial} do {lastSerial}."
