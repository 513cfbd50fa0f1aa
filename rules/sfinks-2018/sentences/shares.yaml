category:
  en: "Over the whole programme, the two pools of the category “{role}” hold {categoryPool}."
  pl: "W całym programie obie pule kategorii „{role}” liczą łącznie {categoryPool}."
pool-percent:
  en: "The resolution gives {poolPercent} of the pool: {#size} × {poolPercent}, which rounded down is {units}."
  pl: "Uchwała przyznaje {poolPercent} puli: {#size} × {poolPercent}, czyli po zaokrągleniu w dół {units}."
programme-percent:
  en: "The resolution gives {programmePercent} of the programme's {basicPool}, spread in proportion over the {categoryPool} of the person's two pools: {#size} × {programmePercent} × {#basicPool} ÷ {#categoryPool}, which rounded down is {units}."
  pl: "Uchwała przyznaje {programmePercent} puli podstawowej ({basicPool}), z proporcjonalnym rozłożeniem na obie pule tej kategorii osób ({categoryPool}): {#size} × {programmePercent} × {#basicPool} ÷ {#categoryPool}, czyli po zaokrągleniu w dół {units}."
programme-warrants:
  en: "The resolution gives {programmeWarrants} for the whole programme, spread in proportion over the {categoryPool} of the person's two pools: {#size} × {#programmeWarrants} ÷ {#categoryPool}, which rounded down is {units}."
  pl: "Uchwała przyznaje {programmeWarrants} na cały program, z proporcjonalnym rozłożeniem na obie pule tej kategorii osób ({categoryPool}): {#size} × {#programmeWarrants} ÷ {#categoryPool}, czyli po zaokrągleniu w dół {units}."
