raised:
  en: "Of the {people} in the split, the number below the minimum is {#raised}. The points of the others add up to {totalWeight}."
  pl: "Liczba osób w podziale to {#people}, w tym poniżej minimum: {#raised}. Suma punktów pozostałych wynosi {totalWeight}."
minimum-share:
  en: "Points of {weight} are below the minimum, so the share is {minimumPercent} of an average one: {#size} × {minimumPercent} ÷ {#people}, which rounded down is {units}."
  pl: "Punkty ({weight}) nie sięgają minimum, więc udział wynosi {minimumPercent} średniego: {#size} × {minimumPercent} ÷ {#people}, czyli po zaokrągleniu w dół {units}."
share-of-rest:
  en: "After the minimum shares, the rest of the pool is split by points: {#size} × (1 − {#raised} × {minimumPercent} ÷ {#people}) × {weight} ÷ {totalWeight}, which rounded down is {units}."
  pl: "Po przyznaniu udziałów minimalnych resztę puli dzieli się według punktów: {#size} × (1 − {#raised} × {minimumPercent} ÷ {#people}) × {weight} ÷ {totalWeight}, czyli po zaokrągleniu w dół {units}."
