stage-end:
  en: "The stage's results are tested at its end, so the awards are dated {awardedOn}."
  pl: "Wyniki etapu weryfikuje się po jego zakończeniu, wobec czego przydziały noszą datę {awardedOn}."
lapse:
  en: "The last day for agreements on the {pool} pool is {dueOn}, so the right lapses on {lapsesOn}."
  pl: "Termin zawarcia Umów Objęcia Akcji z puli „{pool}” upływa {dueOn}, wobec czego prawo wygasa {lapsesOn}."
lost-later:
  en: "The ground of loss dated {lostOn} had not arisen at the stage's end, {awardedOn}."
  pl: "Podstawa utraty prawa z dnia {lostOn} nie istniała jeszcze w ostatnim dniu etapu, tj. {awardedOn}."
not-entered:
  en: "The facts say that {participant} subscribed on {subscribedOn}, but the register has no such subscription. Until it is entered, the shares are not shown as subscribed for."
  pl: "Według danych osoba {participant} objęła akcje {subscribedOn}, ale ewidencja nie zawiera takiego objęcia. Do czasu jego wpisania akcje nie są wykazywane jako objęte."
