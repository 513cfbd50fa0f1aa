once:
  en: "The person has already subscribed for {unitsExercised} in this stage, and a stage has one agreement."
  pl: "Akcje z tego etapu ({#unitsExercised}) zostały już objęte, a na każdy etap zawiera się jedną Umowę Objęcia Akcji."
too-many:
  en: "The number resolved for the person is {unitsHeld}, so {#units} cannot be subscribed for."
  pl: "Liczba akcji ustalona w uchwale wynosi {#unitsHeld}, wobec czego nie można objąć akcji w liczbie {#units}."
unresolved:
  en: "On {asOf} the person's number of shares has not been resolved, so none can be subscribed for yet."
  pl: "Do dnia {asOf} nie podjęto uchwały o liczbie akcji dla tej osoby, wobec czego nie można ich jeszcze objąć."
expired:
  en: "The right to subscribe for {unitsExpired} has expired."
  pl: "Prawo do objęcia akcji ({#unitsExpired}) wygasło."
lost:
  en: "Under clause {lostUnder} the person has no right to this stage's shares."
  pl: "Na podstawie postanowienia {lostUnder} prawo do objęcia akcji z tego etapu nie przysługuje."
none:
  en: "On {asOf} the person has no shares of this stage to subscribe for."
  pl: "W dniu {asOf} osobie nie przysługują do objęcia żadne akcje z tego etapu."
