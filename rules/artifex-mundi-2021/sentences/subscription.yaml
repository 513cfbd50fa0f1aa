transferred:
  en: "Rights under the programme cannot be transferred, so someone who acquired this one cannot subscribe."
  pl: "Prawa wynikające z programu są nieprzenoszalne, wobec czego ich nabywca nie może objąć akcji."
in-kind:
  en: "The shares can be subscribed for only in cash."
  pl: "Akcje można objąć wyłącznie za wkład pieniężny."
too-early:
  en: "{asOf} is too early: the agreement follows the resolution increasing the capital, dated {capitalIncreaseOn}."
  pl: "W dniu {asOf} nie można jeszcze zawrzeć Umowy Objęcia Akcji, ponieważ uchwała o podwyższeniu kapitału przypada na {capitalIncreaseOn}."
too-late:
  en: "{asOf} is too late: the last day for the agreement was {dueOn}."
  pl: "W dniu {asOf} nie można już zawrzeć Umowy Objęcia Akcji, ponieważ termin jej zawarcia upłynął {dueOn}."
"no":
  en: "No shares can therefore be subscribed for, and nothing is paid."
  pl: "Akcji nie można zatem objąć i nie wnosi się wkładu."
waived:
  en: "What was waived, {forgone}, goes to nobody else."
  pl: "Akcji, z których zrezygnowano ({#forgone}), nie może objąć żadna inna Osoba Uprawniona."
dropped:
  en: "The reduced option leaves {#forgone} of the {units} offered, and they go to nobody else."
  pl: "W wariancie zredukowanym z zaoferowanych akcji ({#units}) pozostaje {#forgone}; nie obejmuje ich nikt inny."
request-due:
  en: "The last day to ask for the reduced number is {requestDueOn}."
  pl: "Ostatnim dniem na zgłoszenie chęci objęcia zredukowanej liczby akcji jest {requestDueOn}."
no-market-price:
  en: "The reduced option applies, and its formula needs the last closing price before the day of the offer."
  pl: "Obowiązuje wariant zredukowany, a jego wzór wymaga ostatniego kursu zamknięcia sprzed dnia oferty."
no-nominal-value:
  en: "The reduced option applies, and its shares are paid for at nominal value, which the regulation does not state."
  pl: "Obowiązuje wariant zredukowany, w którym płaci się cenę nominalną, a regulamin jej nie podaje."
