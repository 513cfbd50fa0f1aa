step:
  en: "From {freeOn}, all the shares ({#subscribed}) may be sold."
  pl: "Od {freeOn} można zbyć wszystkie akcje ({#subscribed})."
answer:
  en: "Shares that may be sold on {asOf}: {#sellable}."
  pl: "Liczba akcji, które można zbyć w dniu {asOf}: {#sellable}."
