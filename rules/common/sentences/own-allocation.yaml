denied-with-units:
  en: "The plan's steps deny {participant} an award, and yet give them {units}."
  pl: "Kroki planu odmawiają przydziału uczestnikowi {participant}, a mimo to dają mu {units}."
pool-of-size:
  en: "Pool “{pool}” holds {size}."
  pl: "Pula „{pool}” liczy: {size}."
pool-of-awards:
  en: "The plan sets no size for pool “{pool}”, so it is the sum of its awards: {size}."
  pl: "Plan nie określa wielkości puli „{pool}”, więc jest ona sumą przydziałów: {size}."
unpooled:
  en: "The plan gives {earned} as earned, and its pools hold {#pooled}."
  pl: "Według planu za okres przypada {earned}, a w pulach jest {#pooled}."
above-limit:
  en: "These awards come to {awarded}, which is more than the limit of the whole programme: {limit}."
  pl: "Te przydziały to łącznie {awarded}, czyli więcej niż limit całego programu: {limit}."
