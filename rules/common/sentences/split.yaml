total:
  en: "Pool “{pool}” is split among {people}, whose points add up to {sum}."
  pl: "Pulę „{pool}” dzieli się między osoby uprawnione w liczbie {#people}, a suma ich punktów wynosi {sum}."
no-weights:
  en: "Pool “{pool}” cannot be split: the points of those entitled add up to 0."
  pl: "Nie można podzielić puli „{pool}”: suma punktów osób uprawnionych wynosi 0."
share:
  en: "By points, the share of the pool is {#size} × {weight} ÷ {totalWeight}, which rounded down is {units}."
  pl: "Udział w puli według punktów wynosi {#size} × {weight} ÷ {totalWeight}, czyli po zaokrągleniu w dół {units}."
