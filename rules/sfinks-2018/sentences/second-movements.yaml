too-early:
  en: "The first offers can be accepted only from {notBefore}, so their round cannot be over on {asOf}."
  pl: "Pierwsze oferty można przyjmować dopiero od {notBefore}, dlatego w dniu {asOf} pierwszy przydział nie może być zakończony."
too-late:
  en: "The right to shares lapsed after {dueOn}, so no second offers can be made on {asOf}."
  pl: "Prawo objęcia akcji wygasło z upływem {dueOn}, dlatego w dniu {asOf} nie można złożyć ofert w drugim przydziale."
lapsed:
  en: "The first offer of {units} of pool {pool} was not answered, and is forfeited on {asOf}."
  pl: "Pierwsza oferta z puli „{pool}” ({units}) pozostała bez odpowiedzi, dlatego warranty te przepadają w dniu {asOf}."
awarded:
  en: "The second allocation's {units} of pool {pool} are entered on {asOf}."
  pl: "Warranty z drugiego przydziału z puli „{pool}” ({#units}) wpisuje się pod datą {asOf}."
entered:
  en: "The second allocation ends the first round of offers in the register."
  pl: "Drugi przydział zamyka w ewidencji pierwszą turę ofert."
