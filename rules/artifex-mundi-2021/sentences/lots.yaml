above-offer:
  en: "This is more than the {offered} offered."
  pl: "To więcej niż liczba akcji zaoferowanych ({#offered})."
to-come:
  en: "From {opensOn}, {sellable} may be sold in all, of both stages together."
  pl: "Od {opensOn} liczba akcji z obu etapów, którymi łącznie można rozporządzić, wynosi {#sellable}."
free:
  en: "On {asOf}, {sellable} may be sold in all, of both stages together and counting any sold before."
  pl: "W dniu {asOf} liczba akcji z obu etapów, którymi można rozporządzić, wraz ze zbytymi wcześniej, wynosi {#sellable}."
none:
  en: "By {asOf} the person has subscribed for no shares, so has none to sell."
  pl: "Do dnia {asOf} osoba nie objęła żadnych akcji, wobec czego nie ma czym rozporządzić."
