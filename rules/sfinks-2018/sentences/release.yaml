pending:
  en: "Pool {pool} is pending, and has no awards yet."
  pl: "O puli „{pool}” jeszcze nie rozstrzygnięto, dlatego nie ma w niej przydziałów."
tranches:
  en: "For {lastYear}, pool {pool} earns {#ownTranches} × {#tranche} as its own tranche and {#releasedCarried} × {#tranche} carried from earlier years, which makes {earnedNow}. Earlier years released {#earnedBefore}, and {#unearned} remain unearned."
  pl: "Za rok {lastYear} w puli „{pool}” przypada {#ownTranches} × {#tranche} z transzy tego roku i {#releasedCarried} × {#tranche} z lat poprzednich, razem {earnedNow}. Wcześniej uruchomiono {#earnedBefore}, a nieuruchomionych pozostaje {#unearned}."
resolved-too-early:
  en: "Nothing of pool {pool} can be released by resolution until the period's EBITDA is given."
  pl: "Z puli „{pool}” nie można niczego przyznać uchwałą, dopóki nie podano EBITDA za ten okres."
unresolved:
  en: "The Supervisory Board may still release up to {ceiling} of pool {pool}. No such resolution is given, so none are counted."
  pl: "Rada Nadzorcza może jeszcze przyznać z puli „{pool}” najwyżej {ceiling}. Nie podano takiej uchwały, dlatego nie zostały wliczone."
pool:
  en: "Pool {pool} for this period is {#own} + {#carriedUnits} carried + {#resolved} by resolution = {size}."
  pl: "Pula „{pool}” za ten okres to {#own} + {#carriedUnits} z przeniesienia + {#resolved} z uchwały = {size}."
serials:
  en: "The numbers of pool {pool} begin at {poolBeginsAt} and earlier years took {#earnedBefore}, so this period's warrants bear the numbers {firstSerial} to {lastSerial}."
  pl: "Numeracja puli „{pool}” zaczyna się od {poolBeginsAt}, a na lata poprzednie przypadło {#earnedBefore}, dlatego warranty za ten okres mają numery od {firstSerial} do {lastSerial}."
never-tested:
  en: "The programme ended on {eventOn} and nothing of pool {pool} had been offered for this period. Those warrants are cancelled whatever the EBITDA, so it is not awaited."
  pl: "Program wygasł w dniu {eventOn}, a z puli „{pool}” nie zaoferowano warrantów za ten okres. Podlegają one umorzeniu bez względu na EBITDA, dlatego jej podanie nie jest potrzebne."
resolved-after-the-end:
  en: "The programme ended on {eventOn}, before {lastYear} was over, so no resolution can release warrants of pool {pool}."
  pl: "Program wygasł w dniu {eventOn}, przed upływem roku {lastYear}, dlatego warrantów z puli „{pool}” nie można przyznać uchwałą."
closed:
  en: "The programme ended on {eventOn}, so the unearned warrants of pool {pool} can no longer be released."
  pl: "Program wygasł w dniu {eventOn}, dlatego nieuruchomionych warrantów z puli „{pool}” nie można już przyznać."
resolved-before-the-end:
  en: "The programme ended on {eventOn}, so nothing can be added to the {resolved} already released from pool {pool}."
  pl: "Program wygasł w dniu {eventOn}, dlatego liczby przyznanej uchwałą z puli „{pool}” ({resolved}) nie można już zwiększyć."
