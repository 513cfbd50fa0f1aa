withdrawn-too-soon:
  en: "The company may withdraw only from the second stage, not from {period}."
  pl: "Spółka może odstąpić tylko od drugiego etapu, a nie od etapu {period}."
withdrawn:
  en: "The company withdrew from stage {subject} on {withdrawnOn}, so it releases no shares and nothing is caught up."
  pl: "W dniu {withdrawnOn} Spółka odstąpiła od realizacji etapu {subject}, wobec czego nie emituje ani akcji za ten etap, ani akcji pozostałych z pierwszego etapu."
nothing-missed:
  en: "Stage {subject} reached its maximum, so the surplus of {surplus} has no shares to catch up."
  pl: "W etapie {subject} osiągnięto maksimum, wobec czego nadwyżka {surplus} nie daje dodatkowych akcji."
released:
  en: "Stage {subject} releases {#stagePool} of its own and {#catchUp} caught up: {earned}."
  pl: "Na etap {subject} przypada {#stagePool} z jego puli i {#catchUp} z nadwyżki, razem {earned}."
authorisation:
  en: "The authorisation to increase the capital ran out on {authorisationExpiresOn}. The shares cannot be issued until it is renewed."
  pl: "Upoważnienie do podwyższenia kapitału wygasło {authorisationExpiresOn}. Akcji nie można wyemitować, dopóki nie zostanie odnowione."
caught-up-already:
  en: "The result earns {stagePool}, but the second stage has already caught up {#caughtUpSoFar} of this stage's {#stageLimit}, so the stage releases {earned}."
  pl: "Liczba akcji należnych za wynik wynosi {#stagePool}, ale z limitu tego etapu ({#stageLimit}) część ({#caughtUpSoFar}) przeznaczono już do emisji w drugim etapie, wobec czego za ten etap przypada {#earned}."
