above-offer:
  en: "This is more than the {offered} offered."
  pl: "To więcej niż liczba akcji zaoferowanych ({#offered})."
to-come:
  en: "On {asOf} the step that opens on {opensOn}, to {sellable} in all, is still to come."
  pl: "W dniu {asOf} nie obowiązuje jeszcze limit zbycia przewidziany od {opensOn} (łącznie {sellable})."
locked:
  en: "On {asOf} no step has opened, so none of the shares may be sold."
  pl: "W dniu {asOf} obowiązuje zakaz rozporządzania wszystkimi objętymi akcjami."
free:
  en: "On {asOf} the step of {opensOn} applies: {sellable} may be sold in all, counting any sold before."
  pl: "W dniu {asOf} stosuje się limit obowiązujący od {opensOn}; liczba akcji, którymi można rozporządzić, wraz ze zbytymi wcześniej, wynosi {#sellable}."
