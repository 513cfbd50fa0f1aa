step:
  en: "From {freeOn}, all the shares ({#subscribed}) may be sold."
  pl: "Od {freeOn} można zbyć wszystkie akcje ({#subscribed})."
answer:
  en: "On {asOf}, {sellable} may be sold."
  pl: "Liczba akcji, które można zbyć w dniu {asOf}, wynosi {#sellable}."
