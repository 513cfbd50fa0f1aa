split:
  en: "On {splitOn} the shares are exchanged {sharesAfter} for {sharesBefore}. Every balance in the register changes in that ratio, rounded down."
  pl: "W dniu {splitOn} akcje wymienia się w stosunku {sharesAfter} za {sharesBefore}. W tej proporcji, z zaokrągleniem w dół, zmienia się każdy stan w ewidencji."
new-warrants:
  en: "The numbers in this decision are those after the exchange of shares on {splitOn}."
  pl: "Liczby w tej decyzji uwzględniają wymianę akcji z dnia {splitOn}."
old-warrants:
  en: "The register takes these numbers as the regulation counts warrants, before any exchange of shares."
  pl: "Do ewidencji wpisuje się liczby warrantów według Regulaminu, przed ewentualną wymianą akcji."
