total:
  en: "Pool “{pool}” is split among {people}, whose points add up to {sum}."
  pl: "W podziale puli „{pool}” uczestniczy łącznie: {people}; suma punktów wynosi {sum}."
no-weights:
  en: "Pool “{pool}” cannot be split: the points of those entitled add up to 0."
  pl: "Nie można podzielić puli „{pool}”: suma punktów osób uprawnionych wynosi 0."
share:
  en: "By points, the share of the pool is {#size} × {weight} ÷ {totalWeight}, which rounded down is {units}."
  pl: "Udział w puli według punktów to {#size} × {weight} ÷ {totalWeight}, czyli po zaokrągleniu w dół {units}."
