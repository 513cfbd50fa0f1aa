kept:
  en: "This period was entered in the register before the exchange of shares on {splitOn} was known. Its awards are worked out in the old warrants, and then converted."
  pl: "Ten okres wpisano do ewidencji bez uwzględnienia wymiany akcji z dnia {splitOn}. Przydziały oblicza się w dotychczasowych warrantach, a następnie przelicza."
resolved-in-old:
  en: "The numbers given by resolution are taken as warrants from before the exchange of shares on {splitOn}, and are converted with the awards."
  pl: "Liczby przyznane uchwałą traktuje się jako warranty sprzed wymiany akcji z dnia {splitOn} i przelicza razem z przydziałami."
not-whole:
  en: "A resolution gives {resolved}. At {sharesAfter} new shares for {sharesBefore} old, that is not a whole number of the warrants in which this period was entered."
  pl: "Uchwała przyznaje {resolved}. Przy wymianie akcji w stosunku {sharesAfter} za {sharesBefore} nie odpowiada to całkowitej liczbie warrantów, w których wpisano ten okres."
resolved-in-new:
  en: "The numbers given by resolution are those after the exchange of shares, so every {sharesAfter} count as {sharesBefore} of the old warrants."
  pl: "Liczby przyznane uchwałą uwzględniają wymianę akcji, dlatego przelicza się je na dotychczasowe warranty w stosunku {sharesBefore} za {sharesAfter}."
sub-pool:
  en: "Pool {pool} is counted as the regulation prints it."
  pl: "Pulę „{pool}” liczy się w wielkości podanej w Regulaminie."
