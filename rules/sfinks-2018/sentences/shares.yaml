category:
  en: "Over the whole programme, the two pools of the category “{role}” hold {categoryPool}."
  pl: "W całym Programie obie pule kategorii „{role}” liczą łącznie {categoryPool}."
pool-percent:
  en: "The share named in the resolution, {poolPercent} of the pool, corresponds to {#size} × {poolPercent}, which rounded down is {units}."
  pl: "Udział wskazany w uchwale ({poolPercent} puli) odpowiada iloczynowi {#size} × {poolPercent}, co po zaokrągleniu w dół daje {units}."
programme-percent:
  en: "The share named in the resolution, {programmePercent} of the programme's {basicPool}, is spread in proportion over the {categoryPool} of the person's two pools. In this pool it corresponds to {#size} × {programmePercent} × {#basicPool} ÷ {#categoryPool}, which rounded down is {units}."
  pl: "Udział wskazany w uchwale, to jest {programmePercent} Puli Podstawowej ({basicPool}), rozkłada się proporcjonalnie na obie pule tej kategorii osób ({categoryPool}). W tej puli odpowiada on wartości {#size} × {programmePercent} × {#basicPool} ÷ {#categoryPool}, co po zaokrągleniu w dół daje {units}."
programme-warrants:
  en: "The share named in the resolution, {programmeWarrants} for the whole programme, is spread in proportion over the {categoryPool} of the person's two pools. In this pool it corresponds to {#size} × {#programmeWarrants} ÷ {#categoryPool}, which rounded down is {units}."
  pl: "Udział wskazany w uchwale, to jest {programmeWarrants} na cały Program, rozkłada się proporcjonalnie na obie pule tej kategorii osób ({categoryPool}). W tej puli odpowiada on wartości {#size} × {#programmeWarrants} ÷ {#categoryPool}, co po zaokrągleniu w dół daje {units}."
