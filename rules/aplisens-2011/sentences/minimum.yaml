raised:
  en: "Of the {people} in the split, the number below the minimum is {#raised}. The points of the others add up to {totalWeight}."
  pl: "Liczba osób uczestniczących w podziale wynosi {#people}, z czego {#raised} nie osiąga minimalnej liczby punktów. Suma punktów pozostałych wynosi {totalWeight}."
minimum-share:
  en: "Points of {weight} are below the minimum, so the share is {minimumPercent} of an average one: {#size} × {minimumPercent} ÷ {#people}, which rounded down is {units}."
  pl: "Liczba punktów ({weight}) jest niższa od minimalnej, wobec czego udział wynosi {minimumPercent} udziału średniego, tj. {#size} × {minimumPercent} ÷ {#people}, czyli po zaokrągleniu w dół {units}."
share-of-rest:
  en: "After the minimum shares, the rest of the pool is split by points: {#size} × (1 − {#raised} × {minimumPercent} ÷ {#people}) × {weight} ÷ {totalWeight}, which rounded down is {units}."
  pl: "Po przyznaniu udziałów minimalnych resztę puli dzieli się według punktów: {#size} × (1 − {#raised} × {minimumPercent} ÷ {#people}) × {weight} ÷ {totalWeight}, czyli po zaokrągleniu w dół {units}."
